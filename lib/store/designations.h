#pragma once

#include "procedure/record.h"

namespace etalon {

class SqlConnection;

/// Gives a valid record, which has its `number`, the laboratory's next designation for the year of its issue:
/// "LAB-2026-0007". A number that has one already keeps it. Call this inside the transaction that stores the
/// record, so that a failure leaves no gap.
[[nodiscard]] Result<> designate(const SqlConnection& database, Record& record);

} // namespace etalon
