#include "gui/common/pages.h"
#include "gui/window_test.h"
#include "store/archive.h"
#include "workspace/demo_bench.h"

#include <QAction>

namespace etalon::test {
namespace {

class DemoProject : public WindowTest {
protected:
    void waitForProject(const QString& path) const
    {
        waitFor([&] { return workspace().path() == path; }, path);
    }
};

TEST_F(DemoProject, LeavesNothingInTheUsersProjectAndLeadsBackToIt)
{
    restart(scratch("plant.etalon"));
    EXPECT_FALSE(window().findChild<QAction*>("leaveDemo")->isVisible());
    addInstrument("NPT-CM", scratch("ttyNone"), 7);
    trigger("demo");
    EXPECT_THAT(textOf("qt_msgbox_label"), says("neither polled nor recorded", "address 7"));
    click("agree");
    waitForProject(demoBenchPath());
    waitForText("lines", "°C");
    EXPECT_EQ(window().windowTitle(), "Demo bench — Etalon");
    EXPECT_FALSE(textOf("lines").contains("address 7"));

    addInstrument("NPT-CM", scratch("ttyNone"), 8);
    waitForText("projectProblems", "this is the demo: NPT-CM, address 8");

    restart();
    trigger("leaveDemo");
    waitForProject(scratch("plant.etalon"));
    const Project own = must(Project::open(scratch("plant.etalon")));
    EXPECT_EQ(must(own.instruments()).size(), 1U);
    EXPECT_EQ(std::ranges::count(must(Archive(own).traces()), true, &Trace::simulated), 0);
}

TEST_F(DemoProject, KeepsWhatWasWrittenToItsInstruments)
{
    for (const auto& [tag, id] : {std::pair{"TT-101", "FiLt"}, {"PT-608", "damping"}}) {
        openDemo(tag, "Parameters");
        editParameter(id, "7");
        EXPECT_THAT(writeEdits(), says("All changes are in"));
        trigger("leaveDemo");
        waitForProject(Project::defaultPath());

        restart();
        openDemo(tag, "Parameters");
        const QString written = id;
        waitFor([&] { return chosenInstrument().values().contains(written); }, written);
        EXPECT_EQ(chosenInstrument().values().value(written), Value(7.0)) << tag;
        trigger("leaveDemo");
        waitForProject(Project::defaultPath());
    }
}

using Restart = WindowTest;

TEST_F(Restart, ReturnsToTheSamePage)
{
    openDemo("TT-102", "Table");
    restart();
    EXPECT_EQ(chosenInstrument().title(), "TT-102");
    EXPECT_EQ(find<gui::Pages>()->currentId(), "table");

    for (const char* subject : {"Monitoring", "Laboratory", "Demo bench"}) {
        clickCell("lines", row("lines", subject));
        const QString page = find<gui::Pages>()->names().at(1).id;
        find<gui::Pages>()->open(page);
        restart();
        EXPECT_THAT(textOf("title"), says(subject));
        EXPECT_EQ(find<gui::Pages>()->currentId(), page);
    }
}

TEST_F(Restart, BeginsWithTheFirstInstrumentIfTheLastOneIsGone)
{
    openDemo("TT-102", "Table");
    const QString gone = chosenInstrument().entry().id;
    restart(scratch("other.etalon"));
    must(must(Project::open(demoBenchPath())).removeInstrument(gone));
    restart(demoBenchPath());
    EXPECT_EQ(chosenInstrument().title(), "TT-101");
    EXPECT_EQ(find<gui::Pages>()->currentId(), "overview");
}

} // namespace
} // namespace etalon::test
