#include "instrument/safe_write.h"

#include "base/tr.h"
#include "instrument/job_course.h"
#include "instrument/parameter_writer.h"
#include "instrument/snapshot.h"
#include "instrument/write_requests.h"
#include "plugin/naming.h"

namespace etalon {
namespace {

constexpr std::size_t mostStoresOfOneWrite = 50;

/// A Modbus TCP device that is no gateway may answer to any address. Then the one that answers at the new
/// address still says that it has the old one.
bool answersToAnyAddress(const Instrument& instrument, const Parameter& address, const LineSettings& there,
                         const Values& current)
{
    if (!there.protocol.numbered || !current.contains(address.id))
        return false;
    Instrument other = instrument;
    other.setSettings(there);
    const auto found = other.readValues({address.id});
    return found && found->value(address.id) == current[address.id];
}

/// Two instruments at one address can be neither read nor parted over the line.
Result<> checkAddressIsFree(const Instrument& instrument, const CheckedChange& change, const Values& current)
{
    const LineSettings& now = instrument.settings();
    LineSettings there = settingsAfter(now, *change.parameter, change.value);
    const std::optional<Request> probe = protocolOf(there.protocol).presenceProbe();
    if (there.address == now.address || !probe || there.isBroadcast())
        return {};
    there.retries = 0;
    there.longAddress.clear();
    const auto reply = instrument.channel().exchange(there, *probe, Intent::Read);
    if ((!reply && isSilence(reply.error())) ||
        answersToAnyAddress(instrument, *change.parameter, there, current))
        return {};
    return fail(Fault::Refused,
                Tr::tr("Another instrument already answers at address %1.").arg(there.address));
}

/// The changes of one write, between the unlocking before them and the saving and locking after.
class GuardedWrite {
public:
    GuardedWrite(Instrument& instrument, Job& job, const Values& current)
        : instrument_(&instrument), plugin_(&instrument.plugin()), job_(&job),
          writer_(instrument, job, current)
    {
    }

    [[nodiscard]] WriteReport report() const
    {
        WriteReport whole = report_;
        whole.values = writer_.known();
        return whole;
    }

    Result<> unlock(const Lock& lock)
    {
        if (!lock.unlock)
            return {};
        QStringList& open = job_->state().openLocks;
        if (!open.contains(lock.id))
            open << lock.id;
        if (auto stored = job_->store(*instrument_); !stored) {
            open.removeAll(lock.id);
            return stored;
        }
        const WriteResult unlocked = writer_.writeAround(*lock.unlock);
        if (unlocked.outcome == Outcome::Failed)
            open.removeAll(lock.id);
        if (unlocked.succeeded())
            return {};
        return fail(Fault::Locked, Tr::tr("The instrument could not be unlocked.") + ' ' + unlocked.problem,
                    lock.advice.shown());
    }

    /// Stops at the first change that goes wrong.
    void writeAll(const std::vector<CheckedChange>& changes)
    {
        Values wanted;
        std::vector<const Parameter*> remaining;
        for (const CheckedChange& change : changes) {
            wanted.insert(change.parameter->id, change.value);
            remaining.push_back(change.parameter);
            for (const QString& warning : change.warnings)
                report_.warnings << called(*change.parameter) + ": " + warning;
        }
        // The job's state grows with the number of changes, so a long list is stored a part at a time.
        const std::size_t part = changes.size() / mostStoresOfOneWrite;
        bool going = true;
        for (std::size_t step = 0; going && !remaining.empty(); ++step) {
            if (part > 1 && step % part == 0)
                storeAhead(std::span(remaining).first(std::min(part, remaining.size())));
            going = writeTogether(takeNextRequest(remaining, instrument_->settings().isBroadcast()), wanted);
        }
        for (const Parameter* parameter : remaining)
            report_.results.push_back({parameter->id, wanted[parameter->id]});
    }

    /// With `audit` they go into the audit trail, because they are all that the job does.
    void saveAndLock(bool audit)
    {
        const Channel::CleanUp cleaning(instrument_->channel());
        audit_ = audit;
        // A temporary set-up is never saved, so that a loss of power undoes it.
        if (job_->state().unsaved && job_->state().putBack.empty())
            save();
        QStringList locks = job_->state().openLocks;
        std::ranges::reverse(locks);
        for (const QString& id : std::as_const(locks))
            relock(*plugin_->findLock(id));
    }

private:
    [[nodiscard]] bool needsSaving(const Parameter& parameter) const
    {
        // Putting a temporary change back is saved, because someone at the panel may have saved it meanwhile.
        const bool temporary = job_->isTemporary(parameter.id) && !instrument_->channel().isCleaningUp();
        return plugin_->save && parameter.role != Role::Live && parameter.role != Role::Command && !temporary;
    }

    void storeAhead(std::span<const Parameter* const> parameters)
    {
        for (const Parameter* parameter : parameters)
            job_->state().unsaved = job_->state().unsaved || needsSaving(*parameter);
        std::ignore = writer_.storeAhead(parameters); // If it fails, so does the first of their writes.
    }

