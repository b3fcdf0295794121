#include "laboratory/run_plan.h"
#include "laboratory/standard_table.h"
#include "laboratory/validity.h"
#include "procedure/retakes.h"
#include "support/bench_run.h"
#include "support/checks.h"

namespace etalon::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<Standard> benchRegister()
{
    std::vector<Standard> standards =
        must(readStandardTable("type;serial;unit;low;high;accuracy;certificate;due\n"
                               "Calibrator;C1;kPa;0;250;0,01 % + 0,002 % FS;A;01.01.2099\n"
                               "Calibrator;C1;mA;0;25;0,001;A;01.05.2019\n"
                               "Old calibrator;C2;kPa;0;250;0,01 %;B;01.05.2019\n"
                               "Old calibrator;C2;mA;0;25;0,001;B;01.01.2099\n"
                               "Barometer;B1;kPa;5;110;0,2;C;01.01.2099\n"
                               "Fine barometer;B2;kPa;80;110;0,001;C;01.01.2099\n"
                               "Box;R1;Ом;0;1000;0,02 %;D;01.01.2099\n",
                               {}));
    for (std::size_t index = 0; index < standards.size(); ++index)
        standards[index].id = QString("id%1").arg(index);
    return standards;
}

/// A gauge with no interface, from 20 to 100 kPa within 0.25 %.
RunPlan gaugePlan(const QStringList& standards)
{
    RunPlan plan;
    plan.choices.own = OwnMethod{.unit = "kPa", .range = {20, 100}, .limit = {ErrorKind::Reduced, 0.25}};
    for (const QString& name : standards)
        plan.choices.standards.push_back(parseNamedStandard(name));
    must(planMethod(plan));
    must(planRange(plan));
    must(planStandards(plan, benchRegister()));
    return plan;
}

QStringList objectionsToStandards(const QStringList& standards)
{
    QStringList codes;
    for (const Objection& objection : objectionsBeforeMeasuring(gaugePlan(standards).draft.record))
        codes << codeOf(objection.kind);
    return codes.filter("standard");
}

TEST(StandardTable, ReadsAccuraciesAsDataSheetsGiveThem)
{
    const auto errorAt10 = [](const QString& text) {
        const Standard standard{
            .unit = "V", .low = 0, .high = 20, .accuracy = must(parseAccuracy(text, "V"))};
        return standard.errorAt(10, "V");
    };
    EXPECT_EQ(errorAt10("0.02"), 0.02);
    EXPECT_EQ(errorAt10("0,02 %"), 0.002);
    EXPECT_EQ(errorAt10("0.02%FS"), 0.004);
    EXPECT_EQ(errorAt10("±(0.02 % of reading + 0,01 % ВПИ + 3 мВ)"), 0.007);
    EXPECT_EQ(errorAt10("50 ppm + 1e+0"), 1.0005);
    for (const char* wrong : {"-0.02", "0.02 kPa", "class 2", "0.02 % per year", "0.02 +"})
        EXPECT_FALSE(parseAccuracy(wrong, "V")) << wrong;
}

TEST(StandardTable, AKnownFunctionIsUpdatedAndAContradictionIsNamed)
{
    const QString header = "Тип,Заводской номер,Единица,От,До,Погрешность,Свидетельство,Годен до\n";
    const QString row = "calibrator,c1,кПа,0,250,0.01 %,Z,2030-01-31\n";
    EXPECT_EQ(must(readStandardTable(header + row + row, benchRegister())).at(0).id, "id0");
    EXPECT_THAT(errorOf(readStandardTable(header + row + QString(row).replace("2030", "2031"), {})).text(),
                says("Row 3", "Row 2"));
    EXPECT_THAT(errorOf(readStandardTable(header + QString(row).replace(",0,", ",300,"), {})).text(),
                says("Row 2", "rise"));
    EXPECT_THAT(errorOf(readStandardTable(header + row + "Итого,,,0,250\n", {})).text(),
                says("Row 3", "heading or a total"));
    EXPECT_EQ(must(readStandardTable("```csv\n" + header + ",,,-,-\n" + row + "```\n", {})).size(), 1);
}

TEST(StandardRoles, ACalibratorIsJudgedByTheFunctionThatServes)
{
    EXPECT_THAT(objectionsToStandards({"C1"}), IsEmpty());
    EXPECT_THAT(objectionsToStandards({"old calibrator"}), ElementsAre("standard_overdue"));
    EXPECT_THAT(objectionsToStandards({"R1"}), ElementsAre("no_standard"));
    EXPECT_THAT(objectionsToStandards({"C1", "C11"}), ElementsAre("no_standard"));
    EXPECT_THAT(objectionsToStandards({"B2"}), ElementsAre("standard_range"));
    EXPECT_THAT(objectionsToStandards({"B1:source", "C1"}), ElementsAre("standard_coarse"));
    const RunPlan all = gaugePlan({"C1", "R1", "B2", "B1:conditions"});
    EXPECT_EQ(usefulAmong(all.choices.standards, benchRegister(), all.draft.record),
              (std::vector<NamedStandard>{{"C1"}, {"B1", StandardRole::Conditions}}));
}

