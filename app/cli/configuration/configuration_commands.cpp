#include "cli/configuration/configuration_commands.h"

#include "base/files.h"
#include "base/numbers.h"
#include "base/tr.h"
#include "cli/common/open_book.h"
#include "cli/common/reading_project.h"
#include "cli/instrument/write_report.h"
#include "configuration/configuration_file.h"
#include "configuration/restore.h"
#include "report/configuration_papers.h"
#include "store/audit_trail.h"
#include "store/unit_history.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

constexpr auto factoryName = "factory";

Result<Configuration> configurationNamed(const Common& common, const QString& name, const PluginPtr& plugin)
{
    if (name == factoryName && plugin)
        return factoryConfiguration(*plugin);
    if (!name.startsWith("snapshot:"))
        return loadConfiguration(name);
    return readProject(common).and_then(
        [&](const Project& project) { return AuditTrail(project).snapshot(name.section(':', 1).toInt()); });
}

/// What the project knows of the instrument; nothing if it cannot be opened.
InstrumentEntry knownEntry(const Common& common, const OpenLine& line)
{
    // A script may start its new project with a backup, so one that is named is made rather than refused.
    return (common.project.isEmpty() ? readProject(common) : openProject(common))
        .map([&](const Project& project) { return storedEntryOf(project, line); })
        .value_or(InstrumentEntry());
}

/// Without a plugin, what looks like a number is one.
Configuration withNumbers(Configuration configuration)
{
    for (Value& value : configuration.values) {
        const auto exact = ExactNumber::parse(plainText(value));
        if (exact && !exact->digits.contains('.'))
            value = valueOf(*exact);
        else if (const auto number = parseNumber(plainText(value)))
            value = *number;
    }
    return configuration;
}

QString shownValue(const Plugin* plugin, const QString& id, const Values& values)
{
    if (!values.contains(id))
        return "—";
    return plugin != nullptr ? plugin->at(id).formatWithUnit(values[id], values)
                             : Parameter{.encoding = {Encoding::Type::Float}}.format(values[id], {});
}

/// The JSON and the rows of a list of differences.
std::pair<QJsonArray, QList<QStringList>> differenceTable(const Plugin* plugin, const QStringList& ids,
                                                          const Values& from, const Values& to)
{
    QJsonArray json;
    QList<QStringList> rows;
    for (const QString& id : ids) {
        json << QJsonObject{{"id", id},
                            {"from", from.contains(id) ? jsonOf(from[id]) : QJsonValue()},
                            {"to", to.contains(id) ? jsonOf(to[id]) : QJsonValue()}};
        rows << QStringList{id, shownValue(plugin, id, from), "→", shownValue(plugin, id, to),
                            plugin != nullptr ? plugin->at(id).label.shown() : QString()};
    }
    return {json, rows};
}

Exit carryOutRestore(const Common& common, Target& target, const RestorePlan& plan,
                     const ConfigurationArguments& arguments, const QJsonObject& json)
{
    catchInterrupts();
    const auto written = restore(target.instrument, plan, arguments.yes ? Consent::Given : Consent::NotGiven);
    // A restore that has only saved and locked after an earlier one says that instead.
    if (written && written->results.empty() && written->warnings.isEmpty() && written->problems.isEmpty())
        tell(Tr::tr("There is nothing to write."));
    const Exit status = printWritten(common, target.instrument, target.line.settings, written, json);
    if (!written || !canRollBack(*written))
        return status;
    if (!arguments.rollBack) {
        tell(Tr::tr("To roll back, restore the newest snapshot: see etalon-cli snapshots."));
        return status;
    }
    const auto undone = rollBack(target.instrument, *written);
    if (undone && undone->succeeded())
        tell(Tr::tr("The settings are as they were before."));
    else
        tell(Tr::tr("Rolling back failed.") + ' ' +
             (undone ? undone->troubles().join(' ') : undone.error().text()));
    return status;
}

} // namespace

