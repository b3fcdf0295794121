#include "gui/server/waiting_dialog.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/list_place.h"
#include "gui/common/widgets.h"
#include "gui/verification/protocol_dialog.h"
#include "laboratory/conclusion.h"
#include "workspace/shared_book.h"
#include "workspace/workspace.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace etalon::gui {
namespace {

Tone toneOfWaiting(const WaitingRecord& waiting)
{
    if (waiting.hasLostValidity() || !waiting.problem.isEmpty())
        return Tone::Bad;
    return waiting.isSent() ? Tone::Good : Tone::Note;
}

QString shortFateOf(const WaitingRecord& waiting)
{
    if (!waiting.isSent())
        return waiting.problem.isEmpty() ? Tr::tr("Waits for the server") : Tr::tr("Not sent");
    const Record& record = waiting.record;
    return Tr::tr("Sent: %1")
        .arg(record.designation.isEmpty() ? Tr::tr("No.") + ' ' + record.numberText() : record.designation);
}

} // namespace

WaitingDialog::WaitingDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(&workspace),
      list_(makeList({Tr::tr("Date"), Tr::tr("Instrument"), Tr::tr("Serial number"), Tr::tr("State"),
                      Tr::tr("Conclusion")},
                     "waiting")),
      fate_(new Banner("waitingFate")), sending_(new Banner("sendingProblem")),
      send_(makeButton(Tr::tr("Send now"), "sendWaiting", "connection")),
      open_(makeButton(Tr::tr("Open the protocol…"), "openWaiting", "protocols")),
      remove_(makeButton(Tr::tr("Remove…"), "removeWaiting"))
{
    setWindowTitle(Tr::tr("Protocols for the server"));
    list_->setAccessibleName(windowTitle());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    for (QPushButton* button : {send_, open_, remove_}) {
        button->setAutoDefault(false);
        buttons->addButton(button, QDialogButtonBox::ActionRole);
    }
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        makeLabel(Tr::tr("A protocol made without the server waits here. When the server is back, it is "
                         "sent, judged again against the book, and given its designation.")));
    column->addWidget(list_, 1);
    column->addWidget(fate_);
    column->addWidget(sending_);
    column->addWidget(buttons);
    resize(fontMetrics().averageCharWidth() * 130, fontMetrics().height() * 26);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QTreeWidget::currentItemChanged, this, &WaitingDialog::showChosen);
    connect(list_, &QTreeWidget::itemActivated, open_, &QPushButton::click);
    connect(send_, &QPushButton::clicked, this, [this] { send(WaitingRecords::Destination::OwnBook); });
    connect(open_, &QPushButton::clicked, this,
            [this] { present(new ProtocolDialog(*workspace_, chosen()->record, this)); });
    connect(remove_, &QPushButton::clicked, this, &WaitingDialog::askToRemove);
    connect(workspace.sharedBook(), &SharedBook::statusChanged, this, &WaitingDialog::list);
    showChosen();
    list();
}

void WaitingDialog::done(int result)
{
    workspace_->changeRecords(
        [seen = records_](const Project& project) { return WaitingRecords(project).forgetSent(seen); },
        nullptr, [](const Result<>& /*if not, they are shown again*/) {});
    QDialog::done(result);
}

const WaitingRecord* WaitingDialog::chosen() const
{
    const int row = list_->indexOfTopLevelItem(list_->currentItem());
    return row >= 0 && row < std::ssize(records_) ? &records_[row] : nullptr;
}

void WaitingDialog::list()
{
    const auto showAll = [this](const Result<std::vector<WaitingRecord>>& all) {
        if (!all) {
            sending_->say(Tone::Bad, all.error().text());
            return;
        }
        refillList(list_, records_, *all, &WaitingRecord::uuid, [this] { addRows(); });
        showChosen();
    };
    workspace_->reader().run([](const Project& project) { return WaitingRecords(project).all(); }, this,
                             showAll);
}

void WaitingDialog::addRows()
{
    constexpr int stateColumn = 3;
    for (const WaitingRecord& waiting : records_) {
        const Record& record = waiting.record;
        auto* row =
            new QTreeWidgetItem(list_, {QLocale().toString(record.time.toLocalTime(), QLocale::ShortFormat),
                                        record.subject.name.shown(), record.subject.serialNumber, QString(),
                                        waiting.damaged ? QString() : conclusionText(record)});
        showFate(row, stateColumn, toneOfWaiting(waiting), shortFateOf(waiting));
    }
    fitColumns(list_);
}

void WaitingDialog::showChosen()
{
    const WaitingRecord* waiting = chosen();
    open_->setEnabled(waiting != nullptr && !waiting->damaged);
    remove_->setEnabled(waiting != nullptr && !waiting->isSent());
    send_->setEnabled(!std::ranges::all_of(records_, &WaitingRecord::isSent));
    if (waiting != nullptr && (waiting->isSent() || !waiting->problem.isEmpty()))
        fate_->say(toneOfWaiting(*waiting), waiting->fateText());
    else
        fate_->clear();
}

void WaitingDialog::send(WaitingRecords::Destination destination)
{
    sending_->say(Tone::Note, Tr::tr("Calling the server…"));
    workspace_->sharedBook()->sendNow(destination, this, [this](const Result<int>& forOtherBooks) {
        sending_->say(Tone::Bad, forOtherBooks ? QString() : forOtherBooks.error().text());
        list();
        if (forOtherBooks.value_or(0) > 0)
            confirm(this,
                    Tr::tr("Protocols that were made for another book: %1. Issue them in this one?")
                        .arg(*forOtherBooks),
                    Tr::tr("Issue them here"), [this] { send(WaitingRecords::Destination::AnyBook); });
    });
}

void WaitingDialog::askToRemove()
{
    const auto forget = [waiting = *chosen()](const Project& project) {
        return WaitingRecords(project).forget(waiting);
    };
    confirm(this, Tr::tr("Remove this protocol without sending it? Its readings are lost."), Tr::tr("Remove"),
            [this, forget] {
                workspace_->changeRecords(forget, this,
                                          [this](const Result<>& removed) { showIfFailed(this, removed); });
            });
}

} // namespace etalon::gui
