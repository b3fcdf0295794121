#include "laboratory/standard_table.h"

#include "base/dates.h"
#include "base/numbers.h"
#include "base/table_text.h"
#include "base/tr.h"
#include "metrology/units.h"

#include <QRegularExpression>

#include <algorithm>

namespace etalon {
namespace {

std::optional<Limit> accuracyTermIn(const QString& text, const QString& unit)
{
    constexpr auto anyCase =
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression term(R"(^([\d.,]+(?:e[-+]?\d+)?)\s*(%|ppm)?\s*(.*)$)", anyCase);
    static const QRegularExpression ofRange(
        R"(^(of |от )?(f\.?s\.?|full.?scale|range|span|впи|ди|диап\w*\.?|шкалы)$)", anyCase);
    static const QRegularExpression ofValue(
        R"(^((of |от )?(the )?(value|reading|rdg|rd|setting|output|ив|знач\w*\.?|показ\w*\.?))?$)", anyCase);
    const auto match = term.match(text.simplified());
    const auto number = parseNumber(match.captured(1));
    if (!number)
        return std::nullopt;
    const QString rest = match.captured(3);
    if (match.captured(2).isEmpty()) {
        const auto value = rest.isEmpty() ? number : convertStep(*number, rest, unit);
        return value ? std::optional(Limit{ErrorKind::Absolute, *value}) : std::nullopt;
    }
    const double percent = match.captured(2) == "%" ? *number : withoutNoise(*number / 1e4);
    if (rest.contains(ofRange))
        return Limit{ErrorKind::Reduced, percent};
    if (rest.contains(ofValue))
        return Limit{ErrorKind::Relative, percent};
    // A hygrometer's unit is itself a percent.
    return unit == "%" && rest.compare("RH", Qt::CaseInsensitive) == 0
               ? std::optional(Limit{ErrorKind::Absolute, percent})
               : std::nullopt;
}

std::vector<HeadedTable::Column> standardColumns()
{
    return {
        {"type", {"name", "model", "тип", "наименование", "наименование и тип"}, true},
        {"serial", {"serial number", "serial no", "s/n", "заводской номер", "зав. номер", "зав. №"}, true},
        {"unit", {"units", "единица", "единица измерения", "ед. изм."}, true},
        {"low", {"min", "from", "от", "нижний предел"}, false, true},
        {"high", {"max", "to", "до", "верхний предел"}, false, true},
        {"accuracy", {"error", "погрешность"}, true},
        {"certificate", {"свидетельство", "сертификат", "номер свидетельства"}},
        {"due", {"due date", "valid until", "годен до", "действительно до", "срок действия"}, true},
        {"register", {"register number", "номер эталона", "регистрационный номер"}},
        {"type register", {"номер в госреестре", "госреестр"}},
        {"role", {"роль"}}};
}

Result<Standard> standardIn(const HeadedTable& table, const TableRow& row, DayOrder dayOrder)
{
    const auto cell = [&](const char* column) { return table.cell(row, column).simplified(); };
    Standard standard{.type = cell("type"),
                      .serialNumber = cell("serial"),
                      .unit = unitNamed(cell("unit")).en,
                      .certificate = cell("certificate"),
                      .registerNumber = cell("register"),
                      .typeRegister = cell("type register")};
    if (standard.serialNumber.isEmpty() && standard.unit.isEmpty())
        return badInput(Tr::tr("\"%1\" has neither a serial number nor a unit.").arg(standard.type.left(80)),
                        Tr::tr("If it is a heading or a total, delete the row."));
    const auto low = table.number(row, "low");
    const auto high = table.number(row, "high");
    if (!low || !high)
        return fail(low ? high.error() : low.error());
    standard.low = *low;
    standard.high = *high;

    const auto accuracy = parseAccuracy(cell("accuracy"), standard.unit);
    if (!accuracy)
        return fail(accuracy.error());
    standard.accuracy = *accuracy;

    if (!cell("due").isEmpty()) {
        const auto due = parseDate(cell("due"), dayOrder, true);
        if (!due)
            return fail(due.error());
        standard.due = *due;
    }
    if (!cell("role").isEmpty()) {
        const qsizetype role = codesOf(StandardRole()).indexOf(cell("role").toLower());
        if (role < 0)
            return badInput(
                Tr::tr("\"%1\" is not one of: %2.").arg(cell("role"), codesOf(StandardRole()).join(", ")));
        standard.role = static_cast<StandardRole>(role);
    }
    if (const auto checked = checkStandard(standard); !checked)
        return fail(checked.error());
    return standard;
}

/// What makes two entries the same function of the same standard.
QStringList functionKey(const Standard& standard)
{
    return {standard.type.toCaseFolded(), standard.serialNumber.toCaseFolded(), unitNamed(standard.unit).en,
            formatLimits(standard.low, standard.high, Language::English)};
}

/// A table changes only the fields for which it has columns.
void keepUnnamedFields(Standard& standard, const Standard& registered, const HeadedTable& table)
{
    const auto keep = [&](const char* column, auto field) {
        if (table.header(column).isEmpty())
            standard.*field = registered.*field;
    };
    standard.id = registered.id;
    keep("certificate", &Standard::certificate);
    keep("register", &Standard::registerNumber);
    keep("type register", &Standard::typeRegister);
    keep("role", &Standard::role);
}

} // namespace

Result<std::vector<Limit>> parseAccuracy(const QString& text, const QString& unit)
{
    static const QRegularExpression ornament(R"(±|\+/?-|[()])");
    static const QRegularExpression plus(R"((?<!\d[eE])\+)");
    std::vector<Limit> terms;
    if (text.trimmed().isEmpty())
        return terms;
    for (const QString& part : QString(text).remove(ornament).split(plus)) {
        const auto term = accuracyTermIn(part, unit);
        if (!term)
            return badInput(Tr::tr("\"%1\" is not an accuracy.").arg(text.left(80)),
                            Tr::tr("Write 0.02 in the standard's unit, 0.02 % of the value, 0.02 % FS, or a "
                                   "sum of those."));
        terms.push_back(*term);
    }
    return terms;
}

QString accuracyFormula(const std::vector<Limit>& accuracy)
{
    QStringList terms;
    for (const Limit& term : accuracy)
        terms << withUnit(formatNumber(term.value),
                          QStringList{"", "%", "% FS"}.at(static_cast<int>(term.kind)));
    return terms.join(" + ");
}

Result<> checkStandard(const Standard& standard)
{
    if (standard.type.trimmed().isEmpty())
        return badInput(Tr::tr("Give its name and type."));
    if (standard.low && standard.high && *standard.low >= *standard.high)
        return badInput(Tr::tr("The range must rise."));
    if (standard.accuracy.empty())
        return {};
    const auto isPositive = [](const Limit& term) { return term.value > 0; };
    if (std::ranges::none_of(standard.accuracy, isPositive) || standard.unit.isEmpty())
        return badInput(Tr::tr("An accuracy must be above zero, and needs the unit."));
    if (std::ranges::count(standard.accuracy, ErrorKind::Reduced, &Limit::kind) > 0 && !standard.high)
        return badInput(Tr::tr("Give both ends of the range."));
    return {};
}

Result<std::vector<Standard>> readStandardTable(const Workbook& book, const std::vector<Standard>& registered)
{
    const auto table = HeadedTable::parse(book, standardColumns());
    if (!table)
        return fail(table.error());
    QStringList dates;
    for (const TableRow& row : table->rows())
        dates << table->cell(row, "due");
    const DayOrder dayOrder = dayOrderOf(dates);
    QHash<QStringList, Standard> known;
    for (const Standard& each : registered)
        known.insert(functionKey(each), each);

    std::vector<Standard> standards;
    QHash<QStringList, std::pair<int, std::size_t>> seen; // The row and the place of each function.
    for (const TableRow& row : table->rows()) {
        auto standard = standardIn(*table, row, dayOrder);
        if (!standard)
            return fail(inRow(row, standard.error()));
        const QStringList key = functionKey(*standard);
        if (known.contains(key))
            keepUnnamedFields(*standard, known[key], *table);
        if (!seen.contains(key)) {
            seen.insert(key, {row.number, standards.size()});
            standards.push_back(*standard);
        } else if (standards[seen[key].second] != *standard) {
            return fail(
                inRow(row, {Fault::BadInput,
                            Tr::tr("Row %1 gives the same function other figures.").arg(seen[key].first)}));
        }
    }
    return standards;
}

} // namespace etalon
