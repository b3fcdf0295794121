#pragma once

#include "store/audit_trail.h"

/// The part of the audit trail that tells what was written to instruments, when the book is on a server. A
/// change is entered in the project before it is made, whether or not the server answers, and is sent there
/// afterwards.
namespace etalon {

/// It does not call the server.
[[nodiscard]] bool hasAuditTrailToSend(const Project& project, const ServerAddress& server);

/// Sends the lines that the server has not had yet. Sending one twice does no harm. Does nothing if the book
/// is in the project.
[[nodiscard]] Result<> sendAuditTrail(const Project& project);

/// What all benches have sent, newest first. The copy of the book does not have it.
[[nodiscard]] Result<std::vector<AuditEntry>> sharedAuditTrail(const Project& project, int most);

} // namespace etalon
