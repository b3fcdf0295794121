#include "trend_history.h"

#include <algorithm>
#include <cmath>

namespace etalon::gui {
namespace {

QList<QPointF> extremesOfColumns(const QList<QPointF>& run, double columnWidth)
{
    const auto columnOf = [&](const QPointF& point) { return std::floor(point.x() / columnWidth); };
    QList<QPointF> kept;
    for (auto first = run.begin(); first != run.end();) {
        const auto last = std::find_if(
            first, run.end(), [&](const QPointF& each) { return columnOf(each) != columnOf(*first); });
        const auto [least, greatest] = std::ranges::minmax_element(first, last, {}, &QPointF::y);
        kept << *std::min(least, greatest);
        if (least != greatest)
            kept << *std::max(least, greatest);
        first = last;
    }
    return kept;
}

} // namespace

void TrendHistory::add(Instant time, std::optional<double> value, const QString& unit)
{
    if (value && unit != unit_) {
        samples_.clear();
        unit_ = unit;
    }
    samples_.push_back({time, value});
    while (time - samples_.front().time > depth)
        samples_.pop_front();
}

QList<QList<QPointF>> TrendHistory::runs(Instant end, Duration span, int columns) const
{
    QList<QList<QPointF>> runs(1);
    for (auto sample = std::ranges::lower_bound(samples_, end - span, {}, &Sample::time);
         sample != samples_.end() && sample->time <= end; ++sample) {
        if (const std::optional<double> value = sample->value)
            runs.back() << QPointF(toSeconds(sample->time - end), *value);
        else if (!runs.back().isEmpty())
            runs.emplace_back();
    }
    if (runs.back().isEmpty())
        runs.removeLast();
    for (QList<QPointF>& run : runs)
        run = extremesOfColumns(run, toSeconds(span) / std::max(columns, 1));
    return runs;
}

} // namespace etalon::gui
