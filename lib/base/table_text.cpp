#include "base/table_text.h"

#include "base/numbers.h"
#include "base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace etalon {
namespace {

/// Outside quotes.
QChar separatorOf(const QString& text)
{
    static const QRegularExpression quoted(R"("[^"]*")");
    const QString bare = QString(text).remove(quoted);
    if (bare.contains('\t'))
        return '\t';
    return bare.contains(';') ? ';' : ',';
}

/// As many as a spreadsheet has. The rest of a wider row stays in its last cell.
constexpr qsizetype mostTableColumns = 16'384;

/// Moves the cell into the row in no more memory than its text needs, as a table may have millions.
void endCell(TableRow& row, QString& cell)
{
    const QStringView text = QStringView(cell).trimmed();
    if (!text.isEmpty() && cell.startsWith(' ') && row.cells.size() < 64)
        row.spaced |= quint64{1} << row.cells.size();
    row.cells << (text.isEmpty() ? QString() : text.toString());
    cell.resize(0);
}

/// A rule of dashes, or the fence around a table that was copied from Markdown.
bool isOrnament(const QString& cell)
{
    const auto isDash = [](QChar character) { return QStringView(u"-–—=").contains(character); };
    return cell.startsWith("```") || std::ranges::all_of(cell, isDash);
}

void endRow(std::vector<TableRow>& rows, TableRow& row)
{
    while (!row.cells.isEmpty() && row.cells.last().isEmpty())
        row.cells.removeLast();
    if (row.unclosed ? !row.cells.isEmpty() : !std::ranges::all_of(row.cells, isOrnament))
        rows.push_back({row.number, {row.cells.cbegin(), row.cells.cend()}, row.unclosed, row.spaced});
    row.spaced = 0;
    row.cells.clear();
    ++row.number;
}

} // namespace

std::vector<TableRow> splitTable(const QString& text, QChar separator, std::size_t mostRows)
{
    const QString plain = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    separator = separator.isNull() ? separatorOf(plain) : separator;
    std::vector<TableRow> rows;
    TableRow row{1};
    QString cell;
    bool inQuotes = false;
    for (qsizetype at = 0; at < plain.size() && rows.size() < mostRows; ++at) {
        const QChar character = plain[at];
        if (inQuotes && QStringView(plain).sliced(at).startsWith(u"\"\"")) {
            cell += plain[at++];
        } else if (character == '"' && (inQuotes || QStringView(cell).trimmed().isEmpty())) {
            inQuotes = !inQuotes;
        } else if (!inQuotes && character == separator && row.cells.size() + 1 < mostTableColumns) {
            endCell(row, cell);
        } else if (!inQuotes && character == '\n') {
            endCell(row, cell);
            endRow(rows, row);
        } else {
            cell += character;
        }
    }
    row.unclosed = inQuotes;
    endCell(row, cell);
    endRow(rows, row);
    return rows;
}

std::optional<double> parseCell(const QString& cell)
{
    static const QRegularExpression ornament(R"((?<=\d)\s(?=\d{3}(?!\d))|\s*%$)",
                                             QRegularExpression::UseUnicodePropertiesOption);
    return parseNumber(QString(cell).remove(ornament));
}

namespace {

/// None if the rows hold no number at all.
Result<QList<QPointF>> pointsInRows(std::vector<TableRow> rows)
{
    QList<QPointF> points;
    for (TableRow& row : rows) {
        row.cells.removeAll({});
        if (points.isEmpty() &&
            std::ranges::none_of(row.cells, [](const QString& cell) { return parseCell(cell).has_value(); }))
            continue;
        const auto x = parseCell(row.cells.value(0));
        const auto y = parseCell(row.cells.value(1));
        if (!x || !y || row.cells.size() != 2)
            return badInput(
                Tr::tr("Row %1 is not two numbers: %2").arg(row.number).arg(row.cells.join(" | ").left(80)));
        points << QPointF(*x, *y);
    }
    return points;
}

} // namespace

Result<QList<QPointF>> parsePoints(const Workbook& book)
{
    const std::vector<Sheet> sheets = book.kind() == Workbook::Kind::Text
                                          ? std::vector<Sheet>{{{}, splitTable(book.text()), {}}}
                                          : book.sheets();
    Result<QList<QPointF>> found =
        badInput(Tr::tr("There are no numbers. Copy two columns: the input, then the value."));
    const Sheet* foundIn = nullptr;
    for (const Sheet& sheet : sheets) {
        auto points = pointsInRows(sheet.rows);
        if (points && points->isEmpty())
            continue;
        // A sheet with a slip in it counts too, as it may be the one that was meant.
        if (foundIn != nullptr)
            return badInput(
                Tr::tr(R"(The sheets "%1" and "%2" both hold numbers.)").arg(foundIn->name, sheet.name),
                Tr::tr("Copy the two columns that you want, and paste them."));
        found = std::move(points);
        foundIn = &sheet;
    }
    return found;
}

} // namespace etalon
