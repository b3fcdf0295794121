#include "gui/window/tree_row.h"

#include "gui/common/theme.h"
#include "gui/common/widgets.h"
#include "gui/instrument/status_look.h"

#include <QPainter>

namespace etalon::gui {
namespace {

constexpr int treeRowGap = 6;

void paintIconAtLeft(QPainter& painter, const QIcon& picture, QRect& room, int side)
{
    picture.paint(&painter, QRect(room.left(), room.top() + (room.height() - side) / 2, side, side));
    room.setLeft(room.left() + side + treeRowGap / 2);
}

void paintTextAtLeft(QPainter& painter, const QString& text, QRect& room)
{
    const QString fitting = painter.fontMetrics().elidedText(text, Qt::ElideRight, room.width());
    painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine, fitting);
    room.setLeft(room.left() + painter.fontMetrics().horizontalAdvance(fitting) + treeRowGap * 3 / 2);
}

void paintTitleAndValue(QPainter& painter, const TreeRow& row, const QFont& titleFont, QRect room)
{
    const QFontMetrics metrics = painter.fontMetrics();
    const int iconWidth = row.valueIcon.isEmpty() ? 0 : metrics.height() + treeRowGap / 2;
    const int width = std::min(metrics.horizontalAdvance(row.value) + iconWidth + 1, room.width() * 3 / 4);
    QRect right = room.adjusted(room.width() - width, 0, 0, 0);
    if (iconWidth > 0)
        paintIconAtLeft(painter, icon(row.valueIcon), right, metrics.height());
    paintTextAtLeft(painter, row.value, right);
    room.setWidth(room.width() - width - treeRowGap);
    painter.setFont(titleFont);
    paintTextAtLeft(painter, row.title, room);
}

/// Every mark keeps its icon. Their words come next, the most urgent first, and the note last.
void paintNoteAndMarks(QPainter& painter, const TreeRow& row, const QColor& noteColour, QRect room)
{
    const QFontMetrics metrics = painter.fontMetrics();
    const auto widthOf = [&](const QString& text) {
        return metrics.horizontalAdvance(text) + treeRowGap * 3 / 2;
    };
    const auto icons = std::max(static_cast<int>(row.marks.size()) - 1, 0);
    int spare = room.width() - icons * (metrics.height() + treeRowGap / 2);
    for (const StatusMark& mark : row.marks) {
        if (&mark != &row.marks.front())
            paintIconAtLeft(painter, icon(iconNameOf(mark.kind)), room, metrics.height());
        if (mark.title.compare(row.value, Qt::CaseInsensitive) == 0)
            continue;
        spare -= widthOf(mark.title);
        if (spare >= 0)
            paintTextAtLeft(painter, mark.title, room);
    }
    painter.setPen(noteColour);
    if (row.marks.empty() || spare >= widthOf(row.note))
        paintTextAtLeft(painter, row.note, room);
}

} // namespace

QSize TreeRowDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const bool twoLines = !index.siblingAtColumn(0).data(TreeRow::role).value<TreeRow>().note.isEmpty();
    return {0, option.fontMetrics.height() * (twoLines ? 10 : 8) / 4};
}

void TreeRowDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const
{
    const auto row = index.data(TreeRow::role).value<TreeRow>();
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    const int line = option.fontMetrics.height();
    const QColor text = option.palette.color(QPalette::Text);
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);

    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    // The chosen row is only tinted, so that the marks keep their colours on it.
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(accent) : Qt::NoPen);
        painter->setBrush(faded(accent, 56));
        painter->drawRoundedRect(QRectF(option.rect).adjusted(2.5, 0.5, -2.5, -0.5), 5, 5);
    }
    QRect room = option.rect.adjusted(treeRowGap + (index.parent().isValid() ? line * 2 / 3 : 2), 2,
                                      -treeRowGap - 2, -2);
    paintIconAtLeft(*painter, item.icon, room, line * 6 / 5);
    room.setLeft(room.left() + treeRowGap / 2);
    if (row.progress) {
        const QRectF bar(room.left(), room.bottom() - 1, room.width(), 3);
        painter->fillRect(bar, faded(text, 36));
        painter->fillRect(bar.adjusted(0, 0, (*row.progress - 1) * bar.width(), 0), accent);
    }
    painter->setPen(text);
    painter->setFont(option.font);
    const int secondLine = row.note.isEmpty() ? 0 : room.height() / 2;
    paintTitleAndValue(*painter, row, item.font, room.adjusted(0, 0, 0, -secondLine));
    if (secondLine > 0) {
        painter->setFont(scaledFont(option.font, 0.9));
        paintNoteAndMarks(*painter, row, mutedText(option.palette), room.adjusted(0, secondLine, 0, 0));
    }
    painter->restore();
}

} // namespace etalon::gui
