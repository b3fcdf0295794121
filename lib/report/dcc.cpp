#include "report/dcc.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "report/dsi_units.h"
#include "report/xml_out.h"

#include <QRegularExpression>
#include <QUuid>

#include <algorithm>
#include <cmath>

namespace etalon {
namespace {

/// A column of figures, which may carry their uncertainties.
struct DccFigures {
    QString refType;
    LocalText name;
    QString unit;
    bool isDifference = false;
    QList<double> values;
    QList<double> uncertainties;
    QList<double> coverageFactors;
};

/// It stays the same however often a revision is exported, and differs between laboratories and revisions.
QString dccIdentifier(const Record& record, int revision)
{
    const QUuid space("6f1c1f3e-8a54-4d0b-9c57-2b7e5d1a90c4");
    const QStringList parts{record.designation,          QString::number(record.number),
                            QString::number(revision),   record.time.toUTC().toString(Qt::ISODate),
                            record.subject.serialNumber, record.verifier};
    return QUuid::createUuidV5(space, parts.join('\n')).toString(QUuid::WithoutBraces);
}

QString dccNumbers(const QList<double>& values, double factor = 1, double offset = 0)
{
    QStringList words;
    for (const double value : values)
        words << formatNumber(withoutNoise(value * factor + offset), {}, Language::English);
    return words.join(' ');
}

/// Two significant digits, as the GUM advises.
double roundedUncertainty(double expanded)
{
    return expanded > 0 ? roundTo(expanded, 1 - static_cast<int>(std::floor(std::log10(expanded)))) : 0;
}

class DccWriter {
public:
    explicit DccWriter(const Record& record) : record_(&record) {}

    QByteArray write() &&
    {
        xml_.element("dcc:digitalCalibrationCertificate",
                     {{"xmlns:dcc", "https://ptb.de/dcc"},
                      {"xmlns:si", "https://ptb.de/si"},
                      {"schemaVersion", "3.3.0"}},
                     [this] {
                         xml_.element("dcc:administrativeData", [this] { writeAdministrativeData(); });
                         xml_.element("dcc:measurementResults", [this] {
                             xml_.element("dcc:measurementResult", [this] { writeMeasurement(); });
                         });
                     });
        return XmlOut::declaration + ('\n' + xml_.bytes().trimmed()) + '\n';
    }

private:
    void words(const QString& element, const LocalText& text)
    {
        xml_.element(element, [&] {
            if (text.in(Language::Russian) == text.en) {
                xml_.text("dcc:content", text.en);
                return;
            }
            xml_.text("dcc:content", text.en, {{"lang", "en"}});
            xml_.text("dcc:content", text.ru, {{"lang", "ru"}});
        });
    }

    void identification(const QString& issuer, const QString& value, const LocalText& name)
    {
        if (XmlOut::plain(value).isEmpty())
            return;
        xml_.element("dcc:identification", [&] {
            xml_.text("dcc:issuer", issuer);
            xml_.text("dcc:value", value);
            words("dcc:name", name);
        });
    }

    void contact(const QString& element, const QString& name, const QString& address,
                 const QString& country = {})
    {
        xml_.element(element, [&] {
            words("dcc:name", {name});
            xml_.element("dcc:location", [&] {
                xml_.text("dcc:countryCode", country);
                words("dcc:further", {address});
            });
        });
    }

    void person(const QString& name, const QString& role, bool signs)
    {
        xml_.element("dcc:respPerson", [&] {
            xml_.element("dcc:person", [&] { words("dcc:name", {name}); });
            xml_.text("dcc:role", role);
            xml_.text("dcc:mainSigner", signs ? "true" : "false");
        });
    }

    void writeAdministrativeData()
    {
        const Laboratory& laboratory = record_->laboratory;
        xml_.element("dcc:dccSoftware", [this] {
            xml_.element("dcc:software", [this] {
                words("dcc:name", {"Etalon"});
                xml_.text("dcc:release", ETALON_VERSION);
            });
        });
        xml_.element("dcc:coreData", [this] { writeCoreData(); });
        xml_.element("dcc:items", [this] { xml_.element("dcc:item", [this] { writeItem(); }); });
        xml_.element("dcc:calibrationLaboratory", [&] {
            xml_.text("dcc:calibrationLaboratoryCode", laboratory.accreditation);
            contact("dcc:contact", laboratory.name, laboratory.address, laboratory.country.toUpper());
        });
        xml_.element("dcc:respPersons", [this] {
            person(record_->verifier, "performer", record_->approver.isEmpty());
            if (!record_->approver.isEmpty())
                person(record_->approver, "approver", true);
        });
        contact("dcc:customer", record_->customer, record_->customerAddress);
        xml_.element("dcc:statements", [this] { writeStatements(); });
    }

