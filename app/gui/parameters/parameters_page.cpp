#include "gui/parameters/parameters_page.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/column_fit.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/trend_ways.h"
#include "gui/parameters/edit_bar.h"
#include "gui/parameters/edit_cell.h"
#include "gui/parameters/parameter_model.h"
#include "plugin/naming.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QShortcut>
#include <QTimer>
#include <QTreeView>

namespace etalon::gui {

ParametersPage::ParametersPage(EditBuffer& edits)
    : edits_(&edits), filter_(new ParameterFilter(edits, this)), search_(new QLineEdit), tree_(new QTreeView),
      help_(makeLabel({}, "help")), locks_(new Banner("locks"))
{
    search_->setObjectName("search");
    search_->setPlaceholderText(Tr::tr("Search by code, name or help"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    help_->setAlignment(Qt::AlignTop);
    help_->setMinimumHeight(fontMetrics().lineSpacing() * 2);
    setUpTree();

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(locks_);
    layout->addWidget(search_);
    layout->addWidget(tree_, 1);
    layout->addWidget(help_);
    layout->addWidget(new EditBar(edits));

    new QShortcut(QKeySequence::Find, search_, search_, qOverload<>(&QWidget::setFocus));
    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        filter_->search(text);
        tree_->expandAll();
    });
    connect(&edits, &EditBuffer::changed, this, &ParametersPage::showHelp);
    connect(&edits, &EditBuffer::changed, this, &ParametersPage::showLocks);
    showHelp();
    showLocks();
}

void ParametersPage::setUpTree()
{
    tree_->setObjectName("parameters");
    tree_->setAccessibleName(Tr::tr("Parameters"));
    tree_->setModel(filter_);
    tree_->setItemDelegate(new ParameterDelegate(*edits_, this));
    tree_->setAlternatingRowColors(true);
    tree_->setUniformRowHeights(true);
    tree_->setAllColumnsShowFocus(true);
    tree_->setIndentation(14);
    tree_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    tree_->expandAll();
    offerParametersToTrend(tree_, edits_->instrument());

    const bool hasCodes = hasPanelCodes(edits_->instrument().plugin());
    QHeaderView* header = tree_->header();
    ColumnFit::of(tree_, header).fitTitles();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(ParameterModel::Name, QHeaderView::Stretch);
    for (const auto& [column, digits] : {std::pair{ParameterModel::Code, hasCodes ? 15 : 6},
                                         {ParameterModel::Held, 22},
                                         {ParameterModel::Edited, 22},
                                         {ParameterModel::Unit, 8},
                                         {ParameterModel::Range, 16}})
        header->resizeSection(column, fontMetrics().horizontalAdvance('0') * digits);

    connect(tree_, &QTreeView::activated, this, &ParametersPage::startEditing);
    // Where the desktop activates with a single click, a double click is no activation.
    connect(tree_, &QTreeView::doubleClicked, this, &ParametersPage::startEditing);
    connect(tree_, &QTreeView::clicked, this, [this](const QModelIndex& index) {
        if (index.column() == ParameterModel::Edited)
            startEditing(index);
    });
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this, &ParametersPage::showHelp);
    connect(filter_, &QAbstractItemModel::rowsInserted, tree_,
            [this](const QModelIndex& parent, int first, int last) {
                for (int row = first; row <= last; ++row)
                    tree_->expandRecursively(filter_->index(row, 0, parent));
            });
}

void ParametersPage::visit(const QString& id, ParameterVisit purpose)
{
    search_->clear();
    const QModelIndex row =
        filter_->match(filter_->index(0, 0), parameterIdRole, id, 1, Qt::MatchExactly | Qt::MatchRecursive)
            .value(0);
    tree_->setFocus();
    tree_->setCurrentIndex(row.siblingAtColumn(ParameterModel::Edited)); // Typing then edits it.
    if (!row.isValid()) {
        help_->setText(Tr::tr("%1 does not apply with the instrument's present settings, and is hidden.")
                           .arg(mentioned(edits_->instrument().plugin(), id)));
        return;
    }
    tree_->scrollTo(row, QAbstractItemView::PositionAtCenter);
    if (purpose == ParameterVisit::Edit)
        startEditing(row);
}

void ParametersPage::startEditing(const QModelIndex& index)
{
    openEditor(tree_, index.siblingAtColumn(ParameterModel::Edited));
}

void ParametersPage::showHelp()
{
    const Plugin& plugin = edits_->instrument().plugin();
    const Parameter* parameter = plugin.find(tree_->currentIndex().data(parameterIdRole).toString());
    if (parameter == nullptr) {
        help_->setText(
            std::ranges::none_of(plugin.parameters, &Parameter::isWritable)
                ? Tr::tr("Etalon only reads this model, and changes nothing in it.")
                : Tr::tr("To edit a value, double-click it or click in the column \"New value\". Nothing "
                         "reaches the instrument until you write the changes."));
        return;
    }
    const auto result = edits_->result(parameter->id);
    const QString remark = result ? result->text() : edits_->problem(parameter->id);
    help_->setText((remark + '\n' + parameter->label.shown() + ". " + parameter->help.shown()).trimmed());
}

void ParametersPage::showLocks()
{
    const LiveInstrument& instrument = edits_->instrument();
    QStringList advice;
    for (const Lock& lock : instrument.plugin().locks) {
        if (!lock.unlock && lock.open.evaluate(instrument.values()) == 0.0)
            advice << lock.advice.shown();
    }
    if (!advice.isEmpty())
        advice.prepend(Tr::tr("The instrument is locked."));
    locks_->say(Tone::Warning, advice.join('\n'));
}

void goToParameter(const QWidget* from, const QString& id, ParameterVisit purpose)
{
    while (from != nullptr && Pages::of(from) == nullptr)
        from = from->parentWidget();
    auto* page =
        from != nullptr ? qobject_cast<ParametersPage*>(Pages::of(from)->open("parameters")) : nullptr;
    // Later, because a page that has just been made does not know its size yet.
    if (page != nullptr)
        QTimer::singleShot(0, page, [page, id, purpose] { page->visit(id, purpose); });
}

} // namespace etalon::gui
