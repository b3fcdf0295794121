#include "laboratory/batch_readings.h"
#include "laboratory/drift.h"
#include "laboratory/validity.h"
#include "sim/simulated_references.h"
#include "support/both_books.h"
#include "support/records.h"
#include "support/rig.h"

namespace etalon::test {
namespace {

BatchSetup setupFor(const char* method, const char* accuracyClass, double low, double high,
                    const QStringList& standards)
{
    BatchSetup setup = gaugeSetup();
    setup.method = method;
    setup.accuracyClass = accuracyClass;
    setup.low = low;
    setup.high = high;
    setup.standards = standards;
    return setup;
}

BatchSetup sensorSetup(const char* method, const char* sensor, const char* accuracyClass, double low,
                       double high)
{
    BatchSetup setup = setupFor(method, accuracyClass, low, high, {"22", "33"});
    setup.sensor = sensor;
    setup.percents = {0, 100};
    return setup;
}

TEST(Methods, SurviveBeingWrittenAndRead)
{
    std::vector<Method> methods = shippedMethods();
    EXPECT_EQ(methods.size(), 6U);
    methods.push_back(must(readMethodFile(sourcePath("tests/samples/method-1.yaml"))));
    for (const Method& method : methods)
        EXPECT_EQ(must(parseMethod(methodText(method), {})), method) << method.id.toStdString();
}

TEST(Methods, WithAMistakeAreRefused)
{
    const QString text = contentOf(sourcePath("tests/samples/method-1.yaml"));
    for (const auto& [from, to, cause] : {std::tuple{"from: 0, to: 100", "from: 10, to: 100", "sub-range"},
                                          {"a: 1, b", "b", "above zero"},
                                          {"dwell_s: 5", "hysteresis: 1", "both ways"},
                                          {"dwell_s", "dwel_s", "m.yaml:9"},
                                          {"format: 1", "format: 2", "newer"}})
        EXPECT_THAT(errorOf(parseMethod(QString(text).replace(from, to), "m.yaml")).text(), says(cause));
    EXPECT_THAT(errorOf(Book(Project::inMemory()).saveMethod(shippedMethods().front())).text(),
                says("cannot be changed"));
}

using MethodsInBook = BookTest;
RUN_ON_BOTH_BOOKS(MethodsInBook);

TEST_P(MethodsInBook, HaveThePublishedTolerances)
{
    const Project project = equippedBook();
    for (const auto& [method, sensor, grade, celsius, limit] : {std::tuple{"rtd", "Pt100", "AA", 100.0, 0.27},
                                                                {"rtd", "Pt1000", "A", -100.0, 0.35},
                                                                {"rtd", "50М", "В", 200.0, 1.3},
                                                                {"thermocouple", "K", "1", 300.0, 1.5},
                                                                {"thermocouple", "K", "2", 1000.0, 7.5},
                                                                {"thermocouple", "T", "3", -200.0, 3.0},
                                                                {"thermocouple", "S", "1", 1600.0, 2.5}}) {
        const BatchSetup setup =
            sensorSetup(method, sensor, grade, std::min(celsius, 0.0), std::max(celsius, 0.0));
        EXPECT_DOUBLE_EQ(must(Book(project).planBatch(setup)).blank.scale.permittedError(celsius), limit)
            << sensor;
    }
    EXPECT_THAT(errorOf(Book(project).planBatch(sensorSetup("rtd", "Pt100", "AA", 0, 300))).text(),
                says("only for", "250"));
    EXPECT_THAT(errorOf(Book(project).planBatch(sensorSetup("rtd", "100N", "A", 0, 100))).text(),
                says("one of: C"));
}

TEST_P(MethodsInBook, LimitsOnTheInputAreRestatedForTheOutput)
{
    const Project project = equippedBook();
    must(Book(project).saveMethod(must(readMethodFile(sourcePath("tests/samples/method-1.yaml")))));
    BatchSetup setup = setupFor("level", "A", -0.08, 0.08, {});
    setup.unit = "MPa";
    setup.conditions.clear();
    // 160 kPa make 16 mA.
    const Scale scale = must(Book(project).planBatch(setup)).blank.scale;
    EXPECT_NEAR(scale.permittedError(4), (1 + 0.01 * 80) / 10, 1e-12);
    EXPECT_NEAR(scale.permittedError(8), (1 + 0.01 * 40) / 10, 1e-12);
    EXPECT_NEAR(scale.permittedError(20), (2 + 0.02 * 80) / 10, 1e-12);
}

using BatchInBook = BookTest;
RUN_ON_BOTH_BOOKS(BatchInBook);

TEST_P(BatchInBook, TenGaugesNeedNothingButTheirReadings)
{
    const Project project = equippedBook();
    QStringList serialNumbers;
    QString typed;
    for (int gauge = 0; gauge < 10; ++gauge)
        serialNumbers << QString("00%1").arg(gauge);
    const QStringList perfect = QString(perfectGauge).split(' ');
    for (int step = 0; step < perfect.size(); ++step) {
        // Gauge 3 is beyond the limit of 0.024 once. Gauge 5 is within it both ways, but 0.04 apart.
        const QMap<std::pair<int, int>, QString> off{
            {{3, 2}, "0.825"}, {{5, 1}, "0.38"}, {{5, 8}, "0.42"}, {{7, 2}, "0,824"}};
        for (int gauge = 0; gauge < 10; ++gauge)
            typed += off.value({gauge, step}, perfect[step]) + ' ';
    }
    Batch batch = batchOf(project, gaugeSetup(), serialNumbers);
    ScriptedOperator person(typed);
    must(runBatch(batch, {}, person));
    EXPECT_EQ(person.prompts.size(), 100U);
    EXPECT_EQ(person.prompts[61].instruction, "Go down to 1.2 MPa");
    batch = must(Book(project).finishBatch(batch));
    for (int gauge = 0; gauge < 10; ++gauge) {
        const Record record = must(project.record(gauge + 1));
        EXPECT_EQ(textsOf(record.objections), QStringList());
        EXPECT_EQ(record.subject.serialNumber, serialNumbers[gauge]);
        EXPECT_EQ(record.verdict(), gauge == 3 || gauge == 5 ? Verdict::Fail : Verdict::Pass) << gauge;
    }
    EXPECT_EQ(Book(project).lastSetup(), gaugeSetup());
}

TEST_P(BatchInBook, ASlipIsQueriedOrTakenBackAndABadUnitDoesNotStopTheRest)
{
    const Project project = equippedBook();
    Batch batch = batchOf(project, gaugeSetup(), {"1", "2", "3"});
    EXPECT_THAT(errorOf(addUnit(batch, batch.units[0])).text(), says("already"));
    ScriptedOperator first("0 0 0 4 0.4 * / 0.9 <");
    EXPECT_EQ(errorOf(runBatch(batch, {}, first)).fault, Fault::Cancelled);
    EXPECT_THAT(first.prompts[4].warning, says("4 is far"));

    must(Book(project).keepBatch(batch));
    Batch resumed = must(must(Book(project).unfinishedBatch()));
    ScriptedOperator second("0.8 1.2 1.6 1.6 1.2 0.8 0.4 0");
    must(runBatch(resumed, {}, second));
    const std::vector<BatchUnit> units = must(Book(project).finishBatch(resumed)).units;
    EXPECT_EQ(units[0].record.verdict(), Verdict::Pass);
    EXPECT_EQ(units[0].record.retaken.at(0).point.reading, 0.9);
    EXPECT_TRUE(units[1].record.isValid() && units[1].record.verdict() == Verdict::Fail);
    EXPECT_FALSE(units[2].record.isValid());
    EXPECT_FALSE(must(Book(project).unfinishedBatch()));
}

TEST_P(BatchInBook, RefusesANumberThatBelongsToAnotherKindOfInstrument)
{
    const Project project = equippedBook();
    importTable(project, "type,serial,method\nT-1,1,rtd\nG-1,2,gauge\nG-2,2,gauge\n");
    BatchSetup setup = gaugeSetup();
    setup.type.clear();
    const Batch batch = batchOf(project, setup, {});
    EXPECT_THAT(errorOf(Book(project).unitByEye(batch, "1")).text(), says("T-1", "Resistance thermometer"));
    EXPECT_THAT(errorOf(Book(project).unitByEye(batch, "2")).text(), says("several types"));
}

TEST_P(BatchInBook, WithThePointerSetTheErrorHasTheOppositeSign)
{
    BatchSetup setup = gaugeSetup();
    setup.setsPointer = true;
    const Record record = verifyOne(equippedBook(), setup, "1", "0 0.41 0.8 1.2 1.6 1.6 1.2 0.8 0.41 0");
    EXPECT_EQ(record.points[1].error(), -0.01);
    EXPECT_TRUE(record.isValid());
}

TEST_P(BatchInBook, ATransmitterNeedsAStandardOnBothSides)
{
    const Project project = equippedBook();
    BatchSetup setup = setupFor("transmitter", "0,25", 0, 1000, {"11", "22"});
    const Record record = verifyOne(project, setup, "1", "4 8 12.04 16 20 20 16 12.041 8 4");
    EXPECT_EQ(record.points[2].stimulus, 500);
    EXPECT_EQ(record.verdict(record.points[2]), Verdict::Pass);
    EXPECT_EQ(record.verdict(record.points[7]), Verdict::Fail);
    EXPECT_TRUE(record.isValid());
    setup.standards = {"11"};
    EXPECT_THAT(objectionsToSetup(must(Book(project).planBatch(setup))).join(' '), says("mA"));
}

TEST_P(BatchInBook, ASensorIsComparedWithTheReferenceThermometerAfterItsDwell)
{
    const Project project = equippedBook();
    // IEC 60751 gives 100.00 Ω at 0 °C and 138.51 Ω at 100 °C.
    Batch batch = batchOf(project, sensorSetup("rtd", "Pt100", "A", 0, 100), {"1"});
    ScriptedOperator person("_ 0.1 100 _ 99.5 138.5055");
    must(runBatch(batch, {}, person));
    EXPECT_NEAR(person.waited, 1200, 0.01);
    const Record rtd = must(Book(project).finishBatch(batch)).units[0].record;
    EXPECT_NEAR(must(rtd.points[0].error()), -0.1, 1e-4);
    EXPECT_NEAR(must(rtd.points[1].error()), 0.5, 1e-4);
    EXPECT_TRUE(rtd.isValid() && rtd.verdict() == Verdict::Fail);

    // Type K gives 12.209 mV at 300 °C, 41.276 mV at 1000 °C and 0.798 mV at 20 °C.
    BatchSetup setup = sensorSetup("thermocouple", "K", "1", 300, 1000);
    setup.coldJunction = 20;
    const Record couple = verifyOne(project, setup, "2", "_ 300 11.411 _ 1000 40.478");
    EXPECT_NEAR(must(couple.points[1].error()), 0, 0.03);
    EXPECT_EQ(textsOf(couple.objections), QStringList());
    setup.standards = {"33"};
    EXPECT_THAT(objectionsToSetup(must(Book(project).planBatch(setup))).join(' '), says("mV"));
}

TEST_P(BatchInBook, ASwitchIsJudgedByItsTripAndItsDeadBand)
{
    const Project project = equippedBook();
    BatchSetup setup = setupFor("switch", "1", 0, 1000, {"11"});
    setup.setPoint = 600;
    setup.leastDeadBand = 20;
    setup.mostDeadBand = 60;
    const Record good = verifyOne(project, setup, "1", "610 550 600 620 580 590 550");
    EXPECT_EQ(textsOf(good.objections), QStringList());
    EXPECT_EQ(good.verdict(), Verdict::Pass);
    EXPECT_EQ(pointAtStep(good, 3).reading, 20);
    EXPECT_EQ(verifyOne(project, setup, "2", "611 571 600 560 600 560").verdict(), Verdict::Fail);
    EXPECT_EQ(verifyOne(project, setup, "3", "600 539 600 560 600 560").verdict(), Verdict::Fail);
    setup.tripsFalling = true;
    EXPECT_EQ(verifyOne(project, setup, "4", "600 640 600 640 600 640").verdict(), Verdict::Pass);
}

TEST_P(BatchInBook, ConnectedUnitsAreReadSideBySideAndASilentOneIsDropped)
{
    const Project project = equippedBook();
    BatchSetup setup = setupFor("gauge", "1", 0, 100, {});
    setup.unit = "°C";
    setup.percents = {0, 100};
    Batch batch = batchOf(project, setup, {"eye"});
    BatchBench bench;
    Rig good("npt-cm", "lag=0&noise=0");
    Rig silent("npt-cm", "lag=0&noise=0");
    for (const auto& [name, rig] : {std::pair{"good", &good}, {"silent", &silent}}) {
        must(addUnit(batch, must(connectedUnit(batch, rig->instrument(), {}, name, name))));
        bench.reaches.insert(name, accessTo(rig->instrument()));
    }
    silent.lose([](const QByteArray& /*pdu*/) { return Rig::Loss::Request; });
    const double shown = good.number(good.instrument().plugin().mainValue);
    ScriptedOperator person("_ 0 _ 100 _ 100 _ 0");
    must(runBatch(batch, bench, person));
    EXPECT_EQ(batch.units[0].record.verdict(), Verdict::Pass);
    EXPECT_NEAR(must(batch.units[1].record.points.back().reading), shown, 5);
    EXPECT_TRUE(batch.units[1].record.simulated);
    EXPECT_FALSE(batch.units[2].dropped.isEmpty());
    EXPECT_EQ(good.takeWrites().size(), 0);

    setup.unit = "MPa";
    EXPECT_THAT(
        errorOf(connectedUnit(must(Book(project).planBatch(setup)), good.instrument(), {}, "a", "1")).text(),
        says("cannot be converted"));
}

TEST(Drift, IsCountedFromHowTheInstrumentWasLeft)
{
    const auto recordOf = [](int year, double found, std::optional<double> left) {
        Record record = validRecord();
        record.time = QDateTime(QDate(year, 1, 1), QTime(12, 0));
        for (Point& point : record.points)
            point.reading = point.nominal + found;
        if (left)
            record.pointsAfter = record.points;
        for (Point& point : record.pointsAfter)
            point.reading = point.nominal + left.value_or(0);
        judge(record);
        return record;
    };
    Record trial = recordOf(2023, 9, {});
    trial.simulated = true;
    judge(trial);
    const Drift drift =
        driftOf({recordOf(2020, 0.1, {}), recordOf(2022, 0.3, 0), trial, recordOf(2024, 0.2, {})});
    EXPECT_THAT(drift.points.at(1).errors, testing::ElementsAre(0.1, 0.3, 0.2));
    EXPECT_NEAR(must(drift.points.at(1).perYear), 0.1, 1e-9);
}

} // namespace
} // namespace etalon::test
