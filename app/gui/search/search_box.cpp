#include "gui/search/search_box.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/parameters/parameters_page.h"
#include "gui/window/line_tree.h"

#include <QAction>
#include <QCompleter>
#include <QKeyEvent>
#include <QStackedWidget>
#include <QStandardItemModel>
#include <QTreeView>

namespace etalon::gui {
namespace {

QIcon iconOfHit(const SearchHit& hit)
{
    switch (hit.kind) {
    case SearchHit::Kind::Subject:
        return icon("connection");
    case SearchHit::Kind::Parameter:
        return icon("parameter");
    case SearchHit::Kind::Page:
    case SearchHit::Kind::Command:
        break;
    }
    return icon("command");
}

} // namespace

SearchBox::SearchBox(const Workspace& workspace, const QMenuBar& menus, LineTree& tree,
                     const QStackedWidget& views)
    : index_(workspace, menus), tree_(&tree), views_(&views), rows_(new QStandardItemModel(0, 3, this)),
      completer_(new QCompleter(rows_, this)), list_(new QTreeView)
{
    const QString hint = Tr::tr("Find an instrument, a parameter or a command");
    const QString shortcut = " (" + keys().toString(QKeySequence::NativeText) + ')';
    setObjectName("searchBox");
    setAccessibleName(hint);
    setToolTip(hint + shortcut);
    setPlaceholderText(Tr::tr("Find anything") + shortcut);
    setClearButtonEnabled(true);
    setFocusPolicy(Qt::ClickFocus); // Otherwise it would have the focus as the window opens.
    addAction(icon("scan"), LeadingPosition);

    // The completer only lends its pop-up, which passes the typing on to the field.
    completer_->setPopup(list_);
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(16);
    list_->setObjectName("searchHits");
    list_->setAccessibleName(hint);
    list_->setItemDelegate(new RoomyDelegate(list_));
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAllColumnsShowFocus(true);
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(this, &QLineEdit::textEdited, this, &SearchBox::search);
    connect(completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& cell) { go(cell.row()); });
}

void SearchBox::begin()
{
    if (!hasFocus())
        focusBefore_ = window()->focusWidget();
    setFocus();
    selectAll();
}

void SearchBox::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        finish();
    } else if (enter && list_->isVisible()) {
        go(std::max(list_->currentIndex().row(), 0));
    } else if ((enter || event->key() == Qt::Key_Down) && !list_->isVisible()) {
        search();
    } else {
        QLineEdit::keyPressEvent(event);
        return;
    }
    event->accept();
}

void SearchBox::search()
{
    const Pages* pages = Pages::of(views_->currentWidget());
    const SearchIndex::Found found =
        index_.find(text(), {tree_->instrument(), pages != nullptr ? pages->names() : QList<Pages::Name>()});
    hits_ = found.hits;
    if (text().trimmed().isEmpty()) {
        list_->hide();
        return;
    }
    rows_->setRowCount(0);
    for (const SearchHit& hit : hits_)
        addRow(iconOfHit(hit), {hit.title, hit.place, hit.detail}, hit.rank != SearchHit::Rank::Unavailable);
    if (hits_.empty() || found.isCutShort)
        addRow({},
               {hits_.empty() ? Tr::tr("Nothing is found.") : Tr::tr("There is more: add a word."), {}, {}},
               true);

    const int digit = fontMetrics().horizontalAdvance('0');
    completer_->complete(QRect(0, 0, digit * 120, height()));
    for (const auto& [column, most] : {std::pair{0, 62}, {1, 44}}) {
        list_->resizeColumnToContents(column);
        list_->setColumnWidth(column,
                              std::clamp(list_->columnWidth(column) + digit * 3, digit * 30, digit * most));
    }
    list_->setCurrentIndex(list_->model()->index(0, 0));
}

void SearchBox::addRow(const QIcon& mark, const QStringList& cells, bool available)
{
    QList<QStandardItem*> items;
    for (const QString& cell : cells) {
        items << new QStandardItem(cell);
        items.last()->setEnabled(available);
    }
    items.first()->setIcon(mark);
    rows_->appendRow(items);
}

void SearchBox::finish()
{
    list_->hide();
    clear();
    clearFocus();
    if (QWidget* before = std::exchange(focusBefore_, nullptr))
        before->setFocus();
}

void SearchBox::go(int row)
{
    if (row < 0 || row >= std::ssize(hits_) || hits_[row].rank == SearchHit::Rank::Unavailable)
        return;
    const SearchHit hit = hits_[row];
    finish();
    if (hit.kind == SearchHit::Kind::Page) {
        if (Pages* pages = Pages::of(views_->currentWidget()))
            pages->open(hit.id);
    } else if (auto* action = qobject_cast<QAction*>(hit.target)) {
        action->trigger();
    } else if (hit.target != nullptr) { // Another program may have removed the instrument meanwhile.
        tree_->choose(hit.target);
        tree_->setFocus();
        if (hit.kind == SearchHit::Kind::Parameter)
            goToParameter(views_->currentWidget(), hit.id, ParameterVisit::Select);
    }
}

} // namespace etalon::gui
