#pragma once

#include "gui/verification/plan_section.h"

class QLabel;
class QLineEdit;

/// The wizard's sections that only ask.
namespace etalon::gui {

class PartiesSection final : public PlanSection {
    Q_OBJECT

public:
    explicit PartiesSection(WizardPlan& plan);

    Result<QStringList> take() override;

private:
    void build(QVBoxLayout* layout) override;
};

/// The conditions of the room and the range to verify, from which the points are worked out.
class ConditionsSection final : public PlanSection {
    Q_OBJECT

public:
    explicit ConditionsSection(WizardPlan& plan);

    Result<QStringList> take() override;

private:
    void build(QVBoxLayout* layout) override;

    QList<QLineEdit*> conditions_;
    QList<QLineEdit*> range_; ///< Empty where a part of the range makes no sense.
    QLineEdit* dwell_ = nullptr;
    QLabel* summary_ = nullptr;
};

/// The items of the inspection and, for a calibration, the consent to a deviation from the method.
class InspectionSection final : public PlanSection {
    Q_OBJECT

public:
    explicit InspectionSection(WizardPlan& plan);

    Result<QStringList> take() override;

private:
    void build(QVBoxLayout* layout) override;

    QWidget* consent_ = nullptr;
};

} // namespace etalon::gui
