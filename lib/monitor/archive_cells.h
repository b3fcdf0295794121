#pragma once

#include "base/sheet_writer.h"
#include "store/archive_rows.h"
#include "store/event_log.h"

#include <map>

/// The cells that every export of the archive has.
namespace etalon {

/// Gives the first two cells of a row: the local time and its zone.
class SheetClock {
public:
    [[nodiscard]] static QStringList titles();
    [[nodiscard]] std::vector<Cell> cells(qint64 time);

private:
    qint64 minute_ = -1;
    int offset_ = 0;
    QString zone_;
};

/// A note made on the trend falls between two rows, and goes with the later one.
class SheetNotes {
public:
    explicit SheetNotes(const std::vector<Event>& notes);

    /// The instrument's notes up to this time that have not been taken yet.
    [[nodiscard]] QStringList takeUpTo(const QString& subject, qint64 time);

private:
    std::map<std::pair<QString, qint64>, QString> texts_;
};

/// Empty for a bad reading, and for a channel that has no place in the row.
[[nodiscard]] Cell valueCell(const Row& row, std::optional<std::size_t> place);

} // namespace etalon
