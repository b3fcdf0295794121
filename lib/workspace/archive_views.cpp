#include "workspace/archive_views.h"

#include "store/audit_trail.h"
#include "store/event_log.h"
#include "store/legend.h"

namespace etalon {
namespace {

std::vector<TrendMark> readMarks(const Project& project, const Legend& legend,
                                 const std::vector<Trace>& traces, TimeSpan span)
{
    constexpr int mostMarks = 300;
    const auto isShown = [&](const QString& subject) {
        return std::ranges::count(traces, subject, &Trace::subject) > 0;
    };
    std::vector<TrendMark> marks;
    for (const AuditEntry& entry :
         AuditTrail(project).entries(span, mostMarks).value_or(std::vector<AuditEntry>())) {
        if (isShown(entry.subject) && entry.change.outcome != Outcome::Failed)
            marks.push_back(
                {entry.time,
                 legend.title(entry.title) + ": " + legend.what(entry) + " → " + legend.newValue(entry),
                 false});
    }
    for (const Event& note : EventLog(project).notes(span).value_or(std::vector<Event>())) {
        if (isShown(note.subject))
            marks.push_back({note.time, note.text, true});
    }
    return marks;
}

std::vector<TrendLimit> limitsOnTraces(const std::vector<ValueLimits>& all, const std::vector<Trace>& traces)
{
    std::vector<TrendLimit> found;
    for (std::size_t index = 0; index < traces.size(); ++index) {
        const Trace& trace = traces[index];
        const auto own = std::ranges::find_if(all, [&](const ValueLimits& each) {
            return each.subject == trace.subject && each.parameter == trace.channel.id &&
                   each.unit == trace.channel.unit.value_or(LocalText()).en;
        });
        if (own == all.end())
            continue;
        if (const std::optional<double> low = own->low)
            found.push_back({index, *low, false});
        if (const std::optional<double> high = own->high)
            found.push_back({index, *high, true});
    }
    return found;
}

Row inChannels(const Stream& stream, const Row& row, const std::vector<ArchiveChannel>& channels)
{
    Row shown{row.time, {}, row.state};
    for (const ArchiveChannel& channel : channels) {
        const auto place = stream.placeOf(channel);
        if (place && row.exact.contains(*place))
            shown.exact.emplace(shown.values.size(), row.exact.at(*place));
        shown.values.push_back(place ? row.values[*place] : NAN);
    }
    return shown;
}

} // namespace

Result<TrendData> readTrend(const Project& project, const Catalog& catalog, const std::vector<Trace>& traces,
                            TimeSpan span, int columns)
{
    const auto limits = EventLog(project).limits();
    if (!limits)
        return fail(limits.error());
    return Archive(project).plot(traces, span, columns).map([&](std::vector<Buckets> buckets) {
        return TrendData{std::move(buckets), readMarks(project, Legend(project, catalog), traces, span),
                         limitsOnTraces(*limits, traces)};
    });
}

Result<std::optional<TimeSpan>> recordedSpan(const Project& project, const std::vector<Trace>& traces)
{
    const auto streams = Archive(project).streams();
    if (!streams)
        return fail(streams.error());
    TimeSpan whole{TimeSpan().to, 0};
    for (const Stream& stream : *streams) {
        if (std::ranges::count(traces, stream.source.subject, &Trace::subject) > 0)
            whole = {std::min(whole.from, stream.span.from), std::max(whole.to, stream.span.to)};
    }
    return whole.length() >= 0 ? std::optional(whole) : std::nullopt;
}

Result<RowsPage> readRows(const Project& project, const QString& subject, TimeSpan span, RowsPage::End end)
{
    const Archive archive(project);
    if (end == RowsPage::End::Last)
        span.from = archive.startOfLast(subject, span.to, RowsPage::mostRows).value_or(span.to);
    const auto streams = subject.isEmpty() ? std::vector<Stream>() : archive.streams(span, subject);
    if (!streams)
        return fail(streams.error());

    std::vector<std::pair<const Stream*, Row>> found;
    const auto read = archive.forEachRow(*streams, span, [&](const Stream& stream, const Row& row) {
        found.emplace_back(&stream, row);
        return end == RowsPage::End::Last || found.size() < RowsPage::mostRows;
    });
    found.erase(found.begin(), found.end() - std::min<qsizetype>(std::ssize(found), RowsPage::mostRows));
    std::vector<Stream> used;
    std::ranges::copy_if(*streams, std::back_inserter(used), [&](const Stream& each) {
        return std::ranges::any_of(found, [&](const auto& row) { return row.first == &each; });
    });

    RowsPage page{.source = used.empty() ? Source{subject} : used.back().source,
                  .problem = read ? QString() : read.error().text()};
    page.source.channels = channelsOf(used);
    for (const auto& [stream, row] : found)
        page.rows.push_back(inChannels(*stream, row, page.source.channels));
    for (const Event& note : EventLog(project).notes(span).value_or(std::vector<Event>())) {
        if (note.subject == subject)
            page.notes.insert(note.time, note.text);
    }
    return page;
}

} // namespace etalon
