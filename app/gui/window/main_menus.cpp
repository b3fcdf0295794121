// The main window's menus and tool bar.

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/configuration/configuration_dialogs.h"
#include "gui/laboratory/laboratory_view.h"
#include "gui/line/line_dialogs.h"
#include "gui/metrology/metrology_dialogs.h"
#include "gui/metrology/standards_page.h"
#include "gui/plugins/import_dialog.h"
#include "gui/plugins/plugins_page.h"
#include "gui/search/search_box.h"
#include "gui/server/server_dialog.h"
#include "gui/server/waiting_dialog.h"
#include "gui/window/guide_view.h"
#include "gui/window/line_tree.h"
#include "gui/window/log_dialog.h"
#include "gui/window/main_window.h"
#include "gui/window/theme_menu.h"
#include "report/form.h"
#include "store/audit_trail.h"
#include "workspace/demo_bench.h"
#include "workspace/workspace.h"

#include <QDialog>
#include <QFileInfo>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>

namespace etalon::gui {
namespace {

QString projectFilter()
{
    return Tr::tr("Etalon projects (*.etalon)");
}

} // namespace

QAction* MainWindow::addCommand(QMenu* menu, const QString& text, const QString& name,
                                const std::function<void()>& triggered, const QKeySequence& keys)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(keys);
    if (QFileInfo::exists(":/icons/" + name + ".svg"))
        action->setIcon(icon(name));
    connect(action, &QAction::triggered, this, triggered);
    menu->addAction(action);
    return action;
}

void MainWindow::addMenus()
{
    addProjectMenu();
    addInstrumentMenu();
    addLineMenu();
    addConfigurationMenu();
    addMetrologyMenu();
    addThemeMenu(*menuBar());
    addLanguageMenu();
    addHelpMenu();

    QToolBar* tools = addToolBar(Tr::tr("Tools"));
    tools->setMovable(false);
    tools->setIconSize({20, 20});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->addActions(
        {command("add"), command("scan"), command("connection"), command("protocols"), command("readOnly")});
    tools->addAction(command("leaveDemo"));
    tree_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tree_, &QWidget::customContextMenuRequested, this, &MainWindow::showTreeMenu);
}

void MainWindow::showTreeMenu(const QPoint& place)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto addGroup = [&](const QList<const char*>& names) {
        menu->addSeparator();
        for (const char* name : names)
            menu->addAction(command(name));
    };
    const bool onRow = tree_->itemAt(place) != nullptr;
    if (onRow && tree_->instrument() != nullptr) {
        addGroup({"properties", "remove"});
        addGroup({"testLine", "connection"});
    } else if (onRow && tree_->line() != nullptr) {
        addGroup({"testLine", "renameLine", "moveLine", "removeLine"});
        addGroup({"connection", "commissioning"});
    }
    addGroup({"add", "scan"});
    menu->popup(tree_->viewport()->mapToGlobal(place));
}

void MainWindow::addProjectMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Project"));
    const auto create = [this] {
        askSavePath(this, Tr::tr("New project"), projectFilter(), Tr::tr("project") + ".etalon",
                    [this](const QString& path) { createProject(path); });
    };
    const auto open = [this] {
        askOpenPath(this, Tr::tr("Open a project"), projectFilter(),
                    [this](const QString& path) { emit projectChosen(path); });
    };
    addCommand(menu, Tr::tr("&New…"), "newProject", [this, create] { leave(create); }, QKeySequence::New);
    addCommand(menu, Tr::tr("&Open…"), "openProject", [this, open] { leave(open); }, QKeySequence::Open);

    QMenu* recent = menu->addMenu(Tr::tr("Open a &recent one"));
    for (const QString& path : QSettings().value("recent").toStringList()) {
        if (path != workspace_->path() && path != Project::defaultPath() && QFileInfo::exists(path))
            addCommand(recent, QString(path).replace('&', "&&"), "recent",
                       [this, path] { leave([this, path] { emit projectChosen(path); }); });
    }
    recent->setEnabled(!recent->isEmpty());
    addCommand(menu, Tr::tr("Open the &default project"), "defaultProject",
               [this] { leave([this] { emit projectChosen(Project::defaultPath()); }); });
    QAction* back = addCommand(menu, Tr::tr("&Leave the demo"), "leaveDemo", [this] { leaveDemo(); });
    back->setIcon(icon("undo"));
    back->setVisible(isDemoProject(workspace_->path()));
    menu->addSeparator();
    addCommand(
        menu, Tr::tr("&Find an instrument, a parameter or a command"), "find",
        [this] { findChild<SearchBox*>()->begin(); }, SearchBox::keys());
    menu->addSeparator();
    addCommand(menu, Tr::tr("&Quit"), "quit", [this] { close(); }, Qt::CTRL | Qt::Key_Q);
}

