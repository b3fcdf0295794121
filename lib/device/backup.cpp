#include "backup.h"

#include "recognition.h"
#include "tr.h"

namespace etalon {
namespace {

QStringList idsToBackUp(const Plugin& plugin)
{
    QStringList ids{plugin.serialId};
    for (const Parameter& parameter : plugin.parameters) {
        if (isStored(parameter))
            ids << parameter.id << parameter.neededToWrite();
    }
    for (const Lock& lock : plugin.locks)
        ids << lock.open.names();
    ids.removeAll({});
    ids.removeDuplicates();
    return ids;
}

Configuration configurationNow(const Plugin& plugin, const Values& values)
{
    return {.device = plugin.id,
            .time = QDateTime::currentDateTimeUtc(),
            .serialNumber = serialNumberIn(plugin, values),
            .values = storedAmong(plugin, values)};
}

} // namespace

QStringList Backup::doubts() const
{
    QStringList all{mismatch,
                    unreadable.isEmpty()
                        ? QString()
                        : Tr::tr("These hold no value and are left out: %1.").arg(unreadable.join(", "))};
    all.removeAll({});
    return all;
}

Result<Backup> backUp(Instrument& instrument, const QString& serialNumber)
{
    const Plugin& plugin = instrument.plugin();
    const auto identity = identify(instrument);
    if (!identity)
        return fail(identity.error());
    const Readings readings = instrument.read(idsToBackUp(plugin));

    Backup backup{.values = goodValues(readings)};
    if (!identity->matches)
        backup.mismatch = Tr::tr("This may not be a %1: the same registers can mean something else in it.")
                              .arg(plugin.name.shown());
    for (const Parameter& parameter : plugin.parameters) {
        const Reading reading = isStored(parameter) ? readings[parameter.id] : Reading();
        if (reading.quality() == Quality::Faulted) {
            backup.unreadable << parameter.id;
        } else if (!reading.value && reading.quality() != Quality::Absent) {
            const Error& error = reading.value.error();
            return fail(error.fault, parameter.id + ": " + error.message,
                        identity->matches ? error.advice : backup.mismatch);
        }
    }
    backup.configuration = configurationNow(plugin, backup.values);
    backup.configuration.simulated =
        identity->isSimulated() || (identity->text.isEmpty() && admitsSimulation(instrument));
    if (backup.configuration.serialNumber.isEmpty())
        backup.configuration.serialNumber = serialNumber;
    return backup;
}

Result<Values> takeSnapshot(Instrument& instrument, Values known)
{
    if (const auto allowed = instrument.channel().mayWrite(); !allowed)
        return fail(allowed.error());
    Journal* journal = instrument.channel().journal();
    const Plugin& plugin = instrument.plugin();
    if (journal == nullptr || plugin.id.isEmpty() || instrument.settings().isBroadcast())
        return known;

    QStringList ids = idsToBackUp(plugin);
    ids.removeIf([&](const QString& id) { return known.contains(id); });
    known.insert(goodValues(instrument.read(ids)));
    const Configuration snapshot = configurationNow(plugin, known);
    if (snapshot.values.isEmpty())
        return known;
    return journal->keepSnapshot(plugin, instrument.settings(), snapshot)
        .map([&] { return known; })
        .map_error([](const Error& error) {
            return Error{error.fault, Tr::tr("Nothing is written without a snapshot.") + ' ' + error.message,
                         error.advice};
        });
}

} // namespace etalon
