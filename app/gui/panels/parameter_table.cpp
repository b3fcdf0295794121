#include "gui/panels/parameter_table.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/parameters/edit_cell.h"

#include <QHeaderView>

namespace etalon::gui {

class ParameterTable::Model final : public QAbstractTableModel {
public:
    Model(EditBuffer& edits, QObject* parent) : QAbstractTableModel(parent), edits_(&edits) {}

    void setCells(const QList<QStringList>& ids, const QStringList& rowTitles,
                  const QStringList& columnTitles)
    {
        if (ids == ids_ && rowTitles == rowTitles_ && columnTitles == columnTitles_)
            return;
        beginResetModel();
        ids_ = ids;
        rowTitles_ = rowTitles;
        columnTitles_ = columnTitles;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(ids_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(ids_.value(0).size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const bool across = orientation == Qt::Horizontal;
        if (role == Qt::ToolTipRole && !ids_.isEmpty())
            return plainTip(parameterAt(across ? index(0, section) : index(section, 0)).label.shown());
        return role == Qt::DisplayRole ? (across ? columnTitles_ : rowTitles_).value(section) : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const Parameter& parameter = parameterAt(index);
        if (role == parameterIdRole)
            return parameter.id;
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        if (edits_->edit(parameter.id))
            return editData(*edits_, parameter, role);
        if (!parameter.isVisible(edits_->values()))
            return {};
        if (edits_->isReinterpreted(parameter.id))
            return editData(*edits_, parameter, role);
        QVariant held = heldData(edits_->instrument(), parameter, role);
        // The titles name the units as they will be, so a value that is still in the old one says so itself.
        if (const Values& values = edits_->instrument().values();
            role == Qt::DisplayRole && values.contains(parameter.id) && changesUnit(*edits_, parameter))
            return withUnit(held.toString(), parameter.unit(values));
        return held;
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const bool editable =
            index.isValid() && parameterAt(index).isWritable() &&
            (parameterAt(index).isVisible(edits_->values()) || edits_->edit(parameterAt(index).id));
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
    }

    void refresh()
    {
        if (!ids_.isEmpty())
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }

private:
    [[nodiscard]] const Parameter& parameterAt(const QModelIndex& index) const
    {
        return edits_->instrument().plugin().at(ids_[index.row()][index.column()]);
    }

    EditBuffer* edits_;
    QList<QStringList> ids_;
    QStringList rowTitles_;
    QStringList columnTitles_;
};

ParameterTable::ParameterTable(EditBuffer& edits, const QString& name) : model_(new Model(edits, this))
{
    setObjectName(name);
    setAccessibleName(Tr::tr("Parameters"));
    setModel(model_);
    setItemDelegate(new ParameterDelegate(edits, this));
    setAlternatingRowColors(true);
    setEditTriggers(EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 7 / 4);
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setHighlightSections(false);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& cell) { openEditor(this, cell); });
    connect(this, &QTableView::activated, this, [this](const QModelIndex& cell) { openEditor(this, cell); });
    connect(&edits, &EditBuffer::changed, model_, &Model::refresh);
    connect(&edits.instrument(), &LiveInstrument::read, model_, &Model::refresh);
}

void ParameterTable::setCells(const QList<QStringList>& ids, const QStringList& rowTitles,
                              const QStringList& columnTitles)
{
    model_->setCells(ids, rowTitles, columnTitles);
}

} // namespace etalon::gui
