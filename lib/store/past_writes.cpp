#include "store/past_writes.h"

#include "base/tr.h"

#include <algorithm>
#include <functional>
#include <ranges>

namespace etalon {

Result<PastWrite> findPastWrite(const Project& project, const AuditEntry& entry, PutBackScope scope)
{
    const AuditTrail trail(project);
    auto snapshots = trail.snapshots(entry.subject, -1);
    if (!snapshots)
        return fail(snapshots.error());
    // They come in the order of taking, which is not that of their times once the clock has been set back.
    std::ranges::stable_sort(*snapshots, std::greater(), &SnapshotSummary::time);
    const auto taken = std::ranges::find_if(
        *snapshots, [&](const SnapshotSummary& each) { return each.time.toMSecsSinceEpoch() <= entry.time; });
    if (taken == snapshots->end())
        return badInput(Tr::tr("The project has no snapshot from before this change."));
    const TimeSpan since{.from = taken->time.toMSecsSinceEpoch()};
    const auto entries = trail.entries(since, -1);
    if (!entries)
        return fail(entries.error());
    const auto before = trail.snapshot(taken->number);
    if (!before)
        return fail(before.error());

    TimeSpan ofWrite = since;
    if (taken != snapshots->begin())
        ofWrite.to = std::prev(taken)->time.toMSecsSinceEpoch() - 1;
    PastWrite write;
    write.before = *before;
    write.before.time =
        QDateTime::fromMSecsSinceEpoch(entry.time); // An unchanged snapshot keeps its old time.
    if (scope == PutBackScope::OneValue)
        write.changes.push_back(entry.change);
    for (const AuditEntry& each : *entries | std::views::reverse) {
        if (each.subject != entry.subject)
            continue;
        if (scope == PutBackScope::WholeWrite && ofWrite.contains(each.time))
            write.changes.push_back(each.change);
        else if (each.time != entry.time || each.change.what != entry.change.what)
            write.otherChanges << each.change.what;
    }
    write.otherChanges.removeDuplicates();
    return write;
}

} // namespace etalon
