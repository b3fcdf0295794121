#include "gui/line/line_view.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/instrument/endpoint_editor.h"
#include "gui/instrument/settings_editor.h"
#include "gui/line/diagnostics_page.h"
#include "gui/line/registers_page.h"
#include "gui/line/scan_page.h"
#include "gui/line/traffic_page.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QTabWidget>

namespace etalon::gui {

LineView::LineView(Workspace& workspace, LiveLine& line)
{
    auto* raw = new QWidget;
    auto* form = new QFormLayout;
    auto* settings = new SettingsEditor(form);
    settings->offer(line.entry().endpoint.kind, registerProtocols(Endpoint::Kind::Serial));
    const QList<LiveInstrument*> known = workspace.instrumentsOn(line);
    settings->setSettings(known.isEmpty() ? LineSettings() : known.front()->entry().settings);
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
    layout->addWidget(makeHeading(line.title(), 1.5, "title"));
    layout->addWidget(tabs, 1);

    connect(diagnostics, &DiagnosticsPage::settingsChanged, settings, &SettingsEditor::setSettings);
    connect(scan, &ScanPage::registersWanted, this, [=](const LineSettings& found) {
        settings->setSettings(found);
        tabs->open("registers");
    });
}

void askForLine(Workspace& workspace, const LiveLine* offered, QWidget* parent,
                const std::function<void(LiveLine&)>& chosen)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Which line?"));
    auto* form = new QFormLayout;
    auto* editor = new EndpointEditor(form);
    auto* problem = new Banner("problem");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addLayout(form);
    layout->addWidget(problem);
    layout->addWidget(buttons);
    if (offered != nullptr)
        editor->setEndpoint(offered->entry().endpoint);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, &workspace] {
        if (const auto endpoint = editor->endpoint()) {
            dialog->accept();
            chosen(workspace.openLine(*endpoint));
        } else {
            problem->say(Tone::Bad, endpoint.error().text());
        }
    });
    dialog->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 64);
    present(dialog);
}

} // namespace etalon::gui
