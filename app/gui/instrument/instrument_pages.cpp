#include "gui/instrument/instrument_pages.h"

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/configuration/configuration_page.h"
#include "gui/instrument/actions_page.h"
#include "gui/instrument/console_page.h"
#include "gui/instrument/overview_page.h"
#include "gui/line/diagnostics_page.h"
#include "gui/monitoring/table_page.h"
#include "gui/monitoring/trend_page.h"
#include "gui/monitoring/trend_ways.h"
#include "gui/panels/panels.h"
#include "gui/parameters/edit_buffer.h"
#include "gui/parameters/parameters_page.h"
#include "gui/verification/records_page.h"
#include "workspace/workspace.h"

namespace etalon::gui {
namespace {

enum class PageGroup { SetUp, Watch, Maintenance };

PageGroup groupOfPanel(Panel::Kind kind)
{
    switch (kind) {
    case Panel::Kind::Curve:
    case Panel::Kind::Grid:
    case Panel::Kind::Range:
        return PageGroup::SetUp;
    case Panel::Kind::Faceplate:
    case Panel::Kind::Display:
    case Panel::Kind::Tiles:
        return PageGroup::Watch;
    case Panel::Kind::Checklist:
    case Panel::Kind::Loop:
        break;
    }
    return PageGroup::Maintenance;
}

void addPanelPages(Pages& pages, PageGroup group, Workspace& workspace, EditBuffer& edits)
{
    for (const Panel& panel : edits.instrument().plugin().panels) {
        if (groupOfPanel(panel.kind) == group)
            pages.add("panel:" + panel.label.in(Language::English), panel.label.shown(),
                      [&] { return makePanel(panel, workspace, edits); });
    }
}

QWidget* makeInstrumentDiagnostics(LiveInstrument& instrument)
{
    auto* page = new DiagnosticsPage(
        instrument.line(), [&instrument] { return instrument.entry().settings; },
        DiagnosticsPage::Delimiter::NotOffered);
    page->expectModel(
        [&instrument] { return instrument.acceptsAnyModel() ? nullptr : instrument.sharedPlugin(); });
    return page;
}

} // namespace

Pages* makeInstrumentPages(Workspace& workspace, EditBuffer& edits)
{
    LiveInstrument& instrument = edits.instrument();
    const Plugin& plugin = instrument.plugin();
    auto* pages = new Pages;
    pages->add("overview", Tr::tr("Overview"),
               [&, pages] { return new OverviewPage(workspace, instrument, *pages); });

    Pages* setUp = pages->addGroup(Tr::tr("Set-up"));
    setUp->add("parameters", Tr::tr("Parameters"), [&] { return new ParametersPage(edits); });
    addPanelPages(*setUp, PageGroup::SetUp, workspace, edits);
    setUp->add("configuration", Tr::tr("Configuration"),
               [&] { return new ConfigurationPage(workspace, instrument); });

    Pages* watch = pages->addGroup(Tr::tr("Watch"));
    watch->add("trend", Tr::tr("Trend"), [&] { return new TrendPage(workspace, instrument.entry().id); });
    watch->add("table", Tr::tr("Table"), [&] { return new TablePage(workspace, instrument.entry().id); });
    addPanelPages(*watch, PageGroup::Watch, workspace, edits);
    openTrendUnderDrag(pages);

    pages->add("verification", Tr::tr("Verification"),
               [&] { return new RecordsPage(workspace, &instrument); });

    Pages* maintenance = pages->addGroup(Tr::tr("Maintenance"));
    if (!plugin.actions.empty())
        maintenance->add("actions", Tr::tr("Actions"), [&] { return new ActionsPage(instrument); });
    addPanelPages(*maintenance, PageGroup::Maintenance, workspace, edits);
    if (traitsOf(plugin.line.protocol).hasRegisters)
        maintenance->add("diagnostics", Tr::tr("Diagnostics"),
                         [&] { return makeInstrumentDiagnostics(instrument); });
    if (traitsOf(plugin.line.protocol).hasConsole)
        maintenance->add("console", Tr::tr("Console"), [&] { return new ConsolePage(instrument); });
    if (maintenance->count() == 0)
        delete maintenance;
    return pages;
}

} // namespace etalon::gui
