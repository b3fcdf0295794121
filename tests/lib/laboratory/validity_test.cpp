#include "laboratory/validity.h"
#include "procedure/record_json.h"
#include "support/checks.h"
#include "support/records.h"

namespace etalon::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using Spoil = std::function<void(Record&)>;

Record judgedAfter(const Spoil& spoil)
{
    Record record = validRecord();
    spoil(record);
    judge(record);
    return record;
}

QStringList objectionCodesAfter(const Spoil& spoil)
{
    QStringList codes;
    for (const Objection& objection : judgedAfter(spoil).objections)
        codes << codeOf(objection.kind);
    return codes;
}

TEST(Validity, EachFlawIsObjectedToAndLeavesTheVerdictButNoDueDate)
{
    const std::vector<std::pair<const char*, Spoil>> flaws{
        {"simulated", [](Record& r) { r.simulated = true; }},
        {"serial_number", [](Record& r) { r.subject.serialNumber = " "; }},
        {"serial_number", [](Record& r) { r.subject.reportedSerial = "2002"; }},
        {"verifier", [](Record& r) { r.verifier.clear(); }},
        {"no_standard", [](Record& r) { r.standards.clear(); }},
        {"no_standard", [](Record& r) { r.standards.push_back({.type = "Bxo"}); }},
        {"no_standard", [](Record& r) { r.standards[0].unit = "kPa"; }},
        {"no_standard", [](Record& r) { r.standards[0].accuracy.clear(); }},
        {"no_standard", [](Record& r) { r.standards[0].role = StandardRole::Conditions; }},
        {"no_standard", [](Record& r) { r.scale.coldJunction = 20; }},
        {"own_meter", [](Record& r) { r.ownMeter = true; }},
        {"own_meter",
         [](Record& r) {
             r.standards[0].type = "НПТ-ЦМ";
             r.standards[0].serialNumber = "4711";
         }},
        {"standard_overdue", [](Record& r) { r.standards[0].due = r.day().addDays(-1); }},
        {"standard_overdue", [](Record& r) { r.standards[0].due = {}; }},
        {"standard_range", [](Record& r) { r.standards[0].high = 120; }},
        {"standard_range", [](Record& r) { r.standards[0].high.reset(); }},
        {"standard_coarse",
         [](Record& r) { r.standards[0].accuracy.push_back({ErrorKind::Relative, 0.02}); }},
        {"conditions", [](Record& r) { r.conditions[0].value.reset(); }},
        {"conditions", [](Record& r) { r.conditions[0].value = 45; }},
        {"inspection", [](Record& r) { r.inspection[0].passed.reset(); }},
        {"coverage", [](Record& r) { r.points.resize(1); }},
        {"coverage", [](Record& r) { r.points.resize(4); }},
    };
    for (const auto& [code, spoil] : flaws) {
        EXPECT_THAT(objectionCodesAfter(spoil), ElementsAre(code));
        EXPECT_EQ(judgedAfter(spoil).verdict(), Verdict::Pass) << code;
        EXPECT_FALSE(judgedAfter(spoil).due().isValid()) << code;
    }
}

TEST(Validity, WhatIsInOrderIsNotObjectedTo)
{
    EXPECT_FALSE(validRecord().isValid()) << "it has not been judged";
    EXPECT_EQ(judgedAfter([](Record&) {}).due(), validRecord().day().addYears(1).addDays(-1));
    const Spoil coarse = [](Record& r) { r.standards[0].accuracy = {{ErrorKind::Absolute, 0.09}}; };
    for (const Spoil& change : std::vector<Spoil>{[](Record& r) { r.subject.reportedSerial = "004711"; },
                                                  [](Record& r) { r.standards[0].due = r.day(); },
                                                  [](Record& r) { r.points[3].reading = 99; },
                                                  [&](Record& r) {
                                                      coarse(r);
                                                      r.rule = DecisionRule::GuardBand;
                                                  },
                                                  [&](Record& r) {
                                                      coarse(r);
                                                      r.scale.standardRatio = 2;
                                                  },
                                                  [](Record& r) {
                                                      r.inspection[0].passed = false;
                                                      r.points[0].reading.reset();
                                                  }})
        EXPECT_THAT(objectionCodesAfter(change), IsEmpty());
    EXPECT_THAT(objectionCodesAfter(coarse), ElementsAre("standard_coarse"));
}

TEST(Validity, AFaultMakesAnInstrumentUnfitOnlyWhenTheVerifierSaysSo)
{
    Record record = judgedAfter([](Record& r) {
        r.points[2].reading.reset();
        r.points[2].miss = Miss::Faulted;
    });
    EXPECT_EQ(record.verdict(), Verdict::Incomplete);
    EXPECT_FALSE(record.isValid());
    record.faultIsUnfit = true;
    judge(record);
    EXPECT_EQ(record.verdict(), Verdict::Fail);
    EXPECT_TRUE(record.isValid());
}

TEST(Validity, OnlyACalibrationMayGoOutWithAnAcceptedDeviation)
{
    Record record = validRecord();
    record.conditions[0].value = 45;
    record.consent = {"Sidorov", "On site"};
    judge(record);
    EXPECT_FALSE(record.isValid());
    record.kind = RecordKind::Calibration;
    judge(record);
    EXPECT_TRUE(record.isValid());
    EXPECT_EQ(record.deviations.size(), 1U);
    record.standards.clear();
    judge(record);
    EXPECT_FALSE(record.isValid()) << "a certificate needs its uncertainty";
    EXPECT_EQ(must(fromJson<Record>(toJson(record))), record);
}

} // namespace
} // namespace etalon::test
