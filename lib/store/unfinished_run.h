#pragma once

#include "instrument/leftovers.h"
#include "store/project.h"

/// Finding a unit's unfinished verification in the project, and dropping it.
namespace etalon {

struct UnfinishedRun {
    QString key; ///< Under which the project keeps the draft.
    Draft draft;
    /// Nothing if the draft was found only under the instrument's usual key, and may be another unit's.
    std::optional<Leftover> leftover;

    /// Whether a new run must wait until this one is resumed or undone.
    [[nodiscard]] bool standsInTheWay() const;
};

/// The run of the unit whose `leftovers` these are, whatever port it was on; failing that, the one under
/// `usualKey`.
[[nodiscard]] Result<std::optional<UnfinishedRun>>
findUnfinishedRun(const Project& project, const std::vector<Leftover>& leftovers, const QString& usualKey);

/// A new run replaces the unit's own earlier one if that has only points to lose, and never another unit's.
[[nodiscard]] QString keyForNewRun(const Project& project, const std::optional<UnfinishedRun>& earlier,
                                   const QString& usualKey);

/// Stores the record of a finished run, as `Project::addRecord` does, and keeps the draft only if it has
/// something to undo.
[[nodiscard]] Result<> storeRun(Project& project, const QString& key, Draft& draft,
                                const QString& instrumentId);

/// Forgets the draft. Once an adjustment has begun, the points as found can never be measured again, so they
/// are stored as an incomplete record first. Returns what to tell the user of that; empty if nothing.
[[nodiscard]] Result<QString> dropRun(Project& project, const QString& key, const Draft& draft,
                                      const QString& instrumentId);

} // namespace etalon