    bool writeTogether(const std::vector<const Parameter*>& together, const Values& wanted)
    {
        JobState& state = job_->state();
        const bool wasUnsaved = state.unsaved;
        for (const Parameter* parameter : together)
            state.unsaved = state.unsaved || needsSaving(*parameter);
        const std::vector<WriteResult> results = writer_.write(together, wanted);
        if (std::ranges::count(results, Outcome::Failed, &WriteResult::outcome) == std::ssize(results))
            state.unsaved = wasUnsaved;
        for (const WriteResult& result : results) {
            report_.results.push_back(result);
            // Someone who sets the key of a lock means it to stay so.
            state.openLocks.removeIf([&](const QString& id) {
                const std::optional<Change>& key = plugin_->findLock(id)->unlock;
                return result.succeeded() && key && key->id == result.id;
            });
        }
        return std::ranges::all_of(results, &WriteResult::succeeded);
    }

    /// Saving or locking twice does no harm, and either is worth a second try.
    WriteResult insist(const Change& change, bool afterRefusal)
    {
        const auto once = [&] {
            if (audit_)
                return writer_.write({&plugin_->at(change.id)}, {{change.id, change.value}}).front();
            return writer_.writeAround(change);
        };
        const WriteResult first = once();
        return first.succeeded() || (first.outcome == Outcome::Failed && !afterRefusal) ? first : once();
    }

    void save()
    {
        JobState& state = job_->state();
        if (!plugin_->save) {
            state.unsaved = false;
            return;
        }
        const SaveStep& step = *plugin_->save;
        const Lock* lock = plugin_->findLock(plugin_->at(step.write.id).lock);
        const bool closed = lock != nullptr && lock->open.evaluate(writer_.known()) == 0.0 &&
                            !state.openLocks.contains(lock->id);
        const bool open = !closed || unlock(*lock).has_value();
        const Outcome outcome = open ? insist(step.write, false).outcome : Outcome::Unconfirmed;
        report_.saveUnconfirmed = outcome == Outcome::Failed || outcome == Outcome::Unconfirmed;
        if (outcome == Outcome::Failed) {
            report_.warnings << Tr::tr("The settings are in RAM only and will be lost at power-off.") + ' ' +
                                    step.ifRefused.shown();
        } else if (outcome == Outcome::Unconfirmed) {
            // An instrument that answers all but the save will never confirm it, and that is no failure.
            const bool answers =
                open && !instrument_->read({plugin_->mainValue})[plugin_->mainValue].isSilent();
            (answers ? report_.warnings : report_.problems)
                << Tr::tr("Saving is not confirmed: the settings may be lost at power-off.") + ' ' +
                       step.ifRefused.shown();
            if (!answers) {
                job_->markInterrupted();
                return;
            }
        }
        state.unsaved = false;
    }

    void relock(const Lock& lock)
    {
        if (!lock.relock || insist(*lock.relock, true).succeeded()) {
            job_->state().openLocks.removeAll(lock.id);
            return;
        }
        const Change& key = *lock.relock;
        job_->markInterrupted();
        report_.leftOpen.push_back(key);
        report_.problems << Tr::tr("The instrument may be left unlocked: set %1 to %2.")
                                .arg(mentioned(*plugin_, key.id), plugin_->at(key.id).format(key.value, {}));
    }