Exit backUpToFile(const Common& common, const TargetArguments& target,
                  const ConfigurationArguments& arguments)
{
    auto opened = checkWritable(arguments.out).and_then([&] { return openTarget(common, target); });
    if (!opened)
        return report(opened.error());
    const InstrumentEntry entry = knownEntry(common, opened->line);
    auto backup = backUp(opened->instrument,
                         arguments.serialNumber.isEmpty() ? entry.serialNumber : arguments.serialNumber);
    if (!backup)
        return report(backup.error());
    for (const QString& doubt : backup->doubts())
        tell(doubt);

    const Plugin& plugin = opened->instrument.plugin();
    Configuration& configuration = backup->configuration;
    configuration.tag = arguments.tag.isEmpty() ? entry.tag : arguments.tag;
    auto saved = saveConfiguration(plugin, configuration, arguments.out, backup->doubts());
    if (saved && !entry.id.isEmpty()) {
        // The file is whole even if the project cannot take note of it.
        const auto note = [&](Project&& project) {
            return noteBackup(project, entry.id, configuration, arguments.out);
        };
        if (const auto noted = readProject(common).and_then(note); !noted)
            tell(noted.error().text());
    }
    if (saved && !arguments.pdf.isEmpty()) {
        const Laboratory laboratory = readBook(common).map(&Project::laboratory).value_or(Laboratory());
        saved = configurationSheet(plugin, configuration, laboratory, currentLanguage())
                    .and_then([&](const Paper& paper) { return savePdf(paper, arguments.pdf); });
    }
    if (!saved)
        return report(saved.error());
    printEither(common,
                {{"device", plugin.id},
                 {"values", configuration.values.size()},
                 {"missing", QJsonArray::fromStringList(backup->unreadable + backup->refused)}},
                {{Tr::tr("Saved as %1").arg(arguments.out)}});
    return Exit::Done;
}

Exit restoreFromFile(const Common& common, const TargetArguments& target, const QString& name,
                     const ConfigurationArguments& arguments)
{
    auto opened = openTarget(common, target);
    if (!opened)
        return report(opened.error());
    const RestoreChoice choice{.line = arguments.line,
                               .calibration = arguments.calibration,
                               .serialNumber = arguments.serialNumber.isEmpty()
                                                   ? knownEntry(common, opened->line).serialNumber
                                                   : arguments.serialNumber};
    const auto plan = configurationNamed(common, name, opened->line.plugin)
                          .and_then([&](const Configuration& configuration) {
                              return planRestore(opened->instrument, configuration, choice);
                          });
    if (!plan)
        return report(plan.error());
    for (const QString& remark : plan->remarks + (arguments.dryRun ? plan->confirmations : QStringList()))
        tell(remark);
    if (plan->changes.empty() && arguments.dryRun)
        tell(Tr::tr("There is nothing to write."));

    QStringList ids;
    for (const CheckedChange& change : plan->changes)
        ids << change.parameter->id;
    const auto [json, rows] = differenceTable(opened->line.plugin.get(), ids, plan->held, plan->after());
    if (!arguments.dryRun)
        return carryOutRestore(common, *opened, *plan, arguments, {{"differences", json}});
    printEither(common, {{"differences", json}}, rows);
    return Exit::Done;
}

Exit compareConfigurations(const Common& common, const QStringList& names, const QString& device,
                           const ConfigurationArguments& arguments)
{
    const auto first = configurationNamed(common, names[names.front() == factoryName ? 1 : 0], nullptr);
    if (!first)
        return report(first.error());
    const auto found = device.isEmpty() ? Catalog().find(first->device) : Catalog().findOrLoad(device);
    if (!found && (!device.isEmpty() || arguments.settingsOnly || names.contains(factoryName)))
        return report(found.error());
    const PluginPtr plugin = found.value_or(nullptr);

    std::vector<Values> sides;
    for (const QString& name : names) {
        const auto side =
            configurationNamed(common, name, plugin)
                .and_then([&](const Configuration& own) -> Result<Configuration> {
                    if (own.device != first->device)
                        return badInput(Tr::tr("The configurations are for different models: %1 and %2.")
                                            .arg(first->device, own.device));
                    return plugin ? fitted(*plugin, own) : withNumbers(own);
                });
        if (!side)
            return report(side.error());
        sides.push_back(side->values);
    }
    QStringList ids = differences(plugin.get(), sides.front(), sides.back());
    ids.removeIf([&](const QString& id) {
        return (arguments.settingsOnly && plugin->at(id).role != Role::Setting) ||
               (names.contains(factoryName) && !plugin->at(id).factoryValue);
    });
    const auto [json, rows] = differenceTable(plugin.get(), ids, sides.front(), sides.back());
    printEither(common, {{"differences", json}}, rows);
    return ids.isEmpty() ? Exit::Done : Exit::NegativeVerdict;
}

} // namespace etalon::cli
