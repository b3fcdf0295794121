#include "base/log.h"
#include "support/laboratory.h"
#include "support/programs.h"
#include "support/test_server.h"

#include <QDeadlineTimer>
#include <QJsonArray>
#include <QThread>
#include <QUrl>

#include <list>

namespace etalon::test {
namespace {

constexpr int benchPatienceMs = 240'000;

class ServerCommands : public testing::Test {
protected:
    [[nodiscard]] Finished as(const QString& login, const QString& arguments,
                              const QByteArray& typed = {}) const
    {
        return cli(arguments + " --server " + server.url(login), typed);
    }

    static QString gaugeBatch(const QString& serialNumber)
    {
        return "batch --method gauge --class 1.5 --range 0:1.6 --inspection pass --standard 11 --type MP-100 "
               "--condition temperature=20 --condition humidity=50 --condition pressure=100 " +
               serialNumber;
    }

    static QByteArray gaugeReadings() { return QByteArray(perfectGauge).replace(' ', '\n') + '\n'; }

    /// A bench with a project of its own, which verifies one gauge.
    void startBench(QProcess& bench, int number) const
    {
        bench.start(cliProgram(), QProcess::splitCommand(gaugeBatch(QString::number(number))) +
                                      QStringList{"--project", scratch(QString("%1.etalon").arg(number)),
                                                  "--server", server.url("verifier")});
        bench.write(gaugeReadings());
        bench.closeWriteChannel();
        bench.waitForBytesWritten();
    }

    [[nodiscard]] bool waitUntil(const QString& condition) const
    {
        const ServerConnection observer(server.address("postgres"));
        const QDeadlineTimer deadline(benchPatienceMs);
        while (!must(observer.select("SELECT " + condition)).at(0).at(0).toBool() && !deadline.hasExpired())
            QThread::msleep(20);
        return !deadline.hasExpired();
    }

