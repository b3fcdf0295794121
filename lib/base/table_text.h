#pragma once

#include "base/workbook.h"

#include <QHash>
#include <QPointF>
#include <QStringList>

#include <cstdint>

namespace etalon {

/// The rows of a table that was copied or saved from a spreadsheet. Unless told, cells are parted by tabs if
/// there are any, else by semicolons, else by commas, and may be quoted. They come trimmed, without the empty
/// ones at the end of a row, and empty rows are left out. Reading stops after `mostRows`.
[[nodiscard]] std::vector<TableRow> splitTable(const QString& text, QChar separator = {},
                                               std::size_t mostRows = SIZE_MAX);

/// The error with the row's number before it.
[[nodiscard]] Error inRow(const TableRow& row, const Error& error);

/// A table whose columns are known by their headers, in any order and letter case, after any rows of titles.
class HeadedTable {
public:
    struct Column {
        QString name;
        QStringList synonyms;
        bool required = false;
        bool numeric = false; ///< Its cells show which decimal mark the table uses.
    };

    /// Finds the sheet too. If several have such a header, the user has to choose.
    [[nodiscard]] static Result<HeadedTable> parse(const Workbook& book, const std::vector<Column>& columns);

    [[nodiscard]] const std::vector<TableRow>& rows() const { return rows_; }
    /// The column's header as it is written; empty if the table lacks the column.
    [[nodiscard]] QString header(const QString& column) const
    {
        return headers_.value(places_.value(column, -1));
    }
    /// The headers that belong to none of the columns that were asked for.
    [[nodiscard]] QStringList otherHeaders() const;
    /// Empty if the table or the row lacks it.
    [[nodiscard]] QString cell(const TableRow& row, const QString& column) const;
    /// Nothing for an empty cell. "1,250" is an error in a table whose other numbers have decimal points.
    [[nodiscard]] Result<std::optional<double>> number(const TableRow& row, const QString& column) const;

private:
    [[nodiscard]] static Result<HeadedTable> under(std::vector<TableRow> rows, std::size_t header,
                                                   const std::vector<Column>& columns, QChar separator);

    QHash<QString, qsizetype> places_;
    QStringList headers_;
    std::vector<TableRow> rows_;
    bool commaMayGroup_ = false;
};

/// A number in a cell, which may have spaces between its thousands and a percent sign.
[[nodiscard]] std::optional<double> parseCell(const QString& cell);

constexpr qint64 maxPointTableBytes = 4 << 20;

/// Two columns of numbers, after any rows of titles. Of several sheets, only one may hold numbers.
[[nodiscard]] Result<QList<QPointF>> parsePoints(const Workbook& book);

} // namespace etalon
