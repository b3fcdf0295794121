#include "support/programs.h"
#include "support/recordings.h"
#include "support/workspaces.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace etalon::test {
namespace {

const QString hundredDegrees = " --device npt-cm --link sim:?input=138.5055&noise=0&lag=0 --period 50";

/// `etalon-cli serve` on the default project.
class Served {
public:
    explicit Served(const QString& flags, const QString& program = cliProgram())
    {
        process_.start(program, QProcess::splitCommand(flags));
    }
    ~Served()
    {
        process_.kill();
        process_.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Served)

    /// The next line that has the key, with this value if one is given.
    QJsonObject next(const QString& key, const QJsonValue& value = QJsonValue::Undefined)
    {
        for (const QDeadlineTimer deadline(60'000); !deadline.hasExpired();) {
            if (!process_.canReadLine() && !process_.waitForReadyRead(60'000))
                break;
            QJsonObject json = process_.canReadLine() ? QJsonDocument::fromJson(process_.readLine()).object()
                                                      : QJsonObject();
            if (json.contains(key) && (value.isUndefined() || json[key] == value))
                return json;
        }
        throw std::runtime_error("no line with " + key.toStdString() + "; " +
                                 process_.readAllStandardError().toStdString());
    }

    /// All of its messages, once they include this one.
    QString told(const char* part)
    {
        runUntil([&] { return (told_ += process_.readAllStandardError()).contains(part); }, part);
        return told_;
    }

    QString write(const QString& parameter, double value, const QString& user)
    {
        const QJsonObject request{
            {"id", 7}, {"instrument", "PC-1"}, {"parameter", parameter}, {"value", value}, {"user", user}};
        process_.write(QJsonDocument(request).toJson(QJsonDocument::Compact) + '\n');
        return next("answer", 7).value("outcome").toString();
    }

    int end(bool bySignal = true)
    {
        if (bySignal)
            process_.terminate();
        else
            process_.closeWriteChannel();
        return process_.waitForFinished(60'000) && process_.exitStatus() == QProcess::NormalExit
                   ? process_.exitCode()
                   : -1;
    }

private:
    QProcess process_;
    QString told_;
};

QStringList listedEventKinds()
{
    QStringList kinds;
    for (const QJsonValue event : cli("events --json").json().value("events").toArray())
        kinds.prepend(event["kind"].toString());
    return kinds;
}

QJsonValue mainValueOf(const QJsonObject& cycle, const char* field)
{
    return cycle["values"]["PV"][field];
}

TEST(Serve, PollsRecordsAndFollowsTheProjectAndARestartRepeatsNoAlarm)
{
    ASSERT_EQ(cli("instruments add --tag TT-1" + hundredDegrees).status, 0);
    {
        Served served("serve --json");
        const QJsonObject cycle = served.next("instrument", "TT-1");
        EXPECT_NEAR(mainValueOf(cycle, "value").toDouble(), 100, 0.01);
        EXPECT_TRUE(QDateTime::fromString(cycle["time"].toString(), Qt::ISODateWithMs).isValid());
        EXPECT_THAT(cli("serve").err, says("already running"));

        ASSERT_EQ(cli("instruments add --tag TT-2" + hundredDegrees).status, 0);
        ASSERT_EQ(cli("limits TT-2 pv --low -5 --high 50,5").status, 0);
        served.next("instrument", "TT-2");
        runUntil([] { return !listedEventKinds().isEmpty(); }, "the alarm");
        EXPECT_EQ(served.end(), 0);
    }
    EXPECT_THAT(cli("limits").out.simplified(), says("TT-2 PV", "50.5 °C above the limit"));
    Served again("serve --json");
    again.next("instrument", "TT-2");
    EXPECT_EQ(again.end(), 0);
    EXPECT_EQ(listedEventKinds(), QStringList{"high"});
    EXPECT_GT(cli("export --json --instrument TT-2 --out " + scratch("a.csv")).json().value("rows").toInt(),
              1);
    EXPECT_THAT(cli("events --acknowledge").out, says("not acknowledged"));
    EXPECT_THAT(cli("events").out, testing::Not(says("not acknowledged")));
}

TEST(Serve, OutlivesADeadHostAndAMissingAdapterAndPublishes)
{
    std::optional<Simulator> host(std::in_place,
                                  "--device npt-cm?input=138.5055&noise=0&lag=0 --listen tcp://127.0.0.1:0");
    const QString link = host->link();
    ASSERT_EQ(cli("instruments add --tag A --period 50 --device npt-cm --link " + link).status, 0);
    ASSERT_EQ(
        cli("instruments add --tag B --period 50 --device npt-cm --link rtu:" + scratch("adapter")).status,
        0);
    Served served("serve --json --publish 0");
    const auto waitForQuality = [&](const char* tag, const char* quality) {
        runUntil([&] { return mainValueOf(served.next("instrument", tag), "quality") == quality; }, quality);
    };
    const QString port = served.told("now published").section("tcp://127.0.0.1:", 1).section('\n', 0, 0);
    const auto published = [&] {
        return run("mbpoll", "-1 -0 -t 3:float -B -r 0 -p " + port + " 127.0.0.1").out.simplified();
    };
    waitForQuality("A", "good");
    waitForQuality("B", "failed");
    // The printed line and the published register are updated independently.
    runUntil([&] { return qAbs(published().section("[0]: ", 1).toDouble() - 100) < 0.01; },
             "the published value");

    host.reset();
    waitForQuality("A", "failed");
    runUntil([&] { return published().contains("[0]: nan"); }, "the withdrawn value");
    host.emplace("--device npt-cm --listen " + link);
    waitForQuality("A", "good");

    const Simulator adapter("--device npt-cm --listen pty");
    ASSERT_TRUE(QFile::link(adapter.port(), scratch("adapter")));
    waitForQuality("B", "good");
    EXPECT_THAT(cli("published").out.simplified(), says("A PV 0", "B PV"));
    EXPECT_EQ(served.end(), 0);
}

TEST(Serve, WithholdsTheValuesOfAnotherModelUnlessAnyIsAccepted)
{
    writeScratch("etalon/devices/other.yaml",
                 "format: 1\nid: other\nname: Other\nrecognise: [[{code: 17, contains: OTHER}]]\nmenu:\n"
                 "- {id: PV, label: Value, role: live, holding: 0xAF}\n");
    const Simulator one("--device npt-cm --listen tcp://127.0.0.1:0");
    const Simulator another("--device npt-cm --listen tcp://127.0.0.1:0");
    ASSERT_EQ(cli("instruments add --tag A --device other --link " + one.link()).status, 0);
    ASSERT_EQ(cli("instruments add --tag B --device other --any-model --link " + another.link()).status, 0);
    Served served("serve --json");
    EXPECT_EQ(mainValueOf(served.next("instrument", "A"), "quality"), "failed");
    runUntil([&] { return mainValueOf(served.next("instrument", "B"), "quality") == "good"; }, "its value");
}

TEST(Serve, GoesOnWhileTheDiskIsFull)
{
    ASSERT_EQ(cli("instruments add --tag TT-1" + hundredDegrees).status, 0);
    writeScratch("limited", "trap '' XFSZ; ulimit -f 40; exec \"$@\"");
    Served served(scratch("limited") + ' ' + cliProgram() + " serve --json", "bash");
    served.told("archive is not being written");
    const QDateTime full = QDateTime::currentDateTime();
    runUntil(
        [&] {
            return QDateTime::fromString(served.next("instrument").value("time").toString(),
                                         Qt::ISODateWithMs) > full;
        },
        "a later cycle");
    EXPECT_EQ(served.end(), 0);
}

TEST(Serve, WritesOnlyWhatIsListedForANamedUserAndEndsWithItsInput)
{
    ASSERT_EQ(cli("instruments add --tag PC-1 --device pecont --link sim:").status, 0);
    ASSERT_EQ(cli("writable add PC-1 ch1.xsp").status, 0);
    EXPECT_THAT(cli("writable add PC-1 serial").err, says("not an ordinary setting"));
    Served served("serve --control");
    served.next("instruments");
    EXPECT_EQ(served.next("instrument")["ranges"].toObject().value("ch1.Xsp"), (QJsonArray{0, 100}));
    EXPECT_EQ(served.write("ch2.Xsp", 40, "anna"), "forbidden");
    EXPECT_EQ(served.write("ch1.Xsp", 40, ""), "forbidden");
    EXPECT_EQ(served.write("ch1.Xsp", 140, "anna"), "bad_value");
    EXPECT_EQ(served.write("ch1.Xsp", 40, "anna"), "written");
    ASSERT_EQ(cli("read-only on").status, 0);
    EXPECT_EQ(served.write("ch1.Xsp", 41, "anna"), "read_only");
    EXPECT_THAT(cli("audit").out, says("anna", "ch1.Xsp"));
    EXPECT_EQ(served.end(false), 0);
}

TEST(Instruments, AreListedAndRemovedAndMistakesAreNamed)
{
    ASSERT_EQ(cli("instruments add --tag TT-1 --device npt-cm --link rtu:COM9?baud=19200 --address 5").status,
              0);
    const QJsonValue listed = cli("instruments --json").json().value("instruments")[0];
    EXPECT_EQ(listed["link"], "rtu:COM9");
    EXPECT_EQ(listed["address"], 5);
    const QList<std::pair<QString, QString>> mistakes{
        {"instruments add --tag TT-2 --device npt-cm --link rtu:COM9?baud=19200 --address 5",
         "already has address 5"},
        {"instruments add --tag TT-1 --device npt-cm --link rtu:COM8", "tag TT-1"},
        {"instruments add --tag TT-2 --device npt-cm --link rtu:COM8 --address 0", "broadcast"},
        {"instruments remove TT-9", "no instrument"},
        {"limits TT-1 PV --low 5 --high 1", "low limit"},
        {"limits TT-1 PV --high hot", "not a number"},
        {"limits TT-1 rt0 --high 1", "polled"},
        {"limits TT-1 --high 1", "Name the instrument and the parameter"}};
    for (const auto& [command, cause] : mistakes) {
        const Finished refused = cli(command);
        EXPECT_EQ(refused.status, 2) << command.toStdString();
        EXPECT_THAT(refused.err, says(QStringList{cause}));
    }
    EXPECT_EQ(cli("instruments remove TT-1").status, 0);
    EXPECT_EQ(cli("instruments").out, "");
}

} // namespace
} // namespace etalon::test
