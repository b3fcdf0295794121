// Reaching the server, setting it up and moving a book to it.

#include "store/book_move.h"
#include "store/database.h"
#include "store/server_schema.h"
#include "store/shared_trail.h"
#include "support/laboratory.h"
#include "support/programs.h"
#include "support/records.h"
#include "support/sample_projects.h"
#include "support/test_server.h"

namespace etalon::test {
namespace {

Result<Account> accountAt(const QString& url)
{
    return ServerConnection(must(ServerAddress::parse(url))).account();
}

/// As texts, because the two databases give numbers in different types.
QList<QStringList> wholeTable(const Project& project, const BookTable& table)
{
    QList<QStringList> rows;
    for (const QVariantList& row :
         must(project.book()->select(QString("SELECT %1 FROM %2 WHERE %3")
                                         .arg(table.columns.join(", "), table.name, table.condition))))
        rows << QVariant(row).toStringList();
    std::ranges::sort(rows);
    return rows;
}

TEST(Server, IsSetUpOnceAndANewerBookIsRefused)
{
    const TestServer server;
    must(server.sql("postgres", "CREATE DATABASE empty"));
    EXPECT_THAT(errorOf(accountAt(server.url("postgres", "empty"))).text(), says("server init"));
    const auto setUp = [&](const QString& login) {
        return initServer(ServerConnection(server.address(login, "empty"), ServerConnection::Purpose::SetUp));
    };
    EXPECT_TRUE(isAccessRefused(errorOf(setUp("verifier"))));
    EXPECT_EQ(must(setUp("postgres")), 0);
    EXPECT_EQ(must(setUp("postgres")), serverFormat);

    Project connected = Project::inMemory().withServer(server.address("verifier", "empty"));
    Record record = validRecord();
    must(connected.addRecord(record, {}));
    must(server.sql("postgres", "UPDATE book SET format = format + 1", "empty"));
    EXPECT_THAT(errorOf(connected.addRecord(record, {})).text(), says("newer Etalon"));
    EXPECT_THAT(errorOf(accountAt(server.url("reader", "empty"))).text(), says("newer Etalon"));
    EXPECT_THAT(errorOf(setUp("postgres")).text(), says("newer Etalon"));
}

TEST(Server, TellsWhyItCannotBeUsed)
{
    TestServer server;
    EXPECT_TRUE(needsPassword(errorOf(accountAt(server.url("guarded")))));
    const ServerAddress guarded = server.address("guarded");
    const Error wrong = errorOf(ServerConnection(guarded.withPassword("mistyped")).account());
    EXPECT_TRUE(needsPassword(wrong));
    EXPECT_FALSE(wrong.text().contains("mistyped"));
    EXPECT_EQ(must(ServerConnection(guarded.withPassword(TestServer::password)).account()),
              (Account{"guarded", "guarded", AccountRole::Verifier}));
    EXPECT_TRUE(isAccessRefused(errorOf(accountAt(server.url("nobody")))));
    EXPECT_THAT(errorOf(accountAt(server.url("reader", "other"))).text(), says("\"other\" does not exist"));
    EXPECT_EQ(errorOf(accountAt(server.url("reader") + "?sslmode=maybe")).fault, Fault::BadInput);
    server.stop();
    EXPECT_TRUE(isServerUnreachable(errorOf(accountAt(server.url("reader")))));
}

TEST(Server, AConnectionOutlivesARestartAndABrokenTransactionKeepsNothing)
{
    TestServer server;
    Project project = server.project("verifier");
    Record record = validRecord();
    must(project.addRecord(record, {}));
    const auto broken = project.bookTransaction([&] {
        must(project.addRecord(record, {}));
        server.stop();
        server.start();
        EXPECT_FALSE(project.addRecord(record, {}));
        return Result<>();
    });
    EXPECT_TRUE(isServerUnreachable(errorOf(broken)));
    EXPECT_EQ(must(project.records()).size(), 1U);
    server.stop();
    server.start();
    must(project.addRecord(record, {}));
    EXPECT_EQ(record.number, 2);
}

TEST(Server, ARecordSentTwiceIsStoredOnceAndAnyTextStaysText)
{
    const TestServer server;
    const Project project = server.project("verifier");
    Record record = validRecord();
    record.subject.tag = R"('); DROP TABLE records; -- \' ? $1 \u0000 Ω)";
    record.subject.identification = QString("a") + QChar::Null + 'b';
    record.subject.location = record.subject.identification;
    Record again = record;
    must(Book(project).issue(record, {}, "one"));
    must(Book(project).issue(again, {}, "one"));
    EXPECT_EQ(again, record);
    const std::vector<RecordSummary> records = must(project.records());
    ASSERT_EQ(records.size(), 1U);
    EXPECT_EQ(records[0].tag, record.subject.tag);
}

TEST(Server, TlsOptionsPassThroughAndARemoteServerWithoutTlsGetsAWarning)
{
    TestServer server;
    // The name is another computer's, but it is never looked up: "hostaddr" leads to our own cluster.
    const QString remote =
        QString("postgresql://reader@book.invalid:%1/book?hostaddr=127.0.0.1").arg(server.port());
    const auto warningAt = [](const QString& url) {
        const ServerConnection connection(must(ServerAddress::parse(url)));
        must(connection.account());
        return connection.warning();
    };
    EXPECT_EQ(warningAt(server.url("reader")), "");
    EXPECT_THAT(warningAt(remote), says("book.invalid", "no TLS"));
    EXPECT_THAT(errorOf(accountAt(remote + "&sslmode=require")).text(), says("SSL was required"));

    const QString certificate = scratch("server.crt");
    ASSERT_EQ(
        run("openssl", "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=book.invalid"
                       " -keyout " +
                           scratch("server.key") + " -out " + certificate)
            .status,
        0);
    server.give("server.crt", contentOf(certificate));
    server.give("server.key", contentOf(scratch("server.key")));
    must(server.sql("postgres", "ALTER SYSTEM SET ssl = on"));
    server.stop();
    server.start();
    const QString checked = "sslmode=verify-full&sslrootcert=" + certificate;
    EXPECT_EQ(warningAt(remote + '&' + checked), "");
    EXPECT_THAT(warningAt(remote + "&sslmode=disable"), says("no TLS"));
    EXPECT_THAT(errorOf(accountAt(server.url("reader") + '?' + checked)).text(), says("does not match"));
}

TEST(BookMove, TakesEveryColumnOfEveryTableOfTheBook)
{
    const Project project = Project::inMemory();
    for (const BookTable& table : bookTables()) {
        QStringList columns;
        for (const QVariantList& row :
             must(project.book()->select("SELECT name FROM pragma_table_info(?)", {table.name})))
            columns << row.front().toString();
        EXPECT_THAT(table.columns, testing::UnorderedElementsAreArray(columns));
    }
}

TEST(BookMove, BringsTheBookWholeAndTheNumbersGoOn)
{
    const TestServer server;
    Project project = equippedProject(scratch("a.etalon"));
    const Book book(project);
    QString table = "type,serial,verified\n";
    for (int serial = 1; serial <= 450; ++serial)
        table += QString("MP-100,%1,2025-01-05\n").arg(serial);
    importTable(project, table);
    Record first = verifyOne(project, gaugeSetup(), "1", perfectGauge);
    first.reason = "The customer";
    first.correctedBy = "Second";
    must(project.addRevision(first));
    must(book.noteExport(first, "arshin", "a.xml"));
    must(book.setArshinNumber(1, "C-1"));
    must(project.setLaboratory({.prefix = "L", .approval = true}));
    verifyOne(project, gaugeSetup(), "2", perfectGauge);
    verifyOne(project, gaugeSetup(), "3", perfectGauge);
    must(book.approve({2}, "Head"));
    must(book.saveStaffMember({"Head", "Metrologist"}));
    must(book.saveMethod(must(readMethodFile(sourcePath("tests/samples/method-1.yaml")))));

    must(AuditTrail(project).add({.id = "unit"}, "etalon", {"rt0", {"50"}, {"100"}, Outcome::Written},
                                 "then@bench"));

    EXPECT_TRUE(isAccessRefused(errorOf(moveBook(project, server.address("approver")))));
    EXPECT_FALSE(must(rememberedServer(project)));
    EXPECT_EQ(must(moveBook(project, server.address("administrator")))["records"], 4);
    EXPECT_EQ(must(rememberedServer(project)), server.address("administrator"));

    EXPECT_THAT(errorOf(moveBook(project, server.address("administrator", "other"))).text(),
                says("restore a backup"));

    const Project shared = server.project("approver");
    for (const BookTable& each : bookTables()) {
        EXPECT_FALSE(wholeTable(project, each).isEmpty()) << qPrintable(each.name);
        EXPECT_EQ(wholeTable(shared, each), wholeTable(project, each)) << qPrintable(each.name);
    }
    must(sendAuditTrail(project.withServer(server.address("verifier"))));
    const std::vector<AuditEntry> trail = must(AuditTrail::sharedEntries(*shared.book(), 10));
    ASSERT_EQ(trail.size(), 1U);
    EXPECT_EQ(trail[0].who + ' ' + trail[0].sender, "then@bench administrator");
    EXPECT_EQ(must(shared.record(2)), must(project.record(2)));
    EXPECT_THAT(must(Book(shared).approve({3}, {})).at(0).designation, says("-0003"));
    EXPECT_EQ(verifyOne(shared, gaugeSetup(), "4", perfectGauge).number, 4);
}

TEST(BookMove, TakesTheRecordsOfTheFirstFormatWhichCanStillBeCorrected)
{
    const TestServer server;
    Project project = must(Project::open(sampleProject(1)));
    must(moveBook(project, server.address("administrator")));
    Project shared = server.project("approver");
    Record old = must(shared.record(1));
    EXPECT_EQ(old, must(project.record(1)));
    old.reason = "The customer";
    must(shared.addRevision(old));
    EXPECT_EQ(must(shared.record(1)).correctedBy, "approver");
}

TEST(BookMove, AClashOrAFailureMovesNothing)
{
    const TestServer server;
    Project project = equippedProject();
    verifyOne(project, gaugeSetup(), "1", perfectGauge);
    must(server.sql("postgres", "ALTER TABLE record_standards ADD CONSTRAINT broken CHECK (record < 0)"));
    EXPECT_THAT(errorOf(moveBook(project, server.address("administrator"))).text(), says("broken"));
    Project shared = server.project("administrator");
    EXPECT_TRUE(must(shared.standards()).empty());
    EXPECT_TRUE(must(shared.records()).empty());

    Record record = passedRecord();
    record.standards.clear();
    must(shared.addRecord(record, {}));
    must(shared.setLaboratory({.name = "Another"}));
    EXPECT_THAT(errorOf(moveBook(project, server.address("administrator"))).text(),
                says("Nothing was moved", "same numbers", "other particulars"));
    EXPECT_TRUE(must(shared.standards()).empty());
    EXPECT_FALSE(must(rememberedServer(project)));
}

} // namespace
} // namespace etalon::test
