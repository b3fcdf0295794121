#pragma once

#include "procedure/record.h"

namespace etalon {

struct StaffMember {
    QString name; ///< As protocols print it.
    QString post;
    bool approves = false;
    QString account; ///< Their login on the laboratory's server.

    bool operator==(const StaffMember&) const = default;
};

/// What two spellings of a name have in common: "Ivanov I. I." is "ivanov II".
[[nodiscard]] QString personKey(const QString& name);

/// The name under which the person approves the record, or why they may not. While the list of staff is
/// empty, anyone but the verifier may.
[[nodiscard]] Result<QString> approverOf(const Record& record, const QString& person,
                                         const std::vector<StaffMember>& staff);

} // namespace etalon
