#pragma once

#include "base/language.h"
#include "plugin/naming.h"
#include "workspace/workspace.h"

namespace etalon::gui {

class MainWindow;

/// The running program: a language, an open project and the window on it. Changing either of the first two
/// builds the window anew, so no widget has to know how to retranslate or rebind itself.
class Shell final : public QObject {
    Q_OBJECT
public:
    /// Opens the given project or else the last one. If that fails it says why and opens the default one.
    explicit Shell(const QString& projectPath = {});
    ~Shell() override;
    Q_DISABLE_COPY_MOVE(Shell)

    [[nodiscard]] MainWindow& window() const { return *window_; }
    [[nodiscard]] Workspace& workspace() const { return *workspace_; }

private:
    [[nodiscard]] Result<> open(const QString& path);
    void enter(const Workspace::Opened& project);
    void switchProject(const QString& path);
    void switchLanguage(Language language);
    void closeWindow();
    void showWindow();

    NamesInMessages names_;
    std::unique_ptr<Translation> translation_;
    std::unique_ptr<Workspace> workspace_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace etalon::gui
