#include "store/unit_history.h"

#include "store/audit_trail.h"
#include "store/book.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace etalon {
namespace {

QString backupPreference(const QString& instrumentId)
{
    return "backup " + instrumentId;
}

bool mayBeOneUnit(const QString& serialNumber, const QString& other)
{
    return serialNumber.isEmpty() || other.isEmpty() || isSameSerial(serialNumber, other);
}

std::optional<BackupNote> lastBackupOf(const Project& project, const QString& instrumentId,
                                       const QString& serialNumber)
{
    const QJsonObject note =
        QJsonDocument::fromJson(project.preference(backupPreference(instrumentId)).toUtf8()).object();
    if (note.isEmpty() || !mayBeOneUnit(note["serial"].toString(), serialNumber))
        return std::nullopt;
    const QString path = note["path"].toString();
    return BackupNote{QDateTime::fromString(note["time"].toString(), Qt::ISODate), path,
                      QFileInfo::exists(path)};
}

QDateTime lastSnapshotOf(const Project& project, const QString& instrumentId, const QString& serialNumber)
{
    const AuditTrail trail(project);
    const auto last = trail.snapshots(instrumentId, 1);
    if (!last || last->empty())
        return {};
    const auto kept = trail.snapshot(last->front().number);
    return kept && mayBeOneUnit(kept->serialNumber, serialNumber) ? last->front().time : QDateTime();
}

/// From records that are sorted newest first, by the same rule as the inventory's.
UnitStanding standingByRecords(const std::vector<RecordSummary>& records, bool simulated)
{
    std::vector<HistoryEntry> history;
    for (const RecordSummary& each : records) {
        if (simulated ? each.simulated : each.counts())
            history.push_back({.date = each.time.toLocalTime().date(),
                               .due = each.due,
                               .verdict = each.verdict,
                               .part = each.procedure});
    }
    return standingOf(history);
}

/// The inventory comes first, because it also has the verifications that were made elsewhere.
Result<UnitStanding> issuedStanding(const Project& project, const Subject& unit,
                                    const std::vector<RecordSummary>& records)
{
    const Book book(project);
    auto entry = book.entryOf(unit);
    // A unit that is silent tells neither its serial number nor its exact model, but its last record does.
    const auto issued = std::ranges::find_if(records, &RecordSummary::counts);
    if (entry && !*entry && issued != records.end()) {
        entry = project.record(issued->number).and_then([&](const Record& record) {
            return book.entryOf(record.subject);
        });
    }
    return entry.map([&](const std::optional<InventoryEntry>& found) {
        return found ? found->standing : standingByRecords(records, false);
    });
}

} // namespace

Result<UnitHistory> readUnitHistory(const Project& project, const QString& instrumentId, const Subject& unit,
                                    bool isSimulated)
{
    auto records = project.records(instrumentId);
    if (!records)
        return fail(records.error());
    const QString serialNumber =
        unit.serialNumber.isEmpty() && !records->empty() ? records->front().serialNumber : unit.serialNumber;
    std::erase_if(*records,
                  [&](const RecordSummary& each) { return !mayBeOneUnit(each.serialNumber, serialNumber); });
    const auto standing = issuedStanding(project, unit, *records);
    if (!standing)
        return fail(standing.error());

    UnitHistory history;
    history.standing = *standing;
    if (isSimulated && history.standing == UnitStanding()) {
        history.standing = standingByRecords(*records, true);
        history.simulated = history.standing != UnitStanding();
    }
    if (!records->empty())
        history.lastRecord = records->front();
    std::erase_if(*records, [](const RecordSummary& each) { return each.verdict == Verdict::Incomplete; });
    if (!records->empty()) {
        const RecordSummary& last = records->front();
        history.failedUnissued = last.verdict == Verdict::Fail && !last.counts() && !history.standing.unfit &&
                                 (isSimulated || !last.simulated) &&
                                 last.time.toLocalTime().date() >= history.standing.verified;
    }
    history.backup = lastBackupOf(project, instrumentId, unit.serialNumber);
    history.snapshot = lastSnapshotOf(project, instrumentId, unit.serialNumber);
    return history;
}

Result<> noteBackup(Project& project, const QString& instrumentId, const Configuration& configuration,
                    const QString& path)
{
    const QJsonObject note{{"time", configuration.time.toUTC().toString(Qt::ISODate)},
                           {"path", QFileInfo(path).absoluteFilePath()},
                           {"serial", configuration.serialNumber}};
    return project.setPreference(backupPreference(instrumentId),
                                 QString::fromUtf8(QJsonDocument(note).toJson(QJsonDocument::Compact)));
}

} // namespace etalon
