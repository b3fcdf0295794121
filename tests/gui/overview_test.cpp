#include "gui/instrument/range_bar.h"
#include "gui/monitoring/trend_plot.h"
#include "gui/window_test.h"
#include "support/programs.h"

#include <QCoreApplication>
#include <QFile>
#include <QMessageBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QTreeWidget>
#include <QWizard>

namespace etalon::test {
namespace {

using Passport = WindowTest;

TEST_F(Passport, ShowsTheValueOnItsRangeWithItsTrendAndSensorAndFoldsTheAssumptions)
{
    openDemo("TT-101", "Overview");
    waitForText("sensorCard", "Input type: RTD\nSensor: Pt, α = 0.00385\nResistance at 0 °C: 100 Ω");
    EXPECT_FALSE(textOf("sensorCard").contains("Cold-junction"));
    EXPECT_THAT(textOf("identityCard"), says("NPT-CM", "DEMO-1", "address 1"));
    EXPECT_THAT(textOf("alarmsCard"), says("No limits are set", "Error code: none"));
    EXPECT_EQ(textOf("valueRange"), "Range -200 … 850 °C");
    EXPECT_EQ(find<gui::RangeBar>()->scale(), std::pair(-200.0, 850.0));
    const auto* trend = find<gui::TrendPlot>("smallTrend");
    waitFor([trend] { return !trend->buckets().empty() && !trend->buckets().front().empty(); }, "a trace");

    EXPECT_FALSE(window().findChild<QWidget*>("liveValues")->isVisible()) << "it has only one value";

    click("setLimits");
    type("highLimit", "900");
    acceptDialog();
    waitForText("valueRange", "limits ≤ 900 °C");
    EXPECT_EQ(find<gui::RangeBar>()->scale(), std::pair(-200.0, 900.0));

    EXPECT_FALSE(window().findChild<QWidget*>("provenance")->isVisible());
    click("showAssumptions");
    EXPECT_THAT(textOf("provenance"), says("Type B is verified from 300 °C"));
}

TEST_F(Passport, TakesTheRangeFromTheInstrumentsSettingsAndClaimsNoneThatItDoesNotKnow)
{
    openDemo("LI-201", "Overview");
    waitForText("valueRange", "Range 0 … 100");
    clickCell("lines", row("lines", "PT-608"));
    waitForText("valueRange", "Range 0 … 100 kPa");
    clickCell("liveValues", row("liveValues", "Secondary variable"));
    EXPECT_EQ(textOf("valueRange"), "Set limits to see this value on a scale.");
    click("setLimits");
    const QWidget* first = find("lowLimit");
    waitFor([first] { return first->window()->focusWidget() == first; }, "the first field to take the keys");
    type("highLimit", "60");
    acceptDialog();
    waitForText("valueRange", "The range is not known  ·  limits ≤ 60 °C");
    EXPECT_GT(find<gui::RangeBar>()->scale().second, 60);
}

TEST_F(Passport, OfAMeterWithoutSettingsOffersNoBackupAndNoEditing)
{
    openDemo("TT-101", "Overview");
    InstrumentEntry entry;
    entry.device = "eastron-sdm120";
    entry.settings.address = 20;
    workspace().save({Endpoint::Kind::Simulated}, entry, &window(),
                     [](const Result<LiveInstrument*>& saved) { EXPECT_TRUE(saved.has_value()); });
    waitForText("lines", "SDM120");
    clickCell("lines", row("lines", "SDM120"));
    EXPECT_FALSE(find("overview")->findChild<QWidget*>("backupCard")->isVisible());
    openTab("Parameters");
    EXPECT_THAT(textOf("help"), says("only reads this model"));

    trigger("ru");
    waitForText("lines", "Лаборатория");
    clickCell("lines", row("lines", "Мониторинг"));
    const auto* dashboard = find<QTreeWidget>("dashboard");
    const QString name = row("dashboard", "SDM120").data().toString();
    EXPECT_GT(dashboard->columnWidth(0),
              dashboard->indentation() + dashboard->fontMetrics().horizontalAdvance(name));
}

TEST_F(Passport, KeepsItsListInPlaceWhicheverValueIsChosen)
{
    openDemo("LI-201", "Overview");
    waitForText("valueRange", "Range 0 … 100");
    const int top = find("liveValues")->y();
    clickCell("liveValues", row("liveValues", "Relay 1"));
    QCoreApplication::processEvents();
    EXPECT_EQ(textOf("valueRange"), "");
    EXPECT_EQ(find("liveValues")->y(), top);
}

TEST_F(Passport, FollowsTheChannelThatIsChosen)
{
    openDemo("PC-401", "Overview");
    clickCell("liveValues", row("liveValues", "Channel 3 · Pressure"));
    EXPECT_EQ(find<gui::TrendPlot>("smallTrend")->view().traces.at(0).channel.id, "ch3.PV");
    EXPECT_THAT(textOf("sensorCard"), says(QStringList{chosenInstrument().text("ch3.sensor")}));
    click("setLimits");
    type("lowLimit", "5");
    acceptDialog();
    waitForText("alarmsCard", "Channel 3 · Pressure: the low limit is 5 kgf/cm²");
}

TEST_F(Passport, RemembersABackupAndNoticesThatItsFileIsGone)
{
    openDemo("TT-101", "Overview");
    waitForText("backupCard", "No backup is known");
    click("backUpNow");
    chooseFile(scratch("boiler.yaml"));
    waitForText("backupState", "Saved as");
    openTab("Overview");
    waitForText("backupCard", "File: boiler.yaml");

    QFile::remove(scratch("boiler.yaml"));
    restart();
    waitForText("backupCard", "boiler.yaml is no longer there");
    clickCell("lines", row("lines", "TT-102"));
    waitForText("backupCard", "No backup is known");
}

TEST_F(Passport, ClonesWhatTheInstrumentHoldsAndNotItsUnwrittenEdits)
{
    openDemo("TT-102", "Parameters");
    editParameter("FiLt", "9");
    openTab("Overview");
    click("cloneNow");
    EXPECT_THAT(textOf("restoreSource"), says("come from: TT-102  ·  No. DEMO-2"));
    auto* targets = find<QTreeWidget>("targets");
    targets->findItems("TT-103", Qt::MatchStartsWith).at(0)->setCheckState(0, Qt::Checked);
    waitForText("targets", "Thermocouple");
    EXPECT_FALSE(textOf("targets").contains("9 s"));
    click("writeNow");
    waitForText("remarks", "All changes are in the instrument");
    closeDialog();
    clickCell("lines", row("lines", "TT-103"));
    waitForText("sensorCard", "Sensor: K");

    clickCell("lines", row("lines", "PC-401"));
    click("cloneNow");
    EXPECT_THAT(find<QMessageBox>()->text(), says("no other PECont"));
}

TEST_F(Passport, KeepsTheTabsInPlaceWhenTheInstrumentFallsSilent)
{
    openDemo("TT-101", "Overview");
    const auto top = [this] {
        QCoreApplication::processEvents();
        return find("pages")->y();
    };
    const int before = top();
    click("silent");
    waitForText("state", "No reply");
    EXPECT_EQ(top(), before);
}

TEST_F(Passport, StartsAVerification)
{
    openDemo("TT-101", "Overview");
    waitForText("verificationCard", "Not verified");
    click("verifyNow");
    EXPECT_TRUE(find<QWizard>()->isVisible());
}

TEST_F(Passport, NeedsNoScrollingForAnyShippedModelOnASmallLaptopInRussian)
{
    openDemo("TT-101", "Overview");
    int address = 20;
    for (const PluginPtr& plugin : workspace().catalog().plugins()) {
        if (std::ranges::count(workspace().setup().instruments, plugin->id, &InstrumentEntry::device) > 0)
            continue;
        InstrumentEntry entry;
        entry.device = entry.tag = plugin->id;
        entry.settings = plugin->line;
        entry.settings.address = ++address;
        workspace().save({Endpoint::Kind::Simulated}, entry, &window(),
                         [](const Result<LiveInstrument*>& saved) { EXPECT_TRUE(saved.has_value()); });
    }
    trigger("ru");
    waitForText("lines", "Лаборатория");
    window().resize(1280, 700);
    for (const LiveInstrument* instrument : workspace().instruments()) {
        waitFor([instrument] { return instrument->identity().has_value(); }, instrument->title());
        clickCell("lines", row("lines", instrument->title() + ' '));
        waitForText("verificationCard", "Не поверен");
        QCoreApplication::processEvents();
        const auto* page = find<QScrollArea>("overview");
        EXPECT_EQ(page->verticalScrollBar()->maximum(), 0) << instrument->title().toStdString();
        EXPECT_EQ(page->horizontalScrollBar()->maximum(), 0) << instrument->title().toStdString();
    }
}

} // namespace
} // namespace etalon::test
