#pragma once

#include "base/worker.h"
#include "gui/verification/wizard_plan.h"

#include <condition_variable>
#include <mutex>

namespace etalon::gui {

/// Runs the engine on a thread of its own, and stands for the operator there. The listener is called on the
/// thread that made it.
class RunThread final : private Operator {
public:
    struct Listener {
        std::function<void(const Question&)> asked;
        std::function<void(const QString&)> told;
        std::function<void(const QString& what, const QString& reading)> waiting;
        std::function<void(const Point&)> live;
        std::function<void(const Draft&)> changed;
        std::function<void(const Result<>&)> ended;
    };

    RunThread(const WizardPlan& plan, Listener listener);
    /// Stops the run, and waits until the instrument has been put back.
    ~RunThread() override;
    Q_DISABLE_COPY_MOVE(RunThread)

    void answer(const Answer& answer);
    void stop();

private:
    std::optional<Answer> ask(const Question& question) override;
    std::optional<Answer> queryGrossError(const Question& question) override { return ask(question); }
    void showLive(const Point& point) override;
    bool wait(double seconds) override;
    void tell(const QString& text) override;
    void showWaiting(const QString& what, const QString& reading) override;
    void keep(const Draft& draft) override;

    void post(const std::function<void()>& call);

    Listener listener_;
    QString key_;
    Store store_; ///< Its own, so that no point waits behind a job that is waiting for the book's server.
    std::mutex mutex_;
    std::condition_variable wake_;
    std::optional<Answer> answer_;
    bool stopped_ = false;
    QObject mailbox_;
    std::unique_ptr<Worker> thread_;
};

} // namespace etalon::gui
