#pragma once

#include "instrument/recognition.h"
#include "monitor/outlets.h"
#include "procedure/engine.h"
#include "workspace/live_line.h"
#include "workspace/placement.h"

#include <QSet>

namespace etalon {

/// Whether someone is looking. If so, each instrument's settings and each line's traffic are kept at hand.
enum class Duty { Attended, Unattended };

/// Whether it is a number that can be read from the instrument.
[[nodiscard]] bool canBeRecorded(const Parameter& parameter);

/// An instrument of the project and all that is known of it now. Lives on the workspace's thread and never
/// waits for the line.
class LiveInstrument final : public QObject {
    Q_OBJECT
public:
    enum class State { Connecting, Online, Faulted, Silent, LinkDown, Disconnected, Stopped, Paused };

    /// The window could not keep up with more.
    static constexpr int shortestPeriodMs = 10;

    /// Its cycles go to the outlets straight from the line's thread, and come here only to be shown.
    LiveInstrument(InstrumentEntry entry, const Equipment& equipment, LiveLine& line, Outlets& outlets,
                   Duty duty);
    ~LiveInstrument() override;
    Q_DISABLE_COPY_MOVE(LiveInstrument)

    [[nodiscard]] const InstrumentEntry& entry() const { return entry_; }
    [[nodiscard]] const Plugin& plugin() const { return *plugin_; }
    [[nodiscard]] const PluginPtr& sharedPlugin() const { return plugin_; }
    [[nodiscard]] LiveLine& line() const { return *line_; }
    [[nodiscard]] const sim::UnitPtr& simulator() const { return unit_; }

    /// Its tag or, without one, its model and address.
    [[nodiscard]] QString title() const;

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] bool answers() const { return state_ == State::Online || state_ == State::Faulted; }
    [[nodiscard]] QString stateText() const;
    /// What is wrong and what to try; empty while all is well.
    [[nodiscard]] const QString& problem() const { return problem_; }
    /// The plugin's warnings about the live values.
    [[nodiscard]] QStringList doubts() const;
    [[nodiscard]] const std::optional<Identity>& identity() const { return identity_; }

    /// The user's choice to write to it and record it although it is not recognised as the plugin's model.
    [[nodiscard]] bool acceptsAnyModel() const { return anyModel_; }
    void setAnyModel(bool accepted);

    /// What jobs that broke off have left in it, as of its last meeting.
    [[nodiscard]] const std::vector<Leftover>& leftovers() const { return leftovers_; }
    [[nodiscard]] bool hasUnfinishedJob() const;
    /// Asks the journal again, and the instrument only if the journal has such jobs.
    void lookForLeftovers();

    /// Runs a clean-up for a page or a dialog that is closing, and so may not be there to show how it ends. A
    /// failure goes to `failed` in any case, and the outcome to `done` while `context` lives.
    void cleanUp(const std::function<Result<>(Instrument&)>& job, QObject* context = nullptr,
                 const std::function<void(const Result<>&)>& done = {});

    /// The latest of each parameter. Settings stay while the instrument is silent; live values do not.
    [[nodiscard]] const Readings& readings() const { return readings_; }
    [[nodiscard]] const Values& values() const { return values_; }
    /// The value with its unit, or a dash.
    [[nodiscard]] QString text(const QString& id) const;
    [[nodiscard]] bool isSimulated() const { return unit_ || namesItselfSimulated_; }

    [[nodiscard]] int periodMs() const { return entry_.periodMs > 0 ? entry_.periodMs : plugin_->pollMs; }

    /// The mean of the latest polls.
    [[nodiscard]] std::optional<qint64> achievedPeriodMs() const;

    [[nodiscard]] bool isPolling() const { return polling_; }
    void setPolling(bool polling);

