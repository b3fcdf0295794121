#include "report/arshin.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "report/xml_out.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace etalon {
namespace {

// The lengths of the schema's text types.
constexpr qsizetype shortText = 32;
constexpr qsizetype usualText = 128;
constexpr qsizetype ownerText = 512;
constexpr qsizetype longText = 1024;

/// For descriptions only. A number or a name that is too long is a gap.
QString shortenedTo(qsizetype most, const QString& text)
{
    const QString plain = XmlOut::plain(text);
    return plain.size() <= most ? plain : plain.left(most - 1) + u'…';
}

/// The portal asks about the air. Where a method's `temperature` is that of something else, such as its
/// buffers, the air has `room_temperature`.
QString conditionForArshin(const Record& record, const QString& id)
{
    const QString ofRoom = "room_" + id;
    const bool hasRoom = std::ranges::any_of(
        record.conditions, [&ofRoom](const MeasuredCondition& each) { return each.condition.id == ofRoom; });
    for (const auto& [condition, value] : record.conditions) {
        if (condition.id == (hasRoom ? ofRoom : id) && value)
            return withUnit(formatNumber(*value, {}, Language::Russian),
                            condition.unit.in(Language::Russian));
    }
    return {};
}

/// The element under which the portal lists a standard; empty if the standard has no number for it. The kinds
/// of register number differ in form: "гэт23-2010", "3.1.ZZZ.0001.2020" and "12345.06.2Р.00012345".
QString arshinKindOf(const Standard& standard)
{
    static const QRegularExpression approved(R"(^\d\.\d\.)");
    const QString number = standard.registerNumber.trimmed();
    if (number.startsWith("ГСО", Qt::CaseInsensitive) ||
        standard.typeRegister.startsWith("ГСО", Qt::CaseInsensitive))
        return "ses";
    if (number.startsWith("гэт", Qt::CaseInsensitive))
        return "npe";
    if (!number.isEmpty())
        return number.contains(approved) ? "uve" : "mieta";
    return standard.typeRegister.isEmpty() ? QString() : "mis";
}

/// Of a reference material, from a batch number such as "12/2026".
QString yearOfMaterial(const Standard& standard)
{
    static const QRegularExpression year(R"((?<!\d)20\d\d(?!\d))");
    return year.match(standard.serialNumber).captured();
}

/// One function of each piece of equipment, with the numbers that any of its functions has. Equipment that
/// the result does not rest on, such as the room's barometer, is named only if it has a number.
std::vector<Standard> meansOf(const Record& record)
{
    std::vector<Standard> means;
    for (const Standard& standard : record.standards) {
        const bool aside =
            standard.role == StandardRole::Conditions || standard.role == StandardRole::Auxiliary;
        const bool numbered = !arshinKindOf(standard).isEmpty();
        const auto same = std::ranges::find_if(means, [&](const Standard& each) {
            return each.isSameDevice(standard) && (!numbered || arshinKindOf(each).isEmpty() ||
                                                   each.registerNumber == standard.registerNumber);
        });
        if (same == means.end() && (numbered || !aside))
            means.push_back(standard);
        else if (same != means.end() && numbered)
            *same = standard;
    }
    return means;
}

class ArshinGapList {
public:
    void need(const QString& element, const QString& what, const QString& value, qsizetype most)
    {
        if (XmlOut::plain(value).isEmpty())
            gaps_ << Tr::tr("Missing: %1 (%2).").arg(what, element);
        allow(element, what, value, most);
    }

    void allow(const QString& element, const QString& what, const QString& value, qsizetype most)
    {
        if (XmlOut::plain(value).size() > most)
            gaps_ << Tr::tr("Longer than %1 characters: %2 (%3).").arg(QString::number(most), what, element);
    }

