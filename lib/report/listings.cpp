#include "report/listings.h"

#include "base/files.h"
#include "base/numbers.h"
#include "base/sheet_writer.h"
#include "base/tr.h"
#include "report/documents.h"

#include <algorithm>

namespace etalon {
namespace {

QStringList listingWords(const QList<LocalText>& texts, Language language)
{
    QStringList words;
    for (const LocalText& text : texts)
        words << text.in(language);
    return words;
}

QString plannedMonths(const InventoryEntry& entry, QDate until, Language language)
{
    const UnitStanding& standing = entry.standing;
    if (standing.unfit)
        return LocalText{"unfit", "непригоден"}.in(language);
    if (!standing.due.isValid())
        return standing.verified.isValid() ? QString() : LocalText{"not verified", "не поверен"}.in(language);
    if (standing.due < QDate::currentDate())
        return LocalText{"overdue", "просрочен"}.in(language);
    QStringList months;
    QDate due = standing.due;
    do {
        months << localeOf(language).standaloneMonthName(due.month()) + ' ' + QString::number(due.year());
        due = dueAfter(due, entry.intervalMonths);
    } while (due.isValid() && until.isValid() && due <= until);
    return months.join(", ");
}

QString recalledConclusion(const HistoryEntry& line, Language language)
{
    if (line.status != RecordStatus::Issued)
        return LocalText{"not issued", "не выдан"}.in(language);
    return (line.verdict == Verdict::Pass ? LocalText{"fit", "пригоден"} : LocalText{"unfit", "непригоден"})
        .in(language);
}

} // namespace

QString printedDate(QDate date, Language language)
{
    return date.toString(language == Language::Russian ? "dd.MM.yyyy" : "yyyy-MM-dd");
}

Listing scheduleListing(const std::vector<InventoryEntry>& entries, const InventoryFilter& filter,
                        Language language)
{
    QStringList subtitle;
    if (filter.dueUntil.isValid())
        subtitle << (printedDate(filter.dueFrom, language) + " … " + printedDate(filter.dueUntil, language))
                        .trimmed();
    if (!filter.owner.isEmpty())
        subtitle << filter.owner;
    Listing listing{LocalText{"Schedule of verification", "График поверки"}.in(language), subtitle.join(", "),
                    listingWords({{"Type", "Тип"},
                                  {"Serial number", "Заводской номер"},
                                  {"Owner", "Владелец"},
                                  {"Place", "Место установки"},
                                  {"Interval, months", "Интервал, мес."},
                                  {"Verified", "Дата поверки"},
                                  {"Valid until", "Действительна до"},
                                  {"Planned for", "Срок по графику"}},
                                 language)};
    for (const InventoryEntry& entry : entries) {
        listing.rows << QStringList{entry.type,
                                    entry.serialNumber.isEmpty() ? entry.inventoryNumber : entry.serialNumber,
                                    entry.owner,
                                    (entry.tag + ' ' + entry.place).trimmed(),
                                    entry.intervalMonths > 0 ? QString::number(entry.intervalMonths)
                                                             : QString(),
                                    printedDate(entry.standing.verified, language),
                                    printedDate(entry.standing.due, language),
                                    plannedMonths(entry, filter.dueUntil, language)};
    }
    return listing;
}

std::vector<Standard> expiringStandards(std::vector<Standard> registered, QDate until)
{
    std::erase_if(registered,
                  [until](const Standard& each) { return each.due.isValid() && each.due > until; });
    std::ranges::stable_sort(registered, {}, [](const Standard& each) { return each.due.toJulianDay(); });
    return registered;
}

Listing standardsListing(const std::vector<Standard>& standards, Language language)
{
    Listing listing{LocalText{"Standards that expire", "Эталоны с истекающим сроком"}.in(language),
                    {},
                    listingWords({{"Type", "Тип"},
                                  {"Serial number", "Заводской номер"},
                                  {"Range", "Диапазон"},
                                  {"Certificate", "Свидетельство"},
                                  {"Valid until", "Действительно до"}},
                                 language)};
    for (const Standard& each : standards)
        listing.rows << QStringList{each.type, each.serialNumber, each.rangeText(language), each.certificate,
                                    printedDate(each.due, language)};
    return listing;
}

Listing recallListing(const Standard& standard, const std::vector<HistoryEntry>& records, Language language)
{
    Listing listing{
        LocalText{"Records that relied on a standard", "Протоколы, в которых применён эталон"}.in(language),
        standard.title(),
        listingWords({{"Record", "№"},
                      {"Designation", "Номер протокола"},
                      {"Date", "Дата"},
                      {"Type", "Тип"},
                      {"Serial number", "Заводской номер"},
                      {"Conclusion", "Заключение"},
                      {"Valid until", "Действительна до"},
                      {"Number in Arshin", "Номер в Аршине"}},
                     language)};
    for (const HistoryEntry& line : records)
        listing.rows << QStringList{QString::number(line.record),
                                    line.document,
                                    printedDate(line.date, language),
                                    line.type,
                                    line.serialNumber,
                                    recalledConclusion(line, language),
                                    printedDate(line.due, language),
                                    line.arshinNumber};
    return listing;
}

Listing driftListing(const QString& instrument, const Drift& drift, Language language)
{
    Listing listing{
        LocalText{"Errors as found, point by point", "Погрешность при поступлении по точкам"}.in(language),
        instrument, listingWords({{"Point", "Точка"}, {"Limit", "Предел"}}, language)};
    for (const Record& record : drift.records)
        listing.header << printedDate(record.day(), language);
    listing.header << LocalText{"Drift a year", "Дрейф за год"}.in(language);
    for (const PointDrift& point : drift.points) {
        const auto figure = [&](std::optional<double> value) {
            return value ? formatNumber(*value, decimalsToResolve(point.limit), language) : QString();
        };
        const QString name = point.channel.in(language) + (point.direction == Direction::Up ? " ↑ " : " ↓ ") +
                             withUnit(formatNumber(point.planned, {}, language), point.unit.in(language));
        QStringList row{name.trimmed(), "±" + figure(point.limit)};
        for (const std::optional<double>& error : point.errors)
            row << figure(error);
        listing.rows << (row << figure(point.perYear));
    }
    return listing;
}

Result<Paper> listingPaper(const Listing& listing, const Laboratory& laboratory, Language language)
{
    // Laying out a table takes longer than in proportion to its rows.
    constexpr qsizetype mostPrintedRows = 5000;
    if (listing.rows.size() > mostPrintedRows)
        return badInput(Tr::tr("A printed list holds at most %1 rows.").arg(mostPrintedRows),
                        Tr::tr("Choose one owner or one month, or export the list."));
    const auto addCell = [](FormData& cell, const QString& text) { cell.set("text", text); };
    FormData data(language);
    QMap<QString, QImage> images;
    addLaboratory(data, images, laboratory);
    data.set("title", listing.title);
    data.set("subtitle", listing.subtitle);
    data.set("date", QDate::currentDate());
    data.list("header", listing.header, addCell);
    data.list("rows", listing.rows,
              [&](FormData& row, const QStringList& cells) { row.list("cells", cells, addCell); });
    auto paper = fillForm("list", data);
    if (paper) {
        paper->title = safeFileName({listing.title}, {});
        paper->images = images;
    }
    return paper;
}

Result<> saveListing(const Listing& listing, Language language, const QString& path)
{
    const auto sheet = SheetWriter::create(path, language, listing.header);
    if (!sheet)
        return fail(sheet.error());
    for (const QStringList& row : listing.rows) {
        if (auto added = (*sheet)->add({row.begin(), row.end()}); !added)
            return added;
    }
    return (*sheet)->finish();
}

} // namespace etalon
