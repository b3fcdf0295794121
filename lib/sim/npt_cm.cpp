#include "sim/npt_cm.h"

#include "instrument/recognition.h"
#include "sim/memory.h"
#include "sim/temperature.h"

#include <array>

namespace etalon::sim::npt {
namespace {

enum Register {
    Point = 0x05,
    Access = 0x06,
    R0 = 0x7A,
    InputLow = 0x7C,
    InputHigh = 0x7E,
    ShownLow = 0x80,
    ShownHigh = 0x82,
    InputType = 0x84,
    Function = 0x88,
    Scaling = 0x89,
    Wiring = 0x8A,
    Compensation = 0x8B,
    Sensor = 0x8C,
    Filter = 0x8D,
    ErrorCode = 0xAF,
    ResultHigh = 0xB0,
    ResultLow = 0xB1,
};

enum Input { Voltage, Resistance, Rtd, Thermocouple, ColdJunction };
enum Failure { Shorted = 2, OpenSensor = 3, OutOfRange = 6 };

struct Setting {
    const char* name;
    int address;
    double min;
    double max;
    double initial;

    [[nodiscard]] bool isFloat() const { return address >= R0 && address <= ShownHigh; }
    [[nodiscard]] bool takes(double value) const { return value >= min && value <= max; }
};

constexpr std::array settings{
    Setting{"dp", Point, 0, 4, 2},
    Setting{"rt0", R0, 40, 2200, 100},
    Setting{"inpl", InputLow, -1999, 9999, 0},
    Setting{"inph", InputHigh, -1999, 9999, 1},
    Setting{"indl", ShownLow, -1999, 9999, 0},
    Setting{"indh", ShownHigh, -1999, 9999, 100},
    Setting{"tip", InputType, 0, 4, Rtd},
    Setting{"func", Function, 0, 1, 0},
    Setting{"scal", Scaling, 0, 5, 0},
    Setting{"sch", Wiring, 0, 1, 0},
    Setting{"cjc", Compensation, 0, 1, 1},
    Setting{"sens", Sensor, 0, 12, 0},
    Setting{"filt", Filter, 0, 30, 0},
};

const Setting* settingAt(int address)
{
    const auto* found = std::ranges::find(settings, address, &Setting::address);
    return found == settings.end() ? nullptr : found;
}

/// The float that has this register as one of its two.
const Setting* floatOver(int address)
{
    const Setting* setting = settingAt(address & ~1);
    return setting != nullptr && setting->isFloat() ? setting : nullptr;
}

/// Table 1, where it is narrower than the standard curve.
std::pair<double, double> rangeOf(const SensorCurve& curve, const QString& sensor)
{
    const QMap<QString, std::pair<double, double>> narrower{{"Cu100", {-50, 200}}, {"100M", {-50, 200}},
                                                            {"B", {0, 1800}},      {"R", {-50, 1768}},
                                                            {"S", {-50, 1768}},    {"T", {-200, 400}}};
    return narrower.value(sensor, {curve.minCelsius(), curve.maxCelsius()});
}

} // namespace

NptCm::NptCm(const LineSettings& line) : AvtomatikaUnit(line), input_(line.address)
{
    for (const Setting& setting : settings)
        settings_[setting.address] = setting.initial;
}

ModbusUnit::Answer<QByteArray> NptCm::answer(const Request& request)
{
    result_ = measure(); // Once a request, so that the error code and both words belong together.
    return AvtomatikaUnit::answer(request);
}

QByteArray NptCm::identification() const
{
    // A real one has its date of issue where this has the mark.
    return counted("\x15\xFFIT-1CM V01.02.01 " + QByteArray(simulatorMark).leftJustified(11));
}

ModbusUnit::Answer<int> NptCm::read(modbus::Table /*table*/, int address)
{
    if (address < lineRegisters)
        return lineRegister(address);
    if (address == Access)
        return ownKnobs().locked ? 0 : 0b111;
    if (address == ErrorCode)
        return result_.error;
    if (address == ResultHigh || address == ResultLow)
        return floatWords(result_.value).at(address - ResultHigh);
    if (const Setting* setting = floatOver(address))
        return floatWords(settings_[setting->address]).at(address % 2);
    if (settingAt(address) != nullptr)
        return word(address);
    if (address == 0x70 || address == 0x71 || (address >= 0x74 && address <= 0x77))
        return 0; // Service registers.
    return refuse(QModbusPdu::IllegalDataAddress);
}

ModbusUnit::Answer<> NptCm::write(int function, int address, const QList<int>& values)
{
    if (const Setting* setting = floatOver(address);
        setting != nullptr && setting->address == address && values.size() == 2) {
        const double number = wordsFloat(values[0], values[1]);
        if (ownKnobs().locked)
            return refuse(QModbusPdu::IllegalDataAddress);
        if (!setting->takes(number))
            return refuse(QModbusPdu::IllegalDataValue);
        settings_[address] = number;
        return {};
    }
    for (int i = 0; i < values.size(); ++i) {
        if (const auto allowed = checkWord(function, address + i, values[i]); !allowed)
            return allowed;
    }
    for (int i = 0; i < values.size(); ++i)
        setWord(address + i, values[i]);
    return {};
}

ModbusUnit::Answer<> NptCm::checkWord(int function, int address, int value)
{
    const Setting* setting = settingAt(address);
    const bool isWord = address <= Access || (setting != nullptr && !setting->isFloat());
    if (!isWord || ownKnobs().locked || (address == InputType && function != QModbusPdu::WriteSingleRegister))
        return refuse(QModbusPdu::IllegalDataAddress);
    bool takes = value == 0;
    if (address != Access)
        takes = setting != nullptr ? setting->takes(value) : lineRegisterTakes(address, value);
    return takes ? Answer<>() : refuse(QModbusPdu::IllegalDataValue);
}

void NptCm::setWord(int address, int value)
{
    if (address < lineRegisters)
        setLineRegister(address, value);
    else if (address == Access)
        ownKnobs().locked = true;
    else
        settings_[address] = value;
    input_.restart();
}

bool NptCm::preset(const QString& lowerCaseName, double value)
{
    if (lowerCaseName == "junction_error") {
        junctionError_ = value;
        return true;
    }
    if (lowerCaseName == "strict_ends") {
        strictEnds_ = value != 0;
        return true;
    }
    const auto* setting =
        std::ranges::find_if(settings, [&](const Setting& each) { return lowerCaseName == each.name; });
    if (setting == settings.end() || !setting->takes(value))
        return false;
    settings_[setting->address] = value;
    return true;
}

NptCm::Measurement NptCm::measure()
{
    const int type = word(InputType);
    Measurement found = type <= Resistance ? trueSignal() : trueTemperature();
    if (ownKnobs().broken)
        found.error = OpenSensor;
    if (found.error != 0)
        return {found.error,
                result_.value}; // The last number stays in the registers, and looks like a good one.

    double noise = 0.01;
    if (type <= Resistance && word(Scaling) != 0)
        noise = 2e-6 * std::abs(settings_[ShownHigh] - settings_[ShownLow]);
    else if (type == Voltage)
        noise = 1e-5;
    const double value = input_.measure(found.value, ownKnobs(), 0.03 + word(Filter) / 5.0, noise);
    // It knows only its own reading, so its errors can carry a signal at the very end of the range beyond it.
    if ((type == Thermocouple || strictEnds_) && (value < found.low || value > found.high))
        return {OutOfRange, result_.value};
    return {0, value};
}

NptCm::Measurement NptCm::trueSignal()
{
    const bool voltage = word(InputType) == Voltage;
    const double signal =
        ownKnobs().input.value_or(voltage ? 50 + 10 * input_.wander() : 120 + 5 * input_.wander());
    if (signal < (voltage ? -1999 : 0) || signal > (voltage ? 2500 : 6300))
        return {OutOfRange};
    if (!voltage && signal < 1)
        return {Shorted};
    const double measured = voltage ? signal / 1000 : signal;
    if (word(Scaling) == 0)
        return {0, measured, voltage ? -1.999 : 0, voltage ? 2.5 : 6300};

    const std::array<std::pair<double, double>, 5> ranges{
        {{settings_[InputLow], settings_[InputHigh]}, {-1, 1}, {0, 0.1}, {0, 1}, {0, 2}}};
    const auto [low, high] = ranges.at(voltage ? word(Scaling) - 1 : 0);
    if (low == high)
        return {OutOfRange};
    const double fraction = (measured - low) / (high - low);
    return {0, std::lerp(settings_[ShownLow], settings_[ShownHigh],
                         word(Function) == 1 ? std::sqrt(std::max(fraction, 0.0)) : fraction)};
}

NptCm::Measurement NptCm::trueTemperature()
{
    const Knobs& knobs = ownKnobs();
    if (word(InputType) == ColdJunction)
        return {0, knobs.ambient + junctionError_};
    const QStringList rtds{"Pt100", "100P", "Cu100", "100M", "100N"};
    const QStringList thermocouples{"A-1", "A-2", "A-3", "B", "E", "J", "K", "L", "M", "N", "R", "S", "T"};
    const bool rtd = word(InputType) == Rtd;
    const auto curve = rtd ? SensorCurve::find(rtds.value(word(Sensor)), settings_[R0])
                           : SensorCurve::find(thermocouples.value(word(Sensor)));
    if (!curve)
        return {OutOfRange};

    const double junction = rtd ? 0 : curve->signal(knobs.ambient).value_or(0);
    const double process =
        (rtd ? 75 : std::lerp(curve->minCelsius(), curve->maxCelsius(), 0.45)) + 4 * input_.wander();
    const double signal = knobs.input.value_or(curve->signal(process).value_or(0) - junction);
    if (rtd && signal < 1)
        return {Shorted};
    const bool compensates = !rtd && word(Compensation) == 1;
    const double believed = compensates ? curve->signal(knobs.ambient + junctionError_).value_or(0) : 0;
    const auto celsius = temperatureOf(*curve, signal + believed);
    if (!celsius)
        return {OutOfRange};
    const auto [low, high] =
        rangeOf(*curve, rtd ? rtds.value(word(Sensor)) : thermocouples.value(word(Sensor)));
    return {0, *celsius, low, high};
}

void NptCm::keepIn(Memory& memory)
{
    for (auto& [address, value] : settings_)
        memory.keep(QString::number(address), value);
}

} // namespace etalon::sim::npt