    void needNumbersOf(const Standard& standard)
    {
        const QString kind = arshinKindOf(standard);
        const QString number = Tr::tr("the register number of the standard %1").arg(standard.title());
        if (kind == "ses") {
            need("ses", Tr::tr("the year in the batch number of %1").arg(standard.title()),
                 yearOfMaterial(standard), shortText);
            allow("ses", number, standard.registerNumber + standard.typeRegister, usualText);
            allow("ses", Tr::tr("the serial number of %1").arg(standard.type), standard.serialNumber,
                  usualText);
        } else if (kind == "mis") {
            need("mis", number, standard.typeRegister, shortText);
            need("mis", Tr::tr("the serial number of %1").arg(standard.type), standard.serialNumber,
                 usualText);
        } else {
            need("means", number, standard.registerNumber, shortText);
        }
    }

    void add(const QString& gap) { gaps_ << gap; }
    [[nodiscard]] const QStringList& gaps() const { return gaps_; }

private:
    QStringList gaps_;
};

QString reasonsOfUnfitness(const Record& record)
{
    const auto number = [](double value) { return formatNumber(withoutNoise(value), {}, Language::Russian); };
    QStringList reasons;
    for (const auto* items : {&record.inspection, &record.checklist}) {
        for (const InspectionItem& item : *items) {
            if (item.passed == false)
                reasons << "Не выполнено требование: " + item.text.in(Language::Russian);
        }
    }
    const Points& points = record.lastPoints();
    for (const Point& point : points) {
        if (record.verdict(point) != Verdict::Fail)
            continue;
        const Scale& scale = record.scaleOf(point);
        const QString unit = scale.unit.in(Language::Russian);
        const QString channel = record.channels.size() > 1
                                    ? record.channels.at(point.channel).label.in(Language::Russian) + ": "
                                    : QString();
        const QString where = " в точке " + withUnit(number(point.planned), unit);
        if (const auto error = point.error())
            reasons << channel + "Погрешность " +
                           withUnit(number(roundTo(*error, record.decimalsAt(point))), unit) + where +
                           " при пределе " +
                           withUnit("±" + number(scale.permittedError(point.nominal)), unit);
        else
            reasons << channel + "Отказ прибора" + where;
    }
    if (!record.hysteresisFailures(points).empty())
        reasons << "Вариация показаний превышает допускаемую";
    reasons.removeDuplicates();
    return shortenedTo(longText, reasons.join("; "));
}

void writeArshinStandard(XmlOut& xml, const QString& kind, const Standard& standard)
{
    if (kind == "mis") {
        xml.element("mi", [&] {
            xml.text("typeNum", standard.typeRegister);
            xml.text("manufactureNum", standard.serialNumber);
        });
    } else if (kind == "ses") {
        xml.element("se", [&] {
            xml.text("typeNum",
                     standard.typeRegister.isEmpty() ? standard.registerNumber : standard.typeRegister);
            xml.text("manufactureYear", yearOfMaterial(standard));
            xml.text("manufactureNum", standard.serialNumber);
        });
    } else {
        xml.text("number", standard.registerNumber);
    }
}

void writeArshinMeans(XmlOut& xml, const Record& record)
{
    const std::vector<Standard> means = meansOf(record);
    for (const char* kind : {"npe", "uve", "ses", "mieta", "mis"}) {
        if (std::ranges::count(means, kind, arshinKindOf) == 0)
            continue;
        xml.element(kind, [&] {
            for (const Standard& standard : means) {
                if (arshinKindOf(standard) == kind)
                    writeArshinStandard(xml, kind, standard);
            }
        });
    }
}

void writeArshinResult(XmlOut& xml, const Record& record, const ArshinOptions& options)
{
    const Subject& subject = record.subject;
    const auto flag = [](bool on) { return on ? "true" : "false"; };
    xml.element("miInfo", [&] {
        xml.element("singleMI", [&] {
            xml.text("mitypeNumber", subject.typeRegister);
            // A unit with no serial number is verified under its inventory number.
            xml.text(subject.serialNumber == subject.inventoryNumber ? "inventoryNum" : "manufactureNum",
                     subject.serialNumber);
            if (subject.year >= 1000 && subject.year <= 9999)
                xml.text("manufactureYear", QString::number(subject.year));
            xml.text("modification", subject.modification);
        });
    });
    xml.text("signCipher", record.laboratory.cipher);
    xml.text("miOwner", record.customer);
    xml.text("vrfDate", record.day().toString(Qt::ISODate));
    xml.text("validDate", record.due().toString(Qt::ISODate));
    xml.text("type", record.initial ? "1" : "2");
    xml.text("calibration", "false"); // It would mean that the verdict rests on an earlier calibration.
    if (record.verdict() == Verdict::Pass) {
        xml.element("applicable", [&] {
            xml.text("signPass", flag(options.markInPassport));
            xml.text("signMi", flag(options.markOnInstrument));
        });
    } else {
        xml.element("inapplicable", [&] { xml.text("reasons", reasonsOfUnfitness(record)); });
    }
    xml.text("docTitle", shortenedTo(usualText, record.method.in(Language::Russian)));
    xml.text("metrologist", record.verifier);
    xml.element("means", [&] { writeArshinMeans(xml, record); });
    xml.element("conditions", [&] {
        xml.text("temperature", conditionForArshin(record, "temperature"));
        xml.text("pressure", conditionForArshin(record, "pressure"));
        xml.text("hymidity", conditionForArshin(record, "humidity")); // So the schema spells it.
    });
    if (const QString scope = record.reducedScope(Language::Russian); !scope.isEmpty())
        xml.element("brief_procedure", [&] { xml.text("characteristics", shortenedTo(longText, scope)); });
    if (!record.designation.isEmpty())
        xml.text("additional_info", shortenedTo(longText, "Протокол № " + record.designation));
}

} // namespace

