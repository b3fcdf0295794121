#pragma once

#include "planning.h"

#include <QWizard>

namespace etalon::gui {

class LiveInstrument;
class Workspace;

/// Leads through a plugin's method of verification. Its pages fill one draft, which it stores at the end.
class VerificationWizard final : public QWizard {
    Q_OBJECT
public:
    VerificationWizard(Workspace& workspace, LiveInstrument& instrument, Draft draft, QWidget* parent);

    void accept() override;
    /// Asks first if anything has been measured.
    void reject() override;

signals:
    void stored(int number);

private:
    void prefill();
    [[nodiscard]] Result<> store();

    Workspace* workspace_;
    LiveInstrument* instrument_;
    Draft draft_;
};

} // namespace etalon::gui
