#include "gui/window_test.h"

#include <QAbstractItemModelTester>
#include <QAbstractProxyModel>
#include <QTreeView>

namespace etalon::test {
namespace {

using Parameters = WindowTest;

TEST_F(Parameters, FollowTheSettingsTheyDependOnAndCanBeUndone)
{
    openDemo("TT-101", "Parameters");
    auto* model = qobject_cast<QAbstractProxyModel*>(find<QTreeView>("parameters")->model());
    const QAbstractItemModelTester contract(model->sourceModel(),
                                            QAbstractItemModelTester::FailureReportingMode::Fatal);
    EXPECT_THAT(textOf("parameters"), says("rt0 | Resistance at 0 °C | 100 |  | Ω | 40 … 2200"));
    EXPECT_FALSE(row("parameters", "cJc").isValid());

    editParameter("tiP", "Thermocouple");
    EXPECT_THAT(textOf("parameters"), says("tiP | Input type | RTD | Thermocouple", "cJc"));
    EXPECT_FALSE(row("parameters", "rt0").isValid());
    click("undo");
    EXPECT_TRUE(row("parameters", "rt0").isValid());
    EXPECT_FALSE(find("write")->isEnabled());
    click("redo");
    EXPECT_TRUE(row("parameters", "cJc").isValid());
}

TEST_F(Parameters, AreSearchedByCodeNameAndHelp)
{
    openDemo("TT-101", "Parameters");
    type("search", "STEADIER");
    EXPECT_EQ(textOf("parameters").count('\n'), 2);
    clickCell("parameters", row("parameters", "FiLt"));
    EXPECT_THAT(textOf("help"), says("steadier but slower"));
}

TEST_F(Parameters, AreListedWrittenAndReadBack)
{
    openDemo("TT-101", "Parameters");
    editParameter("tiP", "Thermocouple");
    editParameter("SEnS", "K");
    editParameter("FiLt", "2");
    EXPECT_THAT(writeEdits(), says("FiLt | Averaging time | 0 s | 2 s | Written and read back",
                                   "| K | Written and read back"));
    EXPECT_THAT(textOf("parameters"), says("SEnS | Sensor | K | written"));
    EXPECT_FALSE(find("write")->isEnabled());
}

TEST_F(Parameters, AValueOutOfRangeCannotBeWritten)
{
    openDemo("TT-101", "Parameters");
    editParameter("rt0", "5000,5");
    EXPECT_THAT(textOf("help"), says("5000.5 is outside the range 40 … 2200"));
    click("write");
    EXPECT_THAT(textOf("remarks"), says("Resistance at 0 °C", "40 … 2200"));
    EXPECT_FALSE(find("writeNow")->isEnabled());
}

TEST_F(Parameters, ALockedInstrumentSaysWhatToPressAndKeepsTheEdit)
{
    openDemo("TT-104", "Parameters");
    EXPECT_THAT(textOf("locks"), says("press + and − together"));
    editParameter("FiLt", "2");
    EXPECT_THAT(writeEdits(), says("Nothing was written", "rSEn, then A.in"));
    EXPECT_THAT(textOf("parameters"), says("FiLt | Averaging time | 0 | 2"));
}

TEST_F(Parameters, LockingNeedsATick)
{
    openDemo("TT-101", "Parameters");
    editParameter("rSEn", "All locked");
    click("write");
    EXPECT_FALSE(find("writeNow")->isEnabled());
    click("consent");
    click("writeNow");
    waitForText("lastWrite", "Written and read back");
}

TEST_F(Parameters, ANewAddressAndSpeedAreFollowedAndRemembered)
{
    openDemo("TT-101", "Parameters");
    editParameter("Adr", "77");
    editParameter("bAud", "38400");
    EXPECT_THAT(writeEdits(), says("All changes are in the instrument"));
    restart();
    clickCell("lines", row("lines", "TT-101"));
    openTab("Parameters");
    waitForText("parameters", "Adr | Address | 77");
    EXPECT_THAT(textOf("parameters"), says("bAud | Speed | 38400"));
}

TEST_F(Parameters, ClosingAsksBeforeLosingEdits)
{
    openDemo("TT-101", "Parameters");
    editParameter("FiLt", "2");
    EXPECT_FALSE(window().close());
    click("agree");
    waitFor([this] { return !window().isVisible(); }, "the window to close");
}

} // namespace
} // namespace etalon::test
