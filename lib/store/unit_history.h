#pragma once

#include "laboratory/inventory.h"
#include "plugin/configuration.h"
#include "store/project.h"

namespace etalon {

/// A configuration file that was made from an instrument.
struct BackupNote {
    QDateTime time;
    QString path;
    bool fileIsThere = false;
};

/// What the project and the laboratory's book know of the unit that is at an instrument's place now.
struct UnitHistory {
    UnitStanding standing;
    /// The standing rests on simulated records. They count for a simulated unit, and for no other.
    bool simulated = false;
    /// Its latest verdict is a failure that has not been issued, and so has not changed its standing.
    bool failedUnissued = false;
    std::optional<RecordSummary> lastRecord; ///< Made at this place, whether or not it counts.
    std::optional<BackupNote> backup;
    QDateTime snapshot; ///< When its settings were last kept before a write.
};

/// `unit` names the unit as a record would. Whatever belongs to another serial number is left out, so that a
/// spare inherits neither the verdict nor the backup of the unit that it has replaced.
[[nodiscard]] Result<UnitHistory> readUnitHistory(const Project& project, const QString& instrumentId,
                                                  const Subject& unit, bool isSimulated);

/// Remembers that the configuration has been saved as this file.
[[nodiscard]] Result<> noteBackup(Project& project, const QString& instrumentId,
                                  const Configuration& configuration, const QString& path);

} // namespace etalon
