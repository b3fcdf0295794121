#include "store/project.h"

#include "base/files.h"
#include "base/tr.h"
#include "store/book.h"
#include "store/database.h"
#include "store/legend.h"
#include "store/project_file.h"
#include "store/schema.h"
#include "store/server_connection.h"

#include <QDir>
#include <QUuid>

namespace etalon {
namespace {

constexpr auto memoryPrefix = "file:/";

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
    const auto settings = parseOptions(text(3)).and_then(
        [](const Options& options) { return withOptions(LineSettings(), options); });
    if (!settings)
        return fail(settings.error());
    return parseOptions(text(4)).map([&](const Options& simulator) {
        return InstrumentEntry{text(0), text(1), text(2), *settings,     simulator,
                               text(5), text(6), text(7), row[8].toInt()};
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
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (const auto made = makeProjectFile(absolute); !made)
        return fail(made.error());
    const auto database = openProjectFile(absolute);
    if (!database)
        return fail(database.error());
    Project project(*database);
    // On a full disk the project still opens, and its old records join the inventory once there is room.
    if (const auto entered = Book(project).enterOldRecords(); !entered && !isUnwritableDisk(entered.error()))
        return fail(entered.error());
    return project;
}

Project Project::inMemory()
{
    auto database = std::make_shared<Database>(memoryPrefix + newId() + "?vfs=memdb");
    std::ignore = prepareProject(*database); // Without it, each later call reports why.
    return Project(database);
}

QString Project::newId()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

QString Project::path() const
{
    return database_->path().startsWith(memoryPrefix) ? QString() : database_->path();
}

bool Project::canStore() const
{
    return database_->readingOptions().isEmpty();
}

Project::Opener Project::opener() const
{
    return [path = database_->path(), options = database_->readingOptions(),
            address = server_ ? std::optional(server_->address()) : std::nullopt]() -> Result<Project> {
        const auto database = reconnectToProject(path, options);
        if (!database)
            return fail(database.error());
        const Project project(*database);
        return address ? project.withServer(*address) : project;
    };
}

Project Project::forRecording() &&
{
    std::ignore = database_->execute("PRAGMA synchronous = NORMAL");
    std::ignore = database_->execute("PRAGMA journal_size_limit = 8388608");
    return std::move(*this);
}

Result<> Project::transaction(const std::function<Result<>()>& work) const
{
    return database_->transaction(work);
}

InstrumentEntry Project::instrumentAt(const Endpoint& endpoint, const QString& device,
                                      const LineSettings& settings) const
{
    const auto all = lines().value_or(std::vector<LineEntry>());
    const auto line = std::ranges::find(all, endpoint, &LineEntry::endpoint);
    for (const InstrumentEntry& entry : instruments().value_or(std::vector<InstrumentEntry>())) {
        const bool sameKind = device.isEmpty() ? traitsOf(entry.settings.protocol).hasLongAddresses ==
                                                     traitsOf(settings.protocol).hasLongAddresses
                                               : entry.device == device;
        if (line != all.end() && entry.lineId == line->id && sameKind &&
            entry.settings.address == settings.address && entry.settings.longAddress == settings.longAddress)
            return entry;
    }
    const QString address = settings.longAddress.isEmpty() ? QString::number(settings.address)
                                                           : QString(settings.longAddress.toHex());
    const QString place = QString("%1@%2 %3").arg(device.isEmpty() ? "?" : device, address, endpoint.text());
    return {.id = place, .device = device, .settings = settings, .tag = place};
}

Result<std::vector<LineEntry>> Project::lines() const
{
    return convert(database_->select("SELECT id, link FROM lines ORDER BY link"), toLine);
}

Result<std::vector<InstrumentEntry>> Project::instruments() const
{
    return convert(database_->select(
                       "SELECT id, line_id, device, settings, simulator, tag, location, serial_number, period"
                       " FROM instruments ORDER BY tag"),
                   toInstrument);
}

Result<> Project::save(const LineEntry& line, const std::vector<InstrumentEntry>& instruments)
{
    return database_->transaction([&] {
        auto done = database_->execute("INSERT INTO lines (id, link) VALUES (?, ?)"
                                       " ON CONFLICT (id) DO UPDATE SET link = excluded.link",
                                       {line.id, formatLink(line.endpoint, ProtocolId())});
        for (auto each = instruments.begin(); done && each != instruments.end(); ++each) {
            done = database_->execute("DELETE FROM instruments WHERE id = ?", {each->id}).and_then([&] {
                return database_->execute(
                    "INSERT INTO instruments (id, line_id, device, settings, simulator, tag, location, "
                    "serial_number, period) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    {each->id, line.id, each->device, formatOptions(each->settings.toOptions()),
                     formatOptions(each->simulator), each->tag, each->location, each->serialNumber,
                     each->periodMs});
            });
        }
        return done.and_then([this] { return dropEmptyLines(*database_); });
    });
}

Result<> Project::removeInstrument(const QString& id)
{
    return database_->transaction([&] {
        return Legend::remember(*this, id)
            .and_then([&] { return database_->execute("DELETE FROM instruments WHERE id = ?", {id}); })
            .and_then([this] { return dropEmptyLines(*database_); });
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
