#pragma once

#include <QThread>

#include <atomic>
#include <functional>

/// Qt's threads and queued calls, with each hand-over repeated in standard C++. ThreadSanitizer cannot see
/// Qt's own locks, and does not look at all into what `QThread::create` runs.
namespace etalon {

/// It must be started, and joined before it is destroyed.
class Worker final : public QThread {
public:
    explicit Worker(std::function<void()> work) : work_(std::move(work)) {}

    void join();

private:
    void run() override;

    std::function<void()> work_;
    std::atomic<bool> ended_ = false;
};

/// Queues the call for the receiver's thread. It is dropped if the receiver goes first.
void callLater(QObject* receiver, const std::function<void()>& call);

} // namespace etalon
