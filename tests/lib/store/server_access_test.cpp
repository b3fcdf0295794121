// What the server allows to whom, tried with plain SQL as well as through the book.

#include "store/book_audit.h"
#include "support/laboratory.h"
#include "support/records.h"
#include "support/test_server.h"

namespace etalon::test {
namespace {

/// Records 1 and 2 are the work of the account "verifier", who signs as "First". 1 was issued at once; then
/// approval was switched on, and 2 awaits it.
class ServerAccess : public testing::Test {
protected:
    ServerAccess()
    {
        Project administrator = equipped(server.project("administrator"));
        must(Book(administrator).saveStaffMember({.name = "First", .account = "verifier"}));
        must(Book(administrator).saveStaffMember({.name = "Head", .account = "approver"}));
        issued = verifyOne(verifier, gaugeSetup(), "1", perfectGauge);
        must(administrator.setLaboratory({.name = "Lab", .prefix = "L", .approval = true}));
        verifyOne(verifier, gaugeSetup(), "2", perfectGauge);
    }

    /// Nothing if the server let the statement through; otherwise its words.
    [[nodiscard]] QString refusalOf(const QString& login, const QString& statement) const
    {
        const auto done = server.sql(login, statement);
        if (done)
            return {};
        EXPECT_TRUE(isAccessRefused(done.error())) << qPrintable(statement + ": " + done.error().text());
        return done.error().message;
    }

    void expectRefused(const QString& login, const QStringList& statements) const
    {
        for (const QString& statement : statements)
            EXPECT_NE(refusalOf(login, statement), "") << qPrintable(login + ": " + statement);
    }

    /// Inserts a copy of record 2 with this number, revision and verifier, and these changes to its JSON.
    static QString forgery(int number, int revision, const QString& name, const QString& changes = "{}")
    {
        return QString("INSERT INTO records SELECT %1, %2, instrument_id, time, due, tag, procedure, '%3', "
                       "verdict, "
                       "simulated, json::jsonb || jsonb_build_object('number', %1, 'revision', %2, "
                       "'verifier', '%3') "
                       "|| '%4', checksum, valid FROM records WHERE number = 2")
            .arg(QString::number(number), QString::number(revision), name, changes);
    }

