#include "scan/connection_check.h"

#include "base/tr.h"
#include "instrument/recognition.h"
#include "plugin/configuration.h"
#include "plugin/naming.h"
#include "scan/scanner.h"

namespace etalon {
namespace {

QString describeStranger(const Plugin& expected, const Finding& found)
{
    const QString address = QString::number(found.settings.address);
    if (found.plugin)
        return Tr::tr("The instrument at address %1 is a %2, not a %3.")
            .arg(address, found.plugin->name.shown(), expected.name.shown());
    return Tr::tr("Something answers at address %1, but not as a %2 does.")
        .arg(address, expected.name.shown());
}

/// The model, and what the unit tells of itself.
QString describeAnswering(const Plugin& plugin, const Identity& identity, const Values& values)
{
    const QString serialNumber = serialNumberIn(plugin, values);
    const QString maker = identity.isSimulated() ? QString() : identity.maker.shown();
    QStringList facts{(maker + ' ' + identity.model.shown()).trimmed(), identity.text,
                      serialNumber.isEmpty() ? QString() : Tr::tr("No. %1").arg(serialNumber)};
    facts.removeAll({});
    return facts.isEmpty() ? plugin.name.shown() : plugin.name.shown() + " (" + facts.join(", ") + ')';
}

} // namespace

ConnectionCheck checkConnection(const PluginPtr& expected, const QList<PluginPtr>& known, Channel& channel,
                                const LineSettings& at)
{
    using enum ConnectionCheck::Verdict;
    Instrument instrument(expected, channel, at);
    QStringList ids{expected->mainValue, expected->serialId};
    ids.removeAll({});
    const Readings readings = instrument.read(ids);
    const Reading main = readings.value(expected->mainValue);
    if (std::ranges::all_of(readings, &Reading::isSilent))
        return {Silent, main.value.error().text()};

    const auto identity = identify(instrument);
    if (!identity)
        return {Doubtful, identity.error().text()};
    if (!identity->matches)
        return {Doubtful, describeStranger(*expected, recognise(known, channel, at))};

    const Values values = goodValues(readings);
    const QString address = QString::number(at.address);
    // A plugin that has no rule to recognise its model by would vouch for any instrument.
    const QString who =
        expected->recognition.empty()
            ? Tr::tr("An instrument answers at address %1; its model cannot be checked.").arg(address)
            : Tr::tr("%1 answers at address %2.")
                  .arg(describeAnswering(*expected, *identity, values), address);
    if (!main.value)
        return {Doubtful, who + ' ' + main.value.error().text()};
    const Parameter& measured = expected->at(expected->mainValue);
    return {Answers,
            who + ' ' + nameOf(*expected, measured.id) + ": " + measured.formatWithUnit(*main.value, values)};
}

} // namespace etalon
