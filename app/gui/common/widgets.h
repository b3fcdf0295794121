#pragma once

#include "base/result.h"

#include <QIcon>
#include <QStyledItemDelegate>

#include <functional>

class QDialog;
class QLabel;
class QPushButton;
class QScrollArea;
class QTreeWidget;
class QWidget;

/// Widgets made the same way everywhere. Text from users and instruments is never taken for markup, and no
/// dialog blocks the event loop.
namespace etalon::gui {

/// From `resources/icons`.
[[nodiscard]] QIcon icon(const QString& name);

/// Plain, selectable and wrapping.
[[nodiscard]] QLabel* makeLabel(const QString& text = {}, const QString& name = {});

/// Plain and bold, `scale` times the usual size.
[[nodiscard]] QLabel* makeHeading(const QString& text, double scale, const QString& name = {});

[[nodiscard]] QPushButton* makeButton(const QString& text, const QString& name, const QString& iconName = {});

/// Gives rows some air.
class RoomyDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// A flat list with these column titles; the last column takes the room that is left.
[[nodiscard]] QTreeWidget* makeList(const QStringList& titles, const QString& name);
void setUpList(QTreeWidget* list, const QStringList& titles, const QString& name);
void fitColumns(QTreeWidget* list);

/// Puts a page that may be too long into its scroll area.
void scrollIn(QScrollArea* area, QWidget* content);

/// Calls `step` whenever the widget comes into sight, and again and again while it is.
void repeatWhileShown(QWidget* widget, int milliseconds, const std::function<void()>& step);

/// "title, unit", or the title alone.
[[nodiscard]] QString titled(const QString& title, const QString& unit);

/// A tool tip that shows the text as it is.
[[nodiscard]] QString plainTip(const QString& text);

/// Shows a dialog over its parent and deletes it when it closes.
void present(QDialog* dialog);

void inform(QWidget* parent, const QString& text);
void showError(QWidget* parent, const Error& error);

void showIfFailed(QWidget* parent, const Result<>& result);

/// Calls `agreed` if the user chooses `action` rather than Cancel.
void confirm(QWidget* parent, const QString& question, const QString& action,
             const std::function<void()>& agreed);

using PathHandler = std::function<void(const QString& path)>;

[[nodiscard]] QString tableFilter();
/// Makes the folder if need be, and shows it in the system's file manager.
void openFolder(const QString& path);

/// `suggestion` also gives the suffix for a name typed without one.
void askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                 const PathHandler& chosen);
void askFolder(QWidget* parent, const QString& title, const PathHandler& chosen);
void askOpenPath(QWidget* parent, const QString& title, const QString& filter, const PathHandler& chosen);

} // namespace etalon::gui
