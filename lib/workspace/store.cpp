#include "workspace/store.h"

namespace etalon {

Store::Store(Project::Opener open)
    : open_(std::move(open)), thread_(std::make_unique<Worker>([this] { work(); }))
{
    thread_->start();
}

Store::~Store()
{
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    wake_.notify_one();
    thread_->join();
}

void Store::reconnect()
{
    post([](Result<Project>& project) { project = badInput({}); });
}

void Store::post(Task task)
{
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
    wake_.notify_one();
}

Store::Task Store::nextTask()
{
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [this] { return closing_ || !tasks_.empty(); });
    if (tasks_.empty())
        return {};
    Task task = std::move(tasks_.front());
    tasks_.pop_front();
    return task;
}

void Store::work()
{
    Result<Project> project = badInput({});
    while (const Task task = nextTask()) {
        if (!project)
            project = open_();
        task(project);
    }
}

} // namespace etalon
