#include "store/schema.h"

#include "base/files.h"
#include "base/log.h"
#include "store/database.h"

#include <QDir>
#include <QRegularExpression>

namespace etalon {
namespace {

constexpr int formatVersion = 3;

/// Checking the archive of a larger file would make opening it slow; a damaged block is noticed when it is
/// read.
constexpr qint64 wholeCheckBytes = qint64{32} << 20;

/// The statements that turn the previous format into this one. They are in the files
/// resources/migrations/<format>-*.sql, and each ends with a semicolon at the end of a line.
QStringList statementsOfFormat(int format)
{
    static const QRegularExpression comment("^\\s*--.*$", QRegularExpression::MultilineOption);
    static const QRegularExpression end(";\\s*(\\n|$)");
    QStringList statements;
    const QDir folder(":/migrations");
    for (const QString& name : folder.entryList({QString("%1-*.sql").arg(format)}, QDir::Files, QDir::Name)) {
        QString script = readTextFile(folder.filePath(name), 1 << 20).value();
        for (const QString& statement : script.remove(comment).split(end, Qt::SkipEmptyParts))
            statements << statement.simplified();
    }
    return statements;
}

QStringList tablesOfFormat(int format)
{
    QStringList tables;
    for (int step = 1; step <= format; ++step) {
        for (const QString& statement : statementsOfFormat(step)) {
            if (statement.startsWith("CREATE TABLE "))
                tables << statement.section(' ', 2, 2);
        }
    }
    return tables;
}

/// The format of the project, or 0 if the file is empty.
Result<int> storedFormat(const Database& database)
{
    const auto tables = database.select("SELECT name FROM sqlite_master");
    if (!tables)
        return fail(tables.error());
    if (tables->isEmpty())
        return 0;
    const bool marked = tables->contains(QVariantList{"etalon"});
    const auto rows = marked ? database.select("SELECT format FROM etalon") : Database::Rows();
    if (!rows)
        return fail(rows.error());
    const int format = rows->value(0).value(0).toInt();
    if (format < 1)
        return badInput(Tr::tr("%1 is not an Etalon project.").arg(database.path()));
    if (format > formatVersion)
        return badInput(Tr::tr("The project %1 was made by a newer Etalon.").arg(database.path()));
    return format;
}

Result<> checkWhole(const Database& database, int format)
{
    const auto damaged = [&](const QString& cause) {
        return fail(
            Fault::Storage,
            Tr::tr("The project %1 is damaged: %2.").arg(database.path(), cause.simplified().left(200)));
    };
    const auto present = database.select("SELECT name FROM sqlite_master");
    if (!present)
        return fail(present.error());
    const QStringList longTables{"blocks",           "snapshots",    "events",    "audit",
                                 "records",          "designations", "inventory", "history",
                                 "record_standards", "approvals",    "exports"};
    const bool large = QFileInfo(database.path()).size() > wholeCheckBytes;
    for (const QString& table : tablesOfFormat(format)) {
        if (!present->contains(QVariantList{table}))
            return damaged(Tr::tr("it lacks the table %1").arg(table));
        if (large && longTables.contains(table))
            continue;
        const auto found = database.select("PRAGMA main.quick_check(" + table + ')');
        if (!found)
            return fail(found.error());
        if (const QString verdict = found->value(0).value(0).toString(); verdict != "ok") {
            qCWarning(logProject) << database.path() << verdict;
            return damaged(Tr::tr("its table %1 is malformed").arg(table));
        }
    }
    return {};
}

/// Runs inside a transaction. Another process may have upgraded the project a moment ago, so the format is
/// read again here, under the lock.
Result<> upgrade(const Database& database)
{
    const auto format = storedFormat(database);
    if (!format)
        return fail(format.error());
    QStringList statements;
    for (int step = *format + 1; step <= formatVersion; ++step)
        statements << statementsOfFormat(step);
    statements << "DELETE FROM etalon"
               << QString("INSERT INTO etalon (format) VALUES (%1)").arg(formatVersion);
    return tryEach(statements, [&](const QString& statement) { return database.execute(statement); });
}

QString asTemporary(QString statement)
{
    static const QRegularExpression creation("^CREATE (?=TABLE|VIEW|TRIGGER)");
    return statement.replace(creation, "CREATE TEMP ");
}

/// The statements that copy into temporary tables those tables of the file that the upgrade mentions.
Result<QStringList> copiesForUpgrade(const Database& database, const QStringList& upgradeStatements)
{
    static const QRegularExpression notName(R"(\W+)");
    const QStringList words = upgradeStatements.join(' ').split(notName);
    const auto objects = database.select(
        "SELECT type, tbl_name, sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY type <> 'table'");
    if (!objects)
        return fail(objects.error());
    QStringList statements;
    for (const QVariantList& object : *objects) {
        const QString table = object[1].toString();
        if (!words.contains(table))
            continue;
        statements << asTemporary(object[2].toString());
        if (object[0] == "table")
            statements << QString("INSERT INTO temp.%1 SELECT * FROM main.%1").arg(table);
    }
    return statements;
}

} // namespace

Result<> checkProject(const Database& database)
{
    const auto format = storedFormat(database);
    return format ? checkWhole(database, *format) : fail(format.error());
}

Result<> prepareForReading(const Database& database)
{
    const auto format = storedFormat(database);
    if (!format)
        return fail(format.error());
    QStringList upgradeStatements;
    for (int step = *format + 1; step <= formatVersion; ++step) {
        for (const QString& statement : statementsOfFormat(step))
            upgradeStatements << asTemporary(statement);
    }
    const auto copies = copiesForUpgrade(database, upgradeStatements);
    if (!copies)
        return fail(copies.error());
    // The last statement keeps a change from going into a temporary table and passing for saved.
    return tryEach(QStringList{"PRAGMA temp_store = MEMORY"} + *copies + upgradeStatements +
                       QStringList{"PRAGMA query_only = ON"},
                   [&](const QString& statement) { return database.execute(statement); });
}

Result<> prepareProject(const Database& database)
{
    const auto format = storedFormat(database);
    if (!format)
        return fail(format.error());
    if (auto whole = checkWhole(database, *format); !whole)
        return whole;
    if (*format < formatVersion) {
        if (auto upgraded = database.transaction([&] { return upgrade(database); }); !upgraded)
            return upgraded;
    }
    // With a write-ahead log, readers never wait for the archive's writer. Without one it is only slower.
    std::ignore = database.execute("PRAGMA journal_mode = WAL");
    return {};
}

} // namespace etalon
