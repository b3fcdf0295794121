#include "report/documents.h"

#include "base/files.h"
#include "base/numbers.h"
#include "base/rewording.h"
#include "base/tr.h"
#include "laboratory/validity.h"
#include "procedure/retakes.h"
#include "report/results_data.h"

#include <algorithm>
#include <span>

namespace etalon {
namespace {

/// The number under which a document goes out. A valid record that has no designation yet has none.
QString documentNumber(const Record& record)
{
    if (!record.designation.isEmpty())
        return record.designation +
               (record.revision > 0 ? '/' + QString::number(record.revision) : QString());
    const bool awaitsOne = record.isValid() && !record.predatesJudging();
    return record.number > 0 && !awaitsOne ? record.numberText() : "______";
}

/// What every page must say about the standing of the document, if anything.
LocalText warningOf(const Record& record)
{
    if (record.supersededBy > 0) {
        const QString revision = QString::number(record.supersededBy);
        return {"SUPERSEDED by revision " + revision + '.', "ЗАМЕНЁН редакцией " + revision + '.'};
    }
    if (record.awaitsServer())
        return {"NOT YET REGISTERED, and not to be issued.", "НЕ ЗАРЕГИСТРИРОВАН и выдаче не подлежит."};
    if (record.awaitsApproval())
        return {"NOT YET APPROVED, and not to be issued.", "НЕ УТВЕРЖДЁН и выдаче не подлежит."};
    return {};
}

/// Whether the record may be printed in this form, and not only as a sheet of measurements.
bool deservesForm(Document document, const Record& record)
{
    if (record.predatesJudging())
        return true;
    const auto hasUncertainty = [&](const Point& point) { return record.uncertainty(point).has_value(); };
    if (document == Document::Certificate)
        return (record.isValid() || record.simulated) &&
               std::ranges::all_of(record.lastPoints(), hasUncertainty);
    return record.simulated || (record.isValid() && record.deviations.empty());
}

void addStanding(FormData& data, const Record& record, Document document, bool inFull)
{
    const auto addText = [](FormData& row, const Objection& objection) { row.set("text", objection.text); };
    std::vector<Objection> objections =
        record.predatesJudging() ? std::vector<Objection>() : record.objections;
    if (inFull)
        std::erase_if(objections,
                      [](const Objection& each) { return each.kind == Objection::Kind::Simulated; });
    else
        objections.insert(objections.end(), record.deviations.begin(), record.deviations.end());
    data.list("objections", objections, addText);
    data.turn("judged", !record.predatesJudging());
    data.turn("verification", record.kind == RecordKind::Verification && document != Document::Certificate);
    data.turn("calibration", record.kind == RecordKind::Calibration || document == Document::Certificate);
    data.turn("initial", record.initial);
    data.set("scope", record.reducedScope(data.language()));
    data.set("warning", warningOf(record));
    if (!inFull) {
        data.set("number", record.number > 0 ? record.numberText() : QString());
        return;
    }
    data.set("number", documentNumber(record));
    data.turn("verdict_" + codeOf(record.verdict()));
    data.set("due", record.simulated ? record.endOfInterval() : record.due());
    data.list("deviations", record.deviations, addText);
    data.set("accepted_by", record.consent.value_or(DeviationConsent()).acceptedBy);
    data.set("deviation_reason", record.consent.value_or(DeviationConsent()).reason);
    data.set("arshin_number", record.arshinNumber);
    data.set("approver", record.approver);
    data.set("approved", record.approved);
}

/// The instrument in one line, for the foot of each page.
QString instrumentLine(const Subject& subject, Language language)
{
    QStringList parts{subject.name.in(language), {}, subject.tag};
    if (!subject.serialNumber.isEmpty())
        parts[1] = LocalText{"serial No. ", "зав. № "}.in(language) + subject.serialNumber;
    parts.removeAll({});
    return parts.join(", ");
}

/// A template of the user's own may be older than something that the document must not keep silent about.
void addWhatIsMissing(Paper& paper, const Record& record, Language language)
{
    QStringList due{warningOf(record).in(language)};
    if (const QString scope = record.reducedScope(language); !paper.html.contains(scope.toHtmlEscaped()))
        due << LocalText{"Reduced scope: ", "Сокращённый объём: "}.in(language) + scope;
    for (const Objection& deviation : record.deviations)
        due << deviation.text.in(language);
    for (const QString& text : std::as_const(due)) {
        if (!paper.html.contains(text.toHtmlEscaped()))
            paper.html += "<p><b>" + text.toHtmlEscaped() + "</b></p>";
    }
}

void addParties(FormData& data, const Record& record)
{
    if (record.revision > 0) {
        const Record previous{
            .number = record.number, .revision = record.revision - 1, .designation = record.designation};
        data.set("replaces", documentNumber(previous));
    }
    data.set("corrected_by", record.correctedBy);
    data.set("reason", record.reason);
    data.set("date", record.time.toLocalTime().date());
    data.set("issued", record.issued.isValid() ? record.issued : record.time.toLocalTime().date());
    data.turn("simulated", record.simulated);

    const Subject& subject = record.subject;
    data.set("name", subject.name);
    data.set("title", subject.title);
    data.set("maker", subject.maker);
    data.set("tag", subject.tag);
    data.set("location", subject.location);
    data.set("serial", subject.serialNumber);
    data.set("type_register", subject.typeRegister);
    data.set("modification", subject.modification);
    data.set("inventory_number", subject.inventoryNumber);
    if (subject.year > 0)
        data.set("year", subject.year);
    if (!record.predatesJudging())
        data.set("instrument", instrumentLine(subject, data.language()));
    data.set("identification", subject.identification);
    data.set("procedure", record.label);
    data.set("method", record.method);
    data.set("place", record.place);
    data.set("customer", record.customer);
    data.set("customer_address", record.customerAddress);
    data.set("verifier", record.verifier);
}

void addCondition(FormData& row, const MeasuredCondition& measured)
{
    row.set("label", measured.condition.label);
    row.set("condition_unit", measured.condition.unit);
    row.set("required", formatLimits(measured.condition.min, measured.condition.max, row.language()));
    row.set("value", measured.value);
    row.turn("outside", measured.isOutside());
}

void addPreparation(FormData& data, const Record& record)
{
    data.list("standards", record.standards, [&](FormData& row, const Standard& standard) {
        // Etalon itself has named a simulated standard, in the language of whoever made the record.
        const bool isSimulator = record.simulated && standard.id.isEmpty();
        row.set("standard_type", isSimulator ? reworded(standard.type, row.language()) : standard.type);
        row.set("standard_serial", standard.serialNumber);
        row.set("standard_range", standard.rangeText(row.language()));
        row.set("accuracy", standard.accuracyText(row.language()));
        row.set("certificate", standard.certificate);
        row.set("standard_register", standard.registerNumber);
        row.set("standard_type_register", standard.typeRegister);
        if (!standard.id.isEmpty())
            row.set("role", roleText(standard.role));
        row.set("standard_due", standard.due);
        for (const Concern concern : record.concerns(standard)) {
            row.turn(codeOf(concern));
            data.turn("standards_doubtful");
        }
    });
    data.list("equipment", record.equipment,
              [](FormData& row, const QString& name) { row.set("text", name); });
    data.list("remarks", record.remarks,
              [](FormData& row, const LocalText& remark) { row.set("text", remark); });
    data.list("conditions", record.conditions, addCondition);
    // Two to a row, which lets a protocol of twelve points fit one page.
    std::vector<std::span<const MeasuredCondition>> pairs;
    for (std::span rest(record.conditions); !rest.empty(); rest = rest.subspan(pairs.back().size()))
        pairs.push_back(rest.first(std::min<std::size_t>(rest.size(), 2)));
    data.list("condition_pairs", pairs, [](FormData& row, std::span<const MeasuredCondition> pair) {
        row.list("conditions", pair, addCondition);
        row.turn("lone", pair.size() == 1);
    });
    data.turn("conditions_outside", std::ranges::any_of(record.conditions, &MeasuredCondition::isOutside));

    const auto inspected = [](FormData& row, const InspectionItem& item) {
        row.set("label", item.text);
        row.turn("passed", item.passed == true);
        row.turn("failed", item.passed == false);
    };
    data.list("inspection", record.inspection, inspected);
    data.list("checklist", record.checklist, inspected);
    const bool allRead = std::ranges::all_of(record.lastPoints(),
                                             [](const Point& point) { return point.reading.has_value(); });
    data.turn("answered",
              !record.predatesJudging() && record.checklist.empty() && !record.points.empty() && allRead);
    data.turn("fault_is_unfit", record.faultIsUnfit && hasFaultedPoints(record));
    data.turn("inspection_missing",
              std::ranges::any_of(record.inspection, [](const auto& item) { return !item.passed; }));
}

} // namespace

void addLaboratory(FormData& data, QMap<QString, QImage>& images, const Laboratory& laboratory)
{
    data.set("laboratory", laboratory.name);
    data.set("address", laboratory.address);
    data.set("head", laboratory.head);
    if (!laboratory.accreditation.isEmpty())
        data.set("accreditation", LocalText{"Accreditation No. ", "Номер в реестре аккредитованных лиц: "}.in(
                                      data.language()) +
                                      laboratory.accreditation);
    if (const QImage logo = QImage::fromData(QByteArray::fromBase64(laboratory.logo.toLatin1()), "PNG");
        !logo.isNull()) {
        images.insert("logo", logo);
        const QSize size = logo.size().scaled(130, 48, Qt::KeepAspectRatio);
        data.set("logo_width", size.width());
        data.set("logo_height", size.height());
    }
}

bool canMake(Document document, const Record& record)
{
    if (document == Document::Notice)
        return record.verdict() == Verdict::Fail;
    return document == Document::Protocol ||
           (!record.points.empty() && std::ranges::all_of(record.lastPoints(), [](const Point& point) {
               return point.reading.has_value();
           }));
}

Document usualDocument(const Record& record)
{
    return !record.deviations.empty() && canMake(Document::Certificate, record) ? Document::Certificate
                                                                                : Document::Protocol;
}

Result<Paper> makeDocument(Document document, Record record, Language language)
{
    if (!canMake(document, record))
        return badInput(document == Document::Notice
                            ? Tr::tr("A notice of unfitness is only for an instrument that has failed.")
                            : Tr::tr("A certificate needs a reading at every point."));
    if (record.judgement == Judgement::Pending)
        judge(record);
    const bool inFull = deservesForm(document, record);
    FormData data(language);
    QMap<QString, QImage> images;
    // The mark of accreditation is only for what the laboratory answers for.
    Laboratory laboratory = record.laboratory;
    if (!inFull)
        laboratory.accreditation.clear();
    addLaboratory(data, images, laboratory);
    addStanding(data, record, document, inFull);
    addParties(data, record);
    addScale(data, record);
    addPreparation(data, record);
    addResults(data, record);
    if (const Record plotted = withMainScaleOnly(record); plotted.maxErrorPercent(plotted.points)) {
        images.insert("plot", errorPlot(plotted, language));
        data.turn("has_plot");
    }
    const QString form = inFull ? codeOf(document) : "sheet";
    auto paper = fillForm(form, data);
    if (!paper)
        return paper;
    addWhatIsMissing(*paper, record, language);
    const QString number = record.designation.isEmpty() ? record.numberText() : documentNumber(record);
    paper->title = safeFileName({form, number, record.subject.tag, record.day().toString(Qt::ISODate)}, {});
    paper->images = images;
    return paper;
}

} // namespace etalon
