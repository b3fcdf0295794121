#include "base/tr.h"
#include "cli/book/book_commands.h"
#include "cli/common/open_book.h"
#include "store/book.h"
#include "store/book_edit.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

/// The entries with that serial number and, if it is given, that type.
Result<std::vector<InventoryEntry>> entriesNamedBy(const Book& book, const InventoryArguments& arguments)
{
    auto found = book.entriesNumbered(arguments.serialNumber);
    if (found && !arguments.type.isEmpty())
        std::erase_if(*found,
                      [&](const InventoryEntry& each) { return !isSameType(each.type, arguments.type); });
    if (found && found->size() > 1)
        return badInput(Tr::tr("The inventory has No. %1 under several types.").arg(arguments.serialNumber),
                        Tr::tr("Add --type."));
    return found;
}

Result<InventoryEntry> entryNamedBy(const Result<Project>& project, const InventoryArguments& arguments)
{
    if (!project)
        return fail(project.error());
    const auto found = entriesNamedBy(Book(*project), arguments);
    if (!found)
        return fail(found.error());
    if (found->empty())
        return badInput(Tr::tr("No. %1 is not in the inventory.").arg(arguments.serialNumber));
    return found->front();
}

/// Under the book's lock, or an entry that is renamed meanwhile would be added again under its old name.
Result<> setFieldsOfEntry(const Book& book, const InventoryArguments& arguments)
{
    const auto known = entriesNamedBy(book, arguments);
    if (!known)
        return fail(known.error());
    if (known->empty() && arguments.type.isEmpty())
        return badInput(Tr::tr("No. %1 is not in the inventory.").arg(arguments.serialNumber),
                        Tr::tr("Add --type."));
    auto row = rowOfWords(known->empty() ? arguments.type : known->front().type, arguments.serialNumber,
                          arguments.fields);
    if (!row)
        return fail(row.error());
    if (!known->empty() && known->front().serialNumber.isEmpty()) {
        row->entry.serialNumber.clear();
        row->entry.inventoryNumber = known->front().inventoryNumber;
    }
    return book.importRows({*row}).map([](const ImportCount& /*count*/) {});
}

QStringList inventoryRow(const InventoryEntry& entry)
{
    return {entry.type,
            entry.serialNumber.isEmpty() ? entry.inventoryNumber : entry.serialNumber,
            entry.typeRegister,
            entry.modification,
            entry.owner,
            entry.standing.due.toString(Qt::ISODate),
            entry.state == ServiceState::InService ? standingText(entry.standing) : stateText(entry.state)};
}

} // namespace

Exit listInventory(const Common& common, const InventoryArguments& arguments)
{
    const auto project = readBook(common);
    if (!project)
        return report(project.error());
    const auto entries = Book(*project).entries({arguments.search, arguments.owner}, {0, arguments.most});
    if (!entries)
        return report(entries.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const InventoryEntry& entry : *entries) {
        if (common.json)
            json << jsonOfEntry(entry);
        else
            rows << inventoryRow(entry);
    }
    printEither(common, {{"inventory", json}}, rows);
    return Exit::Done;
}

Exit importInventory(const Common& common, const InventoryArguments& arguments)
{
    const auto order = static_cast<DayOrder>(QStringList{"", "dmy", "mdy"}.indexOf(arguments.dates));
    const auto table = readInventory(arguments.file, order);
    if (!table)
        return report(table.error());
    for (const QString& remark : table->remarks() + table->mistakes)
        tell(remark);
    if (!table->mistakes.isEmpty() && !arguments.skipBad)
        return report({Fault::BadInput, Tr::tr("Nothing was imported."),
                       Tr::tr("Mend these rows, or add --skip-bad to import the others.")});
    const auto project = openBook(common);
    if (!project)
        return report(project.error());
    const auto count = Book(*project).importRows(table->rows);
    if (!count)
        return report(count.error());
    printEither(common,
                {{"added", count->added},
                 {"updated", count->updated},
                 {"unchanged", count->unchanged},
                 {"verifications", count->verifications},
                 {"duplicates", QJsonArray::fromStringList(table->duplicates)},
                 {"skipped", QJsonArray::fromStringList(table->skipped + table->mistakes)}},
                {{count->text()}});
    return Exit::Done;
}

