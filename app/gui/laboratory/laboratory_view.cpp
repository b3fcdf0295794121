#include "gui/laboratory/laboratory_view.h"

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/batch_page.h"
#include "gui/laboratory/inventory_page.h"
#include "gui/laboratory/methods_page.h"
#include "gui/laboratory/planning_page.h"
#include "gui/laboratory/register_page.h"
#include "gui/laboratory/staff_page.h"
#include "gui/metrology/metrology_dialogs.h"
#include "gui/metrology/standards_page.h"
#include "store/demo_laboratory.h"
#include "workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>

namespace etalon::gui {

LaboratoryView::LaboratoryView(Workspace& workspace, QAction* openDemo)
{
    auto* tabs = new Pages;
    tabs->add("inventory", Tr::tr("Inventory"), new InventoryPage(workspace));
    tabs->add("batch", Tr::tr("Batch"), [&workspace] { return new BatchPage(workspace); });
    tabs->add("protocols", Tr::tr("Protocols"), [&workspace] { return new RegisterPage(workspace); });
    tabs->add("planning", Tr::tr("Planning"), [&workspace] { return new PlanningPage(workspace); });
    tabs->add("methods", Tr::tr("Methods"), [&workspace] { return new MethodsPage(workspace); });
    tabs->add("standards", Tr::tr("Standards"), [&workspace] { return new StandardsPage(workspace); });
    tabs->add("staff", Tr::tr("Staff"), [&workspace] { return new StaffPage(workspace); });

    QPushButton* demo = makeButton(Tr::tr("Open the demo laboratory"), "openDemoLaboratory", "demo");
    QPushButton* details = makeButton(Tr::tr("Name, cipher and approval…"), "laboratoryDetails");
    connect(demo, &QPushButton::clicked, openDemo, &QAction::trigger);
    connect(details, &QPushButton::clicked, this, [this, &workspace] { editLaboratory(workspace, this); });
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeHeading(Tr::tr("Laboratory"), 1.5, "title"), 1);
    heading->addWidget(demo);
    heading->addWidget(details);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 2, 0);
    layout->addLayout(heading);
    layout->addWidget(tabs, 1);
    demo->setHidden(workspace.path() == demoLaboratoryPath());
}

void prepareDemoLaboratory(Workspace& workspace, QWidget* parent,
                           const std::function<void(const QString&)>& ready)
{
    const auto make = [](const Project& /*the open one*/) {
        return QFileInfo::exists(demoLaboratoryPath()) ? Result<>()
                                                       : createDemoLaboratory(demoLaboratoryPath());
    };
    workspace.reader().run(make, parent, [parent, ready](const Result<>& made) {
        showIfFailed(parent, made);
        if (made)
            ready(demoLaboratoryPath());
    });
}

} // namespace etalon::gui
