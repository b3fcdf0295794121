#include "gui/clipping.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyle>
#include <QStyleOption>
#include <QTabBar>
#include <QTableView>
#include <QToolBar>
#include <QTreeView>

namespace etalon::test {
namespace {

/// What is left of the screen by a task bar and the window's own frame.
constexpr QSize roomOnLaptop(1360, 700);
/// A longer cell is prose. No column can be wide enough for all of that, so its tool tip has the rest.
constexpr qsizetype longestWholeCell = 40;

int widthOfText(const QWidget& widget, const QString& text)
{
    return widget.fontMetrics().horizontalAdvance(text);
}

QString cutLabel(const QLabel& label)
{
    // The least width of a label that wraps is that of its longest word.
    const bool isCut = label.minimumSizeHint().width() > label.width() ||
                       (label.wordWrap() && label.heightForWidth(label.width()) > label.height());
    return isCut ? label.text() : QString();
}

QString cutButton(const QAbstractButton& button)
{
    if (button.objectName() == "qt_toolbar_ext_button")
        return "the tool bar";
    if (qobject_cast<const QTabBar*>(button.parent()) != nullptr)
        return "the row of tabs"; // Its only buttons are those that scroll it.
    return button.minimumSizeHint().width() > button.width() ? button.text() : QString();
}

QString cutHint(const QLineEdit& field)
{
    constexpr int margins = 8;
    const QString hint = field.text().isEmpty() ? field.placeholderText() : QString();
    return widthOfText(field, hint) > field.width() - margins ? hint : QString();
}

QString cutChoice(const QComboBox& list)
{
    QStyleOptionComboBox option;
    option.initFrom(&list);
    const QRect room =
        list.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &list);
    return widthOfText(list, list.currentText()) > room.width() ? list.currentText() : QString();
}

QStringList cutTitles(const QHeaderView& header)
{
    QStringList titles;
    for (int column = 0; header.orientation() == Qt::Horizontal && column < header.count(); ++column) {
        if (!header.isSectionHidden(column) && header.sectionSize(column) < header.sectionSizeHint(column))
            titles << header.model()->headerData(column, Qt::Horizontal).toString();
    }
    return titles;
}

/// The cells of the first rows that are in sight or can be scrolled to.
QModelIndexList firstCellsOf(const QAbstractItemView& view, const QModelIndex& parent = {})
{
    constexpr int mostRows = 40;
    const auto* tree = qobject_cast<const QTreeView*>(&view);
    const QAbstractItemModel& model = *view.model();
    QModelIndexList cells;
    for (int row = 0; row < std::min(model.rowCount(parent), mostRows); ++row) {
        const QModelIndex first = model.index(row, 0, parent);
        const bool spanned = tree != nullptr && tree->isFirstColumnSpanned(row, parent);
        for (int column = 0; column < (spanned ? 1 : model.columnCount(parent)); ++column) {
            if (!view.visualRect(first.siblingAtColumn(column)).isEmpty())
                cells << first.siblingAtColumn(column);
        }
        if (tree != nullptr && tree->isExpanded(first))
            cells << firstCellsOf(view, first);
    }
    return cells;
}

QStringList cutCells(const QAbstractItemView& view)
{
    QStringList texts;
    for (const QModelIndex& cell : firstCellsOf(view)) {
        const QString text = cell.data().toString();
        const int needed = view.sizeHintForIndex(cell).width();
        if (text.size() <= longestWholeCell && needed > view.visualRect(cell).width())
            texts << text;
    }
    // A grid of values has as many columns as its instrument needs, but a list's are known beforehand.
    const auto* table = qobject_cast<const QTableView*>(&view);
    if ((table == nullptr || !table->showGrid()) && view.horizontalScrollBar()->maximum() > 0)
        texts << "the last columns";
    return texts;
}

/// A page that scrolls may be longer than its area, but not wider.
QString cutByParent(const QWidget& widget)
{
    if (const auto* area = qobject_cast<const QScrollArea*>(&widget))
        return area->horizontalScrollBar()->maximum() > 0 ? "the right edge" : "";
    const bool isControl = widget.inherits("QLabel") || widget.inherits("QAbstractButton");
    const bool scrolls = widget.parentWidget()->objectName() == "qt_scrollarea_viewport";
    const bool sticksOut = !widget.parentWidget()->rect().contains(widget.geometry());
    return isControl && !scrolls && sticksOut ? widget.property("text").toString() : QString();
}

QStringList cutIn(const QWidget& widget)
{
    QStringList texts{cutByParent(widget)};
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        texts << cutLabel(*label);
    else if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
        texts << cutButton(*button);
    else if (const auto* field = qobject_cast<const QLineEdit*>(&widget))
        texts << cutHint(*field);
    else if (const auto* list = qobject_cast<const QComboBox*>(&widget))
        texts << cutChoice(*list);
    else if (const auto* header = qobject_cast<const QHeaderView*>(&widget))
        texts << cutTitles(*header);
    else if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget))
        texts << cutCells(*view);
    texts.removeAll({});
    texts.removeDuplicates();
    return texts;
}

QList<const QWidget*> widgetsInSight(const QWidget& window)
{
    QList<const QWidget*> widgets;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->window() == &window)
            widgets << widget;
    }
    return widgets;
}

} // namespace

QStringList clippedIn(const QWidget& window)
{
    QStringList lines;
    const QSize size = window.size().expandedTo(window.minimumSizeHint());
    if (size.boundedTo(roomOnLaptop) != size)
        lines << QString("the window, which takes %1 by %2").arg(size.width()).arg(size.height());
    for (const QWidget* widget : widgetsInSight(window)) {
        const QString name =
            widget->objectName().isEmpty() ? widget->parent()->objectName() : widget->objectName();
        if (const QStringList texts = cutIn(*widget); !texts.isEmpty())
            lines << QString("%1 %2: %3").arg(widget->metaObject()->className(), name, texts.join(" | "));
    }
    return lines;
}

QStringList textsIn(const QWidget& window)
{
    QStringList texts{window.windowTitle()};
    for (const QWidget* widget : widgetsInSight(window)) {
        texts << widget->property("text").toString() << widget->property("currentText").toString();
        if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
            for (int section = 0; section < header->count(); ++section)
                texts << header->model()->headerData(section, header->orientation()).toString();
        } else if (const auto* view = qobject_cast<const QAbstractItemView*>(widget)) {
            for (const QModelIndex& cell : firstCellsOf(*view))
                texts << cell.data().toString();
        }
    }
    return texts;
}

} // namespace etalon::test
