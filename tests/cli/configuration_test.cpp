#include "store/unit_history.h"
#include "support/programs.h"

#include <QJsonArray>

namespace etalon::test {
namespace {

TEST(Backup, ChangeRestoreAndCompareOverARealPort)
{
    const Simulator simulator("--device npt-cm --listen pty");
    const auto command = [&](const QString& words) {
        return cli(words + " --device npt-cm --link " + simulator.link());
    };
    const auto diff = [](const char* one, const char* other) {
        return cli("diff --json " + scratch(one) + ' ' + scratch(other));
    };
    ASSERT_EQ(command("backup --tag TT-7 --out " + scratch("a") + " --pdf " + scratch("a.pdf")).status, 0);
    EXPECT_THAT(textOfPdf(scratch("a.pdf")),
                says("CONFIGURATION SHEET", "TT-7", "rt0 Resistance at 0 °C 100 Ω", "SIMULATED"));

    ASSERT_EQ(command("write rt0=50 FiLt=3").status, 0);
    EXPECT_THAT(command("restore --dry-run " + scratch("a")).out.simplified(), says("rt0 50 Ω → 100 Ω"));
    ASSERT_EQ(command("backup --out " + scratch("b")).status, 0);
    EXPECT_EQ(diff("a", "b").status, 3);
    EXPECT_THAT(diff("a", "b").out, says(R"({"from":100,"id":"rt0","to":50})"));

    EXPECT_EQ(command("restore " + scratch("a")).status, 0);
    ASSERT_EQ(command("backup --out " + scratch("c")).status, 0);
    EXPECT_EQ(diff("a", "c").status, 0);
    EXPECT_EQ(cli("diff factory " + scratch("c")).status, 0) << "the ordered sensor is not guessed";

    const QJsonArray changes = cli("audit --json").json().value("changes").toArray();
    ASSERT_EQ(changes.size(), 4);
    EXPECT_THAT(cli("audit").out.simplified(),
                says("etalon-cli", "rt0 100 Ω 50 Ω Written", "rt0 50 Ω 100 Ω Written"));
    EXPECT_EQ(cli("snapshots --json").json().value("snapshots").toArray().size(), 2);
    EXPECT_EQ(command("restore snapshot:2").status, 0);
    EXPECT_EQ(command("read rt0 --json").field("rt0"), 50);
}

TEST(Backup, IsRememberedForThatUnitOfTheProjectAndNotForItsSpare)
{
    const Simulator simulator("--device npt-cm --listen pty");
    const QString target = " --device npt-cm --link " + simulator.link();
    ASSERT_EQ(cli("instruments add --tag TT-7" + target).status, 0);
    ASSERT_EQ(cli("backup --serial 17 --out " + scratch("a") + target).status, 0);

    const Project project = must(Project::open(Project::defaultPath()));
    const auto backupOf = [&](const QString& serialNumber) {
        Subject unit;
        unit.serialNumber = serialNumber;
        const QString id = must(project.instruments()).at(0).id;
        return must(readUnitHistory(project, id, unit, false)).backup.value_or(BackupNote()).path;
    };
    EXPECT_EQ(backupOf("17"), scratch("a"));
    EXPECT_EQ(backupOf("18"), "");
}

TEST(Backup, OfASilentInstrumentLeavesTheOldFileAndAnotherModelsFileIsRefused)
{
    ASSERT_EQ(cli("backup --link sim: --device ci-1.2 --out " + scratch("a")).status, 0);
    const QByteArray before = contentOf(scratch("a"));
    EXPECT_EQ(cli("backup --link sim:?silent=1 --device ci-1.2 --out " + scratch("a")).status, 1);
    EXPECT_EQ(contentOf(scratch("a")), before);
    const Finished refused = cli("restore --link sim: --device npt-cm " + scratch("a"));
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, says("ci-1.2", "npt-cm"));
}

TEST(ReadOnly, LetsNothingButReadsOntoTheLine)
{
    ASSERT_EQ(cli("read-only on").status, 0);
    const QString file = writeScratch("a", "format: 1\ndevice: npt-cm\nsettings: {rt0: 50}\n");
    for (const QString& words :
         QStringList{"write rt0=50 --device npt-cm", "restore --device npt-cm " + file,
                     "action save --device itm-110n", "registers 0 --write 1", "diagnose clear",
                     "send --device hart 40 41400000", "calibrate --always --device pecont --source sim"}) {
        const Finished refused = cli(words + " --trace --link sim:");
        EXPECT_EQ(refused.status, 1) << words.toStdString();
        EXPECT_THAT(refused.err, says("read-only"));
        EXPECT_FALSE(refused.err.contains("\tWrite ") || refused.err.contains("Command 40"))
            << words.toStdString();
    }
    EXPECT_EQ(cli("read --link sim: --device npt-cm").status, 0);
    const QStringList audited = cli("audit").out.split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(audited.size(), 1);
    EXPECT_THAT(audited.value(0), says("read_only"));
    ASSERT_EQ(cli("read-only off").status, 0);
    EXPECT_EQ(cli("action save --link sim: --device itm-110n").status, 0);
    EXPECT_THAT(cli("audit").out, says("SAVE.01"));
}

TEST(Check, TellsErrorsFromFindings)
{
    const auto check = [](const QByteArray& menu) {
        return cli("check " + writeScratch("p.yaml", "format: 1\nid: p\nname: P\nmenu:\n" + menu));
    };
    EXPECT_EQ(check("- {id: a, holding: 0}\n").status, 0);
    EXPECT_EQ(check("- {id: a, holding: 0}\n- {id: b, holding: 0}\n").status, 3);
    EXPECT_THAT(check("- {id: a, holdng: 0}\n").err, says("p.yaml:5", "holdng"));
    const Finished circle = check("- {id: a, holding: 0, scale: b}\n- {id: b, holding: 1, scale: a}\n");
    EXPECT_EQ(circle.status, 2);
    EXPECT_THAT(circle.err, says("a → b → a"));
}

} // namespace
} // namespace etalon::test
