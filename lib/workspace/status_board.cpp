#include "workspace/status_board.h"

#include "base/tr.h"
#include "workspace/workspace.h"

#include <QTimer>

namespace etalon {

QString ScanProgress::timeLeftText() const
{
    using namespace std::chrono;
    if (done == 0 || elapsed < 2s)
        return {};
    const Duration left = elapsed / done * std::max(total - done, 0);
    if (left < 90s)
        return Tr::tr("%1 s left").arg(ceil<seconds>(left).count());
    if (left < 120min)
        return Tr::tr("%1 min left").arg(round<minutes>(left).count());
    return Tr::tr("%1 h left").arg(round<hours>(left).count());
}

StatusBoard::StatusBoard(Workspace& workspace) : workspace_(&workspace)
{
    connect(&workspace, &Workspace::instrumentsChanged, this, &StatusBoard::followInstruments);
    connect(&workspace, &Workspace::recordsChanged, this, &StatusBoard::readHistories);
    connect(&workspace, &Workspace::removing, this, [this](const QObject* gone) {
        known_.remove(gone);
        scans_.remove(gone);
    });
    connect(&workspace, &Workspace::setupChanged, this, [this] {
        for (const QObject* each : known_.keys())
            emit changed(each);
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &StatusBoard::readHistories);
    timer->start(std::chrono::seconds(30));
    followInstruments();
}

StatusMarks StatusBoard::marksOf(const LiveInstrument& instrument) const
{
    StatusFacts facts;
    facts.limits = limitsOf(instrument);
    facts.today = QDate::currentDate();
    if (const auto known = known_.constFind(&instrument); known != known_.cend()) {
        facts.history = known->lastRead;
        facts.unwrittenEdits = known->unwrittenEdits;
    }
    return statusMarks(instrument, facts);
}

std::vector<ValueLimits> StatusBoard::limitsOf(const LiveInstrument& instrument) const
{
    const Outlets& watch = workspace_->monitor().outlets();
    std::vector<ValueLimits> all;
    for (const QString& id : instrument.polledIds()) {
        if (auto limits = watch.limitsOf(instrument.entry().id, id)) {
            limits->state = watch.alarmOf(instrument.entry().id, id);
            all.push_back(*limits);
        }
    }
    return all;
}

std::optional<ValueLimits> StatusBoard::limitsOn(const LiveInstrument& instrument,
                                                 const Parameter& parameter) const
{
    const Outlets& watch = workspace_->monitor().outlets();
    auto limits = watch.limitsOf(instrument.entry().id, parameter.id);
    if (!limits || areInOtherUnit(*limits, parameter, instrument.values()))
        return std::nullopt;
    limits->state = watch.alarmOf(instrument.entry().id, parameter.id);
    return limits;
}

std::optional<Result<UnitHistory>> StatusBoard::historyOf(const LiveInstrument& instrument) const
{
    const auto known = known_.constFind(&instrument);
    return known != known_.cend() ? known->history : std::nullopt;
}

void StatusBoard::setUnwrittenEdits(const LiveInstrument& instrument, int count)
{
    const auto known = known_.find(&instrument);
    if (known != known_.end() && std::exchange(known->unwrittenEdits, count) != count)
        emit changed(&instrument);
}

std::optional<ScanProgress> StatusBoard::scanOf(const LiveLine& line) const
{
    return scans_.contains(&line) ? std::optional(scans_[&line]) : std::nullopt;
}

void StatusBoard::setScan(const LiveLine& line, const std::optional<ScanProgress>& progress)
{
    if (progress)
        scans_.insert(&line, *progress);
    else if (!scans_.remove(&line))
        return;
    emit changed(&line);
}

void StatusBoard::followInstruments()
{
    for (const LiveInstrument* instrument : workspace_->instruments()) {
        if (known_.contains(instrument))
            continue;
        known_.insert(instrument, {});
        const auto tell = [this, instrument] { emit changed(instrument); };
        const auto follow = [this, instrument] {
            followUnit(*instrument);
            askForHistories();
            emit changed(instrument);
        };
        connect(instrument, &LiveInstrument::read, this, tell);
        connect(instrument, &LiveInstrument::leftoversChanged, this, tell);
        connect(instrument, &LiveInstrument::stateChanged, this, follow);
        connect(instrument, &LiveInstrument::entryChanged, this, follow);
        followUnit(*instrument);
    }
    askForHistories();
}

void StatusBoard::followUnit(const LiveInstrument& instrument)
{
    const auto known = known_.find(&instrument);
    const Subject unit = presentUnit(instrument);
    if (known == known_.end() || (known->unit == unit && known->isSimulated == instrument.isSimulated()))
        return;
    // Another unit has taken its place, and inherits nothing while its own history is being read.
    if (const QString& before = known->unit.serialNumber;
        !before.isEmpty() && !unit.serialNumber.isEmpty() && !isSameSerial(before, unit.serialNumber)) {
        known->history.reset();
        known->lastRead = {};
    }
    known->unit = unit;
    known->isSimulated = instrument.isSimulated();
    unread_ << instrument.entry().id;
}

void StatusBoard::readHistory(const LiveInstrument& instrument)
{
    unread_ << instrument.entry().id;
    askForHistories();
}

void StatusBoard::readHistories()
{
    for (const LiveInstrument* instrument : workspace_->instruments())
        unread_ << instrument->entry().id;
    askForHistories();
}

/// One instrument at a time, so that a trend never waits behind the histories of a whole plant.
void StatusBoard::askForHistories()
{
    while (!reading_ && !unread_.isEmpty()) {
        const QString id = *unread_.cbegin();
        unread_.remove(id);
        const auto known = known_.constFind(workspace_->instrument(id));
        if (known == known_.cend())
            continue;
        reading_ = true;
        const auto read = [id, unit = known->unit, simulated = known->isSimulated](const Project& project) {
            return readUnitHistory(project, id, unit, simulated);
        };
        workspace_->reader().run(read, this, [this, id, unit = known->unit](const Result<UnitHistory>& got) {
            reading_ = false;
            takeHistory(id, unit, got);
            askForHistories();
        });
    }
}

void StatusBoard::takeHistory(const QString& id, const Subject& unit, const Result<UnitHistory>& history)
{
    const LiveInstrument* instrument = workspace_->instrument(id);
    const auto known = known_.find(instrument);
    if (known == known_.end() || known->unit != unit)
        return;
    known->history = history;
    if (history)
        known->lastRead = *history;
    emit changed(instrument);
}

} // namespace etalon
