#include "base/workbook.h"

#include "base/files.h"
#include "base/numbers.h"
#include "base/sheet_readers.h"
#include "base/table_text.h"
#include "base/tr.h"

#include <QDateTime>
#include <QFile>
#include <QRegularExpression>

#include <cmath>
#include <cstdio>

namespace etalon {
namespace {

Result<QByteArray> bytesOfTable(const QString& path, qint64 maxBytes)
{
    QFile file(path);
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        return badInput(Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    QByteArray bytes = file.read(maxBytes + 1);
    if (bytes.size() > maxBytes)
        return badInput(
            Tr::tr("%1 is larger than the limit of %2 KiB.").arg(path, QString::number(maxBytes / 1024)));
    return bytes;
}

Result<Workbook> readWholeWorkbook(const QString& path, qint64 maxBytes)
{
    const auto bytes = bytesOfTable(path, maxBytes);
    if (!bytes)
        return fail(bytes.error());
    if (bytes->startsWith("%PDF"))
        return badInput(Tr::tr("%1 is a PDF document, not a table.").arg(path),
                        Tr::tr("Copy the table into a spreadsheet."));
    const bool zipped = bytes->startsWith("PK\x03\x04");
    if (!zipped && !bytes->startsWith("\xD0\xCF\x11\xE0"))
        return Workbook(decodeText(*bytes));

    auto found = zipped ? sheets::readXlsx(*bytes) : sheets::readXls(*bytes);
    if (!found)
        return badInput(Tr::tr("Cannot read %1: %2.").arg(path, found.error().message),
                        Tr::tr("Save the table as XLSX or CSV, without a password."));
    return Workbook(std::move(*found));
}

} // namespace

void Sheet::add(TableRow row)
{
    for (QString& cell : row.cells)
        cell = cell.trimmed();
    while (!row.cells.isEmpty() && row.cells.last().isEmpty())
        row.cells.removeLast();
    if (!row.cells.isEmpty())
        rows.push_back(std::move(row));
}

Workbook::Workbook(const QString& text) : sheets_(sheets::readMarkdown(text))
{
    if (sheets_.empty())
        text_ = text;
    else
        kind_ = Kind::Markdown;
}

std::vector<Sheet> Workbook::sheets(std::size_t mostRows) const
{
    if (kind_ != Kind::Text)
        return sheets_;
    std::vector<Sheet> readings;
    for (const QChar separator : {u'\t', u';', u',', u'|'}) {
        if (separator == '\t' || text_.contains(separator))
            readings.push_back({{}, splitTable(text_, separator, mostRows), separator});
    }
    return readings;
}

bool Workbook::contains(const QString& word) const
{
    for (const Sheet& sheet : sheets_) {
        for (const TableRow& row : sheet.rows) {
            if (row.cells.join(' ').contains(word, Qt::CaseInsensitive))
                return true;
        }
    }
    return text_.contains(word, Qt::CaseInsensitive);
}

Result<Workbook> Workbook::read(const QString& path, qint64 maxBytes)
{
    const QString file = path.section('#', 0, -2);
    if (QFile::exists(path) || !QFile::exists(file))
        return readWholeWorkbook(path, maxBytes);
    const auto whole = readWholeWorkbook(file, maxBytes);
    return whole ? whole->only(path.section('#', -1)) : whole;
}

Result<Workbook> Workbook::only(const QString& sheet) const
{
    if (kind_ == Kind::Text)
        return badInput(Tr::tr("The table is plain text and has no sheets."));
    QStringList names;
    for (const Sheet& each : sheets_) {
        if (each.name.compare(sheet, Qt::CaseInsensitive) == 0)
            return Workbook(std::vector{each});
        names << each.name;
    }
    if (const auto number = parseInteger(sheet, 1, static_cast<int>(sheets_.size())))
        return Workbook(std::vector{sheets_.at(*number - 1)});
    return badInput(Tr::tr("\"%1\" is not one of: %2.").arg(sheet, names.join(", ")));
}

namespace sheets {

NumberFormat NumberFormat::of(int id, const QString& code)
{
    if (code.isEmpty()) {
        // The built-in formats are listed in ECMA-376, part 1, 18.8.30.
        if (id == 9 || id == 10)
            return {Kind::Percent};
        return {(id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? Kind::Date : Kind::Plain};
    }
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].|general)");
    static const QRegularExpression calendar("[ymdhs]");
    const QString bare = code.toLower().remove(literal);
    if (bare.contains('%'))
        return {Kind::Percent};
    if (bare.contains(calendar))
        return {Kind::Date};
    return {Kind::Plain, bare.count('0') == bare.size() ? static_cast<int>(bare.size()) : 0};
}

QString NumberFormat::text(double number, bool from1904) const
{
    constexpr double daysToYear10000 = 2'958'466;
    if (kind == Kind::Percent)
        return formatNumber(withoutNoise(number * 100), {}, Language::English) + " %";
    if (kind == Kind::Date && number >= 0 && number < daysToYear10000) {
        const QDateTime start = (from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).startOfDay(Qt::UTC);
        const QDateTime time = start.addSecs(std::llround(number * 86400));
        if (number < 1)
            return time.toString("HH:mm:ss");
        return time.toString(time.time() == QTime(0, 0) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss");
    }
    // A spreadsheet stores 17 digits and means 15: the rest is the residue of its binary arithmetic.
    const QString plain = formatNumber(QString::number(number, 'g', 15).toDouble(), {}, Language::English);
    return number >= 0 && !plain.contains('.') ? plain.rightJustified(digits, '0') : plain;
}

Error tooManyCells()
{
    return {Fault::BadInput, Tr::tr("its cells hold more than %1 characters").arg(mostSheetCharacters)};
}

} // namespace sheets
} // namespace etalon
