#include "workspace/workspace.h"

#include "base/tr.h"
#include "store/project_journal.h"
#include "workspace/exposure.h"
#include "workspace/service_client.h"
#include "workspace/shared_book.h"
#include "workspace/status_board.h"

#include <QTimer>

namespace etalon {

Result<Workspace::Opened> Workspace::read(const QString& path)
{
    const auto project = Project::open(path);
    if (!project)
        return fail(project.error());
    return Setup::of(*project).map([&](const Setup& setup) {
        return Opened{project->path(), project->opener(), setup, project->canStore()};
    });
}

Result<std::unique_ptr<Workspace>> Workspace::open(const QString& path)
{
    return read(path).map([](const Opened& opened) { return std::make_unique<Workspace>(opened); });
}

std::unique_ptr<Workspace> Workspace::inMemory()
{
    const Project project = Project::inMemory();
    auto workspace = std::make_unique<Workspace>(Opened{{}, project.opener()});
    workspace->memory_ = project;
    return workspace;
}

Workspace::Workspace(const Opened& opened, Duty duty)
    : duty_(duty), path_(opened.path), canStore_(opened.canStore),
      book_(duty == Duty::Attended ? std::make_unique<SharedBook>(opened.opener) : nullptr),
      store_(book_ ? book_->opener() : opened.opener), reader_(store_.opener()),
      simulatorMemories_(store_, opened.setup.simulatorMemories), monitor_(reader_)
{
    if (duty == Duty::Attended) {
        service_ = std::make_unique<ServiceClient>(*this);
        followBook();
    }
    applySetup(opened.setup);
    checkPlugins();
    auto* following = new QTimer(this);
    connect(following, &QTimer::timeout, this, [this] {
        // Jobs must not pile up behind one that waits for a locked project.
        if (store_.isIdle()) {
            simulatorMemories_.save();
            followSetup([] {});
        }
    });
    following->start(std::chrono::seconds(1));
}

Workspace::~Workspace() = default;

StatusBoard& Workspace::status()
{
    if (!status_)
        status_ = std::make_unique<StatusBoard>(*this);
    return *status_;
}

void Workspace::followBook()
{
    connect(book_.get(), &SharedBook::moved, this, [this] {
        store_.reconnect();
        reader_.reconnect();
    });
    connect(book_.get(), &SharedBook::bookChanged, this, &Workspace::recordsChanged);
    connect(this, &Workspace::recordsChanged, book_.get(), &SharedBook::look);
}

void Workspace::followSetup(const std::function<void()>& then)
{
    store_.run([watch = setupWatch_](const Project& project) { return watch->readIfChanged(project); }, this,
               [this, then](const Result<std::optional<Setup>>& read) {
                   // While the project cannot be read, the lines go on as they were last told.
                   if (const std::optional<Setup> changed = read.value_or(std::nullopt))
                       applySetup(*changed);
                   monitor_.countAlarms();
                   then();
               });
}

void Workspace::applySetup(const Setup& setup)
{
    const Setup before = std::exchange(setup_, setup);
    monitor_.outlets().setLimits(setup.limits);
    monitor_.outlets().setPublished(setup.published);
    for (const LineName& named : setup.names)
        lineAt(named.endpoint);
    for (const auto& line : lines_) {
        line->setReadOnly(setup.readOnly);
        line->setGivenName(nameAt(setup.names, line->entry().endpoint));
    }
    for (const auto& [id, working] : instruments_)
        working->setAnyModel(setup.anyModel.contains(id));
    unfinished_.intersect(setup.unfinished);

    if (setup.lines != before.lines || setup.instruments != before.instruments) {
        QHash<QString, InstrumentEntry> gone;
        for (const InstrumentEntry& entry : before.instruments)
            gone.insert(entry.id, entry);
        const auto applied = setup.lines == before.lines ? gone : QHash<QString, InstrumentEntry>();
        for (const InstrumentEntry& entry : setup.instruments)
            gone.remove(entry.id);
        for (const InstrumentEntry& entry : std::as_const(gone)) {
            stop(entry.id);
            simulatorMemories_.forget(entry.id);
        }
        bringAllToWork(applied);
    } else {
        if (setup.writable != before.writable)
            pollWritable();
        if (setup.names != before.names)
            emit instrumentsChanged();
    }
    if (setup.trended != before.trended)
        recordTrended();
    emit setupChanged();
}

/// An entry among those `applied` is passed over. Its instrument may have moved to other line settings
/// that are still on their way to the project, and must not be pulled back to the stored ones.
void Workspace::bringAllToWork(const QHash<QString, InstrumentEntry>& applied)
{
    leftOut_.clear();
    for (const InstrumentEntry& entry : setup_.instruments) {
        const auto line = std::ranges::find(setup_.lines, entry.lineId, &LineEntry::id);
        if (line == setup_.lines.end() ||
            (instrument(entry.id) != nullptr && applied.value(entry.id) == entry))
            continue;
        if (const auto working = bringToWork(line->endpoint, entry); !working) {
            stop(entry.id);
            leftOut_[entry.id] =
                Tr::tr("The instrument \"%1\" on %2 is left out: %3")
                    .arg(entry.title(), lineAt(line->endpoint).title(), working.error().message);
        }
    }
    pollWritable();
    recordTrended();
    emit instrumentsChanged();
}

/// A trend reads only the archive, so a setting that is put on one has to be recorded too.
void Workspace::recordTrended()
{
    QHash<QString, QStringList> ids;
    for (const QString& key : std::as_const(setup_.trended))
        ids[key.section(' ', 0, 0)] << key.section(' ', 1);
    for (const auto& [id, working] : instruments_)
        working->recordAlso(ids.value(id));
}

/// A system that may write a setpoint has to see it too.
void Workspace::pollWritable()
{
    if (duty_ == Duty::Attended)
        return;
    for (const auto& [id, working] : instruments_)
        working->pollAlso(openToScada(setup_, id, working->plugin()));
}

Result<> Workspace::bringToWork(const Endpoint& endpoint, const InstrumentEntry& entry)
{
    LiveLine& line = lineAt(endpoint);
    if (LiveInstrument* old = instrument(entry.id);
        old != nullptr && &old->line() == &line && old->entry().device == entry.device) {
        // An instrument whose plugin has broken keeps the one that it has.
        const bool samePlugin =
            catalog_.find(entry.device).value_or(old->sharedPlugin())->digest == old->plugin().digest;
        const bool sameSimulator = !line.bench() || (old->entry().settings == entry.settings &&
                                                     old->entry().simulator == entry.simulator);
        if (samePlugin && sameSimulator) {
            if (old->entry() != entry)
                old->setEntry(entry);
            return {};
        }
    }
    const auto equipment = equip(catalog_, endpoint, entry);
    if (!equipment)
        return fail(equipment.error());
    stop(entry.id);
    if (equipment->simulator)
        simulatorMemories_.adopt(entry, equipment->simulator);
    emit lineNeeded(line);
    auto& started = instruments_[entry.id] =
        std::make_unique<LiveInstrument>(entry, *equipment, line, monitor_.outlets(), duty_);
    started->setAnyModel(setup_.anyModel.contains(entry.id));
    connect(started.get(), &LiveInstrument::failed, this, &Workspace::failed);
    connect(started.get(), &LiveInstrument::leftoversChanged, this, &Workspace::problemsChanged);
    if (setup_.unfinished.contains(entry.id))
        unfinished_ << entry.id;
    connect(started.get(), &LiveInstrument::moved, this, [this, moved = started.get()] {
        // The instrument is there now, whoever else the project believes to have that address.
        const auto keep = [place = LineEntry{moved->entry().lineId, moved->line().entry().endpoint},
                           now = moved->entry()](Project& project) { return project.save(place, {now}); };
        changeSetup(keep, this, [this](const Result<>& stored) {
            if (!stored)
                emit failed(stored.error());
        });
    });
    return {};
}

QStringList Workspace::problems() const
{
    QStringList all;
    if (!canStore_)
        all << Tr::tr("The project %1 is open for reading only.").arg(path_) + ' ' +
                   Tr::tr(
                       "Nothing can be stored in it. Make room on the disk or allow writing, then open the "
                       "project again.");
    for (const Error& problem : catalog_.knownProblems())
        all << problem.text();
    for (const InstrumentEntry& entry : setup_.instruments) {
        if (unfinished_.contains(entry.id))
            all << Tr::tr("An unfinished run has left changes in %1: see its page Verification.")
                       .arg(instrument(entry.id) != nullptr ? instrument(entry.id)->title() : entry.title());
    }
    for (const auto& [id, working] : instruments_) {
        if (working->hasUnfinishedJob())
            all << Tr::tr("A job was left unfinished in %1: see above its pages.").arg(working->title());
    }
    return all + leftOut_.values();
}

void Workspace::reloadCatalog()
{
    catalog_ = Catalog();
    checkPlugins();
    emit pluginsChanged();
}

void Workspace::checkPlugins()
{
    pluginCheck_.emplace(catalog_, [this] { emit pluginsChanged(); });
}

void Workspace::adoptPlugins()
{
    bringAllToWork({});
    emit pluginsChanged();
}

LiveInstrument* Workspace::instrument(const QString& id) const
{
    const auto found = instruments_.find(id);
    return found == instruments_.end() ? nullptr : found->second.get();
}

LiveLine* Workspace::lineNamed(const QString& name) const
{
    const auto found = std::ranges::find(lines_, name, &LiveLine::name);
    return found != lines_.end() ? found->get() : nullptr;
}

QList<LiveLine*> Workspace::allLines() const
{
    QList<LiveLine*> all;
    for (const auto& line : lines_)
        all << line.get();
    return all;
}

QList<LiveLine*> Workspace::lines() const
{
    QList<LiveLine*> shown;
    for (const auto& line : lines_) {
        if (opened_.contains(line.get()) || !line->givenName().isEmpty() || !instrumentsOn(*line).isEmpty())
            shown << line.get();
    }
    std::ranges::sort(shown, {}, [](const LiveLine* each) {
        return std::pair(each->entry().endpoint.kind, each->entry().endpoint.text());
    });
    return shown;
}

QList<LiveInstrument*> Workspace::instruments() const
{
    QList<LiveInstrument*> all;
    for (const LiveLine* line : lines())
        all << instrumentsOn(*line);
    return all;
}

QList<LiveInstrument*> Workspace::instrumentsOn(const LiveLine& line) const
{
    QList<LiveInstrument*> all;
    for (const auto& [id, instrument] : instruments_) {
        if (&instrument->line() == &line)
            all << instrument.get();
    }
    std::ranges::stable_sort(all, {}, [](const LiveInstrument* each) {
        return std::pair(traitsOf(each->entry().settings.protocol).hasLongAddresses,
                         each->entry().settings.address);
    });
    return all;
}

LiveInstrument* Workspace::findAt(const LiveLine& line, const LineSettings& settings) const
{
    for (LiveInstrument* instrument : instrumentsOn(line)) {
        if (answerAlike(instrument->entry().settings, settings, line.entry().endpoint.kind))
            return instrument;
    }
    return nullptr;
}

LiveLine& Workspace::openLine(const Endpoint& endpoint)
{
    LiveLine& line = lineAt(endpoint);
    opened_.insert(&line);
    emit instrumentsChanged();
    return line;
}

void Workspace::closeLine(const LiveLine& line)
{
    opened_.remove(&line);
    emit removing(&line);
    emit instrumentsChanged();
}

LiveLine& Workspace::lineAt(const Endpoint& endpoint)
{
    const auto found =
        std::ranges::find(lines_, endpoint, [](const auto& line) { return line->entry().endpoint; });
    if (found != lines_.end())
        return **found;
    const auto complain = [this](const Error& error) {
        callLater(this, [this, error] { emit failed(error); });
    };
    const auto journal = std::make_shared<ProjectJournal>(
        store_.opener(), endpoint, duty_ == Duty::Attended ? "etalon" : "etalon-cli serve", complain);
    LiveLine& line = *lines_.emplace_back(std::make_unique<LiveLine>(LineEntry{{}, endpoint}, journal));
    line.setReadOnly(setup_.readOnly);
    if (duty_ == Duty::Unattended)
        line.worker().traffic().keepNoEvents();
    return line;
}

void Workspace::save(const Endpoint& endpoint, const InstrumentEntry& entry, const QObject* context,
                     const Saved& done)
{
    const LiveInstrument* old = instrument(entry.id);
    const auto usable =
        old != nullptr && old->entry().device == entry.device && endpoint.kind != Endpoint::Kind::Simulated
            ? Result<Equipment>()
            : equip(catalog_, endpoint, entry);
    const auto place = [endpoint, entry, usable](Project& project) {
        return usable.and_then(
            [&](const Equipment& /*unused*/) { return placeInstrument(project, endpoint, entry); });
    };
    changeSetup(place, context, [this, done](const Result<InstrumentEntry>& stored) {
        done(stored.and_then([this](const InstrumentEntry& placed) { return atWork(placed.id); }));
    });
}

void Workspace::openDemoBench(const QObject* context, const Saved& done)
{
    const auto place = [demo = demoEntries(catalog_)](Project& project) {
        return demo.and_then(
            [&](const std::vector<InstrumentEntry>& entries) { return placeDemoBench(project, entries); });
    };
    changeSetup(place, context, [this, done](const Result<>& stored) {
        const LiveInstrument* first = instrumentsOn(lineAt({Endpoint::Kind::Simulated})).value(0);
        done(stored.and_then([&] { return atWork(first != nullptr ? first->entry().id : QString()); }));
    });
}

Result<LiveInstrument*> Workspace::atWork(const QString& id) const
{
    if (LiveInstrument* found = instrument(id))
        return found;
    return fail(Fault::LinkDown, leftOut_.value(id, Tr::tr("The instrument is not being read.")));
}

void Workspace::stop(const QString& id)
{
    if (const auto node = instruments_.extract(id))
        emit removing(node.mapped().get());
}

} // namespace etalon
