#include "sim/hart_gateway.h"

#include "protocol/hart/hart_frame.h"
#include "protocol/hart/hart_text.h"
#include "sim/hart_transmitter.h"
#include "sim/memory.h"

namespace etalon::sim {
namespace {

constexpr int channelsOnCard = 16;
constexpr int mostDevicesOnGateway = 64;

} // namespace

HartGateway::HartGateway(const LineSettings& line) : HartUnit(line)
{
    labels = simulatedLabels(QString("MUX-%1").arg(line.address));
    ownLine().preambles = 5;
}

QByteArray HartGateway::identity()
{
    constexpr int bridgeFlag = 0x04;
    constexpr int ioSystemProfile = 4;
    return octets(
               {254, 0xF9, 0xFE, 5, 7, 1, 1, 0x10, bridgeFlag, 0x20, 0, ownLine().address, 5, 0, 0, 0, 0}) +
           words({0xF9, 0xF9}) + octets({ioSystemProfile});
}

QList<HartUnit::Variable> HartGateway::measure()
{
    constexpr int noUnit = 251;
    return {{noUnit, static_cast<double>(devices_.size())}};
}

HartUnit::Reply HartGateway::answer(const Request& request)
{
    switch (request.code) {
    case 74:
        return {Success, octets({mostDevicesOnGateway / channelsOnCard, channelsOnCard, 1}) +
                             words({static_cast<int>(devices_.size()) + 1}) + octets({2, 1, 3})};
    case 77:
        return passOn(request.data);
    case 84:
        return describe(request.data);
    default:
        return HartUnit::answer(request);
    }
}

std::optional<Request> HartGateway::askDevice(std::size_t channel, const Request& request,
                                              const QByteArray& longAddress)
{
    Unit& device = *devices_.at(channel);
    device.adjust([this](Knobs& knobs) { knobs = ownKnobs(); });
    // It polls its loops in short frames, and so has the answer to command 0 from any device.
    return device.hear({.protocol = hart::wired,
                        .address = device.line().address,
                        .request = request,
                        .longAddress = request.code == hart::Identify ? QByteArray() : longAddress});
}

HartUnit::Reply HartGateway::describe(const QByteArray& data)
{
    if (data.size() < 2)
        return {TooShort};
    const int index = wordAt(data, 0);
    if (index < 1 || index > std::ssize(devices_))
        return {BadSelection};
    const int channel = index - 1;
    // The data of a unit's reply begin with its two status bytes.
    const QByteArray who = askDevice(channel, {hart::Identify}, {}).value_or(Request()).data.mid(2);
    if (who.size() < 19)
        return {BadSelection};
    const QByteArray tags =
        askDevice(channel, {13}, hart::longAddressIn(who)).value_or(Request()).data.mid(2);
    return {Success, data.left(2) + octets({channel / channelsOnCard, channel % channelsOnCard}) +
                         who.mid(17, 2) + who.mid(1, 2) + who.mid(9, 3) + who.mid(4, 1) +
                         hart::unpack(tags.left(6)).toLatin1().leftJustified(32, '\0')};
}

HartUnit::Reply HartGateway::passOn(const QByteArray& data)
{
    // Card, channel and preambles, then a long frame without its checksum.
    constexpr qsizetype headSize = 3 + 1 + hart::longAddressSize + 2;
    if (data.size() < headSize || data.size() < headSize + byteAt(data, headSize - 1))
        return {TooShort};
    const auto channel = static_cast<std::size_t>(byteAt(data, 0)) * channelsOnCard + byteAt(data, 1);
    if (byteAt(data, 1) >= channelsOnCard || channel >= devices_.size() || byteAt(data, 3) != 0x82)
        return {BadSelection};
    // The loop is far slower than the host's line, so the reply is always a delayed one.
    if (std::exchange(pending_, data) != data)
        return {hart::DelayStarted};
    pending_.clear();

    const QByteArray address = data.mid(4, hart::longAddressSize);
    const Request request{byteAt(data, headSize - 2), data.mid(headSize, byteAt(data, headSize - 1))};
    const auto reply = channel == deadChannel_
                           ? std::nullopt
                           : askDevice(channel, request, hart::Frame{.address = address}.station());
    if (!reply)
        return {hart::DelayDied};
    lastChannel_ = channel;
    return {Success, data.left(2) + octets({0x86}) + address + octets({reply->code}) + counted(reply->data)};
}

std::optional<double> HartGateway::trueOutput(int channel)
{
    if (devices_.empty())
        return std::nullopt;
    devices_.at(lastChannel_)->adjust([this](Knobs& knobs) { knobs = ownKnobs(); });
    return devices_.at(lastChannel_)->output(channel);
}

bool HartGateway::preset(const QString& lowerCaseName, double value)
{
    if (value < 0 || value > mostDevicesOnGateway)
        return false;
    if (lowerCaseName == "dead") {
        deadChannel_ = static_cast<std::size_t>(value);
        return true;
    }
    if (lowerCaseName != "devices")
        return false;
    devices_.clear();
    lastChannel_ = 0;
    for (int channel = 0; channel < static_cast<int>(value); ++channel) {
        // The address gives each its own tag and id.
        LineSettings loop = ownLine();
        loop.address = channel;
        devices_.push_back(std::make_unique<HartTransmitter>(
            loop, channel % 2 == 0 ? HartSensor::ofPressure() : HartSensor::ofTemperature()));
        std::ignore = devices_.back()->configure({{"loopmode", "1"}});
    }
    return true;
}

void HartGateway::keepIn(Memory& memory)
{
    HartUnit::keepIn(memory);
    for (std::size_t channel = 0; channel < devices_.size(); ++channel) {
        QJsonObject own = devices_[channel]->memory();
        memory.keep(QString("device%1").arg(channel), own);
        if (memory.isRecalling())
            devices_[channel]->recall(own);
    }
}

} // namespace etalon::sim
