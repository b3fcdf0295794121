#include "gui/clicks.h"
#include "gui/parameters/edit_cell.h"
#include "gui/parameters/parameter_model.h"
#include "gui/window_test.h"
#include "support/programs.h"

#include <QApplication>
#include <QComboBox>
#include <QJsonObject>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTest>
#include <QTreeView>

namespace etalon::test {
namespace {

class PuttingBack : public WindowTest {
protected:
    void waitForValue(const QString& id, const QString& text) const
    {
        waitFor([&] { return chosenInstrument().text(id) == text; }, id + " = " + text);
    }

    /// Asks the simulator itself, past the window.
    [[nodiscard]] QJsonObject memoryOfUnit() const { return chosenInstrument().simulator()->memory(); }

    [[nodiscard]] QModelIndex cellOf(const QString& start, int column) const
    {
        return row("parameters", start).siblingAtColumn(column);
    }
};

TEST_F(PuttingBack, AParameterIsWrittenInFourClicksAndPutBackInTwo)
{
    openDemo("TT-101", "Overview");
    const QJsonObject original = memoryOfUnit();
    ClickCounter clicks;
    auto* tabs = find<QTabWidget>("pages")->tabBar();
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
    editParameter("FiLt", "2");
    click("write");
    click("writeNow");
    waitForText("lastWrite", "Averaging time: 0 s → 2 s");
    EXPECT_EQ(clicks.take(), 4);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    EXPECT_NE(memoryOfUnit(), original);

    click("putBackLast");
    waitForText("targets", "FiLt | Averaging time | 2 s | 0 s");
    click("writeNow");
    waitForText("lastWrite", "Averaging time: 2 s → 0 s");
    EXPECT_EQ(clicks.take(), 2);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    EXPECT_EQ(memoryOfUnit(), original);
    EXPECT_THAT(textOf("parameters"), says("FiLt | Averaging time | 0 |  |"));
}

TEST_F(PuttingBack, AChoiceFromAListIsWrittenInFourClicksFromTheOverviewAndFromTheParameters)
{
    openDemo("TT-101", "Overview");
    const auto writeChoice = [this](const QString& choice) {
        waitFor([] { return QApplication::activePopupWidget() != nullptr; }, "the list to drop down");
        clickListItem(find("parameters")->findChild<QComboBox*>(), choice);
        click("write");
        click("writeNow");
        waitForText("lastWrite", "→ " + choice);
    };
    waitForText("sensorCard", "4 or 2");
    const QList<QLabel*> labels = find("sensorCard")->findChildren<QLabel*>();
    const auto wiring = std::ranges::find(labels, chosenInstrument().text("ScH"), &QLabel::text);
    ASSERT_NE(wiring, labels.end());
    ClickCounter clicks;
    QTest::mouseClick(*wiring, Qt::LeftButton);
    writeChoice("3");
    EXPECT_EQ(clicks.take(), 4);

    clickCell("parameters", cellOf("ScH |", gui::ParameterModel::Edited));
    writeChoice("4 or 2");
    EXPECT_EQ(clicks.take(), 4);
}

TEST_F(PuttingBack, AValueThatHasChangedSinceNeedsATick)
{
    openDemo("TT-101", "Parameters");
    editParameter("FiLt", "2");
    EXPECT_THAT(writeEdits(), says("Written"));
    must(chosenInstrument().simulator()->configure({{"filt", "5"}}));
    click("putBackLast");
    waitForText("remarks", "has changed since: 2 s was written, and the instrument now holds 5 s");
    EXPECT_FALSE(find("writeNow")->isEnabled());
    click("consent");
    click("writeNow");
    waitForValue("FiLt", "0 s");
}

TEST_F(PuttingBack, TheAuditTrailPutsBackOneValueOrAWholeWriteAfterARestart)
{
    openDemo("TT-101", "Parameters");
    editParameter("FiLt", "2");
    editParameter("rt0", "50");
    editParameter("dP", "0.000");
    const QString decimals = chosenInstrument().text("dP");
    EXPECT_THAT(writeEdits(), says("All changes are in"));
    restart();
    waitForValue("FiLt", "2 s");

    trigger("audit");
    type("search", "Averaging");
    const QAbstractItemModel* entries = find<QTreeView>("audit")->model();
    const auto entryWith = [entries](const QString& newValue) {
        return entries->match(entries->index(0, 6), Qt::DisplayRole, newValue).value(0);
    };
    clickCell("audit", entryWith("2 s"));
    click("putBackValue");
    click("writeNow");
    waitForValue("FiLt", "0 s");
    waitForText("audit", "2 s | 0 s | Written");
    EXPECT_EQ(chosenInstrument().text("rt0"), "50 Ω");

    clickCell("audit", entryWith("2 s"));
    click("putBackWrite");
    click("writeNow");
    waitForValue("rt0", "100 Ω");
    EXPECT_EQ(chosenInstrument().text("dP"), decimals);
}

TEST_F(PuttingBack, TheAuditTrailPutsBackAWriteFromTheCommandLine)
{
    const Simulator simulator("--device npt-cm --listen tcp://127.0.0.1:0");
    const QString target = " --device npt-cm --link " + simulator.link();
    trigger("add");
    pick("device", "NPT-CM");
    pick("medium", "Ethernet");
    type("host", "127.0.0.1:" + simulator.port());
    click("saveInstrument");
    waitForText("lines", "°C");
    ASSERT_EQ(cli("write rt0=50.125" + target).status, 0);

    trigger("audit");
    click("putBackValue");
    click("writeNow");
    waitForText("audit", "50.125 Ω | 100 Ω | Written");
    EXPECT_EQ(cli("read rt0 --json" + target).field("rt0"), 100);
}

TEST_F(PuttingBack, LineSettingsWrittenAfterANewAddressGoBackWithIt)
{
    openDemo("TT-101", "Parameters");
    const LineSettings original = chosenInstrument().entry().settings;
    editParameter("Adr", "77");
    editParameter("Par", "Odd");
    EXPECT_THAT(writeEdits(), says("All changes are in"));
    trigger("audit");
    EXPECT_EQ(textOf("audit").count("TT-101"), 2);
    click("putBackWrite");
    click("writeNow");
    waitFor([&] { return chosenInstrument().entry().settings == original; }, "the old line settings");
}

TEST_F(PuttingBack, ARestoreToManyIsPutBackInEach)
{
    openDemo("TT-101", "Overview");
    trigger("applyConfiguration");
    chooseFile(writeScratch("a.yaml", "format: 1\ndevice: npt-cm\nsettings: {FiLt: 7}\n"));
    click("tickAll");
    click("writeNow");
    click("putBack");
    click("writeNow");
    waitForText("remarks", "All changes are in");
    EXPECT_EQ(textOf("targets").count("7 s | 0 s | Written and read back"), 3);
    EXPECT_FALSE(textOf("targets").contains("TT-104")) << "it is locked, and was not written to";
}

TEST_F(PuttingBack, TheReadOnlySwitchStopsIt)
{
    openDemo("TT-101", "Parameters");
    editParameter("FiLt", "2");
    EXPECT_THAT(writeEdits(), says("Written"));
    const QJsonObject written = memoryOfUnit();
    trigger("readOnly");
    click("putBackLast");
    click("writeNow");
    waitForText("remarks", "read-only");
    EXPECT_EQ(memoryOfUnit(), written);
}

using DoubleClicks = PuttingBack;

TEST_F(DoubleClicks, OnAValueEditIt)
{
    openDemo("TT-101", "Parameters");
    auto* tree = find<QTreeView>("parameters");
    const auto editorOf = [&](const QString& start) {
        return tree->indexWidget(cellOf(start, gui::ParameterModel::Edited));
    };
    doubleClickCell(tree, cellOf("FiLt |", gui::ParameterModel::Held));
    ASSERT_NE(qobject_cast<QLineEdit*>(editorOf("FiLt |")), nullptr);
    QTest::keyClicks(editorOf("FiLt |"), "3\r");
    waitForText("write", "(1)");
    doubleClickCell(tree, cellOf("ScH |", gui::ParameterModel::Held));
    waitFor([] { return QApplication::activePopupWidget() != nullptr; }, "the list to drop down");
    clickListItem(qobject_cast<QComboBox*>(editorOf("ScH |")), "3");
    waitForText("write", "(2)");

    openTab("Configuration");
    doubleClickCell(find<QTreeView>("comparison"), row("comparison", "rt0 |").siblingAtColumn(2));
    waitFor([&] { return editorOf("rt0 |") != nullptr; }, "the editor");
    EXPECT_EQ(tree->currentIndex().data(gui::parameterIdRole), "rt0");
    QTest::keyClick(editorOf("rt0 |"), Qt::Key_Escape);

    openTab("Overview");
    const QList<QLabel*> labels = find("sensorCard")->findChildren<QLabel*>();
    const auto shown = std::ranges::find(labels, "RTD", &QLabel::text);
    ASSERT_NE(shown, labels.end());
    QTest::mouseDClick(*shown, Qt::LeftButton);
    QTest::mouseRelease(*shown, Qt::LeftButton);
    waitFor([&] { return editorOf("tiP |") != nullptr; }, "the list");
}

} // namespace
} // namespace etalon::test
