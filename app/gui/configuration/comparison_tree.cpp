#include "gui/configuration/comparison_tree.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/parameters/edit_cell.h"
#include "gui/parameters/value_editor.h"
#include "plugin/change_check.h"
#include "plugin/configuration.h"
#include "plugin/naming.h"

#include <QHeaderView>

namespace etalon::gui {

class ComparisonTree::Editor final : public ValueDelegate {
public:
    explicit Editor(ComparisonTree* tree) : ValueDelegate(tree), tree_(tree) {}

private:
    QWidget* makeEditor(const QString& id, QWidget* parent) const override
    {
        return makeValueEditor(tree_->plugin_->at(id), tree_->right_, tree_->right_.value(id, QString()),
                               parent);
    }

    void take(const Change& change) const override { emit tree_->edited(change.id, change.value); }

    ComparisonTree* tree_;
};

ComparisonTree::ComparisonTree(PluginPtr plugin) : plugin_(std::move(plugin))
{
    setUpList(this, {Tr::tr("Code"), Tr::tr("Name"), QString(), QString()}, "comparison");
    setAccessibleName(Tr::tr("Configuration"));
    setRootIsDecorated(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setEditTriggers(NoEditTriggers);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    for (const auto& [column, digits] :
         {std::pair{Code, hasPanelCodes(*plugin_) ? 17 : 6}, {Left, 28}, {Right, 28}})
        setColumnWidth(column, fontMetrics().horizontalAdvance('0') * digits);
    addItems(plugin_->menu, invisibleRootItem());
    expandAll();
}

void ComparisonTree::addItems(const MenuItem& level, QTreeWidgetItem* parent)
{
    QFont bold = font();
    bold.setBold(true);
    for (const MenuItem& each : level.items) {
        if (!each.parameter.isEmpty() && !isStored(plugin_->at(each.parameter)))
            continue;
        auto* item = new QTreeWidgetItem(parent, {each.code, each.label.shown()});
        if (each.parameter.isEmpty()) {
            item->setFont(Code, bold);
            item->setFont(Name, bold);
            addItems(each, item);
        } else {
            item->setData(Right, parameterIdRole, each.parameter);
            item->setToolTip(Name, plainTip(plugin_->at(each.parameter).help.shown()));
        }
    }
}

const Parameter* ComparisonTree::parameterOf(const QTreeWidgetItem* item) const
{
    return plugin_->find(item->data(Right, parameterIdRole).toString());
}

void ComparisonTree::allowEditing()
{
    editable_ = true;
    setItemDelegate(new Editor(this));
    connect(this, &QTreeView::activated, this,
            [this](const QModelIndex& cell) { openEditor(this, cell.siblingAtColumn(Right)); });
    connect(this, &QTreeView::clicked, this, [this](const QModelIndex& cell) {
        if (cell.column() == Right)
            openEditor(this, cell);
    });
}

int ComparisonTree::compare(const Values& left, const Values& right)
{
    left_ = left;
    right_ = right;
    differing_.clear();
    for (const QString& id : differences(plugin_.get(), left, right)) {
        if (editable_ || (left.contains(id) && right.contains(id)))
            differing_.insert(id);
    }
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item) {
        if (const Parameter* parameter = parameterOf(*item))
            showValues(*item, *parameter);
    }
    applyFilter(invisibleRootItem());
    return static_cast<int>(differing_.size());
}

void ComparisonTree::showValues(QTreeWidgetItem* item, const Parameter& parameter)
{
    const QString& id = parameter.id;
    const bool differs = differing_.contains(id);
    const bool edits = editable_ && parameter.isWritable();
    const auto checked = edits && right_.contains(id) && parameter.isVisible(right_)
                             ? checkValue(parameter, right_[id], right_)
                             : Value();
    for (const auto& [column, values] : {std::pair{Left, &left_}, {Right, &right_}}) {
        item->setText(column,
                      values->contains(id) ? parameter.formatWithUnit(values->value(id), *values) : "—");
        item->setBackground(column, differs ? QBrush(tintOf(Tone::Warning)) : QBrush());
    }
    const QIcon mark = differs ? icon("edited") : QIcon();
    item->setIcon(Right, checked ? mark : iconOf(Tone::Bad));
    item->setToolTip(Right, plainTip(checked ? QString() : checked.error().text()));
    item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, edits));
}

void ComparisonTree::filter(const QString& search, bool differencesOnly)
{
    search_ = search.trimmed();
    differencesOnly_ = differencesOnly;
    applyFilter(invisibleRootItem());
}

bool ComparisonTree::applyFilter(QTreeWidgetItem* item)
{
    bool shown = false;
    if (const Parameter* parameter = parameterOf(item)) {
        const auto appliesIn = [&](const Values& values) {
            return values.contains(parameter->id) && parameter->isVisible(values);
        };
        const bool applies = editable_ ? parameter->isVisible(right_) : appliesIn(left_) || appliesIn(right_);
        shown = (differing_.contains(parameter->id) || (applies && !differencesOnly_)) &&
                (item->text(Code) + ' ' + item->text(Name)).contains(search_, Qt::CaseInsensitive);
    }
    for (int child = 0; child < item->childCount(); ++child)
        shown = applyFilter(item->child(child)) || shown;
    if (item->isHidden() == shown)
        item->setHidden(!shown);
    return shown;
}

} // namespace etalon::gui
