#include "gui/configuration/last_write.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/configuration/restore_dialog.h"
#include "plugin/naming.h"
#include "workspace/live_instrument.h"

#include <QBoxLayout>
#include <QPushButton>

namespace etalon::gui {
namespace {

/// "Averaging time: 0 s → 2 s; Sensor: Pt100 → K". A long list ends with the number of those left out.
QString listOfWritten(const Plugin& plugin, const std::vector<AuditedChange>& changes)
{
    constexpr qsizetype mostListed = 3;
    QStringList texts;
    for (const AuditedChange& change : changes) {
        if (texts.size() == mostListed)
            return Tr::tr("%1 and %2 more")
                .arg(texts.join("; "), QString::number(std::ssize(changes) - mostListed));
        const QString old = change.before.isEmpty() ? QString() : change.before.shown() + " → ";
        texts << nameOf(plugin, change.what) + ": " + old + change.after.shown();
    }
    return texts.join("; ");
}

} // namespace

LastWrite::LastWrite(LiveInstrument& instrument) : QObject(&instrument), instrument_(&instrument) {}

LastWrite& LastWrite::of(LiveInstrument& instrument)
{
    auto* known = instrument.findChild<LastWrite*>(QString(), Qt::FindDirectChildrenOnly);
    return known != nullptr ? *known : *new LastWrite(instrument);
}

void LastWrite::take(const WriteReport& report)
{
    if (report.results.empty())
        return;
    write_ = report.succeeded()
                 ? pastWriteOf(instrument_->plugin(), report, instrument_->entry().serialNumber)
                 : PastWrite();
    emit changed();
}

void LastWrite::forget()
{
    write_ = PastWrite();
    emit changed();
}

LastWriteBar::LastWriteBar(LiveInstrument& instrument)
    : instrument_(&instrument), banner_(new Banner("lastWrite")),
      putBack_(makeButton(Tr::tr("Put back…"), "putBackLast", "undo"))
{
    QPushButton* dismiss = makeButton(Tr::tr("Hide"), "hideLastWrite");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(banner_, 1);
    layout->addWidget(putBack_);
    layout->addWidget(dismiss);

    LastWrite* last = &LastWrite::of(instrument);
    connect(last, &LastWrite::changed, this, &LastWriteBar::showWrite);
    connect(dismiss, &QPushButton::clicked, last, &LastWrite::forget);
    connect(putBack_, &QPushButton::clicked, this,
            [this, last] { present(new RestoreDialog({{instrument_, last->write()}}, this)); });
    hide();
    if (!last->write().changes.empty())
        QMetaObject::invokeMethod(this, &LastWriteBar::showWrite,
                                  Qt::QueuedConnection); // Once it has a parent.
}

void LastWriteBar::showWrite()
{
    const Plugin& plugin = instrument_->plugin();
    const PastWrite& write = LastWrite::of(*instrument_).write();
    const bool readBack = std::ranges::all_of(
        write.changes, [](const AuditedChange& change) { return change.outcome == Outcome::Written; });
    const QString text = readBack ? Tr::tr("Written and read back at %1. %2")
                                  : Tr::tr("Sent at %1, and not all of it could be read back. %2");
    banner_->say(
        readBack ? Tone::Good : Tone::Note,
        text.arg(write.before.time.toLocalTime().toString("HH:mm"), listOfWritten(plugin, write.changes)));
    putBack_->setVisible(std::ranges::any_of(
        write.changes, [&](const AuditedChange& change) { return canPutBack(plugin, change); }));
    setVisible(!write.changes.empty());
}

} // namespace etalon::gui
