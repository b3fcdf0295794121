#include "gui/window/shell.h"

#include "base/tr.h"
#include "gui/common/theme.h"
#include "gui/common/widgets.h"
#include "gui/window/main_window.h"

#include <QFileInfo>
#include <QSettings>

namespace etalon::gui {

Shell::Shell(const QString& projectPath)
    : translation_(std::make_unique<Translation>(
          languageFromCode(QSettings().value("language").toString()).value_or(systemLanguage())))
{
    applyChosenTheme();
    const QString last = QSettings().value("project", Project::defaultPath()).toString();
    Result<> opened = badInput(Tr::tr("The project %1 is no longer there.").arg(last));
    if (!projectPath.isEmpty() || last == Project::defaultPath() || QFileInfo::exists(last))
        opened = open(projectPath.isEmpty() ? last : projectPath);
    if (!opened) {
        opened.error().advice = Tr::tr("The default project is open instead.");
        if (!open(Project::defaultPath())) {
            opened.error().advice = Tr::tr("Nothing will be kept until you create or open a project.");
            workspace_ = Workspace::inMemory();
        }
    }
    showWindow();
    if (!opened)
        showError(window_.get(), opened.error());
}

Shell::~Shell()
{
    closeWindow();
}

Result<> Shell::open(const QString& path)
{
    return Workspace::read(path).map([this](const Workspace::Opened& project) { enter(project); });
}

void Shell::enter(const Workspace::Opened& project)
{
    closeWindow();
    workspace_.reset(); // The new project may use the same ports.
    workspace_ = std::make_unique<Workspace>(project);
    QSettings().setValue("project", project.path);
    QStringList recent = QSettings().value("recent").toStringList();
    recent.prepend(project.path);
    recent.removeDuplicates();
    QSettings().setValue("recent", recent.mid(0, 10));
}

void Shell::switchProject(const QString& path)
{
    const auto show = [this](const Result<Workspace::Opened>& project) {
        if (!project) {
            showError(window_.get(), project.error());
            return;
        }
        // Later, because it destroys the store that is calling.
        callLater(this, [this, project] {
            enter(*project);
            showWindow();
        });
    };
    workspace_->reader().run([path](const Project& /*open now*/) { return Workspace::read(path); }, this,
                             show);
}

void Shell::switchLanguage(Language language)
{
    closeWindow();
    translation_.reset();
    translation_ = std::make_unique<Translation>(language);
    QSettings().setValue("language", languageCode(language));
    showWindow();
}

void Shell::closeWindow()
{
    if (window_)
        window_->saveLayout();
    window_.reset();
}

void Shell::showWindow()
{
    window_ = std::make_unique<MainWindow>(*workspace_);
    // Queued, because each of them destroys the sender.
    connect(window_.get(), &MainWindow::projectChosen, this, &Shell::switchProject, Qt::QueuedConnection);
    connect(window_.get(), &MainWindow::languageChosen, this, &Shell::switchLanguage, Qt::QueuedConnection);
    window_->show();
}

} // namespace etalon::gui
