#include "base/dates.h"
#include "base/tr.h"
#include "cli/book/book_commands.h"
#include "cli/common/open_book.h"
#include "laboratory/standards.h"
#include "procedure/record_json.h"
#include "report/labels.h"
#include "store/book.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

Exit listExpiringStandards(const Common& common, const Project& project, QDate until,
                           const ListingOutput& output)
{
    const auto registered = project.standards();
    if (!registered)
        return report(registered.error());
    const std::vector<Standard> expiring = expiringStandards(*registered, until);
    QJsonArray json;
    for (const Standard& standard : expiring)
        json << toJson(standard);
    return deliverListing(common, project, standardsListing(expiring, currentLanguage()),
                          {{"standards", json}}, output);
}

} // namespace

Exit listDue(const Common& common, const PlanningArguments& arguments)
{
    InventoryFilter filter{.owner = arguments.owner, .byDue = true};
    if (const auto set = arguments.period.isEmpty() ? Result<>() : setDuePeriod(filter, arguments.period);
        !set)
        return report(set.error());
    if (arguments.overdue) {
        filter.dueFrom = {};
        filter.dueUntil = arguments.period.isEmpty() ? QDate::currentDate().addDays(-1) : filter.dueUntil;
    }
    const auto project = readBook(common);
    if (!project)
        return report(project.error());
    if (arguments.standards)
        return listExpiringStandards(
            common, *project, filter.dueUntil.isValid() ? filter.dueUntil : QDate::currentDate().addYears(1),
            arguments.output);
    const Book book(*project);
    const auto entries = book.entries(filter);
    if (!entries)
        return report(entries.error());
    if (const int strays = book.countStrayRecords().value_or(0); strays > 0)
        tell(strayRecordsText(strays));
    QJsonArray json;
    for (const InventoryEntry& entry : common.json ? *entries : std::vector<InventoryEntry>())
        json << jsonOfEntry(entry);
    return deliverListing(common, *project, scheduleListing(*entries, filter, currentLanguage()),
                          {{"due", json}}, arguments.output);
}

Exit recallStandard(const Common& common, const PlanningArguments& arguments)
{
    const auto since = arguments.since.isEmpty() ? QDate() : parseDate(arguments.since);
    const auto project = readBook(common);
    if (!since || !project)
        return report(since ? project.error() : since.error());
    const auto registered = project->standards();
    if (!registered)
        return report(registered.error());
    const auto functions = lookUpStandards({{arguments.standard}}, *registered);
    if (!functions)
        return report(functions.error());
    // A standard that failed has often been struck off the register, and is then known only by what was
    // typed.
    const Standard& standard = functions->front();
    const auto records = Book(*project).recordsRelyingOn(*functions, *since);
    if (!records)
        return report(records.error());
    if (records->empty() && standard.id.isEmpty())
        return report(
            {Fault::BadInput, Tr::tr("Neither the register nor any record names the standard \"%1\".")
                                  .arg(arguments.standard)});
    QJsonArray json;
    for (const HistoryEntry& line : *records)
        json << jsonOfHistory(line);
    return deliverListing(common, *project, recallListing(standard, *records, currentLanguage()),
                          {{"records", json}}, arguments.output);
}

Exit makeLabels(const Common& common, const PlanningArguments& arguments)
{
    const auto numbers = parseRecordNumbers(arguments.numbers);
    const auto size = parseLabelSize(arguments.size);
    if (!numbers || !size)
        return report(numbers ? size.error() : numbers.error());
    const auto project = readBook(common);
    if (!project)
        return report(project.error());
    const auto labels = labelsOf(*project, *numbers, currentLanguage());
    if (!labels)
        return report(labels.error());
    if (const auto saved =
            saveLabels(*labels, {*size, !arguments.roll, arguments.used}, arguments.output.pdf);
        !saved)
        return report(saved.error());
    printEither(common, {{"labels", numbers->size()}}, {});
    return Exit::Done;
}

} // namespace etalon::cli
