#include "cli/project/project_commands.h"

#include "base/tr.h"
#include "cli/common/open_book.h"
#include "cli/common/reading_project.h"
#include "store/audit_trail.h"
#include "store/legend.h"
#include "store/shared_trail.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

/// Those of all benches while a server answers, and otherwise those of this project.
Result<std::vector<AuditEntry>> changesOfInstruments(const Project& project, int most)
{
    if (project.server()) {
        auto shared = sendAuditTrail(project).and_then([&] { return sharedAuditTrail(project, most); });
        if (shared)
            return shared;
        tell(shared.error().message + ' ' + Tr::tr("Only the changes of this project are listed."));
    }
    return AuditTrail(project).entries({}, most);
}

} // namespace

Exit listSnapshots(const Common& common, int most)
{
    const auto snapshots = readProject(common).and_then(
        [&](const Project& project) { return AuditTrail(project).snapshots({}, most); });
    if (!snapshots)
        return report(snapshots.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const auto& [number, time, title] : *snapshots) {
        json << QJsonObject{{"number", number}, {"time", isoTime(time)}, {"instrument", title}};
        rows << QStringList{QString("snapshot:%1").arg(number), formatTime(time.toMSecsSinceEpoch()), title};
    }
    printEither(common, {{"snapshots", json}}, rows);
    return Exit::Done;
}

Exit listAuditTrail(const Common& common, int most)
{
    const auto entries = readBook(common).and_then(
        [&](const Project& project) { return changesOfInstruments(project, most); });
    if (!entries)
        return report(entries.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const AuditEntry& entry : *entries) {
        QJsonObject line{{"time", isoTime(QDateTime::fromMSecsSinceEpoch(entry.time))},
                         {"who", entry.who},
                         {"program", entry.program},
                         {"instrument", entry.title},
                         {"id", entry.change.what},
                         {"from", entry.change.before.en},
                         {"to", entry.change.after.en},
                         {"outcome", codeOf(entry.change.outcome)}};
        rows << auditCells(entry, Legend());
        if (!entry.sender.isEmpty()) {
            line["account"] = entry.sender;
            rows.last() << entry.sender;
        }
        json << line;
    }
    printEither(common, {{"changes", json}}, rows);
    return Exit::Done;
}

Exit switchReadOnly(const Common& common, const QString& state)
{
    auto project = state.isEmpty() ? readProject(common) : openProject(common);
    if (!project)
        return report(project.error());
    if (!state.isEmpty()) {
        if (const auto set = setReadOnlySwitch(*project, state == "on", "etalon-cli"); !set)
            return report(set.error());
    }
    const auto on = readOnlySwitch(*project);
    if (!on)
        return report(on.error());
    printEither(common, {{"read_only", *on}}, {{*on ? "on" : "off"}});
    return Exit::Done;
}

} // namespace etalon::cli
