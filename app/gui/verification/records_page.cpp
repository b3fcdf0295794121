#include "records_page.h"

#include "common/banner.h"
#include "common/widgets.h"
#include "live/workspace.h"
#include "protocol_dialog.h"
#include "tr.h"
#include "verdict_tone.h"
#include "verification_wizard.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {

RecordsPage::RecordsPage(Workspace& workspace, LiveInstrument* instrument)
    : workspace_(&workspace), instrument_(instrument),
      start_(makeButton(Tr::tr("Start a verification…"), "verify", "verify")),
      list_(makeList(
          {Tr::tr("No."), Tr::tr("Date"), Tr::tr("Tag"), Tr::tr("Verified by"), Tr::tr("Conclusion")},
          "records")),
      banner_(new Banner("verificationState"))
{
    QPushButton* open = makeButton(Tr::tr("Open the protocol…"), "openProtocol", "protocols");
    open->setEnabled(false);
    QLabel* method = makeLabel();
    auto* top = new QHBoxLayout;
    top->addWidget(start_);
    top->addWidget(method, 1);
    top->addWidget(open);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(banner_);
    layout->addWidget(list_, 1);

    if (instrument == nullptr) {
        start_->hide();
    } else if (const auto& verification = instrument->plugin().verification) {
        method->setText(Tr::tr("Method: %1").arg(verification->title.shown()));
    } else {
        start_->setEnabled(false);
        method->setText(
            Tr::tr("The plugin of %1 has no method of verification.").arg(instrument->plugin().name.shown()));
    }

    const auto openCurrent = [this] { openRecord(list_->currentItem()->text(Number).toInt()); };
    connect(start_, &QPushButton::clicked, this, &RecordsPage::startVerification);
    connect(open, &QPushButton::clicked, this, openCurrent);
    connect(list_, &QTreeWidget::itemActivated, this, openCurrent);
    connect(list_, &QTreeWidget::currentItemChanged, open,
            [open](const QTreeWidgetItem* item) { open->setEnabled(item != nullptr); });
    connect(&workspace, &Workspace::recordsChanged, this, &RecordsPage::listRecords);
    listRecords();
}

void RecordsPage::listRecords()
{
    list_->clear();
    const auto records =
        workspace_->project().records(instrument_ != nullptr ? instrument_->entry().id : QString());
    if (!records) {
        banner_->say(Tone::Bad, records.error().text());
        return;
    }
    banner_->say(Tone::Note,
                 records->empty()
                     ? Tr::tr("No protocols yet. Each verification is kept here and can be printed again.")
                     : QString());
    for (const RecordSummary& record : *records) {
        const QString conclusion =
            verdictText(record.verdict) + (record.simulated ? " (" + Tr::tr("simulated") + ')' : QString());
        auto* row =
            new QTreeWidgetItem(list_, {QString::number(record.number),
                                        QLocale().toString(record.time.toLocalTime(), QLocale::ShortFormat),
                                        record.tag, record.verifier, conclusion});
        row->setIcon(Conclusion, iconOf(toneOf(record.verdict)));
    }
    list_->setCurrentItem(list_->topLevelItem(0));
    fitColumns(list_);
}

void RecordsPage::openRecord(int number)
{
    if (const auto record = workspace_->project().record(number))
        present(new ProtocolDialog(*record, this));
    else
        showError(this, record.error());
}

void RecordsPage::startVerification()
{
    if (!instrument_->line().isConnected()) {
        banner_->say(Tone::Bad, Tr::tr("Connect the line first."));
        return;
    }
    start_->setEnabled(false);
    banner_->say(Tone::Note, Tr::tr("Reading the instrument's settings…"));
    instrument_->run(draftVerification, this, [this](const Result<Draft>& draft) {
        start_->setEnabled(true);
        banner_->say(Tone::Bad, draft ? QString() : draft.error().text());
        if (!draft)
            return;
        auto* wizard = new VerificationWizard(*workspace_, *instrument_, *draft, this);
        connect(wizard, &VerificationWizard::stored, this, &RecordsPage::openRecord, Qt::QueuedConnection);
        present(wizard);
    });
}

void showJournal(Workspace& workspace, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Protocols"));
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(new RecordsPage(workspace, nullptr));
    dialog->resize(parent->size() * 0.7);
    present(dialog);
}

} // namespace etalon::gui
