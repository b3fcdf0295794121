#include "gui/common/column_fit.h"

#include "gui/common/widgets.h"

#include <QAbstractItemView>
#include <QGuiApplication>
#include <QHeaderView>
#include <QHelpEvent>
#include <QToolTip>

#include <algorithm>
#include <vector>

namespace etalon::gui {
namespace {

// In digits of the list's font.
constexpr int widestFittedColumn = 60;
constexpr int narrowestCutColumn = 16; ///< A date with an icon still fits.
constexpr int narrowestLastColumn = 22;

struct ColumnNeeds {
    int column = 0;
    int least = 0;
    int wanted = 0;

    [[nodiscard]] int widthUpTo(int most) const { return std::max(least, std::min(wanted, most)); }
};

int widthOfColumns(const std::vector<ColumnNeeds>& columns, int most)
{
    int sum = 0;
    for (const ColumnNeeds& each : columns)
        sum += each.widthUpTo(most);
    return sum;
}

} // namespace

ColumnFit& ColumnFit::of(QAbstractItemView* view, QHeaderView* header)
{
    auto* fit = view->findChild<ColumnFit*>(QString(), Qt::FindDirectChildrenOnly);
    return fit != nullptr ? *fit : *new ColumnFit(view, header);
}

ColumnFit::ColumnFit(QAbstractItemView* view, QHeaderView* header)
    : QObject(view), view_(view), header_(header)
{
    view->viewport()->installEventFilter(this);
    connect(header, &QHeaderView::sectionResized, this, [this] {
        if (header_->underMouse() && QGuiApplication::mouseButtons() != Qt::NoButton)
            followsWidth_ = false;
    });
}

void ColumnFit::fitTitles()
{
    for (int column = 0; column < header_->count(); ++column) {
        if (const int title = header_->sectionSizeHint(column); header_->sectionSize(column) < title)
            header_->resizeSection(column, title);
    }
}

void ColumnFit::fitContents()
{
    followsWidth_ = true;
    const int digit = view_->fontMetrics().horizontalAdvance('0');
    std::vector<ColumnNeeds> columns;
    for (int column = 0; column < header_->count(); ++column) {
        if (header_->isSectionHidden(column))
            continue;
        const int title = header_->sectionSizeHint(column);
        const int wanted = std::max(title, view_->sizeHintForColumn(column));
        const int narrowest = column + 1 < header_->count() ? narrowestCutColumn : narrowestLastColumn;
        columns.push_back({column, std::clamp(narrowest * digit, title, wanted), wanted});
    }

    const int room = view_->viewport()->width();
    fittedWidth_ = room;
    int most = widestFittedColumn * digit;
    while (most > 0 && widthOfColumns(columns, most) > room)
        most -= digit;
    const int spare = (room - widthOfColumns(columns, most)) / std::max(header_->count(), 1);
    const int gap = std::clamp(spare, 0, 2 * digit);
    for (const ColumnNeeds& each : columns)
        header_->resizeSection(each.column, each.widthUpTo(most) + gap);
}

void ColumnFit::refit()
{
    if (followsWidth_)
        fitContents();
}

bool ColumnFit::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize && view_->viewport()->width() != fittedWidth_)
        refit();
    const auto* help = event->type() == QEvent::ToolTip ? dynamic_cast<const QHelpEvent*>(event) : nullptr;
    return help != nullptr && showCutText(help->pos());
}

bool ColumnFit::showCutText(const QPoint& place) const
{
    const QModelIndex cell = view_->indexAt(place);
    const QRect box = view_->visualRect(cell);
    if (!cell.isValid() || !cell.data(Qt::ToolTipRole).toString().isEmpty() ||
        view_->sizeHintForIndex(cell).width() <= box.width())
        return false;
    QToolTip::showText(view_->viewport()->mapToGlobal(place), plainTip(cell.data().toString()),
                       view_->viewport(), box);
    return true;
}

} // namespace etalon::gui
