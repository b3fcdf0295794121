#include "procedure/retakes.h"

#include "procedure/planning.h"

#include <algorithm>

namespace etalon {

bool isGross(const Record& record, const Point& point)
{
    constexpr int grossMultiple = 5;
    const auto error = point.error();
    return error && !withinLimit(*error, grossMultiple * record.scaleOf(point).permittedError(point.nominal));
}

bool canRetake(const Draft& draft, std::size_t index)
{
    const Points& pass = draft.record.lastPoints();
    return !draft.record.isStored() && draft.stage != Stage::Adjustment && index < pass.size() &&
           !pass[index].isPending();
}

void retake(Draft& draft, std::size_t index)
{
    if (!canRetake(draft, index))
        return;
    Record& record = draft.record;
    Point& point = record.lastPoints()[index];
    record.retaken.push_back({point, record.isAdjusted()});
    point = unmeasured(record.scaleOf(point), point);
    if (draft.stage == Stage::Finished)
        draft.stage = record.isAdjusted() ? Stage::AsLeft : Stage::AsFound;
}

bool hasFaultedPoints(const Record& record)
{
    return std::ranges::any_of(record.lastPoints(), [](const Point& point) {
        return !point.reading && point.miss == Miss::Faulted;
    });
}

} // namespace etalon
