#pragma once

#include "clock.h"

#include <deque>
#include <optional>

namespace etalon {

/// Tells when a reading has settled: at least three samples, covering `window`, lie within `spread`.
class StabilityWatch {
public:
    StabilityWatch(Duration window, double spread) : window_(window), spread_(spread) {}

    void add(Instant time, double value);
    void reset() { samples_.clear(); }

    /// Once the reading has settled, the mean of the window's later half: the earlier may hold a step's tail.
    [[nodiscard]] std::optional<double> settledValue() const;

private:
    struct Sample {
        Instant time;
        double value;
    };

    Duration window_;
    double spread_;
    std::deque<Sample> samples_;
};

} // namespace etalon
