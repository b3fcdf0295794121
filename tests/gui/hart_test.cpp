#include "gui/window_test.h"
#include "support/programs.h"
#include "workspace/live_instrument.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QTreeView>

namespace etalon::test {
namespace {

using HartWindow = WindowTest;

TEST_F(HartWindow, ARefusedWriteLeavesOnlyItsReport)
{
    openDemo("PT-608", "Parameters");
    editParameter("unit", "°C");
    click("write");
    const QWidget* write = find("writeNow");
    click("writeNow");
    waitForText("remarks", "Not everything was done");
    EXPECT_FALSE(write->isVisible());
    EXPECT_TRUE(find<QTreeView>("changes")->isColumnHidden(0)) << "its menu has no codes";
}

TEST_F(HartWindow, UnknownFactoryValuesAreNeitherCalledEqualNorRestored)
{
    openDemo("PT-608", "Configuration");
    pick("rightSide", "Factory defaults");
    waitForText("comparisonSummary", "nothing to compare");
    EXPECT_FALSE(find("restore")->isEnabled());
}

TEST_F(HartWindow, ThePhTransmitterShowsItsViewsAndItsState)
{
    openDemo("QT-500", "Measurement");
    EXPECT_THAT(textOf("tile PV"), says("pH"));
    openTab("Check");
    EXPECT_THAT(textOf("checklist"),
                says("Slope factor | 1.000 | normal", "absent | Its diagnostics are off"));
    openTab("Overview");
    click("locked");
    waitForText("lines", "IT-2512 | calibrating");
    click("locked");
    openTab("Parameters");
    waitForText("mainValue", "pH");
    editParameter("unit", "mV");
    editParameter("LRV", "0");
    editParameter("URV", "500");
    EXPECT_THAT(writeEdits(), says("All changes are in the instrument", "0 pH | 0 mV | Written"));
}

TEST_F(HartWindow, TheConsoleShowsAndLogsAReply)
{
    openDemo("PT-608", "Console");
    click("logConsole");
    chooseFile(scratch("log.txt"));
    type("command", "13");
    click("sendCommand");
    waitFor([] { return contentOf(scratch("log.txt")).contains("tag = PT-608"); }, "the log");
    EXPECT_THAT(find("console")->property("plainText").toString(), says("→ FF FF", "← FF FF", "success"));
}

TEST_F(HartWindow, ClosingTheWindowReleasesAFixedCurrent)
{
    openDemo("PT-608", "Console");
    for (const bool fromConsole : {true, false}) {
        const sim::UnitPtr unit = chosenInstrument().simulator();
        if (fromConsole) {
            type("command", "40");
            type("commandData", "40 80 00 00");
            click("sendCommand");
        } else {
            openTab("Actions");
            click("loop_test");
            type("mA", "4");
            click("go");
        }
        waitFor([&] { return unit->output(1) < 4.1; }, "the fixed current");
        restart();
        EXPECT_GT(unit->output(1), 8);
        clickCell("lines", row("lines", "PT-608"));
    }
}

TEST_F(HartWindow, TheLoopPanelStepsShowsTheCurrentAndReleasesItWhenLeft)
{
    openDemo("PT-608", "Loop");
    const sim::UnitPtr unit = chosenInstrument().simulator();
    click("hold 4");
    click("agree");
    waitForText("loopMeaning", "It stands for 0 kPa");
    EXPECT_EQ(textOf("loopCurrent"), "4.000 mA");
    type("loopObserved", "0.1 kPa");
    click("loopCorrect");
    waitForText("loopCurrent", "8.000 mA");
    type("loopValue", "17,5");
    click("holdValue");
    waitForText("loopCurrent", "17.500 mA");
    EXPECT_NEAR(unit->output(1).value_or(0), 17.5, 0.03);
    EXPECT_THAT(textOf("loopSteps"), says("4.000 mA | 0 kPa | 0.1 kPa | correct"));

    openTab("Overview");
    waitFor([&] { return unit->output(1) < 16; }, "the release");
}

TEST_F(HartWindow, TheRangeEditorConvertsAndChecksBeforeWriting)
{
    openDemo("PT-608", "Range");
    waitForText("sensorLimits", "-250 … 250 kPa");
    EXPECT_EQ(find<QComboBox>("rangeUnit")->findText("°C"), -1);
    pick("rangeUnit", "bar");
    waitForText("sensorLimits", "-2.5 … 2.5 bar");
    const QModelIndex upperEnd = find<QAbstractItemView>("rangeValues")->model()->index(1, 0);
    EXPECT_EQ(upperEnd.data().toString(), "1");
    editCell("rangeValues", upperEnd, "3");
    waitForText("rangeState", "beyond the sensor's limits");
    editCell("rangeValues", upperEnd, "2");
    EXPECT_THAT(writeEdits(), says("All changes are in the instrument"));
}

TEST_F(HartWindow, AGatewaysInstrumentsGoFromTheScanIntoTheTree)
{
    const Simulator simulator("--device hart?devices=2&input=40&noise=0 --listen pty");
    addInstrument("HART", simulator.port(), 0);
    clickCell("lines", row("lines", simulator.port()));
    pick("protocol", "HART");
    type("addresses", "0");
    click("startScan");
    waitForText("scanState", "Found: 3");
    click("addFound");
    waitForText("lines", "PT-600  ·  HART | 40.000 kPa");
    waitForText("lines", "TT-601  ·  HART | 40.000 °C");
}

TEST_F(HartWindow, AScanFindsAnInstrumentByItsTag)
{
    openDemo("TT-101", "Overview");
    clickCell("lines", row("lines", "Demo bench"));
    pick("protocol", "HART");
    type("scanTag", "QT-500");
    click("startScan");
    waitForText("found", "0 | IT-2512");
}

} // namespace
} // namespace etalon::test
