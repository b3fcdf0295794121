#include "report/documents.h"
#include "store/book_copy.h"
#include "store/book_edit.h"
#include "store/book_move.h"
#include "store/database.h"
#include "store/field_book.h"
#include "store/unfinished_run.h"
#include "store/waiting_records.h"
#include "support/laboratory.h"
#include "support/server_relay.h"
#include "support/test_server.h"

#include <QFile>

namespace etalon::test {
namespace {

/// A laptop whose way to the server leads through a relay, and an administrator who stays in the laboratory.
class FieldWork : public testing::Test {
protected:
    FieldWork() { importTable(office, "type,serial,owner\nMP-100,1,Boilers\nMP-100,2,Pumps\n"); }

    [[nodiscard]] Project startLaptop(const QString& login = "verifier") const
    {
        const Project local = must(Project::open(scratch("laptop.etalon")));
        const ServerAddress address = must(ServerAddress::parse(relay.url(login)));
        return withFieldBook(local, linkToServer(local, address, ServerLink::Recovery::Watched));
    }

    /// Does what the window does each second.
    std::vector<WaitingRecord> meetServer(const Project& project)
    {
        relay.set(ServerRelay::State::Open);
        must(WaitingRecords(project).send(must(FieldBook::of(project)->call())));
        must(refreshBookCopy(project));
        return must(WaitingRecords(project).all());
    }

    [[nodiscard]] Project leaveForTheField()
    {
        meetServer(startLaptop());
        relay.set(ServerRelay::State::Down);
        return startLaptop();
    }

    [[nodiscard]] static Batch measuredGauge(const Project& project, const QString& serialNumber)
    {
        Batch batch = batchOf(project, gaugeSetup(), {serialNumber});
        ScriptedOperator person(perfectGauge);
        must(runBatch(batch, {}, person));
        return batch;
    }

    static Record verifyGauge(const Project& project, const QString& serialNumber)
    {
        return must(Book(project).finishBatch(measuredGauge(project, serialNumber))).units.front().record;
    }

    [[nodiscard]] Standard piston() const
    {
        const std::vector<Standard> all = must(office.standards());
        return *std::ranges::find(all, "Piston", &Standard::type);
    }

