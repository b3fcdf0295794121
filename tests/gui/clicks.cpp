#include "gui/clicks.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QMenu>
#include <QTest>

namespace etalon::test {
namespace {

QPoint middleOfCell(QAbstractItemView* view, const QModelIndex& cell)
{
    if (!cell.isValid())
        throw std::runtime_error("no such cell in " + view->objectName().toStdString());
    view->scrollTo(cell);
    return view->visualRect(cell).intersected(view->viewport()->rect()).center();
}

} // namespace

ClickCounter::ClickCounter()
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool ClickCounter::eventFilter(QObject* receiver, QEvent* event)
{
    // A press that a widget ignores goes on to its parents, but is then no longer spontaneous.
    const bool press =
        event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick;
    if (press && event->spontaneous() && receiver->isWidgetType())
        ++clicks_;
    return false;
}

void doubleClickCell(QAbstractItemView* view, const QModelIndex& cell)
{
    const QPoint place = middleOfCell(view, cell);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, place);
    QTest::mouseDClick(view->viewport(), Qt::LeftButton, {}, place);
    QTest::mouseRelease(view->viewport(), Qt::LeftButton, {}, place);
}

void clickListItem(QComboBox* list, const QString& start)
{
    QAbstractItemView* items = list->view();
    if (!items->isVisible())
        QTest::mouseClick(list, Qt::LeftButton, {}, QPoint(list->width() - 8, list->height() / 2));
    // A list takes an early release for the end of the click that opened it.
    QTest::qWait(QApplication::doubleClickInterval() + 100);
    const QPoint place =
        middleOfCell(items, list->model()->index(list->findText(start, Qt::MatchStartsWith), 0));
    QTest::mouseClick(items->viewport(), Qt::LeftButton, {}, place);
    QCoreApplication::processEvents();
}

QMenu* openContextMenu(QAbstractItemView* view, const QModelIndex& cell)
{
    const QPoint place = middleOfCell(view, cell);
    QTest::mouseClick(view->viewport(), Qt::RightButton, {}, place);
    // The window system follows the click with this event, and QTest does not.
    QContextMenuEvent request(QContextMenuEvent::Mouse, place, view->viewport()->mapToGlobal(place));
    QCoreApplication::sendEvent(view->viewport(), &request);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    if (menu == nullptr)
        throw std::runtime_error("no menu has opened");
    return menu;
}

void clickMenuItem(QMenu* menu, const QString& name)
{
    const QList<QAction*> actions = menu->actions();
    const auto found = std::ranges::find(actions, name, &QAction::objectName);
    if (found == actions.end() || !(*found)->isEnabled())
        throw std::runtime_error("the menu does not offer " + name.toStdString());
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
    QCoreApplication::processEvents();
}

} // namespace etalon::test
