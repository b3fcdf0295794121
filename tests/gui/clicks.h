#pragma once

#include <QObject>

class QAbstractItemView;
class QComboBox;
class QMenu;
class QModelIndex;

/// For tests of how much mouse work a job takes.
namespace etalon::test {

/// Counts the presses of any mouse button that reach a widget while it lives. A double click is two, and a
/// drag is one. `WindowTest::trigger` and `pick` use no mouse, so a test that counts must not call them.
class ClickCounter final : public QObject {
public:
    ClickCounter();

    /// The clicks since the last call.
    [[nodiscard]] int take() { return std::exchange(clicks_, 0); }

private:
    bool eventFilter(QObject* receiver, QEvent* event) override;

    int clicks_ = 0;
};

/// Sends all that a mouse sends for a double click, of which `QTest::mouseDClick` leaves out the first click.
void doubleClickCell(QAbstractItemView* view, const QModelIndex& cell);

/// Clicks the item that starts so, after a click on the list itself unless that has dropped down already.
void clickListItem(QComboBox* list, const QString& start);

/// Clicks the cell with the right button, and returns the menu that opens.
[[nodiscard]] QMenu* openContextMenu(QAbstractItemView* view, const QModelIndex& cell);

/// Clicks the open menu's action that has this object name.
void clickMenuItem(QMenu* menu, const QString& name);

} // namespace etalon::test
