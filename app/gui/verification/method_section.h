#pragma once

#include "gui/verification/plan_section.h"

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace etalon::gui {

class OwnMethodForm;
class PointList;

[[nodiscard]] QString adjustingText(Adjusting adjusting);

/// Which procedure, on which channels, and whether to adjust.
class MethodSection final : public PlanSection {
    Q_OBJECT

public:
    explicit MethodSection(WizardPlan& plan);

    Result<QStringList> take() override;

private:
    void build(QVBoxLayout* layout) override;
    void addChannels();
    void addArguments();
    [[nodiscard]] QWidget* makePreview();
    void showPreview(const Record& planned);
    /// Gives the record the kind of work and the interval that go with a newly chosen procedure.
    void proposeKindOfWork();
    Result<> adopt();

    QList<const Procedure*> offered_; ///< The user's own comes after these.
    int chosen_ = 0;
    QFormLayout* form_ = nullptr;
    QComboBox* adjusting_ = nullptr;
    QList<QCheckBox*> channels_;
    QList<QWidget*> arguments_;
    OwnMethodForm* own_ = nullptr;
    PointList* preview_ = nullptr;
};

} // namespace etalon::gui
