#include "store/book_move.h"

#include "base/tr.h"
#include "store/database.h"
#include "store/field_book.h"
#include "store/shared_trail.h"

namespace etalon {
namespace {

constexpr int rowsAtATime = 200;
constexpr auto movedToPreference = "book_moved_to";

BookTable bookTable(const QString& name, const QString& key, const QString& others)
{
    return {name, (key + ' ' + others).split(' ', Qt::SkipEmptyParts), key.split(' ')};
}

QString placeholders(qsizetype count)
{
    return "(?" + QString(", ?").repeated(count - 1) + ')';
}

/// The rows that follow the one with this key, or the first ones if it is empty.
Result<SqlConnection::Rows> rowsAfter(const SqlConnection& from, const BookTable& table,
                                      const QVariantList& lastKey)
{
    const QString key = table.key.join(", ");
    const QString after =
        lastKey.isEmpty() ? QString() : QString(" AND (%1) > %2").arg(key, placeholders(lastKey.size()));
    return from.select(QString("SELECT %1 FROM %2 WHERE %3%4 ORDER BY %5 LIMIT ?")
                           .arg(table.columns.join(", "), table.name, table.condition, after, key),
                       lastKey + QVariantList{rowsAtATime});
}

Result<> refuseClashes(const Project& local, const Project& shared)
{
    const QList<std::pair<QString, QString>> lists{
        {"records",
         Tr::tr("The server has records already, and those of the project would need the same numbers.")},
        {"inventory", Tr::tr("The server has an inventory already.")},
        {"standards", Tr::tr("The server has standards already.")},
        {"methods", Tr::tr("The server has methods already.")}};
    QStringList clashes;
    for (const auto& [table, clash] : lists) {
        const QString anyRow = QString("SELECT 1 FROM %1 LIMIT 1").arg(table);
        const auto here = local.book()->select(anyRow);
        const auto there = shared.book()->select(anyRow);
        if (!here || !there)
            return fail(here ? there.error() : here.error());
        if (!here->isEmpty() && !there->isEmpty())
            clashes << clash;
    }
    const Laboratory ours = local.laboratory();
    const Laboratory theirs = shared.laboratory();
    if (ours != theirs && ours != Laboratory() && theirs != Laboratory())
        clashes << Tr::tr("The server has other particulars of the laboratory.");
    if (clashes.isEmpty())
        return {};
    return badInput(Tr::tr("Nothing was moved.") + ' ' + clashes.join(' '),
                    Tr::tr("Keep this project for its old records, and import its lists from tables."));
}

Result<> copyBook(const Project& local, const Project& shared, MovedRows& moved)
{
    const std::shared_ptr<SqlConnection> server = shared.book();
    auto done = refuseClashes(local, shared).and_then([&] { return server->execute("SELECT begin_move()"); });
    if (done && local.laboratory() != Laboratory())
        done = server->execute("DELETE FROM preferences WHERE name = 'laboratory'");
    if (!done)
        return done;
    done = tryEach(bookTables(), [&](const BookTable& table) {
        return copyRows(*local.book(), *server, table).map([&](int count) { moved[table.name] = count; });
    });
    return done.and_then([&] { return sendAuditTrail(shared); }).and_then([&] {
        return server->execute("SELECT end_move()");
    });
}

} // namespace

const std::vector<BookTable>& bookTables()
{
    static const std::vector<BookTable> tables{
        {"preferences", {"name", "value"}, {"name"}, "name = 'laboratory'"},
        // A person whom the other book lists already keeps that entry, with its account.
        {.name = "staff",
         .columns = {"name_key", "name", "post", "approves", "account"},
         .key = {"name_key"},
         .onConflict = "ON CONFLICT (name_key) DO NOTHING"},
        bookTable("standards", "id", "json"),
        bookTable("methods", "id", "yaml"),
        bookTable("inventory", "id",
                  "type serial_number name type_register modification year inventory_number owner "
                  "owner_address tag place method interval_months state notes verified due unfit urgency "
                  "type_key serial_key owner_key words"),
        bookTable("records", "number revision",
                  "instrument_id time due tag procedure verifier verdict simulated json checksum valid "
                  "serial_number uuid"),
        bookTable("designations", "record", "prefix year serial designation"),
        bookTable("approvals", "record revision", "approver day"),
        bookTable(
            "history", "id",
            "entry_id record day due verdict status part performer document type serial_number exported "
            "arshin_number serial_key words"),
        bookTable("record_standards", "record standard_id type_key serial_key", {}),
        bookTable("exports", "record revision time format file", {})};
    return tables;
}

Result<int> copyRows(const SqlConnection& from, const SqlConnection& to, const BookTable& table)
{
    int count = 0;
    QVariantList lastKey;
    while (true) {
        const auto rows = rowsAfter(from, table, lastKey);
        if (!rows)
            return fail(rows.error());
        if (rows->isEmpty())
            return count;
        QVariantList values;
        for (const QVariantList& row : *rows)
            values += row;
        const QStringList tuples(rows->size(), placeholders(table.columns.size()));
        const auto inserted =
            to.execute(QString("INSERT INTO %1 (%2) VALUES %3 %4")
                           .arg(table.name, table.columns.join(", "), tuples.join(", "), table.onConflict),
                       values);
        if (!inserted)
            return fail(inserted.error());
        count += static_cast<int>(rows->size());
        lastKey = rows->back().first(table.key.size());
    }
}

Result<MovedRows> moveBook(Project& project, const ServerAddress& address)
{
    // What a move has left in the project lacks all that the server has been given since.
    const QString movedTo = project.preference(movedToPreference);
    if (!movedTo.isEmpty() && rememberedServer(project).value_or(std::nullopt))
        return badInput(Tr::tr("Nothing was moved.") + ' ' +
                            Tr::tr("The book of this project is on %1 already.").arg(movedTo),
                        Tr::tr("To change servers, restore a backup of that one on the new one."));
    const Project local = project.withBook(project.database());
    const Project shared =
        withFieldBook(project, linkToServer(project, address, ServerLink::Recovery::WhenStoring));
    MovedRows moved;
    // The project stays locked meanwhile, so that no record is added to it behind the copy.
    const auto done = project.transaction([&]() -> Result<> {
        return rememberServer(project, address)
            .and_then([&] { return project.setPreference(movedToPreference, address.text()); })
            .and_then([&] { return shared.bookTransaction([&] { return copyBook(local, shared, moved); }); });
    });
    if (!done)
        return fail(done.error());
    // Searches are planned from statistics, which the server would gather only some minutes later.
    std::ignore = shared.book()->execute("SELECT gather_statistics()");
    return moved;
}

} // namespace etalon
