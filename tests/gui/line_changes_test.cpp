#include "gui/instrument/endpoint_editor.h"
#include "gui/window_test.h"
#include "support/libmodbus_server.h"
#include "support/programs.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QMessageBox>

namespace etalon::test {
namespace {

class LineChanges : public WindowTest {
protected:
    void rename(const QString& name) const
    {
        trigger("renameLine");
        type("lineName", name);
        acceptDialog();
    }

    static void waitForNoDialog()
    {
        waitFor([] { return QApplication::activeModalWidget() == nullptr; }, "the dialog to close");
    }
};

TEST_F(LineChanges, ATestNamesTheChannelAndGivesASimulatorNoMaker)
{
    openDemo("TT-101", "Overview");
    trigger("testLine");
    waitForText("lineTestState", "9 of 9");
    EXPECT_THAT(textOf("lineTest"), says("Channel 1 · Pressure: ", "HART (PT-608 SIMULATED"));
}

TEST_F(LineChanges, ALineIsRenamedMovedTestedAndRemoved)
{
    const Simulator simulator("--device npt-cm --listen pty");
    addInstrument("NPT-CM", scratch("unplugged"), 1);
    addInstrument("NPT-CM", scratch("unplugged"), 2);
    waitForText("lines", "no link");
    const QString id = chosenInstrument().entry().id;
    rename("Boiler <b>room");
    clickCell("lines", row("lines", "Boiler <b>room"));
    click("testLineButton");
    waitForText("lineTestState", scratch("unplugged"));
    closeDialog();

    trigger("moveLine");
    type("port", simulator.port());
    acceptDialog();
    waitForText("lines", "°C");
    EXPECT_EQ(workspace().instrument(id)->line().entry().endpoint.name, simulator.port());
    trigger("testLine");
    waitForText("lineTestState", "1 of 2");
    EXPECT_THAT(textOf("lineTest"), says("answers at address 1", "No reply"));
    closeDialog();

    restart();
    EXPECT_EQ(workspace().lines().size(), 1);
    clickCell("lines", row("lines", "Boiler <b>room"));
    trigger("removeLine");
    EXPECT_THAT(find<QMessageBox>()->text(), says("Boiler <b>room", "NPT-CM, address 1, NPT-CM, address 2"));
    click("agree");
    waitFor([this] { return workspace().lines().isEmpty(); }, "the line to go");
    restart();
    EXPECT_TRUE(workspace().instruments().isEmpty());
    EXPECT_TRUE(workspace().lines().isEmpty());
}

TEST_F(LineChanges, TwoLinesSwapTheirPortsOnlyWhenTheUserSaysSo)
{
    addInstrument("NPT-CM", scratch("first"), 1);
    rename("East");
    addInstrument("CI-1.2", scratch("second"), 1);
    rename("East");
    waitForText("problem", "already has this name");
    type("lineName", "West");
    acceptDialog();
    waitForNoDialog();

    trigger("moveLine");
    type("port", scratch("first"));
    acceptDialog();
    waitForText("problem", "already has the line East");
    pick("clash", "Join");
    acceptDialog();
    waitForText("problem", "already has address 1");
    pick("clash", "Swap");
    acceptDialog();
    waitForNoDialog();
    QStringList places;
    for (const LiveInstrument* each : workspace().instruments())
        places << each->plugin().id + ' ' + each->line().title() + ' ' + each->line().portTitle();
    EXPECT_THAT(places, testing::UnorderedElementsAre("npt-cm East " + scratch("second"),
                                                      "ci-1.2 West " + scratch("first")));
}

TEST_F(LineChanges, AddingCallsTheInstrumentFirstAndRemembersThePort)
{
    const Simulator simulator("--device npt-cm --listen pty");
    trigger("add");
    pick("device", "CI-1.2");
    type("port", simulator.port());
    click("saveInstrument");
    waitForText("problem", "is a NPT-CM, not a CI-1.2");
    EXPECT_EQ(textOf("saveInstrument"), "Add anyway");
    pick("device", "NPT-CM");
    type("address", "9");
    click("testConnection");
    waitForText("problem", "No reply");
    EXPECT_TRUE(workspace().instruments().isEmpty());
    type("address", "1");
    click("saveInstrument");
    waitForNoDialog();
    waitForText("lines", "°C");

    restart(scratch("other.etalon"));
    trigger("add");
    EXPECT_EQ(find<QComboBox>("port")->currentText(), simulator.port());
}

TEST_F(LineChanges, ANetworkPortLeftEmptyIsTheProtocolsOwn)
{
    trigger("add");
    pick("device", "NPT-CM");
    pick("medium", "Ethernet");
    type("host", "127.0.0.1");
    // Only the typed address is looked at; nothing is called.
    const auto* editor = find<QDialog>()->findChild<gui::EndpointEditor*>();
    EXPECT_EQ(must(editor->endpoint()).port, 502);
    EXPECT_EQ(find<QComboBox>("protocol")->currentText(), "Modbus TCP");
    pick("device", "CI-1.2");
    EXPECT_EQ(find<QComboBox>("protocol")->currentText(), "Modbus TCP");
    pick("device", "HART");
    EXPECT_EQ(must(editor->endpoint()).port, 5094);
    type("host", "127.0.0.1:1502");
    EXPECT_EQ(must(editor->endpoint()).port, 1502);
    type("tcpPort", "70000");
    EXPECT_FALSE(editor->endpoint());
}

TEST_F(LineChanges, TheNextInstrumentBehindAGatewayIsOfferedItsPortAndProtocol)
{
    const LibmodbusServer gateway;
    trigger("add");
    pick("device", "NPT-CM");
    pick("medium", "Ethernet");
    type("host", "127.0.0.1");
    type("tcpPort", QString::number(gateway.tcpPort()));
    pick("protocol", "Modbus RTU over TCP");
    click("saveInstrument");
    click("saveInstrument");
    waitForNoDialog();

    trigger("add");
    pick("device", "CI-1.2");
    EXPECT_EQ(textOf("tcpPort"), QString::number(gateway.tcpPort()));
    EXPECT_EQ(find<QComboBox>("protocol")->currentText(), "Modbus RTU over TCP");
}

using Quitting = WindowTest;

TEST_F(Quitting, NamesTheInstrumentsWithEditsAndTheWorkUnderWay)
{
    openDemo("TT-102", "Parameters");
    editParameter("FiLt", "2");
    clickCell("lines", row("lines", "Demo bench"));
    click("patient");
    click("startScan");
    clickCell("lines", row("lines", "PT-608"));
    waitFor([this] { return chosenInstrument().identity().has_value(); }, "the transmitter");
    openTab("Loop");
    click("hold 4");
    click("agree");
    waitForText("loopCurrent", "4.000 mA");

    EXPECT_FALSE(window().close());
    EXPECT_THAT(find<QMessageBox>()->text(), says("not written: TT-102.", "Demo bench is being scanned",
                                                  "PT-608 holds a fixed loop current"));
    closeDialog();
    EXPECT_TRUE(window().isVisible());
    EXPECT_EQ(textOf("loopCurrent"), "4.000 mA");
}

} // namespace
} // namespace etalon::test
