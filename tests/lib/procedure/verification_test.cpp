#include "planning.h"
#include "record_json.h"
#include "records.h"
#include "rig.h"
#include "verification.h"

namespace etalon::test {
namespace {

using namespace std::chrono_literals;

Record planned(const QString& options, std::optional<Range> part = {})
{
    Rig rig("npt-cm", options);
    Draft draft = must(draftVerification(rig.instrument()));
    draft.record.conditions.front().value = 20;
    must(planPoints(rig.instrument().plugin(), draft, part));
    EXPECT_THAT(rig.takeWrites(), testing::IsEmpty());
    return draft.record;
}

TEST(Planning, GoesUpAndDownThroughSixPoints)
{
    const Record record = planned("sens=3&rt0=50");
    QList<double> nominals;
    for (const Point& point : record.points)
        nominals.push_back(point.nominal);
    EXPECT_THAT(nominals, testing::ElementsAre(-50, 0, 50, 100, 150, 200, 200, 150, 100, 50, 0, -50));
    EXPECT_EQ(record.points[6].direction, Direction::Down);
    EXPECT_EQ(instruction(record.scale, record.points[3]), "Set the source to 71.400 Ω");
    EXPECT_EQ(record.scale.limitPercent, 0.5);
}

TEST(Planning, CorrectsForTheColdJunctionOnlyWhenCompensationIsOn)
{
    const Record with = planned("tip=3&sens=6&cjc=1", Range{0, 1000});
    EXPECT_NEAR(with.points[5].stimulus, 41.276 - 0.798, 0.001);
    EXPECT_EQ(with.scale.limitPercent, 0.5);

    const Record without = planned("tip=3&sens=6&cjc=0", Range{0, 1000});
    EXPECT_NEAR(without.points[5].stimulus, 41.276, 0.001);
    EXPECT_EQ(without.scale.limitPercent, 0.25);
}

TEST(Planning, SquaresTheSignalOfARootScale)
{
    const Record record = planned("tip=0&scal=4&func=1");
    EXPECT_EQ(record.points[1].nominal, 20);
    EXPECT_EQ(record.points[1].stimulus, 40);
    EXPECT_EQ(record.scale.limitPercent, 0.1);
}

TEST(Planning, RefusesWhatItCannotVerify)
{
    EXPECT_THAT(errorOf(draftVerification(Rig("npt-cm", "tip=4").instrument())).text(),
                says("does not cover"));
    Rig rig("npt-cm", "tip=3&sens=6");
    Draft draft = must(draftVerification(rig.instrument()));
    EXPECT_THAT(errorOf(planPoints(rig.instrument().plugin(), draft)).text(), says("air temperature"));
    EXPECT_THAT(errorOf(planPoints(rig.instrument().plugin(), draft, Range{0, 2000})).text(),
                says("0 … 2000", "1372"));
}

TEST(Verdict, ExactlyOnTheLimitPasses)
{
    Record record = passedRecord();
    record.scale.limitPercent = 0.1;
    EXPECT_EQ(record.verdict(), Verdict::Pass);
    record.points[3].reading = 60.1001;
    EXPECT_EQ(record.verdict(), Verdict::Fail);
    EXPECT_EQ(record.formatError(must(record.maxErrorPercent())), "0.1001");
}

TEST(Verdict, AMissingPointOrAFailedInspectionNeverPasses)
{
    Record record = passedRecord();
    record.points[3].reading = tl::unexpected(Miss::Faulted);
    EXPECT_EQ(record.verdict(), Verdict::Incomplete);
    record.inspection.front().passed = false;
    EXPECT_EQ(record.verdict(), Verdict::Fail);
}

/// Offers a reading every quarter of a second until there is an outcome.
PointCapture::Outcome capture(const std::function<Result<Value>(int)>& readingAt)
{
    PointCapture capture(passedRecord().scale, Instant());
    for (int tick = 0;; ++tick) {
        if (const auto outcome = capture.offer({{}, readingAt(tick)}, Instant() + tick * 250ms))
            return *outcome;
    }
}

TEST(PointCapture, WaitsUntilTheReadingHasSettled)
{
    EXPECT_NEAR(capture([](int tick) { return 50 - 30 * std::exp(-tick / 3.0); }).value(), 50, 0.05);
}

TEST(PointCapture, GivesUpWithTheReason)
{
    EXPECT_EQ(capture([](int tick) { return 50.0 + tick % 2; }).error(), Miss::Unsteady);
    EXPECT_EQ(capture([](int) { return fail(Fault::Faulted, {}); }).error(), Miss::Faulted);
    EXPECT_EQ(capture([](int) { return fail(Fault::Timeout, {}); }).error(), Miss::NoReply);
}

TEST(RecordJson, ComesBackWhole)
{
    Record record = passedRecord();
    record.points[1].reading = tl::unexpected(Miss::Unsteady);
    record.inspection[0].passed.reset();
    QJsonObject json = toJson(record);
    EXPECT_EQ(must(recordFromJson(json)), record);
    json.remove("scale");
    EXPECT_THAT(errorOf(recordFromJson(json)).text(), says("damaged"));
}

} // namespace
} // namespace etalon::test
