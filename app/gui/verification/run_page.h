#pragma once

#include "gui/verification/run_thread.h"

#include <QWizardPage>

class QLabel;
class QLineEdit;
class QPushButton;

namespace etalon::gui {

class Banner;
class ErrorBand;
class PointList;

/// The run itself: what to do now, the live reading, and the points so far.
class RunPage final : public QWizardPage {
    Q_OBJECT

public:
    explicit RunPage(WizardPlan& plan);

    void initializePage() override;
    /// Only a run that has reached its end: one that was stopped is saved on purpose, through `saveAsked`.
    [[nodiscard]] bool isComplete() const override;
    [[nodiscard]] bool isRunning() const { return running_; }
    void stop();
    /// As `stop`, and waits.
    void abandon() { thread_.reset(); }

signals:
    void saveAsked();

private:
    void start();
    void showQuestion(const Question& question);
    void reply(Answer answer);
    void replyWithNumber();
    void retakeChosen();
    void declareUnfit();
    void offerRetake();
    /// The error that this reading would have at the point that is measured next.
    void showLiveError(std::optional<double> reading);
    void showBusy(const QString& text);
    void showEnd(const Result<>& outcome);
    void showPoints();
    void showConclusion();

    WizardPlan* plan_;
    bool running_ = false;
    std::optional<Question::Kind> asked_; ///< What the run is waiting to be told.
    QList<std::size_t> retakes_;          ///< Asked for while the run was busy with another point.
    QLabel* instruction_;
    QLabel* explanation_;
    QLabel* reading_;
    ErrorBand* band_;
    QLineEdit* number_;
    QLabel* unit_;
    QPushButton* go_;
    QPushButton* no_;
    QPushButton* repeat_;
    QPushButton* unfit_;
    QPushButton* save_;
    PointList* list_;
    Banner* banner_;
    std::unique_ptr<RunThread> thread_;
};

} // namespace etalon::gui
