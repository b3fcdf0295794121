#include "gui/monitoring/rows_model.h"
#include "gui/monitoring/trend_plot.h"
#include "gui/window_test.h"
#include "store/audit_trail.h"
#include "support/programs.h"
#include "support/recordings.h"

#include <QApplication>
#include <QClipboard>
#include <QPushButton>
#include <QTest>
#include <QValueAxis>

namespace etalon::test {
namespace {

class Monitoring : public WindowTest {
protected:
    void openMonitoring(const QString& tab) const
    {
        clickCell("lines", row("lines", "Monitoring"));
        openTab(tab);
    }

    /// A project whose one instrument counted from 0 to 999 a year ago, once a second.
    void openOldArchive(const QString& tab)
    {
        addRecording(must(Project::open(scratch("old.etalon"))), sourceOf("Boiler", 2, 1000), yearAgo, 1000,
                     [](qint64 row, int /*channel*/) { return static_cast<double>(row); });
        restart(scratch("old.etalon"));
        openMonitoring(tab);
    }

    const qint64 yearAgo = (QDateTime::currentSecsSinceEpoch() - qint64{365} * 86'400) * 1000;
};

void drag(QWidget* widget, Qt::MouseButton button, QPoint from, QPoint to)
{
    QTest::mousePress(widget, button, {}, from);
    QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, button, {});
    QApplication::sendEvent(widget, &move);
    QTest::mouseRelease(widget, button, {}, to);
}

TEST_F(Monitoring, ALiveTrendHasAGapWhereReadingsFailedAndAMarkForAWrite)
{
    openDemo("TT-101", "Overview");
    click("silent");
    waitForText("state", "No reply");
    click("silent");
    waitFor([this] { return chosenInstrument().answers(); }, "an answer");
    openTab("Parameters");
    editParameter("FiLt", "1");
    EXPECT_THAT(writeEdits(), says("All changes are in"));
    openTab("Trend");
    const auto* plot = find<gui::TrendPlot>();
    waitFor(
        [plot] {
            return !plot->buckets().empty() &&
                   std::ranges::count(plot->buckets().front(), false, &Bucket::joined) >= 2;
        },
        "two runs");
    EXPECT_NEAR(plot->buckets().front().back().low, 75, 6);
    const qint64 written =
        must(AuditTrail(must(Project::open(workspace().path()))).entries({}, 1)).at(0).time;
    EXPECT_THAT(plot->marksAt(plot->xOf(written)), says("TT-101: Averaging time → 1 s"));

    openMonitoring("Trend");
    const auto* all = find<gui::TrendPlot>();
    waitFor([all] { return all->chart()->axes(Qt::Vertical).size() >= 3; }, "an axis for each unit");
}

TEST_F(Monitoring, AnOldTrendIsZoomedPannedMeasuredAndPrinted)
{
    openOldArchive("Trend");
    click("fit");
    auto* plot = find<gui::TrendPlot>();
    EXPECT_EQ(plot->view().span, (TimeSpan{yearAgo, yearAgo + 999'000}));
    const auto at = [&](int second, int y) {
        return QPoint(static_cast<int>(plot->xOf(yearAgo + second * qint64{1000})), y);
    };
    const auto startSecond = [&] { return static_cast<double>(plot->view().span.from - yearAgo) / 1000; };

    drag(plot->viewport(), Qt::LeftButton, at(200, 100), at(400, 102));
    EXPECT_NEAR(startSecond(), 200, 3);
    drag(plot->viewport(), Qt::RightButton, at(350, 100), at(250, 100));
    EXPECT_NEAR(startSecond(), 300, 3);
    QWheelEvent wheel(at(400, 100), {}, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(plot->viewport(), &wheel);
    EXPECT_NEAR(startSecond(), 320, 3);

    click("fit");
    click("cursors");
    waitForText("cursorTable",
                "250.0000 | 949.0000 | 699.0000 | 250.0000 | 949.0000 | 599.50000 | 202.21688 | 700");
    click("addNote");
    type("noteText", "Valve opened");
    acceptDialog();
    EXPECT_THAT(plot->marksAt(plot->xOf(plot->view().cursors.front())), says("Valve opened"));

    click("savePicture");
    chooseFile(scratch("trend.png"));
    EXPECT_EQ(QImage(scratch("trend.png")).width(), 1800);
    click("printTrend");
    click("savePdf");
    chooseFile(scratch("trend.pdf"));
    EXPECT_THAT(textOfPdf(scratch("trend.pdf")), says({"TREND", formatTime(yearAgo)}));
}

TEST_F(Monitoring, RowsOfTheTableTakeNotesAndAreCopiedExportedAndDeleted)
{
    openOldArchive("Table");
    const auto rowAt = [this](int second) {
        return row("rows", formatTime(yearAgo + second * qint64{1000}));
    };
    ASSERT_TRUE(rowAt(999).isValid());
    click("earlier");
    editCell("rows", rowAt(10).siblingAtColumn(gui::RowsModel::Note), "=A1");
    click("copyRows");
    EXPECT_THAT(QApplication::clipboard()->text(), says("ch1, bar", "good\t'=A1\t10.0000\t10.0000\n"));

    click("exportRows");
    pick("exportFormat", "CSV for English");
    acceptDialog();
    chooseFile(scratch("part.csv"));
    waitFor([] { return QFile::exists(scratch("part.csv")); }, "the file");
    waitForText("qt_msgbox_label", "rows: 1.");
    closeDialog();
    EXPECT_THAT(QString(contentOf(scratch("part.csv"))), says("Boiler,10,10,good,'=A1"));

    click("deleteRows");
    acceptDialog();
    click("agree");
    waitFor([&] { return QApplication::activeModalWidget() == nullptr && !rowAt(10).isValid(); },
            "the row to go");
    EXPECT_TRUE(rowAt(9).isValid() && rowAt(11).isValid());
}

TEST_F(Monitoring, ALimitRaisesAnAlarmThatIsAcknowledged)
{
    openDemo("TT-101", "Overview");
    openMonitoring("Dashboard");
    waitForText("dashboard", "| °C | good |");
    click("editLimits");
    type("highLimit", "20,5");
    acceptDialog();
    waitForText("dashboard", "≤ 20.5 | above the limit");
    waitForText("lines", "alarms: 1");

    restart();
    openMonitoring("Dashboard");
    waitForText("dashboard", "≤ 20.5 | above the limit");
    waitForText("lines", "alarms: 1");
    openMonitoring("Events");
    EXPECT_THAT(textOf("events"), says("TT-101 | above the limit", "not acknowledged"));
    click("acknowledgeAll");
    EXPECT_THAT(textOf("events") + textOf("lines"),
                testing::Not(testing::AnyOf(says("not acknowledged"), says("alarms"))));
}

TEST_F(Monitoring, ThePeriodIsKeptAndAPausedInstrumentShowsNoValue)
{
    openDemo("TT-101", "Table");
    pick("period", "120 min");
    restart();
    openTab("Table");
    EXPECT_EQ(chosenInstrument().periodMs(), 7'200'000);
    pick("period", "100 ms");
    waitForText("achieved", " ms");
    click("pausePolling");
    waitForText("lines", "TT-101  ·  NPT-CM | not polled");

    const Project project = must(Project::open(workspace().path()));
    const qint64 paused = QDateTime::currentMSecsSinceEpoch();
    click("readNow");
    waitFor([&] { return !must(Archive(project).streams({paused}, chosenInstrument().entry().id)).empty(); },
            "the single reading");
}

TEST_F(Monitoring, APublishedValueIsNaNOnceItsLineIsDisconnected)
{
    openDemo("TT-101", "Overview");
    openMonitoring("Publishing");
    clickCell("published", row("published", "Measured"));
    QTest::keyClick(find("published"), Qt::Key_Space);
    type("publishingPort", "0");
    click("publish");
    const QString arguments =
        "-1 -0 -t 3:float -B -r 0 -p " + textOf("publishing").section(':', -1) + " 127.0.0.1";
    const auto published = [&] { return run("mbpoll", arguments).out.simplified().section("[0]: ", 1); };
    waitFor([&] { return std::abs(published().toDouble() - 75) < 6; }, "the value");
    clickCell("lines", row("lines", "TT-101"));
    trigger("connection");
    EXPECT_EQ(published(), "nan");

    restart();
    openMonitoring("Publishing");
    EXPECT_EQ(textOf("publish"), "Start publishing");
    EXPECT_THAT(textOf("published"), says("0, 1  (30001)"));
}

} // namespace
} // namespace etalon::test
