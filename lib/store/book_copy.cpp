#include "store/book_copy.h"

#include "base/tr.h"
#include "store/book_move.h"
#include "store/book_sql.h"
#include "store/database.h"
#include "store/field_book.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

#include <cstdlib>

namespace etalon {
namespace {

/// Beyond either, it is quicker to copy anew, which also drops the records that have grown old.
constexpr int mostChangesFollowed = 10'000;
constexpr int mostRecordsAdded = 5'000;
/// While the book is not changed, the time of the copy is renewed this often.
constexpr int secondsBetweenRenewals = 300;

QString copyNoteOf(const ServerContact& contact)
{
    return QJsonDocument(QJsonObject{{"server", contact.server},
                                     {"book", contact.bookId},
                                     {"login", contact.account.login},
                                     {"name", contact.account.name},
                                     {"role", codeOf(contact.account.role)},
                                     {"change", contact.change},
                                     {"change_time", contact.changeTime},
                                     {"time", contact.time.toString(Qt::ISODate)}})
        .toJson(QJsonDocument::Compact);
}

std::optional<ServerContact> contactNotedIn(const SqlConnection& copy)
{
    const auto rows = copy.select("SELECT value FROM preferences WHERE name = 'copied'");
    if (!rows || rows->isEmpty())
        return std::nullopt;
    const QJsonObject note = QJsonDocument::fromJson(rows->front().front().toByteArray()).object();
    const auto text = [&](const char* key) { return note[key].toString(); };
    return ServerContact{text("server"),
                         text("book"),
                         Account{text("login"), text("name"), book::codeIn(text("role"), AccountRole::None)},
                         note["change"].toInteger(),
                         text("change_time"),
                         QDateTime::fromString(text("time"), Qt::ISODate),
                         {}};
}

/// Fills the copy from the server, inside a transaction of each.
class BookCopier {
public:
    BookCopier(const Project& project, const SqlConnection& copy)
        : project_(project), server_(project.book()), copy_(&copy)
    {
    }

    [[nodiscard]] Result<> bringUpTo(const ServerContact& now) const
    {
        const std::optional<ServerContact> before = contactNotedIn(*copy_);
        const auto follows = before ? canFollow(*before, now) : false;
        if (!follows)
            return fail(follows.error());
        return before && *follows ? copyChangesAfter(before->change) : copyAll();
    }

private:
    [[nodiscard]] Result<bool> canFollow(const ServerContact& before, const ServerContact& now) const
    {
        const auto records = book::countIn(copy_->select("SELECT COUNT(*) FROM records"));
        const auto instruments = project_.instruments();
        if (!records || !instruments || before.bookId != now.bookId ||
            now.change - before.change > mostChangesFollowed ||
            *records > mostRecordsAdded + (std::ssize(*instruments) * recordsCopiedOfInstrument))
            return false;
        // The audit trail does not list the rows of a book that was moved to the server.
        return server_
            ->select("SELECT 1 FROM book_audit WHERE number = ? AND extract(epoch FROM time)::text = ?"
                     " AND NOT EXISTS (SELECT 1 FROM book_audit WHERE number > ? AND action = 'move')",
                     {before.change, before.changeTime, before.change})
            .map([](const SqlConnection::Rows& rows) { return !rows.isEmpty(); });
    }

    [[nodiscard]] Result<> copyAll() const
    {
        const auto numbers = recordsWorthCopying();
        if (!numbers)
            return fail(numbers.error());
        return tryEach(bookTables(), [&](const BookTable& table) {
            auto emptied = copy_->execute(QString("DELETE FROM %1").arg(table.name));
            if (!emptied)
                return emptied;
            if (recordColumnOf(table).isEmpty())
                return fetch(table, table.condition);
            // The history also has the verifications that were made elsewhere, under the number 0.
            return fetch(table, amongRecords(table, *numbers + QSet{0}));
        });
    }

    [[nodiscard]] Result<QSet<int>> recordsWorthCopying() const
    {
        const auto instruments = project_.instruments();
        auto rows =
            server_->select("SELECT number FROM records ORDER BY number DESC LIMIT ?", {newestRecordsCopied});
        if (!instruments || !rows)
            return fail(rows ? instruments.error() : rows.error());
        for (const InstrumentEntry& entry : *instruments) {
            const auto own =
                server_->select("SELECT number FROM records WHERE instrument_id = ? AND instrument_id <> ''"
                                " ORDER BY number DESC LIMIT ?",
                                {entry.id, recordsCopiedOfInstrument});
            if (!own)
                return fail(own.error());
            *rows += *own;
        }
        QSet<int> numbers;
        for (const QVariantList& row : std::as_const(*rows))
            numbers << row.front().toInt();
        return numbers;
    }

