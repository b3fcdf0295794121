#pragma once

#include "gui/common/work_under_way.h"
#include "instrument/loop_check.h"
#include "workspace/forward.h"
#include "workspace/live_instrument.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace etalon::gui {

class Banner;

/// Steps a transmitter through fixed currents, and keeps a sheet of what the receiving system showed. The
/// loop is released as soon as the panel is left, so that no current stays held out of sight.
class LoopPanel final : public QWidget, public WorkUnderWay {
    Q_OBJECT

public:
    LoopPanel(const Panel::Part& loop, Workspace& workspace, LiveInstrument& instrument);
    ~LoopPanel() override;
    Q_DISABLE_COPY_MOVE(LoopPanel)

    [[nodiscard]] QString workUnderWay() const override;

private:
    void hideEvent(QHideEvent* event) override;

    [[nodiscard]] QBoxLayout* makeCurrentButtons();
    [[nodiscard]] QBoxLayout* makeJudgingRow();

    void holdTyped();
    void askToHold(double milliamperes);
    void hold(double milliamperes);
    void takeStep(const Result<LoopStep>& step);
    void release();
    /// Notes what the person says of the held current, and goes on to the next one.
    void judge(bool correct);
    void print();
    void preview(const LoopSheet& sheet);

    void checkStillHeld(const Readings& fresh);
    void showState();
    void showSteps();

    const Panel::Part* loop_;
    Workspace* workspace_;
    LiveInstrument* instrument_;
    std::shared_ptr<LoopHold> hold_; ///< Its I/O is done on the line's thread only.
    bool engaged_ = false;           ///< A current has been asked for, and no release since.
    int jobsUnderWay_ = 0;
    bool doubted_ = false;            ///< The last poll did not show the held current.
    std::optional<std::size_t> held_; ///< Among `steps_`.
    std::vector<LoopStep> steps_;

    QLabel* current_;
    QLabel* meaning_;
    Banner* banner_;
    QLineEdit* typed_;
    QLineEdit* observed_;
    QTreeWidget* list_;
    QPushButton* release_;
    QPushButton* print_;
    QList<QWidget*> whileHeld_;
    QList<QPushButton*> stepButtons_;
};

} // namespace etalon::gui
