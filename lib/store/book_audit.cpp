#include "store/book_audit.h"

#include "store/database.h"

#include <QJsonDocument>

namespace etalon {
namespace {

Result<BookChange> toBookChange(const QVariantList& row)
{
    const auto text = [&](int column) { return row[column].toString(); };
    const auto object = [&](int column) { return QJsonDocument::fromJson(text(column).toUtf8()).object(); };
    return BookChange{row[0].toLongLong(),
                      QDateTime::fromMSecsSinceEpoch(row[1].toLongLong()),
                      text(2),
                      text(3),
                      text(4),
                      text(5),
                      text(6),
                      object(7),
                      object(8)};
}

} // namespace

Result<std::vector<BookChange>> bookChanges(const ServerConnection& server, int most)
{
    return convert(
        server.select("SELECT number, (extract(epoch FROM time) * 1000)::bigint, account, person, subject,"
                      " key, action, old_values::text, new_values::text"
                      " FROM book_audit ORDER BY number DESC LIMIT ?",
                      {most}),
        toBookChange);
}

} // namespace etalon
