#include "gui/laboratory/batch_grid.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "laboratory/batch_readings.h"

#include <QHeaderView>

#include <algorithm>

namespace etalon::gui {

BatchGrid::BatchGrid()
{
    setObjectName("batchGrid");
    setAccessibleName(Tr::tr("Readings"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    // The keyboard stays with the field in which readings are typed.
    setFocusPolicy(Qt::NoFocus);
    setWordWrap(false);
    verticalHeader()->hide();
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance('0') * 7);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

void BatchGrid::showBatch(const Batch& batch)
{
    const auto steps = static_cast<int>(batch.blank.points.size());
    QStringList titles{Tr::tr("Instrument")};
    for (int step = 0; step < steps; ++step) {
        const Point& point = pointAtStep(batch.blank, step);
        const QString name = batch.kind == MethodKind::Switch
                                 ? (QStringList{Tr::tr("Trips"), Tr::tr("Resets")})[point.channel]
                                 : formatNumber(point.stimulus);
        titles << name + (point.direction == Direction::Up ? " ↑" : " ↓");
    }
    clearContents();
    setColumnCount(steps + 2);
    setHorizontalHeaderLabels(titles << Tr::tr("Conclusion"));
    setRowCount(static_cast<int>(batch.units.size()));
    for (int row = 0; row < rowCount(); ++row)
        showUnit(batch, row);
    resizeColumnsToContents();
    setColumnWidth(steps + 1, std::min(columnWidth(steps + 1), fontMetrics().averageCharWidth() * 34));
}

void BatchGrid::showUnit(const Batch& batch, int row)
{
    const BatchUnit& unit = batch.units[row];
    const Record& record = unit.record;
    setItem(row, 0, new QTableWidgetItem(record.subject.name.shown() + "  " + record.subject.serialNumber));
    const std::vector<std::size_t> sticking = record.hysteresisFailures(record.points);
    for (std::size_t index = 0; index < record.points.size(); ++index) {
        const Point& point = record.points[index];
        if (point.isPending())
            continue;
        const auto entered = enteredAt(batch, record, point.step);
        auto* cell =
            new QTableWidgetItem(entered ? formatNumber(roundTo(*entered, record.scale.decimals + 1)) : "—");
        const bool sticks = std::ranges::count(sticking, index) > 0;
        cell->setToolTip(
            plainTip(sticks ? Tr::tr("The hysteresis exceeds its limit.") : resultText(record, point)));
        if (sticks || record.verdict(point) != Verdict::Pass) {
            cell->setIcon(iconOf(entered ? Tone::Bad : Tone::Warning));
            cell->setBackground(tintOf(entered ? Tone::Bad : Tone::Warning));
        }
        setItem(row, point.step + 1, cell);
    }
    auto* outcome = new QTableWidgetItem(outcomeText(unit));
    outcome->setToolTip(plainTip(outcome->text()));
    if (record.isStored() && !record.isValid())
        outcome->setIcon(iconOf(Tone::Warning));
    else if (record.isStored())
        outcome->setIcon(iconOf(record.verdict() == Verdict::Pass ? Tone::Good : Tone::Bad));
    setItem(row, columnCount() - 1, outcome);
}

void BatchGrid::pointAt(std::size_t unit, int step)
{
    setCurrentCell(static_cast<int>(unit), step + 1);
}

} // namespace etalon::gui
