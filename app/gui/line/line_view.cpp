#include "gui/line/line_view.h"

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/instrument/settings_editor.h"
#include "gui/line/diagnostics_page.h"
#include "gui/line/registers_page.h"
#include "gui/line/scan_page.h"
#include "gui/line/traffic_page.h"
#include "workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace etalon::gui {
namespace {

QString lineFacts(const Workspace& workspace, const LiveLine& line)
{
    QStringList facts{line.givenName().isEmpty() ? QString() : line.portTitle(),
                      Tr::tr("instruments: %1").arg(workspace.instrumentsOn(line).size()),
                      line.isConnected() ? QString() : Tr::tr("disconnected")};
    facts.removeAll({});
    return facts.join("  ·  ");
}

QPushButton* makeLineButton(QAction* command)
{
    QPushButton* button = makeButton(command->iconText(), command->objectName() + "Button");
    button->setEnabled(command->isEnabled());
    QObject::connect(command, &QAction::enabledChanged, button, &QWidget::setEnabled);
    // Queued, because removing the line destroys the button.
    QObject::connect(button, &QPushButton::clicked, command, &QAction::trigger, Qt::QueuedConnection);
    return button;
}

QLayout* makeLineHeading(Workspace& workspace, LiveLine& line, const QList<QAction*>& commands)
{
    QLabel* title = makeHeading({}, 1.5, "title");
    QLabel* facts = makeLabel({}, "lineFacts");
    auto* names = new QVBoxLayout;
    names->setSpacing(2);
    for (QLabel* label : {title, facts}) {
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored,
                             QSizePolicy::Preferred); // A long name must not widen the window.
        names->addWidget(label);
    }
    auto* heading = new QHBoxLayout;
    heading->addLayout(names, 1);
    for (QAction* command : commands)
        heading->addWidget(makeLineButton(command));

    const auto show = [=, &workspace, &line] {
        title->setText(line.title());
        facts->setText(lineFacts(workspace, line));
    };
    QObject::connect(&workspace, &Workspace::instrumentsChanged, title, show);
    QObject::connect(&line, &LiveLine::connectedChanged, title, show);
    show();
    return heading;
}

} // namespace

LineView::LineView(Workspace& workspace, LiveLine& line, const QList<QAction*>& commands)
{
    auto* raw = new QWidget;
    auto* form = new QFormLayout;
    auto* settings = new SettingsEditor(form);
    settings->offer(line.entry().endpoint.kind, registerProtocols(Endpoint::Kind::Serial));
    const QList<LiveInstrument*> known = workspace.instrumentsOn(line);
    settings->setSettings(known.isEmpty() ? LineSettings() : known.front()->entry().settings);
    if (known.isEmpty() && line.entry().endpoint.kind == Endpoint::Kind::Socket)
        settings->suggest(networkFormOf(LineSettings().protocol));
    const auto typedSettings = [settings] { return settings->settings(); };
    auto* diagnostics = new DiagnosticsPage(line, typedSettings, DiagnosticsPage::Delimiter::Offered);
    auto* rawTabs = new QTabWidget;
    rawTabs->setObjectName("rawPages");
    rawTabs->addTab(new RegistersPage(line, typedSettings), Tr::tr("Values"));
    rawTabs->addTab(diagnostics, Tr::tr("Diagnostics"));
    auto* rawLayout = new QHBoxLayout(raw);
    rawLayout->addLayout(form);
    rawLayout->addWidget(rawTabs, 1);

    auto* scan = new ScanPage(workspace, line);
    auto* tabs = new Pages;
    tabs->add("scan", Tr::tr("Scan"), scan);
    tabs->add("traffic", Tr::tr("Traffic"), new TrafficPage(workspace, line));
    tabs->add("registers", Tr::tr("Registers"), raw);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 2, 0);
    layout->addLayout(makeLineHeading(workspace, line, commands));
    layout->addWidget(tabs, 1);

    connect(diagnostics, &DiagnosticsPage::settingsChanged, settings, &SettingsEditor::setSettings);
    connect(scan, &ScanPage::registersWanted, this, [=](const LineSettings& found) {
        settings->setSettings(found);
        tabs->open("registers");
    });
}

} // namespace etalon::gui
