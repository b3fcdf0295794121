#include "gui/common/widgets.h"
#include "gui/panels/segment_display.h"
#include "gui/window_test.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>
#include <QTest>

namespace etalon::test {
namespace {

class Panels : public WindowTest {
protected:
    [[nodiscard]] QModelIndex cell(const QString& view, int row, int column) const
    {
        return find<QAbstractItemView>(view)->model()->index(row, column);
    }
};

TEST_F(Panels, ATableOf40PointsIsPastedWrittenAndUsed)
{
    openDemo("LI-201", "Parameters");
    editParameter("AIN1.00", "Linearised");
    openTab("Linearisation");
    QString sheet = "Уровень, %\tОбъём\r\n";
    for (int point = 0; point < 40; ++point)
        sheet += QString("%1\t%2\r\n").arg(point * 100.0 / 39, 0, 'f', 4).arg(500 + point).replace('.', ',');
    QGuiApplication::clipboard()->setText(sheet);
    click("pastePoints");
    EXPECT_THAT(textOf("curveOutcome"), says("rounded"));
    EXPECT_THAT(textOf("curveNotes"), says("overwrite block 2"));
    EXPECT_THAT(writeEdits(), says("All changes are in the instrument",
                                   "LNX2.19 | Linearisation 2, input · Input at point 19 | 0.00 % | 99.99 %",
                                   "| 539.0 | Written"));
    waitFor([this] { return std::abs(textOf("mainValue").toDouble() - 520) < 20; }, "the linearised value");

    click("addPoint");
    EXPECT_THAT(textOf("curveOutcome"), says("2 to 40 points"));
    pick("curvePart", "Block 2");
    EXPECT_FALSE(find("pastePoints")->isEnabled());
}

TEST_F(Panels, ACurveIsEditedPointByPointAndCheckedForOrder)
{
    openDemo("LI-201", "Linearisation");
    click("addPoint");
    click("addPoint");
    EXPECT_EQ(textOf("curve"), "0.00 | 0.0\n50.00 | 50.0\n99.99 | 100.0\n");
    editCell("curve", cell("curve", 1, 0), "0");
    EXPECT_THAT(textOf("curveNotes"), says("Point 1: The input must rise"));
    click("removePoint");
    click("copyPoints");
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "0\t0\n99.99\t100\n");
}

TEST_F(Panels, AChannelIsCopiedToOthersWithoutItsSensorNumber)
{
    openDemo("PC-401", "Channels");
    editCell("grid", cell("grid", 4, 8), "7,5");
    click("copyChannel");
    click("copyWhereAll");
    acceptDialog();
    click("write");
    EXPECT_THAT(textOf("remarks"), says("Channel 1 · Mode, Channel 2 · Mode", "will move"));
    EXPECT_FALSE(textOf("changes").contains("sensor"));
    closeDialog();
    EXPECT_EQ(writeEdits().count("| 7.5 | Written and read back"), 12);
}

TEST_F(Panels, TheFaceplateGoesToManualWithoutABumpAndShowsAPair)
{
    openDemo("PC-401", "Controllers");
    EXPECT_THAT(textOf("leftSetpoint"), says("50.00 %"));
    const auto isTicked = [this](const QString& name) {
        return find<QPushButton>(name)->icon().pixmap(16).toImage() == gui::icon("good").pixmap(16).toImage();
    };
    EXPECT_TRUE(isTicked("leftAuto"));
    EXPECT_FALSE(isTicked("leftManual"));
    click("leftManual");
    EXPECT_THAT(writeEdits(),
                says("Channel 1 · Manual output", "Channel 1 · Control | Auto | Manual | Written"));
    editCell("leftSettings", cell("leftSettings", 2, 0), "12,5");
    editCell("rightSettings", cell("rightSettings", 7, 0), "Its partner");
    std::ignore = writeEdits();
    waitForText("leftOutput", "12.50 %");
    waitForText("rightNotes", "ratio to channel 1");
    EXPECT_EQ(textOf("rightSetpoint"), "");
}

TEST_F(Panels, TheDisplayGetsANumberATextAndADrawing)
{
    openDemo("XI-301", "Display");
    const auto send = [this] {
        click("sendToDisplay");
        waitFor([this] { return find("sendToDisplay")->isEnabled(); }, "the write");
        return chosenInstrument().simulator()->display();
    };
    type("displayText", "-1,25");
    EXPECT_EQ(send(), "-1.25");
    type("displayText", "MAX");
    EXPECT_THAT(textOf("displayState"), says("\"M\""));
    type("displayText", "CCCP");
    auto* preview = find<gui::SegmentDisplay>();
    EXPECT_EQ(preview->code(), hex("C6 C6 C6 8C"));
    QTest::mouseClick(preview, Qt::LeftButton, {}, preview->shapeOf(0, 6).boundingRect().center().toPoint());
    EXPECT_EQ(send(), "ECCP");
}

TEST_F(Panels, AnActionAsksItsQuestionsAndCleansUpWhenStopped)
{
    openDemo("XI-301", "Actions");
    click("test");
    for (const char* question : {"its address", "8.8.8.8.", "12.34"}) {
        click("go");
        waitForText("actionState", question);
    }
    EXPECT_EQ(chosenInstrument().simulator()->display(), "12.34");
    click("stop");
    waitForText("actionState", "Stopped");
    EXPECT_THAT(find("actionLog")->property("plainText").toString(), says("Decimal point = 0.0: Written"));
}

} // namespace
} // namespace etalon::test
