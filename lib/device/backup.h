#pragma once

#include "configuration.h"
#include "instrument.h"

namespace etalon {

struct Backup {
    Configuration configuration;
    Values values;          ///< Those, and the others that their ranges and rules depend on.
    QStringList unreadable; ///< Settings that hold no value, as in a blank memory.
    QString mismatch;       ///< Says so if the instrument does not answer as its model does.

    /// What the user should know about it.
    [[nodiscard]] QStringList doubts() const;
};

/// Reads all that the instrument keeps, or fails. `serialNumber` is for a unit that does not give its own.
Result<Backup> backUp(Instrument& instrument, const QString& serialNumber = {});

/// Before a job that writes: makes sure that it may, and gives the line's journal `known` and whatever else
/// can be read. Returns those values.
Result<Values> takeSnapshot(Instrument& instrument, Values known = {});

} // namespace etalon
