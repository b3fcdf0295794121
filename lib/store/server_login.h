#pragma once

#include "store/server_address.h"

class QSqlDatabase;
class QSqlError;

/// Logging in to a PostgreSQL server through Qt's driver.
namespace etalon {

/// Opens the connection, or tells a server that is away from one that wants a password or refuses us.
[[nodiscard]] Result<> logIn(QSqlDatabase& database, const ServerAddress& address);

/// The socket of an open connection; -1 if it is not known.
[[nodiscard]] int socketOf(const QSqlDatabase& database);

/// The first line of what libpq or the server said, without its prefix.
[[nodiscard]] QString causeOf(const QSqlError& error);

[[nodiscard]] Error unreachableError(const ServerAddress& address, const QString& cause);

} // namespace etalon
