#include "gui/laboratory/book_list.h"

#include "gui/common/column_fit.h"
#include "gui/common/widgets.h"
#include "gui/verification/verdict_tone.h"
#include "workspace/workspace.h"

#include <QHeaderView>

#include <algorithm>

namespace etalon::gui {
namespace {

constexpr int bookPageRows = 200;
constexpr int mostBookPagesKept = 100;

} // namespace

BookModel::BookModel(Store& store, QStringList titles, QObject* parent)
    : QAbstractTableModel(parent), store_(&store), titles_(std::move(titles))
{
}

void BookModel::setQuery(const BookQuery& query)
{
    query_ = query;
    newQuery_ = true;
    refresh();
}

void BookModel::refresh(const QList<int>& rowsInUse)
{
    // What others have added or removed moves a row, perhaps on to the next page.
    constexpr int margin = bookPageRows / 2;
    pagesInUse_.clear();
    for (const int row : newQuery_ ? QList<int>() : rowsInUse)
        pagesInUse_ << std::max(row - margin, 0) / bookPageRows << (row + margin) / bookPageRows;
    listWanted_ = static_cast<bool>(query_.count);
    readNext();
}

void BookModel::takeList(int count, const Pages& pages)
{
    const bool samePlaces = count == count_ && std::ranges::all_of(pages.keys(), [&](int page) {
                                return !pages_.contains(page) ||
                                       std::ranges::equal(pages[page], pages_[page], &BookRow::standsForSame);
                            });
    if (!samePlaces)
        beginResetModel();
    count_ = count;
    pages_ = pages;
    if (!samePlaces)
        endResetModel();
    else if (count > 0)
        emit dataChanged(index(0, 0), index(count - 1, columnCount() - 1));
    newQuery_ = newQuery_ && listWanted_;
    emit loaded();
}

int BookModel::placeOf(const BookRow& row) const
{
    for (auto page = pages_.begin(); page != pages_.end(); ++page) {
        const auto found =
            std::ranges::find_if(*page, [&](const BookRow& each) { return each.standsForSame(row); });
        if (found != page->end())
            return page.key() * bookPageRows + static_cast<int>(found - page->begin());
    }
    return -1;
}

void BookModel::readNext()
{
    if (reading_ || (!listWanted_ && !pageWanted_))
        return;
    reading_ = true;
    const bool whole = std::exchange(listWanted_, false);
    const int page = whole ? 0 : pageWanted_.value_or(0);
    pageWanted_.reset();
    const QSet<int> wanted = whole ? pagesInUse_ + QSet{0} : QSet{page};
    using Read = Result<std::pair<int, Pages>>;
    const auto job = [query = query_, whole, wanted](const Project& project) -> Read {
        const Book book(project);
        Pages pages;
        for (const int each : wanted) {
            const auto rows = query.read(book, {each * bookPageRows, bookPageRows});
            if (!rows)
                return fail(rows.error());
            pages.insert(each, *rows);
        }
        // A first page that is not full is the whole list, and counting would search the book a second time.
        const auto first = static_cast<int>(pages.value(0).size());
        const auto count = whole && first == bookPageRows ? query.count(book) : first;
        return count ? Read({*count, pages}) : fail(count.error());
    };
    store_->run(job, this, [this, whole, page](const Read& read) {
        reading_ = false;
        if (!read) {
            pages_.insert(page, {});
            emit failed(read.error().text());
        } else if (whole) {
            takeList(read->first, read->second);
        } else if (!listWanted_) {
            if (pages_.size() > mostBookPagesKept)
                pages_ = {{0, pages_.value(0)}};
            pages_.insert(read->second);
            emit dataChanged(index(0, 0), index(count_ - 1, columnCount() - 1));
        }
        if (pageWanted_ && pages_.contains(*pageWanted_))
            pageWanted_.reset();
        readNext();
    });
}

const BookRow* BookModel::rowAt(int row) const
{
    if (row < 0 || row >= count_)
        return nullptr;
    const auto page = pages_.constFind(row / bookPageRows);
    if (page != pages_.constEnd())
        return row % bookPageRows < std::ssize(*page) ? &(*page)[row % bookPageRows] : nullptr;
    if (!std::exchange(pageWanted_, row / bookPageRows)) {
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): Qt asks for data through a const model.
        auto* self = const_cast<BookModel*>(this);
        callLater(self, [self] { self->readNext(); });
    }
    return nullptr;
}

void BookModel::withRows(const QList<Page>& ranges, const std::function<void(const BookRows&)>& then)
{
    // What is at hand is what the user saw, whereas the book may have moved on since.
    BookRows atHand;
    qsizetype wanted = 0;
    for (const Page& range : ranges) {
        wanted += range.size;
        for (int row = range.offset; row < range.offset + range.size; ++row) {
            if (const BookRow* known = rowAt(row))
                atHand.push_back(*known);
        }
    }
    if (std::ssize(atHand) == wanted) {
        then(atHand);
        return;
    }
    const auto job = [query = query_, ranges](const Project& project) -> Result<BookRows> {
        BookRows all;
        for (const Page& range : ranges) {
            const auto rows = query.read(Book(project), range);
            if (!rows)
                return fail(rows.error());
            all.insert(all.end(), rows->begin(), rows->end());
        }
        return all;
    };
    store_->run(job, this, [this, then](const Result<BookRows>& rows) {
        if (rows)
            then(*rows);
        else
            emit failed(rows.error().text());
    });
}

int BookModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : count_;
}

int BookModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(titles_.size());
}

QVariant BookModel::data(const QModelIndex& index, int role) const
{
    const bool wanted = role == Qt::DisplayRole || role == Qt::DecorationRole || role == Qt::ToolTipRole;
    const BookRow* row = wanted ? rowAt(index.row()) : nullptr;
    if (row == nullptr)
        return {};
    if (role == Qt::DecorationRole)
        return row->tone && index.column() == columnCount() - 1 ? iconOf(*row->tone) : QVariant();
    const QString text = row->cells.value(index.column());
    return role == Qt::DisplayRole ? text : plainTip(text);
}

QVariant BookModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles_.value(section) : QVariant();
}

BookList::BookList(Workspace& workspace, const QStringList& titles, const QString& name)
    : model_(new BookModel(workspace.reader(), titles, this))
{
    setObjectName(name);
    setModel(model_);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(50);
    ColumnFit::of(this, horizontalHeader()).fitContents();

    connect(model_, &BookModel::modelAboutToBeReset, this, &BookList::notePlace);
    connect(model_, &BookModel::modelReset, this, &BookList::returnToPlace);
    connect(model_, &BookModel::loaded, &ColumnFit::of(this, horizontalHeader()), &ColumnFit::refit);
    connect(model_, &BookModel::loaded, this, &BookList::choiceChanged);
    connect(model_, &BookModel::dataChanged, this, &BookList::choiceChanged);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &BookList::choiceChanged);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &BookList::choiceChanged);
    connect(&workspace, &Workspace::recordsChanged, this, [this] {
        if (isVisible())
            refresh();
    });
}

void BookList::showEvent(QShowEvent* event)
{
    QTableView::showEvent(event);
    refresh();
}

void BookList::refresh()
{
    QList<int> rowsInUse{currentIndex().row(), rowAt(0)};
    for (const QItemSelectionRange& range : selectionModel()->selection())
        rowsInUse << range.top() << range.bottom();
    model_->refresh(rowsInUse);
}

void BookList::notePlace()
{
    place_.reset();
    if (model_->isNewQuery() || model_->rowCount() == 0)
        return;
    const auto known = [this](int row) {
        const BookRow* found = model_->rowAt(row);
        return found != nullptr ? std::optional(*found) : std::nullopt;
    };
    // A list that is at its top stays there, so that what is new comes into sight.
    Place place{known(currentIndex().row()), rowAt(0) > 0 ? known(rowAt(0)) : std::nullopt, {}};
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        if (const auto first = known(range.top()))
            place.chosen.push_back({*first, known(range.bottom()), range.height()});
    }
    place_ = place;
}

void BookList::returnToPlace()
{
    if (!place_) {
        fitToRows();
        return;
    }
    const Place place = *place_;
    const auto indexOf = [this](const std::optional<BookRow>& row) {
        return model_->index(row ? model_->placeOf(*row) : -1, 0);
    };
    QItemSelection chosen;
    for (const ChosenRows& rows : place.chosen) {
        const QModelIndex first = indexOf(rows.first);
        const int lastRow = std::min(first.row() + rows.count, model_->rowCount()) - 1;
        const QModelIndex last = rows.last ? indexOf(rows.last) : model_->index(lastRow, 0);
        if (first.isValid() && last.isValid())
            chosen.select(first, last);
    }
    const QModelIndex topmost = indexOf(place.topmost);
    if (chosen.isEmpty()) {
        selectRow(std::max(topmost.row(), 0));
    } else {
        const QModelIndex current = indexOf(place.current);
        selectionModel()->setCurrentIndex(current.isValid() ? current : QModelIndex(chosen.first().topLeft()),
                                          QItemSelectionModel::NoUpdate);
        selectionModel()->select(chosen, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
    scrollTo(topmost.isValid() ? topmost : model_->index(0, 0), PositionAtTop);
}

void BookList::fitToRows()
{
    ColumnFit::of(this, horizontalHeader()).fitContents();
    selectRow(0);
}

const BookRow* BookList::current() const
{
    return model_->rowAt(currentIndex().row());
}

bool BookList::hasChosen() const
{
    return selectionModel()->hasSelection();
}

void BookList::withChosen(const std::function<void(const BookRows&)>& then) const
{
    QList<Page> ranges;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        ranges << Page{range.top(), range.height()};
    std::ranges::sort(ranges, {}, &Page::offset);
    if (!ranges.isEmpty())
        model_->withRows(ranges, then);
}

Tone toneOfStanding(const UnitStanding& standing)
{
    if (standing.unfit)
        return Tone::Bad;
    return standing.due.isValid() ? toneOfDue(standing.due) : Tone::Note;
}

Tone toneOfHistory(const HistoryEntry& line)
{
    if (line.status == RecordStatus::Issued)
        return line.verdict == Verdict::Pass ? Tone::Good : Tone::Bad;
    return line.status == RecordStatus::NotValid ? Tone::Warning : Tone::Note;
}

} // namespace etalon::gui