    TestServer server;
    ServerRelay relay{server};
    Project office = equipped(server.project("administrator"));
};

TEST_F(FieldWork, RecordsWaitWithoutADesignationAndGetTheNextOnesLater)
{
    const Project laptop = leaveForTheField();
    const Record waiting = verifyGauge(laptop, "1");
    verifyGauge(laptop, "2");
    EXPECT_TRUE(waiting.isValid());
    EXPECT_FALSE(waiting.counts());
    EXPECT_EQ(waiting.designation, "");
    EXPECT_EQ(waiting.verifier, "verifier");
    EXPECT_EQ(waiting.customer, "Boilers");
    EXPECT_THAT(must(makeDocument(Document::Protocol, waiting, Language::English)).html,
                says("NOT YET REGISTERED", "______"));
    EXPECT_FALSE(must(Book(laptop).unfinishedBatch()));
    EXPECT_THAT(errorOf(Book(laptop).saveEntry({.type = "A", .serialNumber = "1"})).text(),
                says("Cannot reach the server", "cannot be changed"));

    verifyGauge(office, "3");
    const std::vector<WaitingRecord> sent = meetServer(startLaptop());
    ASSERT_EQ(sent.size(), 2);
    EXPECT_THAT(sent[0].fateText(), says("protocol 2", "-0002"));
    EXPECT_THAT(sent[1].fateText(), says("protocol 3", "-0003"));
    EXPECT_EQ(must(office.record(2)).points, waiting.points);
    EXPECT_TRUE(must(office.record(2)).counts());
    meetServer(laptop);
    EXPECT_EQ(must(office.records()).size(), 3);
}

TEST_F(FieldWork, ARecordWhoseAnswerIsLostIsStoredOnce)
{
    const Project laptop = startLaptop();
    meetServer(laptop);
    relay.set(ServerRelay::State::DownAfterRecord);
    EXPECT_TRUE(verifyGauge(laptop, "1").awaitsServer());
    const Record stored = must(office.record(1));

    // It must be known for sent even when it could not be sent any more.
    const std::vector<WaitingRecord> sent = meetServer(startLaptop("reader"));
    EXPECT_EQ(sent.at(0).record.designation, stored.designation);

    relay.set(ServerRelay::State::Down);
    verifyGauge(laptop, "2");
    relay.set(ServerRelay::State::DownAfterRecord);
    EXPECT_TRUE(
        isServerUnreachable(errorOf(WaitingRecords(laptop).send(must(FieldBook::of(laptop)->call())))));
    EXPECT_EQ(must(WaitingRecords(laptop).counts()).waiting, 1);
    EXPECT_EQ(meetServer(laptop).at(1).record.number, 2);
    EXPECT_EQ(must(office.records()).size(), 2);
}

TEST_F(FieldWork, ARecordIsJudgedAgainByWhatTheRegisterSaysOfItsStandards)
{
    const Standard original = piston();
    const auto sentAfter = [&](const std::function<void(Standard&)>& change) {
        must(office.saveStandard(original));
        const Project laptop = leaveForTheField();
        verifyGauge(laptop, "1");
        Standard changed = original;
        change(changed);
        must(office.removeStandard(original.id));
        if (!changed.id.isEmpty())
            must(office.saveStandard(changed));
        return meetServer(laptop).back();
    };
    const WaitingRecord withdrawn = sentAfter([](Standard& each) { each.id.clear(); });
    EXPECT_TRUE(withdrawn.hasLostValidity());
    EXPECT_THAT(withdrawn.fateText(), says("as it is now, it is not valid", "not in the register"));
    EXPECT_EQ(withdrawn.record.designation, "");
    EXPECT_EQ(must(office.record(1)).points.size(), 10);

    EXPECT_THAT(sentAfter([](Standard& each) { each.due = QDate::currentDate().addDays(-1); }).fateText(),
                says("expired"));
    EXPECT_THAT(sentAfter([](Standard& each) { each.accuracy = {{ErrorKind::Absolute, 0.5}}; }).fateText(),
                says("too coarse"));
    EXPECT_TRUE(sentAfter([](Standard& each) { each.id = "entered anew"; }).record.counts());
    must(office.removeStandard("entered anew"));

    const WaitingRecord renewed = sentAfter([](Standard& each) {
        each.certificate = "C-2";
        each.due = each.due.addYears(1);
    });
    EXPECT_TRUE(renewed.record.counts());
    EXPECT_EQ(renewed.record.standards.at(0).certificate, "C-1");
}

TEST_F(FieldWork, ARecordStaysUntilItsOwnVerifierMaySendItToItsOwnBook)
{
    const Project laptop = leaveForTheField();
    verifyGauge(laptop, "1");
    EXPECT_THAT(meetServer(startLaptop("verifier2")).at(0).fateText(), says("Not sent", "account verifier,"));

    must(server.sql("postgres", "GRANT etalon_reader TO verifier"));
    must(server.sql("postgres", "REVOKE etalon_verifier FROM verifier"));
    EXPECT_THAT(meetServer(laptop).at(0).fateText(), says("no right to verify"));
    EXPECT_TRUE(isAccessRefused(errorOf(Book(laptop).finishBatch(measuredGauge(laptop, "2")))));
    must(server.sql("postgres", "GRANT etalon_verifier TO verifier"));

    must(server.sql("postgres", "UPDATE book SET id = 'another'"));
    EXPECT_THAT(meetServer(laptop).at(0).fateText(), says("another book"));
    EXPECT_TRUE(must(office.records()).empty());
    must(WaitingRecords(laptop).send(must(FieldBook::of(laptop)->call()),
                                     WaitingRecords::Destination::AnyBook));
    EXPECT_EQ(must(office.records()).size(), 1);
}

TEST_F(FieldWork, ADamagedRecordIsNotIssuedAndHoldsUpNoOther)
{
    const Project laptop = leaveForTheField();
    verifyGauge(laptop, "1");
    verifyGauge(laptop, "2");
    must(laptop.database()->execute(
        "UPDATE waiting_records SET json = replace(json, '0.4', '0.5') WHERE place = 1"));
    const std::vector<WaitingRecord> queue = meetServer(laptop);
    EXPECT_THAT(queue.at(0).fateText(), says("damaged"));
    EXPECT_EQ(queue.at(1).record.number, 1);
}

TEST_F(FieldWork, AServerThatHangsIsGivenUpAndTheRunIsSavedOnce)
{
    Project laptop = startLaptop();
    meetServer(laptop);
    Draft draft{.record = measuredGauge(laptop, "1").units.front().record};
    must(laptop.keepDraft("run", draft));
    relay.set(ServerRelay::State::Mute);
    must(storeRun(laptop, "run", draft, {}));
    EXPECT_TRUE(draft.record.awaitsServer());
    EXPECT_FALSE(must(laptop.draft("run")));
    EXPECT_THAT(must(FieldBook::of(laptop)->link()->knowledge().outage).message, says("does not answer"));

    const int swallowed = relay.swallowed();
    EXPECT_EQ(laptop.laboratory().name, "Lab");
    EXPECT_EQ(relay.swallowed(), swallowed);
    EXPECT_EQ(meetServer(laptop).at(0).record.number, 1);
}

TEST_F(FieldWork, TheCopyFollowsEveryKindOfChange)
{
    const Project laptop = startLaptop();
    meetServer(laptop);
    const Book book(office);
    InventoryEntry first = must(book.entriesNumbered("1")).at(0);
    first.owner = "Turbines";
    must(book.saveEntry(first));
    must(book.removeEntry(must(book.entriesNumbered("2")).at(0).id));
    must(book.addVerification(first.id, {.date = QDate(2020, 1, 2), .verdict = Verdict::Pass}));
    must(book.saveStaffMember({.name = "Verifier V.", .account = "verifier"}));
    verifyGauge(office, "1");
    meetServer(laptop);
    must(book.setArshinNumber(1, "A/1"));
    must(office.removeStandard("33°C"));
    must(office.setLaboratory({.name = "Renamed"}));

    const Project copy = leaveForTheField();
    EXPECT_EQ(must(Book(copy).entries()), must(book.entries()));
    EXPECT_EQ(must(Book(copy).history(first.id)).size(), 2);
    EXPECT_EQ(must(Book(copy).staff()), must(book.staff()));
    EXPECT_THAT(must(copy.standards()), testing::UnorderedElementsAreArray(must(office.standards())));
    EXPECT_EQ(copy.laboratory().name, "Renamed");
    EXPECT_EQ(must(copy.record(1)), must(office.record(1)));
    EXPECT_EQ(FieldBook::of(startLaptop())->link()->account().name, "Verifier V.");
}

TEST_F(FieldWork, AnEditFetchesOnlyItselfAlsoAfterAMove)
{
    const Project laptop = startLaptop();
    // A row that is fetched again loses the mark that it has been given in the copy.
    const auto rowsFetchedForAnEdit = [&] {
        meetServer(laptop);
        const Database copy(bookCopyPath(laptop.path()));
        must(copy.execute("UPDATE inventory SET notes = 'marked'"));
        importTable(office, "type,serial,owner\nMP-100,1,Turbines\n");
        meetServer(laptop);
        return must(copy.select("SELECT serial_number, owner FROM inventory WHERE notes = ''"));
    };
    const SqlConnection::Rows edited{{"1", "Turbines"}};
    EXPECT_EQ(rowsFetchedForAnEdit(), edited);

    Project local = equippedProject(scratch("moved.etalon"));
    verifyGauge(local, "1");
    verifyGauge(local, "3");
    must(server.sql("postgres", "SET session_replication_role = replica; TRUNCATE inventory, standards"));
    must(moveBook(local, server.address("administrator")));
    EXPECT_EQ(rowsFetchedForAnEdit(), edited);
}

TEST_F(FieldWork, ADamagedCopyIsSaidToBeMissingAndIsMadeAnew)
{
    std::ignore = leaveForTheField();
    ASSERT_TRUE(QFile::resize(bookCopyPath(scratch("laptop.etalon")), 5000));
    EXPECT_THAT(errorOf(startLaptop().standards()).text(), says("Cannot reach", "no copy"));
    EXPECT_EQ(must(leaveForTheField().standards()).size(), 5);
}

TEST_F(FieldWork, TheCopyOfALongBookHasOnlyItsNewestRecords)
{
    Project local = equippedProject(scratch("long.etalon"));
    Record record = verifyGauge(local, "1");
    must(local.transaction([&] {
        for (int count = 0; count < newestRecordsCopied + 1; ++count)
            must(local.addRecord(record, {}));
        return Result<>();
    }));
    meetServer(startLaptop());
    must(server.sql("postgres", "SET session_replication_role = replica; TRUNCATE inventory, standards"));
    must(moveBook(local, server.address("administrator")));

    const std::vector<RecordSummary> copied = must(leaveForTheField().records());
    EXPECT_EQ(copied.size(), newestRecordsCopied);
    EXPECT_EQ(copied.at(0).number, newestRecordsCopied + 2);
    EXPECT_THAT(errorOf(Book(startLaptop()).recordsRelyingOn({piston()})).text(), says("not complete"));
    EXPECT_THAT(errorOf(Book(startLaptop()).lines({}, true)).text(), says("not complete"));
}

TEST_F(FieldWork, ARefusalSaysWhatTheRoleAllows)
{
    Project laptop = startLaptop();
    meetServer(laptop);
    EXPECT_THAT(errorOf(applyUnattended(laptop, standardEdit(piston(), std::nullopt))).text(),
                says("does not allow", "You are a verifier"));
}

} // namespace
} // namespace etalon::test
