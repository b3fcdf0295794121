#include "store/database.h"
#include "support/both_books.h"
#include "support/records.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace etalon::test {
namespace {

InventoryEntry entryNumbered(const Project& project, const QString& serialNumber)
{
    return must(Book(project).entriesNumbered(serialNumber)).at(0);
}

QStringList serialNumbersIn(const Project& project, const InventoryFilter& filter, Page page = {})
{
    QStringList numbers;
    for (const InventoryEntry& entry : must(Book(project).entries(filter, page)))
        numbers << entry.serialNumber;
    return numbers;
}

TEST(InventoryTable, IsReadAsItIsReallyKept)
{
    const InventoryTable table = must(
        parseInventory("Перечень СИ на 2025 год\n\n"
                       "№;ТИП СИ;Зав. №;Инв. №;МПИ, лет;Дата последней поверки;Результат;Состояние;Цена\n"
                       "1;2;3;4;5;6;7;8\n"
                       ";Цех 1\n"
                       "1;МП-100;00123;;1;14 марта 2025 г.;годен;в эксплуатации\n"
                       "2;МП-100;123;;2;45730;не годен;в ремонте\n"
                       "3;mп 100;00123;;1;14.03.2024\n"
                       "4;ТСП;б/н;И-7;6 мес\n"
                       "Итого: 4\n"));
    EXPECT_EQ(table.mistakes, QStringList());
    ASSERT_EQ(table.rows.size(), 3U);
    EXPECT_EQ(table.rows[0].entry.serialNumber, "00123");
    EXPECT_EQ(table.rows[0].verifications.size(), 2U);
    EXPECT_EQ(table.rows[1].entry.intervalMonths, 24);
    EXPECT_EQ(table.rows[1].entry.state, ServiceState::InRepair);
    EXPECT_EQ(table.rows[1].verifications.at(0).verdict, Verdict::Fail);
    EXPECT_EQ(table.rows[1].verifications.at(0).date, QDate(2025, 3, 14));
    EXPECT_EQ(table.rows[2].entry.inventoryNumber, "И-7");
    EXPECT_EQ(table.rows[2].entry.intervalMonths, 6);
    EXPECT_THAT(table.duplicates.join('\n'), says("Row 8", "duplicate of row 6"));
    EXPECT_EQ(table.skipped.size(), 3);
    EXPECT_THAT(table.remarks().join('\n'), says("Цена"));
}

TEST(InventoryTable, NamesEveryRowThatItCannotTrust)
{
    const InventoryTable table =
        must(parseInventory("type;serial;interval;verified;due\n"
                            "A;1.23E+11\nA;2;2\nA;3;;03/04/2025\nA;4;;01.01.2099\n;5\n"
                            "A;6;;01.02.2025;01.01.2025\nA;7;2;01.02.2025;31.01.2027\n"));
    EXPECT_THAT(table.mistakes,
                testing::ElementsAre(says("Row 2", "rounded"), says("Row 3", "months or years"),
                                     says("Row 4", "may be"), says("Row 5", "future"), says("Row 6", "type"),
                                     says("Row 7", "before")));
    EXPECT_EQ(table.rows.at(0).entry.intervalMonths, 24);
}

using InventoryInBook = BookTest;
RUN_ON_BOTH_BOOKS(InventoryInBook);

TEST_P(InventoryInBook, ComesBackWholeFromItsExport)
{
    const Project project = openBook();
    importTable(project, contentOf(sourcePath("tests/samples/inventory.csv")));
    importTable(project, "type,serial,notes,tag,year,state,verified,result\nTSP-1,7,=1+1,-A1,2019,written "
                         "off,2024-01-05,unfit\n");
    const std::vector<InventoryLine> lines = must(Book(project).lines({}, true));
    ASSERT_EQ(lines.size(), 3U);
    for (const auto& [name, language] : {std::pair{"a.csv", Language::Russian},
                                         {"b.csv", Language::English},
                                         {"c.xlsx", Language::Russian}}) {
        must(saveInventory(lines, language, scratch(name)));
        const InventoryTable table = must(readInventory(scratch(name)));
        EXPECT_EQ(table.remarks() + table.mistakes, QStringList());
        const Project copy = Project::inMemory();
        must(Book(copy).importRows(table.rows));
        for (const InventoryLine& line : lines) {
            InventoryEntry entry = entryNumbered(copy, line.first.serialNumber);
            entry.id = line.first.id;
            EXPECT_EQ(entry, line.first) << name;
        }
        const ImportCount again = must(Book(project).importRows(table.rows));
        EXPECT_EQ(again.unchanged, 3);
        EXPECT_EQ(again.verifications, 0);
    }
}

TEST_P(InventoryInBook, IsSearchedAndListedByUrgency)
{
    const Project project = openBook();
    importTable(project, "type;serial;owner;verified;due;result;state\n"
                         "МП-100;1;Котельная;;2031-03-31\nМП-100;2;Цех 50%;;2031-04-01\nМП-100;3;Котельная\n"
                         "ТСП;4;котельная;2025-01-01;;unfit\nТСП;5;Котельная;;2031-03-01;;stored\n");
    EXPECT_EQ(serialNumbersIn(project, {"mп КОТЕЛ"}), (QStringList{"1", "3"}));
    EXPECT_EQ(serialNumbersIn(project, {"%"}), QStringList{"2"});
    EXPECT_EQ(serialNumbersIn(project, {.byDue = true}), (QStringList{"4", "3", "1", "2"}));
    EXPECT_EQ(serialNumbersIn(project, {.byDue = true}, {1, 2}), (QStringList{"3", "1"}));
    EXPECT_EQ(must(Book(project).countEntries({.owner = "Котельная", .byDue = true})), 3);
    InventoryFilter march;
    must(setDuePeriod(march, "2031-03"));
    EXPECT_EQ(serialNumbersIn(project, march), QStringList{"1"});
}

TEST_P(InventoryInBook, DueDatesFollowTheUnitAndNotThePort)
{
    Project project = openBook();
    Record failed = validRecord();
    failed.points[1].reading = 99;
    must(project.addRecord(failed, "port"));
    Record next = validRecord();
    next.subject.serialNumber = "4712";
    must(project.addRecord(next, "port"));
    Record trial = validRecord();
    trial.standards.clear();
    must(project.addRecord(trial, "port"));
    Record otherFunction = validRecord();
    otherFunction.procedure = "output";
    must(project.addRecord(otherFunction, "port"));

    EXPECT_TRUE(entryNumbered(project, "4711").standing.unfit);
    EXPECT_EQ(entryNumbered(project, "4712").standing.due, QDate(2027, 3, 14));
    EXPECT_THAT(errorOf(Book(project).removeEntry(entryNumbered(project, "4712").id)).text(),
                says("written off"));

    must(Book(project).addVerification(entryNumbered(project, "4711").id, {.date = QDate(2026, 4, 1)}));
    EXPECT_EQ(entryNumbered(project, "4711").standing, (UnitStanding{QDate(2026, 4, 1), QDate(2027, 3, 31)}));
}

TEST_P(InventoryInBook, AConnectedUnitFindsItsEntryAndTakesItsParticulars)
{
    Project project = openBook();
    importTable(project, "Тип;Заводской номер;Номер в госреестре;Владелец;Адрес владельца;МПИ, мес\n"
                         "Преобразователь НПТ-ЦМ.1;004711;1-01;Цех;Улица;24\nНПТ-ЦМ2;4711;2-02\n");
    Record record = validRecord();
    record.subject.reportedSerial = "4711";
    record.intervalMonths = 0;
    must(project.addRecord(record, {}));
    EXPECT_EQ(record.subject.typeRegister, "1-01");
    EXPECT_EQ(record.customerAddress, "Улица");
    EXPECT_EQ(entryNumbered(project, "004711").standing.due, QDate(2028, 3, 14));
    EXPECT_EQ(must(Book(project).countEntries()), 2);
}

TEST_P(InventoryInBook, ACorrectedSerialNumberMovesTheRecord)
{
    Project project = openBook();
    Record record = validRecord();
    must(project.addRecord(record, {}));
    record.subject.serialNumber = "4717";
    record.reason = "Misread";
    record.correctedBy = "Verifier";
    must(project.addRevision(record));
    EXPECT_EQ(entryNumbered(project, "4711").standing, UnitStanding());
    EXPECT_TRUE(entryNumbered(project, "4717").standing.due.isValid());
}

TEST(Inventory, TakesInTheRecordsOfTheFirstFormat)
{
    {
        const Database database(scratch("old.etalon"));
        for (const QString& statement :
             QString(contentOf(sourcePath("tests/samples/project-1.sql"))).split(";\n", Qt::SkipEmptyParts))
            must(database.execute(statement));
        QJsonObject json = QJsonDocument::fromJson(
                               must(database.select("SELECT json FROM records")).at(0).at(0).toByteArray())
                               .object();
        json["simulated"] = false;
        for (const auto& [number, serial] : {std::pair{101, "0042"}, {102, ""}}) {
            QJsonObject subject = json["instrument"].toObject();
            subject["serial_number"] = serial;
            json["instrument"] = subject;
            json["number"] = number;
            const QByteArray text = QJsonDocument(json).toJson();
            must(
                database.execute("INSERT INTO records VALUES (?, 0, '', '', '', '', '', '', 'pass', 0, ?, ?)",
                                 {number, QString(text), checksumOf(text)}));
        }
    }
    const Project project = must(Project::open(scratch("old.etalon")));
    const Book book(project);
    EXPECT_EQ(must(book.countEntries()), 1);
    EXPECT_EQ(must(book.history(entryNumbered(project, "0042").id)).at(0).record, 101);
    EXPECT_EQ(must(book.countStrayRecords()), 1);
    EXPECT_EQ(must(book.countRecords()), static_cast<int>(must(project.records()).size()));
}

} // namespace
} // namespace etalon::test