void MainWindow::addInstrumentMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Instrument"));
    addCommand(
        menu, Tr::tr("&Add an instrument…"), "add", [this] { editInstrument(nullptr); }, Qt::CTRL | Qt::Key_I)
        ->setStatusTip(Tr::tr("Through an RS-485 adapter, a HART modem or Ethernet."));
    addCommand(menu, Tr::tr("Open the demo &bench"), "demo", [this] { openDemoBench(); })
        ->setStatusTip(
            Tr::tr("Simulated instruments in a project of their own: try everything with no hardware."));
    menu->addSeparator();
    addCommand(menu, Tr::tr("P&roperties…"), "properties", [this] { editInstrument(tree_->instrument()); });
    addCommand(menu, Tr::tr("Re&move…"), "remove", [this] { removeInstrument(); });
    menu->addSeparator();
    addCommand(menu, Tr::tr("&Plugins…"), "plugins",
               [this] { presentPage(new PluginsPage(*workspace_), Tr::tr("Plugins"), this); });
    addCommand(menu, Tr::tr("&Import a register table…"), "importMap", [this] {
        auto* dialog = new ImportDialog(*workspace_, tree_->line(), this);
        connect(dialog, &ImportDialog::added, tree_, &LineTree::choose);
        present(dialog);
    });
}

void MainWindow::addLineMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("Li&ne"));
    const auto choose = [this](LiveLine& line) { tree_->choose(&line); };
    addCommand(
        menu, Tr::tr("&Scan a line…"), "scan",
        [this, choose] { askForLine(*workspace_, tree_->line(), this, choose); }, Qt::CTRL | Qt::Key_L)
        ->setStatusTip(Tr::tr("Find out what is on it, at which addresses and speeds."));
    menu->addSeparator();
    addCommand(menu, Tr::tr("&Test the line…"), "testLine", [this] {
        showLineTest(*workspace_, *tree_->line(), this);
    })->setIconText(Tr::tr("Test…"));
    addCommand(menu, {}, "connection", [this] {
        tree_->line()->setConnected(!tree_->line()->isConnected());
        showSelection();
    });
    menu->addSeparator();
    addCommand(menu, Tr::tr("Re&name the line…"), "renameLine", [this] {
        askToRenameLine(*workspace_, *tree_->line(), this);
    })->setIconText(Tr::tr("Rename…"));
    addCommand(menu, Tr::tr("&Move the line to another port…"), "moveLine", [this, choose] {
        askToMoveLine(*workspace_, *tree_->line(), this, choose);
    })->setIconText(Tr::tr("Change the port…"));
    addCommand(menu, Tr::tr("&Remove the line…"), "removeLine", [this] {
        askToRemoveLine(*workspace_, *tree_->line(), this);
    })->setIconText(Tr::tr("Remove…"));
}

