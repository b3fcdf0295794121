#include "configuration/configuration_file.h"
#include "gui/configuration/comparison_tree.h"
#include "gui/window_test.h"
#include "sim/servers.h"
#include "support/programs.h"
#include "support/rig.h"

#include <QFile>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace etalon::test {
namespace {

using Configurations = WindowTest;

TEST_F(Configurations, BackUpChangeCompareRestoreAndSeeWhoDidIt)
{
    openDemo("TT-101", "Configuration");
    click("backUp");
    chooseFile(scratch("a.yaml"));
    waitForText("backupState", "Saved as");
    openTab("Parameters");
    editParameter("rt0", "50");
    EXPECT_THAT(writeEdits(), says("All changes are in"));

    openTab("Configuration");
    waitForText("comparisonSummary", "differ: 1");
    EXPECT_THAT(textOf("comparison"), says("rt0 | Resistance at 0 °C | 50 Ω | 100 Ω"));
    pick("rightSide", "Snapshot of");
    EXPECT_THAT(textOf("restore"), says("Restore \"Snapshot of"));
    click("restore");
    EXPECT_THAT(textOf("restoreSource"), says("Snapshot of", "TT-101", "No. DEMO-1"));
    waitForText("targets", "rt0 | Resistance at 0 °C | 50 Ω | 100 Ω");
    click("writeNow");
    waitForText("remarks", "All changes are in");
    closeDialog();
    waitForText("comparisonSummary", "are the same");

    trigger("audit");
    EXPECT_THAT(textOf("audit"),
                says("etalon | TT-101 | Resistance at 0 °C | 100 Ω | 50 Ω | Written", "°C | 50 Ω | 100 Ω"));
}

TEST_F(Configurations, NothingCanBeRestoredUntilASourceIsChosen)
{
    openDemo("TT-101", "Configuration");
    waitForText("comparisonSummary", "Choose a backup file or a snapshot");
    EXPECT_FALSE(find("restore")->isEnabled());
    pick("rightSide", "From a file");
    closeDialog();
    EXPECT_FALSE(find("restore")->isEnabled());

    pick("rightSide", "Factory defaults");
    EXPECT_EQ(textOf("restore"), "Restore \"Factory defaults\"…");
    click("restore");
    EXPECT_EQ(textOf("restoreSource"), "The values come from: Factory defaults");
}

TEST_F(Configurations, AFileEditedOfflineGoesToManyWithAResultForEach)
{
    trigger("newConfiguration");
    pick("device", "NPT-CM");
    acceptDialog();
    const auto edit = [this](const QString& text) {
        editCell("comparison", row("comparison", "FiLt |").siblingAtColumn(gui::ComparisonTree::Right), text);
    };
    edit("9999");
    waitForText("editorState", "outside the range");
    edit("7");
    waitForText("comparison", "— | 7 s");
    closeDialog();
    EXPECT_THAT(find<QMessageBox>()->text(), says("not saved"));
    closeDialog();
    click("saveConfiguration");
    chooseFile(scratch("a.yaml"));
    click("close");

    openDemo("TT-101", "Overview");
    trigger("applyConfiguration");
    chooseFile(scratch("a.yaml"));
    EXPECT_THAT(textOf("restoreSource"), says(QStringList{scratch("a.yaml")}));
    click("tickAll");
    click("writeNow");
    waitForText("remarks", "Not everything was done");
    EXPECT_EQ(textOf("targets").count("All changes are in the instrument"), 3);
    EXPECT_THAT(textOf("remarks"), says("TT-104: Nothing was written. The instrument is locked"));
}

TEST_F(Configurations, AWriteThatFailsPartWayCanBeRolledBack)
{
    writeScratch(
        "etalon/devices/fussy.yaml",
        "format: 1\nid: fussy\nname: Fussy\nmenu:\n- {id: v, role: live, holding: 1}\n- {id: dP, holding: "
        "5}\n- {id: none, holding: 0, write: {holding: 999}}\n");
    restart();
    const Simulator simulator("--device ci-1.2 --listen pty");
    addInstrument("Fussy", simulator.port(), 1);
    openTab("Parameters");
    waitForText("parameters", "| dP | 0");
    editParameter("dP", "2");
    editParameter("none", "1");
    click("write");
    click("writeNow");
    waitForText("changes", "0 | 2 | Written");
    click("rollBack");
    waitForText("remarks", "as they were before");
    closeDialog();
    waitForText("parameters", "| dP | 0 | 2");
}

TEST_F(Configurations, BenchModeGivesEachNewUnitTheNextAddress)
{
    const auto bench = std::make_shared<sim::Bench>();
    const sim::Server server = must(sim::serveOnPty(bench));
    trigger("benchMode");
    chooseFile(writeScratch("a.yaml", "format: 1\ndevice: npt-cm\nsettings: {FiLt: 7}\n"));
    type("port", server.endpoint.name);
    acceptDialog();
    click("toggleBench");
    for (const char* ready : {"Unit 1 is ready", "Unit 2 is ready"}) {
        bench->add(must(sim::makeUnit(shipped("npt-cm"), shipped("npt-cm")->line)));
        waitForText("benchState", ready);
    }
    click("toggleBench");
    waitFor([this] { return textOf("toggleBench") == "Start"; }, "the stop");
    closeDialog();
    clickCell("lines", row("lines", "NPT-CM, address 3"));
    openTab("Parameters");
    waitForText("parameters", "FiLt | Averaging time | 7");
    EXPECT_EQ(bench->units().front()->line().address, 2);
}

TEST_F(Configurations, ReadOnlyStopsWritingAndTheLineHasAReport)
{
    openDemo("TT-101", "Parameters");
    trigger("readOnly");
    EXPECT_EQ(cli("read-only --project " + workspace().path()).out, "on\n");
    editParameter("rt0", "50");
    click("write");
    EXPECT_THAT(textOf("remarks"), says("read-only"));
    EXPECT_FALSE(find<QPushButton>("writeNow")->isEnabled());
    closeDialog();

    trigger("commissioning");
    click("savePdf");
    chooseFile(scratch("line.pdf"));
    EXPECT_THAT(textOfPdf(scratch("line.pdf")),
                says("COMMISSIONING REPORT", "TT-103", "rt0 Resistance at 0 °C 50 Ω", "QT-500", "SIMULATED"));
}

using UsersPlugins = WindowTest;

TEST_F(UsersPlugins, OneDroppedInAppearsFollowsItsEditsAndDoesNoHarmWhenBroken)
{
    const QByteArray plugin =
        "format: 1\nid: mine\nname: Mine\nmenu: [{id: v, role: live, input: 0, default: 5, unit: UNIT}]\n";
    const QString path = writeScratch("etalon/devices/mine.yaml", QByteArray(plugin).replace("UNIT", "kg"));
    trigger("plugins");
    waitForText("pluginList", "Mine | mine.yaml");
    closeDialog();
    const Simulator simulator("--device mine --listen pty");
    addInstrument("Mine", simulator.port(), 1);
    waitForText("lines", "5 kg");
    writeScratch("etalon/devices/mine.yaml", QByteArray(plugin).replace("UNIT", "t"));
    waitForText("lines", "5 t");
    writeScratch("etalon/devices/mine.yaml", plugin + "oops: 1\n");
    waitForText("projectProblems", "mine.yaml:5");
    EXPECT_THAT(textOf("lines"), says("5 t"));
}

} // namespace
} // namespace etalon::test
