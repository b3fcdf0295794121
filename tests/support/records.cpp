#include "records.h"

#include "planning.h"
#include "rig.h"

namespace etalon::test {

Record passedRecord()
{
    Rig rig("npt-cm");
    Draft draft = must(draftVerification(rig.instrument()));
    fillForSimulator(draft.record);
    must(planPoints(rig.instrument().plugin(), draft, Range{0, 100}));
    draft.record.time = QDateTime::fromString("2026-03-15T12:00:00Z", Qt::ISODate);
    for (Point& point : draft.record.points)
        point.reading = point.nominal + 0.1;
    return draft.record;
}

} // namespace etalon::test
