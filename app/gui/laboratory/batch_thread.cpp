#include "gui/laboratory/batch_thread.h"

#include "store/book.h"

namespace etalon::gui {

BatchThread::BatchThread(const Store& store, const Batch& batch, const BatchBench& bench, Listener listener)
    : listener_(std::move(listener)), store_(store.opener())
{
    thread_ = std::make_unique<Worker>([this, own = batch, equipment = bench]() mutable {
        Result<> outcome = runBatch(own, equipment, *this);
        // A source's link must be closed by the thread that opened it.
        equipment = {};
        callLater(&mailbox_, [this, own, outcome] { listener_.ended(own, outcome); });
    });
    thread_->start();
}

BatchThread::~BatchThread()
{
    stop();
    thread_->join();
}

void BatchThread::answer(const BatchAnswer& answer)
{
    const std::scoped_lock lock(mutex_);
    answer_ = answer;
    wake_.notify_one();
}

void BatchThread::stop()
{
    const std::scoped_lock lock(mutex_);
    stopped_ = true;
    wake_.notify_one();
}

std::optional<BatchAnswer> BatchThread::ask(const BatchPrompt& prompt)
{
    std::unique_lock lock(mutex_);
    answer_.reset();
    callLater(&mailbox_, [this, prompt] { listener_.asked(prompt); });
    wake_.wait(lock, [this] { return stopped_ || answer_; });
    return stopped_ ? std::nullopt : answer_;
}

bool BatchThread::wait(double seconds)
{
    std::unique_lock lock(mutex_);
    return !wake_.wait_for(lock, fromSeconds(seconds), [this] { return stopped_; });
}

void BatchThread::showWaiting(const QString& what)
{
    callLater(&mailbox_, [this, what] { listener_.waiting(what); });
}

Result<> BatchThread::keep(const Batch& batch)
{
    callLater(&mailbox_, [this, batch] { listener_.changed(batch); });
    return store_.call([&](const Project& project) { return Book(project).keepBatch(batch); });
}

} // namespace etalon::gui
