#include "store/server_schema.h"

#include "base/files.h"
#include "base/tr.h"

#include <QDir>

namespace etalon {
namespace {

/// The files resources/migrations/server-<format>-*.sql turn the previous format into this one.
Result<> upgradeServerTo(const ServerConnection& server, int format)
{
    const QDir folder(":/migrations");
    const QStringList names =
        folder.entryList({QString("server-%1-*.sql").arg(format)}, QDir::Files, QDir::Name);
    const auto upgraded = tryEach(names, [&](const QString& name) {
        return readTextFile(folder.filePath(name), 1 << 20).and_then([&](const QString& script) {
            // A block makes one statement of the whole file, so that any failure in it is the statement's.
            return server.execute("DO $script$ BEGIN\n" + script + "\nEND $script$");
        });
    });
    return upgraded ? server.execute("UPDATE book SET format = ?", {format}) : upgraded;
}

Result<> checkServerEncoding(const ServerConnection& server)
{
    const auto encoding = server.select("SELECT current_setting('server_encoding')");
    if (!encoding)
        return fail(encoding.error());
    if (const QString name = encoding->value(0).value(0).toString(); name != "UTF8")
        return badInput(Tr::tr("The database has the encoding %1, and the book needs UTF8.").arg(name),
                        Tr::tr("Create it with: createdb --encoding=UTF8 --template=template0."));
    return {};
}

} // namespace

Result<int> initServer(const ServerConnection& server)
{
    int found = 0;
    const auto done = server.transaction([&]() -> Result<> {
        // Of two administrators who do this at once, the second finds it done.
        const auto format =
            server.execute("SELECT 1 FROM pg_advisory_xact_lock(hashtext('etalon init'))").and_then([&] {
                return server.storedFormat();
            });
        if (!format)
            return fail(format.error());
        found = *format;
        if (found >= serverFormat)
            return server.checkFormat(found);
        Result<> upgraded = found > 0 ? server.execute("SELECT lock_book()") : checkServerEncoding(server);
        for (int step = found + 1; upgraded && step <= serverFormat; ++step)
            upgraded = upgradeServerTo(server, step);
        return upgraded;
    });
    if (!done && isAccessRefused(done.error()))
        return fail(serverError(ServerTrouble::AccessRefused, done.error().message,
                                Tr::tr("Use an account that owns the database and may create roles.")));
    if (!done)
        return fail(done.error());
    return found;
}

Result<bool> hasRoleInBook(const ServerConnection& server, const QString& login)
{
    return server.select("SELECT 1 WHERE role_of(?) <> 'none'", {login})
        .map([](const SqlConnection::Rows& rows) { return !rows.isEmpty(); });
}

} // namespace etalon
