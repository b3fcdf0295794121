#include "configuration/restore.h"

#include "base/tr.h"
#include "configuration/configuration_file.h"
#include "instrument/job_course.h"
#include "instrument/snapshot.h"
#include "plugin/naming.h"

#include <QSet>

namespace etalon {
namespace {

/// A longer list, such as a whole calibration table, is cut short.
constexpr qsizetype mostNamedInRemark = 16;

constexpr int mostPasses = 6;

/// What is still to be written.
struct Remainder {
    std::vector<Change> ready;
    std::vector<Change> later; ///< They depend on a value that the instrument has yet to set by itself.
    std::vector<Change> last;  ///< The plugin wants them written once all the other settings are right.
    std::vector<Change> line;
    Values automatic; ///< Such values.

    [[nodiscard]] std::vector<Change> all() const
    {
        std::vector<Change> changes = ready;
        changes.insert(changes.end(), later.begin(), later.end());
        changes.insert(changes.end(), last.begin(), last.end());
        changes.insert(changes.end(), line.begin(), line.end());
        return changes;
    }

    /// Those whose turn it is.
    [[nodiscard]] const std::vector<Change>& next() const
    {
        if (!ready.empty() || !automatic.isEmpty())
            return ready;
        return last.empty() ? line : last;
    }
};

/// Whether its bytes, left as they are, would have the wanted value once the others have theirs.
bool isAlreadyRight(const Parameter& parameter, const Values& held, const Values& after)
{
    if (!held.contains(parameter.id) || held.value(parameter.hartUnit) != after.value(parameter.hartUnit))
        return false;
    const auto meaning = reinterpreted(parameter, held, after);
    return isSameValue(parameter, meaning ? Value(*meaning) : held[parameter.id], after[parameter.id]);
}

Remainder remainderOf(const Plugin& plugin, const Values& wanted, const Values& held)
{
    Values after = held;
    after.insert(wanted);
    std::vector<const Parameter*> parameters;
    for (const Parameter& parameter : plugin.parameters) {
        if (wanted.contains(parameter.id) && !isAlreadyRight(parameter, held, after))
            parameters.push_back(&parameter);
    }
    std::ranges::stable_sort(parameters, {}, &Parameter::rank);

    Remainder remainder;
    QSet<QString> awaited;
    for (const Parameter* parameter : parameters) {
        const Change change{parameter->id, wanted[parameter->id]};
        if (!parameter->isVisible(after) && !checkValue(*parameter, change.value, after))
            continue; // Left over from another mode, and of no use in this one.
        if (isSetByInstrument(*parameter, after)) {
            remainder.automatic.insert(change.id, change.value);
            awaited.insert(change.id);
        } else if (std::ranges::any_of(parameter->dependencies(),
                                       [&](const QString& id) { return awaited.contains(id); })) {
            remainder.later.push_back(change);
            awaited.insert(change.id);
        } else if (parameter->role == Role::Line) {
            remainder.line.push_back(change);
        } else {
            (parameter->last.holds(after) ? remainder.last : remainder.ready).push_back(change);
        }
    }
    return remainder;
}

void addPart(WriteReport& report, const WriteReport& part)
{
    for (const WriteResult& result : part.results) {
        std::erase_if(report.results, [&](const WriteResult& earlier) { return earlier.id == result.id; });
        report.results.push_back(result);
    }
    report.warnings << part.warnings;
    report.warnings.removeDuplicates();
    report.problems << part.problems;
    report.values.insert(part.values);
    report.saveUnconfirmed = report.saveUnconfirmed || part.saveUnconfirmed;
    report.leftOpen = part.leftOpen;
}

/// One pass. True if nothing differed.
Result<bool> writeRemainder(Instrument& instrument, Values& wanted, bool mayWrite, WriteReport& report)
{
    const auto held = readPresent(instrument, wanted.keys());
    if (!held)
        return fail(held.error());
    report.values.insert(*held);
    Values known = report.before;
    known.insert(*held);
    const Remainder remainder = remainderOf(instrument.plugin(), wanted, known);

    QStringList differing = remainder.automatic.keys();
    for (const Change& change : remainder.all())
        differing << change.id;
    if (differing.isEmpty())
        return true;
    const std::vector<Change>& changes = remainder.next();
    if (changes.empty() || !mayWrite)
        return fail(Fault::Refused, Tr::tr("The instrument does not keep the wanted values of: %1.")
                                        .arg(mentioned(instrument.plugin(), differing).join(", ")));
    return writeWithinJob(instrument, changes, [](const QString& /*toldInThePlan*/) {})
        .map([&](const WriteReport& part) {
            addPart(report, part);
            for (const WriteResult& result : part.results)
                wanted[result.id] = result.value; // As the instrument has rounded it.
            return false;
        });
}

Result<> checkSameUnit(const QString& source, const QString& target)
{
    if (!source.isEmpty() && source == target)
        return {};
    return badInput(
        Tr::tr("A calibration goes only to the unit that it came from."),
        source.isEmpty() || target.isEmpty()
            ? Tr::tr("Both the configuration and the instrument need a serial number to show that.")
            : Tr::tr("It came from No. %1, and this is No. %2.").arg(source, target));
}

/// Empty if the parameter is to be restored.
QString whyLeftOut(const Parameter& parameter, const Backup& held, const RestoreChoice& choice)
{
    if (parameter.role == Role::Line && !choice.line)
        return Tr::tr("Line settings are left as they are: %1.");
    if (parameter.role == Role::Calibration && !choice.calibration)
        return Tr::tr("The unit's own calibration and numbers are left as they are: %1.");
    if (parameter.unique && choice.toMany)
        return Tr::tr("What names one instrument is left as it is: %1.");
    if (!parameter.isWritable())
        return Tr::tr("These cannot be set over the line: %1.");
    if (!held.values.contains(parameter.id) && !held.unreadable.contains(parameter.id))
        return Tr::tr("This instrument does not have: %1.");
    return {};
}

/// What the instrument will go on doing in its own way, because no configuration, or not this one, says
/// otherwise. A backup made before a plugin learnt of a setting lacks it.
QStringList remarksOnGaps(const Plugin& plugin, const Values& given, const Values& held)
{
    if (plugin.notBackedUp.isEmpty())
        return {};
    QStringList ids;
    for (const Parameter& parameter : plugin.parameters) {
        if (parameter.role == Role::Setting && parameter.isWritable() && held.contains(parameter.id) &&
            !given.contains(parameter.id) && parameter.isVisible(held))
            ids << parameter.id;
    }
    QStringList remarks{plugin.notBackedUp.shown()};
    if (!ids.isEmpty())
        remarks << Tr::tr("The configuration has no value for these, which stay as they are: %1.")
                       .arg(mentioned(plugin, ids).join(", "));
    return remarks;
}

Result<RestorePlan> planFrom(const Plugin& plugin, const Values& given, const Backup& held,
                             const RestoreChoice& choice)
{
    Values wanted;
    QMap<QString, QStringList> idsByRemark;
    const Parameter* address = choice.address ? addressParameter(plugin) : nullptr;
    for (const Parameter& parameter : plugin.parameters) {
        if (!given.contains(parameter.id) || &parameter == address)
            continue;
        if (const QString why = whyLeftOut(parameter, held, choice); why.isEmpty())
            wanted.insert(parameter.id, given[parameter.id]);
        else if (held.values.value(parameter.id) != given[parameter.id])
            idsByRemark[why] << parameter.id;
    }
    if (address != nullptr)
        wanted.insert(address->id, static_cast<double>(choice.address.value_or(0)));
    QStringList remarks;
    for (const auto& [remark, ids] : idsByRemark.asKeyValueRange()) {
        const QStringList names = mentioned(plugin, ids);
        remarks << remark.arg(ids.size() <= mostNamedInRemark ? names.join(", ") : shortList(names));
    }
    remarks << remarksOnGaps(plugin, given, held.values);
    return planValues(plugin, wanted, held).map([&](RestorePlan plan) {
        plan.remarks = remarks + plan.remarks;
        return plan;
    });
}

Result<WriteReport> writePlan(Instrument& instrument, const RestorePlan& plan)
{
    // With nothing to write, what an earlier job wanted of these settings is still overruled.
    for (const auto& [id, value] : plan.wanted.asKeyValueRange())
        instrument.job()->want(instrument.plugin().at(id), value);
    if (plan.changes.empty())
        return WriteReport{.values = plan.held};
    if (const auto permitted = checkPermission(instrument, plan.changes, plan.held, Consent::Given);
        !permitted)
        return fail(permitted.error());
    const auto before = takeSnapshot(instrument, plan.held);
    if (!before)
        return fail(before.error());
    auto report = writeUntilHeld(instrument, plan.wanted, *before);
    if (!report || report->succeeded())
        return report;
    for (const CheckedChange& change : plan.changes) {
        if (std::ranges::count(report->results, change.parameter->id, &WriteResult::id) == 0)
            report->results.push_back({change.parameter->id, change.value});
    }
    return report;
}

} // namespace

const Parameter* addressParameter(const Plugin& plugin)
{
    const auto found = std::ranges::find_if(plugin.parameters, [](const Parameter& each) {
        return each.binding && each.binding->option == "address" && each.isWritable() && each.isReadable();
    });
    return found == plugin.parameters.end() ? nullptr : &*found;
}

Result<RestorePlan> planValues(const Plugin& plugin, const Values& wanted, const Backup& held)
{
    const Remainder remainder = remainderOf(plugin, wanted, held.values);
    Values state = held.values;
    state.insert(remainder.automatic);
    return checkChanges(plugin, remainder.all(), state).map([&](const std::vector<CheckedChange>& changes) {
        RestorePlan plan{held.values,
                         wanted,
                         changes,
                         remarksOn(changes, &CheckedChange::warnings),
                         remarksOn(changes, &CheckedChange::confirmations),
                         !held.mismatch.isEmpty()};
        if (plan.otherModel)
            plan.confirmations.prepend(held.mismatch);
        return plan;
    });
}

Result<RestorePlan> planRestore(Instrument& instrument, const Configuration& configuration,
                                const RestoreChoice& choice)
{
    const auto given = fitted(instrument.plugin(), configuration);
    if (!given)
        return fail(given.error());
    return backUp(instrument, choice.serialNumber).and_then([&](Backup held) {
        if (instrument.acceptsAnyModel())
            held.mismatch.clear();
        return (choice.calibration ? checkSameUnit(given->serialNumber, held.configuration.serialNumber)
                                   : Result<>())
            .and_then([&] { return planFrom(instrument.plugin(), given->values, held, choice); });
    });
}

Result<WriteReport> writeUntilHeld(Instrument& instrument, Values wanted, const Values& before)
{
    Job& job = *instrument.job();
    for (const auto& [id, value] : wanted.asKeyValueRange())
        job.want(instrument.plugin().at(id), value);
    WriteReport report{.before = before};
    for (int pass = 0; report.succeeded(); ++pass) {
        const auto done = writeRemainder(instrument, wanted, pass < mostPasses, report);
        if (done && *done)
            break;
        if (done)
            continue;
        const Fault fault = done.error().fault;
        if (isSilence(done.error()) || fault == Fault::Storage || fault == Fault::ReadOnly)
            job.markInterrupted();
        if (report.results.empty())
            return fail(done.error());
        report.problems << done.error().text();
    }
    return report;
}

Result<WriteReport> restore(Instrument& instrument, const RestorePlan& plan, Consent consent)
{
    if (plan.changes.empty() && (plan.otherModel || !instrument.channel().mayWrite()))
        return WriteReport{.values = plan.held};
    if (consent == Consent::NotGiven && !plan.changes.empty() && !plan.confirmations.isEmpty())
        return fail(Fault::NeedsConsent, plan.confirmations.join(' '));

    // The consent covers the model only if the plan has asked about it.
    const bool anyModel = instrument.acceptsAnyModel();
    instrument.setAnyModel(anyModel || plan.otherModel);
    const auto job = openJob(instrument, JobKind::Restore);
    instrument.setAnyModel(anyModel);
    if (!job)
        return fail(job.error());
    const Job::Scope scope(instrument, **job);
    return endWriting(instrument, **job, writePlan(instrument, plan));
}

Consent consentTo(const RestorePlan& plan, const QStringList& agreed)
{
    const auto isAgreed = [&](const QString& confirmation) { return agreed.contains(confirmation); };
    return std::ranges::all_of(plan.confirmations, isAgreed) ? Consent::Given : Consent::NotGiven;
}

bool canRollBack(const WriteReport& report)
{
    return !report.succeeded() && std::ranges::any_of(report.results, [&](const WriteResult& result) {
        return result.outcome != Outcome::Failed && result.outcome != Outcome::Skipped &&
               report.before.contains(result.id);
    });
}

Result<WriteReport> rollBack(Instrument& instrument, const WriteReport& report)
{
    // A write can change other settings than its own, but no line setting or calibration.
    Values old = storedAmong(instrument.plugin(), report.before);
    old.removeIf([&](const Values::iterator& each) {
        const Parameter& parameter = instrument.plugin().at(each.key());
        return !parameter.isWritable() ||
               (parameter.role != Role::Setting &&
                std::ranges::count(report.results, parameter.id, &WriteResult::id) == 0);
    });
    const auto job = openJob(instrument, JobKind::Restore);
    if (!job)
        return fail(job.error());
    const Job::Scope scope(instrument, **job);
    for (const Lock& lock : instrument.plugin().locks) {
        QStringList& open = (*job)->state().openLocks;
        if (lock.relock && std::ranges::count(report.leftOpen, lock.relock->id, &Change::id) > 0 &&
            !open.contains(lock.id))
            open << lock.id;
    }
    const auto held = takeSnapshot(instrument);
    return endWriting(instrument, **job,
                      held ? writeUntilHeld(instrument, old, report.before) : fail(held.error()));
}

} // namespace etalon
