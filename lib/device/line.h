#pragma once

#include "instrument.h"

#include <QObject>
#include <QPointer>

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>

class QThread;

namespace etalon {

/// Owns a channel and the one thread that uses it. It polls the attached instruments and runs jobs, a job
/// ahead of any poll. No call waits for the line, and all answers come on the thread that made the `Line`.
class Line {
public:
    using PollHandler = std::function<void(const Readings&)>;

    explicit Line(std::unique_ptr<Channel> channel);
    /// Finishes the jobs already given: a write is never abandoned half-way.
    ~Line();
    Q_DISABLE_COPY_MOVE(Line)

    /// Starts polling the plugin's live values, in place of any instrument under the same key. A silent
    /// instrument is asked less and less often, so that its neighbours keep their rate.
    void attach(const QString& key, const PluginPtr& plugin, const LineSettings& settings, QObject* context,
                const PollHandler& polled);
    void detach(const QString& key);

    /// While disconnected nothing is polled, and the port is open only for the length of a job.
    void setConnected(bool connected);

    /// Runs `job(Instrument&)` for an attached instrument, then `done(result)` unless `context` is gone.
    template <class Job, class Done>
    void run(const QString& key, Job job, QObject* context, Done done)
    {
        post([this, key, job, guard = QPointer(context), done] {
            deliver(guard, [done, result = job(stations_.at(key).instrument)] { done(result); });
        });
    }

private:
    struct Station {
        Instrument instrument;
        QPointer<QObject> context;
        PollHandler polled;
        Instant due;
        int silentPolls = 0;
    };

    void post(std::function<void()> task);
    void deliver(const QPointer<QObject>& context, const std::function<void()>& answer);
    void work();
    [[nodiscard]] std::pair<Station*, Instant> nextPoll();
    void poll(Station& station);

    // Only the line's thread touches these.
    std::unique_ptr<Channel> channel_;
    std::map<QString, Station> stations_;
    bool connected_ = true;
    bool running_ = true;

    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<std::function<void()>> tasks_;

    QObject mailbox_; ///< Outlives the thread, so an answer always has somewhere to go.
    std::unique_ptr<QThread> thread_;
};

} // namespace etalon
