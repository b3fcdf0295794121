#include "store/book_copy.h"
#include "support/laboratory.h"
#include "support/programs.h"
#include "support/test_server.h"

#include <QFile>
#include <QJsonArray>

namespace etalon::test {
namespace {

class FieldCommands : public testing::Test {
protected:
    [[nodiscard]] Finished onLaptop(const QString& arguments, const QString& typed = {}) const
    {
        return cli(arguments + " --project " + scratch("laptop.etalon") + " --server " +
                       server.url("verifier"),
                   QString(typed).replace(' ', '\n').toUtf8());
    }

    [[nodiscard]] Finished verifyGauge(const QString& serialNumber) const
    {
        return onLaptop("batch --json --method gauge --class 1.5 --range 0:1.6 --type MP-100 --inspection "
                        "pass --standard 11 "
                        "--condition temperature=20 --condition humidity=50 --condition pressure=100 " +
                            serialNumber,
                        QString(perfectGauge) + ' ');
    }

    TestServer server;
    Project office = equipped(server.project("administrator"));
};

TEST_F(FieldCommands, ALaptopVerifiesWithoutTheServerAndItsNextCommandSends)
{
    EXPECT_EQ(onLaptop("server send").status, 0);
    server.stop();
    const Finished verified = verifyGauge("1");
    EXPECT_EQ(verified.status, 0) << verified.err.toStdString();
    EXPECT_THAT(verified.err, says("Cannot reach", "copy of the book", "waiting for the server: 1"));
    const QJsonValue record = verified.json()["records"].toArray().at(0);
    EXPECT_TRUE(record["designation"].isNull());
    EXPECT_EQ(record["judgement"], "provisional");

    const Finished simulated = onLaptop("verify --link sim: --device npt-cm --source sim");
    EXPECT_THAT(simulated.out, says("waits for the server")) << simulated.err.toStdString();
    EXPECT_EQ(onLaptop("server waiting --json").json()["records"].toArray().size(), 2);
    EXPECT_EQ(onLaptop("server waiting 1 --pdf " + scratch("1.pdf")).status, 0);
    EXPECT_THAT(textOfPdf(scratch("1.pdf")), says("NOT YET REGISTERED"));
    EXPECT_EQ(onLaptop("server drop 2").status, 0);
    EXPECT_THAT(onLaptop("server drop 2").err, says("No protocol waits at place 2"));
    EXPECT_EQ(onLaptop("server send").status, 2);
    EXPECT_THAT(onLaptop("laboratory name=Other").err, says("cannot be changed"));

    server.start();
    const Finished listed = onLaptop("report");
    EXPECT_THAT(listed.err, says("MP-100 1: Sent", "-0001"));
    EXPECT_THAT(listed.out, says("-0001"));
    EXPECT_THAT(onLaptop("server send").out, says("No protocol waits"));
    EXPECT_EQ(must(office.records()).size(), 1);
}

TEST_F(FieldCommands, SendingTellsOfARecordThatIsNoLongerValid)
{
    EXPECT_EQ(onLaptop("server send").status, 0);
    server.stop();
    EXPECT_EQ(verifyGauge("1").status, 0);
    server.start();
    must(server.project("administrator").removeStandard("11MPa"));
    const Finished sent = onLaptop("server send --json");
    EXPECT_EQ(sent.status, 1);
    const QJsonValue record = sent.json()["records"].toArray().at(0);
    EXPECT_EQ(record["number"], 1);
    EXPECT_EQ(record["valid"], false);
    EXPECT_THAT(record["objections"][0].toString(), says("register"));
}

TEST_F(FieldCommands, TheSecondEditorOfAMethodIsShownBothVersions)
{
    Method method = must(Book(office).methods()).at(0);
    method.id = "own";
    const auto fileWithInterval = [&](int months) {
        method.intervalMonths = months;
        return writeScratch(QString("%1.yaml").arg(months), methodText(method).toUtf8());
    };
    const QString asApprover = " --server " + server.url("approver");
    const QString original = fileWithInterval(6);
    EXPECT_EQ(cli("methods import " + original + asApprover).status, 0);
    EXPECT_EQ(cli("methods import " + fileWithInterval(7) + " --was " + original + asApprover).status, 0);
    const Finished second = cli("methods import " + fileWithInterval(8) + " --was " + original + asApprover);
    EXPECT_EQ(second.status, 2);
    EXPECT_THAT(second.err, says("yours is \"8\", the book has \"7\""));
    EXPECT_EQ(must(findMethod(must(Book(office).methods()), "own")).intervalMonths, 7);
}

TEST_F(FieldCommands, ReadingMakesNoProjectButRenewsTheCopyOfOneThatIsThere)
{
    const QString path = scratch("laptop.etalon");
    const Finished listed = onLaptop("standards");
    EXPECT_THAT(listed.out, says("Piston"));
    EXPECT_THAT(listed.err, says("There is no project"));
    EXPECT_THAT(cli("standards --server " + server.url("reader")).out, says("Piston"));
    for (const QString& file : {path, bookCopyPath(path), Project::defaultPath()})
        EXPECT_FALSE(QFile::exists(file)) << qPrintable(file);

    must(Project::open(path));
    EXPECT_EQ(onLaptop("standards").err, "");
    server.stop();
    EXPECT_THAT(onLaptop("standards").out, says("Piston"));
}

TEST_F(FieldCommands, WithoutACopyNothingIsMadeUp)
{
    must(Project::open(scratch("laptop.etalon")));
    server.stop();
    const Finished listed = onLaptop("standards");
    EXPECT_EQ(listed.status, 2);
    EXPECT_THAT(listed.err, says("Cannot reach", "no copy"));
}

} // namespace
} // namespace etalon::test
