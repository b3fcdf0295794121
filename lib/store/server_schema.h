#pragma once

#include "store/server_connection.h"

namespace etalon {

/// Creates the book's tables and roles, or upgrades them, all or nothing. The connection is one for
/// `Purpose::SetUp`. Returns the format that the book had: 0 if there was none. A newer book is refused.
[[nodiscard]] Result<int> initServer(const ServerConnection& server);

/// False also for a login that does not exist.
[[nodiscard]] Result<bool> hasRoleInBook(const ServerConnection& server, const QString& login);

} // namespace etalon
