#pragma once

#include <QList>
#include <QString>

#include <functional>

class QAbstractItemView;
class QModelIndex;
class QWidget;

/// Carries values from a tree to a trend with the mouse.
namespace etalon::gui {

struct DraggedValue {
    QString subject; ///< The instrument's id.
    QString parameter;
};

using DraggedValues = QList<DraggedValue>;

/// When the mouse makes a row the current one.
enum class RowChoice {
    OnPress,
    OnRelease, ///< For a tree whose current row decides the page: the trend must stay in sight during a drag.
};

/// `valuesOf` says what a drag from this row carries. A row with no values cannot be dragged.
void letValuesBeDragged(QAbstractItemView* view, RowChoice choice,
                        const std::function<DraggedValues(const QModelIndex&)>& valuesOf);

/// `entered` is called when a drag of values comes over the target.
void acceptDraggedValues(QWidget* target, const std::function<void(const DraggedValues&)>& dropped,
                         const std::function<void()>& entered = {});

} // namespace etalon::gui
