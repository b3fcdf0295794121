#pragma once

#include <QWidget>

class QLabel;
class QTreeView;

namespace etalon::gui {

class Banner;
class EditBuffer;
class ParameterFilter;

/// The searchable menu tree, with the help of the current row under it.
class ParametersPage final : public QWidget {
    Q_OBJECT
public:
    explicit ParametersPage(EditBuffer& edits);

private:
    void setUpTree();
    void startEditing(const QModelIndex& index);
    void showHelp();
    void showLocks();

    EditBuffer* edits_;
    ParameterFilter* filter_;
    QTreeView* tree_;
    QLabel* help_;
    Banner* locks_;
};

} // namespace etalon::gui