    Instrument* instrument_;
    const Plugin* plugin_;
    Job* job_;
    ParameterWriter writer_;
    WriteReport report_;
    bool audit_ = false;
};

Result<WriteReport> writeChecked(Instrument& instrument, Job& job, const std::vector<CheckedChange>& changes,
                                 const Values& current)
{
    for (const CheckedChange& change : changes)
        job.want(*change.parameter, change.value);
    if (const auto stored = job.store(instrument); !stored)
        return fail(stored.error());

    GuardedWrite write(instrument, job, current);
    const Result<> unlocked = tryEach(closedLocks(instrument.plugin(), changes, current),
                                      [&](const Lock* lock) { return write.unlock(*lock); });
    if (unlocked)
        write.writeAll(changes);
    write.saveAndLock(false);
    if (!unlocked)
        return fail(unlocked.error().fault, unlocked.error().text(), write.report().problems.join(' '));
    return write.report();
}

Result<WriteReport> checkAndWrite(Instrument& instrument, Job& job, const std::vector<Change>& changes,
                                  Consent consent, const Warner& warn, bool withSnapshot)
{
    const Plugin& plugin = instrument.plugin();
    auto checked = checkChanges(plugin, changes, {});
    if (!checked)
        return fail(checked.error());
    const auto current = readPresent(instrument, neededToCheck(plugin, *checked));
    if (!current)
        return fail(current.error());
    checked = checkChanges(plugin, changes, *current);
    if (!checked)
        return fail(checked.error());
    if (const auto permitted = checkPermission(instrument, *checked, *current, consent); !permitted)
        return fail(permitted.error());
    const auto before = withSnapshot ? takeSnapshot(instrument, *current) : current;
    if (!before)
        return fail(before.error());

    for (CheckedChange& change : *checked) {
        while (warn && !change.warnings.isEmpty())
            warn(called(*change.parameter) + ": " + change.warnings.takeFirst());
    }
    auto report = writeChecked(instrument, job, *checked, *current);
    if (report)
        report->before = *before;
    return report;
}

} // namespace

QString WriteResult::text() const
{
    switch (outcome) {
    case Outcome::Written:
        return Tr::tr("Written and read back") + (problem.isEmpty() ? QString() : ". " + problem);
    case Outcome::Sent:
        return Tr::tr("Sent, not read back");
    case Outcome::Unconfirmed:
        return Tr::tr("Not confirmed.") + ' ' + problem;
    case Outcome::Failed:
        return Tr::tr("Not written.") + ' ' + problem;
    case Outcome::Skipped:
        return Tr::tr("Not tried, because an earlier change went wrong");
    }
    return {};
}

QStringList WriteReport::troubles() const
{
    QStringList texts;
    for (const WriteResult& result : results) {
        if (!result.succeeded() && result.outcome != Outcome::Skipped)
            texts << result.name + ": " + result.text();
    }
    return texts + problems;
}

bool WriteReport::succeeded() const
{
    return problems.isEmpty() && std::ranges::all_of(results, &WriteResult::succeeded);
}

Result<WriteReport> writeChanges(Instrument& instrument, const std::vector<Change>& changes, Consent consent,
                                 const Warner& warn)
{
    // What is wrong whatever the instrument holds is refused before the line is touched.
    if (const auto checked = checkChanges(instrument.plugin(), changes, {}); !checked)
        return fail(checked.error());
    const auto job = openJob(instrument, JobKind::Write);
    if (!job)
        return fail(job.error());
    if (instrument.settings().isBroadcast() && !instrument.plugin().id.isEmpty()) {
        (*job)->remark(Tr::tr("A broadcast reaches every instrument on the line, and their models cannot be "
                              "checked."));
    }
    const Job::Scope scope(instrument, **job);
    return endWriting(instrument, **job, checkAndWrite(instrument, **job, changes, consent, warn, true));
}

Result<WriteReport> writeWithinJob(Instrument& instrument, const std::vector<Change>& changes,
                                   const Warner& warn)
{
    if (instrument.job() == nullptr)
        return writeChanges(instrument, changes, Consent::Given, warn);
    return checkAndWrite(instrument, *instrument.job(), changes, Consent::Given, warn, false);
}

Result<WriteReport> endWriting(Instrument& instrument, Job& job, Result<WriteReport> written)
{
    if (!written) {
        job.release(instrument);
        written.error().advice =
            (QStringList{written.error().advice} + job.takeRemarks()).join(' ').trimmed();
        return written;
    }
    const WriteReport closed = closeJob(instrument, job);
    written->problems << closed.problems;
    written->saveUnconfirmed = written->saveUnconfirmed || closed.saveUnconfirmed;
    written->warnings = job.takeRemarks() + written->warnings;
    return written;
}

WriteReport saveAndLock(Instrument& instrument, Job& job)
{
    if (!job.state().unsaved && job.state().openLocks.isEmpty())
        return {};
    QStringList ids;
    for (const Lock& lock : instrument.plugin().locks)
        ids << lock.open.names();
    const Values current = goodValues(instrument.read(ids));
    job.state().openLocks.removeIf(
        [&](const QString& id) { return instrument.plugin().findLock(id)->open.evaluate(current) == 0.0; });
    const bool unsaved = job.state().unsaved;
    const bool unlocked = !job.state().openLocks.isEmpty();

    GuardedWrite write(instrument, job, current);
    write.saveAndLock(true);
    WriteReport report = write.report();
    if (unsaved && !job.state().unsaved && report.warnings.isEmpty())
        report.warnings << Tr::tr("The instrument has been told to save its settings.");
    if (unlocked && job.state().openLocks.isEmpty())
        report.warnings << Tr::tr("The instrument is locked again.");
    return report;
}

Result<> checkPermission(const Instrument& instrument, const std::vector<CheckedChange>& changes,
                         const Values& current, Consent consent)
{
    if (auto allowed = instrument.channel().mayWrite(); !allowed)
        return allowed;
    for (const Lock* lock : closedLocks(instrument.plugin(), changes, current)) {
        if (!lock->unlock && !instrument.settings().isBroadcast())
            return fail(Fault::Locked, Tr::tr("The instrument is locked."), lock->advice.shown());
    }
    return tryEach(changes, [&](const CheckedChange& change) -> Result<> {
        if (consent == Consent::NotGiven && !change.confirmations.isEmpty())
            return fail(Fault::NeedsConsent,
                        called(*change.parameter) + ": " + change.confirmations.join(' '));
        return checkAddressIsFree(instrument, change, current);
    });
}

Result<Values> readPresent(Instrument& instrument, const QStringList& ids)
{
    const Readings readings = instrument.settings().isBroadcast() ? Readings() : instrument.read(ids);
    for (const Reading& reading : readings) {
        if (reading.quality() == Quality::Failed || reading.quality() == Quality::Paused)
            return fail(reading.value.error());
    }
    return goodValues(readings);
}

} // namespace etalon
