#include "gui/verification/run_thread.h"

namespace etalon::gui {

RunThread::RunThread(const WizardPlan& plan, Listener listener)
    : listener_(std::move(listener)), key_(plan.draftKey), store_(plan.workspace->store().opener())
{
    thread_ = std::make_unique<Worker>(
        [this, procedure = plan.procedure, draft = plan.draft, references = plan.references,
         access = plan.instrument != nullptr ? plan.instrument->access() : InstrumentAccess()]() mutable {
            const Result<> outcome = runProcedure(procedure, draft, access, references, *this);
            post([this, outcome] { listener_.ended(outcome); });
        });
    thread_->start();
}

RunThread::~RunThread()
{
    stop();
    thread_->join();
}

void RunThread::answer(const Answer& answer)
{
    const std::scoped_lock lock(mutex_);
    answer_ = answer;
    wake_.notify_one();
}

void RunThread::stop()
{
    const std::scoped_lock lock(mutex_);
    stopped_ = true;
    wake_.notify_one();
}

std::optional<Answer> RunThread::ask(const Question& question)
{
    std::unique_lock lock(mutex_);
    answer_.reset();
    post([this, question] { listener_.asked(question); });
    wake_.wait(lock, [this] { return stopped_ || answer_; });
    return stopped_ ? std::nullopt : answer_;
}

bool RunThread::wait(double seconds)
{
    std::unique_lock lock(mutex_);
    return !wake_.wait_for(lock, fromSeconds(seconds), [this] { return stopped_; });
}

void RunThread::tell(const QString& text)
{
    post([this, text] { listener_.told(text); });
}

void RunThread::showWaiting(const QString& what, const QString& reading)
{
    post([this, what, reading] { listener_.waiting(what, reading); });
}

void RunThread::keep(const Draft& draft)
{
    if (const auto kept = store_.call([&](Project& project) { return project.keepDraft(key_, draft); });
        !kept)
        tell(kept.error().text());
    post([this, draft] { listener_.changed(draft); });
}

void RunThread::showLive(const Point& point)
{
    post([this, point] { listener_.live(point); });
}

void RunThread::post(const std::function<void()>& call)
{
    callLater(&mailbox_, call);
}

} // namespace etalon::gui