    [[nodiscard]] Result<> copyChangesAfter(qint64 change) const
    {
        const auto changes =
            server_->select("SELECT DISTINCT subject, key FROM book_audit WHERE number > ?", {change});
        if (!changes)
            return fail(changes.error());
        QHash<QString, QStringList> keys; // By table.
        QSet<int> numbers;
        for (const QVariantList& row : *changes) {
            const QString subject = row[0].toString();
            const QString key = row[1].toString();
            if (QStringList{"records", "designations", "approvals", "exports"}.contains(subject))
                numbers << key.toInt();
            else if (subject == "history" && key.startsWith("record "))
                numbers << key.section(' ', 1).toInt();
            else
                keys[subject] << key;
        }
        return tryEach(bookTables(), [&](const BookTable& table) {
            auto listed = replaceByKey(table, keys.value(table.name), change);
            if (!listed || numbers.isEmpty() || recordColumnOf(table).isEmpty())
                return listed;
            const QString condition = amongRecords(table, numbers);
            return copy_->execute(QString("DELETE FROM %1 WHERE %2").arg(table.name, condition))
                .and_then([&] { return fetch(table, condition); });
        });
    }

    [[nodiscard]] Result<> replaceByKey(const BookTable& table, const QStringList& keys, qint64 change) const
    {
        const QString column = table.key.front();
        auto removed = tryEach(keys, [&](const QString& key) {
            return copy_->execute(QString("DELETE FROM %1 WHERE %2 = ?").arg(table.name, column), {key});
        });
        if (!removed || keys.isEmpty())
            return removed;
        const QString ofNoRecord = recordColumnOf(table).isEmpty() ? table.condition : "record = 0";
        return fetch(table, QString("%1 AND %2 IN (SELECT key COLLATE \"C\" FROM book_audit WHERE subject = "
                                    "'%3' AND number > %4)")
                                .arg(ofNoRecord, column, table.name, QString::number(change)));
    }

    [[nodiscard]] Result<> fetch(BookTable table, const QString& condition) const
    {
        table.condition = condition;
        return copyRows(*server_, *copy_, table).map([](int /*count*/) {});
    }

    /// Empty for a table whose rows belong to no record.
    [[nodiscard]] static QString recordColumnOf(const BookTable& table)
    {
        if (table.name == "records")
            return "number";
        return table.columns.contains("record") ? "record" : QString();
    }

    [[nodiscard]] static QString amongRecords(const BookTable& table, const QSet<int>& numbers)
    {
        QStringList texts;
        for (const int number : numbers)
            texts << QString::number(number);
        return recordColumnOf(table) + " IN (" + texts.join(", ") + ')';
    }

    Project project_;
    std::shared_ptr<SqlConnection> server_;
    const SqlConnection* copy_;
};

Result<> fillBookCopy(const Project& project, const FieldBook& field, const ServerContact& contact)
{
    const QString path = bookCopyPath(project.path());
    auto opened = Project::open(path);
    // A damaged copy is replaced.
    if (!opened && !isUnwritableDisk(opened.error()) && QFile::remove(path))
        opened = Project::open(path);
    if (!opened)
        return fail(opened.error());
    // A copy that loses its last changes with the power fetches them again.
    Project copy = std::move(*opened).forRecording();
    return copy.transaction([&] {
        // The snapshot may be later than the contact. What lies between is then fetched once more next time.
        const auto copied =
            field.snapshot([&] { return BookCopier(project, *copy.book()).bringUpTo(contact); });
        return copied ? copy.setPreference("copied", copyNoteOf(contact)) : copied;
    });
}

} // namespace

QString bookCopyPath(const QString& projectPath)
{
    return projectPath + "-book-copy";
}

std::optional<ServerContact> contactOfBookCopy(const QString& projectPath)
{
    if (projectPath.isEmpty() || !QFile::exists(bookCopyPath(projectPath)))
        return std::nullopt;
    return contactNotedIn(Database(bookCopyPath(projectPath)));
}

Result<Project> openBookCopy(const QString& projectPath)
{
    if (!contactOfBookCopy(projectPath))
        return fail(Fault::Storage, Tr::tr("This project has no copy of the book yet."));
    return Project::open(bookCopyPath(projectPath));
}

Result<> refreshBookCopy(const Project& project)
{
    const std::shared_ptr<FieldBook> field = FieldBook::of(project);
    const std::optional<ServerContact> contact = field ? field->link()->knowledge().contact : std::nullopt;
    if (!contact || project.path().isEmpty())
        return {};
    const std::optional<ServerContact> copied = field->link()->knowledge().copied;
    if (copied && copied->isSameAs(*contact) && QFile::exists(bookCopyPath(project.path())) &&
        std::abs(copied->time.secsTo(contact->time)) < secondsBetweenRenewals)
        return {};

    return fillBookCopy(project, *field, *contact).map([&] { field->link()->noteCopy(contact); });
}

} // namespace etalon
