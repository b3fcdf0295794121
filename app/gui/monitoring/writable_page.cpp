#include "gui/monitoring/writable_page.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "plugin/naming.h"
#include "workspace/exposure.h"
#include "workspace/workspace.h"

#include <QLabel>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace etalon::gui {

WritablePage::WritablePage(Workspace& workspace)
    : workspace_(&workspace), list_(makeList({Tr::tr("Name")}, "writable"))
{
    list_->setRootIsDecorated(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(
        Tr::tr("The program etalon-opcua serves all live values over OPC UA. A user who has signed in "
               "there may write the ticked parameters and no others.")));
    layout->addWidget(list_, 1);

    connect(list_, &QTreeWidget::itemExpanded, this, &WritablePage::listParameters);
    connect(list_, &QTreeWidget::itemChanged, this, &WritablePage::choose);
    connect(&workspace, &Workspace::instrumentsChanged, this, &WritablePage::listInstruments);
    connect(&workspace, &Workspace::setupChanged, this, &WritablePage::showTicks);
    listInstruments();
}

void WritablePage::listInstruments()
{
    list_->clear();
    for (const LiveInstrument* instrument : workspace_->instruments()) {
        auto* top = new QTreeWidgetItem({instrument->title()});
        top->setData(0, Qt::UserRole, instrument->entry().id);
        top->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        list_->addTopLevelItem(top);
        top->setExpanded(
            !openToScada(workspace_->setup(), instrument->entry().id, instrument->plugin()).isEmpty());
    }
}

void WritablePage::listParameters(QTreeWidgetItem* top)
{
    const LiveInstrument* instrument = workspace_->instrument(top->data(0, Qt::UserRole).toString());
    if (instrument == nullptr || top->childCount() > 0)
        return;
    for (const Parameter& parameter : instrument->plugin().parameters) {
        if (!canOpenToScada(parameter))
            continue;
        auto* item = new QTreeWidgetItem({nameOf(instrument->plugin(), parameter.id)});
        item->setToolTip(0, plainTip(parameter.id)); // The end of its OPC UA node id.
        item->setData(0, Qt::UserRole, valueKey(instrument->entry().id, parameter.id));
        top->addChild(item);
    }
    showTicks();
}

void WritablePage::choose(const QTreeWidgetItem* item)
{
    if (item->parent() == nullptr)
        return;
    const auto job = [key = item->data(0, Qt::UserRole).toString(),
                      ticked = item->checkState(0) == Qt::Checked](Project& project) {
        return setWritable(project, key, ticked);
    };
    workspace_->changeSetup(job, this, [this](const Result<>& stored) {
        showIfFailed(this, stored);
        showTicks();
    });
}

void WritablePage::showTicks()
{
    const QSignalBlocker quiet(list_);
    for (QTreeWidgetItemIterator item(list_); *item != nullptr; ++item) {
        const bool listed = workspace_->setup().writable.contains((*item)->data(0, Qt::UserRole).toString());
        if ((*item)->parent() != nullptr)
            (*item)->setCheckState(0, listed ? Qt::Checked : Qt::Unchecked);
    }
}

} // namespace etalon::gui
