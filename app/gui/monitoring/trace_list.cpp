#include "gui/monitoring/trace_list.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/trend_plot.h"
#include "store/legend.h"
#include "workspace/workspace.h"

namespace etalon::gui {

TraceList::TraceList(Workspace& workspace, QString subject)
    : workspace_(&workspace), subject_(std::move(subject))
{
    setObjectName("traces");
    setAccessibleName(Tr::tr("Values to plot"));
    setHeaderHidden(true);
    setRootIsDecorated(subject_.isEmpty());
    setIndentation(12);
    setItemDelegate(new RoomyDelegate(this));
    connect(this, &QTreeWidget::itemChanged, this, &TraceList::take);
    workspace.reader().run([name = "trend " + subject_](
                               const Project& project) { return Result<QString>(project.preference(name)); },
                           this,
                           [this](const Result<QString>& stored) {
                               keys_ = stored.value_or(QString()).split('\t', Qt::SkipEmptyParts);
                               byUser_ = !keys_.isEmpty();
                           });
}

std::vector<Trace> TraceList::chosen() const
{
    std::vector<Trace> chosen;
    std::ranges::copy_if(traces_, std::back_inserter(chosen),
                         [this](const Trace& each) { return keys_.contains(each.key()); });
    return chosen;
}

void TraceList::refresh()
{
    if (std::exchange(reading_, true))
        return;
    workspace_->reader().run(
        [catalog = workspace_->catalog()](const Project& project) { return namedTraces(project, catalog); },
        this,
        [this](const Result<std::vector<Trace>>& found) {
            reading_ = false;
            showTraces(found.value_or(traces_));
        });
}

void TraceList::showTraces(std::vector<Trace> found)
{
    std::erase_if(found,
                  [this](const Trace& each) { return !subject_.isEmpty() && each.subject != subject_; });
    const auto name = [](const Trace& each) { return each.key() + each.title; };
    if (std::ranges::equal(found, traces_, {}, name, name))
        return;
    traces_ = std::move(found);
    if (!byUser_)
        chooseDefaults();
    rebuild();
    emit changed();
}

void TraceList::chooseDefaults()
{
    constexpr qsizetype mostByDefault = 4;
    keys_.clear();
    QString last;
    for (const Trace& trace : traces_) {
        if (std::exchange(last, trace.subject) != trace.subject && keys_.size() < mostByDefault)
            keys_ << trace.key();
    }
}

void TraceList::rebuild()
{
    const QSignalBlocker quiet(this);
    clear();
    items_.clear();
    QTreeWidgetItem* parent = invisibleRootItem();
    QString last;
    for (const Trace& trace : traces_) {
        if (subject_.isEmpty() && std::exchange(last, trace.subject) != trace.subject)
            parent = new QTreeWidgetItem(this, {trace.title});
        items_.push_back(new QTreeWidgetItem(parent, {trace.channel.title()}));
        items_.back()->setToolTip(0, plainTip(trace.channel.title()));
    }
    showChoice();
}

void TraceList::take(const QTreeWidgetItem* item)
{
    const QString key = traces_.at(std::ranges::find(items_, item) - items_.begin()).key();
    keys_.removeAll(key);
    if (item->checkState(0) == Qt::Checked && chosen().size() < mostTraces)
        keys_ << key;
    else if (item->checkState(0) == Qt::Checked)
        showError(this, {Fault::BadInput, Tr::tr("A trend takes at most %1 values.").arg(mostTraces)});
    byUser_ = true;
    // Remembering the choice is only a convenience, so a failure is not worth a message.
    workspace_->store().run([name = "trend " + subject_, keys = keys_.join('\t')](
                                Project& project) { return project.setPreference(name, keys); },
                            this, [](const Result<>& /*stored*/) {});
    showChoice();
    emit changed();
}

void TraceList::showChoice()
{
    const QSignalBlocker quiet(this);
    for (int row = 0; row < topLevelItemCount(); ++row)
        topLevelItem(row)->setData(0, Qt::FontRole, {});
    QFont bold = font();
    bold.setBold(true);
    std::size_t shown = 0;
    for (std::size_t index = 0; index < traces_.size(); ++index) {
        const bool ticked = keys_.contains(traces_[index].key());
        if (QTreeWidgetItem* instrument = items_[index]->parent(); instrument != nullptr && ticked)
            instrument->setFont(0, bold);
        items_[index]->setCheckState(0, ticked ? Qt::Checked : Qt::Unchecked);
        items_[index]->setData(0, Qt::DecorationRole, ticked ? TrendPlot::colourOf(shown++) : QVariant());
    }
}

} // namespace etalon::gui
