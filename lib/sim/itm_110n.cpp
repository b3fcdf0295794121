#include "sim/itm_110n.h"

#include "sim/itm_110n_registers.h"
#include "sim/memory.h"
#include "sim/temperature.h"

#include <QMap>

namespace etalon::sim::itm {
namespace {

constexpr int mostRegisters = 16;
constexpr int nominalLow = 1200; ///< The calibration of an exact unit, in units of our own choosing.
constexpr int nominalHigh = 8700;
constexpr std::array speeds{2400,  4800,  9600,   14400,  19200,  28800, 38400,
                            57600, 76800, 115200, 230400, 460800, 921600};

struct Sensor {
    const char* curve;
    int low;
    int high;
};

/// By signal type, from table 5.1.
std::optional<Sensor> sensorOf(int type)
{
    const QMap<int, Sensor> sensors{{3, {"50M", -50, 200}}, {4, {"100M", -50, 200}}, {5, {"gr23", -50, 180}},
                                    {6, {"50P", -50, 650}}, {7, {"100P", -50, 650}}, {8, {"gr21", -50, 650}},
                                    {11, {"J", 0, 1100}},   {12, {"L", 0, 800}},     {13, {"E", 0, 850}},
                                    {14, {"K", 0, 1300}},   {15, {"S", 0, 1600}},    {16, {"B", 0, 1800}},
                                    {17, {"A-1", 0, 2500}}};
    return sensors.contains(type) ? std::optional(sensors[type]) : std::nullopt;
}

bool isUnlisted(int address)
{
    return (address > WindowValue && address < 191 && address % 2 == 1) ||
           (address >= 191 && address < CalibrationLow);
}

} // namespace

bool Itm110n::supports(const LineSettings& line)
{
    return line.address > 0 && std::ranges::count(speeds, line.serial.baud) == 1;
}

Itm110n::Itm110n(const LineSettings& line)
    : ModbusUnit(line), inputs_{AnalogInput(line.address), AnalogInput(line.address)}
{
    for (const int second : {0, 1}) {
        for (const auto& [address, value] : {std::pair{SignalType, 1},
                                             {ScaleHigh, 1000},
                                             {DecimalPoint, 1},
                                             {FilterTime, 1},
                                             {AutomaticJunction, 1},
                                             {RelayLogic, 1},
                                             {CalibrationLow, nominalLow},
                                             {CalibrationHigh, nominalHigh}})
            registers_.at(address + second) = value;
        for (const auto& [address, value] : {std::pair<int, double>{K1, 1},
                                             {K2, 0.1},
                                             {RelayMin, 20},
                                             {RelayMax, 80},
                                             {RelayHysteresis, 1},
                                             {AlarmMin, 20},
                                             {AlarmMin + 4, 40},
                                             {AlarmMax, 80},
                                             {AlarmMax + 4, 50},
                                             {AlarmHysteresis, 0.5},
                                             {AlarmHysteresis + 4, 0.5}})
            setReal(address + 2 * second, value);
        registers_.at(WindowValue + 2 * second) = registers_.at(WindowPoint + 2 * second) = 1;
    }
    setReal(OutputHigh, 100);
    registers_[OutputCalibration] = nominalLow;
    registers_[OutputCalibration + 1] = nominalHigh;
    registers_[Identity] = 0x2546;
    registers_[PollPeriod] = 100;
    registers_[PollTimeout] = 200;
    registers_[FrameTimeout] = 6;
    registers_[Address] = line.address;
    registers_[Speed] = static_cast<int>(std::ranges::find(speeds, line.serial.baud) - speeds.begin());
    saved_ = registers_;
}

std::optional<Request> Itm110n::react(const Heard& heard)
{
    const auto reply = ModbusUnit::react(heard);
    const bool isSave =
        heard.request.code == QModbusPdu::WriteSingleRegister && heard.request.data.startsWith(words({Save}));
    return isSave && saving_ == Saving::Unanswered ? std::nullopt : reply;
}

ModbusUnit::Answer<QByteArray> Itm110n::answer(const Request& request)
{
    if (request.code == QModbusPdu::WriteSingleRegister)
        return ModbusUnit::answer(request);
    if (request.code != QModbusPdu::ReadHoldingRegisters || request.data.size() != 4)
        return refuse(QModbusPdu::IllegalFunction);
    cycle();
    return ModbusUnit::answer(
        {request.code, words({wordAt(request.data, 0), std::min(wordAt(request.data, 2), mostRegisters)})});
}

ModbusUnit::Answer<int> Itm110n::read(modbus::Table /*table*/, int address)
{
    if (address > Speed || (refusesGaps_ && isUnlisted(address)))
        return refuse(QModbusPdu::IllegalDataAddress);
    return registers_.at(swapsWords_ && address >= RealValue && address < Unlocked ? address ^ 1 : address);
}

ModbusUnit::Answer<> Itm110n::write(int /*function*/, int address, const QList<int>& values)
{
    if (address == Save) {
        if (saving_ == Saving::Refused || registers_[Unlocked] != 1)
            return refuse(QModbusPdu::IllegalDataAddress);
        if (saving_ == Saving::Taken && values.front() == 1)
            saved_ = registers_;
        return {};
    }
    const bool guarded =
        address > Unlocked ? registers_[Unlocked] != 1 : address == Unlocked && ownKnobs().locked;
    if (guarded || address == Identity || address == Alarms || address == Unlocked + 1 || address >= Role ||
        isUnlisted(address))
        return refuse(QModbusPdu::IllegalDataAddress);
    if ((address / 2 == DecimalPoint / 2 && values.front() > 3) ||
        (address == AnalogOutput && values.front() > 999))
        return refuse(QModbusPdu::IllegalDataValue);
    registers_.at(address) = values.front();

    if (address >= RealValue && address < Unlocked)
        values_.at((address - RealValue) / 2) = real(address & ~1);
    if (address == IntegerValue || address == IntegerValue + 1)
        values_.at(address - IntegerValue) = word(address) * step(address - IntegerValue);
    if (address >= SignalType && address < FilterTime)
        fixScale(address % 2);
    return {};
}

bool Itm110n::preset(const QString& lowerCaseName, double value)
{
    const QMap<QString, bool*> quirks{{"no_gaps", &refusesGaps_}, {"swap_words", &swapsWords_}};
    const QMap<QString, int> settings{
        {"ain1.00", SignalType},   {"ain2.00", SignalType + 1},       {"fnc1.00", Function},
        {"fnc2.00", Function + 1}, {"alrm.00", NeedsAcknowledgement}, {"aot.00", OutputSource}};
    if (quirks.contains(lowerCaseName))
        *quirks[lowerCaseName] = value != 0;
    else if (lowerCaseName == "no_save" && value >= 0 && value <= 3)
        saving_ = static_cast<Saving>(value);
    else if (lowerCaseName == "power_cycle")
        cyclePower();
    else if (settings.contains(lowerCaseName) && value >= 0 && value <= 17)
        setAndSave(settings[lowerCaseName], static_cast<int>(value));
    else
        return workPanel(lowerCaseName, value);
    return true;
}

void Itm110n::setAndSave(int address, int value)
{
    registers_.at(address) = value;
    if (const int block = address - SignalType; block == 0 || block == 1) {
        fixScale(block);
        if (value == Linearised || value == LinearisedThermocouple)
            fillTable(block);
    }
    saved_ = registers_;
}

void Itm110n::fillTable(int block)
{
    // The two examples of §5.2.3: three segments, and a type S thermocouple from 0 to 1400 °C.
    QList<std::pair<int, int>> points{{0, 0}, {2000, 3500}, {6000, 7500}, {9999, 9999}};
    if (word(SignalType + block) == LinearisedThermocouple) {
        const auto curve = SensorCurve::find("S");
        points.clear();
        for (int celsius = 0; celsius <= 1400; celsius += 100) {
            const double part = curve->signal(celsius).value_or(0) / curve->signal(1400).value_or(1);
            points.emplace_back(std::min(static_cast<int>(std::lround(10'000 * part)), 9999), celsius);
        }
        inputSignal_ = {0, 14.373};
        registers_.at(DecimalPoint + block) = 0;
    }
    registers_.at(ScaleHigh + block) = points.back().second;
    registers_.at(Segments + block) = static_cast<int>(points.size()) - 1;
    for (int i = 0; i < points.size(); ++i)
        std::tie(registers_.at(TableX + 20 * block + i), registers_.at(TableY + 20 * block + i)) = points[i];
}

void Itm110n::cyclePower()
{
    registers_ = saved_;
    registers_[Unlocked] = 0;
    for (AnalogInput& input : inputs_)
        input.restart();
}

bool Itm110n::workPanel(const QString& item, double value)
{
    // In the order of table 4.2's and 4.3's signals, with 4 to 20 mA first.
    const QList<std::pair<double, double>> jumpers{{4, 20}, {0, 5},  {0, 20}, {0, 10},
                                                   {0, 2},  {0, 75}, {0, 200}};
    const auto input =
        static_cast<int>(QStringList{"cli1.00", "cli2.00", "cli1.01", "cli2.01"}.indexOf(item));
    const auto output = static_cast<int>(QStringList{"calo.01", "calo.02"}.indexOf(item));
    if (input >= 0)
        registers_.at(CalibrationLow + input) = static_cast<int>(std::lround(rawCode(input % 2))) & 0xFFFF;
    else if (output >= 0)
        registers_.at(OutputCalibration + output) =
            static_cast<int>(std::lround(
                std::lerp(nominalLow, nominalHigh, (output - ownKnobs().offset / 100) / ownKnobs().gain))) &
            0xFFFF;
    else if (item == "save.01")
        saved_ = registers_;
    else if (item == "top_mv" && value > 0)
        inputSignal_ = {0, value};
    else if (item == "output" && value == 3)
        outputSignal_ = {0, 0.02 * 499}; // The voltage output is 0 to 20 mA through 499 Ω.
    else if ((item == "signal" || item == "output") && value >= 0 && value < 7)
        (item == "signal" ? inputSignal_ : outputSignal_) = jumpers.at(static_cast<int>(value));
    else if (item == "junction_error")
        junctionError_ = value;
    else
        return false;
    return true;
}

std::optional<double> Itm110n::trueOutput(int /*channel*/)
{
    cycle();
    const double code =
        std::lerp(word(OutputCalibration), word(OutputCalibration + 1), word(AnalogOutput) / 1000.0);
    const double fraction =
        (code - nominalLow) / (nominalHigh - nominalLow) * ownKnobs().gain + ownKnobs().offset / 100;
    return std::lerp(outputSignal_.first, outputSignal_.second, fraction);
}

double Itm110n::real(int address) const
{
    return wordsFloat(registers_.at(address), registers_.at(address + 1));
}

void Itm110n::setReal(int address, double number)
{
    std::ranges::copy(floatWords(number), registers_.begin() + address);
}

double Itm110n::step(int block) const
{
    return std::pow(10, -word(DecimalPoint + block));
}

void Itm110n::fixScale(int block)
{
    inputs_.at(block).restart();
    if (const auto sensor = sensorOf(word(SignalType + block))) {
        const bool tenths = sensor->high < 1000;
        registers_.at(DecimalPoint + block) = tenths ? 1 : 0;
        registers_.at(ScaleLow + block) = sensor->low * (tenths ? 10 : 1) & 0xFFFF;
        registers_.at(ScaleHigh + block) = sensor->high * (tenths ? 10 : 1);
    }
}

void Itm110n::cycle()
{
    const double hours = toSeconds(Clock::now() - std::exchange(lastCycle_, Clock::now())) / 3600;
    for (const int block : {0, 1}) {
        if (word(SignalType + block) != Interface)
            values_.at(block) = measure(block);
    }
    for (const int block : {0, 1})
        values_.at(2 + block) = compute(block, hours);
    for (int i = 0; i < 4; ++i) {
        values_.at(i) = std::isfinite(values_.at(i)) ? std::clamp(values_.at(i), -9999.0, 9999.0) : 0;
        setReal(RealValue + 2 * i, values_.at(i));
    }
    for (const int block : {0, 1})
        registers_.at(IntegerValue + block) =
            static_cast<int>(std::clamp(std::round(values_.at(block) / step(block)), -9999.0, 9999.0)) &
            0xFFFF;
    updateAlarms();
    updateRelay(0);
    updateRelay(1);
    updateAnalogOutput();
}

double Itm110n::rawCode(int block)
{
    const double low = word(ScaleLow + block) * step(block);
    const double span = word(ScaleHigh + block) * step(block) - low;
    const auto [bottom, top] = inputSignal_;
    const double signal =
        ownKnobs().input.value_or(std::lerp(bottom, top, 0.53 + 0.19 * inputs_.at(block).wander()));
    const double value = sensorOf(word(SignalType + block)) ? temperature(block)
                                                            : low + span * (signal - bottom) / (top - bottom);
    const double fraction = span != 0 ? (value * ownKnobs().gain + ownKnobs().offset - low) / span : 0;
    return std::lerp(nominalLow, nominalHigh, std::clamp(fraction, -1.0, 2.0));
}

double Itm110n::measure(int block)
{
    const int type = word(SignalType + block);
    const double low = word(ScaleLow + block) * step(block);
    const double span = word(ScaleHigh + block) * step(block) - low;
    AnalogInput& input = inputs_.at(block);

    const int zero = word(CalibrationLow + block);
    double fraction = (rawCode(block) - zero) / std::max(word(CalibrationHigh + block) - zero, 1);
    fraction = ownKnobs().broken ? -0.25 : std::clamp(fraction, -0.25, 1.25);

    double value = low + span * (type == Root && fraction > 0 ? std::sqrt(fraction) : fraction);
    if (type == Linearised || type == LinearisedThermocouple)
        value = linearise(block, 100 * fraction);
    if (type == LinearisedThermocouple)
        value += believedJunction(block);
    return input.measure(value, {.noise = ownKnobs().noise, .lag = ownKnobs().lag},
                         word(FilterTime + block) / 10.0, 2e-5 * std::abs(span)) +
           word(Offset + block) * step(block);
}

double Itm110n::temperature(int block)
{
    const Sensor sensor = sensorOf(word(SignalType + block)).value_or(Sensor());
    const auto curve = SensorCurve::find(sensor.curve);
    const Knobs& knobs = ownKnobs();
    const auto junction = [&](double celsius) {
        return curve->kind() == SensorCurve::Kind::Rtd ? 0 : curve->signal(celsius).value_or(0);
    };
    const double process = std::lerp(sensor.low, sensor.high, 0.45) + 4 * inputs_.at(block).wander();
    const double signal = knobs.input.value_or(curve->signal(process).value_or(0) - junction(knobs.ambient));
    const double believed = believedJunction(block);
    if (curve->minUniqueCelsius() > curve->minCelsius() && signal + junction(believed) <= 0)
        return 0; // Type B gives no signal until 42 °C.
    return temperatureOf(*curve, signal + junction(believed)).value_or(2 * sensor.high);
}

double Itm110n::believedJunction(int block)
{
    if (word(AutomaticJunction + block) == 1)
        return ownKnobs().ambient + junctionError_ + word(JunctionOffset) / 10.0;
    return word(ManualJunction + block) / 10.0;
}

double Itm110n::linearise(int block, double percent) const
{
    const int first = 20 * block; // Block 1 runs on into block 2's table.
    const int last = first + std::clamp(word(Segments + block), 0, 39 - first);
    const auto x = [&](int point) { return word(TableX + point) / 100.0; };
    const auto y = [&](int point) { return word(TableY + point) * step(block); };
    for (int point = first; point < last; ++point) {
        if ((percent <= x(point + 1) || point + 1 == last) && x(point + 1) > x(point))
            return std::lerp(y(point), y(point + 1), (percent - x(point)) / (x(point + 1) - x(point)));
    }
    return y(last);
}

void Itm110n::keepIn(Memory& memory)
{
    memory.keep("registers", saved_);
    if (!memory.isRecalling())
        return;
    for (const int address : {Address, Speed})
        saved_.at(address) = registers_.at(address);
    cyclePower();
}

} // namespace etalon::sim::itm
