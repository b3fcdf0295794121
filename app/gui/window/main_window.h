#pragma once

#include "base/language.h"
#include "workspace/forward.h"

#include <QHash>
#include <QMainWindow>

#include <functional>

class QSplitter;
class QStackedWidget;

namespace etalon::gui {

class Banner;
class LineTree;
class ServiceBar;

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

    /// An icon of the command's name goes with it.
    QAction* addCommand(QMenu* menu, const QString& text, const QString& name,
                        const std::function<void()>& triggered, const QKeySequence& keys = {});
    [[nodiscard]] QAction* command(const char* name) const;
    void addMenus();
    void addProjectMenu();
    void addInstrumentMenu();
    void addLineMenu();
    void addConfigurationMenu();
    void addMetrologyMenu();
    void addLanguageMenu();
    void addHelpMenu();
    void showTreeMenu(const QPoint& place);

    void showNotices();
    [[nodiscard]] QWidget* makeView() const;
    void showSelection();
    void returnToLastPage();
    void openDemoBench();
    /// As `leave`, but it also asks first if real instruments would no longer be polled.
    void leaveForDemo(const std::function<void()>& step);
    /// Opens the user's own project that was open last.
    void leaveDemo();
    /// With null, adds one.
    void editInstrument(const LiveInstrument* instrument);
    void removeInstrument();
    void createProject(const QString& path);
    [[nodiscard]] bool hasEdits() const;
    /// Runs the step at once, or after the user agrees to lose the edits that are not written.
    void leave(const std::function<void()>& step);

    Workspace* workspace_;
    LineTree* tree_;
    QStackedWidget* pages_;
    QSplitter* splitter_;
    Banner* problems_;
    Banner* archive_;
    Banner* readOnly_;
    ServiceBar* service_;
    QHash<const QObject*, QWidget*> views_; ///< Of what the tree lists, made when first shown.
    bool closing_ = false;
};

} // namespace etalon::gui
