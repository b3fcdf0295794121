#include "verification.h"

#include "numbers.h"
#include "tr.h"

#include <thread>

namespace etalon {
namespace {

using namespace std::chrono_literals;

constexpr Duration patienceWithNoise = 30s;
constexpr Duration patienceWithFault = 5s;

} // namespace

QString instruction(const Scale& scale, const Point& point)
{
    return Tr::tr("Set the source to %1")
        .arg(withUnit(formatNumber(point.stimulus, scale.signalDecimals), scale.signalUnit.shown()));
}

PointCapture::PointCapture(const Scale& scale, Instant start)
    : stability_(fromSeconds(scale.settleSeconds), scale.permittedError() / 10), decimals_(scale.decimals),
      deadline_(start + 3 * fromSeconds(scale.settleSeconds) + patienceWithNoise)
{
}

std::optional<PointCapture::Outcome> PointCapture::offer(const Reading& reading, Instant now)
{
    if (const auto number = reading.number()) {
        badSince_.reset();
        stability_.add(now, *number);
        if (const auto settled = stability_.settledValue())
            return roundTo(*settled, decimals_);
    } else {
        stability_.reset();
        badSince_ = badSince_.value_or(now);
        if (now - *badSince_ >= patienceWithFault)
            return Outcome(tl::unexpect,
                           reading.quality() == Quality::Faulted ? Miss::Faulted : Miss::NoReply);
    }
    if (now >= deadline_)
        return Outcome(tl::unexpect, Miss::Unsteady);
    return std::nullopt;
}

Result<> measurePoints(Instrument& instrument, ReferenceSource& source, Record& record,
                       const std::function<void(const Point&)>& measured)
{
    const Plugin& plugin = instrument.plugin();
    const QString id = plugin.verification ? plugin.verification->reading : plugin.mainValue;
    for (Point& point : record.points) {
        if (auto applied = source.apply(record.scale, point); !applied)
            return applied;
        PointCapture capture(record.scale, Clock::now());
        std::optional<PointCapture::Outcome> outcome;
        Reading reading;
        while (!outcome) {
            std::this_thread::sleep_for(std::chrono::milliseconds(plugin.pollMs));
            reading = instrument.read({id}).value(id);
            outcome = capture.offer(reading, Clock::now());
        }
        point.reading = *outcome;
        measured(point);
        if (reading.quality() == Quality::Failed)
            return fail(reading.value.error());
    }
    return {};
}

} // namespace etalon
