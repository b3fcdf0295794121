#include "instrument/leftovers.h"

#include "base/tr.h"
#include "instrument/recognition.h"
#include "instrument/snapshot.h"
#include "plugin/change_check.h"
#include "plugin/naming.h"

#include <QLocale>

namespace etalon {
namespace {

constexpr qsizetype mostValuesListed = 12;

Result<std::vector<JobState>> brokenOffJobs(const Channel& channel)
{
    Journal* journal = channel.journal();
    auto jobs = journal != nullptr ? journal->jobs() : std::vector<JobState>();
    if (jobs)
        std::erase_if(*jobs, Job::isRunning);
    return jobs;
}

/// Drops what the plugin no longer has, because it may have been edited since the job was stored.
JobState fittedTo(const Plugin& plugin, JobState job)
{
    const auto isGone = [&](const QString& id, const Value& value) {
        const Parameter* parameter = plugin.find(id);
        return parameter == nullptr || parameter->id != id || !parameter->isReadable() ||
               (parameter->encoding.type == Encoding::Type::Text) != std::holds_alternative<QString>(value);
    };
    for (Values* values : {&job.model, &job.before, &job.holds, &job.wanted})
        values->removeIf([&](const Values::iterator& each) { return isGone(each.key(), each.value()); });
    std::erase_if(job.putBack, [&](const Change& old) { return isGone(old.id, old.value); });
    job.openLocks.removeIf([&](const QString& id) { return plugin.findLock(id) == nullptr; });
    return job;
}

bool holdsValue(const Plugin& plugin, const Values& held, const QString& id, const Value& value)
{
    return held.contains(id) && isSameValue(plugin.at(id), held[id], value);
}

/// A temporary change may have been put back without the journal hearing of it, so either value will do.
QStringList valuesUnlike(const Plugin& plugin, const JobState& job, const Values& held)
{
    const SideEffects sideEffects(plugin);
    QStringList passedOver;
    for (const Change& old : job.putBack) {
        if (holdsValue(plugin, held, old.id, old.value))
            passedOver << sideEffects.of(old.id);
    }
    QStringList ids;
    for (const Parameter& parameter : plugin.parameters) {
        const QString& id = parameter.id;
        if (job.holds.contains(id) && held.contains(id) && !passedOver.contains(id) &&
            !holdsValue(plugin, held, id, job.holds[id]))
            ids << id;
    }
    return ids;
}

void judgeLikeness(const Instrument& instrument, Leftover& leftover)
{
    const Plugin& plugin = instrument.plugin();
    const JobState& job = leftover.job;
    const Journal* journal = instrument.channel().journal();
    const bool sameAddress = job.address == instrument.settings().address;
    leftover.samePlace = sameAddress && journal != nullptr && job.place == journal->place();

    const QString serialNumber = serialNumberIn(plugin, leftover.held);
    if (!job.serialNumber.isEmpty() || !serialNumber.isEmpty()) {
        const bool sameModel = std::ranges::all_of(job.model.keys(), [&](const QString& id) {
            return holdsValue(plugin, leftover.held, id, job.model[id]);
        });
        leftover.likeness = serialNumber == job.serialNumber && sameModel ? Likeness::Same : Likeness::Other;
        // A draft from before serial numbers were kept with it has none to compare.
        if (!job.serialNumber.isEmpty() || !job.family.isEmpty())
            return;
    }
    const bool mayHaveMoved = std::ranges::any_of(
        job.wanted.keys(), [&](const QString& id) { return plugin.at(id).binding.has_value(); });
    leftover.differing = mentioned(plugin, valuesUnlike(plugin, job, leftover.held));
    if (!sameAddress && !mayHaveMoved)
        leftover.likeness = Likeness::Other;
    else
        leftover.likeness = leftover.differing.isEmpty() ? Likeness::Alike : Likeness::Unlike;
}

/// What the instrument shows to be done already is not owed, whatever the journal heard last.
JobState stillOwed(const Plugin& plugin, JobState job, const Values& held)
{
    const std::vector<Change> temporary = job.putBack;
    Values after = held;
    after.insert(job.wanted);
    job.wanted.removeIf([&](const Values::iterator& each) {
        // A restore passes over a value that is left from another mode and has no meaning in this one.
        const Parameter& parameter = plugin.at(each.key());
        return holdsValue(plugin, held, each.key(), each.value()) ||
               (!parameter.isVisible(after) && !checkValue(parameter, each.value(), after));
    });
    std::erase_if(job.putBack,
                  [&](const Change& old) { return holdsValue(plugin, held, old.id, old.value); });
    job.openLocks.removeIf([&](const QString& id) { return !plugin.findLock(id)->open.holds(held); });
    // An adjustment at the instrument's panel shows only in its constants.
    const auto isReplaced = [&](const QString& id) {
        return plugin.at(id).role == Role::Calibration && held.contains(id) &&
               !holdsValue(plugin, held, id, job.before[id]) &&
               std::ranges::count(temporary, id, &Change::id) == 0;
    };
    if (job.adjusting && std::ranges::any_of(job.before.keys(), isReplaced))
        job.halfAdjusted = true;
    return job;
}

QString valueList(const Plugin* plugin, const std::vector<Change>& changes, const Values& others)
{
    QStringList texts;
    for (const auto& [id, value] : changes) {
        const Parameter* parameter = plugin != nullptr ? plugin->find(id) : nullptr;
        texts << (parameter != nullptr ? called(*parameter) + " = " + parameter->formatWithUnit(value, others)
                                       : id);
    }
    return texts.mid(0, mostValuesListed).join(", ") + (texts.size() > mostValuesListed ? ", …" : "");
}

QString labelOfJob(const Plugin* plugin, const JobState& job)
{
    if (plugin == nullptr)
        return job.name;
    const auto action = std::ranges::find(plugin->actions, job.name, &Action::id);
    if (job.kind == JobKind::Action && action != plugin->actions.end())
        return action->label.shown();
    const auto procedure = std::ranges::find(plugin->procedures, job.name, &Procedure::id);
    return procedure != plugin->procedures.end() ? procedure->label.shown() : job.name;
}

QString titleOfJob(const Plugin* plugin, const JobState& job)
{
    const QString time = QLocale().toString(job.began.toLocalTime(), QLocale::ShortFormat);
    switch (job.kind) {
    case JobKind::Write:
        return Tr::tr("A write of %1 was left unfinished.").arg(time);
    case JobKind::Restore:
        return Tr::tr("A restore of %1 was left unfinished.").arg(time);
    case JobKind::Action:
        return Tr::tr("The action \"%1\" of %2 was left unfinished.").arg(labelOfJob(plugin, job), time);
    case JobKind::Procedure:
        return Tr::tr("A verification of %1 was left unfinished.").arg(time);
    case JobKind::Command:
        return Tr::tr("A raw command of %1 was left unfinished.").arg(time);
    }
    return {};
}

QStringList itemsOwed(const Plugin* plugin, const JobState& job)
{
    QStringList items;
    if (job.currentFixed)
        items << Tr::tr("The loop current may still be fixed, and not follow the process.");
    else if (job.cleanUpDue)
        items << Tr::tr("Its clean-up steps were not run.");
    if (!job.source.isEmpty())
        items << Tr::tr("The source %1 may still be on.").arg(job.source);
    if (job.halfAdjusted)
        items << halfAdjustedText();
    if (!job.putBack.empty())
        items << Tr::tr("Still to be put back: %1.").arg(valueList(plugin, job.putBack, job.before));
    if (!job.wanted.isEmpty()) {
        QStringList ids = job.wanted.keys();
        ids.sort();
        std::vector<Change> wanted;
        for (const QString& id : std::as_const(ids))
            wanted.push_back({id, job.wanted[id]});
        Values after = job.before;
        after.insert(job.wanted);
        items << Tr::tr("Still to be written: %1.").arg(valueList(plugin, wanted, after));
    }
    if (job.unsaved)
        items << Tr::tr("Its changes may not be saved, and would be lost at power-off.");
    if (!job.openLocks.isEmpty())
        items << Tr::tr("The instrument was left unlocked.");
    return items;
}

Leftover setAgainst(const Instrument& instrument, const JobState& job, const Values& held)
{
    const Plugin& plugin = instrument.plugin();
    Leftover leftover{.job = fittedTo(plugin, job), .held = held, .title = titleOfJob(&plugin, job)};
    judgeLikeness(instrument, leftover);
    if (job.device != plugin.id) {
        leftover.job = leftover.owed = job;
        leftover.items = itemsOwed(nullptr, job);
        if (!leftover.items.isEmpty())
            leftover.items << Tr::tr("Only the plugin %1 can finish it.").arg(job.device);
        return leftover;
    }
    leftover.owed =
        leftover.likeness <= Likeness::Alike ? stillOwed(plugin, leftover.job, held) : leftover.job;
    leftover.items = itemsOwed(&plugin, leftover.owed);
    return leftover;
}

/// Whether the instrument shows any mark of the job. One fresh from the factory holds what every other such
/// unit does, so without a mark it is no evidence that the settings are alike.
bool bearsTraces(const Plugin& plugin, const Leftover& leftover)
{
    const JobState& job = leftover.job;
    if (!leftover.owed.openLocks.isEmpty() || job.kind == JobKind::Procedure)
        return true;
    return job.needsCleanUp() || std::ranges::any_of(job.before.keys(), [&](const QString& id) {
               return leftover.held.contains(id) && !holdsValue(plugin, leftover.held, id, job.before[id]);
           });
}

bool isWorthTelling(const Plugin& plugin, const Leftover& leftover)
{
    if (leftover.likeness == Likeness::Same || leftover.likeness == Likeness::Other)
        return leftover.likeness == Likeness::Same;
    if (leftover.samePlace)
        return true;
    if (leftover.likeness == Likeness::Unlike || leftover.job.device != plugin.id)
        return false;
    // Another unit has had the same job since, and so is alike too. Only an open lock tells them apart.
    if (leftover.job.place.isEmpty() && !leftover.job.openLocks.isEmpty())
        return !leftover.owed.openLocks.isEmpty();
    return bearsTraces(plugin, leftover);
}

} // namespace

QString halfAdjustedText()
{
    return Tr::tr("The adjustment broke off, so the calibration constants may be half replaced. They cannot "
                  "be put back: adjust the instrument again before it is used.");
}

QString Leftover::doubt() const
{
    switch (likeness) {
    case Likeness::Same:
        return {};
    case Likeness::Alike:
        return Tr::tr("This instrument gives no serial number, but it holds what that job left in its unit.");
    case Likeness::Unlike:
        return Tr::tr("This may be another unit: it gives no serial number, and holds other values of %1.")
            .arg(shortList(differing));
    case Likeness::Other:
        return job.serialNumber.isEmpty()
                   ? Tr::tr("This is another unit than the one that the job worked on.")
                   : Tr::tr("This is another unit: the job worked on No. %1.").arg(job.serialNumber);
    }
    return {};
}

QString Leftover::text() const
{
    return (QStringList{title} + items + QStringList{doubt()}).join(' ').trimmed();
}

Result<> Leftover::checkUnit(Likeness accepted) const
{
    if (likeness == Likeness::Other)
        return fail(Fault::Refused, doubt());
    if (likeness > accepted)
        return fail(Fault::NeedsConsent, doubt());
    return {};
}

Result<std::vector<Leftover>> findLeftovers(Instrument& instrument)
{
    const Plugin& plugin = instrument.plugin();
    auto jobs = brokenOffJobs(instrument.channel());
    if (!jobs)
        return fail(jobs.error());
    std::erase_if(*jobs, [&](const JobState& job) { return job.family != plugin.family(); });
    std::vector<Leftover> found;
    if (jobs->empty() || instrument.settings().isBroadcast())
        return found;

    if (const auto recognised = requireModel(instrument); !recognised)
        return fail(recognised.error());
    const auto held = readSettings(instrument);
    if (!held)
        return fail(held.error());
    for (const JobState& job : *jobs) {
        Leftover leftover = setAgainst(instrument, job, *held);
        if (isWorthTelling(plugin, leftover))
            found.push_back(std::move(leftover));
    }
    return found;
}

Result<Leftover> compareWithUnit(Instrument& instrument, const JobState& job)
{
    const auto held = readSettings(instrument);
    if (!held)
        return fail(held.error());
    return setAgainst(instrument, job, *held);
}

Leftover describeJob(const Plugin* plugin, const JobState& job)
{
    const JobState fitted = plugin != nullptr ? fittedTo(*plugin, job) : job;
    return {.job = job, .owed = job, .title = titleOfJob(plugin, job), .items = itemsOwed(plugin, fitted)};
}

std::vector<JobState> jobsLeftAt(const Channel& channel, const LineSettings& at)
{
    auto jobs = brokenOffJobs(channel).value_or(std::vector<JobState>());
    std::erase_if(jobs, [&](const JobState& job) {
        return job.place != channel.journal()->place() || job.address != at.address || !job.owesAnything();
    });
    return jobs;
}

} // namespace etalon
