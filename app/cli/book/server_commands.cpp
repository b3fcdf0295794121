#include "cli/book/server_commands.h"

#include "base/tr.h"
#include "cli/common/open_book.h"
#include "cli/common/reading_project.h"
#include "store/book_audit.h"
#include "store/book_move.h"
#include "store/server_schema.h"
#include "store/time_span.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

/// The server's address, with any password that had to be asked for.
Result<ServerAddress> enterServer(const Common& common,
                                  ServerConnection::Purpose purpose = ServerConnection::Purpose::Work)
{
    const auto named = common.server.isEmpty()
                           ? readProject(common).and_then(rememberedServer)
                           : Result<std::optional<ServerAddress>>(ServerAddress::parse(common.server));
    if (!named)
        return fail(named.error());
    std::optional<ServerAddress> address = *named;
    if (!address)
        return badInput(Tr::tr("Give --server postgresql://USER@HOST:PORT/DATABASE."));
    if (const auto entered = logInto(*address, purpose); !entered)
        return fail(entered.error());
    return *address;
}

/// "owner: Boilers → Pumps" for each column that an update changed.
QString changedColumns(const BookChange& change)
{
    constexpr int longestValue = 40;
    const auto shown = [](const QJsonValue& value) {
        return value.toVariant().toString().simplified().left(longestValue);
    };
    QStringList columns;
    for (const QString& column : change.action == "update" ? change.after.keys() : QStringList())
        columns
            << QString("%1: %2 → %3").arg(column, shown(change.before[column]), shown(change.after[column]));
    return columns.join("; ");
}

} // namespace

Exit showServer(const Common& common)
{
    const auto address = enterServer(common);
    const auto account = address ? ServerConnection(*address).account() : fail(address.error());
    if (!account)
        return report(account.error());
    printEither(common,
                {{"server", address->text()},
                 {"account", account->login},
                 {"name", account->name},
                 {"role", codesOf(AccountRole()).at(static_cast<int>(account->role))}},
                {{Tr::tr("Server"), address->text()},
                 {Tr::tr("Account"), account->login},
                 {Tr::tr("Signs as"), account->name},
                 {Tr::tr("Role"), accountRoleText(account->role)}});
    return Exit::Done;
}

Exit setUpServer(const Common& common)
{
    const auto purpose = ServerConnection::Purpose::SetUp;
    const auto address = enterServer(common, purpose);
    const auto found = address ? initServer(ServerConnection(*address, purpose)) : fail(address.error());
    if (!found)
        return report(found.error());
    printEither(common, {{"server", address->text()}, {"format", serverFormat}, {"format_before", *found}},
                {{(*found == 0 ? Tr::tr("Made the book on %1.") : Tr::tr("The book on %1 is up to date."))
                      .arg(address->text())}});
    return Exit::Done;
}

Exit moveBookToServer(const Common& common)
{
    auto project = readProject(common);
    const auto address = project ? enterServer(common) : fail(project.error());
    const auto moved = address ? moveBook(*project, *address) : fail(address.error());
    if (!moved)
        return report(moved.error());
    QJsonObject rows;
    for (const auto& [table, count] : moved->asKeyValueRange())
        rows[table] = count;
    printEither(common, {{"server", address->text()}, {"rows", rows}},
                {{Tr::tr("The book is now on %1. Records and corrections: %2; instruments: %3.")
                      .arg(address->text(), QString::number(moved->value("records")),
                           QString::number(moved->value("inventory")))}});
    return Exit::Done;
}

Exit listBookChanges(const Common& common, int most)
{
    const auto address = enterServer(common);
    const auto changes = address ? bookChanges(ServerConnection(*address), most) : fail(address.error());
    if (!changes)
        return report(changes.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const BookChange& change : *changes) {
        json << QJsonObject{
            {"number", change.number}, {"time", isoTime(change.time)}, {"account", change.account},
            {"who", change.person},    {"table", change.subject},      {"key", change.key},
            {"action", change.action}, {"from", change.before},        {"to", change.after}};
        rows << QStringList{formatTime(change.time.toMSecsSinceEpoch()),
                            change.account,
                            change.action,
                            change.subject,
                            change.key,
                            changedColumns(change)};
    }
    printEither(common, {{"changes", json}}, rows);
    return Exit::Done;
}

} // namespace etalon::cli
