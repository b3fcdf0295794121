#include "gui/window_test.h"
#include "support/programs.h"

#include <QComboBox>
#include <QFile>
#include <QMessageBox>

namespace etalon::test {
namespace {

using Lines = WindowTest;

TEST_F(Lines, AnInstrumentOnARealPortIsAddedWatchedAndRemembered)
{
    const Simulator simulator("--device npt-cm@5?input=138.5055&noise=0 --listen pty");
    click("addButton");
    pick("device", "NPT-CM");
    EXPECT_EQ(find<QComboBox>("baud")->currentText(), "9600");
    EXPECT_EQ(find<QComboBox>("format")->currentText(), "8N2");
    type("port", simulator.port());
    type("address", "5");
    type("tag", "<b>Котёл</b>");
    acceptDialog();
    waitForText("lines", "100.00 °C");
    EXPECT_EQ(textOf("title"), "<b>Котёл</b>");

    restart();
    waitForText("lines", "<b>Котёл</b>  ·  NPT-CM | 100.00 °C");
}

TEST_F(Lines, DisconnectingFreesThePort)
{
    const Simulator simulator("--device npt-cm --listen pty");
    addInstrument("NPT-CM", simulator.port(), 1);
    waitForText("lines", "°C");
    const QString read = "read PV --device npt-cm --link " + simulator.link();
    EXPECT_THAT(cli(read).err, says("is busy"));

    trigger("connection");
    EXPECT_THAT(textOf("lines"), says("disconnected"));
    waitFor([&] { return cli(read).status == 0; }, "the port to be free");
    trigger("connection");
    waitForText("lines", "°C");
}

TEST_F(Lines, AWrongPortAndASilentInstrumentAreExplained)
{
    addInstrument("NPT-CM", scratch("ttyNone"), 1);
    waitForText("state", "There is no port");

    const Simulator simulator("--device npt-cm --listen pty");
    addInstrument("NPT-CM", simulator.port(), 9);
    waitForText("state", "No reply from address 9");
    addInstrument("NPT-CM", simulator.port(), 9);
    EXPECT_THAT(textOf("problem"), says("already has address 9"));
}

TEST_F(Lines, AFaultedOrStaleValueIsNotShownAsANumber)
{
    openDemo("TT-101", "Overview");
    click("broken");
    waitForText("state", "open sensor");
    EXPECT_THAT(textOf("lines"), says("TT-101  ·  NPT-CM | fault"));
    click("silent");
    waitForText("lines", "TT-101  ·  NPT-CM | no reply");
    openTab("Parameters");
    EXPECT_THAT(textOf("parameters"), says(" | Measured value | —", "| was RTD |"));
}

TEST_F(Lines, AnInstrumentIsRemovedAfterAQuestion)
{
    openDemo("TT-102", "Trend");
    trigger("remove");
    click("agree");
    waitFor([this] { return !row("lines", "TT-102").isValid(); }, "the row to go");
    restart();
    EXPECT_FALSE(row("lines", "TT-102").isValid());
    EXPECT_TRUE(row("lines", "TT-103").isValid());
}

using Projects = WindowTest;

TEST_F(Projects, ANewOneIsEmptyAndIsReopenedAtStart)
{
    addInstrument("NPT-CM", scratch("ttyNone"), 1);
    trigger("newProject");
    chooseFile(scratch("plant"));
    EXPECT_EQ(textOf("lines"), "Laboratory | \n"); // The one row that every project has.
    restart();
    EXPECT_EQ(window().windowTitle(), "plant — Etalon");

    trigger("defaultProject");
    trigger("recent");
    EXPECT_EQ(window().windowTitle(), "plant — Etalon");
    trigger("userGuide");
    EXPECT_THAT(find("guide")->property("plainText").toString(), says("Open the demo bench"));
    closeDialog();

    QFile::remove(scratch("plant.etalon"));
    restart();
    EXPECT_THAT(find<QMessageBox>()->text(), says("plant.etalon is no longer there"));
    closeDialog();
    EXPECT_THAT(textOf("lines"), says("NPT-CM"));
}

TEST_F(Projects, ABrokenPluginIsReported)
{
    writeScratch("etalon/devices/bad.yaml", "format: 1\nid: bad\nnme: Bad\n");
    restart();
    EXPECT_THAT(textOf("projectProblems"), says("bad.yaml:3:", "nme"));
}

TEST_F(Projects, TheLanguageChangesAtOnceAndIsRemembered)
{
    openDemo("TT-101", "Overview");
    trigger("ru");
    waitForText("lines", "НПТ-ЦМ");
    restart();
    openTab("Параметры");
    waitForText("parameters", "Термосопротивление");
}

} // namespace
} // namespace etalon::test
