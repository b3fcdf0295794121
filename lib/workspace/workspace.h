#pragma once

#include "plugin/yaml/catalog.h"
#include "store/setup.h"
#include "workspace/forward.h"
#include "workspace/live_instrument.h"
#include "workspace/monitor.h"
#include "workspace/plugin_check.h"
#include "workspace/simulator_memories.h"
#include "workspace/store.h"

#include <QSet>

/// This folder is an open project at work, with no widgets. The window and the command line both stand on
/// it.
namespace etalon {

class StatusBoard;

/// An open project with its lines and instruments at work, and no widgets: the window and the service are
/// both thin over it. It belongs to one thread, which waits for neither a line nor the project. A change is
/// stored before it takes effect, and what other programs change in the project takes effect within a second.
class Workspace final : public QObject {
    Q_OBJECT
public:
    /// A project that was opened and read, perhaps on another thread.
    struct Opened {
        QString path;
        Project::Opener opener;
        Setup setup;
        bool canStore = true;
    };

    /// These two wait for the disk.
    [[nodiscard]] static Result<Opened> read(const QString& path);
    [[nodiscard]] static Result<std::unique_ptr<Workspace>> open(const QString& path);

    /// For when no project can be opened.
    [[nodiscard]] static std::unique_ptr<Workspace> inMemory();

    explicit Workspace(const Opened& opened, Duty duty = Duty::Attended);
    ~Workspace() override;
    Q_DISABLE_COPY_MOVE(Workspace)

    /// Null if this is the service's own workspace.
    [[nodiscard]] ServiceClient* service() const { return service_.get(); }

    /// Empty for a project that has no file.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const Setup& setup() const { return setup_; }

    [[nodiscard]] Store& store() { return store_; }
    /// For jobs that only read, as those of a trend do. They go on while a change waits for a locked project.
    [[nodiscard]] Store& reader() { return reader_; }

    /// Null if this is the service's own workspace, which has no use for the book.
    [[nodiscard]] SharedBook* sharedBook() const { return book_.get(); }

    [[nodiscard]] const Catalog& catalog() const { return catalog_; }

    [[nodiscard]] Monitor& monitor() { return monitor_; }

    /// How each instrument and line stands. It is made when it is first asked for, as the service never does.
    [[nodiscard]] StatusBoard& status();

    /// Broken plugins, and stored instruments that cannot be started. Those stay in the project.
    [[nodiscard]] QStringList problems() const;

    /// Reads the plugins again. The instruments keep theirs until `adoptPlugins`.
    void reloadCatalog();

    /// Starts anew each instrument whose plugin has changed, and those that had none.
    void adoptPlugins();

    /// By id; null if it is not at work.
    [[nodiscard]] LiveInstrument* instrument(const QString& id) const;

    /// Made if there is none. It is not shown until it is opened or gets an instrument.
    LiveLine& lineAt(const Endpoint& endpoint);

    /// By `LiveLine::name`; null if there is none.
    [[nodiscard]] LiveLine* lineNamed(const QString& name) const;
    [[nodiscard]] QList<LiveLine*> allLines() const;

    /// Those that have instruments or have been opened.
    [[nodiscard]] QList<LiveLine*> lines() const;
    /// Line by line.
    [[nodiscard]] QList<LiveInstrument*> instruments() const;
    /// By address.
    [[nodiscard]] QList<LiveInstrument*> instrumentsOn(const LiveLine& line) const;
    /// The instrument that would answer a request made with these settings, or null.
    [[nodiscard]] LiveInstrument* findAt(const LiveLine& line, const LineSettings& settings) const;

    /// Shows a line even while it has no instruments. It is stored with its first one.
    LiveLine& openLine(const Endpoint& endpoint);
    void closeLine(const LiveLine& line);

    /// As `Store::run`, for a job that changes the setup. The change has taken effect when `done` is called.
    template <class Job, class Done>
    void changeSetup(const Job& job, const QObject* context, const Done& done)
    {
        store_.run(job, this, [this, done, guard = QPointer(context)](const auto& result) {
            followSetup([done, guard, result] {
                if (guard)
                    done(result);
            });
        });
    }

    using Saved = std::function<void(const Result<LiveInstrument*>&)>;

    /// Adds the instrument, or changes the one with its id. `done` is called later, if `context` is there.
    void save(const Endpoint& endpoint, const InstrumentEntry& entry, const QObject* context,
              const Saved& done);

    /// Adds the demo's instruments that are not there yet. `done` gets the first.
    void openDemoBench(const QObject* context, const Saved& done);

    /// As `Store::run`, for a job that changes records or unfinished runs. Their lists then hear of it.
    template <class Job, class Done>
    void changeRecords(const Job& job, const QObject* context, const Done& done)
    {
        store_.run(job, this, [this, done, guard = QPointer(context)](const auto& result) {
            emit recordsChanged();
            if (guard)
                done(result);
        });
    }

signals:
    void instrumentsChanged();
    /// Whatever refers to this instrument or line must let go of it now.
    void removing(const QObject* subject);
    void setupChanged();
    /// Without a change of the setup or the plugins.
    void problemsChanged();
    /// An instrument is about to be polled on the line. There is still time to set the line away.
    void lineNeeded(etalon::LiveLine& line);
    void recordsChanged();
    void pluginsChanged();
    /// A change that no call is waiting for could not be stored.
    void failed(const etalon::Error& error);

private:
    /// Applies what has changed in the project, then calls `then`.
    void followSetup(const std::function<void()>& then);
    void followBook();
    void checkPlugins();
    void applySetup(const Setup& setup);
    /// Brings the instrument to work as the entry says. Fails if it has to be left out.
    [[nodiscard]] Result<> bringToWork(const Endpoint& endpoint, const InstrumentEntry& entry);
    void bringAllToWork(const QHash<QString, InstrumentEntry>& applied);
    [[nodiscard]] Result<LiveInstrument*> atWork(const QString& id) const;
    void stop(const QString& id);
    void pollWritable();
    void recordTrended();

    std::optional<Project> memory_; ///< Never used, but a project with no file lasts only while it is open.
    Duty duty_;
    QString path_;
    bool canStore_ = true;
    Setup setup_;
    std::shared_ptr<SetupWatch> setupWatch_ = std::make_shared<SetupWatch>(); ///< For the store's thread.
    /// Before the stores, so that it still watches the server while they finish their jobs.
    std::unique_ptr<SharedBook> book_;
    Store store_;
    Store reader_;
    /// Before the lines, so that it saves what their last jobs write.
    SimulatorMemories simulatorMemories_;
    Catalog catalog_;
    std::optional<PluginCheck> pluginCheck_;
    QMap<QString, QString> leftOut_; ///< Why, by the instrument's id.
    QSet<QString> unfinished_;       ///< The instruments that had an unfinished run when they were started.
    Monitor monitor_;
    /// Before the lines, so that the service hears of this workspace's end only when the ports are closed.
    std::unique_ptr<ServiceClient> service_;
    /// An emptied line stays, idle and with its port closed: stopping it would wait for its last request.
    std::vector<std::unique_ptr<LiveLine>> lines_;
    QSet<const LiveLine*> opened_;
    std::map<QString, std::unique_ptr<LiveInstrument>> instruments_; ///< By id.
    std::unique_ptr<StatusBoard> status_;
};

} // namespace etalon
