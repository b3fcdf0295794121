#pragma once

#include "configuration/put_back.h"
#include "store/audit_trail.h"

namespace etalon {

enum class PutBackScope {
    OneValue,
    WholeWrite, ///< All that was written together with it, as by a restore.
};

/// The write that this entry of the audit trail is a part of. Every job takes a snapshot before it writes, so
/// a write is what lies between one snapshot of the instrument and the next.
[[nodiscard]] Result<PastWrite> findPastWrite(const Project& project, const AuditEntry& entry,
                                              PutBackScope scope);

} // namespace etalon