TEST(StandardRoles, ARoomBarometerStaysOutOfThePressureBudget)
{
    const Record alone = gaugePlan({"C1"}).draft.record;
    for (const char* barometer : {"B1", "B2", "B1:conditions"}) {
        const Record record = gaugePlan({barometer, "C1"}).draft.record;
        EXPECT_EQ(record.uncertainty(record.points.back()), alone.uncertainty(alone.points.back()));
        EXPECT_EQ(record.standards.at(1).role, StandardRole::Conditions);
        EXPECT_THAT(objectionsToStandards({barometer, "C1"}), IsEmpty());
    }
}

RunPlan planAt(BenchRun& run, const RunChoices& choices)
{
    RunPlan plan{&run.rig.instrument().plugin(), must(startDraft(run.rig.instrument())), choices};
    plan.simulatedBench = true;
    must(planMethod(plan));
    must(planRange(plan));
    must(planStandards(plan, {}));
    return plan;
}

TEST(RunPlans, FewerChannelsOrPartOfTheRangeIsAReducedScopeAndIsRepeated)
{
    BenchRun pecont("pecont", "");
    EXPECT_EQ(planAt(pecont, {}).draft.record.reducedScope(), "");
    EXPECT_EQ(planAt(pecont, {.channels = {3}}).draft.record.reducedScope(), "channel 3 of 12");
    const OwnMethod own{.parameter = "ch5.PV", .range = {0.2, 0.6}, .limit = {ErrorKind::Reduced, 1}};
    EXPECT_THAT(planAt(pecont, {.own = own}).draft.record.reducedScope(),
                says("channel 5 of 12", "0.2 … 0.6"));
    BenchRun transmitter("hart", "");
    EXPECT_EQ(planAt(transmitter, {.channels = {1}}).draft.record.reducedScope(),
              "Digital value (1 of 2 channels)");

    BenchRun converter("npt-cm", "");
    for (const RunChoices& choices : {RunChoices{.part = Range{0, 200}, .dwellSeconds = 7},
                                      {.own = OwnMethod{.parameter = "PV",
                                                        .range = {0, 200},
                                                        .limit = {ErrorKind::Absolute, 1},
                                                        .sensor = "Pt100"}}}) {
        const Record first = planAt(converter, choices).draft.record;
        EXPECT_THAT(first.reducedScope(), says("0 … 200 °C of the range"));
        const Record again = planAt(converter, must(choicesOf(first))).draft.record;
        EXPECT_EQ(again.scale, first.scale);
        EXPECT_EQ(again.points, first.points);
    }
}

TEST(RunPlans, TheUnitsOwnSerialNumberGoesBeforeARememberedOne)
{
    Subject subject{.reportedSerial = "2002"};
    placeSubject(subject, "PC-1", {}, "1001");
    EXPECT_EQ(subject.serialNumber, "2002");

    BenchRun run("pecont", "code");
    run.draft.record.subject.reportedSerial = "31";
    EXPECT_THAT(errorOf(run.run()).text(), says("began with unit 31"));
}

TEST(Retakes, AnyPointCanBeTakenAgainMidwayAndEachIsHeldForItsDwell)
{
    BenchRun run("npt-cm", "");
    run.procedure = ownProcedure(
        {.unit = "bar", .range = {0, 10}, .percents = {0, 50, 100}, .limit = {ErrorKind::Reduced, 1}});
    chooseProcedure(run.procedure, run.draft);
    must(planPoints(nullptr, run.procedure, run.draft));
    run.draft.record.scale.dwellSeconds = 40;
    run.references = References();
    QList<Answer> answers{{.number = 0.3}, {.number = 5}, {.again = 0}, {.number = 0.01}, {.number = 10}};
    run.person = [&](const Question* question, Answer& answer) {
        if (question != nullptr && question->kind == Question::Kind::Reading)
            answer = answers.takeFirst();
        return true;
    };
    const Instant start = run.now();
    must(run.run());
    const Record& record = run.draft.record;
    EXPECT_EQ(record.verdict(), Verdict::Pass);
    ASSERT_EQ(record.retaken.size(), 1U);
    EXPECT_EQ(record.retaken[0].point.reading, 0.3);
    EXPECT_GE(toSeconds(run.now() - start), 5 * 40);

    retake(run.draft, 2);
    EXPECT_EQ(run.draft.stage, Stage::AsFound);
    EXPECT_EQ(record.verdict(), Verdict::Incomplete);
}

} // namespace
} // namespace etalon::test
