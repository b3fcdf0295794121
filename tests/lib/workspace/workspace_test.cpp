#include "store/audit_trail.h"
#include "support/recordings.h"
#include "support/rig.h"
#include "support/workspaces.h"

namespace etalon::test {
namespace {

const Endpoint simulatedLine{Endpoint::Kind::Simulated};

/// It reads 100 °C.
InstrumentEntry steadyThermometer(const QString& tag, int address = 1)
{
    InstrumentEntry entry{.device = "npt-cm",
                          .settings = shipped("npt-cm")->line,
                          .simulator = {{"input", "138.5055"}, {"noise", "0"}},
                          .tag = tag,
                          .periodMs = 20};
    entry.settings.address = address;
    return entry;
}

QList<Event::Kind> eventKindsIn(const Project& project)
{
    QList<Event::Kind> kinds;
    for (const Event& event : must(EventLog(project).events({}, -1)))
        kinds.prepend(event.kind);
    return kinds;
}

TEST(Workspace, RecordsAndRaisesAlarmsWhileItsOwnThreadIsBusy)
{
    Project project = must(Project::open(scratch("a.etalon")));
    const QString id = must(placeInstrument(project, simulatedLine, steadyThermometer("TT-1"))).id;
    must(EventLog(project).setLimits({id, "PV", "°C", std::nullopt, 50}));

    const auto workspace = must(Workspace::open(project.path()));
    const auto isRecorded = [&] { return rowsIn(project).size() >= 10 && !eventKindsIn(project).isEmpty(); };
    // No event is handled here.
    for (const QDeadlineTimer deadline(60'000); !isRecorded() && !deadline.hasExpired();)
        QThread::msleep(20);
    EXPECT_GE(rowsIn(project).size(), 10U);
    EXPECT_THAT(eventKindsIn(project), testing::ElementsAre(Event::Kind::High));
    EXPECT_EQ(workspace->instrument(id)->state(), LiveInstrument::State::Connecting);
}

TEST(Workspace, ARestartRaisesNoStandingAlarmAgainButSeesItEnd)
{
    Project project = must(Project::open(scratch("a.etalon")));
    const QString id = must(placeInstrument(project, simulatedLine, steadyThermometer("TT-1"))).id;
    const auto runWith = [&](double high, double deadband) {
        must(EventLog(project).setLimits({id, "PV", "°C", std::nullopt, high, deadband}));
        const auto workspace = must(Workspace::open(project.path()));
        runUntil([&] { return workspace->instrument(id)->answers(); }, "an answer");
    };
    runWith(50, 0);
    runWith(50, 0);
    runWith(105, 10); // Below the limit, but not by the dead band.
    EXPECT_THAT(eventKindsIn(project), testing::ElementsAre(Event::Kind::High));
    runWith(150, 0);
    EXPECT_THAT(eventKindsIn(project), testing::ElementsAre(Event::Kind::High, Event::Kind::Normal));
}

TEST(Workspace, FollowsWhatAnotherProgramChanges)
{
    Project project = must(Project::open(scratch("a.etalon")));
    const auto workspace = must(Workspace::open(project.path()));
    InstrumentEntry entry = must(placeInstrument(project, simulatedLine, steadyThermometer("TT-1")));
    runUntil([&] { return workspace->instrument(entry.id) != nullptr; }, "the new instrument");
    const QPointer instrument = workspace->instrument(entry.id);

    entry.periodMs = 40;
    must(placeInstrument(project, simulatedLine, entry));
    must(setReadOnlySwitch(project, true, "test"));
    runUntil([&] { return workspace->setup().readOnly; }, "the switch");
    ASSERT_TRUE(instrument);
    EXPECT_EQ(instrument->periodMs(), 40);
    EXPECT_FALSE(instrument->line().mayWrite());

    must(project.removeInstrument(entry.id));
    runUntil([&] { return instrument.isNull(); }, "its removal");
}

TEST(Workspace, NoTwoInstrumentsShareAnAddressOrATag)
{
    Project project = Project::inMemory();
    must(placeInstrument(project, simulatedLine, steadyThermometer("TT-1")));
    EXPECT_THAT(errorOf(placeInstrument(project, simulatedLine, steadyThermometer("TT-2"))).text(),
                says("TT-1 already has address 1"));
    EXPECT_THAT(errorOf(placeInstrument(project, simulatedLine, steadyThermometer("TT-1", 2))).text(),
                says("tag TT-1"));
    EXPECT_EQ(must(project.instruments()).size(), 1U);
}

} // namespace
} // namespace etalon::test
