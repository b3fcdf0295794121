#pragma once

#include "gui/verification/wizard_plan.h"
#include "store/unfinished_run.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace etalon::gui {

class Banner;
class DriftPlot;

/// One instrument's history and its unfinished run, with the way to verify it. Without an instrument: the
/// records of the whole project, and the way to verify one that has no interface.
class RecordsPage final : public QWidget {
    Q_OBJECT

public:
    RecordsPage(Workspace& workspace, LiveInstrument* instrument);

    /// Opens the wizard with the choices of the last record, if there is one. If a run is unfinished, the
    /// page only shows that.
    void verify();

private:
    enum Column { Number, Designation, Date, Tag, Verifier, Due, Conclusion };

    void listRecords();
    void findRun();
    void addRows();
    void showRecords(const Result<std::vector<RecordSummary>>& records);
    void showUnfinished();
    void showChosen();
    [[nodiscard]] std::optional<RecordSummary> chosen() const;
    /// With the number of a record, as that one was planned.
    void start(int repeatedNumber);
    [[nodiscard]] WizardPlan wizardPlanFor(const RunPlan& run, const QString& draftKey) const;
    [[nodiscard]] Result<WizardPlan> unfinishedPlan() const;
    void askToDiscard();
    void discard(const UnfinishedRun& run);
    void forget(const UnfinishedRun& run, const QStringList& remarks);

    Workspace* workspace_;
    LiveInstrument* instrument_;
    std::vector<RecordSummary> records_;
    std::optional<UnfinishedRun> run_;
    QString keyForNewRun_;
    QPushButton* start_;
    QPushButton* repeat_;
    QPushButton* resume_;
    QPushButton* discard_;
    QPushButton* open_;
    QTreeWidget* list_;
    DriftPlot* drift_;
    Banner* banner_;
    Banner* undone_; ///< What undoing a run came to.
};

} // namespace etalon::gui