    TestServer server;
};

TEST_F(ServerCommands, TwentyBenchesGetNumbersWithoutGapsThoughOneIsKilledInTheMiddle)
{
    equipped(server.project("administrator"));
    // Bench 0 stops after it has taken its number and its designation, and before it commits.
    must(server.sql("postgres",
                    "CREATE FUNCTION stall() RETURNS TRIGGER LANGUAGE plpgsql SET lock_timeout = 0 AS "
                    "$$ BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END $$"));
    must(server.sql("postgres", "CREATE TRIGGER stall AFTER INSERT ON records FOR EACH ROW "
                                "WHEN (NEW.serial_number = '0') EXECUTE FUNCTION stall()"));
    must(server.sql("postgres", "ALTER FUNCTION lock_book SET lock_timeout = 0"));
    const ServerConnection gate(server.address("postgres"));
    must(gate.execute("SELECT 1 FROM pg_advisory_lock(1)"));
    QProcess doomed;
    startBench(doomed, 0);
    ASSERT_TRUE(waitUntil("COUNT(*) = 1 FROM pg_locks WHERE NOT granted"));

    constexpr int benchCount = 20;
    std::list<QProcess> benches(benchCount);
    for (int number = 1; QProcess & bench : benches)
        startBench(bench, number++);
    ASSERT_TRUE(waitUntil(QString("COUNT(*) = %1 FROM pg_locks WHERE NOT granted").arg(benchCount + 1)));
    doomed.kill();
    doomed.waitForFinished();
    must(gate.execute("SELECT pg_advisory_unlock(1)"));
    for (QProcess& bench : benches) {
        bench.waitForFinished(benchPatienceMs);
        EXPECT_EQ(bench.exitCode(), 0) << bench.readAllStandardError().toStdString();
    }

    const QJsonArray records = as("reader", "report --json").json()["records"].toArray();
    ASSERT_EQ(records.size(), benchCount);
    for (int number = 1; number <= benchCount; ++number) {
        const QJsonValue record = records[benchCount - number];
        EXPECT_EQ(record["number"], number);
        EXPECT_EQ(record["designation"].toString(),
                  QString("L-%1-%2").arg(QDate::currentDate().year()).arg(number, 4, 10, QChar('0')));
        EXPECT_NE(record["tag"].toString(), "0");
    }
    // The killed bench's record has waited in its project.
    const Finished resumed = as("verifier", "server send --project " + scratch("0.etalon"));
    EXPECT_THAT(resumed.out + resumed.err, says("-0021"));
    EXPECT_THAT(as("reader", "report --count 3").err, says("newest 3"));
}

TEST_F(ServerCommands, ACommandThatWaitsForTheBookKeepsWhatIsChangedMeanwhile)
{
    const Project office = server.project("administrator");
    const Book book(office);
    const auto runDuring = [&](const QString& arguments, const std::function<Result<>()>& edit) {
        QProcess command;
        must(office.bookTransaction([&] {
            command.start(cliProgram(),
                          QProcess::splitCommand(arguments + " --server " + server.url("administrator")));
            EXPECT_TRUE(waitUntil("COUNT(*) = 1 FROM pg_locks WHERE NOT granted"));
            return edit();
        }));
        command.waitForFinished(benchPatienceMs);
        EXPECT_EQ(command.exitCode(), 0) << command.readAllStandardError().toStdString();
    };
    InventoryEntry entry = must(book.saveEntry({.type = "A", .serialNumber = "1"}));
    entry.type = "B";
    entry.owner = "Boilers";
    runDuring("inventory set 1 place=Roof",
              [&] { return book.saveEntry(entry).map([](const auto& /*saved*/) {}); });
    entry.place = "Roof";
    EXPECT_THAT(must(book.entries()), testing::ElementsAre(entry));

    runDuring("staff add First --account verifier",
              [&] { return book.saveStaffMember({"First", "Fitter"}); });
    EXPECT_THAT(must(book.staff()), testing::ElementsAre(StaffMember{"First", "Fitter", false, "verifier"}));
}

TEST_F(ServerCommands, TheAccountSignsWhateverTheFlagsSay)
{
    equipped(server.project("administrator"));
    EXPECT_EQ(as("administrator", "staff add First --account verifier").status, 0);
    EXPECT_EQ(as("verifier", "server --json").json()["name"], "First");
    EXPECT_THAT(as("verifier", gaugeBatch("1") + " --verifier Other", gaugeReadings()).err,
                says("names First and not Other"));
    EXPECT_EQ(as("verifier", "verify --device npt-cm --link sim: --source sim --verifier Other --json")
                  .json()["verifier"],
              "First");
    EXPECT_EQ(as("reader", "report 1 --json").json()["verifier"], "First");
    EXPECT_THAT(as("reader", "server audit").out.simplified(), says("verifier insert records 2"));
    EXPECT_EQ(cli("report --json").json()["records"].toArray().size(), 0);

    EXPECT_THAT(as("reader", gaugeBatch("2")).err, says("You are a reader"));
    const Finished refused = as("verifier", "laboratory approval=off");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, says("does not allow"));
}

TEST_F(ServerCommands, WhatABenchWritesToAnInstrumentIsSeenByAllUnderItsAccount)
{
    const QString writing = "write --link sim: --device npt-cm --project " + scratch("bench.etalon");
    server.stop();
    EXPECT_EQ(as("verifier", writing + " tiP=RTD").status, 0);
    server.start();
    EXPECT_EQ(as("verifier", writing + " rt0=50").status, 0);
    const QJsonArray changes = as("reader", "audit --json").json()["changes"].toArray();
    EXPECT_EQ(changes.size(),
              cli("audit --json --project " + scratch("bench.etalon")).json()["changes"].toArray().size());
    ASSERT_GE(changes.size(), 2);
    for (const QJsonValue change : changes) {
        EXPECT_THAT(change["who"].toString(), says("verifier@"));
        EXPECT_EQ(change["account"], "verifier");
    }
}

TEST_F(ServerCommands, AMovedProjectGoesOnWithTheServer)
{
    const QString project = " --project " + scratch("lab.etalon");
    verifyOne(equippedProject(scratch("lab.etalon")), gaugeSetup(), "1", perfectGauge);
    EXPECT_THAT(cli("server move" + project).err, says("Give --server"));
    EXPECT_THAT(as("administrator", "server move" + project).out, says("Records and corrections: 1"));
    EXPECT_THAT(cli(gaugeBatch("2") + project, gaugeReadings()).out, says("-0002"));
    EXPECT_EQ(as("reader", "report --json").json()["records"].toArray().size(), 2);
    EXPECT_THAT(as("administrator", "server move" + project).err, says("Nothing was moved", "already"));
    EXPECT_THAT(run("sh", QString(R"(-c "%1 staff --server ''")").arg(cliProgram())).err,
                says("must have the form"));
}

TEST_F(ServerCommands, ASlipIsToldForWhatItIs)
{
    must(server.sql("postgres", "CREATE USER visitor"));
    must(server.sql("postgres", "CREATE DATABASE bare"));
    EXPECT_THAT(as("visitor", "report").err, says("has no role in the book"));
    EXPECT_THAT(cli("report --server " + server.url("reader", "bare")).err, says("server init"));
    EXPECT_THAT(cli("server init --server " + server.url("reader", "bare")).err, says("owns the database"));
    EXPECT_THAT(as("reader", "report 7").err, says("The server has no protocol 7"));
    EXPECT_THAT(as("administrator", "staff add A --approves --account mistyped").err,
                says("account's role", "no account mistyped"));
    EXPECT_THAT(as("reader", "report L-1").err, says("not the number of a record"));

    const QString project = " --project " + scratch("bench.etalon");
    EXPECT_EQ(as("verifier", "server send" + project).status, 0);
    EXPECT_THAT(cli("inventory set 1 --type A" + project).err, says("Without --server", "own book"));
    server.stop();
    EXPECT_THAT(as("verifier", "report 7" + project).err, says("the server may have it"));
}

TEST_F(ServerCommands, APasswordComesByLibpqsWaysAndIsLeftNowhere)
{
    const QString password = TestServer::password;
    const QString plain = server.url("guarded");
    const auto withEnvironment = [&](const QString& setting, const QString& url) {
        return run("env", QString(R"("%1" %2 server --server %3)").arg(setting, cliProgram(), url));
    };
    EXPECT_THAT(as("guarded", "staff").err, says("~/.pgpass"));
    EXPECT_THAT(withEnvironment("PGPASSWORD=" + password, plain).out, says("guarded"));
    const QString file = writeScratch("pgpass", ("127.0.0.1:*:book:guarded:" + password).toUtf8());
    QFile::setPermissions(file, QFile::ReadOwner);
    EXPECT_THAT(withEnvironment("PGPASSFILE=" + file, plain).out, says("guarded"));
    const QString services = writeScratch(
        "services", QString("[lab]\nhost=127.0.0.1\nport=%1\ndbname=book\nuser=guarded\npassword=%2\n")
                        .arg(server.port())
                        .arg(password)
                        .toUtf8());
    EXPECT_THAT(withEnvironment("PGSERVICEFILE=" + services, "postgresql:///?service=lab").out,
                says("guarded"));

    const QString inAddress = server.url("guarded:" + QUrl::toPercentEncoding(password));
    const Finished changed =
        cli("inventory set 1 --type A --project " + scratch("a.etalon") + " --server " + inAddress);
    EXPECT_EQ(changed.status, 0) << changed.err.toStdString();
    QString everything = changed.out + changed.err + contentOf(scratch("a.etalon"));
    for (const QString& mistake : {"staff --sever " + inAddress, "--server=" + inAddress + "x staff",
                                   "laboratory " + inAddress + " --x", "staff add A --project " + inAddress,
                                   "staff --server \"" + server.url("guarded:s3cret but/wrong") + '"',
                                   "staff --server " + plain + "?password=s3cret"}) {
        const Finished failed = cli(mistake);
        EXPECT_EQ(failed.status, 2);
        everything += failed.out + failed.err;
    }
    EXPECT_THAT(QString(LogFile::content()), says(QStringList{"--server " + plain}));
    EXPECT_FALSE((everything + LogFile::content()).contains("s3cret")) << qPrintable(everything);
}

TEST_F(ServerCommands, AtATerminalThePasswordIsAskedForOnceAndNotShown)
{
    QProcess terminal;
    terminal.start("script", {"--quiet", "--return", "--command",
                              cliProgram() + " inventory set 1 --type A --server " + server.url("guarded"),
                              "/dev/null"});
    QString shown;
    while (!shown.contains("Password for") && terminal.waitForReadyRead(benchPatienceMs))
        shown += terminal.readAll();
    terminal.write(QByteArray(TestServer::password) + '\n');
    ASSERT_TRUE(terminal.waitForFinished(benchPatienceMs));
    shown += terminal.readAll();
    EXPECT_EQ(terminal.exitCode(), 0) << qPrintable(shown);
    EXPECT_EQ(shown.count("Password for"), 1);
    EXPECT_FALSE(shown.contains("s3cret"));
}

TEST_F(ServerCommands, ARemoteServerWithoutTlsGetsOneWarning)
{
    // The name is never looked up: "hostaddr" leads to our own cluster.
    const Finished remote =
        cli(QString("staff add A --json --server postgresql://administrator@book.invalid:%1/book"
                    "?hostaddr=127.0.0.1")
                .arg(server.port()));
    EXPECT_EQ(remote.err.count("no TLS"), 1);
    EXPECT_EQ(remote.json()["staff"].toArray().size(), 1);
    EXPECT_EQ(as("reader", "staff").err, "");
}

} // namespace
} // namespace etalon::test
