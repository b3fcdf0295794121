#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QTreeView;

namespace etalon::gui {

class Banner;
class EditBuffer;
class ParameterFilter;

enum class ParameterVisit { Select, Edit };

/// The searchable menu tree, with the help of the current row under it.
class ParametersPage final : public QWidget {
    Q_OBJECT
public:
    explicit ParametersPage(EditBuffer& edits);

    /// Brings its row into sight or, if the present settings hide it, says so.
    void visit(const QString& id, ParameterVisit purpose);

private:
    void setUpTree();
    void startEditing(const QModelIndex& index);
    void showHelp();
    void showLocks();

    EditBuffer* edits_;
    ParameterFilter* filter_;
    QLineEdit* search_;
    QTreeView* tree_;
    QLabel* help_;
    Banner* locks_;
};

/// Turns to the parameter. `from` is an instrument's view, or any widget in it.
void goToParameter(const QWidget* from, const QString& id, ParameterVisit purpose);

} // namespace etalon::gui
