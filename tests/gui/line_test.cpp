#include "gui/window_test.h"
#include "support/libmodbus_server.h"
#include "support/programs.h"

#include <QFile>
#include <QLabel>
#include <QProgressBar>

namespace etalon::test {
namespace {

using LinePages = WindowTest;

TEST_F(LinePages, AnUnknownLineIsScannedAndAddedInOneClick)
{
    const Simulator simulator("--device itm-110n@1 --device ci-1.2@2 --device pecont@3 --listen pty");
    click("scanButton");
    type("port", simulator.port());
    acceptDialog();
    click("patient");
    click("startScan");
    waitForText("found", "3 | PECont");
    click("startScan");
    EXPECT_THAT(textOf("scanState"), says("Stopped. Found: 3"));
    EXPECT_LT(find<QProgressBar>()->value(), find<QProgressBar>()->maximum());

    click("addFound");
    waitForText("lines", "kgf/cm²");
    EXPECT_THAT(textOf("lines"), says("ITM-110N, address 1", "CI-1.2, address 2", "PECont, address 3"));
    EXPECT_FALSE(find("addFound")->isEnabled());
}

TEST_F(LinePages, PollingResumesWhenThePortComesBack)
{
    const auto plugIn = [] {
        auto simulator = std::make_unique<Simulator>("--device npt-cm --listen pty");
        QFile::remove(scratch("ttyUSB"));
        QFile::link(simulator->port(), scratch("ttyUSB"));
        return simulator;
    };
    auto simulator = plugIn();
    addInstrument("NPT-CM", scratch("ttyUSB"), 1);
    waitForText("lines", "°C");
    QFile::remove(scratch("ttyUSB"));
    simulator.reset();
    waitForText("lines", "no link");
    simulator = plugIn();
    waitForText("lines", "°C");
}

TEST_F(LinePages, TrafficIsDecodedFilteredCountedAndSaved)
{
    openDemo("TT-101", "Overview");
    click("silent");
    waitForText("state", "No reply");
    clickCell("lines", row("lines", "Demo bench"));
    openTab("Traffic");
    type("trafficFilter", "Channel 12 · Pressure =");
    waitForText("traffic", "Channel 12 · Pressure = 0.");
    EXPECT_FALSE(textOf("traffic").contains("Input type"));
    EXPECT_FALSE(textOf("counts").contains("unanswered 0"));
    click("saveText");
    chooseFile(scratch("t.txt"));
    EXPECT_THAT(QString(contentOf(scratch("t.txt"))), says("←\t7\t07 03 20", "kgf/cm²"));

    type("trafficFilter", "");
    click("savePcap");
    chooseFile(scratch("t.pcap"));
    EXPECT_THAT(run("tshark", "-n -r " + scratch("t.pcap")).out, says("Response: Unit:   7, Func:   3"));
    click("troubleOnly");
    EXPECT_THAT(textOf("traffic"), says("1 | No reply"));
    EXPECT_FALSE(textOf("traffic").contains("Read holding"));
}

TEST_F(LinePages, AnInstrumentWithoutAPluginIsReadAndWritten)
{
    const LibmodbusServer server;
    server.holding()[10] = 0x2F62;
    trigger("scan");
    pick("medium", "Ethernet");
    type("host", "127.0.0.1");
    type("tcpPort", QString::number(server.tcpPort()));
    acceptDialog();
    openTab("Registers");
    pick("protocol", "Modbus TCP");
    type("start", "40011");
    pick("type", "u32");
    EXPECT_THAT(textOf("registersState"), says("reference number of address 10"));
    pick("addressMeaning", "A reference");
    waitForText("registers", "10 (0x000A) | 40011 | 2F 62 00 00 | 794951680 | 794951680 | 12130");

    type("registerValue", "65537");
    click("writeRegister");
    click("agree");
    waitForText("registers", "00 01 00 01");
    EXPECT_THAT(textOf("registerWritten"), says("Written and read back"));
}

TEST_F(LinePages, DiagnosticsAreReadAndCommandsGiven)
{
    openDemo("TT-101", "Diagnostics");
    click("readDiagnostics");
    waitForText("diagnostics", "8/12 | Checksum errors | 0");
    trigger("listenOnly");
    click("agree");
    waitForText("lines", "TT-101  ·  NPT-CM | no reply");
    trigger("restartPort");
    waitFor([this] { return !textOf("lines").contains("no reply"); }, "the instrument to answer again");
}

} // namespace
} // namespace etalon::test