QStringList arshinGaps(const Record& record)
{
    static const QRegularExpression cipher("^[А-Я]{1,3}$");
    if (record.kind == RecordKind::Calibration)
        return {Tr::tr("It is a calibration, and Arshin takes only verifications.")};
    const Subject& subject = record.subject;
    ArshinGapList list;
    if (record.verdict() == Verdict::Incomplete)
        list.add(Tr::tr("It has no conclusion."));
    list.need("mitypeNumber", Tr::tr("the type's number in the state register"), subject.typeRegister,
              shortText);
    list.need("manufactureNum", Tr::tr("the serial number"), subject.serialNumber, usualText);
    list.need("modification", Tr::tr("the modification"), subject.modification, usualText);
    list.need("signCipher", Tr::tr("the laboratory's cipher"), record.laboratory.cipher, usualText);
    if (const QString given = XmlOut::plain(record.laboratory.cipher);
        !given.isEmpty() && !given.contains(cipher))
        list.add(
            Tr::tr("The laboratory's cipher must be one to three Russian capital letters (signCipher)."));
    list.allow("miOwner", Tr::tr("the owner"), record.customer, ownerText);
    list.need("docTitle", Tr::tr("the method's document"),
              record.method.in(Language::Russian).left(usualText), usualText);
    list.allow("metrologist", Tr::tr("the verifier"), record.verifier, usualText);
    const std::vector<Standard> means = meansOf(record);
    if (means.empty())
        list.need("means", Tr::tr("a standard"), {}, shortText);
    for (const Standard& standard : means)
        list.needNumbersOf(standard);
    list.need("temperature", Tr::tr("the air temperature"), conditionForArshin(record, "temperature"),
              usualText);
    list.need("pressure", Tr::tr("the air pressure"), conditionForArshin(record, "pressure"), usualText);
    list.need("hymidity", Tr::tr("the humidity"), conditionForArshin(record, "humidity"), usualText);
    return list.gaps();
}

std::vector<ArshinFile> arshinFiles(const std::vector<Record>& records, const ArshinOptions& options)
{
    const QByteArray head =
        QByteArray(XmlOut::declaration) +
        "\n<application xmlns=\"urn://fgis-arshin.gost.ru/module-verifications/import/2020-06-19\">";
    const QByteArray tail = "\n</application>\n";
    std::vector<ArshinFile> files;
    for (const Record& record : records) {
        XmlOut xml;
        xml.element("result", [&] { writeArshinResult(xml, record, options); });
        if (files.empty() ||
            files.back().content.size() + xml.bytes().size() + tail.size() > options.mostBytes)
            files.push_back({head});
        files.back().content += xml.bytes();
        ++files.back().records;
    }
    for (ArshinFile& file : files)
        file.content += tail;
    return files;
}

} // namespace etalon
