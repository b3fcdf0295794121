#pragma once

#include "gui/common/banner.h"
#include "store/book.h"
#include "workspace/forward.h"

#include <QAbstractTableModel>
#include <QSet>
#include <QTableView>

namespace etalon::gui {

struct BookRow {
    QStringList cells;
    std::optional<Tone> tone; ///< Of its last cell.
    QString entryId;
    int record = 0;

    [[nodiscard]] bool standsForSame(const BookRow& other) const
    {
        return entryId == other.entryId && record == other.record;
    }
};

using BookRows = std::vector<BookRow>;

/// How to count a list and read a part of it. Both run on the store's thread, so they capture only values.
struct BookQuery {
    std::function<Result<int>(const Book&)> count;
    std::function<Result<BookRows>(const Book&, Page)> read;
};

/// A list of any length, of which only the pages that come into sight are read.
class BookModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    BookModel(Store& store, QStringList titles, QObject* parent);

    void setQuery(const BookQuery& query);
    /// Reads the same list again: its first page and those around `rowsInUse`. The model is reset only if
    /// rows have come, gone or moved.
    void refresh(const QList<int>& rowsInUse = {});
    /// Whether the rows that are being replaced are those of another query.
    [[nodiscard]] bool isNewQuery() const { return newQuery_; }
    /// Where it is now; -1 unless it is on a page that has been read.
    [[nodiscard]] int placeOf(const BookRow& row) const;
    /// Null while its page is being read.
    [[nodiscard]] const BookRow* rowAt(int row) const;
    /// Reads the rows that are not at hand, and calls `then` with all of them.
    void withRows(const QList<Page>& ranges, const std::function<void(const BookRows&)>& then);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void loaded();
    void failed(const QString& why);

private:
    using Pages = QHash<int, BookRows>;

    void takeList(int count, const Pages& pages);
    void readNext();

    Store* store_;
    QStringList titles_;
    BookQuery query_;
    int count_ = 0;
    Pages pages_;
    QSet<int> pagesInUse_;
    bool newQuery_ = false;
    /// One read is under way at a time, so typing or dragging never queues up reads that nobody will see.
    bool reading_ = false;
    bool listWanted_ = false;
    mutable std::optional<int> pageWanted_;
};

/// A table over a `BookModel`, which reads itself again whenever the records change.
class BookList final : public QTableView {
    Q_OBJECT

public:
    BookList(Workspace& workspace, const QStringList& titles, const QString& name);

    [[nodiscard]] BookModel& rows() const { return *model_; }
    [[nodiscard]] const BookRow* current() const;
    [[nodiscard]] bool hasChosen() const;
    /// Calls `then` with the chosen rows, from the top.
    void withChosen(const std::function<void(const BookRows&)>& then) const;

signals:
    void choiceChanged();

private:
    /// A run of chosen rows. Its last is unknown if it has never been in sight.
    struct ChosenRows {
        BookRow first;
        std::optional<BookRow> last;
        int count = 0;
    };

    /// Where the user is in the list, by what the rows stand for.
    struct Place {
        std::optional<BookRow> current;
        std::optional<BookRow> topmost;
        std::vector<ChosenRows> chosen;
    };

    void showEvent(QShowEvent* event) override;
    void refresh();
    void notePlace();
    void returnToPlace();
    void fitToRows();

    BookModel* model_;
    std::optional<Place> place_;
};

/// The tone of an instrument's standing, and of a line of its history.
[[nodiscard]] Tone toneOfStanding(const UnitStanding& standing);
[[nodiscard]] Tone toneOfHistory(const HistoryEntry& line);

} // namespace etalon::gui
