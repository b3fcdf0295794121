#include "store/database.h"
#include "store/past_writes.h"
#include "support/journal_rig.h"

#include <QThread>

namespace etalon::test {
namespace {

using testing::IsEmpty;
using testing::SizeIs;

/// The audit trail tells writes apart by the millisecond, and this rig's line takes no time at all.
void pauseBetweenWrites()
{
    QThread::msleep(2);
}

PastWrite writeToPutBack(JournalRig& rig, const QString& assignments, const QString& serialNumber = {})
{
    pauseBetweenWrites();
    const WriteReport report = must(writeChanges(rig.instrument(), changesIn(assignments), Consent::Given));
    EXPECT_TRUE(report.succeeded());
    return pastWriteOf(*rig.plugin(), report, serialNumber);
}

/// As the audit trail has the first write of this parameter.
PastWrite auditedWriteOf(JournalRig& rig, const QString& id, PutBackScope scope)
{
    std::vector<AuditEntry> entries = rig.audit();
    std::erase_if(entries, [&](const AuditEntry& entry) { return entry.change.what != id; });
    return must(findPastWrite(rig.project(), entries.at(entries.size() - 1), scope));
}

Result<WriteReport> putBackUnasked(JournalRig& rig, const PastWrite& write)
{
    pauseBetweenWrites();
    return planPutBack(rig.instrument(), write, {}).and_then([&](const RestorePlan& plan) {
        return restore(rig.instrument(), plan, Consent::NotGiven);
    });
}

TEST(PutBack, IsASafeWriteThatUnlocksSavesLocksAndIsAudited)
{
    JournalRig rig("itm-110n");
    const PastWrite write = writeToPutBack(rig, "ALRM.00=1 AOT.00=1");
    EXPECT_TRUE(must(putBackUnasked(rig, write)).succeeded());
    EXPECT_EQ(rig.number("ALRM.00"), 0);
    EXPECT_EQ(rig.number("AOT.00"), 0);
    EXPECT_EQ(rig.number("LOAD.00"), 0);
    EXPECT_THAT(rig.audit(), SizeIs(4));
    EXPECT_THAT(must(planPutBack(rig.instrument(), write, {})).changes, IsEmpty());
}

TEST(PutBack, FromTheAuditTrailTakesOneValueOrTheWholeWriteAndLeavesLaterOnes)
{
    JournalRig rig("npt-cm");
    writeToPutBack(rig, "rt0=50.125");
    writeToPutBack(rig, "rt0=46 FiLt=2");
    writeToPutBack(rig, "dP=4");

    must(putBackUnasked(rig, auditedWriteOf(rig, "FiLt", PutBackScope::OneValue)));
    EXPECT_EQ(rig.number("FiLt"), 0);
    EXPECT_EQ(rig.number("rt0"), 46);

    must(putBackUnasked(rig, auditedWriteOf(rig, "FiLt", PutBackScope::WholeWrite)));
    EXPECT_EQ(rig.number("rt0"), 50.125);
    EXPECT_EQ(rig.number("dP"), 4);
}

TEST(PutBack, KeepsWritesApartAfterTheClockWasSetBack)
{
    JournalRig rig("npt-cm");
    writeToPutBack(rig, "rt0=46 FiLt=2");
    for (const char* table : {"audit", "snapshots"})
        must(rig.project().database()->execute(QString("UPDATE %1 SET time = time + 3600000").arg(table)));
    writeToPutBack(rig, "dP=4");
    EXPECT_THAT(auditedWriteOf(rig, "dP", PutBackScope::WholeWrite).changes, SizeIs(1));

    const PastWrite first = auditedWriteOf(rig, "FiLt", PutBackScope::WholeWrite);
    must(restore(rig.instrument(), must(planPutBack(rig.instrument(), first, {})), Consent::Given));
    EXPECT_EQ(rig.number("rt0"), 100);
    EXPECT_EQ(rig.number("FiLt"), 0);
    EXPECT_EQ(rig.number("dP"), 4);
}

TEST(PutBack, AsksBeforeItWritesAnOldValueThatTheAuditTrailDoesNotShow)
{
    JournalRig rig("npt-cm");
    PastWrite mixed = writeToPutBack(rig, "rt0=46");
    writeToPutBack(rig, "FiLt=2");
    mixed.changes.push_back(writeToPutBack(rig, "FiLt=5").changes.at(0));
    EXPECT_THAT(errorOf(putBackUnasked(rig, mixed)).text(), says("was 2 s, but the snapshot has 0 s"));
    EXPECT_EQ(rig.number("FiLt"), 5);
}

TEST(PutBack, SaysThatTheValueHasChangedSinceAndWaitsForConsent)
{
    JournalRig rig("npt-cm");
    const PastWrite write = writeToPutBack(rig, "FiLt=2");
    must(rig.unit()->configure({{"filt", "5"}}));
    EXPECT_THAT(errorOf(putBackUnasked(rig, write)).text(),
                says("has changed since: 2 s was written", "holds 5 s"));
    EXPECT_EQ(rig.number("FiLt"), 5);

    const RestorePlan shown = must(planPutBack(rig.instrument(), write, {}));
    EXPECT_EQ(consentTo(shown, shown.confirmations), Consent::Given);
    must(rig.unit()->configure({{"filt", "7"}}));
    EXPECT_EQ(consentTo(must(planPutBack(rig.instrument(), write, {})), shown.confirmations),
              Consent::NotGiven);
}

TEST(PutBack, RefusesAUnitWithAnotherSerialNumber)
{
    JournalRig rig("hart");
    PastWrite write = writeToPutBack(rig, "damping=3");
    ASSERT_FALSE(write.before.serialNumber.isEmpty());
    write.before.serialNumber = "777";
    EXPECT_THAT(errorOf(putBackUnasked(rig, write)).text(), says("another unit", "No. 777"));
    EXPECT_EQ(rig.number("damping"), 3);
}

TEST(PutBack, DoubtsAUnitWithoutASerialNumberThatHoldsOtherSettings)
{
    JournalRig rig("npt-cm");
    const PastWrite write = writeToPutBack(rig, "FiLt=2", "17");
    EXPECT_THAT(errorOf(planPutBack(rig.instrument(), write, "18")).text(), says("No. 17", "No. 18"));
    rig.swapFor(rig.makeUnit("FiLt=2&rt0=50"));
    EXPECT_THAT(errorOf(putBackUnasked(rig, write)).text(), says("may be another unit", "rt0"));
    EXPECT_EQ(rig.number("FiLt"), 2);
}

TEST(PutBack, RefusesAnOldValueThatWouldNowMeanSomethingElse)
{
    JournalRig rig(pluginFrom(
        "menu:\n- {id: v, role: live, holding: 0}\n- {id: u, holding: 1}\n"
        "- {id: limit, holding: 2, default: 80, unit: kPa, cases: [{when: u == 1, unit: MPa}]}\n"));
    const PastWrite write = writeToPutBack(rig, "limit=90");
    const PastWrite later = writeToPutBack(rig, "u=1");
    EXPECT_THAT(errorOf(putBackUnasked(rig, write)).text(), says("meant 80 kPa", "would mean 80 MPa"));
    must(putBackUnasked(rig, later));
    must(putBackUnasked(rig, write));
    EXPECT_EQ(rig.number("limit"), 80);
}

TEST(PutBack, OfAUnitOfMeasurementBringsBackTheRangeThatWasConverted)
{
    JournalRig rig("hart");
    const double upper = rig.number("URV");
    EXPECT_TRUE(must(putBackUnasked(rig, writeToPutBack(rig, "unit=7"))).succeeded());
    EXPECT_NEAR(rig.number("URV"), upper, 1e-3);
}

TEST(PutBack, FollowsTheInstrumentToItsOldAddress)
{
    JournalRig rig("npt-cm");
    EXPECT_TRUE(must(putBackUnasked(rig, writeToPutBack(rig, "Adr=77"))).succeeded());
    EXPECT_EQ(rig.unit()->line().address, 1);
}

} // namespace
} // namespace etalon::test
