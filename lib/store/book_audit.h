#pragma once

#include "store/server_connection.h"

#include <QDateTime>
#include <QJsonObject>

#include <vector>

namespace etalon {

/// A line of the audit trail that a server keeps of its book.
struct BookChange {
    qint64 number = 0;
    QDateTime time; ///< By the server's clock.
    QString account;
    QString person;
    QString subject;    ///< The table.
    QString key;        ///< The row's id, or the record's number.
    QString action;     ///< "insert", "update", "delete" or "move".
    QJsonObject before; ///< Of an update, only the columns that changed.
    QJsonObject after;
};

/// Newest first.
[[nodiscard]] Result<std::vector<BookChange>> bookChanges(const ServerConnection& server, int most);

} // namespace etalon
