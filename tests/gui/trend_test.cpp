#include "window_test.h"

#include <QChartView>
#include <QLineSeries>

namespace etalon::test {
namespace {

using namespace std::chrono_literals;
using Trend = WindowTest;

TEST_F(Trend, HasAGapWhereReadingsFailed)
{
    openDemo("TT-101", "Overview");
    click("silent");
    waitForText("state", "No reply");
    click("silent");
    openTab("Trend");
    const QChart* chart = find<QChartView>()->chart();
    waitFor([chart] { return chart->series().size() == 2; }, "two runs");
    const QPointF before = qobject_cast<QLineSeries*>(chart->series()[0])->points().last();
    const QPointF after = qobject_cast<QLineSeries*>(chart->series()[1])->points().first();
    EXPECT_GT(after.x() - before.x(), 400);
    EXPECT_NEAR(after.y(), 75, 6);
}

TEST(TrendHistory, DrawsFewPointsYetKeepsASpike)
{
    gui::TrendHistory history;
    const Instant start;
    for (int tick = 0; tick < 72'000; ++tick)
        history.add(start + tick * 100ms, tick == 50'000 ? 99 : tick % 2, "°C");
    const auto runs = history.runs(start + 2h, 2h, 500);
    ASSERT_EQ(runs.size(), 1);
    EXPECT_LE(runs[0].size(), 2 * 251); // Only an hour is kept.
    EXPECT_EQ(std::ranges::max(runs[0], {}, &QPointF::y).y(), 99);

    history.add(start + 2h, 5, "Ω");
    EXPECT_THAT(history.runs(start + 2h, 2h, 500), testing::ElementsAre(QList<QPointF>{{0, 5}}));
}

} // namespace
} // namespace etalon::test
