#include "monitor/trend_export.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "monitor/archive_cells.h"
#include "store/legend.h"

namespace etalon {
namespace {

/// Gathers the rows of several instruments into the rows of one table.
class TrendTable {
public:
    TrendTable(const std::vector<Trace>& traces, const std::vector<Stream>& streams,
               const std::vector<Event>& notes, Legend legend)
        : traces_(traces), notes_(notes), legend_(std::move(legend))
    {
        for (const Trace& trace : traces)
            instruments_[trace.subject].title = trace.title;
        for (const Stream& stream : streams) {
            int& longest = instruments_[stream.source.subject].longestPeriodMs;
            longest = std::max(longest, stream.source.periodMs);
            roundMs_ = std::min(roundMs_, stream.source.periodMs);
        }
    }

    [[nodiscard]] QStringList header(Language language) const
    {
        QStringList titles = SheetClock::titles();
        for (const Trace& trace : traces_) {
            titles << markedTitle(trace.title, trace.simulated) + ": " + trace.channel.title(language);
            const int periodMs = instruments_.at(trace.subject).longestPeriodMs;
            if (instruments_.size() > 1 && periodMs > roundMs_)
                titles.last() += ' ' + Tr::tr("(read every %1 s)").arg(formatNumber(periodMs / 1000.0));
        }
        return titles << Tr::tr("State") << Tr::tr("Note");
    }

    /// For a reading from before the span. It fills its cells until the next one, but makes no row.
    void hold(const Stream& stream, const Row& row)
    {
        Latest& latest = instruments_[stream.source.subject];
        latest.stream = &stream;
        latest.row = row;
    }

    /// Whether the row that is being gathered must be taken before this reading is added.
    [[nodiscard]] bool endsRow(const Stream& stream, const Row& row) const
    {
        return round_ &&
               (instruments_.at(stream.source.subject).inRound || row.time - round_->from > roundMs_);
    }

    void add(const Stream& stream, const Row& row)
    {
        hold(stream, row);
        instruments_[stream.source.subject].inRound = true;
        round_ = TimeSpan{round_ ? round_->from : row.time, row.time};
    }

    [[nodiscard]] bool hasRow() const { return round_.has_value(); }

    [[nodiscard]] std::vector<Cell> takeRow()
    {
        const qint64 time = std::exchange(round_, std::nullopt).value_or(TimeSpan()).to;
        std::vector<Cell> cells = clock_.cells(time);
        for (const Trace& trace : traces_) {
            const Latest& latest = instruments_.at(trace.subject);
            cells.push_back(
                latest.holdsAt(time) ? valueCell(latest.row, latest.stream->placeOf(trace.channel)) : Cell());
        }
        QStringList states;
        QStringList notes;
        for (auto& [subject, latest] : instruments_) {
            const QString state =
                latest.holdsAt(time) ? legend_.remark(subject, latest.row.state) : notRecorded_;
            if (!state.isEmpty())
                states << latest.title + ": " + state;
            notes << notes_.takeUpTo(subject, time);
            latest.inRound = false;
        }
        cells.emplace_back(states.isEmpty() ? good_ : states.join("; "));
        cells.emplace_back(notes.join("; "));
        return cells;
    }

private:
    /// The latest reading of one instrument.
    struct Latest {
        QString title;
        int longestPeriodMs = 0;
        const Stream* stream = nullptr;
        Row row;
        bool inRound = false;

        /// A reading stands until the next is due, and never through a break in the recording.
        [[nodiscard]] bool holdsAt(qint64 time) const
        {
            return stream != nullptr && (inRound || time < stream->span.to + stream->source.periodMs);
        }
    };

    std::vector<Trace> traces_;
    SheetNotes notes_;
    Legend legend_;
    SheetClock clock_;
    std::map<QString, Latest> instruments_;         ///< By subject.
    int roundMs_ = std::numeric_limits<int>::max(); ///< The shortest period.
    std::optional<TimeSpan> round_; ///< From the first to the last reading of the row being gathered.
    QString good_ = Tr::tr("good");
    QString notRecorded_ = Tr::tr("not recorded");
};

Result<std::vector<Stream>> streamsOfTraces(const Archive& archive, const TrendExport& choice)
{
    return archive.streams(choice.span).map([&](std::vector<Stream> streams) {
        std::erase_if(streams, [&](const Stream& stream) {
            return std::ranges::none_of(choice.traces, [&](const Trace& trace) {
                return trace.subject == stream.source.subject && stream.placeOf(trace.channel).has_value();
            });
        });
        return streams;
    });
}

/// Without them, the first rows would lack the instruments that are read less often.
Result<> holdReadingsBefore(qint64 time, const Archive& archive, const std::vector<Stream>& streams,
                            TrendTable& table)
{
    constexpr qint64 slackMs = 10'000; // A busy line does not keep to the period.
    return tryEach(streams, [&](const Stream& stream) {
        const TimeSpan before{time - stream.source.periodMs - slackMs, time - 1};
        return archive.forEachRow({stream}, before, [&](const Stream& /*copy*/, const Row& row) {
            table.hold(stream, row);
            return true;
        });
    });
}

} // namespace

Result<qint64> exportTrend(const Project& project, const TrendExport& choice, const Progress& goOn)
{
    const Archive archive(project);
    const auto streams = streamsOfTraces(archive, choice);
    const auto notes = EventLog(project).notes(choice.span);
    if (!streams || !notes)
        return fail(streams ? notes.error() : streams.error());
    TrendTable table(choice.traces, *streams, *notes, Legend(project, Catalog()));
    if (const auto held = holdReadingsBefore(choice.span.from, archive, *streams, table); !held)
        return fail(held.error());
    const auto writer = SheetWriter::create(choice.path, choice.language, table.header(choice.language));
    if (!writer)
        return fail(writer.error());

    qint64 rows = 0;
    const auto writeRow = [&] {
        ++rows;
        return (*writer)->add(table.takeRow());
    };
    const auto read =
        walkRows(archive, *streams, choice.span, goOn, [&](const Stream& stream, const Row& row) {
            Result<> written = table.endsRow(stream, row) ? writeRow() : Result<>();
            table.add(stream, row);
            return written;
        });
    if (!read)
        return fail(read.error());
    if (!table.hasRow())
        return badInput(Tr::tr("Nothing is recorded for this time."));
    return writeRow().and_then([&] { return (*writer)->finish(); }).map([&] { return rows; });
}

} // namespace etalon
