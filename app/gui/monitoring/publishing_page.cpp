#include "gui/monitoring/publishing_page.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "plugin/naming.h"
#include "protocol/modbus/framing.h"
#include "protocol/modbus/register_address.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QNetworkInterface>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace etalon::gui {

PublishingPage::PublishingPage(Workspace& workspace)
    : workspace_(&workspace), list_(makeList({Tr::tr("Name"), Tr::tr("Input registers")}, "published")),
      interface_(makeChoice("interface", {})), port_(new QSpinBox),
      toggle_(makeButton({}, "publish", "connection")), banner_(new Banner("publishing"))
{
    interface_->addItem(Tr::tr("This computer only"), "127.0.0.1");
    for (const QHostAddress& address : QNetworkInterface::allAddresses()) {
        if (address.protocol() == QAbstractSocket::IPv4Protocol && !address.isLoopback())
            interface_->addItem(Tr::tr("The network of %1").arg(address.toString()), address.toString());
    }
    interface_->setCurrentIndex(0);
    interface_->setAccessibleName(Tr::tr("Who may connect"));
    port_->setObjectName("publishingPort");
    port_->setAccessibleName(Tr::tr("TCP port"));
    port_->setRange(0, 0xFFFF);
    port_->setSpecialValueText(Tr::tr("any free"));
    port_->setValue(1502);
    list_->setRootIsDecorated(true);
    list_->setColumnWidth(0, fontMetrics().horizontalAdvance('0') * 60);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(
        Tr::tr("While Etalon holds the port, a SCADA system can read the ticked values from it over Modbus "
               "TCP, with "
               "function 4. Each is a float, high word first; a bad value is NaN. Nothing can be written.")));
    layout->addWidget(inRow({interface_, makeLabel(Tr::tr("TCP port")), port_, toggle_}));
    layout->addWidget(banner_);
    layout->addWidget(list_, 1);

    connect(list_, &QTreeWidget::itemChanged, this, &PublishingPage::choose);
    connect(toggle_, &QPushButton::clicked, this, &PublishingPage::toggle);
    connect(&workspace, &Workspace::instrumentsChanged, this, &PublishingPage::listValues);
    connect(&workspace, &Workspace::setupChanged, this, &PublishingPage::showState);
    listValues();
}

void PublishingPage::listValues()
{
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (const LiveInstrument* instrument : workspace_->instruments()) {
        auto* top = new QTreeWidgetItem(list_, {instrument->title()});
        for (const QString& id : instrument->plugin().polledIds()) {
            const QString key = valueKey(instrument->entry().id, id);
            (new QTreeWidgetItem(top, {nameOf(instrument->plugin(), id)}))->setData(0, Qt::UserRole, key);
            top->setExpanded(top->isExpanded() || workspace_->setup().published.contains(key) ||
                             list_->topLevelItemCount() == 1);
        }
    }
    showState();
}

void PublishingPage::choose(const QTreeWidgetItem* item)
{
    const auto job = [key = item->data(0, Qt::UserRole).toString(),
                      ticked = item->checkState(0) == Qt::Checked](Project& project) {
        return setPublished(project, {key}, ticked);
    };
    workspace_->changeSetup(job, this, [this](const Result<>& stored) {
        showIfFailed(this, stored);
        showState();
    });
}

void PublishingPage::toggle()
{
    Outlets& outlets = workspace_->monitor().outlets();
    Result<Endpoint> started;
    if (outlets.publishingAt())
        outlets.stopPublishing();
    else
        started = outlets.startPublishing(
            {Endpoint::Kind::Socket, interface_->currentData().toString(), port_->value()});
    showState();
    if (!started)
        banner_->say(Tone::Bad, started.error().text());
}

void PublishingPage::showState()
{
    const std::optional<Endpoint> place = workspace_->monitor().outlets().publishingAt();
    const QSignalBlocker quiet(list_);
    for (QTreeWidgetItemIterator item(list_, QTreeWidgetItemIterator::NoChildren); *item != nullptr; ++item) {
        const auto first = 2 * static_cast<int>(workspace_->setup().published.indexOf(
                                   (*item)->data(0, Qt::UserRole).toString()));
        (*item)->setCheckState(0, first >= 0 ? Qt::Checked : Qt::Unchecked);
        (*item)->setFlags((*item)->flags().setFlag(Qt::ItemIsUserCheckable, !place));
        (*item)->setText(1, first < 0 ? QString()
                                      : QString("%1, %2  (%3)")
                                            .arg(first)
                                            .arg(first + 1)
                                            .arg(modbus::referenceNumber(modbus::Table::Input, first)));
    }
    interface_->setEnabled(!place);
    port_->setEnabled(!place);
    toggle_->setText(!place ? Tr::tr("Start publishing") : Tr::tr("Stop publishing"));
    banner_->say(Tone::Good,
                 !place ? QString() : Tr::tr("Publishing at %1").arg(formatLink(*place, modbus::tcp)));
}

} // namespace etalon::gui
