#include "report/exchange.h"

#include "base/files.h"
#include "base/tr.h"
#include "laboratory/validity.h"
#include "report/dcc.h"

#include <QDir>
#include <QSet>

#include <algorithm>

namespace etalon {
namespace {

using GapFinder = QStringList (*)(const Record&);

void fillIfEmpty(QString& field, const QString& value)
{
    if (field.trimmed().isEmpty())
        field = value;
}

/// A register number or the laboratory's cipher is often entered only after the work is done. Where the
/// record lacks such a fact, it is taken from the book as that is today. Nothing that was measured or
/// concluded is.
Result<Record> recordForExchange(const Project& project, int number, const std::vector<Standard>& registered,
                                 const Laboratory& laboratory)
{
    auto record = project.record(number);
    if (!record)
        return record;
    const int interval = record->intervalMonths;
    if (const auto completed = Book(project).completeFromInventory(*record); !completed)
        return fail(completed.error());
    record->intervalMonths = interval;
    for (const auto field :
         {&Laboratory::name, &Laboratory::address, &Laboratory::country, &Laboratory::cipher})
        fillIfEmpty(record->laboratory.*field, laboratory.*field);
    for (Standard& standard : record->standards) {
        for (const Standard& known : registered) {
            if (known.id != standard.id)
                continue;
            fillIfEmpty(standard.registerNumber, known.registerNumber);
            fillIfEmpty(standard.typeRegister, known.typeRegister);
        }
    }
    return record;
}

QStringList reasonsToWithhold(const Record& record, GapFinder gapsOf)
{
    if (!record.isValid())
        return {Tr::tr("It is not valid.") + ' ' + textsOf(record.objections).join(' ')};
    if (record.awaitsApproval())
        return {Tr::tr("It has not been approved yet.")};
    return gapsOf(record);
}

Result<std::vector<Record>> exportableRecords(const Project& project, const QList<int>& numbers,
                                              GapFinder gapsOf)
{
    const auto registered = project.standards();
    if (!registered)
        return fail(registered.error());
    const Laboratory laboratory = project.laboratory();
    std::vector<Record> records;
    QStringList problems;
    QSet<int> seen;
    for (const int number : numbers) {
        if (seen.contains(number))
            continue;
        seen.insert(number);
        auto record = recordForExchange(project, number, *registered, laboratory);
        if (!record)
            return fail(record.error());
        for (const QString& reason : reasonsToWithhold(*record, gapsOf))
            problems << Tr::tr("Record %1: %2").arg(QString::number(number), reason);
        records.push_back(std::move(*record));
    }
    if (!problems.isEmpty())
        return badInput(Tr::tr("Nothing was exported.") + '\n' + problems.join('\n'));
    if (records.empty())
        return badInput(Tr::tr("There is nothing to export."));
    return records;
}

/// "out.xml" and 2 give "out-2.xml".
QString numberedPath(const QString& path, int number)
{
    const QFileInfo file(path);
    const QString suffix = file.suffix().isEmpty() ? QString() : '.' + file.suffix();
    return path.chopped(suffix.size()) + '-' + QString::number(number) + suffix;
}

/// The file comes first, so the book never tells of an export that did not happen.
Result<> saveAndNote(const Project& project, std::span<const Record> records, const QString& format,
                     const QByteArray& content, ExchangeOutcome& outcome)
{
    const QString path = outcome.files.last();
    if (auto saved = saveFile(path, content); !saved) {
        if (outcome.files.size() > 1)
            saved.error().advice = Tr::tr("These files were saved: %1.")
                                       .arg(outcome.files.first(outcome.files.size() - 1).join(", "));
        return saved;
    }
    for (const Record& record : records)
        outcome.records << record.number;
    return project.bookTransaction([&] {
        return tryEach(records, [&](const Record& record) {
            return Book(project).noteExport(record, format, QFileInfo(path).absoluteFilePath());
        });
    });
}

} // namespace

Result<ExchangeOutcome> exportToArshin(const Project& project, const QList<int>& numbers, const QString& path,
                                       const ArshinOptions& options)
{
    const auto records = exportableRecords(project, numbers, arshinGaps);
    if (!records)
        return fail(records.error());
    ExchangeOutcome outcome;
    for (const Record& record : *records) {
        const auto notes = Book(project).exports(record.number);
        if (!notes)
            return fail(notes.error());
        if (const auto earlier = std::ranges::find(*notes, "arshin", &ExportNote::format);
            earlier != notes->end())
            outcome.remarks << Tr::tr("Record %1 was exported before, to %2.")
                                   .arg(QString::number(record.number), earlier->file);
    }
    const std::vector<ArshinFile> files = arshinFiles(*records, options);
    std::span<const Record> rest(*records);
    for (const ArshinFile& file : files) {
        outcome.files << (files.size() == 1 ? path
                                            : numberedPath(path, static_cast<int>(outcome.files.size()) + 1));
        if (const auto saved =
                saveAndNote(project, rest.first(file.records), "arshin", file.content, outcome);
            !saved)
            return fail(saved.error());
        rest = rest.subspan(file.records);
    }
    return outcome;
}

Result<ExchangeOutcome> exportPeriodToArshin(const Project& project, QDate from, QDate until, bool again,
                                             const QString& path, const ArshinOptions& options)
{
    const auto listed = Book(project).records({.from = from, .until = until});
    if (!listed)
        return fail(listed.error());
    QList<int> numbers;
    QStringList leftOut;
    for (const HistoryEntry& line : *listed) {
        const auto record = project.record(line.record);
        if (!record)
            return fail(record.error());
        QString reason;
        if (record->kind == RecordKind::Calibration)
            reason = Tr::tr("It is a calibration, and Arshin takes only verifications.");
        else if (line.exported.isValid() && !again)
            reason = Tr::tr("It has been exported already.");
        else
            reason =
                reasonsToWithhold(*record, [](const Record& /*any*/) { return QStringList(); }).join(' ');
        if (reason.isEmpty())
            numbers.prepend(line.record);
        else
            leftOut.prepend(Tr::tr("Record %1 is left out. %2").arg(QString::number(line.record), reason));
    }
    if (numbers.isEmpty())
        return badInput((QStringList{Tr::tr("There is nothing to export.")} + leftOut).join('\n'));
    auto outcome = exportToArshin(project, numbers, path, options);
    if (outcome)
        outcome->remarks << leftOut;
    return outcome;
}

Result<ExchangeOutcome> exportToDcc(const Project& project, const QList<int>& numbers, const QString& path)
{
    const auto records = exportableRecords(project, numbers, dccGaps);
    if (!records)
        return fail(records.error());
    ExchangeOutcome outcome;
    for (const Record& record : *records) {
        outcome.files << (records->size() == 1 ? path : numberedPath(path, record.number));
        if (const auto saved = saveAndNote(project, {&record, 1}, "dcc", dccFile(record), outcome); !saved)
            return fail(saved.error());
    }
    return outcome;
}

} // namespace etalon
