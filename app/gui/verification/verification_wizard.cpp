#include "verification_wizard.h"

#include "common/widgets.h"
#include "conditions_page.h"
#include "form_pages.h"
#include "live/workspace.h"
#include "points_page.h"
#include "tr.h"

#include <QMessageBox>
#include <QPushButton>

namespace etalon::gui {
namespace {

/// The newest record that is as real, or as simulated, as the one to come.
std::optional<Record> lastLike(const Project& project, bool simulated)
{
    for (const RecordSummary& summary : project.records().value_or(std::vector<RecordSummary>())) {
        if (summary.simulated == simulated) {
            const auto record = project.record(summary.number);
            return record ? std::optional(*record) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace

VerificationWizard::VerificationWizard(Workspace& workspace, LiveInstrument& instrument, Draft draft,
                                       QWidget* parent)
    : QWizard(parent), workspace_(&workspace), instrument_(&instrument), draft_(std::move(draft))
{
    prefill();
    setWindowTitle(Tr::tr("Verification of %1").arg(instrument.title()));
    setWizardStyle(QWizard::ModernStyle);
    setTitleFormat(Qt::PlainText);
    setSubTitleFormat(Qt::PlainText);
    setOption(QWizard::NoBackButtonOnStartPage);
    setButtonText(QWizard::CommitButton, Tr::tr("Start measuring"));
    setButtonText(QWizard::FinishButton, Tr::tr("Save the protocol"));

    Record& record = draft_.record;
    addPage(new PartiesPage(record));
    addPage(new ConditionsPage(instrument.plugin(), draft_));
    addPage(new StandardsPage(
        record, instrument.plugin().verification.value_or(VerificationMethod()).standards.shown()));
    addPage(new InspectionPage(record));
    addPage(new PointsPage(instrument, record));
    resize(fontMetrics().averageCharWidth() * 130, fontMetrics().height() * 38);
}

void VerificationWizard::prefill()
{
    Record& record = draft_.record;
    const InstrumentEntry& entry = instrument_->entry();
    record.subject.tag = entry.tag;
    record.subject.location = entry.location;
    record.subject.serialNumber = entry.serialNumber;
    if (instrument_->simulator())
        fillForSimulator(record);
    if (const auto last = lastLike(workspace_->project(), record.simulated)) {
        record.verifier = last->verifier;
        record.laboratory = last->laboratory;
        record.customer = last->customer;
        record.standards = last->standards;
    }
}

Result<> VerificationWizard::store()
{
    Record& record = draft_.record;
    record.time = QDateTime::currentDateTimeUtc();
    return workspace_->addRecord(record, *instrument_).map([&] {
        // The protocol is safe by now, so a serial number that cannot be noted is only typed again next time.
        if (InstrumentEntry entry = instrument_->entry(); entry.serialNumber.isEmpty()) {
            entry.serialNumber = record.subject.serialNumber;
            std::ignore = workspace_->save(instrument_->line().entry().endpoint, entry);
        }
    });
}

void VerificationWizard::accept()
{
    if (const auto done = store(); !done) {
        showError(this, done.error());
        return;
    }
    emit stored(draft_.record.number);
    QWizard::accept();
}

void VerificationWizard::reject()
{
    if (std::ranges::all_of(draft_.record.points, &Point::isPending)) {
        QWizard::reject();
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Question, "Etalon",
                                Tr::tr("Keep the points measured so far as a protocol?"),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    connect(box, &QDialog::finished, this, [this](int button) {
        if (button == QMessageBox::Save)
            accept();
        else if (button == QMessageBox::Discard)
            QWizard::reject();
    });
    present(box);
}

} // namespace etalon::gui
