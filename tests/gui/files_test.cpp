#include "base/log.h"
#include "gui/window_test.h"
#include "support/disk_limit.h"
#include "support/programs.h"
#include "workspace/workspace.h"

#include <QFile>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace etalon::test {
namespace {

using TroubleInWindow = WindowTest;

TEST_F(TroubleInWindow, TheLogIsShownAndSavedFromTheHelpMenu)
{
    const LogFile log("etalon");
    qCWarning(logLine) << "The port fell off";
    trigger("programLog");
    EXPECT_THAT(find<QPlainTextEdit>("logText")->toPlainText(), says("Etalon", "The port fell off"));
    click("saveLog");
    chooseFile(scratch("log.txt"));
    waitFor([] { return QFile::exists(scratch("log.txt")); }, "the saved log");
    EXPECT_THAT(QString(contentOf(scratch("log.txt"))), says("The port fell off"));
}

TEST_F(TroubleInWindow, AProjectOnAFullDiskOpensAndSaysSo)
{
    must(Project::open(scratch("a.etalon")));
    {
        const DiskLimit full(0);
        restart(scratch("a.etalon"));
        settle();
    }
    EXPECT_EQ(workspace().path(), scratch("a.etalon"));
    waitForText("projectProblems", "open for reading only");
}

TEST_F(TroubleInWindow, PausesAreKeptWithTheInstrument)
{
    const Simulator simulator("--device npt-cm@5 --listen pty");
    click("addButton");
    pick("device", "NPT-CM");
    type("port", simulator.port());
    type("address", "5");
    find<QSpinBox>("pause")->setValue(20);
    find<QSpinBox>("connectPause")->setValue(300);
    acceptDialog();
    waitForText("lines", "°C");
    restart();
    const LineSettings stored = workspace().setup().instruments.at(0).settings;
    EXPECT_EQ(stored.pauseMs, 20);
    EXPECT_EQ(stored.connectPauseMs, 300);
}

} // namespace
} // namespace etalon::test
