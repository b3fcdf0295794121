#include "support/both_books.h"
#include "support/records.h"

namespace etalon::test {
namespace {

class BookRules : public BookTest {
protected:
    [[nodiscard]] static bool isOnServer() { return GetParam() == BookPlace::Server; }

    /// In a project the person is named. On a server their account is used, and its role gives the right.
    [[nodiscard]] Result<std::vector<Record>> approveAs(const QString& person,
                                                        const QList<int>& numbers) const
    {
        if (!isOnServer())
            return Book(project).approve(numbers, person);
        const QString login =
            QMap<QString, QString>{{"Head", "approver"}, {"Trainee", "verifier"}}.value(person, person);
        const QString url = project.server()->address().text().replace("Verifier@", login + '@');
        return Book(project.withServer(must(ServerAddress::parse(url)))).approve(numbers, {});
    }

    void requireApproval()
    {
        Laboratory laboratory = project.laboratory();
        laboratory.approval = true;
        must(project.setLaboratory(laboratory));
    }

    [[nodiscard]] Record stored(Record record, const QString& instrumentId = "a")
    {
        must(project.addRecord(record, instrumentId));
        return record;
    }

    [[nodiscard]] QDate dueOf(const QString& serialNumber) const
    {
        return must(Book(project).entriesNumbered(serialNumber)).at(0).standing.due;
    }

    [[nodiscard]] static QString designated(const QString& serial)
    {
        return QString("L-%1-%2").arg(QDate::currentDate().year()).arg(serial);
    }