void MainWindow::addConfigurationMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Configuration"));
    addCommand(menu, Tr::tr("&New file…"), "newConfiguration",
               [this] { newConfiguration(*workspace_, tree_->instrument(), this); });
    addCommand(menu, Tr::tr("&Edit a file…"), "editConfiguration",
               [this] { editConfiguration(*workspace_, this); });
    addCommand(menu, Tr::tr("&Compare files…"), "compareFiles", [this] { compareFiles(*workspace_, this); });
    menu->addSeparator();
    addCommand(menu, Tr::tr("&Write a file to instruments…"), "applyConfiguration",
               [this] { applyConfiguration(*workspace_, this); });
    addCommand(menu, Tr::tr("Set up new &units one by one…"), "benchMode",
               [this] { startBenchMode(*workspace_, tree_->line(), this); });
    addCommand(menu, Tr::tr("Commissioning &report of the line…"), "commissioning",
               [this] { showCommissioningReport(*workspace_, *tree_->line(), this); });
    menu->addSeparator();
    addCommand(
        menu, Tr::tr("&Audit trail…"), "audit", [this] { showAuditTrail(*workspace_, this); },
        Qt::CTRL | Qt::Key_H);
    addCommand(menu, Tr::tr("Read-&only"), "readOnly", [this] {
        workspace_->changeSetup([on = command("readOnly")->isChecked()](
                                    Project& project) { return setReadOnlySwitch(project, on, "etalon"); },
                                this,
                                [this](const Result<>& stored) {
                                    showIfFailed(this, stored);
                                    showNotices();
                                });
    })->setCheckable(true);
}

void MainWindow::addMetrologyMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Metrology"));
    addCommand(
        menu, Tr::tr("&Inventory, batches and planning"), "laboratory", [this] { tree_->choose(workspace_); },
        Qt::CTRL | Qt::Key_B);
    QAction* demo = addCommand(menu, Tr::tr("Open the &demo laboratory"), "demoLaboratory", [this] {
        leaveForDemo([this] {
            prepareDemoLaboratory(*workspace_, this,
                                  [this](const QString& path) { emit projectChosen(path); });
        });
    });
    demo->setIcon(icon("laboratory"));
    demo->setStatusTip(Tr::tr("An invented inventory with protocols, in a project of its own."));
    menu->addSeparator();
    addCommand(
        menu, Tr::tr("&Protocols…"), "protocols", [this] { showJournal(*workspace_, this); },
        Qt::CTRL | Qt::Key_J);
    addCommand(menu, Tr::tr("&Evaluate a table…"), "evaluate", [this] { evaluateFile(*workspace_, this); });
    addCommand(
        menu, Tr::tr("Sensor &calculator…"), "calculator", [this] { showSensorCalculator(this); },
        Qt::CTRL | Qt::Key_K);
    menu->addSeparator();
    addCommand(menu, Tr::tr("&Standards…"), "register",
               [this] { presentPage(new StandardsPage(*workspace_), Tr::tr("Reference standards"), this); });
    addCommand(menu, Tr::tr("&Laboratory…"), "editLaboratory", [this] { editLaboratory(*workspace_, this); });
    addCommand(menu, Tr::tr("Shared &book on a server…"), "server",
               [this] { present(new ServerDialog(*workspace_->sharedBook(), this)); });
    addCommand(menu, Tr::tr("Protocols &waiting for the server…"), "waitingRecords",
               [this] { present(new WaitingDialog(*workspace_, this)); });
    addCommand(menu, Tr::tr("Edit the &templates of documents"), "templates",
               [this] { showIfFailed(this, copyTemplates().map([] { openFolder(templateFolder()); })); });
}

void MainWindow::addLanguageMenu()
{
    // Not translated, so that it can be found in a language that the user cannot read.
    QMenu* menu = menuBar()->addMenu("&Language / Язык");
    for (const auto& [each, name] :
         {std::pair{Language::English, "English"}, {Language::Russian, "Русский"}}) {
        const Language language = each;
        addCommand(menu, name, languageCode(language), [this, language] {
            leave([this, language] { emit languageChosen(language); });
        })->setEnabled(language != currentLanguage());
    }
}

void MainWindow::addHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Help"));
    addCommand(menu, Tr::tr("User &guide"), "userGuide", [this] { showGuide(this); }, Qt::Key_F1);
    addCommand(menu, Tr::tr("Program &log…"), "programLog", [this] { showLog(this); });
    addCommand(menu, Tr::tr("&About Etalon"), "about", [this] {
        inform(
            this,
            Tr::tr("Etalon %1 configures, watches and verifies instruments.\n\nIt is free software under the "
                   "GNU General Public License, version 3, and comes with no warranty.")
                .arg(ETALON_VERSION));
    });
}

} // namespace etalon::gui
