#include "gui/verification/point_list.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/verification/verdict_tone.h"

#include <algorithm>

namespace etalon::gui {
namespace {

/// In the order of the columns.
QStringList cellsOfPoint(const Record& record, const Point& point)
{
    const Scale& scale = record.scaleOf(point);
    const int decimals = record.decimalsAt(point);
    // The headers have the record's unit, so a channel that reads another names its own.
    const QString unit = scale.unit == record.scale.unit ? QString() : scale.unit.shown();
    QString error = formatNumber(point.error().value_or(0), decimals);
    if (record.scale.limit.kind == ErrorKind::Absolute)
        error = withUnit(error, unit);
    else if (const auto percent = record.errorPercent(point))
        error = record.formatError(*percent);
    else
        error = withUnit(error, scale.unit.shown());
    return {record.channels.at(point.channel).label.shown(),
            (point.direction == Direction::Up ? "↑ " : "↓ ") + formatNumber(point.percent) + " %",
            formatNumber(point.stimulus, scale.signalDecimals),
            withUnit(formatNumber(point.nominal, decimals), unit),
            point.reading ? withUnit(formatNumber(*point.reading, decimals), unit) : QString(),
            point.reading ? error : QString(),
            point.isPending() ? QString() : resultText(record, point)};
}

} // namespace

std::optional<std::size_t> nextPointIn(const Points& points)
{
    const auto next = std::ranges::min_element(
        points, {}, [](const Point& each) { return std::pair(!each.isPending(), each.step); });
    if (next == points.end() || !next->isPending())
        return std::nullopt;
    return static_cast<std::size_t>(next - points.begin());
}

PointList::PointList()
{
    setUpList(this, {}, "points");
    setAccessibleName(Tr::tr("Points"));
}

std::optional<std::size_t> PointList::chosen() const
{
    const int row = indexOfTopLevelItem(currentItem());
    return row >= 0 ? std::optional(static_cast<std::size_t>(row)) : std::nullopt;
}

void PointList::markForRetake(std::size_t index)
{
    topLevelItem(static_cast<int>(index))->setText(Conclusion, Tr::tr("to be measured again"));
}

void PointList::showChecklist(const Record& record)
{
    setHeaderLabels({Tr::tr("Result"), Tr::tr("Question")});
    clear();
    for (const auto& [text, passed] : record.checklist) {
        auto* row = new QTreeWidgetItem(this, {QString(), text.shown()});
        if (passed) {
            row->setText(0, *passed ? Tr::tr("Yes") : Tr::tr("No"));
            row->setIcon(0, iconOf(*passed ? Tone::Good : Tone::Bad));
        }
    }
    fitColumns(this);
}

void PointList::showPlan(const Record& record)
{
    clear();
    if (record.points.empty())
        return;
    showRecord(record);
    setCurrentItem(nullptr);
    for (const int column : {Measured, Deviation, Conclusion})
        hideColumn(column);
}

void PointList::showRecord(const Record& record)
{
    const Scale& scale = record.scale;
    const Points& points = record.lastPoints();
    if (points.empty()) {
        showChecklist(record);
        return;
    }
    const bool absolute = scale.limit.kind == ErrorKind::Absolute;
    setHeaderLabels({Tr::tr("Channel"), Tr::tr("Point"), titled(Tr::tr("Source"), scale.signalUnit.shown()),
                     titled(Tr::tr("Nominal"), scale.unit.shown()),
                     titled(Tr::tr("Reading"), scale.unit.shown()),
                     titled(Tr::tr("Error"), absolute ? scale.unit.shown() : "%"),
                     record.isAdjusted() ? Tr::tr("Result as left") : Tr::tr("Result")});
    setColumnHidden(Channel, record.channels.size() == 1);
    setColumnHidden(Stimulus, scale.input.isEmpty());
    for (int index = 0; index < std::ssize(points); ++index) {
        const Point& point = points[index];
        const QStringList cells = cellsOfPoint(record, point);
        QTreeWidgetItem* row = index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem(this);
        for (int column = Channel; column <= Conclusion; ++column)
            row->setText(column, cells[column]);
        row->setIcon(Conclusion, point.isPending() ? QIcon() : iconOf(toneOf(record.verdict(point))));
    }
    for (const std::size_t index : record.hysteresisFailures(points)) {
        QTreeWidgetItem* row = topLevelItem(static_cast<int>(index));
        row->setText(Conclusion, Tr::tr("hysteresis beyond the limit"));
        row->setIcon(Conclusion, iconOf(Tone::Bad));
    }
    fitColumns(this);
    // While the operator is picking a point to measure again, the list stays where it is.
    if (const auto next = nextPointIn(points); next && !hasFocus())
        setCurrentItem(topLevelItem(static_cast<int>(*next)));
}

} // namespace etalon::gui
