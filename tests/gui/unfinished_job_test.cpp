#include "gui/window_test.h"
#include "support/programs.h"

namespace etalon::test {
namespace {

using UnfinishedJobs = WindowTest;

TEST_F(UnfinishedJobs, ACurrentLeftFixedByAKilledCommandIsToldAndReleased)
{
    const Simulator simulator("--device hart --listen pty");
    Background(cliProgram(),
               "action loop_test mA=21 seconds=600 --yes --device hart --link " + simulator.link())
        .kill();
    addInstrument("HART", simulator.port(), 0);
    waitForText("unfinishedJob", "current may still be fixed");
    EXPECT_EQ(textOf("status unfinished"), "Unfinished job");
    waitForText("projectProblems", "left unfinished");
    click("finishJob");
    click("agree");
    waitFor([this] { return chosenInstrument().values().value("current", 21.0) != Value(21.0); },
            "the release");
    waitFor([this] { return !chosenInstrument().hasUnfinishedJob(); }, "the end of the job");
}

TEST_F(UnfinishedJobs, AnotherModelIsNotWrittenToUntilTheUserSaysSo)
{
    const Simulator simulator("--device npt-cm --listen pty");
    addInstrument("CI-1.2", simulator.port(), 1);
    waitForText("otherModel", "Nothing is written");
    openTab("Parameters");
    editParameter("dP", "0.000");
    click("write");
    EXPECT_FALSE(find("writeNow")->isEnabled());
    click("consent");
    click("writeNow");
    waitForText("lastWrite", "Written");

    click("anyModel");
    click("agree");
    waitForText("otherModel", "You have chosen");
    restart();
    clickCell("lines", row("lines", "CI-1.2"));
    waitForText("otherModel", "You have chosen");
    openTab("Parameters");
    editParameter("dP", "0.00");
    EXPECT_THAT(writeEdits(), says("Written"));
}

TEST_F(UnfinishedJobs, ACleanUpThatFailsAfterItsDialogIsGoneIsTold)
{
    openDemo("TT-101", "Overview");
    QString told;
    QObject listener;
    QObject::connect(&workspace(), &Workspace::failed, &listener,
                     [&](const Error& error) { told = error.text(); });
    auto dialog = std::make_unique<QObject>();
    chosenInstrument().cleanUp(
        [](Instrument& /*instrument*/) -> Result<> { return fail(Fault::Timeout, "No reply"); }, dialog.get(),
        [](const Result<>& /*unseen*/) { ADD_FAILURE(); });
    dialog.reset();
    waitFor([&] { return !told.isEmpty(); }, "the failure");
    EXPECT_THAT(told, says("TT-101", "No reply"));
}

} // namespace
} // namespace etalon::test
