#pragma once

#include "language.h"

#include <QHash>
#include <QMainWindow>

#include <functional>

class QSplitter;
class QStackedWidget;

namespace etalon::gui {

class LineTree;
class LiveInstrument;
class Workspace;

/// Wires the tree of lines, the pages and the menus together.
class MainWindow final : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Workspace& workspace);

    void saveLayout() const;

signals:
    void projectChosen(const QString& path);
    void languageChosen(etalon::Language language);

private:
    void closeEvent(QCloseEvent* event) override;

    QAction* makeAction(const QString& text, const QString& name, const std::function<void()>& triggered);
    void addProjectMenu();
    void addInstrumentMenu();
    void addMetrologyMenu();
    void addLanguageMenu();
    void addHelpMenu();

    void showSelection();
    void openDemoBench();
    /// With null, adds one.
    void editInstrument(const LiveInstrument* instrument);
    void removeInstrument(const LiveInstrument& instrument);
    void createProject(const QString& path);
    [[nodiscard]] bool hasEdits() const;
    /// Runs the step at once, or after the user agrees to lose the edits that are not written.
    void leave(const std::function<void()>& step);

    Workspace* workspace_;
    LineTree* tree_;
    QStackedWidget* pages_;
    QSplitter* splitter_;
    QHash<const QObject*, QWidget*> views_; ///< Of instruments and lines, made when first shown.
    QAction* properties_ = nullptr;
    QAction* remove_ = nullptr;
    QAction* connection_ = nullptr;
    bool closing_ = false;
};

} // namespace etalon::gui
