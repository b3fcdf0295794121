#include "configuration/put_back.h"

#include "base/tr.h"
#include "configuration/configuration_file.h"
#include "instrument/snapshot.h"
#include "plugin/naming.h"
#include "plugin/side_effects.h"

#include <QSet>

namespace etalon {
namespace {

/// Compares a past write with the instrument as it is now.
class PutBackPlanner {
public:
    PutBackPlanner(const Plugin& plugin, const PastWrite& write, const Values& old, const Backup& held)
        : plugin_(&plugin), write_(&write), held_(&held), then_(held.values)
    {
        then_.insert(old);
        const SideEffects sideEffects(plugin);
        for (const QString& id : write.otherChanges) {
            for (const QString& affected : sideEffects.of(id))
                explained_.insert(affected);
        }
        QStringList followers;
        for (const AuditedChange& change : write.changes) {
            if (!canPutBack(plugin, change) || !old.contains(change.what))
                continue;
            written_.insert(change.what, change.after);
            wanted_.insert(change.what, old[change.what]);
            followers << sideEffects.of(change.what);
        }
        // What the write has changed by the way goes back with it, unless someone has set it on purpose.
        for (const QString& id : std::as_const(followers)) {
            const Parameter& follower = plugin.at(id);
            if (!explained_.contains(id) && old.contains(id) && held.values.contains(id) &&
                follower.role == Role::Setting && follower.isWritable())
                wanted_.insert(id, old[id]);
            explained_.insert(id);
        }
    }

    [[nodiscard]] Result<RestorePlan> plan() const
    {
        if (const auto known = checkOldValuesAreKnown(); !known)
            return fail(known.error());
        if (const auto same = checkSerialNumber(); !same)
            return fail(same.error());
        if (const auto same = checkMeanings(); !same)
            return fail(same.error());
        const QStringList doubts = doubtsAboutUnit() + doubtsAboutOldValues() + changesSince();
        if (!doubts.isEmpty() && !isProvedSameUnit() && touchesCalibration())
            return fail(Fault::Refused, Tr::tr("A calibration goes only to the unit that it came from."),
                        doubts.join(' '));
        return planValues(*plugin_, wanted_, *held_).map([&](RestorePlan planned) {
            if (!planned.changes.empty())
                planned.confirmations = doubts + planned.confirmations;
            return planned;
        });
    }

private:
    /// The audit trail has the old value only as a text, and the snapshot has it exactly. They disagree if
    /// something was written between the two.
    [[nodiscard]] Result<> checkOldValuesAreKnown() const
    {
        const auto first = std::ranges::find_if(
            write_->changes, [this](const AuditedChange& change) { return written_.contains(change.what); });
        if (first == write_->changes.end())
            return badInput(Tr::tr("This write changed no setting whose old value is known."));
        if (first->before.isEmpty() || first->before.en == textOf(first->what, then_).en)
            return {};
        return badInput(Tr::tr("The project has no snapshot with this old value of %1.")
                            .arg(mentioned(*plugin_, first->what)),
                        Tr::tr("Put back the whole write, or type the value in."));
    }

    /// The same for the rest of the write. The audit trail may have a later value as the earlier ones had
    /// left it, so a difference is shown and is no reason to refuse.
    [[nodiscard]] QStringList doubtsAboutOldValues() const
    {
        const SideEffects sideEffects(*plugin_);
        QStringList texts;
        QStringList touched;
        for (const AuditedChange& change : write_->changes) {
            const QString& id = change.what;
            if (!written_.contains(id))
                continue;
            const LocalText kept = textOf(id, then_);
            const LocalText keptAsShownNow = plugin_->at(id).inBothLanguages(then_[id], held_->values);
            const bool agrees = change.before.en == kept.en || change.before.en == keptAsShownNow.en;
            if (!agrees && !change.before.isEmpty() && !touched.contains(id))
                texts << Tr::tr("By the audit trail %1 was %2, but the snapshot has %3, and that goes back.")
                             .arg(mentioned(*plugin_, id), change.before.shown(), kept.shown());
            touched << id << sideEffects.of(id);
        }
        return texts;
    }

    [[nodiscard]] bool isProvedSameUnit() const
    {
        const QString own = serialNumberIn(*plugin_, held_->values);
        return !own.isEmpty() && own == write_->before.serialNumber;
    }

    [[nodiscard]] Result<> checkSerialNumber() const
    {
        const QString& then = write_->before.serialNumber;
        const QString& now = held_->configuration.serialNumber;
        if (then.isEmpty() || now.isEmpty() || then == now || written_.contains(plugin_->serialId))
            return {};
        return fail(
            Fault::Refused,
            Tr::tr("This is another unit: the write went to No. %1, and this is No. %2.").arg(then, now));
    }

