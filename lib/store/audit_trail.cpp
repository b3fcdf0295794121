#include "store/audit_trail.h"

#include "configuration/configuration_file.h"
#include "instrument/safe_write.h"
#include "store/database.h"
#include "store/legend.h"
#include "store/server_address.h"

#include <QDir>
#include <QSysInfo>

namespace etalon {
namespace {

Result<SnapshotSummary> toSnapshotSummary(const QVariantList& row)
{
    return SnapshotSummary{row[0].toInt(), QDateTime::fromMSecsSinceEpoch(row[1].toLongLong()),
                           row[2].toString()};
}

Result<AuditEntry> toAuditEntry(const QVariantList& row)
{
    const auto text = [&](int column) { return row[column].toString(); };
    const qsizetype outcome = codesOf(Outcome()).indexOf(text(10));
    return AuditEntry{row[0].toLongLong(),
                      text(1),
                      text(2),
                      text(3),
                      text(4),
                      {text(5),
                       {text(6), text(7)},
                       {text(8), text(9)},
                       outcome < 0 ? Outcome::Unconfirmed : static_cast<Outcome>(outcome)},
                      row.value(11).toString()};
}

Result<> insertAuditEntry(const Database& database, const InstrumentEntry& instrument, const QString& program,
                          const AuditedChange& change, const QString& who = {})
{
    return database.execute("INSERT INTO audit (time, who, program, subject, title, what, old_en, old_ru, "
                            "new_en, new_ru, outcome)"
                            " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                            {QDateTime::currentMSecsSinceEpoch(), who.isEmpty() ? currentUser() : who,
                             program, instrument.id, instrument.title(), change.what, change.before.en,
                             change.before.ru, change.after.en, change.after.ru, codeOf(change.outcome)});
}

constexpr auto readOnlyName = "read_only";

} // namespace

QString currentUser()
{
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())) + '@' +
           QSysInfo::machineHostName();
}

QString currentUser(const ServerAddress& server)
{
    const QString login = server.options().value("user");
    return login.isEmpty() ? currentUser() : login + '@' + QSysInfo::machineHostName();
}

Result<> AuditTrail::addSnapshot(const InstrumentEntry& instrument, const Plugin& plugin,
                                 Configuration snapshot) const
{
    const qint64 time = std::exchange(snapshot.time, {}).toMSecsSinceEpoch();
    snapshot.tag = instrument.lineId.isEmpty() ? QString() : instrument.tag;
    if (snapshot.serialNumber.isEmpty())
        snapshot.serialNumber = instrument.serialNumber;
    const QString text = configurationText(plugin, snapshot, Language::English);
    return database_
        ->select("SELECT yaml FROM snapshots WHERE subject = ? ORDER BY number DESC LIMIT 1", {instrument.id})
        .and_then([&](const Database::Rows& last) {
            return last.value(0).value(0) == text
                       ? Result<>()
                       : database_->execute(
                             "INSERT INTO snapshots (time, subject, title, yaml) VALUES (?, ?, ?, ?)",
                             {time, instrument.id, instrument.title(), text});
        });
}

Result<std::vector<SnapshotSummary>> AuditTrail::snapshots(const QString& subject, int most) const
{
    return convert(
        database_->select(
            "SELECT number, time, title FROM snapshots WHERE ? IN ('', subject) ORDER BY number DESC LIMIT ?",
            {subject, most}),
        toSnapshotSummary);
}

Result<Configuration> AuditTrail::snapshot(int number) const
{
    return database_->select("SELECT time, yaml FROM snapshots WHERE number = ?", {number})
        .and_then([&](const Database::Rows& rows) -> Result<Configuration> {
            if (rows.isEmpty())
                return badInput(Tr::tr("The project has no snapshot %1.").arg(number));
            return parseConfiguration(rows[0][1].toString(), database_->path()).map([&](Configuration found) {
                found.time = QDateTime::fromMSecsSinceEpoch(rows[0][0].toLongLong());
                return found;
            });
        });
}

Result<qint64> AuditTrail::add(const InstrumentEntry& instrument, const QString& program,
                               const AuditedChange& change, const QString& who) const
{
    qint64 number = 0;
    const auto added = database_->transaction([&]() -> Result<> {
        if (auto inserted = insertAuditEntry(*database_, instrument, program, change, who); !inserted)
            return inserted;
        const auto last = database_->select("SELECT MAX(number) FROM audit");
        if (!last)
            return fail(last.error());
        number = last->value(0).value(0).toLongLong();
        return {};
    });
    if (!added)
        return fail(added.error());
    return number;
}

Result<> AuditTrail::settle(qint64 number, const AuditedChange& change) const
{
    return database_->execute(
        "UPDATE audit SET new_en = ?, new_ru = ?, outcome = ? WHERE number = ? AND outcome = ?",
        {change.after.en, change.after.ru, codeOf(change.outcome), number, codeOf(Outcome::Unconfirmed)});
}

Result<std::vector<AuditEntry>> AuditTrail::entries(TimeSpan span, int most) const
{
    return convert(
        database_->select(
            "SELECT time, who, program, subject, title, what, old_en, old_ru, new_en, new_ru, outcome"
            " FROM audit WHERE time BETWEEN ? AND ? ORDER BY time DESC, number DESC LIMIT ?",
            {span.from, span.to, most}),
        toAuditEntry);
}

Result<std::vector<AuditEntry>> AuditTrail::sharedEntries(const SqlConnection& server, int most)
{
    return convert(
        server.select(
            "SELECT time, who, program, subject, title, what, old_en, old_ru, new_en, new_ru, outcome,"
            " account FROM audit ORDER BY time DESC, number DESC LIMIT ?",
            {most}),
        toAuditEntry);
}

Result<bool> readOnlySwitch(const Project& project)
{
    const auto rows =
        project.database()->select("SELECT value FROM preferences WHERE name = ?", {readOnlyName});
    if (!rows)
        return fail(rows.error());
    return !rows->isEmpty() && rows->front().front().toString() != "0";
}

Result<> setReadOnlySwitch(Project& project, bool on, const QString& program)
{
    const auto stateText = [](bool state) {
        return state ? LocalText{"on", "вкл."} : LocalText{"off", "выкл."};
    };
    return project.transaction([&]() -> Result<> {
        const auto was = readOnlySwitch(project);
        if (!was || *was == on)
            return was ? Result<>() : fail(was.error());
        if (auto set = project.setPreference(readOnlyName, on ? "1" : "0"); !set)
            return set;
        return insertAuditEntry(*project.database(), {.id = "project", .tag = "—"}, program,
                                {readOnlyName, stateText(!on), stateText(on), Outcome::Written});
    });
}

QStringList auditTitles()
{
    return {Tr::tr("Time"),
            Tr::tr("Who"),
            Tr::tr("Program"),
            Tr::tr("Instrument"),
            Tr::tr("What was changed"),
            Tr::tr("Old value"),
            Tr::tr("New value"),
            Tr::tr("Result")};
}

QStringList auditCells(const AuditEntry& entry, const Legend& legend)
{
    const AuditedChange& change = entry.change;
    return {formatTime(entry.time), entry.who,
            entry.program,          legend.title(entry.title),
            legend.what(entry),     change.before.shown(),
            legend.newValue(entry), WriteResult{.outcome = change.outcome}.text().trimmed()};
}

} // namespace etalon
