#include "commands.h"
#include "files.h"
#include "numbers.h"
#include "planning.h"
#include "project.h"
#include "protocol.h"
#include "record_json.h"
#include "simulated_source.h"
#include "tr.h"

namespace etalon::cli {
namespace {

/// The operator, who sets the source by hand.
class PromptSource final : public ReferenceSource {
public:
    Result<> apply(const Scale& scale, const Point& point) override
    {
        tell(Tr::tr("%1 and press Enter.").arg(instruction(scale, point)));
        if (!readLine())
            return fail(Fault::Refused, Tr::tr("The input ended before the last point."));
        return {};
    }
};

Result<std::unique_ptr<ReferenceSource>> makeSource(const QString& name, const Target& target)
{
    if (name == "prompt")
        return std::make_unique<PromptSource>();
    if (name != "sim")
        return badInput(Tr::tr("The source must be sim or prompt, not \"%1\".").arg(name));
    if (!target.line.simulated)
        return badInput(Tr::tr("A simulated source can only feed the instrument of a sim: link."));
    return std::make_unique<sim::SimulatedSource>(target.line.simulated);
}

Result<> setCondition(Record& record, const QString& assignment)
{
    const auto parsed = parseChanges({assignment});
    if (!parsed)
        return fail(parsed.error());
    const QString& id = parsed->front().id;
    const auto& text = std::get<QString>(parsed->front().value);
    QStringList ids;
    for (MeasuredCondition& measured : record.conditions) {
        ids << measured.condition.id;
        if (measured.condition.id.compare(id, Qt::CaseInsensitive) == 0) {
            measured.value = parseNumber(text);
            return measured.value ? Result<>() : badInput(Tr::tr("\"%1\" is not a number.").arg(text));
        }
    }
    return badInput(Tr::tr("\"%1\" is not one of: %2.").arg(id, ids.join(", ")));
}

Result<> fillIn(const Plugin& plugin, Draft& draft, const VerifyArguments& arguments, bool simulated)
{
    Record& record = draft.record;
    record.verifier = arguments.verifier;
    record.laboratory = arguments.laboratory;
    record.customer = arguments.customer;
    record.subject.tag = arguments.tag;
    record.subject.location = arguments.location;
    record.subject.serialNumber = arguments.serialNumber;
    for (const QString& standard : arguments.standards) {
        const auto field = [&](int index) { return standard.section(';', index, index).trimmed(); };
        record.standards.push_back({field(0), field(1), field(2), standard.section(';', 3).trimmed()});
    }
    for (InspectionItem& item : record.inspection)
        item.passed =
            arguments.inspection.isEmpty() ? std::nullopt : std::optional(arguments.inspection == "pass");
    for (const QString& condition : arguments.conditions) {
        if (auto set = setCondition(record, condition); !set)
            return set;
    }
    if (simulated)
        fillForSimulator(record);

    if (arguments.range.isEmpty())
        return planPoints(plugin, draft);
    const auto low = parseNumber(arguments.range.section(':', 0, 0));
    const auto high = parseNumber(arguments.range.section(':', 1));
    if (!low || !high)
        return badInput(Tr::tr("\"%1\" is not a range of the form LOW:HIGH.").arg(arguments.range));
    return planPoints(plugin, draft, Range{*low, *high});
}

void tellPoint(const Record& record, const Point& point)
{
    const Scale& scale = record.scale;
    QString line = (point.direction == Direction::Up ? "↑ " : "↓ ") +
                   withUnit(formatNumber(point.nominal, scale.decimals), scale.unit.shown()) + ": ";
    if (const auto error = record.errorPercent(point))
        line += formatNumber(*point.reading, scale.decimals) + " (" + record.formatError(*error) + " %) ";
    tell(line + resultText(record, point));
}

void printResult(const Common& common, const Record& record)
{
    if (common.json) {
        print(toJson(record));
        return;
    }
    print(Tr::tr("Protocol %1: %2").arg(record.number).arg(verdictText(record.verdict())));
    if (const auto error = record.maxErrorPercent())
        print(Tr::tr("Greatest error %1 %, limit %2 %.")
                  .arg(record.formatError(*error), formatNumber(record.scale.limitPercent)));
}

/// Measures, then stores and prints whatever was measured, even if the run broke off.
Exit run(const Common& common, Instrument& instrument, ReferenceSource& source, Record& record,
         Project& project, const QString& pdf)
{
    for (const MeasuredCondition& measured : record.conditions) {
        if (measured.isOutside())
            tell(measured.condition.label.shown() + ": " + Tr::tr("outside the method's limits"));
    }
    const auto measured =
        measurePoints(instrument, source, record, [&](const Point& point) { tellPoint(record, point); });
    if (!measured)
        tell(measured.error().text());
    record.time = QDateTime::currentDateTimeUtc();

    Exit status = record.verdict() == Verdict::Fail ? Exit::NegativeVerdict : Exit::InstrumentFailed;
    if (record.verdict() == Verdict::Pass)
        status = Exit::Done;
    if (const auto stored = project.addRecord(record, {}); !stored)
        status = report(stored.error());
    printResult(common, record);
    if (const auto saved = pdf.isEmpty() ? Result<>() : saveProtocolPdf(record, currentLanguage(), pdf);
        !saved)
        status = report(saved.error());
    return status;
}

} // namespace

Exit verify(const Common& common, const TargetArguments& target, const VerifyArguments& arguments)
{
    auto opened = openTarget(target);
    if (!opened)
        return report(opened.error());
    const auto source = makeSource(arguments.source, *opened);
    if (!source)
        return report(source.error());
    if (const auto writable = arguments.pdf.isEmpty() ? Result<>() : checkWritable(arguments.pdf); !writable)
        return report(writable.error());
    auto project = Project::open(common.project.isEmpty() ? Project::defaultPath() : common.project);
    if (!project)
        return report(project.error());

    Instrument& instrument = opened->instrument;
    auto draft = draftVerification(instrument);
    if (!draft)
        return report(draft.error());
    if (const auto filled = fillIn(instrument.plugin(), *draft, arguments, opened->line.simulated != nullptr);
        !filled)
        return report(filled.error());
    return run(common, instrument, **source, draft->record, *project, arguments.pdf);
}

} // namespace etalon::cli
