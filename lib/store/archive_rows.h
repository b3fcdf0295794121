#pragma once

#include "base/exact_number.h"
#include "base/language.h"
#include "store/time_span.h"

#include <cmath>
#include <map>
#include <vector>

namespace etalon {

/// One recorded value of an instrument.
struct ArchiveChannel {
    QString id;
    std::optional<LocalText> unit; ///< Unknown until it has had a good reading.
    std::optional<int> decimals;
    QString name; ///< What a person calls it. It is not stored: `Legend` fills it in.

    /// "Measured value, °C", or "PV, °C" while it has no name.
    [[nodiscard]] QString title(Language language = currentLanguage()) const
    {
        const QString& quantity = name.isEmpty() ? id : name;
        return unit && !unit->isEmpty() ? quantity + ", " + unit->in(language) : quantity;
    }

    /// Whether the values of both belong in one column or on one line.
    [[nodiscard]] bool isLike(const ArchiveChannel& other) const
    {
        return id == other.id && unit == other.unit;
    }

    bool operator==(const ArchiveChannel&) const = default;
};

/// What is being recorded.
struct Source {
    QString subject; ///< See `Project::instrumentAt`.
    QString title;
    bool simulated = false;
    int periodMs = 0;
    std::vector<ArchiveChannel> channels;

    bool operator==(const Source&) const = default;
};

/// One cycle of polling.
struct Row {
    qint64 time = 0;
    std::vector<double> values; ///< By channel; NaN for a bad reading.
    QString state;              ///< Why any is bad.
    std::map<std::size_t, ExactNumber>
        exact; ///< By channel, the values of which `values` has only the nearest double.
};

/// An unbroken recording of one source, with its rows in the order of time.
struct Stream {
    qint64 id = 0;
    Source source;
    TimeSpan span;

    /// The place of such a channel among its own.
    [[nodiscard]] std::optional<std::size_t> placeOf(const ArchiveChannel& channel) const
    {
        const auto found = std::ranges::find_if(
            source.channels, [&](const ArchiveChannel& own) { return own.isLike(channel); });
        return found == source.channels.end() ? std::nullopt
                                              : std::optional<std::size_t>(found - source.channels.begin());
    }
};

/// One channel of one instrument, through all its streams.
struct Trace {
    QString subject;
    QString title;
    bool simulated = false;
    ArchiveChannel channel;

    [[nodiscard]] QString key() const
    {
        return subject + '\n' + ArchiveChannel{channel.id, channel.unit}.title(Language::English);
    }
};

/// The readings that fall into one column of a plot.
struct Bucket {
    qint64 time = 0;
    double low = 0;
    double high = 0;
    bool joined = false; ///< Nothing is missing between the bucket before and this one.
};

using Buckets = std::vector<Bucket>;

} // namespace etalon
