#include "project.h"

#include "database.h"
#include "files.h"
#include "tr.h"

#include <QDir>
#include <QUuid>

namespace etalon {
namespace {

constexpr int formatVersion = 1;

Result<> createSchema(const Database& database)
{
    const QStringList statements{
        "CREATE TABLE etalon (format INTEGER NOT NULL)",
        "CREATE TABLE lines (id TEXT PRIMARY KEY, link TEXT NOT NULL)",
        "CREATE TABLE instruments (id TEXT PRIMARY KEY, line_id TEXT NOT NULL REFERENCES lines (id),"
        " device TEXT NOT NULL, settings TEXT NOT NULL, simulator TEXT NOT NULL, tag TEXT NOT NULL,"
        " location TEXT NOT NULL, serial_number TEXT NOT NULL)",
        "CREATE TABLE records (number INTEGER NOT NULL, revision INTEGER NOT NULL, instrument_id TEXT NOT "
        "NULL,"
        " time TEXT NOT NULL, due TEXT NOT NULL, tag TEXT NOT NULL, procedure TEXT NOT NULL, verifier TEXT "
        "NOT NULL,"
        " verdict TEXT NOT NULL, simulated INTEGER NOT NULL, json TEXT NOT NULL, PRIMARY KEY (number, "
        "revision))",
        "CREATE TABLE drafts (id TEXT PRIMARY KEY, json TEXT NOT NULL)",
        "CREATE TABLE standards (id TEXT PRIMARY KEY, json TEXT NOT NULL)",
        "CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    };
    for (const QString& statement : statements) {
        if (auto done = database.execute(statement); !done)
            return done;
    }
    return database.execute("INSERT INTO etalon (format) VALUES (?)", {formatVersion});
}

Result<> prepare(const Database& database)
{
    const auto tables = [&] { return database.select("SELECT name FROM sqlite_master"); };
    const auto found = tables();
    if (!found)
        return fail(found.error());
    if (found->isEmpty()) {
        // Another process may be creating it at this moment, so look again under the lock.
        return database.transaction([&] {
            return tables().and_then(
                [&](const auto& now) { return now.isEmpty() ? createSchema(database) : Result<>(); });
        });
    }
    const auto format = database.select("SELECT format FROM etalon");
    if (!format || format->isEmpty())
        return badInput(Tr::tr("%1 is not an Etalon project.").arg(database.path()));
    if (format->front().front().toInt() > formatVersion)
        return badInput(Tr::tr("The project %1 was made by a newer Etalon.").arg(database.path()));
    return {};
}

Result<> dropEmptyLines(const Database& database)
{
    return database.execute("DELETE FROM lines WHERE id NOT IN (SELECT line_id FROM instruments)");
}

Result<LineEntry> toLine(const QVariantList& row)
{
    return parseLink(row[1].toString()).map([&](const LinkSpec& link) {
        return LineEntry{row[0].toString(), link.endpoint};
    });
}

Result<InstrumentEntry> toInstrument(const QVariantList& row)
{
    const auto text = [&](int column) { return row[column].toString(); };
    const auto settings =
        parseOptions(text(3)).and_then([](const Options& options) { return LineSettings().with(options); });
    if (!settings)
        return fail(settings.error());
    return parseOptions(text(4)).map([&](const Options& simulator) {
        return InstrumentEntry{text(0), text(1), text(2), *settings, simulator, text(5), text(6), text(7)};
    });
}

} // namespace

QString Project::defaultPath()
{
    return userDataFolder() + "/default.etalon";
}

Result<Project> Project::open(const QString& path)
{
    if (path == defaultPath())
        QDir().mkpath(userDataFolder());
    auto database = std::make_shared<Database>(QFileInfo(path).absoluteFilePath());
    return prepare(*database).map([&] { return Project(database); });
}

Project Project::inMemory()
{
    auto database = std::make_shared<Database>(QString());
    std::ignore = createSchema(*database); // Without it, each later call reports why.
    return Project(database);
}

QString Project::newId()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

QString Project::path() const
{
    return database_->path();
}

Result<std::vector<LineEntry>> Project::lines() const
{
    return convert(database_->select("SELECT id, link FROM lines ORDER BY link"), toLine);
}

Result<std::vector<InstrumentEntry>> Project::instruments() const
{
    return convert(
        database_->select("SELECT id, line_id, device, settings, simulator, tag, location, serial_number"
                          " FROM instruments ORDER BY tag"),
        toInstrument);
}

Result<> Project::save(const LineEntry& line, const std::vector<InstrumentEntry>& instruments)
{
    return database_->transaction([&] {
        auto done = database_->execute("INSERT INTO lines (id, link) VALUES (?, ?)"
                                       " ON CONFLICT (id) DO UPDATE SET link = excluded.link",
                                       {line.id, formatLink(line.endpoint, Protocol::Rtu)});
        for (auto each = instruments.begin(); done && each != instruments.end(); ++each) {
            done = database_->execute("DELETE FROM instruments WHERE id = ?", {each->id}).and_then([&] {
                return database_->execute(
                    "INSERT INTO instruments (id, line_id, device, settings, simulator, tag, location, "
                    "serial_number)"
                    " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    {each->id, line.id, each->device, formatOptions(each->settings.toOptions()),
                     formatOptions(each->simulator), each->tag, each->location, each->serialNumber});
            });
        }
        return done.and_then([this] { return dropEmptyLines(*database_); });
    });
}

Result<> Project::removeInstrument(const QString& id)
{
    return database_->transaction([&] {
        return database_->execute("DELETE FROM instruments WHERE id = ?", {id}).and_then([this] {
            return dropEmptyLines(*database_);
        });
    });
}

QString Project::preference(const QString& name) const
{
    return database_->select("SELECT value FROM preferences WHERE name = ?", {name})
        .value_or(Database::Rows())
        .value(0)
        .value(0)
        .toString();
}

Result<> Project::setPreference(const QString& name, const QString& value)
{
    return database_->execute("INSERT INTO preferences (name, value) VALUES (?, ?) ON CONFLICT (name) DO "
                              "UPDATE SET value = excluded.value",
                              {name, value});
}

} // namespace etalon