    void writeCoreData()
    {
        const QString country = record_->laboratory.country.toUpper();
        const QString day = record_->day().toString(Qt::ISODate);
        xml_.text("dcc:countryCodeISO3166_1", country);
        xml_.text("dcc:usedLangCodeISO639_1", "en");
        xml_.text("dcc:usedLangCodeISO639_1", "ru");
        xml_.text("dcc:mandatoryLangCodeISO639_1", country == "RU" ? "ru" : "en");
        xml_.text("dcc:uniqueIdentifier", dccIdentifier(*record_, record_->revision));
        xml_.element("dcc:identifications", [this] {
            identification("calibrationLaboratory",
                           record_->designation.isEmpty() ? record_->numberText() : record_->designation,
                           {"Certificate number", "Номер документа"});
            identification("other", record_->arshinNumber,
                           {"Entry in FGIS Arshin", "Запись во ФГИС «Аршин»"});
        });
        xml_.text("dcc:beginPerformanceDate", day);
        xml_.text("dcc:endPerformanceDate", day);
        xml_.text("dcc:performanceLocation", record_->place.isEmpty() ? "laboratory" : "other");
        xml_.text("dcc:issueDate",
                  (record_->approved.isValid() ? record_->approved : record_->issued).toString(Qt::ISODate));
        if (record_->revision == 0)
            return;
        xml_.element("dcc:reportAmendedSubstituted", [this] {
            xml_.text("dcc:typeOfChange", "substituted");
            xml_.text("dcc:replacedUniqueIdentifier", dccIdentifier(*record_, record_->revision - 1));
        });
    }

    void writeItem()
    {
        const Subject& subject = record_->subject;
        words("dcc:name", subject.title.isEmpty() ? subject.name : subject.title);
        if (!subject.maker.isEmpty())
            xml_.element("dcc:manufacturer", [&] { words("dcc:name", subject.maker); });
        xml_.text("dcc:model", subject.name.en);
        xml_.element("dcc:identifications", [&] {
            identification("manufacturer", subject.serialNumber, {"Serial number", "Заводской номер"});
            identification("manufacturer", subject.modification, {"Modification", "Модификация"});
            identification("owner", subject.inventoryNumber, {"Inventory number", "Инвентарный номер"});
            identification("owner", subject.tag, {"Tag", "Позиция"});
            identification("other", subject.typeRegister, {"Type register number", "Номер в госреестре"});
        });
    }

    void statement(const QString& refType, const LocalText& text, const QString& element = {},
                   const QString& value = {})
    {
        xml_.element("dcc:statement",
                     refType.isEmpty() ? XmlOut::Attributes() : XmlOut::Attributes{{"refType", refType}},
                     [&] {
                         words("dcc:declaration", text);
                         xml_.text(element, value);
                     });
    }

    void writeStatements()
    {
        const LocalText rule =
            record_->rule == DecisionRule::GuardBand
                ? LocalText{"Each error is compared with its limit less the expanded uncertainty.",
                            "Каждая погрешность сравнивается с пределом, уменьшенным на расширенную "
                            "неопределённость."}
                : LocalText{"Each error is compared with its limit, with no guard band.",
                            "Каждая погрешность сравнивается с пределом без защитной полосы."};
        statement("basic_conformity", rule, "dcc:conformity",
                  record_->verdict() == Verdict::Pass ? "pass" : "fail");
        if (record_->due().isValid())
            statement("basic_recalibration", {"The last day of the interval", "Последний день интервала"},
                      "dcc:date", record_->due().toString(Qt::ISODate));
        if (const QString scope = record_->reducedScope(Language::English); !scope.isEmpty())
            statement({}, {"Reduced scope: " + scope,
                           "Сокращённый объём: " + record_->reducedScope(Language::Russian)});
        if (!record_->place.isEmpty())
            statement({}, {"Place: " + record_->place, "Место: " + record_->place});
        if (!record_->hysteresisFailures(record_->lastPoints()).empty())
            statement({}, {"The hysteresis exceeds its limit.", "Вариация превышает допускаемую."});
        const QString acceptedBy = record_->consent.value_or(DeviationConsent()).acceptedBy;
        for (const Objection& deviation : record_->deviations)
            statement({},
                      {"Deviation accepted by " + acceptedBy + ": " + deviation.text.en,
                       "Отклонение, принятое " + acceptedBy + ": " + deviation.text.in(Language::Russian)});
    }

