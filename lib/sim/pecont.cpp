#include "sim/pecont.h"

#include "sim/memory.h"

namespace etalon::sim::pecont {
namespace {

constexpr int channelCount = 12;
constexpr double cycleSeconds = 0.1;

enum Read { Values, SensorNumbers, Serial, Version, Constants, Tuning, Filters, Outputs };
enum StBusCommand { Reset = 1, ModuleState = 2, StartChannels = 3, ChannelValues = 0x0A };

/// By the code of function 6.
constexpr std::array greatestWord{0,   0xFFFF, 0xFFFF, 255, 10'000, 10'000, 100,   100,
                                  100, 2000,   600,    600, 255,    10'000, 10'000};

bool findsSpeed(const SerialSettings& serial)
{
    return serial.parity == 'N' && (serial.baud == 9600 || serial.baud == 19200 || serial.baud == 38400);
}

double pressureCode(const PressureChannel& channel)
{
    return channel.pressure() * 10'000;
}

} // namespace

bool Pecont::supports(const LineSettings& line)
{
    return line.address >= 1 && line.address <= 31 && findsSpeed(line.serial);
}

Pecont::Pecont(const LineSettings& line) : ModbusUnit(line), serialNumber_(1200 + line.address)
{
    for (int number = 1; number <= channelCount; ++number)
        channels_.emplace_back(number, line.address);
}

Duration Pecont::workTime(const Request& request) const
{
    const bool calibrates = request.code == QModbusPdu::WriteSingleCoil && request.data.size() == 4 &&
                            byteAt(request.data, 0) >= LowCool && byteAt(request.data, 0) <= HighWarm;
    return calibrates ? fromSeconds(calibrationSeconds_) : Duration();
}

bool Pecont::understands(const Heard& heard) const
{
    return (heard.protocol == stbus::id ||
            (isSameFamily(heard.protocol, modbus::rtu) && heard.protocol != modbus::ascii)) &&
           (!heard.serial || findsSpeed(*heard.serial));
}

std::optional<Request> Pecont::react(const Heard& heard)
{
    if (heard.address != ownLine().address)
        return std::nullopt;
    runUntilNow();
    if (heard.protocol != stbus::id)
        return ModbusUnit::react(heard);
    // The manual gives no payloads: these are the plugin's assumptions.
    switch (heard.request.code) {
    case Reset:
        calibrationAllowed_ = false;
        return Request{Reset};
    case ModuleState:
        return Request{ModuleState, octets({0})};
    case StartChannels:
        return Request{StartChannels};
    case ChannelValues:
        return Request{ChannelValues, eachChannel(pressureCode)};
    default:
        return std::nullopt;
    }
}

ModbusUnit::Answer<QByteArray> Pecont::answer(const Request& request)
{
    if (request.code == QModbusPdu::WriteSingleCoil || request.code == QModbusPdu::WriteSingleRegister)
        return ModbusUnit::answer(request);
    if (request.code != QModbusPdu::ReadHoldingRegisters || request.data.size() != 4)
        return refuse(QModbusPdu::IllegalFunction);
    const auto data = readCommand(byteAt(request.data, 0), byteAt(request.data, 1));
    if (!data || data->size() != qsizetype{2} * wordAt(request.data, 2))
        return refuse(QModbusPdu::IllegalDataAddress);
    return counted(*data);
}

std::optional<QByteArray> Pecont::readCommand(int command, int channel)
{
    if (command == Constants || command == Tuning ? channel < 1 || channel > channelCount : channel != 0)
        return std::nullopt;
    QByteArray filters;
    switch (command) {
    case Values:
        return eachChannel(pressureCode) +
               words({static_cast<int>(std::clamp(10 * celsius(), -999.0, 999.0)),
                      mask(Controls, 0, 1) | (calibrationAllowed_ ? 0x8000 : 0), mask(RootScale, 0, 1)}) +
               octets({mask(FollowsPartner, 1, 2), mask(Cascade, 1, 2)});
    case SensorNumbers:
        return eachChannel([](const PressureChannel& each) { return each.words[SensorNumber]; });
    case Serial:
        return words({serialNumber_});
    case Version:
        return words({0x0102});
    case Constants:
        return channels_.at(channel - 1).constants();
    case Tuning:
        return channels_.at(channel - 1).tuning();
    case Filters:
        for (const PressureChannel& each : channels_)
            filters += octets({each.words[Filter]});
        return filters;
    case Outputs:
        return eachChannel([](const PressureChannel& each) { return each.output() * 100; });
    default:
        return std::nullopt;
    }
}

ModbusUnit::Answer<> Pecont::write(int function, int address, const QList<int>& values)
{
    const int command = address >> 8;
    const int channel = address & 0xFF;
    if (channel > channelCount || command < 1)
        return refuse(QModbusPdu::IllegalDataAddress);
    if (function == QModbusPdu::WriteSingleCoil)
        return writeBit(command, channel, values.front() != 0);
    if (command > B || (channel == 0) != (command == SerialNumber))
        return refuse(QModbusPdu::IllegalDataAddress);
    if (values.front() > greatestWord.at(command))
        return refuse(QModbusPdu::IllegalDataValue);
    (channel == 0 ? serialNumber_ : channels_.at(channel - 1).words.at(command)) = values.front();
    return {};
}

ModbusUnit::Answer<> Pecont::writeBit(int command, int channel, bool on)
{
    if (command == 1 && channel == 0) {
        calibrationAllowed_ = on && !ownKnobs().locked;
    } else if (command >= LowCool && command <= HighWarm) {
        if (on || !calibrationAllowed_)
            return refuse(QModbusPdu::IllegalDataValue);
        for (int number = 1; number <= channelCount; ++number) {
            if (channel == 0 || channel == number)
                channels_.at(number - 1).calibrate(static_cast<CalibrationPoint>(command), celsius());
        }
    } else if (command >= RootScale && command <= Cascade && channel > 0) {
        channels_.at(channel - 1).bits.at(command) = on;
    } else {
        return refuse(QModbusPdu::IllegalDataAddress);
    }
    return {};
}

bool Pecont::preset(const QString& lowerCaseName, double value)
{
    if (lowerCaseName == "calibration_s" && value >= 0 && value <= 600) {
        calibrationSeconds_ = value;
        return true;
    }
    if (lowerCaseName != "loops" || value < 0 || value > channelCount)
        return false;
    for (int i = 0; i < value; ++i)
        channels_.at(i).bits[Controls] = channels_.at(i).bits[Automatic] = true;
    return true;
}

std::optional<double> Pecont::trueOutput(int channel)
{
    runUntilNow();
    return 4.003 + 0.16 * channels_.at(std::clamp(channel, 1, channelCount) - 1).output();
}

void Pecont::runUntilNow()
{
    // After a long pause the loops have settled, and half a minute of it is as good as all.
    double left = std::min(toSeconds(Clock::now() - std::exchange(lastRun_, Clock::now())), 30.0);
    do {
        const double seconds = std::min(left, cycleSeconds);
        for (PressureChannel& channel : channels_)
            channel.sense(ownKnobs(), celsius(), seconds);
        for (int odd = 0; odd < channelCount; odd += 2)
            controlPair(channels_.at(odd), channels_.at(odd + 1), seconds);
        left -= seconds;
    } while (left > 0);
}

void Pecont::controlPair(PressureChannel& odd, PressureChannel& even, double seconds)
{
    const bool follows = even.bits[Controls] && even.bits[FollowsPartner];
    if (odd.bits[Controls] || (follows && even.bits[Cascade]))
        odd.control(odd.words[Xsp] / 100.0, seconds);
    else
        odd.repeat();

    const double byPartner =
        even.bits[Cascade] ? odd.output() : (even.words[K] * odd.percent() + even.words[B]) / 100;
    if (even.bits[Controls])
        even.control(follows ? byPartner : even.words[Xsp] / 100.0, seconds);
    else
        even.repeat();
}

QByteArray Pecont::eachChannel(const std::function<double(const PressureChannel&)>& word) const
{
    QByteArray bytes;
    for (const PressureChannel& channel : channels_)
        bytes += words({static_cast<int>(std::clamp(std::round(word(channel)), 0.0, 65535.0))});
    return bytes;
}

int Pecont::mask(Bit bit, int first, int stride) const
{
    int bits = 0;
    for (int i = first; i < channelCount; i += stride)
        bits |= channels_.at(i).bits.at(bit) ? 1 << i / stride : 0;
    return bits;
}

void Pecont::keepIn(Memory& memory)
{
    memory.keep("serial_number", serialNumber_);
    for (std::size_t index = 0; index < channels_.size(); ++index)
        channels_[index].keepIn(memory, QString("channel%1.").arg(index + 1));
}

} // namespace etalon::sim::pecont
