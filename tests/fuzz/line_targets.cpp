#include "fuzz/fuzz_tools.h"
#include "instrument/recognition.h"
#include "protocol/hart/hart_fields.h"
#include "protocol/hart/hart_frame.h"
#include "protocol/hart/hart_gateway.h"
#include "protocol/hart/hart_ip.h"
#include "protocol/modbus/reply_finder.h"
#include "protocol/protocols.h"
#include "protocol/stbus/stbus_frame.h"
#include "sim/bench.h"
#include "traffic/traffic_decoder.h"

#include <array>
#include <cmath>

namespace etalon::test::fuzz {
namespace {

void describeTraffic(const char* device, ProtocolId protocol, const Request& request,
                     const QByteArray& payload)
{
    TrafficDecoder decoder;
    decoder.setPlugin(1, builtIn(device));
    std::ignore = decoder.describe({TrafficEvent::Kind::Request, protocol, 1, request});
    std::ignore = decoder.describe({TrafficEvent::Kind::Reply, protocol, 1, request, payload, payload});
}

void feedModbus(const QByteArray& bytes)
{
    for (const auto& [protocol, take] : {std::pair{modbus::rtu, &modbus::takeRtuRequest},
                                         {modbus::ascii, &modbus::takeAscii},
                                         {modbus::tcp, &modbus::takeTcp}}) {
        QByteArray buffer = bytes;
        while (const auto frame = take(buffer)) {
            QByteArray again = modbus::encode(protocol, *frame);
            promise(take(again) == frame, "a frame changed on its way through the framing");
        }
        for (const Request& request :
             {modbus::read(modbus::Table::Holding, 0, 2), modbus::writeRegister(1, 2), Request{17},
              Request{12}, Request{8, words({0, 1})}}) {
            modbus::ReplyFinder finder({.protocol = protocol}, request, 0);
            auto match = finder.feed(bytes.left(bytes.size() / 2));
            match = match ? match : finder.feed(bytes.mid(bytes.size() / 2));
            match = match ? match : finder.finish();
            promise(!match || modbus::answers(match->payload, request),
                    "a reply to something else was taken");
            if (match && !match->refusal)
                describeTraffic("itm-110n", protocol, request, match->payload);
        }
    }
}

void feedHart(const QByteArray& bytes)
{
    std::ignore = hart::describeFrame(bytes);
    QByteArray buffer = bytes;
    while (const auto frame = hart::takeFrame(buffer))
        promise(hart::decodeFrame(hart::encode(*frame)).value_or(hart::Frame()).data == frame->data,
                "a frame changed on its way through the framing");
    // Past the checksum, which stops nearly all random frames.
    if (bytes.size() > 3) {
        std::ignore = hart::dataFields(byteAt(bytes, 0), bytes.mid(1), false);
        const hart::Frame reply{hart::Frame::Type::Reply, octets({1}),      byteAt(bytes, 0),
                                byteAt(bytes, 1),         byteAt(bytes, 2), bytes.mid(3, 253)};
        describeTraffic("it-2512", hart::wired, {reply.command}, hart::encode(reply));
    }
}

void feedHartIp(const QByteArray& bytes)
{
    std::ignore = hart::describeMessage(bytes);
    QByteArray buffer = bytes;
    while (const auto message = hart::takeMessage(buffer)) {
        std::ignore = hart::inactivityMsIn(message->body);
        promise(bytes.contains(message->body), "a message holds bytes that never came");
    }
}

void feedStBus(const QByteArray& bytes)
{
    QByteArray buffer = bytes;
    while (const auto packet = stbus::take(buffer)) {
        QByteArray again = stbus::encode(*packet);
        promise(stbus::take(again) == packet, "a packet changed on its way through the framing");
    }
}

/// The replies of a gateway that lists the devices behind it: each is a byte of length and so many of data.
void feedHartGateway(const QByteArray& bytes)
{
    std::ignore = hart::unwrap(bytes);
    QByteArray rest = bytes;
    const auto devices = hart::listSubDevices([&rest](const Request& /*request*/) -> Result<Reply> {
        const int length = rest.isEmpty() ? 0 : byteAt(rest, 0);
        Reply reply;
        reply.data = rest.mid(1, length);
        rest.remove(0, 1 + length);
        return reply;
    });
    for (const hart::SubDevice& device : devices.value_or(QList<hart::SubDevice>()))
        promise(device.longAddress.size() == 5, "a device has half an address");
}

/// A frame that is pasted into `etalon-cli decode`, and a reply to a command that is typed into the console.
void feedDecoders(const QByteArray& bytes)
{
    if (bytes.isEmpty())
        return;
    const Request request{byteAt(bytes, 0)};
    Reply reply;
    reply.data = bytes.mid(1);
    for (const Protocol* protocol : allProtocols()) {
        std::ignore = protocol->decodeFrame(bytes);
        std::ignore = protocol->frameText(bytes);
        std::ignore = protocol->decodeReply(request, reply);
        std::ignore = protocol->dataText(request, reply);
    }
}

/// Flips the data's bits that are set in the noise, and takes that much off the noise.
void addNoise(QByteArray& data, qsizetype from, QByteArray& noise)
{
    const qsizetype count = std::clamp<qsizetype>(data.size() - from, 0, noise.size());
    for (qsizetype at = 0; at < count; ++at)
        data[from + at] = static_cast<char>(data[from + at] ^ noise[at]);
    noise.remove(0, count);
}

/// With other data, and a checksum that fits them.
QByteArray noisyReply(QByteArray reply, QByteArray& noise)
{
    if (auto frame = modbus::decodeRtu(reply)) {
        addNoise(frame->pdu, 2, noise);
        return modbus::encode(modbus::rtu, *frame);
    }
    if (auto frame = hart::decodeFrame(reply)) {
        addNoise(frame->data, 0, noise);
        return hart::encode(*frame);
    }
    return reply;
}

/// The first byte chooses a model, and the others are noise on the data of its simulator's replies.
void feedReplies(const QByteArray& bytes)
{
    constexpr std::array models{"npt-cm", "ci-1.2", "it-2512", "hart", "owen-trm202", "eastron-sdm120"};
    if (bytes.isEmpty())
        return;
    const PluginPtr plugin = builtIn(models.at(byteAt(bytes, 0) % models.size()));
    const auto bench = std::make_shared<sim::Bench>();
    bench->add(sim::makeUnit(plugin, plugin->line).value());
    sim::BenchPort port(bench, sim::BenchPort::Medium::Serial);
    QByteArray noise = bytes.mid(1);
    const auto peer = [&](const QByteArray& sent, const SerialSettings& serial) {
        auto replies = port.receive(sent, serial);
        for (MemoryLink::Burst& reply : replies)
            reply.bytes = noisyReply(reply.bytes, noise);
        return replies;
    };
    Channel channel(std::make_unique<MemoryLink>(peer, MemoryLink::Time::Skipped));
    Instrument instrument(plugin, channel, plugin->line);
    QStringList ids;
    for (const Parameter& parameter : plugin->parameters) {
        if (parameter.isReadable())
            ids << parameter.id;
    }
    for (const Reading& reading : instrument.read(ids))
        promise(std::isfinite(reading.number().value_or(0)), "a good reading is not a number");
    std::ignore = identify(instrument);
}

} // namespace

std::vector<FuzzTarget> lineTargets()
{
    QByteArrayList modbusSeeds;
    for (const ProtocolId protocol : {modbus::rtu, modbus::ascii, modbus::tcp}) {
        for (const char* pdu :
             {"030400010002", "0600010002", "1000010001020005", "8302", "110341ff42", "0c080000000100022000"})
            modbusSeeds << modbus::encode(protocol, {1, QByteArray::fromHex(pdu)});
    }
    const QByteArray hartReply = hart::encode(hart::Frame{hart::Frame::Type::Reply, octets({0x80}), 3, 0, 0,
                                                          QByteArray::fromHex("414000003b40e00000"), 5});
    const QByteArray gatewayList = QByteArray::fromHex("05 010101 0002  2C 0001 0000 0000 2606010203 07") +
                                   QByteArray("PT-1").leftJustified(32, '\0');
    QByteArrayList silentNoise;
    for (int model = 0; model < 6; ++model)
        silentNoise << octets({model}) + QByteArray(200, '\0');
    return {
        {"modbus", feedModbus, modbusSeeds},
        {"hart", feedHart, {hartReply, octets({0, 0, 0, 0, 254}) + QByteArray(22, '\7')}},
        {"hart_ip",
         feedHartIp,
         {hart::encode(hart::Message{.type = hart::Message::Response, .body = hartReply.mid(5)}),
          hart::encode(hart::Message{.id = 0, .body = hart::sessionBody(true, 30'000)})}},
        {"stbus", feedStBus, {stbus::encode({1, {2, "abc"}})}},
        {"hart_gateway", feedHartGateway, {gatewayList, octets({0, 0}) + hartReply.mid(5).chopped(1)}},
        {"decoders", feedDecoders,
         modbusSeeds + QByteArrayList{hartReply, octets({9}) + QByteArray(37, '\7')}},
        {"replies", feedReplies, silentNoise, 60},
    };
}

} // namespace etalon::test::fuzz
