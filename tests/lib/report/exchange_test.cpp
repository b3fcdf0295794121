#include "laboratory/validity.h"
#include "report/dsi_units.h"
#include "report/exchange.h"
#include "report/labels.h"
#include "report/listings.h"
#include "store/demo_laboratory.h"
#include "support/bench_run.h"
#include "support/both_books.h"
#include "support/programs.h"
#include "support/records.h"

#include <QFileInfo>
#include <QXmlStreamReader>

namespace etalon::test {
namespace {

/// The texts of all the elements of that name, parted by "|".
QString elementTexts(const QString& path, const QString& name)
{
    QXmlStreamReader xml(contentOf(path));
    QStringList texts;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == name)
            texts << xml.readElementText(QXmlStreamReader::IncludeChildElements).simplified();
    }
    return xml.hasError() ? xml.errorString() : texts.join('|');
}

/// Record 1 is a fit gauge, 2 an unfit one, and 3 is not valid.
class Exchange : public BookTest {
protected:
    Exchange()
    {
        importTable(project, contentOf(sourcePath("tests/samples/inventory.csv")));
        verifyOne(project, gaugeSetup(), "00123", perfectGauge);
        verifyOne(project, gaugeSetup(), "00124", "0 0.4 0.83 1.2 1.6 1.6 1.2 0.83 0.4 0");
        BatchSetup careless = gaugeSetup();
        careless.standards.clear();
        verifyOne(project, careless, "00123", perfectGauge);
    }

    Project project = equippedBook();
    QString out = scratch("out.xml");
    QDate today = QDate::currentDate();
};

RUN_ON_BOTH_BOOKS(Exchange);

TEST_P(Exchange, AnArshinFileHasEveryRequiredElement)
{
    must(exportToArshin(project, {1, 2}, out, {.markOnInstrument = true}));
    const QList<std::pair<QString, QString>> expected{
        {"mitypeNumber", "12345-06|12345-06"},
        {"manufactureNum", "00123|00124"},
        {"modification", "МП-100-Р|МП-100-Р"},
        {"signCipher", "АБВ|АБВ"},
        {"miOwner", "Котельная|Котельная"},
        {"type", "2|2"},
        {"calibration", "false|false"},
        {"validDate", dueAfter(today, 12).toString(Qt::ISODate)},
        {"applicable", "false true"},
        {"reasons", "Погрешность 0,03 МПа в точке 0,8 МПа при пределе ±0,024 МПа"},
        {"mieta", "12345.06.2Р.00000011|12345.06.2Р.00000011"},
        {"conditions", "20,5 °C 100,1 кПа 48 %|20,5 °C 100,1 кПа 48 %"}};
    for (const auto& [name, text] : expected)
        EXPECT_EQ(elementTexts(out, name), text);
    EXPECT_THAT(elementTexts(out, "docTitle"), says("ГОСТ 2405-88"));
    EXPECT_THAT(elementTexts(out, "vrfDate"), says({today.toString(Qt::ISODate)}));
}

TEST_P(Exchange, ArshinIsToldOfTheAirAndNotOfThePhBuffers)
{
    const BenchRun run("it-2512", "buffers");
    Record record = must(project.record(1));
    record.conditions = run.draft.record.conditions;
    for (MeasuredCondition& measured : record.conditions)
        measured.value = measured.condition.id == "temperature" ? std::optional(40.0) : std::nullopt;
    judge(record);
    EXPECT_TRUE(record.isValid());
    EXPECT_THAT(arshinGaps(record).join(' '), says("air temperature", "air pressure", "humidity"));

    for (MeasuredCondition& measured : record.conditions)
        measured.value = measured.value.value_or(measured.condition.usual);
    const QString file = writeScratch("ph.xml", arshinFiles({record}, {}).at(0).content);
    EXPECT_EQ(elementTexts(file, "conditions"), "20 °C 100 кПа 50 %");
}

