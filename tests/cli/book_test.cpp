#include "support/both_books.h"
#include "support/programs.h"

#include <QFileInfo>
#include <QJsonArray>

namespace etalon::test {
namespace {

class BookCommands : public BookTest {
protected:
    BookCommands() { std::ignore = equippedBook(); }

    [[nodiscard]] Finished inLaboratory(const QString& arguments, const QString& typed = {}) const
    {
        return cli(arguments + bookFlags(), QString(typed).replace(' ', '\n').toUtf8());
    }

    [[nodiscard]] QJsonArray listed(const QString& arguments, const char* key) const
    {
        return inLaboratory(arguments + " --json").json()[key].toArray();
    }

    static constexpr auto gauges =
        "batch --method gauge --class 1.5 --range 0:1.6 --verifier Verifier --inspection pass "
        "--standard 11 --condition temperature=20 --condition humidity=50 --condition pressure=100 ";
};

RUN_ON_BOTH_BOOKS(BookCommands);

TEST_P(BookCommands, AWholeDayFromTheInventoryToArshin)
{
    EXPECT_EQ(
        inLaboratory("--json inventory import " + sourcePath("tests/samples/inventory.csv")).json()["added"],
        3);
    EXPECT_EQ(listed("inventory --search котельная", "inventory").at(0)["serial"], "00123");
    EXPECT_EQ(listed("due --period 2026-03", "due").size(), 1);

    const Finished first = inLaboratory(gauges + QString("00123"), QString(perfectGauge) + ' ');
    EXPECT_EQ(first.status, 0) << first.err.toStdString();
    EXPECT_THAT(first.out, says("00123", "L-", "-0001"));
    EXPECT_EQ(inLaboratory("batch --same 00124", "0 0.4 ").status, 1);
    EXPECT_THAT(inLaboratory("batch --same 00124").err, says("--resume"));
    EXPECT_EQ(inLaboratory("batch --resume", "0.9 1.2 1.6 1.6 1.2 0.9 0.4 0 ").status, 3);
    EXPECT_EQ(listed("due --overdue", "due").at(0)["serial"], "00124");

    const QString xml = scratch("a.xml");
    EXPECT_EQ(inLaboratory("report 1 2 --format arshin --out " + xml).status, 0);
    EXPECT_EQ(contentOf(xml).count("<result>"), 2);
    EXPECT_THAT(inLaboratory("report --from 2020-01-01 --format arshin --out " + xml).err,
                says("exported already"));
    EXPECT_EQ(inLaboratory("report 1 --format dcc --out " + xml).status, 0);
    EXPECT_THAT(QString(contentOf(xml)), says("digitalCalibrationCertificate"));
    EXPECT_EQ(inLaboratory("report 1 2").status, 2);

    EXPECT_EQ(inLaboratory("arshin 1 С-АБВ/77").status, 0);
    EXPECT_EQ(inLaboratory("report 1 --pdf " + scratch("1.pdf")).status, 0);
    EXPECT_THAT(textOfPdf(scratch("1.pdf")), says("С-АБВ/77", "12345-06"));
    EXPECT_EQ(inLaboratory("labels 1 2 --pdf " + scratch("l.pdf")).status, 0);
    EXPECT_THAT(textOfPdf(scratch("l.pdf")), says("Valid until", "UNFIT"));
    EXPECT_EQ(listed("recall 11", "records").size(), 2);
    EXPECT_EQ(listed("inventory show 00123", "history").size(), 2);
    EXPECT_EQ(listed("inventory drift 00123", "points").size(), 10);
    EXPECT_EQ(inLaboratory("inventory export --out " + scratch("i.xlsx")).status, 0);
    EXPECT_THAT(cellsOfBook(scratch("i.xlsx")), says("00124", "unfit"));
}

TEST_P(BookCommands, ATableWithMistakesChangesNothingUnlessAsked)
{
    const QString table = writeScratch("bad.csv", "type,serial,verified\nA,1,\nA,1,\nA,2,31.02.2025\n");
    const Finished refused = inLaboratory("inventory import " + table);
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, says("Row 3", "duplicate", "Row 4", "31.02.2025"));
    EXPECT_EQ(listed("inventory", "inventory").size(), 0);
    EXPECT_EQ(inLaboratory("inventory import --skip-bad " + table).status, 0);
    EXPECT_THAT(inLaboratory("inventory set 1 colour=red").err, says("colour"));
    EXPECT_EQ(inLaboratory("inventory set 1 interval=3 verified=2025-01-15 --json").json()["due"],
              "2025-04-14");
    EXPECT_EQ(inLaboratory("inventory remove 1").status, 0);
    EXPECT_EQ(listed("inventory", "inventory").size(), 0);
}

TEST_P(BookCommands, ARecordWaitsForItsApproval)
{
    must(openBook().setLaboratory({.approval = true}));
    EXPECT_EQ(inLaboratory("staff add Verifier").status, 0);
    EXPECT_EQ(listed("staff add Head --approves --account approver", "staff").size(), 2);
    EXPECT_THAT(inLaboratory(gauges + QString("--type A 1"), QString(perfectGauge) + ' ').out,
                says("Awaits approval"));
    EXPECT_EQ(listed("approve", "records").size(), 1);
    EXPECT_THAT(inLaboratory("report 1 --format arshin --out " + scratch("a.xml")).err,
                says("not been approved"));
    EXPECT_EQ(inLaboratory("approve 1 --by Verifier").status, 2);
    EXPECT_THAT(cli("approve 1 --by Head" + bookFlags("approver")).out, says("-0001"));
}

TEST_P(BookCommands, AChangeLeavesTheFieldsThatItDoesNotName)
{
    EXPECT_EQ(inLaboratory("staff add Head --post Chief --approves --account approver").status, 0);
    EXPECT_EQ(listed("staff add Head --account administrator", "staff").at(0)["post"], "Chief");
    const QJsonValue head = listed("staff add Head --post Deputy --approves", "staff").at(0);
    EXPECT_EQ(head["post"], "Deputy");
    EXPECT_EQ(head["account"], "administrator");

    const QString figures = "type,serial,unit,accuracy,due";
    const auto imported = [&](const QString& table) {
        EXPECT_EQ(inLaboratory("standards import " + writeScratch("standards.csv", table.toUtf8())).status,
                  0);
        return must(openBook().standards()).front();
    };
    Standard standard = imported(figures + ",certificate,register,type register,role\n"
                                           "A,1,kPa,0.1,2098-01-01,C-1,R-1,T-1,conditions\n");
    standard.due = QDate(2099, 1, 1);
    EXPECT_EQ(imported(figures + "\nA,1,kPa,0.1,2099-01-01\n"), standard);

    EXPECT_EQ(inLaboratory("inventory set 1 --type A owner=Boilers tag=PI-1 interval=24").status, 0);
    EXPECT_EQ(
        inLaboratory("inventory import " + writeScratch("units.csv", "type,serial,tag\nA,1,PI-2\n")).status,
        0);
    EXPECT_EQ(inLaboratory("inventory set 1 place=Roof").status, 0);
    const InventoryEntry entry = must(Book(openBook()).entries()).at(0);
    EXPECT_THAT((QStringList{entry.owner, entry.tag, entry.place}),
                testing::ElementsAre("Boilers", "PI-2", "Roof"));
    EXPECT_EQ(entry.intervalMonths, 24);
}

TEST_P(BookCommands, AMethodIsImportedAndShown)
{
    EXPECT_EQ(listed("methods import " + sourcePath("tests/samples/method-1.yaml"), "methods").size(), 7);
    EXPECT_THAT(inLaboratory("methods show level").out, says("b: 0.02"));
    EXPECT_THAT(inLaboratory("batch --method level --range 0:200 --type A 1").err, says("only for"));
    EXPECT_EQ(listed("methods remove level", "methods").size(), 6);
}

TEST_P(BookCommands, ConnectedUnitsShareOneSource)
{
    const Finished ran =
        inLaboratory("batch --method indicator --class 1 --range 0:100 --points 0,100 --device itm-110n "
                     "--link sim:?lag=0 --source sim --json a@1 b@2");
    const QJsonArray records = ran.json()["records"].toArray();
    ASSERT_EQ(records.size(), 2) << ran.err.toStdString();
    EXPECT_EQ(records[1]["verdict"], "pass");
    EXPECT_EQ(records[1]["valid"], false);
}

} // namespace
} // namespace etalon::test