    Project project = equippedBook();
};

RUN_ON_BOTH_BOOKS(BookRules);

TEST_P(BookRules, ApprovalIsByAnotherPersonAndGivesTheDesignation)
{
    requireApproval();
    const Book book(project);
    EXPECT_EQ(verifyOne(project, gaugeSetup(), "1", perfectGauge).designation, "");
    verifyOne(project, gaugeSetup(), "2", perfectGauge);
    EXPECT_FALSE(dueOf("2").isValid());

    EXPECT_THAT(errorOf(book.approve({2}, " VERIFIER.")).text(), says("another person"));
    must(book.saveStaffMember({"Verifier"}));
    must(book.saveStaffMember({"Trainee", {}, false, "verifier"}));
    must(book.saveStaffMember({"Head", {}, true, "approver"}));
    EXPECT_THAT(errorOf(approveAs("Stranger", {2})).text(),
                says(isOnServer() ? "Cannot log in" : "not on the list"));
    EXPECT_THAT(errorOf(approveAs("Trainee", {2})).text(), says("no right"));
    EXPECT_THAT(errorOf(approveAs("Head", {1, 3})).text(), says("no protocol 3"));
    must(approveAs(isOnServer() ? "Head" : "head", {2}));
    EXPECT_THAT(errorOf(approveAs("Head", {2})).text(), says("not waiting"));

    Record approved = must(project.record(2));
    EXPECT_EQ(approved.approver, "Head");
    EXPECT_EQ(approved.designation, designated("0001"));
    EXPECT_EQ(dueOf("2"), dueAfter(QDate::currentDate(), 12));
    EXPECT_EQ(must(project.records()).at(0).due, approved.due());

    approved.reason = "Owner";
    approved.correctedBy = "Verifier";
    must(project.addRevision(approved));
    EXPECT_TRUE(must(project.record(2)).awaitsApproval());
    EXPECT_EQ(must(approveAs("Head", {2})).at(0).designation, approved.designation);
}

TEST_P(BookRules, DesignationsGoOnlyToValidRecordsAndLeaveNoGaps)
{
    Record unnumbered = validRecord();
    unnumbered.subject.serialNumber.clear();
    EXPECT_EQ(stored(validRecord()).designation, designated("0001"));
    Record sheet = stored(unnumbered);
    EXPECT_EQ(sheet.designation, "");
    EXPECT_EQ(stored(passedRecord()).designation, "");
    EXPECT_EQ(must(Book(project).countRecords({.status = RecordStatus::Issued})), 1);
    Record issued = stored(validRecord());
    EXPECT_EQ(issued.designation, designated("0002"));

    sheet.subject.serialNumber = "4712";
    sheet.correctedBy = issued.correctedBy = "Petrova";
    sheet.reason = issued.reason = "An omission";
    must(project.addRevision(sheet));
    EXPECT_EQ(sheet.designation, designated("0003"));
    must(project.addRevision(issued));
    EXPECT_EQ(must(project.records()).at(0).designation, designated("0002"));
    issued.subject.serialNumber.clear();
    EXPECT_THAT(errorOf(project.addRevision(issued)).text(), says("not valid", "serial number"));

    requireApproval();
    const Record performed = stored(validRecord());
    EXPECT_TRUE(performed.awaitsApproval());
    EXPECT_EQ(performed.designation, "");
}

TEST_P(BookRules, ACorrectionIsANewRevisionAndTheNewestVerdictDecidesWhatIsDue)
{
    must(project.save({"line", {Endpoint::Kind::Socket, "bridge", 4001}},
                      {{.id = "a", .lineId = "line"}, {.id = "b", .lineId = "line"}}));
    Record original = stored(validRecord());
    Record corrected = original;
    corrected.intervalMonths = 6;
    EXPECT_THAT(errorOf(project.addRevision(corrected)).text(), says("reason"));
    corrected.reason = "The interval";
    if (!isOnServer()) {
        EXPECT_THAT(errorOf(project.addRevision(corrected)).text(), says("who"));
    }
    corrected.correctedBy = "Petrova";
    must(project.addRevision(corrected));
    original.supersededBy = 1;
    EXPECT_EQ(must(project.record(1, 0)), original);
    EXPECT_EQ(must(project.record(1)).numberText(), "1/1");

    Record failed = validRecord();
    failed.points[0].reading = 9;
    std::ignore = stored(failed, "b");
    std::ignore = stored(passedRecord());
    const auto due = must(project.dueList());
    ASSERT_EQ(due.size(), 2U);
    EXPECT_EQ(due[0].verdict, Verdict::Fail);
    EXPECT_EQ(due[1].due, original.time.toLocalTime().date().addDays(183));
}

TEST_P(BookRules, TwoUsersNeverShareANumber)
{
    Project second = openBook();
    Record record = stored(passedRecord());
    must(second.addRecord(record, "b"));
    EXPECT_EQ(record.number, 2);
    EXPECT_EQ(must(project.records("b")).size(), 1U);
}

TEST_P(BookRules, AnyPartOfAWordFindsOldRecordsAndNewOnesInOrder)
{
    // A server looks among the newest numbers first, and these two are far behind the last.
    const QString line =
        "INSERT INTO history (id, entry_id, record, day, due, verdict, status, part, performer, "
        "document, type, serial_number, exported, arshin_number, serial_key, words) VALUES "
        "(?, '', ?, '2020-01-01', '', 'pass', 'issued', '', '', '', '', '', '', '', '', ?)";
    const Book book(project);
    must(project.bookTransaction([&] {
        if (isOnServer())
            must(project.book()->execute("SELECT begin_move()"));
        for (const auto& [number, words] :
             {std::pair{1, "ЮЗ-5 a_b abc"}, {2, "ЮЗ-7 % abcd"}, {900'000, "МП-7 a-b"}})
            must(
                project.book()->execute(line, {QString("record %1").arg(number), number, foldedText(words)}));
        return Result<>();
    }));
    const QList<std::pair<QString, QList<int>>> searches{
        {"юз", {2, 1}}, {"Ю", {2, 1}},   {"з-5", {1}},    {"-7", {900'000, 2}}, {"юз 7", {2}},
        {"abc 5", {1}}, {"abc", {2, 1}}, {"a_b", {1}},    {"%", {2}},           {"abc_", {}},
        {"abc%", {}},   {"зю", {}},      {"nothing", {}}, {"", {900'000, 2, 1}}};
    for (const auto& [words, expected] : searches) {
        QList<int> found;
        for (int offset = 0; offset < 3; ++offset) {
            for (const HistoryEntry& each : must(book.records({words}, {offset, 1})))
                found << each.record;
        }
        EXPECT_EQ(found, expected) << qPrintable(words);
        EXPECT_EQ(must(book.countRecords({words})), expected.size()) << qPrintable(words);
    }
    EXPECT_EQ(must(book.countRecords({}, 2)), 2);
}

} // namespace
} // namespace etalon::test
