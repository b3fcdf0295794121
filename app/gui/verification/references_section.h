#pragma once

#include "gui/verification/plan_section.h"

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace etalon::gui {

class StandardsChooser;

/// The standards, who sets the source, what reads the meter, and the decision rule.
class ReferencesSection final : public PlanSection {
    Q_OBJECT

public:
    /// A run that is resumed keeps its standards and its rule.
    ReferencesSection(WizardPlan& plan, bool resumed);

    Result<QStringList> take() override;
    /// Remembers the source and the meter for a run that repeats this one.
    void confirm() override;

private:
    enum Way { ByHand, Scpi, Simulated, OtherInstrument };

    void build(QVBoxLayout* layout) override;
    void addSource(const Record& planned);
    void addMeter(const Record& planned);
    void recallEquipment();
    void showFieldsInUse();
    [[nodiscard]] QString settingsGroup() const;
    [[nodiscard]] std::vector<NamedStandard> firstTicked(const Record& planned) const;
    [[nodiscard]] Result<References> chosenReferences() const;

    bool resumed_;
    std::vector<std::pair<LiveInstrument*, QString>> channels_; ///< Of the other instruments.
    StandardsChooser* standards_ = nullptr;
    QFormLayout* form_ = nullptr;
    QComboBox* source_ = nullptr;
    QComboBox* sourceUnit_ = nullptr;
    QLineEdit* sourceLink_ = nullptr;
    QComboBox* sourceModel_ = nullptr;
    QComboBox* meter_ = nullptr;
    QComboBox* meterChannel_ = nullptr;
    QLineEdit* meterLink_ = nullptr;
    QComboBox* meterModel_ = nullptr;
    QComboBox* rule_ = nullptr;
};

} // namespace etalon::gui
