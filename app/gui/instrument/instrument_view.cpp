#include "gui/instrument/instrument_view.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/instrument/instrument_notices.h"
#include "gui/instrument/instrument_pages.h"
#include "gui/parameters/edit_buffer.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>

namespace etalon::gui {

InstrumentView::InstrumentView(Workspace& workspace, LiveInstrument& instrument)
    : instrument_(&instrument), edits_(new EditBuffer(instrument, this)),
      title_(makeHeading({}, 1.5, "title")), subtitle_(makeLabel()),
      value_(makeHeading({}, 2.2, "mainValue")), state_(new Banner("state"))
{
    // A long tag is cut off rather than widening the window.
    for (QLabel* label : {title_, subtitle_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(false);
    }
    auto* names = new QVBoxLayout;
    names->setSpacing(2);
    names->addWidget(title_);
    names->addWidget(subtitle_);
    // The state is told beside the name, so that a flickering line does not move the tabs under the mouse.
    auto* heading = new QHBoxLayout;
    heading->addLayout(names, 2);
    heading->addWidget(state_, 3);
    heading->addWidget(value_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 2, 0);
    layout->addLayout(heading);
    layout->addWidget(new InstrumentNotices(workspace, instrument));
    layout->addWidget(makeInstrumentPages(workspace, *edits_), 1);

    connect(&instrument, &LiveInstrument::entryChanged, this, &InstrumentView::showState);
    connect(&instrument, &LiveInstrument::stateChanged, this, &InstrumentView::showState);
    connect(&instrument, &LiveInstrument::read, this, &InstrumentView::showState);
    showState();
}

void InstrumentView::showState()
{
    const Plugin& plugin = instrument_->plugin();
    const auto& identity = instrument_->identity();
    QStringList facts{(plugin.title.shown() + ' ' + plugin.name.shown()).trimmed(),
                      instrument_->entry().location};
    if (instrument_->isSimulated())
        facts << Tr::tr("simulated");
    if (instrument_->periodMs() > 5000 && instrument_->values().contains(plugin.mainValue))
        facts.prepend(
            Tr::tr("Read at %1")
                .arg(instrument_->readings()[plugin.mainValue].time.toLocalTime().toString("HH:mm:ss")));
    facts.removeAll({});
    title_->setText(instrument_->title());
    subtitle_->setText(facts.join("  ·  "));
    value_->setText(instrument_->values().contains(plugin.mainValue) ? instrument_->text(plugin.mainValue)
                                                                     : QString());

    if (instrument_->state() == LiveInstrument::State::Disconnected)
        state_->say(Tone::Note, Tr::tr("The line is disconnected, and its port is free for other programs."));
    else if (instrument_->state() == LiveInstrument::State::Paused)
        state_->say(Tone::Note, instrument_->problem());
    else if (instrument_->answers() && identity && !identity->matches)
        state_->say(Tone::Bad, Tr::tr("The instrument at this address does not answer as a %1 does, so its "
                                      "values may mean something else. Check the model and the address.")
                                   .arg(plugin.name.shown()));
    else
        state_->say(instrument_->answers() ? Tone::Warning : Tone::Bad, instrument_->problem().isEmpty()
                                                                            ? instrument_->doubts().value(0)
                                                                            : instrument_->problem());
}

} // namespace etalon::gui
