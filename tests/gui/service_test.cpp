#include "gui/window_test.h"
#include "support/programs.h"

#include <QAbstractItemView>
#include <QTreeWidget>

namespace etalon::test {
namespace {

class BesideAService : public WindowTest {
protected:
    BesideAService()
    {
        EXPECT_EQ(
            cli("instruments add --tag TT-1 --period 100 --device npt-cm --link " + simulator_.link()).status,
            0);
        EXPECT_EQ(cli("limits TT-1 PV --high 50").status, 0);
    }

    void startService()
    {
        service_.start(cliProgram(), {"serve", "--json"});
        waitForText("serviceState", "service");
    }

    void stopService()
    {
        service_.terminate();
        ASSERT_TRUE(service_.waitForFinished(60'000));
    }

    void waitForServedValue()
    {
        service_.readAll();
        waitFor([this] { return service_.canReadLine() && service_.readLine().contains("100.00"); },
                "a cycle of the service");
    }

    [[nodiscard]] qint64 ownRequests() const
    {
        return chosenInstrument().line().worker().traffic().counts().requests;
    }

private:
    Simulator simulator_{"--device npt-cm?input=138.5055&noise=0&lag=0 --listen pty"};
    QProcess service_;
};

TEST_F(BesideAService, TheWindowShowsItsValuesBorrowsALineAndTakesOverAtItsEnd)
{
    waitForText("lines", "100.00 °C");
    startService();
    waitForServedValue();
    restart();
    waitForText("lines", "100.00 °C");
    waitForText("lines", "alarms: ");
    EXPECT_EQ(ownRequests(), 0);

    click("borrowLine");
    waitForText("serviceState", "Borrowed from the service");
    openTab("Parameters");
    waitFor([this] { return chosenInstrument().values().contains("FiLt"); }, "the settings");
    editParameter("FiLt", "1");
    EXPECT_THAT(writeEdits(), says("All changes are in the instrument"));
    click("handBack");
    waitForServedValue();

    // A window that goes hands its lines back by that alone.
    click("borrowLine");
    waitFor([this] { return !chosenInstrument().line().isAway(); }, "the loan");
    restart();
    waitForServedValue();
    EXPECT_EQ(ownRequests(), 0);

    stopService();
    waitFor([this] { return ownRequests() > 0 && chosenInstrument().answers(); }, "the window's own polling");
}

TEST_F(BesideAService, ALineThatIsInUseWhenItStartsIsKeptUntilTheDialogCloses)
{
    waitForText("lines", "100.00 °C");
    trigger("properties");
    QProcess service;
    service.start(cliProgram(), {"serve"});
    QString told;
    waitFor([&] { return (told += service.readAllStandardError()).contains("has borrowed"); }, "the loan");
    EXPECT_FALSE(chosenInstrument().line().isAway());
    closeDialog();
    waitFor([&] { return (told += service.readAllStandardError()).contains("is back"); }, "its return");
    EXPECT_TRUE(chosenInstrument().line().isAway());
    service.terminate();
    service.waitForFinished();
}

TEST_F(BesideAService, AParameterIsOpenedToOpcUaUsersByATick)
{
    waitForText("lines", "TT-1");
    clickCell("lines", row("lines", "Monitoring"));
    openTab("OPC UA");
    find<QTreeWidget>("writable")->topLevelItem(0)->setExpanded(true);
    find<QTreeWidget>("writable")
        ->model()
        ->setData(row("writable", "Averaging time"), Qt::Checked, Qt::CheckStateRole);
    settle();
    EXPECT_THAT(cli("writable").out.simplified(), says("TT-1 FiLt"));
}

} // namespace
} // namespace etalon::test
