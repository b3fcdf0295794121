#pragma once

#include "gui/verification/wizard_plan.h"

#include <QWizardPage>

class QGridLayout;
class QLabel;

/// The wizard's pages before the first point.
namespace etalon::gui {

class Banner;
class PlanSection;

/// Sections that are built anew from the plan each time the page is entered. Each rests on those before it.
class PlanPage : public QWizardPage {
    Q_OBJECT

public:
    void initializePage() override;
    bool validatePage() override;
    [[nodiscard]] bool isComplete() const override { return complete_; }

protected:
    PlanPage(WizardPlan& plan, const QString& title);

    /// Sections are taken in the order of adding, wherever they stand in the page's two columns.
    void addSection(PlanSection* section, int row, int column, int columns = 1);
    /// What the user should know before going on. `planned` tells whether the last section could be reached.
    [[nodiscard]] virtual QStringList warnings(bool planned) = 0;

    [[nodiscard]] QGridLayout* grid() const { return grid_; }
    [[nodiscard]] WizardPlan& plan() const { return *plan_; }

private:
    /// Takes this section and those after it into the plan.
    void reviewFrom(std::size_t first);

    WizardPlan* plan_;
    QGridLayout* grid_;
    Banner* warnings_;
    Banner* missing_;
    std::vector<PlanSection*> sections_;
    std::vector<Result<QStringList>> taken_; ///< Of the sections, up to the first that has failed.
    bool complete_ = false;
};

/// What stays the same from one verification of an instrument to the next: the procedure and the names.
class SubjectPage final : public PlanPage {
    Q_OBJECT

public:
    explicit SubjectPage(WizardPlan& plan);

private:
    QStringList warnings(bool planned) override;
};

/// What has to be looked at anew each time: the room, the standards and the instrument itself. It also shows
/// all that stands against the record.
class BenchPage final : public PlanPage {
    Q_OBJECT

public:
    explicit BenchPage(WizardPlan& plan);

    void initializePage() override;

private:
    QStringList warnings(bool planned) override;

    QLabel* recap_;
};

/// The sources of an interrupted run, which keeps all else.
class ResumePage final : public PlanPage {
    Q_OBJECT

public:
    explicit ResumePage(WizardPlan& plan);

private:
    QStringList warnings(bool planned) override;
};

} // namespace etalon::gui