    /// The plugin's live values, and those that were added.
    [[nodiscard]] const QStringList& polledIds() const { return polledIds_; }
    /// They are polled with the live values, but not recorded.
    void pollAlso(const QStringList& ids);
    /// Those of these that `canBeRecorded` are read and recorded in each cycle, beside the live values.
    void recordAlso(QStringList ids);

    /// While the line is away: takes a cycle that the service has polled or, with none, forgets the last.
    void relay(const std::optional<Readings>& fresh);

    /// Polls out of turn. While polling is stopped, the readings go only to `polled`.
    void pollNow();

    /// Takes a changed entry for the same plugin and line.
    void setEntry(const InstrumentEntry& entry);

    /// Takes values that a job has just read back.
    void learn(const Values& values);

    /// Reads every parameter again or, while unattended, those that decide the ranges of the live values.
    void refresh(Line::Priority priority);

    /// Reads these again when the line has time, unless it is still at the last such request.
    void reread(const QStringList& ids);

    /// For a thread of its own, which may wait for the line. It must end before this object does.
    [[nodiscard]] InstrumentAccess access() const
    {
        return [line = &line_->worker(), key = key_](const auto& job) { return line->call(key, job); };
    }

    /// Runs `job(Instrument&)` on the line's thread, then `done(result)` here. If the job has followed the
    /// instrument to other line settings, they are kept.
    template <class Job, class Done>
    void run(const Job& job, QObject* context, const Done& done,
             Line::Priority priority = Line::Priority::User)
    {
        const auto withSettings = [job](Instrument& instrument) {
            auto result = job(instrument);
            return std::pair(std::move(result), instrument.settings());
        };
        line_->worker().run(
            key_, withSettings, this,
            [this, priority, before = entry_.settings, guard = QPointer(context), done](const auto& both) {
                if (both.second != before)
                    follow(both.second);
                if (guard)
                    done(both.first);
                // The user's job may have finished one that broke off.
                if (priority == Line::Priority::User && hasUnfinishedJob())
                    lookForLeftovers();
            },
            priority);
    }

signals:
    void entryChanged();
    /// The instrument has taken other line settings, which the project should store.
    void moved();
    void stateChanged();
    void leftoversChanged();
    /// A clean-up has failed, and no page is left to say so.
    void failed(const etalon::Error& error);

    /// One cycle of polling.
    void polled(const etalon::Readings& fresh);

    /// No cycle will come for a while.
    void interrupted();
    /// These readings have just arrived, from a poll or from `refresh`.
    void read(const etalon::Readings& fresh);

private:
    void attach();
    [[nodiscard]] QStringList cycleIds() const;
    void passOnAnyModel();
    void schedule();
    [[nodiscard]] std::optional<Duration> period() const;
    void describeFeed();
    void interruptFeed();
    void follow(const LineSettings& settings);
    void takePoll(const Readings& fresh);
    void showCycle(const Readings& fresh);
    void take(const Readings& fresh);
    void forgetLiveValues();
    void setState(State state, const QString& problem = {});

    InstrumentEntry entry_;
    PluginPtr plugin_;
    LiveLine* line_;
    sim::UnitPtr unit_;
    Duty duty_;
    QString key_ = Project::newId(); ///< Its own, because its successor may be attached before it is gone.

    State state_ = State::Connecting;
    QString problem_;
    QString pause_; ///< The name of the state while it is paused.
    std::optional<Identity> identity_;
    std::vector<Leftover> leftovers_;
    bool anyModel_ = false;
    Readings readings_;
    Values values_;
    QStringList polledIds_ = plugin_->polledIds();
    QSet<QString> live_{polledIds_.begin(), polledIds_.end()};
    QStringList recordedSettings_;
    Outlets* outlets_;
    std::shared_ptr<Feed> feed_;
    QList<Instant> pollTimes_;
    bool polling_ = true;
    bool namesItselfSimulated_ = false;
    bool settingsStale_ = true;
    bool rereading_ = false;
    int refreshes_ = 0; ///< Under way.
};

} // namespace etalon
