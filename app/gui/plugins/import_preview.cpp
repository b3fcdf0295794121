#include "gui/plugins/import_preview.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "protocol/modbus/register_address.h"

#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>

namespace etalon::gui {

/// Its first row is empty and carries the drop-downs.
class ImportRowsModel final : public QAbstractTableModel {
public:
    enum Column { LiveValue, ReadAs, FirstOwn };

    using QAbstractTableModel::QAbstractTableModel;

    void setImport(const MapImport& made, const PluginPtr& plugin)
    {
        beginResetModel();
        made_ = made;
        plugin_ = plugin;
        readings_.clear();
        values_.clear();
        endResetModel();
    }

    void setReadings(const Readings& readings)
    {
        readings_ = readings;
        values_ = goodValues(readings);
        emit dataChanged(index(0, LiveValue), index(rowCount({}) - 1, LiveValue));
    }

    /// Null for a row that became none.
    [[nodiscard]] const Parameter* parameterAt(int row) const
    {
        return plugin_ && row > 0 ? plugin_->find(made_.rows.at(row - 1).parameter) : nullptr;
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() || made_.columns.empty() ? 0 : static_cast<int>(made_.rows.size()) + 1;
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() || made_.columns.empty() ? 0
                                                         : FirstOwn + static_cast<int>(made_.columns.size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return section == 0 ? QString() : rowTitle(section);
        if (section < FirstOwn)
            return section == LiveValue ? Tr::tr("Live value") : Tr::tr("Read as");
        return made_.columns.at(section - FirstOwn).header;
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override
    {
        if (cell.row() == 0)
            return {};
        const MapRow& row = made_.rows.at(cell.row() - 1);
        const Tone tone = row.isBad ? Tone::Bad : Tone::Warning;
        if (role == Qt::DisplayRole)
            return textAt(cell).simplified();
        if (role == Qt::ToolTipRole)
            return plainTip(textAt(cell));
        if (role == Qt::BackgroundRole && !row.problem.isEmpty())
            return tintOf(tone);
        if (role == Qt::BackgroundRole && cell.column() < FirstOwn)
            return tintOf(Tone::Note);
        if (role == Qt::DecorationRole && cell.column() == ReadAs && !row.problem.isEmpty())
            return iconOf(tone);
        return {};
    }

private:
    /// The name stays beside the live value, wherever the table has it and however far that is scrolled.
    [[nodiscard]] QString rowTitle(int row) const
    {
        constexpr qsizetype longestName = 24;
        const Parameter* parameter = parameterAt(row);
        QString name = parameter != nullptr ? parameter->label.shown() : QString();
        if (name.size() > longestName)
            name = name.left(longestName - 1) + u'…';
        return QString::number(made_.rows.at(row - 1).source.number) + "  " + name;
    }

    [[nodiscard]] QString textAt(const QModelIndex& cell) const
    {
        const MapRow& row = made_.rows.at(cell.row() - 1);
        if (cell.column() >= FirstOwn)
            return row.source.cells.value(cell.column() - FirstOwn);
        const Parameter* parameter = parameterAt(cell.row());
        if (cell.column() == ReadAs)
            return parameter != nullptr ? summaryOf(*parameter) : row.problem;
        const auto reading = readings_.constFind(row.parameter);
        if (parameter == nullptr || reading == readings_.cend())
            return {};
        return reading->value ? parameter->formatWithUnit(*reading->value, values_)
                              : "— " + reading->value.error().message;
    }

    [[nodiscard]] static QString summaryOf(const Parameter& parameter)
    {
        const auto* write = std::get_if<RegisterWrite>(&parameter.write);
        const auto* read = std::get_if<RegisterPlace>(&parameter.source);
        const RegisterPlace place = write != nullptr ? write->place : *read;
        QStringList parts{modbus::tableCodes().at(static_cast<int>(place.table)) + ' ' +
                          QString::number(place.address)};
        if (!modbus::holdsBits(place.table))
            parts << parameter.encoding.typeName();
        if (const double scale = parameter.traits({}).value_or(Traits()).scale; scale != 1)
            parts << "×" + formatNumber(scale);
        if (write != nullptr)
            parts << (read != nullptr ? "RW" : "W");
        return parts.join(", ");
    }

    MapImport made_;
    PluginPtr plugin_;
    Readings readings_;
    Values values_;
};

ImportPreview::ImportPreview() : rows_(new ImportRowsModel(this))
{
    setObjectName("importPreview");
    setAccessibleName(Tr::tr("Table"));
    setModel(rows_);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(100);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 7 / 4);
}

void ImportPreview::showImport(const MapImport& made, const PluginPtr& plugin)
{
    const int across = horizontalScrollBar()->value();
    const int down = verticalScrollBar()->value();
    rows_->setImport(made, plugin);
    const int digit = fontMetrics().horizontalAdvance('0');
    for (int column = 0; column < std::ssize(made.columns); ++column) {
        QComboBox* choice = makeChoice(QString("column%1").arg(column + 1), mapFieldNames(),
                                       static_cast<int>(made.columns[column].field));
        choice->setAccessibleName(made.columns[column].header);
        choice->setMaxVisibleItems(choice->count());
        choice->view()->setMinimumWidth(choice->sizeHint().width());
        // It fills its cell. One that adjusts to its contents would soon grow over its neighbour.
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        // The answer shows the import anew, which must not happen inside this drop-down's own signal.
        connect(
            choice, &QComboBox::currentIndexChanged, this,
            [this, column](int field) { emit fieldChosen(column, static_cast<MapField>(field)); },
            Qt::QueuedConnection);
        const int own = ImportRowsModel::FirstOwn + column;
        const int titles = std::max(fontMetrics().horizontalAdvance(choice->currentText()) + 6 * digit,
                                    horizontalHeader()->sectionSizeHint(own));
        setColumnWidth(own, std::min(std::max(sizeHintForColumn(own), titles), 30 * digit));
        setIndexWidget(rows_->index(0, own), choice);
    }
    setColumnWidth(ImportRowsModel::LiveValue, 18 * digit);
    setColumnWidth(ImportRowsModel::ReadAs, 24 * digit);
    updateGeometries();
    horizontalScrollBar()->setValue(across);
    verticalScrollBar()->setValue(down);
}

void ImportPreview::showReadings(const Readings& readings)
{
    rows_->setReadings(readings);
}

QStringList ImportPreview::idsInSight() const
{
    const int below = rowAt(viewport()->height() - 1);
    QStringList ids;
    for (int row = std::max(rowAt(0), 0); row <= (below < 0 ? rows_->rowCount({}) - 1 : below); ++row) {
        if (const Parameter* parameter = rows_->parameterAt(row);
            parameter != nullptr && parameter->isReadable())
            ids << parameter->id;
    }
    return ids;
}

} // namespace etalon::gui