    void writeList(const DccFigures& figures, const DsiForm& form)
    {
        xml_.element("si:realListXMLList", [&] {
            xml_.text("si:valueXMLList", dccNumbers(figures.values, form.factor, form.offset));
            xml_.text("si:unitXMLList", form.unit);
            if (figures.uncertainties.isEmpty())
                return;
            xml_.element("si:expandedUncXMLList", [&] {
                xml_.text("si:uncertaintyXMLList", dccNumbers(figures.uncertainties, form.factor));
                xml_.text("si:coverageFactorXMLList", dccNumbers(figures.coverageFactors));
                xml_.text("si:coverageProbabilityXMLList", "0.95");
            });
        });
    }

    /// A figure in a unit that is not known is given as a pure number, and its name says of what: "Error /
    /// m³/h".
    void quantity(const DccFigures& figures, const std::function<void()>& more = {})
    {
        const std::vector<DsiForm> forms = dsiFormsOf(figures.unit, figures.isDifference);
        const QString suffix = forms.empty() ? " / " + figures.unit : QString();
        const auto attributes = figures.refType.isEmpty() ? XmlOut::Attributes()
                                                          : XmlOut::Attributes{{"refType", figures.refType}};
        xml_.element("dcc:quantity", attributes, [&] {
            words("dcc:name", {figures.name.en + suffix, figures.name.in(Language::Russian) + suffix});
            if (forms.size() > 1) {
                xml_.element("si:hybrid", [&] {
                    for (const DsiForm& form : forms)
                        writeList(figures, form);
                });
            } else {
                writeList(figures, forms.empty() ? DsiForm{R"(\one)"} : forms.front());
            }
            if (more)
                more();
        });
    }

    void writeStandards()
    {
        for (const Standard& standard : record_->standards) {
            xml_.element("dcc:measuringEquipment", {{"refType", "basic_normalUsed"}}, [&] {
                words("dcc:name", {standard.type});
                if (XmlOut::plain(standard.serialNumber + standard.certificate + standard.registerNumber)
                        .isEmpty())
                    return;
                xml_.element("dcc:identifications", [&] {
                    identification("manufacturer", standard.serialNumber,
                                   {"Serial number", "Заводской номер"});
                    identification("other", standard.certificate, {"Certificate", "Свидетельство"});
                    identification("other", standard.registerNumber,
                                   {"Register number", "Номер эталона в реестре"});
                });
            });
        }
    }

    void writeConditions(const std::vector<MeasuredCondition>& conditions)
    {
        static const QHash<QString, QString> refTypes{{"temperature", "basic_temperature"},
                                                      {"humidity", "basic_humidityRelative"}};
        for (const MeasuredCondition& measured : conditions) {
            const Condition& condition = measured.condition;
            XmlOut::Attributes attributes;
            if (refTypes.contains(condition.id))
                attributes.append({"refType", refTypes[condition.id]});
            xml_.element("dcc:influenceCondition", attributes, [&] {
                words("dcc:name", condition.label);
                xml_.element("dcc:data", [&] {
                    quantity({{}, condition.label, condition.unit.en, false, {measured.value.value_or(0)}});
                });
            });
        }
    }

    void writeMeasurement()
    {
        words("dcc:name", record_->label.isEmpty() ? LocalText{"Results", "Результаты"} : record_->label);
        xml_.element("dcc:usedMethods", [this] {
            xml_.element("dcc:usedMethod", [this] { words("dcc:name", record_->method); });
        });
        if (!record_->standards.empty())
            xml_.element("dcc:measuringEquipments", [this] { writeStandards(); });
        std::vector<MeasuredCondition> given = record_->conditions;
        std::erase_if(given, [](const MeasuredCondition& each) { return !each.value; });
        if (!given.empty())
            xml_.element("dcc:influenceConditions", [&] { writeConditions(given); });
        xml_.element("dcc:results", [this] {
            // The last state of the instrument comes first, for a reader that takes only one table.
            for (int channel = 0; channel < std::ssize(record_->channels); ++channel) {
                writeTable(record_->pointsAfter, channel, {"After adjustment", "После подстройки"});
                writeTable(record_->points, channel,
                           record_->isAdjusted() ? LocalText{"Before adjustment", "До подстройки"}
                                                 : LocalText{"Results", "Результаты"});
            }
            writeChecks();
        });
    }

    void writeChecks()
    {
        for (const auto* items : {&record_->inspection, &record_->checklist}) {
            for (const InspectionItem& item : *items) {
                if (!item.passed.has_value())
                    continue;
                const LocalText answer =
                    item.passed == true ? LocalText{"yes", "да"} : LocalText{"no", "нет"};
                xml_.element("dcc:result", [&] {
                    words("dcc:name", item.text);
                    xml_.element("dcc:data", [&] { words("dcc:text", answer); });
                });
            }
        }
    }

