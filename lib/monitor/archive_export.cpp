#include "monitor/archive_export.h"

#include "base/tr.h"
#include "monitor/archive_cells.h"
#include "store/legend.h"

#include <map>

namespace etalon {
namespace {

class ArchiveSheet {
public:
    ArchiveSheet(const std::vector<Stream>& streams, const std::vector<Event>& notes, Legend legend)
        : legend_(std::move(legend)), channels_(channelsOf(streams)), notes_(notes)
    {
        for (const Stream& stream : streams) {
            for (const ArchiveChannel& channel : channels_)
                places_[stream.id].push_back(stream.placeOf(channel));
        }
        for (ArchiveChannel& channel : channels_)
            channel.name = namesIn(streams, channel).join(" / ");
    }

    [[nodiscard]] QStringList header(Language language) const
    {
        QStringList titles = SheetClock::titles() << Tr::tr("Instrument");
        for (const ArchiveChannel& channel : channels_)
            titles << channel.title(language);
        return titles << Tr::tr("State") << Tr::tr("Note");
    }

    std::vector<Cell> cells(const Stream& stream, const Row& row)
    {
        std::vector<Cell> cells = clock_.cells(row.time);
        cells.emplace_back(markedTitle(stream.source.title, stream.source.simulated));
        for (const std::optional<std::size_t>& place : places_[stream.id])
            cells.push_back(valueCell(row, place));
        cells.emplace_back(row.state.isEmpty() ? good_ : legend_.remark(stream.source.subject, row.state));
        cells.emplace_back(notes_.takeUpTo(stream.source.subject, row.time).join("; "));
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

    Legend legend_;
    std::vector<ArchiveChannel> channels_;
    std::map<qint64, std::vector<std::optional<std::size_t>>>
        places_; ///< By stream, of each of those channels.
    SheetNotes notes_;
    SheetClock clock_;
    QString good_ = Tr::tr("good");
};

} // namespace

QString markedTitle(const QString& title, bool simulated)
{
    return simulated ? title + " (" + Tr::tr("simulated") + ')' : title;
}

Result<> walkRows(const Archive& archive, const std::vector<Stream>& streams, TimeSpan span,
                  const Progress& goOn, const std::function<Result<>(const Stream&, const Row&)>& take)
{
    TimeSpan whole{span.to, 0};
    for (const Stream& stream : streams)
        whole = {std::min(whole.from, std::max(stream.span.from, span.from)),
                 std::max(whole.to, std::min(stream.span.to, span.to))};

    qint64 seen = 0;
    Result<> taken;
    const auto visit = [&](const Stream& stream, const Row& row) {
        const double part =
            static_cast<double>(row.time - whole.from) / static_cast<double>(whole.length() + 1);
        taken = seen++ % 1000 != 0 || goOn(part) ? take(stream, row)
                                                 : fail(Fault::Cancelled, Tr::tr("Stopped before the end."));
        return taken.has_value();
    };
    return archive.forEachRow(streams, span, visit).and_then([&] { return taken; });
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
    qint64 rows = 0;
    const auto add = [&](const Stream& stream, const Row& row) {
        ++rows;
        return (*writer)->add(sheet.cells(stream, row));
    };
    return walkRows(archive, *streams, choice.span, goOn, add)
        .and_then([&] { return (*writer)->finish(); })
        .map([&] { return rows; });
}

} // namespace etalon
