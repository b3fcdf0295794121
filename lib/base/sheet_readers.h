#pragma once

#include "base/workbook.h"

/// The readers of the formats that a `Workbook` may come in.
namespace etalon::sheets {

[[nodiscard]] Result<std::vector<Sheet>> readXlsx(const QByteArray& bytes);
[[nodiscard]] Result<std::vector<Sheet>> readXls(const QByteArray& bytes);

/// Empty if the text has no Markdown table.
[[nodiscard]] std::vector<Sheet> readMarkdown(const QString& text);

/// What a spreadsheet's format says a number is. The decimals that it shows do not matter: none is dropped.
struct NumberFormat {
    enum class Kind { Plain, Percent, Date };

    Kind kind = Kind::Plain;
    int digits = 0; ///< The format 00000 pads with zeros, which belong to a serial number or an address.

    /// `code` is empty for a format that is built into Excel.
    [[nodiscard]] static NumberFormat of(int id, const QString& code);
    [[nodiscard]] QString text(double number, bool from1904) const;
};

[[nodiscard]] Error tooManyCells();

} // namespace etalon::sheets
