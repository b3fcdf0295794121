#include "gui/panels/grid_panel.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/panels/parameter_table.h"
#include "gui/parameters/edit_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace etalon::gui {
namespace {

/// A list to tick, under a box that ticks or clears all of it.
/// Breaks a title at the space nearest to its middle, so that more columns fit side by side.
QString onTwoLines(QString title)
{
    const qsizetype middle = title.size() / 2;
    const qsizetype before = title.lastIndexOf(' ', middle);
    const qsizetype after = title.indexOf(' ', middle);
    const bool afterIsNearer = after >= 0 && (before < 0 || after - middle < middle - before);
    if (const qsizetype space = afterIsNearer ? after : before; space >= 0)
        title[space] = '\n';
    return title;
}

QListWidget* addTickList(QBoxLayout* layout, const QString& title, const QString& name, bool ticked)
{
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setAccessibleName(title);
    auto* all = new QCheckBox(title);
    all->setObjectName(name + "All");
    all->setChecked(ticked);
    QObject::connect(all, &QCheckBox::toggled, list, [list](bool on) {
        for (int row = 0; row < list->count(); ++row)
            list->item(row)->setCheckState(on ? Qt::Checked : Qt::Unchecked);
    });
    auto* column = new QVBoxLayout;
    column->addWidget(all);
    column->addWidget(list);
    layout->addLayout(column);
    return list;
}

void addTick(QListWidget* list, const QString& text, int index, bool ticked)
{
    auto* item = new QListWidgetItem(text, list);
    item->setData(Qt::UserRole, index);
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
}

QList<int> tickedIn(const QListWidget* list)
{
    QList<int> indices;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->checkState() == Qt::Checked)
            indices << list->item(row)->data(Qt::UserRole).toInt();
    }
    return indices;
}

} // namespace

GridPanel::GridPanel(const Panel& panel, EditBuffer& edits)
    : panel_(&panel), edits_(&edits), table_(new ParameterTable(edits, "grid"))
{
    QPushButton* copy = makeButton(Tr::tr("Copy to other channels…"), "copyChannel");
    auto* top = new QHBoxLayout;
    top->addWidget(
        makeLabel(Tr::tr("Click a cell to edit it. To copy a channel's settings, choose its row.")), 1);
    top->addWidget(copy);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(table_, 1);
    layout->addWidget(new EditBar(edits));
    connect(copy, &QPushButton::clicked, this, &GridPanel::askWhatToCopy);
    connect(&edits, &EditBuffer::changed, this, &GridPanel::layOutCells);
}

void GridPanel::showEvent(QShowEvent* /*event*/)
{
    layOutCells();
}

void GridPanel::layOutCells()
{
    if (!isVisible())
        return;
    QList<QStringList> ids;
    QStringList rows;
    for (const Panel::Part& part : panel_->parts) {
        ids << part.ids["cells"];
        rows << ' ' + part.label.shown() + ' ';
    }
    QStringList columns;
    for (int column = 0; column < ids.front().size(); ++column) {
        const Parameter& parameter = parameterAt(0, column);
        columns << onTwoLines(titled(parameter.label.shown(), parameter.unit(edits_->values())));
    }
    table_->setCells(ids, rows, columns);
    table_->resizeColumnsToContents();
    for (int column = 0; column < columns.size(); ++column)
        table_->setColumnWidth(
            column, std::max(table_->columnWidth(column), fontMetrics().horizontalAdvance("000.00")) +
                        fontMetrics().height());
}

void GridPanel::askWhatToCopy()
{
    const int from = std::max(table_->currentIndex().row(), 0);
    auto* dialog = new QDialog(this);
    dialog->setWindowTitle(Tr::tr("Copy from channel %1").arg(panel_->parts.at(from).label.shown()));
    auto* lists = new QHBoxLayout;
    QListWidget* columns = addTickList(lists, Tr::tr("These settings"), "copyWhat", true);
    QListWidget* rows = addTickList(lists, Tr::tr("To these channels"), "copyWhere", false);
    for (int column = 0; column < panel_->parts.front().ids["cells"].size(); ++column) {
        // What belongs to one channel alone, such as its sensor's number, is not offered.
        if (const Parameter& parameter = parameterAt(from, column);
            parameter.role == Role::Setting && parameter.isWritable())
            addTick(columns, parameter.label.shown(), column, true);
    }
    for (int row = 0; row < std::ssize(panel_->parts); ++row) {
        if (row != from)
            addTick(rows, panel_->parts.at(row).label.shown(), row, false);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addLayout(lists);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [=, this] { copy(from, tickedIn(rows), tickedIn(columns)); });
    dialog->resize(dialog->sizeHint().width(), fontMetrics().height() * 32);
    present(dialog);
}

void GridPanel::copy(int from, const QList<int>& rows, const QList<int>& columns)
{
    Values after = edits_->values();
    std::vector<Change> changes;
    for (const int row : rows) {
        for (const int column : columns) {
            const Parameter& source = parameterAt(from, column);
            const Parameter& target = parameterAt(row, column);
            if (after.contains(source.id) && source.isVisible(after) && target.isVisible(after)) {
                changes.push_back({target.id, after.value(source.id)});
                after.insert(target.id, changes.back().value);
            }
        }
    }
    edits_->set(changes);
}

const Parameter& GridPanel::parameterAt(int row, int column) const
{
    return edits_->instrument().plugin().at(panel_->parts.at(row).ids["cells"].at(column));
}

} // namespace etalon::gui