    TestServer server;
    Project verifier = server.project("verifier");
    Record issued;
};

TEST_F(ServerAccess, NobodyAltersOrDeletesAnIssuedRecordOrTheAuditTrail)
{
    const std::vector<HistoryEntry> lines = must(Book(verifier).records());
    for (const char* login : {"reader", "verifier", "approver", "administrator"}) {
        expectRefused(login,
                      {"UPDATE records SET verdict = 'fail'",
                       "DELETE FROM records",
                       "TRUNCATE records",
                       "DROP TABLE records",
                       "ALTER TABLE records DISABLE TRIGGER kept",
                       "UPDATE designations SET designation = 'x'",
                       "DELETE FROM designations",
                       "UPDATE history SET due = '2099-01-01' WHERE record = 1",
                       "UPDATE history SET record = 0, id = 'x' WHERE record = 1",
                       "DELETE FROM history WHERE record = 1",
                       "TRUNCATE history",
                       "DELETE FROM record_standards",
                       "INSERT INTO record_standards VALUES (1, '', '', '')",
                       "DELETE FROM exports",
                       "UPDATE book_audit SET account = 'x'",
                       "DELETE FROM book_audit",
                       "INSERT INTO book_audit VALUES (999, now(), '', '', '', '', '')",
                       "DELETE FROM audit",
                       "DELETE FROM inventory",
                       "INSERT INTO audit VALUES (1, 1, '', '', '', '', '', '', '', '', '', '', 'approver')",
                       "SELECT note_change('', '', '', NULL, NULL)",
                       "UPDATE book SET moving = pg_current_xact_id()"});
    }
    // The owner of the tables must first take the guards off, so it does not happen by a slip.
    expectRefused("postgres",
                  {"UPDATE records SET verdict = 'fail'", "TRUNCATE records", "DELETE FROM book_audit"});
    EXPECT_EQ(must(verifier.record(1)), issued);
    EXPECT_EQ(must(Book(verifier).records()), lines);
}

TEST_F(ServerAccess, AVerifierCannotApproveInAnyWay)
{
    const QString year = QString::number(QDate::currentDate().year());
    expectRefused(
        "verifier2",
        {"INSERT INTO approvals VALUES (2, 0, 'verifier2', '2026-01-01')", "SET ROLE etalon_approver",
         QString("INSERT INTO designations VALUES (2, 'L-', %1, 2, 'L-%1-0002')").arg(year),
         "UPDATE history SET status = 'issued' WHERE record = 2", "DELETE FROM preferences",
         "UPDATE staff SET account = 'verifier2' WHERE name = 'Head'", "SELECT begin_move()",
         forgery(3, 0, "verifier2", R"({"approver": "Head"})"),
         forgery(3, 0, "verifier2", R"({"laboratory": {"approval": false}})"),
         forgery(3, 0, "verifier2", R"({"judgement": "retrospective"})"),
         forgery(3, 0, "verifier2", R"({"designation": "L-7"})"),
         QString("DO $$ BEGIN %1; INSERT INTO designations VALUES (3, 'L-', %2, 2, 'L-%2-0002'); END $$")
             .arg(forgery(3, 0, "verifier2"), year)});
    EXPECT_TRUE(isAccessRefused(errorOf(Book(server.project("verifier2")).approve({2}, "Head"))));
    EXPECT_TRUE(must(verifier.record(2)).awaitsApproval());

    const Record approved = must(Book(server.project("approver")).approve({2}, "Somebody")).at(0);
    EXPECT_EQ(approved.approver, "Head");
    EXPECT_EQ(approved.designation, "L-" + year + "-0002");
    EXPECT_EQ(must(verifier.record(2)), approved);
}

TEST_F(ServerAccess, WhoDidWhatComesFromTheAccount)
{
    EXPECT_EQ(issued.verifier, "First");
    EXPECT_THAT(refusalOf("verifier2", forgery(3, 0, "First")), says("signed by the account"));
    EXPECT_THAT(refusalOf("verifier2", forgery(3, 0, "verifier2", R"({"verifier": "First"})")),
                says("differs"));
    EXPECT_THAT(refusalOf("verifier2", forgery(4, 0, "verifier2")), says("next number"));
    EXPECT_THAT(refusalOf("verifier", forgery(2, 1, "First", R"({"reason": "x", "corrected_by": "Head"})")),
                says("signed by the account"));
    EXPECT_THAT(refusalOf("approver", "INSERT INTO approvals VALUES (2, 0, 'Other', '')"), says("signed by"));
    EXPECT_THAT(refusalOf("administrator",
                          "DO $$ BEGIN PERFORM begin_move(); " + forgery(3, 0, "First") + "; END $$"),
                says("signed by the account"));
    EXPECT_EQ(refusalOf("verifier2", forgery(3, 0, "verifier2")), "");

    const BookChange last = must(bookChanges(*verifier.server(), 1)).at(0);
    EXPECT_EQ((QStringList{last.account, last.action, last.subject, last.key}),
              (QStringList{"verifier2", "insert", "records", "3"}));
}

TEST_F(ServerAccess, NobodyApprovesTheirOwnWork)
{
    const Project head = server.project("approver");
    verifyOne(head, gaugeSetup(), "3", perfectGauge);
    EXPECT_THAT(errorOf(Book(head).approve({3}, "Somebody")).text(), says("another person"));
    must(Book(server.project("administrator")).removeStaffMember("Head"));
    EXPECT_THAT(refusalOf("approver", "INSERT INTO approvals VALUES (3, 0, 'approver', '')"),
                says("their own"));
}

TEST_F(ServerAccess, ACorrectionIsByTheAuthorOrAnApproverAndIsApprovedAgain)
{
    Record corrected = issued;
    corrected.reason = "The customer";
    corrected.correctedBy = "Somebody";
    EXPECT_THAT(errorOf(server.project("verifier2").addRevision(corrected)).text(), says("work of First"));
    EXPECT_THAT(
        refusalOf("verifier2", forgery(2, 1, "First", R"({"reason": "x", "corrected_by": "verifier2"})")),
        says("only an approver"));
    must(verifier.addRevision(corrected));
    EXPECT_EQ(corrected.correctedBy, "First");
    EXPECT_TRUE(corrected.awaitsApproval());
    EXPECT_EQ(must(Book(server.project("approver")).approve({1}, {})).at(0).designation, issued.designation);
    EXPECT_EQ(must(verifier.record(1, 0)).supersededBy, 1);
}

TEST_F(ServerAccess, AVerifierEntersTheNumberFromArshinOnlyOnce)
{
    must(Book(verifier).setArshinNumber(1, "C-1"));
    EXPECT_THAT(errorOf(Book(verifier).setArshinNumber(1, "C-2")).text(), says("only an approver"));
    must(Book(server.project("approver")).setArshinNumber(1, "C-2"));
    EXPECT_EQ(must(verifier.record(1)).arshinNumber, "C-2");
}

TEST_F(ServerAccess, EachRoleAddsToTheOneBefore)
{
    const QList<std::pair<QString, QString>> firstToMay{
        {"reader", "SELECT * FROM records"},
        {"verifier", "UPDATE inventory SET owner = 'Boilers'"},
        {"approver", "DELETE FROM standards WHERE id = '33°C'"},
        {"administrator", "UPDATE staff SET post = 'Engineer'"}};
    for (qsizetype role = 0; role < firstToMay.size(); ++role) {
        const QString login = firstToMay[role].first;
        EXPECT_EQ(must(server.project(login).server()->account()).role, static_cast<AccountRole>(role + 1));
        for (qsizetype right = 0; right < firstToMay.size(); ++right)
            EXPECT_EQ(refusalOf(login, firstToMay[right].second).isEmpty(), right <= role) << role << right;
    }
    Record record = validRecord();
    EXPECT_THAT(errorOf(server.project("reader").addRecord(record, {})).text(), says("a reader cannot"));
    must(server.sql("postgres", "CREATE USER stranger"));
    EXPECT_TRUE(isAccessRefused(errorOf(server.project("stranger").records())));

    const std::vector<StaffMember> staff = must(Book(verifier).staff());
    EXPECT_THAT(staff, testing::ElementsAre(StaffMember{"First", "Engineer", false, "verifier"},
                                            StaffMember{"Head", "Engineer", true, "approver"}));
    EXPECT_THAT(
        errorOf(Book(server.project("administrator")).saveStaffMember({.name = "B", .account = "verifier"}))
            .text(),
        says("belongs to First"));
}

TEST_F(ServerAccess, TheAuditTrailHasBothValuesOfWhatChanged)
{
    InventoryEntry entry = must(Book(verifier).entries()).at(0);
    entry.owner = "Boilers";
    must(Book(verifier).saveEntry(entry));
    const std::vector<BookChange> changes = must(bookChanges(*verifier.server(), 1000));
    EXPECT_EQ(changes.at(0).number, std::ssize(changes));
    EXPECT_EQ(changes.at(0).person, "First");
    EXPECT_EQ(changes.at(0).key, entry.id);
    EXPECT_EQ(changes.at(0).before, (QJsonObject{{"owner", ""}}));
    EXPECT_EQ(changes.at(0).after, (QJsonObject{{"owner", "Boilers"}}));
}

} // namespace
} // namespace etalon::test
