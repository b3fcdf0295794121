#include "stability.h"

#include <algorithm>

namespace etalon {
namespace {

constexpr std::size_t minSamples = 3;

} // namespace

void StabilityWatch::add(Instant time, double value)
{
    samples_.push_back({time, value});
    while (samples_.size() > minSamples && time - samples_[1].time >= window_)
        samples_.pop_front();
}

std::optional<double> StabilityWatch::settledValue() const
{
    if (samples_.size() < minSamples || samples_.back().time - samples_.front().time < window_)
        return std::nullopt;
    const auto [least, greatest] = std::ranges::minmax(samples_, {}, &Sample::value);
    if (greatest.value - least.value > spread_)
        return std::nullopt;
    const std::size_t first = samples_.size() / 2;
    double sum = 0;
    for (std::size_t i = first; i < samples_.size(); ++i)
        sum += samples_[i].value;
    return sum / static_cast<double>(samples_.size() - first);
}

} // namespace etalon
