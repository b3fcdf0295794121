#pragma once

#include "clock.h"

#include <QList>
#include <QPointF>

#include <deque>
#include <optional>

namespace etalon::gui {

/// The last hour of one live value.
class TrendHistory {
public:
    static constexpr Duration depth = std::chrono::hours(1);

    /// No value makes a gap. Samples in another unit than this one's are forgotten.
    void add(Instant time, std::optional<double> value, const QString& unit);

    [[nodiscard]] const QString& unit() const { return unit_; }

    /// The unbroken runs of samples in the `span` before `end`, with x in seconds before `end`, so at most 0.
    /// Of the samples of a run that fall into one of `columns`, only the least and the greatest are kept.
    [[nodiscard]] QList<QList<QPointF>> runs(Instant end, Duration span, int columns) const;

private:
    struct Sample {
        Instant time;
        std::optional<double> value;
    };

    std::deque<Sample> samples_;
    QString unit_;
};

} // namespace etalon::gui
