#include "gui/verification/verification_wizard.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/verification/plan_page.h"
#include "gui/verification/protocol_dialog.h"
#include "gui/verification/run_page.h"
#include "store/unfinished_run.h"

#include <QScreen>

namespace etalon::gui {
namespace {

/// The newest records that are as real, or as simulated, as the one to come; of one instrument, or of any.
std::vector<Record> lastRecordsLike(const Project& project, bool simulated, std::size_t most,
                                    const QString& instrumentId = {})
{
    constexpr int mostSearched = 200;
    std::vector<Record> found;
    for (const RecordSummary& summary :
         project.records(instrumentId, mostSearched).value_or(std::vector<RecordSummary>())) {
        if (found.size() == most)
            break;
        if (summary.simulated != simulated)
            continue;
        if (const auto record = project.record(summary.number))
            found.push_back(*record);
    }
    return found;
}

/// What seldom changes from one verification to the next. `entry` has no id if there is no instrument.
void prefill(WizardPlan& plan, const Project& project, const InstrumentEntry& entry)
{
    constexpr std::size_t mostRecalled = 8;
    constexpr int usualInterval = 12;
    Record& record = plan.draft.record;
    record.laboratory = project.laboratory();
    plan.recent = lastRecordsLike(project, record.simulated, mostRecalled);
    if (!plan.recent.empty()) {
        const Record& last = plan.recent.front();
        record.verifier = last.verifier;
        record.customer = last.customer;
        record.customerAddress = last.customerAddress;
        record.place = last.place;
        plan.choices.rule = last.rule;
        if (record.laboratory.name.isEmpty())
            record.laboratory.name = last.laboratory.name;
    }
    if (entry.id.isEmpty())
        return;
    placeSubject(record.subject, entry.tag, entry.location, entry.serialNumber);
    const std::vector<Record> own = lastRecordsLike(project, record.simulated, 1, entry.id);
    record.intervalMonths = own.empty() ? usualInterval : own.front().intervalMonths;
}

Result<> restoreLastPlan(WizardPlan& plan, const Project& project, int number)
{
    const auto last = project.record(number);
    if (!last)
        return fail(last.error());
    return repeatRun(plan, *last).map([&] { plan.repeated = *last; });
}

} // namespace

void startVerification(const WizardPlan& plan, QWidget* parent, int repeatedNumber)
{
    const InstrumentEntry entry = plan.instrument != nullptr ? plan.instrument->entry() : InstrumentEntry();
    const auto fillIn = [plan, entry, repeatedNumber](const Project& project) -> Result<WizardPlan> {
        WizardPlan filled = plan;
        const auto standards = project.standards();
        if (!standards)
            return fail(standards.error());
        filled.standards = *standards;
        prefill(filled, project, entry);
        if (repeatedNumber == 0)
            return filled;
        if (const auto restored = restoreLastPlan(filled, project, repeatedNumber); !restored)
            filled.whyNotRepeated = restored.error().text();
        return filled;
    };
    plan.workspace->store().run(fillIn, parent, [parent](const Result<WizardPlan>& filled) {
        if (!filled) {
            showError(parent, filled.error());
            return;
        }
        auto* wizard = new VerificationWizard(*filled, false, parent);
        present(wizard);
        wizard->skipWhatIsKnown();
    });
}

VerificationWizard::VerificationWizard(WizardPlan plan, bool resumed, QWidget* parent)
    : QWizard(parent), plan_(std::move(plan)), run_(new RunPage(plan_))
{
    setWindowTitle(plan_.instrument != nullptr ? Tr::tr("Verification of %1").arg(plan_.instrument->title())
                                               : Tr::tr("An instrument with no interface"));
    setWizardStyle(QWizard::ClassicStyle);
    setTitleFormat(Qt::PlainText);
    setOptions(QWizard::NoBackButtonOnStartPage | QWizard::NoBackButtonOnLastPage);
    setButtonText(QWizard::CommitButton, Tr::tr("Start measuring"));
    setButtonText(QWizard::FinishButton, Tr::tr("Save the protocol"));
    if (resumed) {
        addPage(new ResumePage(plan_));
    } else {
        addPage(new SubjectPage(plan_));
        addPage(new BenchPage(plan_));
    }
    addPage(run_);
    connect(run_, &RunPage::saveAsked, this, &VerificationWizard::accept);
    connect(run_, &RunPage::completeChanged, this, [this] {
        setButtonText(QWizard::CancelButton, run_->isRunning() ? Tr::tr("Stop") : Tr::tr("Close"));
    });
    const QSize wanted(fontMetrics().horizontalAdvance('0') * 160, fontMetrics().height() * 50);
    resize(wanted.boundedTo(screen()->availableSize() * 0.92));
}

void VerificationWizard::skipWhatIsKnown()
{
    // With no interface, a repeated run is as likely to be of the next unit, whose number must be typed.
    if (plan_.repeated && plan_.instrument != nullptr && currentPage()->isComplete())
        next();
}

VerificationWizard::~VerificationWizard()
{
    run_->abandon();
}

void VerificationWizard::accept()
{
    if (!isEnabled())
        return;
    setEnabled(false); // A second click would store the protocol twice.
    const auto add = [finished = plan_.draft, key = plan_.draftKey,
                      id = plan_.instrument != nullptr ? plan_.instrument->entry().id
                                                       : QString()](Project& project) {
        Draft draft = finished;
        return storeRun(project, key, draft, id).map([&] { return draft.record; });
    };
    plan_.workspace->changeRecords(add, this, [this](const Result<Record>& stored) { showStored(stored); });
}

void VerificationWizard::showStored(const Result<Record>& stored)
{
    setEnabled(true);
    if (!stored) {
        showError(this, stored.error());
        return;
    }
    Workspace& workspace = *plan_.workspace;
    if (plan_.instrument != nullptr && plan_.instrument->entry().serialNumber.isEmpty()) {
        InstrumentEntry entry = plan_.instrument->entry();
        entry.serialNumber = stored->subject.serialNumber;
        workspace.save(plan_.instrument->line().entry().endpoint, entry, nullptr, {});
    }
    QWizard::accept();
    present(new ProtocolDialog(workspace, *stored, parentWidget()));
}

void VerificationWizard::reject()
{
    if (!isEnabled())
        return;
    if (run_->isRunning()) {
        run_->stop();
        return;
    }
    emit plan_.workspace->recordsChanged();
    QWizard::reject();
}

} // namespace etalon::gui
