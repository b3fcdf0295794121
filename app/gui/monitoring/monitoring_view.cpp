#include "gui/monitoring/monitoring_view.h"

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/archive_dialogs.h"
#include "gui/monitoring/dashboard_page.h"
#include "gui/monitoring/events_page.h"
#include "gui/monitoring/publishing_page.h"
#include "gui/monitoring/table_page.h"
#include "gui/monitoring/trend_page.h"
#include "gui/monitoring/trend_ways.h"
#include "gui/monitoring/writable_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace etalon::gui {

MonitoringView::MonitoringView(Workspace& workspace)
{
    auto* tabs = new Pages;
    tabs->add("dashboard", Tr::tr("Dashboard"), new DashboardPage(workspace));
    tabs->add("trend", Tr::tr("Trend"), [&workspace] { return new TrendPage(workspace, {}); });
    tabs->add("table", Tr::tr("Table"), [&workspace] { return new TablePage(workspace, {}); });
    tabs->add("events", Tr::tr("Events"), [&workspace] { return new EventsPage(workspace); });
    tabs->add("publishing", Tr::tr("Publishing"), [&workspace] { return new PublishingPage(workspace); });
    tabs->add("opcua", "OPC UA", [&workspace] { return new WritablePage(workspace); });
    openTrendUnderDrag(tabs);

    QPushButton* save = makeButton(Tr::tr("Export the archive…"), "exportArchive", "save");
    QPushButton* policy = makeButton(Tr::tr("Archive settings…"), "archiveSettings");
    connect(save, &QPushButton::clicked, this, [this, &workspace] { askToExport(workspace, {}, {}, this); });
    connect(policy, &QPushButton::clicked, this, [this, &workspace] { editArchivePolicy(workspace, this); });
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeHeading(Tr::tr("Monitoring"), 1.5, "title"), 1);
    heading->addWidget(save);
    heading->addWidget(policy);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 2, 0);
    layout->addLayout(heading);
    layout->addWidget(tabs, 1);
}

} // namespace etalon::gui
