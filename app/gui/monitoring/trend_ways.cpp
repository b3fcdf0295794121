#include "gui/monitoring/trend_ways.h"

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/trend_page.h"
#include "gui/monitoring/value_drag.h"
#include "gui/parameters/edit_cell.h"
#include "workspace/live_instrument.h"

#include <QAction>
#include <QMenu>
#include <QTabBar>
#include <QTreeView>

namespace etalon::gui {
namespace {

/// Opens the trend of the nearest `Pages` that has one, from this widget outwards.
void addToNearestTrend(QWidget* widget, const DraggedValues& values)
{
    for (; widget != nullptr; widget = widget->parentWidget()) {
        auto* pages = qobject_cast<Pages*>(widget);
        if (auto* trend = qobject_cast<TrendPage*>(pages != nullptr ? pages->open("trend") : nullptr)) {
            trend->add(values);
            return;
        }
    }
}

DraggedValues numbersIn(const QModelIndexList& rows, const LiveInstrument& instrument)
{
    DraggedValues values;
    for (const QModelIndex& row : rows) {
        const Parameter* parameter = instrument.plugin().find(row.data(parameterIdRole).toString());
        if (parameter != nullptr && canBeRecorded(*parameter))
            values << DraggedValue{instrument.entry().id, parameter->id};
        QModelIndexList inner;
        for (int child = 0; child < row.model()->rowCount(row); ++child)
            inner << row.model()->index(child, 0, row);
        values << numbersIn(inner, instrument);
    }
    return values;
}

} // namespace

void openTrendUnderDrag(Pages* pages)
{
    acceptDraggedValues(
        pages->tabBar(), [pages](const DraggedValues& values) { addToNearestTrend(pages, values); },
        [pages] { pages->open("trend"); });
}

void offerParametersToTrend(QTreeView* tree, const LiveInstrument& instrument)
{
    const auto chosen = [tree, &instrument] {
        return numbersIn(tree->selectionModel()->selectedRows(), instrument);
    };
    tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    letValuesBeDragged(tree, RowChoice::OnPress, [tree, chosen, &instrument](const QModelIndex& cell) {
        return tree->selectionModel()->isSelected(cell) ? chosen()
                                                        : numbersIn({cell.siblingAtColumn(0)}, instrument);
    });

    auto* send = new QAction(icon("monitoring"), Tr::tr("Show on the trend"), tree);
    send->setObjectName("showOnTrend");
    send->setShortcut(Qt::CTRL | Qt::Key_T);
    send->setShortcutContext(Qt::WidgetShortcut);
    send->setEnabled(false);
    tree->addAction(send);
    // Qt's own menu of a widget's actions would block until it closes.
    tree->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(tree, &QWidget::customContextMenuRequested, tree, [tree](const QPoint& place) {
        auto* menu = new QMenu(tree);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addActions(tree->actions());
        menu->popup(tree->viewport()->mapToGlobal(place));
    });
    QObject::connect(tree->selectionModel(), &QItemSelectionModel::selectionChanged, send,
                     [send, chosen] { send->setEnabled(!chosen().isEmpty()); });
    QObject::connect(send, &QAction::triggered, tree, [tree, chosen] { addToNearestTrend(tree, chosen()); });
}

void offerInstrumentsToTrend(QTreeView* tree)
{
    letValuesBeDragged(tree, RowChoice::OnRelease, [](const QModelIndex& cell) {
        const auto* instrument =
            qobject_cast<LiveInstrument*>(cell.siblingAtColumn(0).data(Qt::UserRole).value<QObject*>());
        return instrument != nullptr ? DraggedValues{{instrument->entry().id, instrument->plugin().mainValue}}
                                     : DraggedValues();
    });
}

} // namespace etalon::gui