TEST_P(Exchange, ACertificateHasEveryRequiredElement)
{
    EXPECT_EQ(must(exportToDcc(project, {1, 2}, out)).files,
              (QStringList{scratch("out-1.xml"), scratch("out-2.xml")}));
    const QString unfit = scratch("out-2.xml");
    EXPECT_THAT(elementTexts(unfit, "administrativeData"),
                says("Etalon", "RU en ru", "00124", "1 Lab Street", "Verifier", "Заводская, 1"));
    EXPECT_THAT(elementTexts(unfit, "valueXMLList"),
                says("0 0.4 0.8 1.2", "0 0.4 0.83 1.2", "0 0 0.03 0", "-0.024 -0.024"));
    EXPECT_THAT(elementTexts(unfit, "unitXMLList"),
                says(R"(\mega\pascal)", R"(\degreecelsius)", R"(\one|\percent)"));
    EXPECT_THAT(elementTexts(unfit, "conformityXMLList"), says("pass pass fail pass"));
    EXPECT_THAT(elementTexts(unfit, "uncertaintyXMLList"), says("0.00048"));
    EXPECT_NE(elementTexts(unfit, "uniqueIdentifier"),
              elementTexts(scratch("out-1.xml"), "uniqueIdentifier"));
    EXPECT_EQ(dsiFormsOf("кгс/см²", false).at(0).factor, 98'066.5);
    EXPECT_NEAR(dsiFormsOf("°F", false).at(0).offset, 255.372222, 1e-6);
}

TEST_P(Exchange, FilesMeetThePublishedSchemas)
{
    const QString schemas = sourcePath("../shared/certificates");
    if (!QFileInfo::exists(schemas))
        GTEST_SKIP() << "the schemas are not here";
    // With an adjustment, a reduced scope, a correction, a standard known by its type, and awkward text.
    Record record = validRecord();
    record.subject.typeRegister = "1-01";
    record.subject.modification = "A & <B>\x01";
    record.subject.year = 2020;
    record.customer = record.customerAddress = "ООО «Пример»";
    record.standards[0].typeRegister = "2-02";
    record.pointsAfter = record.points;
    record.fullScope = {2, -50, 200};
    must(project.addRecord(record, {}));
    record.reason = "Owner";
    record.correctedBy = "Verifier";
    must(project.addRevision(record));
    BatchSetup inBars = gaugeSetup();
    inBars.unit = "bar";
    inBars.high = 16;
    verifyOne(project, inBars, "00123", "0 4 8 12 16 16 12 8 4 0");
    verifyOne(project, inBars, "00124", "*");

    const auto check = [&](const QString& schema, const QStringList& files) {
        const Finished checked =
            run("xmllint", "--nonet --noout --schema " + schemas + schema + ' ' + files.join(' '));
        EXPECT_EQ(checked.status, 0) << checked.err.toStdString();
    };
    check("/arshin/import.xsd", must(exportToArshin(project, {1, 2, 4, 5, 6}, out)).files);
    EXPECT_THAT(elementTexts(out, "characteristics"), says("100"));
    check("/dcc/v3.3.0/dcc.xsd", must(exportToDcc(project, {1, 2, 4, 5, 6}, out)).files);
}

TEST_P(Exchange, EveryGapIsNamedBeforeAnythingIsWritten)
{
    must(project.setLaboratory({}));
    const int bare = verifyOne(project, gaugeSetup(), "9", perfectGauge).number;
    EXPECT_THAT(errorOf(exportToArshin(project, {1, 3, bare}, out)).text(),
                says("Record 3: It is not valid", "mitypeNumber", "modification", "signCipher"));
    EXPECT_THAT(errorOf(exportToDcc(project, {3, bare}, out)).text(),
                says("not valid", "country", "laboratory's address", "owner's address"));
    EXPECT_FALSE(QFileInfo::exists(out));
    EXPECT_TRUE(must(Book(project).exports(1)).empty());

    must(project.setLaboratory({.cipher = "Я"}));
    importTable(project, "type,serial,register,modification\nMP-100,9,5-05,M\n");
    must(exportToArshin(project, {bare}, out));
    EXPECT_EQ(elementTexts(out, "mitypeNumber"), "5-05");
}

TEST_P(Exchange, APeriodIsSplitAtTheLimitAndRemembered)
{
    const ExchangeOutcome outcome =
        must(exportPeriodToArshin(project, today, today, false, out, {.mostBytes = 1800}));
    EXPECT_EQ(outcome.records, (QList{1, 2}));
    EXPECT_THAT(outcome.remarks.join(' '), says("Record 3 is left out"));
    ASSERT_EQ(outcome.files.size(), 2);
    EXPECT_EQ(elementTexts(outcome.files[1], "manufactureNum"), "00124");
    EXPECT_LE(QFileInfo(outcome.files[1]).size(), 1800);
    EXPECT_THAT(errorOf(exportPeriodToArshin(project, today, today, false, out)).text(),
                says("exported already"));
    EXPECT_THAT(must(exportToArshin(project, {1}, out)).remarks.join(' '),
                says("exported before", "out-1.xml"));

    const Book book(project);
    must(book.setArshinNumber(1, "С-АБВ/1"));
    EXPECT_EQ(must(project.record(1)).arshinNumber, "С-АБВ/1");
    EXPECT_THAT(errorOf(book.setArshinNumber(2, "С-АБВ/1")).text(), says("Record 1 has this number"));
    EXPECT_THAT(errorOf(book.setArshinNumber(3, "x")).text(), says("not been issued"));
}

TEST_P(Exchange, AFailedStandardFindsItsRecordsEvenAfterItIsRemoved)
{
    const std::vector<Standard> piston = must(project.record(1)).standards;
    must(project.removeStandard(piston.at(0).id));
    EXPECT_EQ(must(Book(project).recordsRelyingOn(piston)).size(), 2U);
    EXPECT_EQ(must(Book(project).recordsRelyingOn({{.type = "11"}})).size(), 2U);
    EXPECT_EQ(must(Book(project).recordsRelyingOn(piston, today.addDays(1))).size(), 0U);
    EXPECT_EQ(must(Book(project).recordsRelyingOn(must(project.standards()))).size(), 0U);
}

TEST_P(Exchange, LabelsGoOnSheetsOrOnARollAndOnlyForIssuedRecords)
{
    EXPECT_THAT(errorOf(labelsOf(project, {1, 3}, Language::English)).text(), says("3 has not been issued"));
    const std::vector<Label> labels = must(labelsOf(project, {1, 2}, Language::Russian));
    const QString pdf = scratch("labels.pdf");
    must(saveLabels(labels, {.used = 22}, pdf));
    EXPECT_THAT(textOfPdf(pdf),
                says({labels[0].headline, "Годен до " + printedDate(dueAfter(today, 12), Language::Russian),
                      "НЕПРИГОДЕН"}));
    EXPECT_THAT(run("pdfinfo", pdf).out.simplified(), says("Pages: 1", "(A4)"));
    must(saveLabels(labels, {must(parseLabelSize("58х40")), false}, pdf));
    EXPECT_THAT(run("pdfinfo", pdf).out.simplified(), says("Pages: 2", "164 x 113"));
}

TEST(Schedule, PlansAShortIntervalForEachOfItsMonths)
{
    InventoryFilter filter;
    must(setDuePeriod(filter, "2099"));
    const InventoryEntry entry{
        .type = "<b>A", .serialNumber = "007", .intervalMonths = 6, .standing = {.due = QDate(2099, 3, 14)}};
    const Listing listing = scheduleListing({entry}, filter, Language::English);
    EXPECT_EQ(listing.rows.at(0).last(), "March 2099, September 2099");
    must(savePdf(must(listingPaper(listing, {"Lab"}, Language::English)), scratch("plan.pdf")));
    EXPECT_THAT(textOfPdf(scratch("plan.pdf")), says("Schedule of verification", "<b>A", "007"));
}

TEST(DemoLaboratory, HasSomethingToTryInEveryPart)
{
    must(createDemoLaboratory(scratch("demo.etalon")));
    EXPECT_THAT(errorOf(createDemoLaboratory(scratch("demo.etalon"))).text(), says("never overwritten"));
    const Project project = must(Project::open(scratch("demo.etalon")));
    const Book book(project);
    EXPECT_EQ(must(book.countRecords({.status = RecordStatus::AwaitsApproval})), 1);
    EXPECT_TRUE(must(book.entries({.byDue = true})).at(0).standing.unfit);
    EXPECT_EQ(must(exportPeriodToArshin(project, {}, {}, false, scratch("demo.xml"))).records.size(), 14);
    EXPECT_EQ(objectionsToSetup(must(book.planBatch(must(book.lastSetup())))), QStringList());
}

} // namespace
} // namespace etalon::test
