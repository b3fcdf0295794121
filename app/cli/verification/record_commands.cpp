#include "base/files.h"
#include "base/tr.h"
#include "base/workbook.h"
#include "cli/book/book_commands.h"
#include "cli/common/open_book.h"
#include "cli/verification/verify_flags.h"
#include "laboratory/conclusion.h"
#include "laboratory/validity.h"
#include "procedure/evaluation.h"
#include "procedure/own_method.h"
#include "procedure/record_json.h"
#include "report/documents.h"

#include <QFileInfo>
#include <QJsonArray>

namespace etalon::cli {
namespace {

Exit listRecords(const Common& common, const Project& project, int most)
{
    const auto records = project.records({}, most);
    if (!records)
        return report(records.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const RecordSummary& each : *records) {
        json << QJsonObject{{"number", each.number},
                            {"revision", each.revision},
                            {"time", each.time.toString(Qt::ISODate)},
                            {"tag", each.tag},
                            {"verdict", codeOf(each.verdict)},
                            {"valid", each.valid ? QJsonValue(*each.valid) : QJsonValue()},
                            {"designation", each.designation.isEmpty() ? QJsonValue() : each.designation},
                            {"simulated", each.simulated},
                            {"due", each.due.isValid() ? each.due.toString(Qt::ISODate) : QJsonValue()}};
        rows << QStringList{QString::number(each.number),
                            each.time.toLocalTime().date().toString(Qt::ISODate),
                            each.tag,
                            conclusionText(each.verdict, each.valid, each.simulated),
                            each.due.toString(Qt::ISODate),
                            each.designation};
    }
    printEither(common, {{"records", json}}, rows);
    noteCutList(records->size(), most);
    return Exit::Done;
}

void printOutcome(const Record& record)
{
    print(headlineOf(record));
    if (const QString summary = summaryText(record, record.lastPoints()); !summary.isEmpty())
        print(summary);
    if (!record.designation.isEmpty())
        print(Tr::tr("Designation: %1").arg(record.designation));
    if (record.supersededBy > 0)
        print(Tr::tr("It is superseded by revision %1.").arg(record.supersededBy));
    for (const QString& objection : record.predatesJudging() ? QStringList() : textsOf(record.objections))
        print(Tr::tr("Objection: %1").arg(objection));
    for (const QString& deviation : textsOf(record.deviations))
        print(Tr::tr("Accepted deviation: %1").arg(deviation));
}

Result<Record> evaluatedRecord(const Common& common, const QString& file, const VerifyArguments& arguments)
{
    auto method = ownMethodFrom(arguments);
    if (!method)
        return fail(method.error());
    method->unit = arguments.sourceUnit;
    const auto table = Workbook::read(file, maxTableBytes);
    if (!table)
        return fail(table.error());

    // A table can be judged without a project, so only a named one or a named standard insists on it.
    const auto project = readBook(common);
    if (!project && (arguments.has("--standard") || !common.project.isEmpty() || !common.server.isEmpty()))
        return fail(project.error());
    const auto registered = project ? project->standards() : std::vector<Standard>();
    if (!registered)
        return fail(registered.error());
    Record known = blankEvaluation();
    known.laboratory = project ? project->laboratory() : Laboratory();
    if (const auto described = describeRecord(known, arguments); !described)
        return fail(described.error());

    const auto made = evaluateTable(*table, *method, known);
    if (!made)
        return fail(made.error());
    for (const QString& note : made->notes)
        tell(note);
    RunPlan plan{.draft = {made->record}};
    plan.choices.rule = static_cast<DecisionRule>(codesOf(DecisionRule()).indexOf(arguments.rule));
    for (const QString& name : arguments.standards)
        plan.choices.standards.push_back(parseNamedStandard(name));
    if (const auto planned = planStandards(plan, *registered); !planned)
        return fail(planned.error());
    judge(plan.draft.record);
    return plan.draft.record;
}

void printRecordJson(const Record& record)
{
    // A lost standard output is reported by the console itself.
    std::ignore = writeJson(record, QJsonDocument::Compact, [](const QByteArray& piece) {
        printJsonPiece(piece);
        return Result<>();
    });
    printJsonPiece("\n");
}

} // namespace

Exit strictly(Exit status, const Record& record, const VerifyArguments& arguments)
{
    return arguments.strict && !record.isValid() && status != Exit::BadArguments ? Exit::InstrumentFailed
                                                                                 : status;
}

Result<> OutputArguments::check() const
{
    if (!form.isEmpty() && pdf.isEmpty())
        return badInput(Tr::tr("%1 has an effect only with %2.").arg("--form", "--pdf"));
    if (!out.isEmpty() && !exportSuffixes().contains(QFileInfo(out).suffix(), Qt::CaseInsensitive))
        return badInput(
            Tr::tr("\"%1\" is not one of: %2.").arg(QFileInfo(out).suffix(), exportSuffixes().join(", ")));
    return (pdf.isEmpty() ? Result<>() : checkWritable(pdf)).and_then([this] {
        return out.isEmpty() ? Result<>() : checkWritable(out);
    });
}

Result<Limit> LimitArguments::parseLimit() const
{
    return etalon::parseLimit(limit, static_cast<ErrorKind>(codesOf(ErrorKind()).indexOf(error)));
}

Exit deliver(const Common& common, const Record& record, const OutputArguments& output)
{
    if (common.json)
        printRecordJson(record);
    else
        printOutcome(record);
    Result<> saved;
    if (!output.pdf.isEmpty()) {
        const Document document = output.form.isEmpty()
                                      ? usualDocument(record)
                                      : static_cast<Document>(codesOf(Document()).indexOf(output.form));
        const auto paper = makeDocument(document, record, currentLanguage());
        saved = paper ? savePdf(*paper, output.pdf) : fail(paper.error());
    }
    if (saved && !output.out.isEmpty())
        saved = exportRecord(record, currentLanguage(), output.out);
    if (!saved)
        return report(saved.error());
    return std::array{Exit::Done, Exit::NegativeVerdict, Exit::InstrumentFailed}.at(
        static_cast<int>(record.verdict()));
}

Exit evaluate(const Common& common, const QString& file, const VerifyArguments& arguments)
{
    if (const auto checked = arguments.output.check(); !checked)
        return report(checked.error());
    const auto record = evaluatedRecord(common, file, arguments);
    if (!record)
        return report(record.error());
    for (const Point& point : record->points) {
        if (!point.reading)
            tell(Tr::tr("Row %1: %2").arg(point.step).arg(resultText(*record, point)));
    }
    const Exit status = deliver(common, *record, arguments.output);
    return strictly(status == Exit::InstrumentFailed ? Exit::NegativeVerdict : status, *record, arguments);
}

Exit reprint(const Common& common, const QString& number, int count, const OutputArguments& output)
{
    const auto project = output.check().and_then([&] { return readBook(common); });
    if (!project)
        return report(project.error());
    if (number.isEmpty() && (!output.pdf.isEmpty() || !output.out.isEmpty()))
        return report({Fault::BadInput, Tr::tr("Give the number of the record to save.")});
    if (number.isEmpty())
        return listRecords(common, *project, listLength(*project, count));
    const auto parsed = parseRecordNumbers({number.section('/', 0, 0)});
    if (!parsed)
        return report(parsed.error());
    const auto record = project->record(
        parsed->first(), number.contains('/') ? std::optional(number.section('/', 1).toInt()) : std::nullopt);
    if (!record)
        return report(record.error());
    const Exit status = deliver(common, *record, output);
    return status == Exit::BadArguments ? status : Exit::Done;
}

} // namespace etalon::cli
