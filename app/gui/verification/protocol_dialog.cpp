#include "gui/verification/protocol_dialog.h"

#include "base/files.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/server/signer.h"
#include "gui/verification/record_fields.h"
#include "laboratory/conclusion.h"
#include "laboratory/validity.h"
#include "report/documents.h"
#include "workspace/workspace.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace etalon::gui {

ProtocolDialog::ProtocolDialog(Workspace& workspace, const Record& record, QWidget* parent)
    : PaperDialog(
          {},
          [this](Language language) {
              return makeDocument(static_cast<Document>(document_->currentData().toInt()), record_, language);
          },
          parent),
      workspace_(&workspace), document_(makeChoice("document", {})), revision_(makeChoice("revision", {}))
{
    const QStringList names{record.kind == RecordKind::Calibration ? Tr::tr("Calibration protocol")
                                                                   : Tr::tr("Verification protocol"),
                            Tr::tr("Calibration certificate"), Tr::tr("Notice of unfitness")};
    for (int document = 0; document < names.size(); ++document) {
        if (canMake(static_cast<Document>(document), record))
            document_->addItem(names[document], document);
    }
    document_->setCurrentIndex(document_->findData(static_cast<int>(usualDocument(record))));
    document_->setAccessibleName(Tr::tr("Document"));
    revision_->setAccessibleName(Tr::tr("Revision"));
    QPushButton* correct = makeButton(Tr::tr("Correct…"), "correct");
    QPushButton* figures = makeButton(Tr::tr("Export"), "export");
    auto* formats = new QMenu(figures);
    for (const QString& suffix : exportSuffixes())
        formats->addAction(suffix.toUpper() + "…", this, [this, suffix] { askToExport(suffix); })
            ->setObjectName("export " + suffix);
    figures->setMenu(formats);
    addTool(revision_, true);
    addTool(document_, true);
    addTool(correct, false);
    addTool(figures, false);
    correct->setEnabled(!record.awaitsServer());

    connect(document_, &QComboBox::activated, this, &ProtocolDialog::redraw);
    connect(correct, &QPushButton::clicked, this, &ProtocolDialog::askToCorrect);
    connect(revision_, &QComboBox::activated, this, [this](int revision) { load(revision); });
    setRecord(record);
}

void ProtocolDialog::load(std::optional<int> revision)
{
    workspace_->store().run([number = record_.number,
                             revision](const Project& project) { return project.record(number, revision); },
                            this,
                            [this](const Result<Record>& stored) {
                                setRecord(stored.value_or(record_));
                                if (!stored)
                                    showError(this, stored.error());
                            });
}

void ProtocolDialog::setRecord(const Record& record)
{
    record_ = record;
    setWindowTitle(headlineOf(record));
    while (revision_->count() <= record.revision)
        revision_->addItem(revision_->count() == 0 ? Tr::tr("Original")
                                                   : Tr::tr("Revision %1").arg(revision_->count()));
    revision_->setCurrentIndex(record.revision);
    revision_->setHidden(revision_->count() == 1);
    // Whichever document is chosen, a record that is not valid is a sheet of measurements.
    document_->setVisible(record.isValid() || record.simulated || record.predatesJudging());
    if (isVisible())
        redraw();
}

void ProtocolDialog::askToExport(const QString& suffix)
{
    askSavePath(this, Tr::tr("Export"), suffix.toUpper() + " (*." + suffix + ')',
                safeFileName({"protocol", record_.numberText(), record_.subject.tag}, suffix),
                [this](const QString& path) { tellSaved(exportRecord(record_, language(), path), path); });
}

void ProtocolDialog::askToCorrect()
{
    auto* dialog = new FormDialog(Tr::tr("Correct protocol %1").arg(record_.numberText()), this);
    const auto revised = std::make_shared<Record>(record_);
    revised->reason.clear();
    revised->correctedBy.clear();
    dialog->form()->addRow(makeLabel(Tr::tr("The correction becomes a new revision, and the earlier ones "
                                            "stay. Measured figures cannot be corrected: verify again.")));
    addParties(dialog->form(), *revised)->setEnabled(!isBookOnServer(*workspace_));
    if (!record_.predatesJudging() &&
        (record_.consent || std::ranges::any_of(record_.objections, canBeAccepted)))
        addDeviationConsent(dialog->form(), *revised);
    addField(dialog->form(), Tr::tr("Reason"), makeBoundField("reason", revised->reason));
    QLineEdit* author = makeBoundField("correctedBy", revised->correctedBy);
    signWithAccount(*workspace_, author);
    addField(dialog->form(), Tr::tr("Corrected by"), author);
    dialog->onAcceptStart([this, dialog, revised, seen = record_] {
        return finishAfterEdit(dialog, *workspace_, recordCorrection(seen, *revised));
    });
    connect(dialog, &QDialog::accepted, this, [this] { load(std::nullopt); });
    present(dialog);
}

void showProtocol(Workspace& workspace, int number, QWidget* parent)
{
    workspace.store().run([number](const Project& project) { return project.record(number); }, parent,
                          [&workspace, parent](const Result<Record>& record) {
                              if (record)
                                  present(new ProtocolDialog(workspace, *record, parent));
                              else
                                  showError(parent, record.error());
                          });
}

} // namespace etalon::gui
