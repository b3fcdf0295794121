#include "gui/parameters/parameter_model.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/theme.h"
#include "gui/common/widgets.h"
#include "gui/parameters/edit_cell.h"

#include <QGuiApplication>

namespace etalon::gui {
namespace {

// The column of units belongs to the values in the instrument. The new value and its range name their own
// unit wherever the edits would change it.

QString rangeText(const EditBuffer& edits, const Parameter& parameter)
{
    const Traits traits = parameter.traits(edits.values()).value_or(Traits());
    const QString range = traits.options.isEmpty() ? formatLimits(traits.min, traits.max) : QString();
    return !range.isEmpty() && changesUnit(edits, parameter) ? withUnit(range, traits.unit.shown()) : range;
}

QVariant newValueData(const EditBuffer& edits, const Parameter& parameter, int role)
{
    if (!changesUnit(edits, parameter))
        return editData(edits, parameter, role);
    const QString unit = parameter.unit(edits.values());
    if (edits.edit(parameter.id) || edits.isReinterpreted(parameter.id)) {
        const QVariant plain = editData(edits, parameter, role);
        return role == Qt::DisplayRole ? withUnit(plain.toString(), unit) : plain;
    }
    if (role == Qt::DisplayRole)
        return unit.isEmpty() ? Tr::tr("will have no unit") : Tr::tr("will be in %1").arg(unit);
    return role == Qt::ForegroundRole ? QBrush(mutedText(QGuiApplication::palette())) : QVariant();
}

QVariant levelData(const MenuItem& level, int column, int role)
{
    if (role == Qt::FontRole) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role != Qt::DisplayRole || column > ParameterModel::Name)
        return {};
    return column == ParameterModel::Code ? level.code : level.label.shown();
}

} // namespace

ParameterModel::ParameterModel(EditBuffer& edits, QObject* parent)
    : QAbstractItemModel(parent), edits_(&edits)
{
    addNode(edits.instrument().plugin().menu, 0, 0);
    connect(&edits, &EditBuffer::changed, this, &ParameterModel::showAll);
    connect(&edits.instrument(), &LiveInstrument::stateChanged, this, &ParameterModel::showAll);
    connect(&edits.instrument(), &LiveInstrument::read, this, &ParameterModel::showReadings);
}

int ParameterModel::addNode(const MenuItem& item, int parent, int row)
{
    const auto self = static_cast<int>(nodes_.size());
    nodes_.push_back({&item, parent, row});
    nodeById_.insert(item.parameter, self);
    for (const MenuItem& inner : item.items) {
        const int child = addNode(inner, self, static_cast<int>(nodes_[self].children.size()));
        nodes_[self].children.push_back(child);
    }
    return self;
}

QModelIndex ParameterModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, nodeAt(parent).children[row])
                                         : QModelIndex();
}

QModelIndex ParameterModel::parent(const QModelIndex& child) const
{
    const int parent = nodeAt(child).parent;
    return parent == 0 ? QModelIndex() : createIndex(nodes_[parent].row, 0, parent);
}

int ParameterModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const
{
    const MenuItem& item = *nodeAt(index).item;
    if (item.parameter.isEmpty())
        return index.isValid() ? levelData(item, index.column(), role) : QVariant();
    const Parameter& parameter = edits_->instrument().plugin().at(item.parameter);
    if (role == parameterIdRole)
        return parameter.id;
    if (index.column() == Held)
        return heldData(edits_->instrument(), parameter, role);
    if (index.column() == Edited)
        return newValueData(*edits_, parameter, role);
    if (role == Qt::ToolTipRole && index.column() == Code)
        return plainTip(Tr::tr("In files and on the command line: %1").arg(parameter.id));
    if (role == Qt::ToolTipRole)
        return plainTip(parameter.help.isEmpty() ? parameter.label.shown() : parameter.help.shown());
    return role == Qt::DisplayRole ? columnText(parameter, index.column()) : QVariant();
}

QString ParameterModel::columnText(const Parameter& parameter, int column) const
{
    switch (column) {
    case Code:
        return parameter.code;
    case Name:
        return parameter.label.shown();
    case Unit:
        return parameter.unit(edits_->instrument().values());
    default:
        return parameter.isWritable() ? rangeText(*edits_, parameter) : Tr::tr("read only");
    }
}

QVariant ParameterModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Code"),      Tr::tr("Name"), Tr::tr("In the instrument"),
                       Tr::tr("New value"), Tr::tr("Unit"), Tr::tr("Range")}
        .value(section);
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const
{
    const Parameter* parameter = edits_->instrument().plugin().find(nodeAt(index).item->parameter);
    return QAbstractItemModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.column() == Edited && parameter != nullptr && parameter->isWritable());
}

void ParameterModel::showReadings(const Readings& fresh)
{
    for (const auto& [id, reading] : fresh.asKeyValueRange()) {
        const int node = nodeById_.value(id);
        const QModelIndex cell = createIndex(nodes_[node].row, Held, node);
        emit dataChanged(cell, cell);
    }
}

void ParameterModel::showAll()
{
    for (const Node& node : nodes_) {
        if (!node.children.empty()) {
            emit dataChanged(
                createIndex(0, Held, node.children.front()),
                createIndex(static_cast<int>(node.children.size()) - 1, Range, node.children.back()));
        }
    }
}

ParameterFilter::ParameterFilter(EditBuffer& edits, QObject* parent)
    : QSortFilterProxyModel(parent), edits_(&edits)
{
    setRecursiveFilteringEnabled(true);
    setDynamicSortFilter(false); // A poll changes values, which the filter has no need to look at again.
    setSourceModel(new ParameterModel(edits, this));
    connect(&edits, &EditBuffer::changed, this, &ParameterFilter::invalidateRowsFilter);
}

void ParameterFilter::search(const QString& text)
{
    words_ = text.simplified().split(' ', Qt::SkipEmptyParts);
    invalidate(); // One new layout is quicker than thousands of rows coming and going.
}

bool ParameterFilter::filterAcceptsRow(int row, const QModelIndex& parent) const
{
    const QString id = sourceModel()->index(row, 0, parent).data(parameterIdRole).toString();
    const Parameter* parameter = edits_->instrument().plugin().find(id);
    // An edit stays in sight, because it would be written.
    if (parameter == nullptr || (!parameter->isVisible(edits_->values()) && !edits_->edit(id)))
        return false;
    if (words_.isEmpty())
        return true;
    const QString text = QStringList{id, parameter->label.shown(), parameter->help.shown(),
                                     parent.siblingAtColumn(ParameterModel::Name).data().toString()}
                             .join(' ');
    return std::ranges::all_of(words_,
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

} // namespace etalon::gui
