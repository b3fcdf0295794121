#include "monitor/archive_cells.h"

#include "base/tr.h"

namespace etalon {

QStringList SheetClock::titles()
{
    return {Tr::tr("Time"), Tr::tr("Time zone")};
}

std::vector<Cell> SheetClock::cells(qint64 time)
{
    // Looking up the local time is slow, and its offset changes only on a whole minute.
    if (const qint64 minute = time / 60'000; std::exchange(minute_, minute) != minute) {
        offset_ = QDateTime::fromMSecsSinceEpoch(time).offsetFromUtc();
        zone_ = (offset_ < 0 ? "UTC-" : "UTC+") + QTime(0, 0).addSecs(std::abs(offset_)).toString("HH:mm");
    }
    return {QDateTime::fromMSecsSinceEpoch(time, Qt::OffsetFromUTC, offset_), zone_};
}

SheetNotes::SheetNotes(const std::vector<Event>& notes)
{
    for (const Event& note : notes)
        texts_[{note.subject, note.time}] = note.text;
}

QStringList SheetNotes::takeUpTo(const QString& subject, qint64 time)
{
    QStringList taken;
    const auto end = texts_.upper_bound({subject, time});
    for (auto note = texts_.lower_bound({subject, 0}); note != end; note = texts_.erase(note))
        taken << note->second;
    return taken;
}

Cell valueCell(const Row& row, std::optional<std::size_t> place)
{
    if (!place)
        return {};
    if (row.exact.contains(*place))
        return row.exact.at(*place);
    return std::isnan(row.values[*place]) ? Cell() : Cell(row.values[*place]);
}

} // namespace etalon
