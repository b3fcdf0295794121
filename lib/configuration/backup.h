#pragma once

#include "instrument/instrument.h"
#include "plugin/configuration.h"

namespace etalon {

struct Backup {
    Configuration configuration;
    Values values;          ///< Those, and the others that their ranges and rules depend on.
    QStringList unreadable; ///< Settings that hold no value, as in a blank memory.
    QStringList refused;    ///< Settings whose registers the instrument does not have.
    QString mismatch;       ///< Says so if the instrument does not answer as its model does.
    QStringList omissions;  ///< Both those lists in words.

    /// What the user should know about it.
    [[nodiscard]] QStringList doubts() const;
};

/// Reads all that the instrument keeps. It does without registers that the instrument says it lacks, and
/// fails on any other error. `serialNumber` is for a unit that does not give its own.
Result<Backup> backUp(Instrument& instrument, const QString& serialNumber = {});

} // namespace etalon
