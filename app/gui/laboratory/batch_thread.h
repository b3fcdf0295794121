#pragma once

#include "base/worker.h"
#include "laboratory/batch_run.h"
#include "workspace/store.h"

#include <condition_variable>
#include <mutex>

namespace etalon::gui {

/// Runs a batch on a thread of its own, and stands for the operator there. The listener is called on the
/// thread that made it.
class BatchThread final : private BatchOperator {
public:
    struct Listener {
        std::function<void(const BatchPrompt&)> asked;
        std::function<void(const QString&)> waiting;
        std::function<void(const Batch&)> changed;
        std::function<void(const Batch&, const Result<>&)> ended;
    };

    BatchThread(const Store& store, const Batch& batch, const BatchBench& bench, Listener listener);
    /// Stops the run, and waits until the source is off.
    ~BatchThread() override;
    Q_DISABLE_COPY_MOVE(BatchThread)

    void answer(const BatchAnswer& answer);
    void stop();

private:
    std::optional<BatchAnswer> ask(const BatchPrompt& prompt) override;
    bool wait(double seconds) override;
    void showWaiting(const QString& what) override;
    Result<> keep(const Batch& batch) override;

    Listener listener_;
    Store store_; ///< Its own, so that no reading waits behind a job that is waiting for the book's server.
    std::mutex mutex_;
    std::condition_variable wake_;
    std::optional<BatchAnswer> answer_;
    bool stopped_ = false;
    QObject mailbox_;
    std::unique_ptr<Worker> thread_;
};

} // namespace etalon::gui
