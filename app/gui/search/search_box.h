#pragma once

#include "gui/search/search_index.h"

#include <QLineEdit>

class QCompleter;
class QStackedWidget;
class QStandardItemModel;
class QTreeView;

namespace etalon::gui {

class LineTree;

/// The window's one field for getting anywhere: it lists what matches as the user types, and Enter goes
/// there.
class SearchBox final : public QLineEdit {
    Q_OBJECT
public:
    /// `views` shows what is chosen in the tree.
    SearchBox(const Workspace& workspace, const QMenuBar& menus, LineTree& tree, const QStackedWidget& views);

    /// Ctrl+F searches within a page, and on X11 a text field keeps Ctrl+E and Ctrl+U for itself.
    [[nodiscard]] static QKeySequence keys() { return Qt::CTRL | Qt::Key_G; }

    /// Takes the focus, which Escape gives back.
    void begin();

private:
    void keyPressEvent(QKeyEvent* event) override;
    void search();
    void addRow(const QIcon& mark, const QStringList& cells, bool available);
    void finish();
    void go(int row);

    SearchIndex index_;
    LineTree* tree_;
    const QStackedWidget* views_;
    QStandardItemModel* rows_;
    QCompleter* completer_;
    QTreeView* list_;
    std::vector<SearchHit> hits_;
    QPointer<QWidget> focusBefore_;
};

} // namespace etalon::gui
