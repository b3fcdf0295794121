// The archive's streams, and writing to them.

#include "store/archive.h"

#include "store/block_table.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

#include <thread>

namespace etalon {
namespace {

constexpr auto streamColumns =
    "SELECT id, subject, title, simulated, period, channels, began, ended FROM streams ";
/// SQLite has no queue of writers, so a long job must leave the lock free now and then.
constexpr std::chrono::milliseconds turnOfOthers(20);
constexpr qint64 rowsDeletedAtOnce = 20'000;

QString channelsText(const std::vector<ArchiveChannel>& channels)
{
    QJsonArray json;
    for (const auto& [id, unit, decimals, name] : channels) {
        json << QJsonObject{{"id", id},
                            {"unit", unit ? QJsonArray{unit->en, unit->ru} : QJsonValue()},
                            {"decimals", decimals ? *decimals : QJsonValue()}};
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

Result<Stream> toStream(const QVariantList& row)
{
    Stream stream{row[0].toLongLong(),
                  {row[1].toString(), row[2].toString(), row[3].toBool(), row[4].toInt()},
                  {row[6].toLongLong(), row[7].toLongLong()}};
    for (const QJsonValue json : QJsonDocument::fromJson(row[5].toByteArray()).array()) {
        ArchiveChannel channel{json["id"].toString()};
        if (const QJsonValue unit = json["unit"]; unit.isArray())
            channel.unit = {unit[0].toString(), unit[1].toString()};
        if (json["decimals"].isDouble())
            channel.decimals = std::clamp(json["decimals"].toInt(), 0, 12);
        stream.source.channels.push_back(channel);
    }
    return stream;
}

Result<> noteExtent(const Database& database, const Stream& stream)
{
    return database.execute(
        "UPDATE streams SET began = (SELECT MIN(began) FROM blocks WHERE stream = id AND level = 0),"
        " ended = (SELECT ended FROM blocks WHERE stream = id AND level = 0 ORDER BY began DESC LIMIT 1) "
        "WHERE id = ?",
        {stream.id});
}

} // namespace

Result<std::vector<Stream>> Archive::streams(TimeSpan span, const QString& subject) const
{
    return convert(
        database_->select(QString(streamColumns) +
                              "WHERE ended >= ? AND began <= ? AND ? IN ('', subject) ORDER BY began",
                          {span.from, span.to, subject}),
        toStream);
}

Result<std::vector<Trace>> Archive::traces() const
{
    const auto latest = database_->select(QString(streamColumns) +
                                          "WHERE id IN (SELECT MAX(id) FROM streams WHERE ended IS NOT NULL"
                                          " GROUP BY subject, channels) ORDER BY id DESC");
    return convert(latest, toStream).map([](const std::vector<Stream>& kinds) {
        std::vector<Trace> traces;
        QHash<QString, QString> titles;
        QSet<QString> seen;
        for (const auto& [id, source, span] : kinds) {
            titles.insert(source.subject, titles.value(source.subject, source.title));
            for (const ArchiveChannel& channel : source.channels) {
                const Trace trace{source.subject, titles[source.subject], source.simulated, channel};
                if (channel.unit && !seen.contains(trace.key()))
                    traces.push_back(trace);
                seen.insert(channel.unit ? trace.key() : QString());
            }
        }
        std::ranges::stable_sort(traces, {},
                                 [](const Trace& each) { return std::tie(each.title, each.subject); });
        return traces;
    });
}

Result<Stream> Archive::begin(const Source& source) const
{
    return database_
        ->select("INSERT INTO streams (subject, title, simulated, period, channels) VALUES (?, ?, ?, ?, ?) "
                 "RETURNING id",
                 {source.subject, source.title, source.simulated ? 1 : 0, source.periodMs,
                  channelsText(source.channels)})
        .map([&](const Database::Rows& made) { return Stream{made.value(0).value(0).toLongLong(), source}; });
}

Result<> Archive::append(const Stream& stream, std::span<const Row> rows) const
{
    Result<> done;
    for (std::size_t first = 0; done && first < rows.size(); first += archive::blockEntries) {
        done = archive::BlockTable(*database_, stream)
                   .add(archive::Block::of(rows.subspan(
                       first, std::min<std::size_t>(archive::blockEntries, rows.size() - first))));
    }
    return done.and_then([&] { return noteExtent(*database_, stream); });
}

Result<> Archive::finish(const Stream& stream) const
{
    return archive::BlockTable(*database_, stream).compact();
}

Result<> Archive::remove(const std::vector<Stream>& streams, TimeSpan span,
                         const std::function<bool(double)>& goOn) const
{
    double streamsDone = 0;
    return tryEach(streams, [&](const Stream& stream) {
        const TimeSpan own{std::max(span.from, stream.span.from), std::min(span.to, stream.span.to)};
        Result<> done;
        // Each step starts at the beginning, so that it also takes away the mark that the last one left.
        for (qint64 reached = own.from - 1; done && reached < own.to;) {
            if (!goOn((streamsDone +
                       static_cast<double>(reached + 1 - own.from) / static_cast<double>(own.length() + 1)) /
                      static_cast<double>(streams.size())))
                return Result<>(fail(Fault::Cancelled, Tr::tr("Stopped before the end.")));
            reached = std::min(own.to, reached + rowsDeletedAtOnce * std::max(stream.source.periodMs, 2));
            done = database_->transaction([&] {
                return archive::BlockTable(*database_, stream).erase({own.from, reached}).and_then([&] {
                    return noteExtent(*database_, stream);
                });
            });
            if (reached < own.to)
                std::this_thread::sleep_for(turnOfOthers);
        }
        ++streamsDone;
        return done;
    });
}

std::vector<ArchiveChannel> channelsOf(const std::vector<Stream>& streams)
{
    std::vector<ArchiveChannel> all;
    QSet<QString> seen;
    // A channel that never had a good reading gets a column only if no other has its id.
    for (const bool known : {true, false}) {
        for (const Stream& stream : streams) {
            for (const ArchiveChannel& channel : stream.source.channels) {
                const QString key =
                    known ? channel.id + '\n' + channel.unit.value_or(LocalText()).shown() : channel.id;
                if (channel.unit.has_value() != known || seen.contains(key))
                    continue;
                all.push_back(channel);
                seen.unite({key, channel.id});
            }
        }
    }
    return all;
}

} // namespace etalon
