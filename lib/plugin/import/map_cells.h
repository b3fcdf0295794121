#pragma once

#include "plugin/parameter.h"

/// The ways in which makers spell the words of a register table.
namespace etalon::cells {

/// In lower case, without spaces and marks.
[[nodiscard]] QString bare(const QString& cell);

/// The words of each group of a vocabulary, in which semicolons part the groups, with the group's place.
[[nodiscard]] QHash<QString, int> vocabulary(const char* groups);

struct Type {
    QString name;   ///< As a plugin has it; empty for a bit.
    int length = 0; ///< The number in `string[6]`.
    QString order;
    bool lowByte = false;
    bool anyWidth = false; ///< A word such as "integer" or "float", whose width a column of lengths may give.
    bool misspelt = false;

    [[nodiscard]] bool isBit() const { return name.isEmpty(); }
    [[nodiscard]] bool isText() const { return name == "text"; }
    [[nodiscard]] bool isFloat() const { return name.startsWith('f'); }
    [[nodiscard]] bool isTime() const { return name == "unixtime"; }
    /// Of any but a text.
    [[nodiscard]] int registers() const { return isTime() ? 2 : std::max(name.right(2).toInt() / 16, 1); }
    /// The greatest raw value of an integer.
    [[nodiscard]] double greatest() const;
};

struct Access {
    bool reads = true;
    bool writes = false;
};

/// What a cell with a kind of register, or with function codes, says.
struct Functions {
    std::optional<modbus::Table> table;
    QList<int> writes;
};

Result<Type> type(const QString& cell);

/// Nothing for an empty cell.
Result<std::optional<Access>> access(const QString& cell);
/// An empty cell is a no.
Result<bool> yesOrNo(const QString& cell);
Result<Functions> functions(const QString& cell);
/// ABCD, CDAB, BADC or DCBA; empty for an empty cell.
Result<QString> order(const QString& cell);

/// The one kind of register that a heading or a sheet's name speaks of.
[[nodiscard]] std::optional<modbus::Table> tableNamedIn(const QString& heading);

[[nodiscard]] bool isReserved(const QString& cell);

/// A name in Latin letters, digits, _ and . that starts with a letter.
[[nodiscard]] QString idFrom(const QString& name);

} // namespace etalon::cells
