#include "base/dates.h"
#include "base/tr.h"
#include "cli/book/book_commands.h"
#include "cli/common/open_book.h"
#include "report/exchange.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

Result<ExchangeOutcome> runExchange(const Project& project, const QList<int>& numbers,
                                    const ExchangeArguments& arguments, const QString& out)
{
    const bool byPeriod = !arguments.from.isEmpty() || !arguments.until.isEmpty();
    if (arguments.format == "dcc") {
        if (byPeriod || arguments.again || !arguments.mark.isEmpty())
            return badInput(Tr::tr("--from, --until, --again and --mark are for --format arshin."));
        return exportToDcc(project, numbers, out);
    }
    if (byPeriod != numbers.isEmpty())
        return badInput(Tr::tr("Give either the numbers of records or a period with --from and --until."));
    const ArshinOptions options{arguments.mark == "instrument" || arguments.mark == "both",
                                arguments.mark == "passport" || arguments.mark == "both"};
    if (!byPeriod)
        return exportToArshin(project, numbers, out, options);
    const auto from = arguments.from.isEmpty() ? QDate() : parseDate(arguments.from);
    const auto until =
        arguments.until.isEmpty() ? QDate() : parseDate(arguments.until, DayOrder::Unknown, true);
    if (!from || !until)
        return fail(from ? until.error() : from.error());
    return exportPeriodToArshin(project, *from, *until, arguments.again, out, options);
}

} // namespace

Exit listExports(const Common& common, int count)
{
    const auto project = readBook(common);
    if (!project)
        return report(project.error());
    const int most = listLength(*project, count);
    const auto records = Book(*project).records({.status = RecordStatus::Issued}, {0, most});
    if (!records)
        return report(records.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const HistoryEntry& line : *records) {
        json << jsonOfHistory(line);
        rows << QStringList{QString::number(line.record),
                            line.document,
                            line.type,
                            line.serialNumber,
                            line.exported.isValid() ? line.exported.toString(Qt::ISODate)
                                                    : Tr::tr("Not exported"),
                            line.arshinNumber};
    }
    printEither(common, {{"records", json}}, rows);
    noteCutList(records->size(), most);
    return Exit::Done;
}

Exit exportRecords(const Common& common, const QStringList& numbers, const ExchangeArguments& arguments,
                   const QString& out)
{
    if (arguments.format.isEmpty() || out.isEmpty())
        return report({Fault::BadInput, Tr::tr("An exchange file needs both --format and --out.")});
    const auto parsed = parseRecordNumbers(numbers);
    const auto project = openBook(common);
    if (!parsed || !project)
        return report(parsed ? project.error() : parsed.error());
    const auto outcome = runExchange(*project, *parsed, arguments, out);
    if (!outcome)
        return report(outcome.error());
    for (const QString& remark : outcome->remarks)
        tell(remark);
    QJsonArray records;
    for (const int number : outcome->records)
        records << number;
    QList<QStringList> rows;
    for (const QString& file : outcome->files)
        rows << QStringList{file};
    printEither(common, {{"files", QJsonArray::fromStringList(outcome->files)}, {"records", records}}, rows);
    return Exit::Done;
}

Exit noteArshinNumber(const Common& common, const QString& record, const std::optional<QString>& arshinNumber)
{
    if (!arshinNumber)
        return report({Fault::BadInput, Tr::tr("Give the number that Arshin gave the record.")});
    const auto number = parseRecordNumbers({record});
    const auto project = openBook(common);
    if (!number || !project)
        return report(number ? project.error() : number.error());
    if (const auto set = Book(*project).setArshinNumber(number->first(), *arshinNumber); !set)
        return report(set.error());
    printEither(common, {{"number", number->first()}, {"arshin", arshinNumber->simplified()}}, {});
    return Exit::Done;
}

} // namespace etalon::cli
