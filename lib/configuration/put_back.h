#pragma once

#include "configuration/restore.h"

namespace etalon {

/// A write that is over, with what it takes to undo it.
struct PastWrite {
    Configuration before;               ///< The unit's settings when the write began.
    std::vector<AuditedChange> changes; ///< To be undone, in the order of writing.
    QStringList otherChanges;           ///< The ids of what else has been written since. It stays as it is.
};

/// `serialNumber` is for a unit that does not give its own.
[[nodiscard]] PastWrite pastWriteOf(const Plugin& plugin, const WriteReport& report,
                                    const QString& serialNumber);

/// Whether the change may have reached a setting. A command or a live value has no old value to return to.
[[nodiscard]] bool canPutBack(const Plugin& plugin, const AuditedChange& change);

/// Reads the instrument and plans the return to the old values, which `restore` then writes.
///
/// It refuses a unit with another serial number, and an old value that would now mean something else, as it
/// does after a change of the unit of measurement. The plan asks for consent if a value has changed since, if
/// an old value in `changes` is not that in `before`, or if a unit without a serial number holds other
/// settings than it should.
[[nodiscard]] Result<RestorePlan> planPutBack(Instrument& instrument, const PastWrite& write,
                                              const QString& serialNumber);

} // namespace etalon
