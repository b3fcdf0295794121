#include "monitor/archive_export.h"

#include "base/tr.h"
#include "store/event_log.h"
#include "store/legend.h"

#include <map>

namespace etalon {
namespace {

class ArchiveSheet {
public:
    ArchiveSheet(const std::vector<Stream>& streams, const std::vector<Event>& notes, Legend legend)
        : legend_(std::move(legend)), channels_(channelsOf(streams))
    {
        for (const Event& note : notes)
            notes_[{note.subject, note.time}] = note.text;
        for (const Stream& stream : streams) {
            for (const ArchiveChannel& channel : channels_)
                places_[stream.id].push_back(stream.placeOf(channel));
        }
        for (ArchiveChannel& channel : channels_)
            channel.name = namesIn(streams, channel).join(" / ");
    }

    [[nodiscard]] QStringList header(Language language) const
    {
        QStringList titles{Tr::tr("Time"), Tr::tr("Time zone"), Tr::tr("Instrument")};
        for (const ArchiveChannel& channel : channels_)
            titles << channel.title(language);
        return titles << Tr::tr("State") << Tr::tr("Note");
    }

    std::vector<Cell> cells(const Stream& stream, const Row& row)
    {
        // Looking up the local time is slow, and its offset changes only on a whole minute.
        if (const qint64 minute = row.time / 60'000; std::exchange(minute_, minute) != minute) {
            offset_ = QDateTime::fromMSecsSinceEpoch(row.time).offsetFromUtc();
            zone_ =
                (offset_ < 0 ? "UTC-" : "UTC+") + QTime(0, 0).addSecs(std::abs(offset_)).toString("HH:mm");
        }
        std::vector<Cell> cells{QDateTime::fromMSecsSinceEpoch(row.time, Qt::OffsetFromUTC, offset_), zone_,
                                markedTitle(stream.source.title, stream.source.simulated)};
        for (const std::optional<std::size_t>& place : places_[stream.id]) {
            if (place && row.exact.contains(*place))
                cells.emplace_back(row.exact.at(*place));
            else
                cells.push_back(place && !std::isnan(row.values[*place]) ? Cell(row.values[*place]) : Cell());
        }
        cells.emplace_back(row.state.isEmpty() ? good_ : legend_.remark(stream.source.subject, row.state));
        cells.emplace_back(noteUpTo(stream.source.subject, row.time));
        return cells;
    }

private:
    /// Instruments of different models share a column if their values have the same id and unit.
    static QStringList namesIn(const std::vector<Stream>& streams, const ArchiveChannel& channel)
    {
        QStringList names;
        for (const Stream& stream : streams) {
            if (const auto place = stream.placeOf(channel))
                names << stream.source.channels[*place].name;
        }
        names.removeDuplicates();
        return names;
    }

    /// A note made on the trend goes with the next row.
    QString noteUpTo(const QString& subject, qint64 time)
    {
        QStringList texts;
        const auto end = notes_.upper_bound({subject, time});
        for (auto note = notes_.lower_bound({subject, 0}); note != end; note = notes_.erase(note))
            texts << note->second;
        return texts.join("; ");
    }

    Legend legend_;
    std::vector<ArchiveChannel> channels_;
    std::map<qint64, std::vector<std::optional<std::size_t>>>
        places_; ///< By stream, of each of those channels.
    std::map<std::pair<QString, qint64>, QString> notes_;
    QString good_ = Tr::tr("good");
    qint64 minute_ = -1;
    int offset_ = 0;
    QString zone_;
};

} // namespace

QString markedTitle(const QString& title, bool simulated)
{
    return simulated ? title + " (" + Tr::tr("simulated") + ')' : title;
}

Result<qint64> exportArchive(const Project& project, const ExportChoice& choice, const Progress& goOn)
{
    const Archive archive(project);
    auto streams = archive.streams(choice.span);
    const auto notes = EventLog(project).notes(choice.span);
    if (!streams || !notes)
        return fail(streams ? notes.error() : streams.error());
    std::erase_if(*streams, [&](const Stream& each) {
        return !choice.subjects.isEmpty() && !choice.subjects.contains(each.source.subject);
    });

    const Legend legend(project, Catalog());
    for (Stream& stream : *streams)
        stream.source = legend.worded(stream.source);

    ArchiveSheet sheet(*streams, *notes, legend);
    const auto writer =
        SheetWriter::create(choice.path, choice.language, sheet.header(choice.language), choice.rowsInSheet);
    if (!writer)
        return fail(writer.error());
    TimeSpan whole{choice.span.to, 0};
    for (const Stream& stream : *streams)
        whole = {std::min(whole.from, std::max(stream.span.from, choice.span.from)),
                 std::max(whole.to, std::min(stream.span.to, choice.span.to))};

    qint64 rows = 0;
    Result<> written;
    const auto add = [&](const Stream& stream, const Row& row) {
        const double part =
            static_cast<double>(row.time - whole.from) / static_cast<double>(whole.length() + 1);
        written = rows++ % 1000 != 0 || goOn(part)
                      ? (*writer)->add(sheet.cells(stream, row))
                      : fail(Fault::Cancelled, Tr::tr("Stopped before the end."));
        return written.has_value();
    };
    return archive.forEachRow(*streams, choice.span, add)
        .and_then([&] { return written; })
        .and_then([&] { return (*writer)->finish(); })
        .map([&] { return rows; });
}

} // namespace etalon