    void writeConformity(const Points& points, const QString& unit)
    {
        DccFigures lower{
            "basic_acceptanceLimitLower", {"Lower acceptance limit", "Нижний предел"}, unit, true};
        DccFigures upper{
            "basic_acceptanceLimitUpper", {"Upper acceptance limit", "Верхний предел"}, unit, true};
        QStringList verdicts;
        for (const Point& point : points) {
            const double guard =
                record_->rule == DecisionRule::GuardBand ? record_->uncertainty(point).value_or(0) : 0;
            upper.values << record_->scaleOf(point).permittedError(point.nominal) - guard;
            lower.values << -upper.values.last();
            verdicts << (record_->verdict(point) == Verdict::Pass ? "pass" : "fail");
        }
        xml_.element("dcc:metaData", {{"refType", "basic_conformity"}}, [&] {
            words("dcc:declaration", {"Conformity", "Соответствие"});
            xml_.text("dcc:conformityXMLList", verdicts.join(' '));
            xml_.element("dcc:data", [&] {
                quantity(lower);
                quantity(upper);
            });
        });
    }

    void writeTable(Points points, int channel, const LocalText& stage)
    {
        std::erase_if(points,
                      [channel](const Point& point) { return point.channel != channel || !point.reading; });
        if (points.empty())
            return;
        const QString unit = record_->scaleOf(points.front()).unit.en;
        DccFigures reference{"basic_referenceValue", {"Reference value", "Эталонное значение"}, unit};
        DccFigures measured{"basic_measuredValue", {"Measured value", "Измеренное значение"}, unit};
        DccFigures errors{"basic_measurementError", {"Measurement error", "Погрешность"}, unit, true};
        for (const Point& point : points) {
            const Budget budget = record_->budget(point).value_or(Budget());
            reference.values << point.nominal;
            measured.values << point.reading.value_or(0);
            errors.values << point.error().value_or(0);
            errors.uncertainties << roundedUncertainty(budget.expanded());
            errors.coverageFactors << roundTo(budget.coverageFactor(), 2);
        }
        const LocalText& label = record_->channels.at(channel).label;
        xml_.element("dcc:result", [&] {
            words("dcc:name", label.isEmpty() ? stage
                                              : LocalText{stage.en + ": " + label.en,
                                                          stage.ru + ": " + label.in(Language::Russian)});
            xml_.element("dcc:data", [&] {
                xml_.element("dcc:list", [&] {
                    quantity(reference);
                    quantity(measured);
                    quantity(errors, [&] {
                        xml_.element("dcc:measurementMetaData", [&] { writeConformity(points, unit); });
                    });
                });
            });
        });
    }

    const Record* record_;
    XmlOut xml_;
};

} // namespace

QStringList dccGaps(const Record& record)
{
    static const QRegularExpression countryCode("^[A-Za-z]{2}$");
    const Laboratory& laboratory = record.laboratory;
    QStringList gaps;
    const auto need = [&gaps](const QString& element, const QString& what, const QString& value) {
        if (XmlOut::plain(value).isEmpty())
            gaps << Tr::tr("Missing: %1 (%2).").arg(what, element);
    };
    need("calibrationLaboratory", Tr::tr("the laboratory's name"), laboratory.name);
    need("calibrationLaboratory", Tr::tr("the laboratory's address"), laboratory.address);
    need("countryCodeISO3166_1", Tr::tr("the laboratory's country, as two letters"),
         laboratory.country.contains(countryCode) ? laboratory.country : QString());
    need("customer", Tr::tr("the owner"), record.customer);
    need("customer", Tr::tr("the owner's address"), record.customerAddress);
    need("item", Tr::tr("the instrument's type"), record.subject.name.en + record.subject.title.en);
    need("identifications", Tr::tr("the serial number"), record.subject.serialNumber);
    need("respPerson", Tr::tr("the verifier"), record.verifier);
    need("usedMethod", Tr::tr("the method's document"), record.method.en);
    if (record.verdict() == Verdict::Incomplete)
        gaps << Tr::tr("It has no conclusion.");
    for (const Points* pass : {&record.points, &record.pointsAfter}) {
        if (std::ranges::any_of(*pass,
                                [&](const Point& point) { return point.reading && !record.budget(point); }))
            need("expandedUncXMLList", Tr::tr("the uncertainty"), {});
    }
    gaps.removeDuplicates();
    return gaps;
}

QByteArray dccFile(const Record& record)
{
    return DccWriter(record).write();
}

} // namespace etalon
