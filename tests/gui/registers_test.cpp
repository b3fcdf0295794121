#include "gui/window_test.h"
#include "support/libmodbus_server.h"

namespace etalon::test {
namespace {

class RegisterView : public WindowTest {
protected:
    void openWith(const std::vector<quint16>& words) const
    {
        std::ranges::copy(words, server.holding().begin());
        trigger("scan");
        pick("medium", "Ethernet");
        type("host", "127.0.0.1");
        type("tcpPort", QString::number(server.tcpPort()));
        acceptDialog();
        openTab("Registers");
        pick("protocol", "Modbus TCP");
    }

    LibmodbusServer server;
};

TEST_F(RegisterView, ANumberIsScaledAndWrittenAsItIsShown)
{
    openWith({635, 0x8000});
    pick("type", "i16");
    waitForText("registers", "02 7B | 635");
    type("rawScale", "0.1");
    EXPECT_FALSE(find("writeRegister")->isEnabled()) << "the rows were read with another scale";
    type("rawOffset", "-40");
    type("rawNotAvailable", "0x8000");
    click("readRegisters");
    waitForText("registers", "02 7B | 23.5");
    EXPECT_THAT(textOf("registers"), says("80 00 | —"));

    type("registerValue", "25");
    click("writeRegister");
    click("agree");
    waitForText("registers", "02 8A | 25");

    type("rawFormula", "x * 1.8 + 32");
    click("readRegisters");
    waitForText("registers", "02 8A | 77");
    EXPECT_FALSE(find("writeRegister")->isEnabled());
}

TEST_F(RegisterView, EachTypeUsesOnlyItsOwnFields)
{
    openWith({0x2412, 0x3123, 0x5900, 0x41, 0x42, 0x43});
    type("rawScale", "10");
    pick("type", "datetime");
    type("rawLayout", "yM Dh ms");
    click("rawBcd");
    waitForText("registers", "2024-12-31 23:59:00");

    type("start", "3");
    pick("type", "text");
    click("onePerRegister");
    waitForText("registers", "| ABC |");
}

} // namespace
} // namespace etalon::test
