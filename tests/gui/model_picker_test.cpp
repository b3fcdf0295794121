#include "gui/window_test.h"
#include "support/programs.h"

#include <QComboBox>

namespace etalon::test {
namespace {

using ModelSearch = WindowTest;

TEST_F(ModelSearch, FindsAModelByItsNameplateAndSaysWhatItsPluginRestsOn)
{
    const Simulator simulator("--device owen-trm202?input=21.5 --listen pty");
    click("addButton");
    type("modelSearch", "no such thing");
    EXPECT_THAT(textOf("modelStanding"), says("No model matches"));

    type("modelSearch", "trm 20");
    EXPECT_THAT(textOf("modelStanding"), says("Models that match: 3"));

    type("modelSearch", "овен 202");
    EXPECT_EQ(find<QComboBox>("device")->count(), 1);
    EXPECT_THAT(textOf("modelStanding"), says("OWEN", "without the maker's manual"));
    EXPECT_EQ(find<QComboBox>("baud")->currentText(), "115200");
    type("port", simulator.port());
    acceptDialog();
    waitForText("lines", "21.5");
}

} // namespace
} // namespace etalon::test
