#pragma once

#include "gui/verification/wizard_plan.h"

#include <QGroupBox>

class QVBoxLayout;

namespace etalon::gui {

/// A titled part of a wizard's page. It is built from the plan, and writes into the plan as the user types.
class PlanSection : public QGroupBox {
    Q_OBJECT

public:
    PlanSection(WizardPlan& plan, const QString& title);

    /// Makes its fields anew from the plan.
    void rebuild();
    /// Takes the fields into the plan. An error keeps the user on the page; the texts are warnings.
    [[nodiscard]] virtual Result<QStringList> take() = 0;
    /// The user goes on to the next page with what the fields hold now.
    virtual void confirm() {}

signals:
    void changed();
    /// A choice has changed so much of the plan that the whole page must be built anew.
    void replanned();

protected:
    virtual void build(QVBoxLayout* layout) = 0;

    [[nodiscard]] WizardPlan& plan() const { return *plan_; }
    [[nodiscard]] Record& record() const { return plan_->draft.record; }
    /// The record as it would be planned under the usual conditions. Its points, and which sources and meters
    /// fit, are known from it before the user has typed today's.
    [[nodiscard]] Record plannedAsUsual() const;

private:
    WizardPlan* plan_;
    QWidget* content_ = nullptr;
};

} // namespace etalon::gui