Exit exportInventory(const Common& common, const InventoryArguments& arguments)
{
    const auto project = readBook(common);
    if (!project)
        return report(project.error());
    const auto lines = Book(*project).lines({arguments.search, arguments.owner}, arguments.history);
    if (!lines)
        return report(lines.error());
    if (const auto saved = saveInventory(*lines, currentLanguage(), arguments.output.out); !saved)
        return report(saved.error());
    printEither(common, {{"rows", static_cast<qint64>(lines->size())}}, {});
    return Exit::Done;
}

Exit showInventoryEntry(const Common& common, const InventoryArguments& arguments)
{
    const auto project = readBook(common);
    const auto entry = entryNamedBy(project, arguments);
    if (!entry)
        return report(entry.error());
    const auto history = Book(*project).history(entry->id);
    if (!history)
        return report(history.error());
    QJsonArray lines;
    QList<QStringList> rows;
    for (const HistoryEntry& line : *history) {
        lines << jsonOfHistory(line);
        rows << QStringList{line.date.toString(Qt::ISODate),
                            conclusionText(line),
                            line.due.toString(Qt::ISODate),
                            line.record > 0 ? QString::number(line.record) : QString(),
                            line.document,
                            line.performer};
    }
    QJsonObject json = jsonOfEntry(*entry);
    json["history"] = lines;
    if (!common.json)
        printTable({inventoryRow(*entry)});
    printEither(common, json, rows);
    return Exit::Done;
}

Exit setInventoryEntry(const Common& common, const InventoryArguments& arguments)
{
    const auto project = openBook(common);
    if (!project)
        return report(project.error());
    const auto saved = project->bookTransaction([&] { return setFieldsOfEntry(Book(*project), arguments); });
    return saved ? showInventoryEntry(common, arguments) : report(saved.error());
}

Exit removeInventoryEntry(const Common& common, const InventoryArguments& arguments)
{
    auto project = openBook(common);
    const auto entry = entryNamedBy(project, arguments);
    if (!entry)
        return report(entry.error());
    if (const auto removed = applyUnattended(*project, entryEdit(*entry, std::nullopt)); !removed)
        return report(removed.error());
    printEither(common, {{"removed", jsonOfEntry(*entry)}}, {});
    return Exit::Done;
}

Exit showDrift(const Common& common, const InventoryArguments& arguments)
{
    const auto project = readBook(common);
    const auto entry = entryNamedBy(project, arguments);
    if (!entry)
        return report(entry.error());
    const auto records = Book(*project).issuedRecords(entry->id, mostDriftRecords);
    if (!records)
        return report(records.error());
    const Drift drift = driftOf(*records);
    const auto figure = [](std::optional<double> value) { return value ? *value : QJsonValue(); };
    QJsonArray followed;
    for (const Record& record : drift.records)
        followed << QJsonObject{{"number", record.number}, {"date", jsonOfDay(record.day())}};
    QJsonArray points;
    for (const PointDrift& point : drift.points) {
        QJsonArray errors;
        for (const std::optional<double>& error : point.errors)
            errors << figure(error);
        points << QJsonObject{{"channel", point.channel.en},
                              {"point", point.planned},
                              {"direction", codeOf(point.direction)},
                              {"unit", point.unit.en},
                              {"limit", point.limit},
                              {"errors", errors},
                              {"per_year", figure(point.perYear)}};
    }
    return deliverListing(common, *project, driftListing(entry->title(), drift, currentLanguage()),
                          {{"records", followed}, {"points", points}}, arguments.output);
}

} // namespace etalon::cli
