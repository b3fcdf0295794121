#include "sim/pecont_channel.h"

#include "link/request.h"
#include "sim/memory.h"

namespace etalon::sim::pecont {
namespace {

constexpr double plantSeconds = 4;

/// The converter's code, which drifts with temperature.
double codeOf(double pressure, double celsius)
{
    return 4000 + 40'000 * pressure + 3 * (celsius - 25);
}

int rounded(double number)
{
    return static_cast<int>(std::clamp(std::round(number), 0.0, 65535.0));
}

} // namespace

PressureChannel::PressureChannel(int number, int seed)
    : sensor_(seed * 13 + number), usualPressure_(0.3 + 0.05 * number), plant_(usualPressure_)
{
    words[SensorNumber] = 7000 + 12 * seed + number;
    words[Filter] = 5;
    words[Xsp] = words[Xman] = 5000;
    words[Xmax] = words[K] = 100;
    words[Kp] = 15;
    words[Ti] = 3;
    words[Nd] = 1;
    for (const auto& [point, pressure] :
         {std::pair{LowCool, 0.2}, {MiddleCool, 0.6}, {HighCool, 1.0}, {LowWarm, 0.2}, {HighWarm, 1.0}})
        codes_.at(point) = codeOf(pressure, point >= LowWarm ? warmCelsius_ : coolCelsius_);
}

void PressureChannel::sense(const Knobs& knobs, double celsius, double seconds)
{
    const double driven = 0.2 + 0.008 * (bits[Inverse] ? 100 - output_ : output_);
    const double target = (bits[Controls] ? driven : usualPressure_) + 0.02 * sensor_.wander();
    plant_ = std::lerp(target, plant_, std::exp(-seconds / plantSeconds));
    const double applied = knobs.broken ? 0 : knobs.input.value_or(plant_);
    const double fresh = codeOf(sensor_.measure(applied, knobs, 0, 3e-5), celsius);
    const bool filters = words[Filter] * knobs.lag > 0 && code_ != 0;
    code_ = std::lerp(fresh, code_, filters ? std::exp(-seconds / (0.01 * words[Filter] * knobs.lag)) : 0);
    pressure_ = toPressure(celsius);
    if (bits[RootScale] && pressure_ > 0.2)
        pressure_ = 0.2 + 0.8 * std::sqrt((pressure_ - 0.2) / 0.8);
}

double PressureChannel::toPressure(double celsius) const
{
    const double warmth =
        warmCelsius_ - coolCelsius_ > 5 ? (celsius - coolCelsius_) / (warmCelsius_ - coolCelsius_) : 0;
    const double low = std::lerp(codes_[LowCool], codes_[LowWarm], warmth);
    const double high = std::lerp(codes_[HighCool], codes_[HighWarm], warmth);
    const double middle = codes_[MiddleCool] + (low - codes_[LowCool] + high - codes_[HighCool]) / 2;
    return 0.6 + 0.4 * (code_ - middle) / std::max(code_ < middle ? middle - low : high - middle, 1.0);
}

void PressureChannel::control(double setpoint, double seconds)
{
    double error = (setpoint - percent()) * (bits[Inverse] ? -1 : 1);
    error = std::abs(error) <= words[Xd] / 10.0 ? 0 : error;
    const double gain = words[Kp] / 10.0;
    const double derivative =
        seconds > 0 ? words[Td] * (error - std::exchange(lastError_, error)) / std::max(seconds, 0.1) : 0;
    if (bits[Automatic] && words[Ti] > 0)
        integral_ += (bits[Mixed] ? gain : 1) * error * seconds / words[Ti];
    const double wanted = bits[Automatic] ? gain * error + integral_ + derivative : words[Xman] / 100.0;
    output_ = std::min<double>(std::max<double>(wanted, words[Xmin]), words[Xmax]);
    if (!bits[Automatic] || output_ != wanted) // No bump on going to auto, and no wind-up at a limit.
        integral_ = output_ - gain * error;
}

void PressureChannel::calibrate(CalibrationPoint point, double celsius)
{
    codes_.at(point) = code_;
    (point >= LowWarm ? warmCelsius_ : coolCelsius_) = celsius;
}

QByteArray PressureChannel::constants() const
{
    return etalon::words({rounded(codes_[LowCool]), rounded(codes_[HighCool]), rounded(codes_[LowWarm]),
                          rounded(codes_[HighWarm]), rounded(10 * warmCelsius_), rounded(10 * coolCelsius_),
                          rounded(codes_[MiddleCool]), words[Filter] << 8});
}

QByteArray PressureChannel::tuning() const
{
    int status = 0;
    for (int bit = Automatic; bit <= Cascade; ++bit)
        status |= bits.at(bit) ? 1 << (bit - Automatic) : 0;
    return etalon::words({words[Xsp], words[Xman]}) + octets({words[Xd], words[Xmax], words[Xmin]}) +
           etalon::words({words[Kp], words[Ti], words[Td]}) + octets({words[Nd]}) +
           etalon::words({words[K], words[B]}) + octets({status, 0});
}

void PressureChannel::keepIn(Memory& memory, const QString& prefix)
{
    memory.keep(prefix + "words", words);
    memory.keep(prefix + "bits", bits);
    memory.keep(prefix + "codes", codes_);
    memory.keep(prefix + "cool_celsius", coolCelsius_);
    memory.keep(prefix + "warm_celsius", warmCelsius_);
}

} // namespace etalon::sim::pecont