    [[nodiscard]] Result<> checkMeanings() const
    {
        Values after = held_->values;
        after.insert(wanted_);
        return tryEach(written_.keys(), [&](const QString& id) -> Result<> {
            const Parameter& parameter = plugin_->at(id);
            const bool isCode = !parameter.traits(then_).value_or(Traits()).options.isEmpty();
            if (isCode ? textOf(id, then_) == textOf(id, after)
                       : parameter.unit(then_) == parameter.unit(after))
                return {};
            return fail(
                Fault::Refused,
                Tr::tr("The old value of %1 meant %2, but with the present settings it would mean %3.")
                    .arg(mentioned(*plugin_, id), textOf(id, then_).shown(), textOf(id, after).shown()),
                Tr::tr("Put back the later change first, or restore a snapshot."));
        });
    }

    [[nodiscard]] QStringList doubtsAboutUnit() const
    {
        if (write_->before.simulated && !held_->configuration.simulated)
            return {
                Tr::tr("The write went to a simulator, and this instrument does not say that it is one.")};
        QStringList unlike;
        for (const Parameter& parameter : plugin_->parameters) {
            const QString& id = parameter.id;
            if (!explained_.contains(id) && held_->values.contains(id) && isStored(parameter) &&
                !holdsOldValue(id))
                unlike << id;
        }
        if (unlike.isEmpty() || isProvedSameUnit())
            return {};
        return {Tr::tr("This may be another unit: it gives no serial number, and holds other values of %1.")
                    .arg(shortList(mentioned(*plugin_, unlike)))};
    }

    [[nodiscard]] QStringList changesSince() const
    {
        QStringList texts;
        for (const auto& [id, written] : written_.asKeyValueRange()) {
            const LocalText now = held_->values.contains(id) ? textOf(id, held_->values) : LocalText{"—"};
            if (now.en != written.en && !holdsOldValue(id))
                texts << Tr::tr("%1 has changed since: %2 was written, and the instrument now holds %3.")
                             .arg(mentioned(*plugin_, id), written.shown(), now.shown());
        }
        return texts;
    }

    [[nodiscard]] bool touchesCalibration() const
    {
        return std::ranges::any_of(
            written_.keys(), [this](const QString& id) { return plugin_->at(id).role == Role::Calibration; });
    }

    [[nodiscard]] bool holdsOldValue(const QString& id) const
    {
        return held_->values.contains(id) && isSameValue(plugin_->at(id), held_->values[id], then_[id]);
    }

    [[nodiscard]] LocalText textOf(const QString& id, const Values& values) const
    {
        return plugin_->at(id).inBothLanguages(values[id], values);
    }

    const Plugin* plugin_;
    const PastWrite* write_;
    const Backup* held_;
    Values then_; ///< The old settings, and the present values of what a snapshot does not keep.
    Values wanted_;
    QMap<QString, LocalText> written_; ///< What the write left in each of its settings.
    QSet<QString> explained_;          ///< What the same unit may hold differently by now.
};

} // namespace

PastWrite pastWriteOf(const Plugin& plugin, const WriteReport& report, const QString& serialNumber)
{
    PastWrite write;
    write.before = configurationNow(plugin, report.before);
    if (write.before.serialNumber.isEmpty())
        write.before.serialNumber = serialNumber;
    Values after = report.before;
    after.insert(report.values);
    for (const WriteResult& result : report.results) {
        const Parameter& parameter = plugin.at(result.id);
        const LocalText old = report.before.contains(result.id)
                                  ? parameter.inBothLanguages(report.before[result.id], report.before)
                                  : LocalText();
        write.changes.push_back(
            {result.id, old, parameter.inBothLanguages(result.value, after), result.outcome});
    }
    return write;
}

bool canPutBack(const Plugin& plugin, const AuditedChange& change)
{
    const Parameter* parameter = plugin.find(change.what);
    return parameter != nullptr && isStored(*parameter) && parameter->isWritable() &&
           change.outcome != Outcome::Failed && change.outcome != Outcome::Skipped;
}

Result<RestorePlan> planPutBack(Instrument& instrument, const PastWrite& write, const QString& serialNumber)
{
    const auto old = fitted(instrument.plugin(), write.before);
    if (!old)
        return fail(old.error());
    auto held = backUp(instrument, serialNumber);
    if (!held)
        return fail(held.error());
    if (instrument.acceptsAnyModel())
        held->mismatch.clear();
    return PutBackPlanner(instrument.plugin(), write, old->values, *held).plan();
}

} // namespace etalon
