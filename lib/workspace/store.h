#pragma once

#include "base/worker.h"
#include "store/project.h"

#include <QObject>
#include <QPointer>

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>

namespace etalon {

/// The project for a thread that must not wait. SQLite makes a writer wait for seconds while another program
/// holds the file, so jobs run on a thread and a connection of their own. They run in the order in which they
/// were given, and a job therefore sees what every earlier one has stored.
///
/// A job takes a `Project&` and returns a `Result`. It runs on another thread, so it must capture values,
/// and never a widget or anything else that the caller goes on using.
class Store {
public:
    explicit Store(Project::Opener open);
    /// Finishes the jobs already given: what the user has saved is never dropped.
    ~Store();
    Q_DISABLE_COPY_MOVE(Store)

    /// For work that needs a connection of its own.
    [[nodiscard]] const Project::Opener& opener() const { return open_; }

    /// Runs the job, then `done(result)` on the thread that made the store, unless `context` is gone.
    template <class Job, class Done>
    void run(const Job& job, const QObject* context, const Done& done)
    {
        ++unanswered_;
        post([this, job, done, guard = QPointer(context)](Result<Project>& project) {
            callLater(&mailbox_, [this, done, guard, result = project.and_then(job)] {
                if (guard)
                    done(result);
                --unanswered_;
            });
        });
    }

    /// The jobs that are given from now on get a new connection.
    void reconnect();

    /// Whether every `run` has had its answer.
    [[nodiscard]] bool isIdle() const { return unanswered_ == 0; }

    /// For a thread that may wait, such as a procedure's: runs the job and returns its result.
    template <class Job>
    [[nodiscard]] auto call(const Job& job)
    {
        const auto result = std::make_shared<std::promise<std::invoke_result_t<Job, Project&>>>();
        post([&job, result](Result<Project>& project) { result->set_value(project.and_then(job)); });
        return result->get_future().get();
    }

private:
    using Task = std::function<void(Result<Project>&)>;

    void post(Task task);
    /// Empty once the store is closing and nothing is left to do.
    [[nodiscard]] Task nextTask();
    void work();

    Project::Opener open_;
    int unanswered_ = 0; ///< For the thread that made the store.
    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<Task> tasks_;
    bool closing_ = false;
    QObject mailbox_; ///< Outlives the thread, so an answer always has somewhere to go.
    std::unique_ptr<Worker> thread_;
};

} // namespace etalon
