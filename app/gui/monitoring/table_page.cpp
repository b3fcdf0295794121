#include "gui/monitoring/table_page.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/column_fit.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/archive_dialogs.h"
#include "gui/monitoring/polling_bar.h"
#include "store/legend.h"
#include "workspace/workspace.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace etalon::gui {

TablePage::TablePage(Workspace& workspace, const QString& subject)
    : workspace_(&workspace), fixedSubject_(subject), model_(new RowsModel(this)), table_(new QTableView),
      instrument_(makeChoice("tableInstrument", {})),
      follow_(makeCheck(Tr::tr("Follow live"), "follow", true)), polling_(new PollingBar(workspace)),
      banner_(new Banner("tableState"))
{
    table_->setObjectName("rows");
    table_->setAccessibleName(Tr::tr("Table"));
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::ContiguousSelection);
    table_->setAlternatingRowColors(true);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    instrument_->setAccessibleName(Tr::tr("Instrument"));
    instrument_->setHidden(!subject.isEmpty());

    auto* top = new QHBoxLayout;
    top->addWidget(instrument_);
    top->addWidget(polling_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(banner_);
    layout->addWidget(table_, 1);
    layout->addLayout(makeTools());

    connect(model_, &RowsModel::noteEdited, this, &TablePage::storeNote);
    connect(instrument_, &QComboBox::activated, this, [this] { load({}, RowsPage::End::Last); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { follow_->setChecked(false); });
    connect(table_, &QTableView::clicked, this, [this](const QModelIndex& cell) {
        if (cell.column() == RowsModel::Note)
            table_->edit(cell);
    });
    repeatWhileShown(this, 1000, [this] { tick(); });
}

QLayout* TablePage::makeTools()
{
    connect(follow_, &QCheckBox::clicked, this, &TablePage::tick);
    QLineEdit* time = makeField("goToTime", {}, Tr::tr("Go to a date and time"));
    connect(time, &QLineEdit::returnPressed, this, [this, time] {
        follow_->setChecked(false);
        if (const auto span = parseTimeSpan(time->text(), {}))
            load(*span, RowsPage::End::First);
        else
            banner_->say(Tone::Bad, span.error().text());
    });

    auto* tools = new QHBoxLayout;
    const auto add = [&](const QString& text, const QString& name, const auto& clicked) {
        QPushButton* button = makeButton(text, name);
        connect(button, &QPushButton::clicked, this, clicked);
        tools->addWidget(button);
        return button;
    };
    tools->addWidget(follow_);
    add(Tr::tr("Earlier"), "earlier", [this] { turnPage(RowsPage::End::First); });
    add(Tr::tr("Later"), "later", [this] { turnPage(RowsPage::End::Last); });
    tools->addWidget(time, 1);
    tools->addSpacing(24);
    add(Tr::tr("Copy"), "copyRows", [this] {
        QApplication::clipboard()->setText(model_->textOf(selectedRows().first, selectedRows().second));
    })->setShortcut(QKeySequence::Copy);
    add(Tr::tr("Export…"), "exportRows",
        [this] { askToExport(*workspace_, subject(), selectedSpan(), this); });
    add(Tr::tr("Delete…"), "deleteRows", [this] {
        askToDelete(*workspace_, subject(), selectedSpan(), this, [this, end = selectedSpan().to] {
            load(follow_->isChecked() ? TimeSpan() : TimeSpan{0, end + 60'000}, RowsPage::End::Last);
        });
    });
    return tools;
}

QString TablePage::subject() const
{
    return fixedSubject_.isEmpty() ? instrument_->currentData().toString() : fixedSubject_;
}

void TablePage::tick()
{
    if (std::exchange(ticking_, true))
        return;
    const auto follow = [this] {
        ticking_ = false;
        polling_->setSubject(subject());
        if (follow_->isChecked())
            load({}, RowsPage::End::Last);
    };
    if (fixedSubject_.isEmpty())
        listRecorded(instrument_, *workspace_, follow);
    else
        follow();
}

void TablePage::storeNote(const Event& note)
{
    workspace_->store().run([note](const Project& project) { return EventLog(project).setNote(note); }, this,
                            [this, note](const Result<>& stored) {
                                showIfFailed(this, stored.map([&] { model_->showNote(note); }));
                            });
}

void TablePage::load(TimeSpan span, RowsPage::End end)
{
    const auto job = [of = subject(), span, end, catalog = workspace_->catalog()](const Project& project) {
        return readRows(project, of, span, end).map([&](RowsPage page) {
            const Legend legend(project, catalog);
            page.source = legend.worded(page.source);
            for (Row& row : page.rows)
                row.state = legend.remark(of, row.state);
            return page;
        });
    };
    workspace_->reader().run(job, this,
                             [this, end, following = follow_->isChecked()](const Result<RowsPage>& page) {
                                 // Meanwhile the user may have selected rows, which a new page would take
                                 // away.
                                 if (!following || follow_->isChecked())
                                     showPage(page, end);
                             });
}

void TablePage::showPage(const Result<RowsPage>& page, RowsPage::End end)
{
    if (page)
        model_->setPage(*page);
    if (const QString problem = page ? page->problem : page.error().text(); !problem.isEmpty())
        banner_->say(Tone::Bad, problem);
    else
        banner_->say(Tone::Note,
                     model_->rowCount() == 0 ? Tr::tr("Nothing is recorded for this time.") : QString());
    for (const auto& [column, digits] :
         {std::pair{RowsModel::Time, 24}, {RowsModel::State, 18}, {RowsModel::Note, 22}})
        table_->setColumnWidth(
            column, std::max(table_->columnWidth(column), fontMetrics().horizontalAdvance('0') * digits));
    ColumnFit::of(table_, table_->horizontalHeader()).fitTitles();
    if (end == RowsPage::End::Last)
        table_->scrollToBottom();
    else
        table_->scrollToTop();
}

void TablePage::turnPage(RowsPage::End towards)
{
    follow_->setChecked(false);
    // The row at the edge stays, so that a page is never empty.
    if (model_->rowCount() == 0)
        load({}, RowsPage::End::Last);
    else if (towards == RowsPage::End::First)
        load({0, model_->timeOf(0)}, RowsPage::End::Last);
    else
        load({model_->timeOf(model_->rowCount() - 1)}, RowsPage::End::First);
}

std::pair<int, int> TablePage::selectedRows() const
{
    const QModelIndexList rows = table_->selectionModel()->selectedRows();
    if (rows.isEmpty())
        return {0, model_->rowCount() - 1};
    const auto [first, last] = std::ranges::minmax(rows, {}, &QModelIndex::row);
    return {first.row(), last.row()};
}

TimeSpan TablePage::selectedSpan() const
{
    const auto [first, last] = selectedRows();
    return last < first ? TimeSpan() : TimeSpan{model_->timeOf(first), model_->timeOf(last)};
}

} // namespace etalon::gui
