#include "gui/window/main_window.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/instrument/instrument_dialog.h"
#include "gui/instrument/instrument_lists.h"
#include "gui/instrument/instrument_view.h"
#include "gui/laboratory/laboratory_view.h"
#include "gui/line/line_view.h"
#include "gui/monitoring/monitoring_view.h"
#include "gui/search/search_box.h"
#include "gui/server/book_bar.h"
#include "gui/window/last_page.h"
#include "gui/window/leaving.h"
#include "gui/window/line_tree.h"
#include "gui/window/service_bar.h"
#include "gui/window/start_page.h"
#include "store/demo_laboratory.h"
#include "workspace/demo_bench.h"
#include "workspace/plugin_watcher.h"
#include "workspace/service_client.h"
#include "workspace/workspace.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace etalon::gui {
namespace {

QString windowTitleFor(const QString& path)
{
    if (path == Project::defaultPath() || path.isEmpty())
        return "Etalon";
    if (isDemoProject(path))
        return (path == demoBenchPath() ? Tr::tr("Demo bench") : Tr::tr("Demo laboratory")) + " — Etalon";
    return QFileInfo(path).completeBaseName() + " — Etalon";
}

QList<LiveInstrument*> realInstrumentsOf(const Workspace& workspace)
{
    QList<LiveInstrument*> real = workspace.instruments();
    real.removeIf([](const LiveInstrument* each) { return each->line().bench() != nullptr; });
    return real;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(&workspace), tree_(new LineTree(workspace)), pages_(new QStackedWidget),
      splitter_(new QSplitter), problems_(new Banner("projectProblems")),
      archive_(new Banner("archiveProblem")), readOnly_(new Banner("readOnlyNotice")),
      service_(new ServiceBar(workspace))
{
    setWindowTitle(windowTitleFor(workspace.path()));
    auto* side = new QWidget;
    auto* sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    sideLayout->setSpacing(4);
    sideLayout->addWidget(new SearchBox(workspace, *menuBar(), *tree_, *pages_));
    sideLayout->addWidget(tree_, 1);
    splitter_->addWidget(side);
    splitter_->addWidget(pages_);
    splitter_->setStretchFactor(1, 1);
    splitter_->setChildrenCollapsible(false);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(4, 4, 4, 4);
    for (Banner* banner : {archive_, problems_, readOnly_})
        layout->addWidget(banner);
    layout->addWidget(service_);
    layout->addWidget(new BookBar(workspace));
    layout->addWidget(splitter_, 1);
    setContextMenuPolicy(Qt::NoContextMenu);
    addMenus();
    menuBar()->setCornerWidget(makeAccountBadge(workspace, menuBar()));
    pages_->addWidget(
        new StartPage({command("demo"), command("demoLaboratory"), command("scan"), command("add")}));

    connect(tree_, &LineTree::chosen, this, &MainWindow::showSelection);
    connect(&workspace, &Workspace::removing, this,
            [this](const QObject* gone) { delete views_.take(gone); });
    connect(&workspace, &Workspace::failed, this, [this](const Error& error) { showError(this, error); });
    connect(&workspace, &Workspace::pluginsChanged, this, &MainWindow::showNotices);
    connect(&workspace.monitor(), &Monitor::changed, this, &MainWindow::showNotices);
    connect(&workspace, &Workspace::problemsChanged, this, &MainWindow::showNotices);
    connect(&workspace, &Workspace::setupChanged, this, &MainWindow::showNotices);
    connect(workspace.service(), &ServiceClient::changed, this, &MainWindow::showSelection);
    workspace.service()->setIdleCheck([] { return QApplication::activeModalWidget() == nullptr; });
    new PluginWatcher(
        workspace, [this] { return QApplication::activeModalWidget() == nullptr && !hasEdits(); }, this);

    resize(QSize(1360, 700).boundedTo(screen()->availableSize())); // It just fits a screen of 1366×768.
    splitter_->setSizes({300, 1060});
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
    splitter_->restoreState(QSettings().value("window/splitter").toByteArray());
    returnToLastPage();
    showNotices();
}

void MainWindow::returnToLastPage()
{
    const LastPage last = LastPage::of(*workspace_);
    if (last.subject != nullptr)
        tree_->choose(last.subject);
    else if (workspace_->path() == demoLaboratoryPath())
        tree_->choose(workspace_);
    showSelection();
    if (Pages* shown = Pages::of(views_.value(last.subject)))
        shown->open(last.id);
}

void MainWindow::saveLayout() const
{
    QSettings().setValue("window/geometry", saveGeometry());
    QSettings().setValue("window/splitter", splitter_->saveState());
    const Pages* shown = Pages::of(pages_->currentWidget());
    LastPage{tree_->subject(), shown != nullptr ? shown->currentId() : QString()}.remember(*workspace_);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(closing_ || (!hasEdits() && workStoppedByLeaving(*this, *workspace_).isEmpty()));
    if (!event->isAccepted()) {
        leave([this] {
            closing_ = true;
            close();
        });
    }
}

QAction* MainWindow::command(const char* name) const
{
    return findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

void MainWindow::showNotices()
{
    const bool readOnly = workspace_->setup().readOnly;
    command("readOnly")->setChecked(readOnly);
    readOnly_->say(Tone::Note,
                   readOnly ? Tr::tr("The project is switched to read-only, so nothing can be written.")
                            : QString());
    QStringList problems = workspace_->problems().mid(0, 5);
    if (isDemoProject(workspace_->path()) && !realInstrumentsOf(*workspace_).isEmpty())
        problems << Tr::tr("Real instruments belong in a project of your own, and this is the demo: %1.")
                        .arg(titlesOf(realInstrumentsOf(*workspace_)));
    problems_->say(Tone::Warning, problems.join('\n'));
    archive_->say(Tone::Bad, workspace_->monitor().problem());
}

QWidget* MainWindow::makeView() const
{
    if (tree_->instrument() != nullptr)
        return new InstrumentView(*workspace_, *tree_->instrument());
    if (tree_->line() != nullptr)
        return new LineView(
            *workspace_, *tree_->line(),
            {command("testLine"), command("renameLine"), command("moveLine"), command("removeLine")});
    if (tree_->subject() == workspace_)
        return new LaboratoryView(*workspace_, command("demoLaboratory"));
    return new MonitoringView(*workspace_);
}

void MainWindow::showSelection()
{
    const LiveInstrument* instrument = tree_->instrument();
    const LiveLine* line = tree_->line();
    const bool lineIsEmpty = line != nullptr && workspace_->instrumentsOn(*line).isEmpty();
    command("properties")->setEnabled(instrument != nullptr);
    command("remove")->setEnabled(instrument != nullptr);
    command("testLine")->setEnabled(line != nullptr && !line->isAway());
    command("renameLine")->setEnabled(line != nullptr);
    command("moveLine")->setEnabled(line != nullptr && !line->bench());
    command("removeLine")->setEnabled(line != nullptr);
    command("commissioning")->setEnabled(line != nullptr && !lineIsEmpty && !line->isAway());
    command("connection")->setEnabled(line != nullptr && !line->isAway());
    service_->setLine(tree_->line());
    command("connection")
        ->setText(line == nullptr || line->isConnected() ? Tr::tr("Dis&connect the line")
                                                         : Tr::tr("&Connect the line"));

    const QObject* subject = tree_->subject();
    if (subject != nullptr && !views_.contains(subject)) {
        views_[subject] = makeView();
        pages_->addWidget(views_[subject]);
    }
    pages_->setCurrentWidget(views_.value(subject, pages_->widget(0)));
}

void MainWindow::openDemoBench()
{
    if (workspace_->path() == demoBenchPath()) { // Then it brings back the instruments that were removed.
        workspace_->openDemoBench(this, [this](const Result<LiveInstrument*>& opened) {
            showIfFailed(this, opened.map([this](const LiveInstrument* first) { tree_->choose(first); }));
        });
        return;
    }
    const auto prepare = [catalog = workspace_->catalog()](const Project& /*the open one*/) {
        return prepareDemoBench(catalog);
    };
    leaveForDemo([this, prepare] {
        workspace_->reader().run(prepare, this, [this](const Result<>& prepared) {
            showIfFailed(this, prepared.map([this] { emit projectChosen(demoBenchPath()); }));
        });
    });
}

void MainWindow::leaveForDemo(const std::function<void()>& step)
{
    QList<LiveInstrument*> polled = realInstrumentsOf(*workspace_);
    polled.removeIf([](const LiveInstrument* each) { return each->line().isAway(); });
    if (polled.isEmpty()) {
        leave(step);
        return;
    }
    confirm(this,
            Tr::tr("The demo is a project of its own. While it is open, these instruments are neither polled "
                   "nor recorded: %1.")
                .arg(titlesOf(polled)),
            Tr::tr("Open the demo"), [this, step] { leave(step); });
}

void MainWindow::leaveDemo()
{
    QStringList own = QSettings().value("recent").toStringList();
    own.removeIf([](const QString& path) { return isDemoProject(path) || !QFileInfo::exists(path); });
    leave([this, path = own.value(0, Project::defaultPath())] { emit projectChosen(path); });
}

void MainWindow::editInstrument(const LiveInstrument* instrument)
{
    auto* dialog = new InstrumentDialog(*workspace_, instrument, tree_->line(), this);
    connect(dialog, &InstrumentDialog::saved, tree_, &LineTree::choose);
    present(dialog);
}

void MainWindow::removeInstrument()
{
    const auto remove = [this, id = tree_->instrument()->entry().id] {
        workspace_->changeSetup([id](Project& project) { return project.removeInstrument(id); }, this,
                                [this](const Result<>& removed) { showIfFailed(this, removed); });
    };
    confirm(this,
            Tr::tr("Remove %1 from the project? Its protocols and its archive stay.")
                .arg(tree_->instrument()->title()),
            Tr::tr("Remove"), remove);
}

void MainWindow::createProject(const QString& path)
{
    if (QFileInfo::exists(path))
        showError(this, {Fault::BadInput,
                         Tr::tr("%1 already exists, and a project is never overwritten.").arg(path)});
    else
        emit projectChosen(path);
}

bool MainWindow::hasEdits() const
{
    return !instrumentsWithEdits(*this).isEmpty();
}

void MainWindow::leave(const std::function<void()>& step)
{
    const QStringList stopped = workStoppedByLeaving(*this, *workspace_);
    QStringList losses = stopped;
    if (hasEdits())
        losses.prepend(Tr::tr("These instruments have edits that are not written: %1.")
                           .arg(titlesOf(instrumentsWithEdits(*this))));
    if (!losses.isEmpty())
        confirm(this, losses.join("\n\n"),
                stopped.isEmpty() ? Tr::tr("Discard the edits") : Tr::tr("Stop and leave"), step);
    else
        step();
}

} // namespace etalon::gui
