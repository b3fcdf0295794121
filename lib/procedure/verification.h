#pragma once

#include "instrument.h"
#include "record.h"
#include "stability.h"

namespace etalon {

/// What gives the instrument its input: an operator at a resistance box, or a simulator.
class ReferenceSource {
public:
    ReferenceSource() = default;
    /// Lets go of the input.
    virtual ~ReferenceSource() = default;
    Q_DISABLE_COPY_MOVE(ReferenceSource)

    /// Returns once the source gives the point's stimulus.
    [[nodiscard]] virtual Result<> apply(const Scale& scale, const Point& point) = 0;
};

/// "Set the source to 138.506 Ω".
[[nodiscard]] QString instruction(const Scale& scale, const Point& point);

/// Waits for one point's reading to settle. It is fed readings and does no I/O, so the window and the
/// command line share it.
class PointCapture {
public:
    using Outcome = tl::expected<double, Miss>;

    /// `start` is when the source was set.
    PointCapture(const Scale& scale, Instant start);

    /// The mean of the readings once they have stayed within a tenth of the permitted error for the scale's
    /// settling time, or the reason for giving up. Nothing until then.
    [[nodiscard]] std::optional<Outcome> offer(const Reading& reading, Instant now);

private:
    StabilityWatch stability_;
    int decimals_;
    Instant deadline_;
    std::optional<Instant> badSince_;
};

/// Measures each of the record's points in turn, blocking, and calls `measured` after each. It stops when
/// the source fails or the instrument falls silent; the points so far stay in the record.
[[nodiscard]] Result<> measurePoints(Instrument& instrument, ReferenceSource& source, Record& record,
                                     const std::function<void(const Point&)>& measured);

} // namespace etalon
