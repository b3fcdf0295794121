#include "configuration/backup.h"

#include "base/tr.h"
#include "instrument/recognition.h"
#include "instrument/snapshot.h"
#include "plugin/naming.h"

namespace etalon {
namespace {

QStringList omissionsOf(const Plugin& plugin, const Backup& backup)
{
    QStringList sentences;
    if (!backup.unreadable.isEmpty())
        sentences << Tr::tr("These hold no value and are left out: %1.")
                         .arg(mentioned(plugin, backup.unreadable).join(", "));
    if (!backup.refused.isEmpty())
        sentences << Tr::tr("The instrument refused the registers of these, so they are left out: %1.")
                         .arg(mentioned(plugin, backup.refused).join(", "));
    return sentences;
}

} // namespace

QStringList Backup::doubts() const
{
    return mismatch.isEmpty() ? omissions : QStringList{mismatch} + omissions;
}

Result<Backup> backUp(Instrument& instrument, const QString& serialNumber)
{
    const Plugin& plugin = instrument.plugin();
    const auto identity = identify(instrument);
    if (!identity)
        return fail(identity.error());
    instrument.forgetRefusals();
    const Readings readings = instrument.read(idsToBackUp(plugin));

    Backup backup{.values = goodValues(readings)};
    if (!identity->matches)
        backup.mismatch = Tr::tr("This may not be a %1: the same registers can mean something else in it.")
                              .arg(plugin.name.shown());
    const bool anySaved = !storedAmong(plugin, backup.values).isEmpty();
    for (const Parameter& parameter : plugin.parameters) {
        const Reading reading = isStored(parameter) ? readings[parameter.id] : Reading();
        if (reading.quality() == Quality::Faulted) {
            backup.unreadable << parameter.id;
        } else if (!reading.value && isRefusedAddress(reading.value.error()) && anySaved &&
                   backup.mismatch.isEmpty()) {
            backup.refused << parameter.id;
        } else if (!reading.value && reading.quality() != Quality::Absent) {
            const Error& error = reading.value.error();
            return fail(error.fault, called(parameter) + ": " + error.message,
                        identity->matches ? error.advice : backup.mismatch);
        }
    }
    backup.omissions = omissionsOf(plugin, backup);
    backup.configuration = configurationNow(plugin, backup.values);
    backup.configuration.simulated =
        identity->isSimulated() || (identity->text.isEmpty() && admitsSimulation(instrument));
    if (backup.configuration.serialNumber.isEmpty())
        backup.configuration.serialNumber = serialNumber;
    return backup;
}

} // namespace etalon
