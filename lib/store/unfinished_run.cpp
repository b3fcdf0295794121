#include "store/unfinished_run.h"

#include "base/tr.h"
#include "store/field_book.h"
#include "store/waiting_records.h"

namespace etalon {
namespace {

bool hasBegunAdjusting(const Draft& draft)
{
    return draft.stage == Stage::Adjustment || draft.stage == Stage::AsLeft;
}

} // namespace

bool UnfinishedRun::standsInTheWay() const
{
    if (!leftover)
        return !draft.job && draft.needsUndoing();
    return leftover->likeness <= Likeness::Alike &&
           (leftover->owed.needsCleanUp() || leftover->owed.halfAdjusted);
}

Result<std::optional<UnfinishedRun>>
findUnfinishedRun(const Project& project, const std::vector<Leftover>& leftovers, const QString& usualKey)
{
    // The surest likeness wins, then a run that owes something, then the latest.
    const auto rank = [](const Leftover& each) { return std::pair(each.likeness, each.items.isEmpty()); };
    std::optional<Leftover> best;
    for (const Leftover& leftover : leftovers) {
        if (!leftover.job.draftKey.isEmpty() && (!best || rank(leftover) <= rank(*best)))
            best = leftover;
    }
    const QString key = best ? best->job.draftKey : usualKey;
    const auto draft = project.draft(key);
    if (!draft)
        return fail(draft.error());
    if (const std::optional<Draft>& found = *draft)
        return UnfinishedRun{key, *found, best};
    return std::nullopt;
}

QString keyForNewRun(const Project& project, const std::optional<UnfinishedRun>& earlier,
                     const QString& usualKey)
{
    if (earlier && !earlier->draft.needsUndoing() && !hasBegunAdjusting(earlier->draft)) {
        const std::optional<Leftover>& leftover = earlier->leftover;
        const bool own = leftover ? leftover->likeness == Likeness::Same ||
                                        (leftover->likeness == Likeness::Alike && leftover->samePlace)
                                  : !earlier->draft.job;
        if (own)
            return earlier->key;
    }
    const bool taken = project.draft(usualKey).value_or(std::nullopt).has_value();
    return taken ? usualKey + ' ' + Project::newId() : usualKey;
}

Result<> storeRun(Project& project, const QString& key, Draft& draft, const QString& instrumentId)
{
    const auto closeRun = [&] { return project.keepDraft(key, draft); };
    // A program that is ended while it waits for the server must not offer to save the run a second time.
    if (FieldBook::of(project))
        return WaitingRecords(project).add({{&draft.record, instrumentId}}, closeRun);
    // The protocol is safe by then, so what fails after it is only asked again next time.
    return project.addRecord(draft.record, instrumentId).map([&] { std::ignore = closeRun(); });
}

Result<QString> dropRun(Project& project, const QString& key, const Draft& draft, const QString& instrumentId)
{
    QString remark;
    if (hasBegunAdjusting(draft) && !draft.record.isStored()) {
        Record record = draft.record;
        if (const auto stored = project.addRecord(record, instrumentId); !stored)
            return fail(stored.error());
        remark = record.awaitsServer()
                     ? Tr::tr("The points measured as found are kept as an incomplete protocol, which waits "
                              "for the server.")
                     : Tr::tr("The points measured as found are kept as the incomplete protocol %1.")
                           .arg(record.number);
    }
    if (const auto dropped = project.keepDraft(key, {}); !dropped)
        return fail(dropped.error());
    return remark;
}

} // namespace etalon
