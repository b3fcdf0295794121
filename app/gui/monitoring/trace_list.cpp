#include "gui/monitoring/trace_list.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/trend_plot.h"
#include "plugin/naming.h"
#include "store/legend.h"
#include "store/trend_choice.h"
#include "workspace/workspace.h"

#include <QHeaderView>

namespace etalon::gui {
namespace {

/// Makes a row as high as its wrapped text needs. A tree does not tell its delegate how wide a row is.
class WrappingRowDelegate final : public RoomyDelegate {
public:
    explicit WrappingRowDelegate(QTreeView* tree) : RoomyDelegate(tree), tree_(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const int levels = (index.parent().isValid() ? 1 : 0) + (tree_->rootIsDecorated() ? 1 : 0);
        QStyleOptionViewItem fitted = option;
        fitted.rect = QRect(0, 0, tree_->viewport()->width() - levels * tree_->indentation(), 1);
        return RoomyDelegate::sizeHint(fitted, index);
    }

private:
    QTreeView* tree_;
};

} // namespace

TraceList::TraceList(Workspace& workspace, QString subject)
    : workspace_(&workspace), subject_(std::move(subject))
{
    setObjectName("traces");
    setAccessibleName(Tr::tr("Values to plot"));
    setHeaderHidden(true);
    setRootIsDecorated(subject_.isEmpty());
    setIndentation(12);
    setWordWrap(true);
    setItemDelegate(new WrappingRowDelegate(this));
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    connect(this, &QTreeWidget::itemChanged, this, &TraceList::take);
    const auto read = [own = subject_](const Project& project) {
        return Result<QStringList>(trendChoice(project, own));
    };
    workspace.reader().run(read, this, [this](const Result<QStringList>& stored) {
        keys_ = stored.value_or(QStringList());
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

std::optional<Trace> TraceList::current() const
{
    if (const auto item = std::ranges::find(items_, selectedItems().value(0)); item != items_.end())
        return traces_.at(item - items_.begin());
    const std::vector<Trace> ticked = chosen();
    return ticked.empty() ? std::nullopt : std::optional(ticked.front());
}

void TraceList::add(const DraggedValues& values)
{
    // A list that was only just made knows neither the archive nor what was ticked before.
    readTraces([this, values] {
        const Result<> ticked = tryEach(values, [this](const DraggedValue& value) {
            return traceOf(value).and_then([this](const Trace& trace) {
                byUser_ = true;
                added_.push_back(trace);
                showTraces();
                return tick(trace);
            });
        });
        keepChoice();
        showIfFailed(this, ticked);
    });
}

void TraceList::refresh()
{
    if (!std::exchange(reading_, true))
        readTraces([this] { reading_ = false; });
}

void TraceList::readTraces(const std::function<void()>& then)
{
    workspace_->reader().run(
        [catalog = workspace_->catalog()](const Project& project) { return namedTraces(project, catalog); },
        this,
        [this, then](const Result<std::vector<Trace>>& found) {
            recorded_ = found.value_or(recorded_);
            showTraces();
            then();
        });
}

/// In the unit that the value has now or, while that is not known, in the one in which it was last recorded.
Result<Trace> TraceList::traceOf(const DraggedValue& value) const
{
    const LiveInstrument* instrument = workspace_->instrument(value.subject);
    const Parameter* parameter = instrument != nullptr ? instrument->plugin().find(value.parameter) : nullptr;
    if (parameter == nullptr)
        return badInput(Tr::tr("This value is not of the open project."));
    const QString name = nameOf(instrument->plugin(), parameter->id);
    if (!canBeRecorded(*parameter))
        return badInput(Tr::tr("\"%1\" is not a number, so it has no trend.").arg(name));
    if (const auto traits = parameter->traits(instrument->values()))
        return Trace{value.subject,
                     instrument->title(),
                     instrument->isSimulated(),
                     {parameter->id, traits->unit, traits->decimals, name}};
    const auto last = std::ranges::find_if(recorded_, [&](const Trace& each) {
        return each.subject == value.subject && each.channel.id == value.parameter;
    });
    if (last == recorded_.end())
        return badInput(
            Tr::tr("The unit of \"%1\" is not known until %2 has been read.").arg(name, instrument->title()));
    return *last;
}

void TraceList::showTraces()
{
    const auto has = [](const std::vector<Trace>& traces, const Trace& trace) {
        return std::ranges::count(traces, trace.key(), &Trace::key) > 0;
    };
    std::vector<Trace> found;
    std::ranges::copy_if(recorded_, std::back_inserter(found), [&](const Trace& each) {
        return subject_.isEmpty() || each.subject == subject_ || keys_.contains(each.key()) ||
               has(added_, each);
    });
    for (const Trace& trace : added_) {
        if (!has(found, trace))
            found.push_back(trace);
    }
    std::ranges::stable_sort(found, {}, [this](const Trace& each) {
        return std::tuple(each.subject != subject_, each.title, each.subject);
    });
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
        if (trace.subject != subject_ && std::exchange(last, trace.subject) != trace.subject)
            parent = new QTreeWidgetItem(this, {trace.title});
        items_.push_back(new QTreeWidgetItem(parent, {trace.channel.title()}));
        items_.back()->setToolTip(0, plainTip(trace.channel.title()));
    }
    showChoice();
    if (!subject_.isEmpty())
        expandAll();
}

void TraceList::take(const QTreeWidgetItem* item)
{
    const Trace& trace = traces_.at(std::ranges::find(items_, item) - items_.begin());
    byUser_ = true;
    if (item->checkState(0) == Qt::Checked)
        showIfFailed(this, tick(trace));
    else
        keys_.removeAll(trace.key());
    keepChoice();
}

Result<> TraceList::tick(const Trace& trace)
{
    keys_.removeAll(trace.key());
    if (chosen().size() >= mostTraces)
        return badInput(Tr::tr("A trend takes at most %1 values.").arg(mostTraces));
    keys_ << trace.key();
    return {};
}

void TraceList::keepChoice()
{
    // A read-only project still shows its archive, so a failure is not worth a message.
    workspace_->changeSetup(
        [own = subject_, keys = keys_](Project& project) { return setTrendChoice(project, own, keys); }, this,
        [](const Result<>& /*stored*/) {});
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
    scheduleDelayedItemsLayout(); // A colour takes room from the text beside it.
}

} // namespace etalon::gui
