#include "store/shared_trail.h"

#include "procedure/record.h"
#include "store/book_move.h"
#include "store/database.h"
#include "store/field_book.h"

namespace etalon {
namespace {

/// A change that is still unconfirmed after this time will never get its outcome.
constexpr qint64 settlingMs = qint64{10} * 60 * 1000;

/// The number of the last line before any that may still change.
Result<qint64> lastSettledLine(const Database& database)
{
    return database
        .select("SELECT COALESCE((SELECT MIN(number - 1) FROM audit WHERE outcome = ? AND time > ?),"
                " (SELECT MAX(number) FROM audit))",
                {codeOf(Outcome::Unconfirmed), QDateTime::currentMSecsSinceEpoch() - settlingMs})
        .map([](const Database::Rows& rows) { return rows.value(0).value(0).toLongLong(); });
}

/// The preference that holds the number of the last line that the server has.
QString markOfSent(const ServerAddress& server)
{
    return "audit_sent " + server.text();
}

} // namespace

bool hasAuditTrailToSend(const Project& project, const ServerAddress& server)
{
    return lastSettledLine(*project.database()).value_or(0) >
           project.preference(markOfSent(server)).toLongLong();
}

Result<> sendAuditTrail(const Project& project)
{
    if (!project.server())
        return {};
    const auto last = lastSettledLine(*project.database());
    if (!last)
        return fail(last.error());
    const QString mark = markOfSent(project.server()->address());
    const qint64 sent = project.preference(mark).toLongLong();
    if (sent >= *last)
        return {};

    const BookTable lines{
        .name = "audit",
        .columns = QString("number time who program subject title what old_en old_ru new_en new_ru outcome")
                       .split(' '),
        .key = {"number"},
        .condition = QString("number > %1 AND number <= %2").arg(sent).arg(*last),
        .onConflict = "ON CONFLICT DO NOTHING"};
    auto copied = project.bookTransaction(
        [&] { return copyRows(*project.database(), *project.book(), lines).map([](int /*count*/) {}); });
    return copied ? Project(project).setPreference(mark, QString::number(*last)) : copied;
}

Result<std::vector<AuditEntry>> sharedAuditTrail(const Project& project, int most)
{
    auto entries = AuditTrail::sharedEntries(*project.book(), most);
    return requireWholeBook(project).and_then([&] { return entries; });
}

} // namespace etalon
