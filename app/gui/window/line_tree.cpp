#include "gui/window/line_tree.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/instrument/status_look.h"
#include "gui/monitoring/trend_ways.h"
#include "gui/window/tree_row.h"
#include "workspace/demo_bench.h"
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QFocusEvent>
#include <QHeaderView>

namespace etalon::gui {

LineTree::LineTree(Workspace& workspace) : workspace_(&workspace)
{
    setObjectName("lines");
    setAccessibleName(Tr::tr("Lines and instruments"));
    setHeaderLabels({Tr::tr("Instrument"), Tr::tr("Value")});
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Title, QHeaderView::Stretch);
    setItemDelegate(new TreeRowDelegate(this));
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(0);
    offerInstrumentsToTrend(this);

    connect(&workspace, &Workspace::instrumentsChanged, this, &LineTree::rebuild);
    connect(&workspace.monitor(), &Monitor::changed, this, &LineTree::showAlarms);
    connect(&workspace.status(), &StatusBoard::changed, this, &LineTree::showStatus);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        chosen_ = item != nullptr ? item->data(Title, Qt::UserRole).value<QObject*>() : nullptr;
        emit chosen();
    });
    rebuild();
}

LiveInstrument* LineTree::instrument() const
{
    return qobject_cast<LiveInstrument*>(chosen_);
}

LiveLine* LineTree::line() const
{
    return instrument() != nullptr ? &instrument()->line() : qobject_cast<LiveLine*>(chosen_);
}

void LineTree::choose(const QObject* subject)
{
    setCurrentItem(items_.value(subject));
}

void LineTree::focusInEvent(QFocusEvent* event)
{
    // A view that gets the focus chooses its first row, which would hide the start page as the window opens.
    if (currentItem() != nullptr || event->reason() == Qt::TabFocusReason)
        QTreeWidget::focusInEvent(event);
}

void LineTree::rebuild()
{
    const QPointer<QObject> before = chosen_;
    {
        const QSignalBlocker quiet(this);
        clear();
    }
    items_.clear();
    const auto addItem = [this](QObject* subject, QTreeWidgetItem* parent) {
        auto* item = new QTreeWidgetItem(parent);
        item->setData(Title, Qt::UserRole, QVariant::fromValue(subject));
        item->setFirstColumnSpanned(true);
        items_.insert(subject, item);
        return item;
    };
    QFont bold = font();
    bold.setBold(true);
    if (!workspace_->instruments().isEmpty() || workspace_->setup().hasArchive) {
        QTreeWidgetItem* item = addItem(&workspace_->monitor(), invisibleRootItem());
        item->setIcon(Title, icon("monitoring"));
        item->setFont(Title, bold);
        showAlarms();
    }
    QTreeWidgetItem* laboratory = addItem(workspace_, invisibleRootItem());
    showRow(laboratory, {.title = Tr::tr("Laboratory")});
    laboratory->setIcon(Title, icon("laboratory"));
    laboratory->setFont(Title, bold);
    const QObject* first = nullptr;
    for (LiveLine* line : workspace_->lines()) {
        QTreeWidgetItem* item = addItem(line, invisibleRootItem());
        item->setIcon(Title, icon(line->bench() ? "demo" : "connection"));
        item->setToolTip(Title, Tr::tr("Scan, traffic and raw registers"));
        item->setFont(Title, bold);
        showLine(*line);
        for (LiveInstrument* instrument : workspace_->instrumentsOn(*line)) {
            addItem(instrument, item);
            first = first != nullptr ? first : instrument;
            showInstrument(*instrument);
        }
    }
    expandAll();
    chosen_ = nullptr;
    setCurrentItem(items_.value(before, items_.value(first)));
    emit chosen();
}

void LineTree::showAlarms()
{
    if (QTreeWidgetItem* item = items_.value(&workspace_->monitor())) {
        const int waiting = workspace_->monitor().waitingAlarms();
        TreeRow row{.title = Tr::tr("Monitoring")};
        if (waiting > 0) {
            row.value = Tr::tr("alarms: %1").arg(waiting);
            row.valueIcon = "alarm";
        }
        showRow(item, row);
    }
}

void LineTree::showStatus(const QObject* subject)
{
    if (!items_.contains(subject))
        return;
    if (const auto* shown = qobject_cast<const LiveInstrument*>(subject))
        showInstrument(*shown);
    else if (const auto* scanned = qobject_cast<const LiveLine*>(subject))
        showLine(*scanned);
}

void LineTree::showLine(const LiveLine& line)
{
    TreeRow row{.title = line.title()};
    if (const auto scan = workspace_->status().scanOf(line)) {
        row.value = scan->timeLeftText().isEmpty() ? Tr::tr("scanning") : scan->timeLeftText();
        row.valueIcon = "scan";
        row.progress = static_cast<double>(scan->done) / scan->total;
    }
    showRow(items_.value(&line), row);
}

void LineTree::showInstrument(const LiveInstrument& instrument)
{
    const Plugin& plugin = instrument.plugin();
    const bool tagged = !instrument.entry().tag.isEmpty();
    TreeRow row{.title = instrument.title()};
    const bool isOtherModel = instrument.answers() && !givesLiveValues(instrument);
    row.value = instrument.state() == LiveInstrument::State::Online || isOtherModel
                    ? liveText(instrument, plugin.mainValue)
                    : instrument.stateText();
    row.note = (tagged || plugin.title.isEmpty() ? plugin.name : plugin.title).shown();
    row.marks = workspace_->status().marksOf(instrument);

    QStringList story{instrument.title(), shownLocationOf(instrument)};
    for (const StatusMark& mark : row.marks)
        story << mark.text();
    story.removeAll({});
    QTreeWidgetItem* item = items_.value(&instrument);
    const StatusMarks before = item->data(Title, TreeRow::role).value<TreeRow>().marks;
    if (item->icon(Title).isNull() || before != row.marks)
        item->setIcon(Title, icon(row.marks.empty() ? "good" : iconNameOf(row.marks.front().kind)));
    item->setToolTip(Title, plainTip(story.join('\n')));
    item->setData(Title, Qt::AccessibleDescriptionRole, story.join('\n'));
    showRow(item, row, tagged ? row.title + "  ·  " + row.note : QString());
}

/// The delegate paints only the `TreeRow`. The columns' texts serve a screen reader and the keyboard search.
void LineTree::showRow(QTreeWidgetItem* item, const TreeRow& row, const QString& spoken)
{
    item->setData(Title, TreeRow::role, QVariant::fromValue(row));
    item->setText(Title, spoken.isEmpty() ? row.title : spoken);
    item->setText(Shown, row.value);
}

} // namespace etalon::gui
