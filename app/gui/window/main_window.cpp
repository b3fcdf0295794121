#include "main_window.h"

#include "common/banner.h"
#include "common/forms.h"
#include "common/widgets.h"
#include "form.h"
#include "instrument/instrument_dialog.h"
#include "instrument/instrument_view.h"
#include "line/line_view.h"
#include "line_tree.h"
#include "live/workspace.h"
#include "metrology/metrology_dialogs.h"
#include "metrology/standards_page.h"
#include "start_page.h"
#include "tr.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace etalon::gui {
namespace {

QString projectFilter()
{
    return Tr::tr("Etalon projects (*.etalon)");
}

QWidget* withProblems(QWidget* content, const QStringList& problems)
{
    auto* banner = new Banner("projectProblems");
    auto* whole = new QWidget;
    auto* layout = new QVBoxLayout(whole);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(banner);
    layout->addWidget(content, 1);
    banner->say(Tone::Warning, problems.mid(0, 5).join('\n'));
    return whole;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(&workspace), tree_(new LineTree(workspace)), pages_(new QStackedWidget),
      splitter_(new QSplitter)
{
    const QString path = workspace.project().path();
    setWindowTitle(path == Project::defaultPath() || path.isEmpty()
                       ? "Etalon"
                       : QFileInfo(path).completeBaseName() + " — Etalon");
    splitter_->addWidget(tree_);
    splitter_->addWidget(pages_);
    splitter_->setStretchFactor(1, 1);
    splitter_->setChildrenCollapsible(false);
    setCentralWidget(withProblems(splitter_, workspace.problems()));
    setContextMenuPolicy(Qt::NoContextMenu);

    addProjectMenu();
    addInstrumentMenu();
    addMetrologyMenu();
    addLanguageMenu();
    addHelpMenu();
    const auto action = [this](const char* name) { return findChild<QAction*>(name); };
    QToolBar* tools = addToolBar(Tr::tr("Tools"));
    tools->setMovable(false);
    tools->setIconSize({20, 20});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->addActions({action("add"), action("scan"), connection_, action("protocols")});
    pages_->addWidget(new StartPage({action("demo"), action("scan"), action("add")}));

    connect(tree_, &LineTree::chosen, this, &MainWindow::showSelection);
    connect(&workspace, &Workspace::removing, this,
            [this](const QObject* gone) { delete views_.take(gone); });
    connect(&workspace, &Workspace::failed, this, [this](const Error& error) { showError(this, error); });

    resize(1240, 700);
    splitter_->setSizes({320, 920});
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
    splitter_->restoreState(QSettings().value("window/splitter").toByteArray());
    showSelection();
}

void MainWindow::saveLayout() const
{
    QSettings().setValue("window/geometry", saveGeometry());
    QSettings().setValue("window/splitter", splitter_->saveState());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(closing_ || !hasEdits());
    if (!event->isAccepted()) {
        leave([this] {
            closing_ = true;
            close();
        });
    }
}

QAction* MainWindow::makeAction(const QString& text, const QString& name,
                                const std::function<void()>& triggered)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    if (QFileInfo::exists(":/icons/" + name + ".svg"))
        action->setIcon(icon(name));
    connect(action, &QAction::triggered, this, triggered);
    return action;
}

void MainWindow::addProjectMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Project"));
    const auto add = [menu](QAction* action, const QKeySequence& keys) {
        action->setShortcut(keys);
        menu->addAction(action);
    };
    const auto create = [this] {
        askSavePath(this, Tr::tr("New project"), projectFilter(), Tr::tr("project") + ".etalon",
                    [this](const QString& path) { createProject(path); });
    };
    const auto open = [this] {
        askOpenPath(this, Tr::tr("Open a project"), projectFilter(),
                    [this](const QString& path) { emit projectChosen(path); });
    };
    add(makeAction(Tr::tr("&New…"), "newProject", [this, create] { leave(create); }), QKeySequence::New);
    add(makeAction(Tr::tr("&Open…"), "openProject", [this, open] { leave(open); }), QKeySequence::Open);
    add(makeAction(Tr::tr("Open the &default project"), "defaultProject",
                   [this] { leave([this] { emit projectChosen(Project::defaultPath()); }); }),
        {});
    menu->addSeparator();

    add(makeAction(Tr::tr("&Quit"), "quit", [this] { close(); }), Qt::CTRL | Qt::Key_Q);
}

void MainWindow::addInstrumentMenu()
{
    QAction* add = makeAction(Tr::tr("&Add an instrument…"), "add", [this] { editInstrument(nullptr); });
    add->setShortcut(Qt::CTRL | Qt::Key_I);
    add->setStatusTip(Tr::tr("Through an RS-485 adapter, a HART modem or Ethernet."));
    QAction* demo = makeAction(Tr::tr("Open the demo &bench"), "demo", [this] { openDemoBench(); });
    demo->setStatusTip(Tr::tr("Simulated instruments: try everything with no hardware."));
    QAction* scan = makeAction(Tr::tr("&Scan a line…"), "scan", [this] {
        askForLine(*workspace_, tree_->line(), this, [this](LiveLine& line) { tree_->choose(&line); });
    });
    scan->setStatusTip(Tr::tr("Find out what is on it, at which addresses and speeds."));
    properties_ =
        makeAction(Tr::tr("P&roperties…"), "properties", [this] { editInstrument(tree_->instrument()); });
    remove_ = makeAction(Tr::tr("Re&move…"), "remove", [this] {
        if (tree_->instrument() != nullptr)
            removeInstrument(*tree_->instrument());
        else
            workspace_->closeLine(*tree_->line());
    });
    connection_ = makeAction({}, "connection", [this] {
        tree_->line()->setConnected(!tree_->line()->isConnected());
        showSelection();
    });

    QMenu* menu = menuBar()->addMenu(Tr::tr("&Instrument"));
    menu->addActions({add, scan, demo});
    menu->addSeparator();
    menu->addActions({properties_, remove_, connection_});
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->addActions({add, scan, properties_, remove_, connection_});
}

