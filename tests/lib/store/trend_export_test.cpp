#include "monitor/trend_export.h"
#include "store/event_log.h"
#include "support/checks.h"
#include "support/recordings.h"
#include "workspace/archive_views.h"

#include <QFile>

namespace etalon::test {
namespace {

class TrendExporting : public testing::Test {
protected:
    /// Each channel counts the rows, from a thousand times the channel's place.
    void record(const QString& subject, int periodMs, qint64 afterMs, qint64 rows, qint64 badRow = -1) const
    {
        addRecording(project, sourceOf(subject, 3, periodMs), start + afterMs, rows,
                     [badRow](qint64 row, int channel) {
                         return row == badRow ? std::nan("") : static_cast<double>(row) + 1000.0 * channel;
                     });
    }

    [[nodiscard]] static Trace traceNamed(const QString& subject, int channel)
    {
        return {subject, subject, false, sourceOf(subject, 3).channels.at(channel)};
    }

    /// The lines of the file, without the time and its zone.
    [[nodiscard]] QStringList exported(const std::vector<Trace>& traces, qint64 fromMs, qint64 toMs) const
    {
        const TrendExport choice{
            scratch("trend.csv"), traces, {start + fromMs, start + toMs}, Language::English};
        const qint64 rows = must(exportTrend(project, choice, [](double /*done*/) { return true; }));
        QStringList lines;
        for (const QString& line : QString(contentOf(choice.path)).trimmed().split('\n'))
            lines << line.trimmed().section(',', 2);
        EXPECT_EQ(lines.size(), rows + 1);
        return lines;
    }

    const Project project = Project::inMemory();
    const qint64 start = 1'700'000'000'000;
};

TEST_F(TrendExporting, ThreeInstrumentsShareEachRowAndOnlyTheShownTracesHaveColumns)
{
    record("A", 1000, 0, 100);
    record("B", 1000, 130, 100);
    record("C", 1000, 410, 100);
    record("Not shown", 1000, 500, 100);
    EXPECT_EQ(exported({traceNamed("A", 0), traceNamed("B", 2), traceNamed("C", 1)}, 10'000, 12'999),
              QStringList({R"("A: ch1, bar","B: ch3, bar","C: ch2, bar",State,Note)", "10,2010,1010,good,",
                           "11,2011,1011,good,", "12,2012,1012,good,"}));
}

TEST_F(TrendExporting, ASlowInstrumentRepeatsItsLatestReadingAndSaysSo)
{
    record("Fast", 1000, 0, 200);
    record("Slow", 60'000, 200, 4);
    EXPECT_EQ(exported({traceNamed("Fast", 0), traceNamed("Slow", 0)}, 118'000, 121'000),
              QStringList({R"-("Fast: ch1, bar","Slow: ch1, bar (read every 60 s)",State,Note)-",
                           "118,1,good,", "119,1,good,", "120,2,good,", "121,2,good,"}));
}

TEST_F(TrendExporting, NoValueIsCarriedOverAFaultOrABreakInTheRecording)
{
    record("A", 1000, 0, 6);
    record("B", 1000, 100, 3, 1);
    must(EventLog(project).setNote({start + 1500, "A", "A", Event::Kind::Note, "=Opened"}));
    EXPECT_EQ(exported({traceNamed("A", 0), traceNamed("B", 0)}, 0, 9000).mid(1),
              QStringList({"0,0,good,", "1,,B: fault 1,", "2,2,good,'=Opened", "3,2,good,",
                           "4,,B: not recorded,", "5,,B: not recorded,"}));
}

TEST_F(TrendExporting, AnEmptySpanOrAStoppedJobLeavesNoFile)
{
    record("A", 1000, 0, 6);
    TrendExport choice{scratch("none.xlsx"), {traceNamed("A", 0)}, {start + 60'000, start + 70'000}};
    EXPECT_THAT(errorOf(exportTrend(project, choice, [](double /*done*/) { return true; })).text(),
                says("Nothing is recorded"));
    choice.span.from = start;
    EXPECT_EQ(errorOf(exportTrend(project, choice, [](double /*done*/) { return false; })).fault,
              Fault::Cancelled);
    EXPECT_FALSE(QFile::exists(choice.path));
}

TEST_F(TrendExporting, ATrendHasOnlyTheLimitsThatAreInItsTracesUnits)
{
    record("A", 1000, 0, 6);
    must(EventLog(project).setLimits({"A", "ch1", "kPa", 1, 2}));
    must(EventLog(project).setLimits({"A", "ch2", "bar", std::nullopt, 7}));
    must(EventLog(project).setLimits({"B", "ch1", "bar", 3, 4}));
    const TrendData data = must(
        readTrend(project, Catalog(), {traceNamed("A", 0), traceNamed("A", 1)}, {start, start + 9000}, 100));
    ASSERT_EQ(data.limits.size(), 1U);
    EXPECT_EQ(data.limits[0].trace, 1U);
    EXPECT_EQ(data.limits[0].value, 7);
    EXPECT_TRUE(data.limits[0].isHigh);
}

} // namespace
} // namespace etalon::test
