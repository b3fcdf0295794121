#pragma once

#include "configuration/backup.h"
#include "instrument/safe_write.h"
#include "plugin/change_check.h"

/// This folder saves an instrument's settings to a file, and puts such a file into the same unit or another.
namespace etalon {

/// What to restore besides the settings.
struct RestoreChoice {
    bool line = false;
    bool calibration = false;   ///< Refused unless the serial numbers show that it is the same unit.
    bool toMany = false;        ///< Leaves out what no two instruments should share, such as a tag.
    QString serialNumber;       ///< Of the unit, if it does not give its own.
    std::optional<int> address; ///< To give it at the end.
};

struct RestorePlan {
    Values held;
    Values wanted;
    std::vector<CheckedChange> changes; ///< In the order of writing.
    QStringList remarks;                ///< The plugin's warnings, and what differs but is left as it is.
    QStringList confirmations;          ///< What the user must agree to first.
    bool otherModel = false;            ///< One of those is that the instrument is not recognised.

    [[nodiscard]] Values after() const
    {
        Values values = held;
        values.insert(wanted);
        return values;
    }
};

/// The parameter that sets the instrument's address over the line; null if there is none.
const Parameter* addressParameter(const Plugin& plugin);

/// What it takes to bring an instrument from the `held` values to the `wanted` ones. No I/O.
Result<RestorePlan> planValues(const Plugin& plugin, const Values& wanted, const Backup& held);

/// Reads the instrument and writes nothing. `configuration` need not be `fitted`.
Result<RestorePlan> planRestore(Instrument& instrument, const Configuration& configuration,
                                const RestoreChoice& choice);

/// Writes what differs, and compares again until nothing does, because one setting can change another. Line
/// settings go last. It also saves and locks after a job that broke off, even if nothing differs. An error
/// means that nothing was written.
Result<WriteReport> restore(Instrument& instrument, const RestorePlan& plan, Consent consent);

/// The consent that a user gave to a preview does not cover what a later plan asks besides.
Consent consentTo(const RestorePlan& plan, const QStringList& agreed);

/// The writing of `restore`, as a part of the instrument's present job. `before` is what the instrument
/// holds.
Result<WriteReport> writeUntilHeld(Instrument& instrument, Values wanted, const Values& before);

/// Whether a write went wrong after it may have changed something.
bool canRollBack(const WriteReport& report);

/// Puts the settings back as they were before that write, and locks what it left open.
Result<WriteReport> rollBack(Instrument& instrument, const WriteReport& report);

} // namespace etalon