void MainWindow::addMetrologyMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Metrology"));
    menu->addAction(
        makeAction(Tr::tr("&Protocols…"), "protocols", [this] { showJournal(*workspace_, this); }));
    menu->actions().last()->setShortcut(Qt::CTRL | Qt::Key_J);
    menu->addAction(
        makeAction(Tr::tr("&Evaluate a table…"), "evaluate", [this] { evaluateFile(*workspace_, this); }));
    menu->addAction(
        makeAction(Tr::tr("Sensor &calculator…"), "calculator", [this] { showSensorCalculator(this); }));
    menu->actions().last()->setShortcut(Qt::CTRL | Qt::Key_K);
    menu->addSeparator();
    menu->addAction(makeAction(Tr::tr("&Standards…"), "register", [this] {
        presentPage(new StandardsPage(*workspace_), Tr::tr("Reference standards"), this);
    }));
    menu->addAction(
        makeAction(Tr::tr("&Laboratory…"), "editLaboratory", [this] { editLaboratory(*workspace_, this); }));
    menu->addAction(makeAction(Tr::tr("Edit the &templates of documents"), "templates", [this] {
        showIfFailed(this, copyTemplates().map([] { openFolder(templateFolder()); }));
    }));
}

void MainWindow::addLanguageMenu()
{
    // Not translated, so that it can be found in a language that the user cannot read.
    QMenu* menu = menuBar()->addMenu("&Language / Язык");
    for (const auto& [each, name] :
         {std::pair{Language::English, "English"}, {Language::Russian, "Русский"}}) {
        const Language language = each;
        QAction* action = makeAction(name, languageCode(language), [this, language] {
            leave([this, language] { emit languageChosen(language); });
        });
        action->setEnabled(language != currentLanguage());
        menu->addAction(action);
    }
}

void MainWindow::addHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Help"));
    menu->addAction(makeAction(Tr::tr("Open the folder of your own &plugins"), "pluginFolder",
                               [] { openFolder(Catalog::usualFolder()); }));
    menu->addAction(makeAction(Tr::tr("&About Etalon"), "about", [this] {
        const QString text =
            Tr::tr("Etalon %1 configures, watches and verifies instruments.\n\nIt is free software under the "
                   "GNU General Public License, version 3, and comes with no warranty.");
        present(new QMessageBox(QMessageBox::Information, "Etalon", text.arg(ETALON_VERSION), QMessageBox::Ok,
                                this));
    }));
}

void MainWindow::showSelection()
{
    LiveInstrument* instrument = tree_->instrument();
    LiveLine* line = tree_->line();
    properties_->setEnabled(instrument != nullptr);
    remove_->setEnabled(instrument != nullptr ||
                        (line != nullptr && workspace_->instrumentsOn(*line).isEmpty()));
    connection_->setEnabled(line != nullptr);
    connection_->setText(line == nullptr || line->isConnected() ? Tr::tr("Dis&connect the line")
                                                                : Tr::tr("&Connect the line"));

    const QObject* subject = instrument != nullptr ? static_cast<QObject*>(instrument) : line;
    if (subject != nullptr && !views_.contains(subject)) {
        views_[subject] = instrument != nullptr
                              ? static_cast<QWidget*>(new InstrumentView(*workspace_, *instrument))
                              : new LineView(*workspace_, *line);
        pages_->addWidget(views_[subject]);
    }
    pages_->setCurrentWidget(views_.value(subject, pages_->widget(0)));
}

void MainWindow::openDemoBench()
{
    if (const auto first = workspace_->openDemoBench())
        tree_->choose(*first);
    else
        showError(this, first.error());
}

void MainWindow::editInstrument(const LiveInstrument* instrument)
{
    auto* dialog = new InstrumentDialog(*workspace_, instrument, tree_->line(), this);
    connect(dialog, &InstrumentDialog::saved, tree_, &LineTree::choose);
    present(dialog);
}

void MainWindow::removeInstrument(const LiveInstrument& instrument)
{
    confirm(this, Tr::tr("Remove %1 from the project? Its protocols stay.").arg(instrument.title()),
            Tr::tr("Remove"), [this, &instrument] {
                if (const auto removed = workspace_->remove(instrument); !removed)
                    showError(this, removed.error());
            });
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
    return std::ranges::any_of(findChildren<InstrumentView*>(), &InstrumentView::hasEdits);
}

void MainWindow::leave(const std::function<void()>& step)
{
    if (hasEdits())
        confirm(this, Tr::tr("Some edits are not written to their instrument."), Tr::tr("Discard the edits"),
                step);
    else
        step();
}

} // namespace etalon::gui
