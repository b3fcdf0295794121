#pragma once

#include "store/project.h"
#include "store/server_address.h"

#include <QStringList>

namespace etalon {

class SqlConnection;

/// A table that the book has both in a project and on a server.
struct BookTable {
    QString name;
    QStringList columns;
    QStringList key;             ///< Columns that tell its rows apart and give their order.
    QString condition = "1 = 1"; ///< Which of its rows belong to the book.
    QString onConflict;          ///< The clause for a row that the other database has already.
};

[[nodiscard]] const std::vector<BookTable>& bookTables();

/// Adds all rows of the table to the other database, a few at a time. Returns their number.
[[nodiscard]] Result<int> copyRows(const SqlConnection& from, const SqlConnection& to,
                                   const BookTable& table);

/// How many rows of each table went to the server.
using MovedRows = QMap<QString, int>;

/// Copies the project's book to the server, whole or not at all, and makes the project remember the server.
/// Records keep their numbers, designations, authors and checksums. Two books are not merged: the move is
/// refused if both have records, an inventory, standards or methods, or if their particulars differ. It needs
/// an administrator's account. The project's own tables stay as they were.
[[nodiscard]] Result<MovedRows> moveBook(Project& project, const ServerAddress& address);

} // namespace etalon
