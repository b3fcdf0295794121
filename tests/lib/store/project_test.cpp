#include "protocol/modbus/framing.h"
#include "store/audit_trail.h"
#include "store/book.h"
#include "store/database.h"
#include "store/event_log.h"
#include "store/project.h"
#include "support/checks.h"
#include "support/recordings.h"
#include "support/records.h"
#include "support/sample_projects.h"

namespace etalon::test {
namespace {

using testing::ElementsAre;

TEST(Project, KeepsLinesInstrumentsAndRecords)
{
    const LineEntry line{"line", {Endpoint::Kind::Socket, "bridge", 4001}};
    const InstrumentEntry instrument{"one",       "line",
                                     "npt-cm",    {.protocol = modbus::ascii, .address = 9},
                                     {},          "'); DROP TABLE records; --",
                                     "Котельная", "007"};
    Record record = passedRecord();
    {
        Project project = must(Project::open(scratch("a.etalon")));
        must(project.save(line, {instrument}));
        must(project.addRecord(record, "one"));
    }
    Project project = must(Project::open(scratch("a.etalon")));
    EXPECT_THAT(must(project.lines()), ElementsAre(line));
    EXPECT_THAT(must(project.instruments()), ElementsAre(instrument));
    EXPECT_EQ(must(project.record(1)), record);

    must(project.removeInstrument("one"));
    EXPECT_TRUE(must(project.lines()).empty());
    EXPECT_EQ(must(project.records()).size(), 1U);
}

TEST(Project, ARecordWithOneDigitChangedIsNotPrinted)
{
    Project project = Project::inMemory();
    Record record = passedRecord();
    record.points[0].reading = 0.0625;
    must(project.addRecord(record, "a"));
    must(project.database()->execute("UPDATE records SET json = replace(json, '0.0625', '0.0624')"));
    EXPECT_THAT(errorOf(project.record(1)).text(), says("Protocol 1 is damaged"));
}

TEST(Project, AForeignDamagedOrNewerFileIsRefusedUntouched)
{
    must(Project::open(scratch("whole")));
    const QByteArray whole = contentOf(scratch("whole"));
    writeScratch("cut", whole.left(whole.size() / 2));
    writeScratch("scribbled",
                 QByteArray(whole).replace(whole.size() / 8192 * 4096, 4096, QByteArray(4096, 'x')));
    must(Database(scratch("whole")).execute("DROP TABLE records"));
    must(Project::open(scratch("newer")));
    must(Database(scratch("newer")).execute("UPDATE etalon SET format = 99"));
    must(Database(scratch("foreign")).execute("CREATE TABLE recipes (name TEXT)"));
    writeScratch("text", QByteArray("Not a database. ").repeated(50));
    for (const auto& [name, cause] : {std::pair{"newer", "newer Etalon"},
                                      {"foreign", "not an Etalon project"},
                                      {"text", "not a database"},
                                      {"cut", "malformed"},
                                      {"scribbled", "malformed"},
                                      {"whole", "lacks the table records"}}) {
        const QByteArray before = contentOf(scratch(name));
        EXPECT_THAT(errorOf(Project::open(scratch(name))).text(), says(cause));
        EXPECT_EQ(contentOf(scratch(name)), before);
    }
}

TEST(Project, Format1StillOpensWhole)
{
    const Project project = must(Project::open(sampleProject(1)));
    EXPECT_EQ(must(project.lines()).size(), 1U);
    const InstrumentEntry instrument = must(project.instruments()).at(0);
    EXPECT_EQ(instrument.tag, "TT-101");
    EXPECT_EQ(instrument.settings.serial, (SerialSettings{9600, 8, 'N', 2}));
    const Record record = must(project.record(must(project.records(instrument.id)).at(0).number));
    EXPECT_EQ(record.points.size(), 12U);
    EXPECT_EQ(record.scale.high, 850);
    EXPECT_EQ(record.verdict(), Verdict::Pass);

    EXPECT_EQ(instrument.periodMs, 200);
    EXPECT_EQ(must(AuditTrail(project).snapshot(1)).values.value("FiLt"), Value("0"));
    EXPECT_EQ(must(AuditTrail(project).entries({}, 9)).at(0).change.after.ru, "3 с");
    EXPECT_EQ(must(EventLog(project).limits()).at(0).high, 80);
    EXPECT_EQ(must(EventLog(project).events({}, 9)).at(0).kind, Event::Kind::High);
    const std::vector<Row> rows = rowsIn(project);
    ASSERT_EQ(rows.size(), 260U);
    EXPECT_NEAR(rows.back().values.at(0), 100, 0.5);
    const TimeSpan day{rows.front().time, rows.front().time + 86'400'000};
    EXPECT_NEAR(must(Archive(project).plot(must(Archive(project).traces()), day, 100)).at(0).at(0).high, 100,
                0.5);
}

TEST(Project, Format2StillOpensWhole)
{
    const Project project = must(Project::open(sampleProject(2)));
    EXPECT_EQ(must(project.instruments()).at(0).tag, "TT-101");
    EXPECT_EQ(must(EventLog(project).limits()).at(0).high, 80);
    EXPECT_EQ(project.laboratory().prefix, "L");
    EXPECT_EQ(must(project.standards()).at(0).type, "Piston");
    EXPECT_EQ(must(project.record(1)).arshinNumber, "С-АБВ/77");
    const Record approved = must(project.record(2));
    EXPECT_EQ(approved.designation, "L-2026-0002");
    EXPECT_EQ(approved.approver, "Head");

    const Book book(project);
    EXPECT_EQ(must(book.countEntries()), 3);
    EXPECT_EQ(must(book.history(must(book.entriesNumbered("00123")).at(0).id)).size(), 2U);
    EXPECT_EQ(must(book.staff()).size(), 2U);
    EXPECT_EQ(must(book.methods()).at(0).id, "level");
}

} // namespace
} // namespace etalon::test
