#pragma once

#include "result.h"

#include <QPointF>
#include <QStringList>

namespace etalon {

struct TableRow {
    int number = 0; ///< As a spreadsheet counts it, from 1.
    QStringList cells;
};

/// The rows of a table that was copied or saved from a spreadsheet. Cells are parted by tabs if there are
/// any, else by semicolons, else by commas, and may be quoted. They come trimmed, without the empty ones
/// at the end of a row, and empty rows are left out.
[[nodiscard]] std::vector<TableRow> splitTable(const QString& text);

/// A number in a cell, which may have spaces between its thousands and a percent sign.
[[nodiscard]] std::optional<double> parseCell(const QString& cell);

/// Two columns of numbers, after any rows of titles.
[[nodiscard]] Result<QList<QPointF>> parsePoints(const QString& text);

} // namespace etalon
