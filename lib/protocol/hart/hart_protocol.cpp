#include "protocol/hart/hart_protocol.h"

#include "base/tr.h"
#include "protocol/hart/hart_commands.h"
#include "protocol/hart/hart_fields.h"
#include "protocol/hart/hart_gateway.h"
#include "protocol/hart/hart_master.h"
#include "protocol/hart/hart_reply.h"
#include "protocol/hart/hart_tag_search.h"

namespace etalon::hart {
namespace {

ProtocolTraits traitsFor(ProtocolId id, const QString& title)
{
    return {.id = id,
            .title = title,
            .family = "HART",
            .reachesWholeFamily = true,
            .frameName = id.name(),
            .usualPort = id == overIp ? 5094 : 502,
            .usualAddress = 0,
            .lastUsualAddress = id.lastAddress,
            .lastScannedAddress = 15,
            .fixedSerial = SerialSettings{1200, 8, 'O'},
            .extraReplyMs = 300, // An instrument may take 257 ms to begin its reply.
            .hasStatus = true,
            .hasConsole = true,
            .hasLongAddresses = true,
            .sharesLine = true};
}

QString sessionRequestName(const Request& request)
{
    if (request.code == Session::codeOf(Message::OpenSession))
        return Tr::tr("Open the session");
    if (request.code == Session::codeOf(Message::CloseSession))
        return Tr::tr("Close the session");
    return Tr::tr("Keep the session alive");
}

class Hart final : public Protocol {
public:
    using Protocol::Protocol;

    [[nodiscard]] std::unique_ptr<etalon::Master> makeMaster(Wire& wire) const override
    {
        return std::make_unique<Master>(wire);
    }

    [[nodiscard]] bool isRead(const Request& request) const override { return onlyReads(request.code); }

    [[nodiscard]] std::optional<Request> presenceProbe() const override { return Request{Identify}; }

    /// A reply stops after the last thing that the instrument has, and one NaN stands for no value.
    [[nodiscard]] bool isLeftOut(QByteArrayView bytes, int size, bool isFloat) const override
    {
        return bytes.size() < size || (isFloat && bytes.startsWith(words({0x7FA0, 0})));
    }

    [[nodiscard]] std::optional<bool> holdsOutput(const Request& request) const override
    {
        if (request.code != FixCurrent || request.data.size() < 4)
            return std::nullopt;
        return request.data.left(4).count('\0') != 4; // A current of zero releases the loop.
    }

    [[nodiscard]] std::optional<Request> outputRelease() const override
    {
        return Request{FixCurrent, QByteArray(4, '\0')};
    }

    [[nodiscard]] Result<std::optional<LineSettings>>
    findByTag(etalon::Master& master, const LineSettings& line, const QString& tag) const override
    {
        return searchByTag(master, line, tag);
    }

    [[nodiscard]] Result<QList<InstrumentBehind>>
    instrumentsBehind(const LineSettings& at, const Reply& presence, const Reader& read) const override
    {
        QList<InstrumentBehind> found;
        if (!isGateway(presence.data) || !at.longAddress.isEmpty())
            return found;
        const auto devices = listSubDevices(read);
        if (!devices)
            return fail(devices.error());
        for (const SubDevice& device : *devices) {
            found << InstrumentBehind{at, device.tag};
            found.back().settings.longAddress = device.longAddress;
            found.back().settings.viaGateway = true;
        }
        return found;
    }

    [[nodiscard]] QString requestName(const Request& request) const override
    {
        return request.code < 0 ? sessionRequestName(request) : Protocol::requestName(request);
    }

    [[nodiscard]] QString dataText(const Request& request, const Reply& reply) const override
    {
        return commandValueText({request.code, reply.data});
    }

    [[nodiscard]] DecodedFrame decodeReply(const Request& request, const Reply& reply) const override
    {
        const QJsonObject fields = dataFields(request.code, reply.data, true);
        DecodedFrame decoded = Protocol::decodeReply(request, reply);
        decoded.json["response_code"] = reply.warning;
        decoded.json["device_status"] = reply.status;
        decoded.json["fields"] = fields;

        decoded.remarks << Tr::tr("Response code %1: %2")
                               .arg(reply.warning)
                               .arg(responseText(request.code, reply.warning));
        if (reply.status != 0)
            decoded.remarks << Tr::tr("Device status: %1").arg(deviceStatusText(reply.status));
        for (auto field = fields.begin(); field != fields.end(); ++field) {
            const QString unit = field.key().endsWith("units") ? unitOf(field->toInt()).shown() : QString();
            decoded.remarks << field.key() + " = " + field->toVariant().toString() +
                                   (unit.isEmpty() ? QString() : " (" + unit + ')');
        }
        return decoded;
    }

    [[nodiscard]] Description describe(const TrafficEvent& event) const override
    {
        if (event.kind == TrafficEvent::Kind::Request)
            return {commandText(event.request)};
        if (event.kind == TrafficEvent::Kind::Stray)
            return {burstText(event.bytes)};
        const auto frame = event.request.code < 0 ? std::nullopt : hart::decodeFrame(event.payload);
        if (event.kind == TrafficEvent::Kind::Refusal && !frame)
            return {Tr::tr("The server refused")};
        if (!frame)
            return {};
        if (event.kind == TrafficEvent::Kind::Refusal)
            return {.text = responseError(event.request.code, frame->responseCode).message,
                    .refusalCode = frame->responseCode};
        const Reply reply = replyIn(*frame, event.address);
        return {decodeReply(event.request, reply).remarks.join("; "), reply};
    }

    [[nodiscard]] CapturedFrame capture(const TrafficEvent& event) const override
    {
        // Wireshark knows a HART frame only inside a HART-IP message, and that only by its port.
        CapturedFrame captured{.dissector = "hart_ip", .bytes = event.bytes, .byPort = true};
        if (auto frame = traits().id == wired ? hart::decodeFrame(event.bytes) : std::nullopt) {
            frame->preambles = 0;
            const bool sent = event.kind == TrafficEvent::Kind::Request;
            captured.bytes =
                encode(Message{.type = sent ? Message::Request : Message::Response, .body = encode(*frame)});
        }
        return captured;
    }

    [[nodiscard]] Result<DecodedFrame> decodeFrame(const QByteArray& bytes) const override
    {
        const auto json = traits().id == wired ? describeFrame(bytes) : describeMessage(bytes);
        if (!json)
            return fail(json.error());
        DecodedFrame frame{*json};
        if (const QJsonValue code = json->value("response_code"); code.isDouble()) {
            frame.remarks << responseText(json->value("command").toInt(), code.toInt());
            if (const int status = json->value("device_status").toInt(); status != 0)
                frame.remarks << deviceStatusText(status);
        }
        return frame;
    }

private:
    /// Empty unless the stray bytes are a burst frame.
    [[nodiscard]] QString burstText(QByteArray bytes) const
    {
        const auto frame = traits().id == wired ? takeFrame(bytes) : std::nullopt;
        if (!frame || frame->type != Frame::Type::Burst)
            return {};
        return Tr::tr("A burst frame of command %1, passed over").arg(frame->command);
    }
};

} // namespace

QList<const Protocol*> protocols()
{
    static const Hart throughModem(traitsFor(wired, "HART"));
    static const Hart throughServer(traitsFor(overIp, "HART-IP"));
    return {&throughModem, &throughServer};
}

} // namespace etalon::hart
