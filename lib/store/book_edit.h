#pragma once

#include "laboratory/inventory.h"
#include "laboratory/method.h"
#include "laboratory/staff.h"
#include "store/project.h"

/// Edits of the book that never overwrite what somebody else has stored meanwhile. An edit remembers what its
/// author saw, and is carried out only if the book still holds just that.
namespace etalon {

struct EditConflict;

/// Carries the edit out, or changes nothing and returns what stands against it.
using BookEdit = std::function<Result<std::optional<EditConflict>>(Project&)>;

struct FieldVersions {
    QString title;
    QString seen; ///< When the edit was begun.
    QString mine;
    QString theirs;
    bool changedByMe = false;
    bool changedByThem = false;
};

/// What the second of two editors is told.
struct EditConflict {
    QString message;
    std::vector<FieldVersions> fields; ///< Those that either of the two has changed.
    bool removing = false;             ///< The second editor wants the thing removed.
    /// Puts the second editor's version in place of the one that is shown as theirs.
    BookEdit keepMine;
    /// Stores the changes of both. Empty if they have changed the same field, or one has removed the thing.
    BookEdit keepBoth;

    /// With both versions, a line for each field.
    [[nodiscard]] Error error() const;
};

// Without `seen` the thing is added, and without `wanted` it is removed.
[[nodiscard]] BookEdit entryEdit(const std::optional<InventoryEntry>& seen,
                                 const std::optional<InventoryEntry>& wanted);
[[nodiscard]] BookEdit standardEdit(const std::optional<Standard>& seen,
                                    const std::optional<Standard>& wanted);
[[nodiscard]] BookEdit methodEdit(const std::optional<Method>& seen, const std::optional<Method>& wanted);
[[nodiscard]] BookEdit staffEdit(const std::optional<StaffMember>& seen,
                                 const std::optional<StaffMember>& wanted);
[[nodiscard]] BookEdit laboratoryEdit(const Laboratory& seen, const Laboratory& wanted);
/// Adds `corrected` as the next revision.
[[nodiscard]] BookEdit recordCorrection(const Record& seen, const Record& corrected);
[[nodiscard]] BookEdit arshinNumberEdit(const Record& seen, const QString& wanted);

/// For an editor who cannot be asked. Changes of different fields are both kept; any other conflict is the
/// error.
[[nodiscard]] Result<> applyUnattended(Project& project, const BookEdit& edit);

} // namespace etalon
