#pragma once

#include "gui/verification/wizard_plan.h"

#include <QWizard>

namespace etalon::gui {

class RunPage;

/// Leads through a procedure. Its pages fill one draft, which the engine runs and the project stores.
class VerificationWizard final : public QWizard {
    Q_OBJECT

public:
    /// With `resumed`, the plan is that of an interrupted run.
    VerificationWizard(WizardPlan plan, bool resumed, QWidget* parent);
    ~VerificationWizard() override;
    Q_DISABLE_COPY_MOVE(VerificationWizard)

    /// Goes past the first page if a repeated run needs nothing from it.
    void skipWhatIsKnown();

    void accept() override;
    /// Stops a run that is under way, and stays open to say how that went.
    void reject() override;

private:
    void showStored(const Result<Record>& stored);

    WizardPlan plan_;
    RunPage* run_;
};

/// Fills a new plan in from the project and its last records, and shows the wizard for it. With the number
/// of a record, its pages begin as that record's run was planned, if they can.
void startVerification(const WizardPlan& plan, QWidget* parent, int repeatedNumber = 0);

} // namespace etalon::gui
