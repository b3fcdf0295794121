#include "traffic/traffic_decoder.h"

#include "base/hex.h"
#include "base/numbers.h"
#include "base/tr.h"
#include "instrument/read_plan.h"
#include "plugin/naming.h"

#include <span>

namespace etalon {
namespace {

using Happened = TrafficEvent::Kind;

QString withDetails(const QString& text, const QStringList& details)
{
    return details.isEmpty() ? text : text + ": " + details.join(", ");
}

/// Empty while its scale is unknown.
QString assignment(const Parameter& parameter, const Encoding& encoding, const QByteArray& bytes,
                   Values& values)
{
    const auto traits = parameter.traits(values);
    const auto value = traits ? encoding.decode(bytes, traits->scale) : badInput({});
    if (!value)
        return {};
    values.insert(parameter.id, *value);
    return called(parameter) + " = " + parameter.formatWithUnit(*value, values);
}

QString describeRefusal(const Description& description, const Plugin* plugin)
{
    const bool explained = plugin != nullptr && plugin->responses.contains(description.refusalCode);
    return explained ? plugin->responses[description.refusalCode].text.shown() : description.text;
}

/// Whether the request is the parameter's own write, by its code and the fixed bytes that it starts with.
bool isWriteOf(const Parameter& parameter, const Request& request)
{
    const auto* write = std::get_if<RequestWrite>(&parameter.write);
    if (write == nullptr || write->code != request.code)
        return false;
    QByteArray start;
    for (auto part = write->parts.begin(); part != write->parts.end() && part->index() == 0; ++part)
        start += std::get<QByteArray>(*part);
    return request.data.startsWith(start);
}

/// The parameters that a write of registers changes, with their new values where it holds them whole.
QStringList writtenValues(const modbus::WrittenBlock& block, const Plugin* plugin, Values values)
{
    const QByteArray registers = modbus::holdsBits(block.table)
                                     ? bitsAsRegisters(block.data).left(qsizetype{2} * block.count)
                                     : block.data;
    QStringList details;
    for (const Parameter& parameter :
         plugin != nullptr ? std::span(plugin->parameters) : std::span<const Parameter>()) {
        const auto* write = std::get_if<RegisterWrite>(&parameter.write);
        const int offset = write != nullptr ? write->place.address - block.address : block.count;
        if (offset >= block.count || write->place.table != block.table ||
            offset + write->encoding.registerCount() <= 0)
            continue;
        const QString whole =
            offset >= 0 ? assignment(parameter, write->encoding,
                                     registers.mid(qsizetype{write->encoding.registerSize} * offset), values)
                        : QString();
        details << (whole.isEmpty() ? called(parameter) : whole);
    }
    return details.isEmpty() ? QStringList{formatHex(block.data)} : details;
}

} // namespace

void TrafficDecoder::setPlugin(int address, const PluginPtr& plugin)
{
    if (stations_.value(address).plugin != plugin)
        stations_.insert(address, {plugin});
}

QString TrafficDecoder::describe(const TrafficEvent& event)
{
    Station unknown;
    Station& known = stations_[event.address];
    Station& station = known.plugin && known.plugin->speaks(event.protocol) ? known : unknown;
    const Description description = protocolOf(event.protocol).describe(event);
    switch (event.kind) {
    case Happened::Request:
        return describeRequest(event, station);
    case Happened::Reply:
        return describeReply(event.request, description, station);
    case Happened::Refusal:
        return describeRefusal(description, station.plugin.get());
    case Happened::Echo:
        return Tr::tr("The adapter's echo");
    case Happened::Stray:
        return description.text.isEmpty() ? Tr::tr("Stray, damaged or late bytes, passed over")
                                          : description.text;
    case Happened::NoReply:
        return Tr::tr("No reply");
    case Happened::LinkDown:
        return Tr::tr("The link is down");
    }
    return {};
}

QString TrafficDecoder::describeRequest(const TrafficEvent& event, const Station& station)
{
    const Request& request = event.request;
    const Protocol& protocol = protocolOf(event.protocol);
    const QString name = protocol.requestName(request);
    if (const auto block = protocol.traits().hasRegisters ? modbus::writtenBy(request) : std::nullopt)
        return withDetails(name, writtenValues(*block, station.plugin.get(), station.values));

    QStringList names;
    for (const PlannedRead::Part& part :
         station.plugin ? coveredBy(*station.plugin, request).parts : PlannedRead().parts)
        names << called(*part.parameter);
    for (const Parameter& parameter :
         station.plugin ? std::span(station.plugin->parameters) : std::span<const Parameter>()) {
        if (isWriteOf(parameter, request))
            names << called(parameter);
    }
    if (const QString words = commandName(event.protocol, request); names.isEmpty() && words != name)
        names << words;
    return withDetails(name, names);
}

QString TrafficDecoder::describeReply(const Request& request, const Description& description,
                                      Station& station)
{
    if (!description.reply)
        return Tr::tr("Acknowledged");
    const Reply& reply = *description.reply;

    PlannedRead read = station.plugin ? coveredBy(*station.plugin, request) : PlannedRead();
    std::ranges::stable_sort(read.parts, {},
                             [](const PlannedRead::Part& part) { return part.parameter->rank; });
    QStringList details;
    for (const PlannedRead::Part& part : read.parts)
        details << assignment(*part.parameter, part.parameter->encoding, part.bytesIn(reply), station.values);
    details.removeAll({});
    if (!details.isEmpty())
        return details.join("; ");
    if (!description.text.isEmpty())
        return description.text;
    return reply.data.isEmpty() ? Tr::tr("Acknowledged") : Tr::tr("Data: %1").arg(formatHex(reply.data));
}

QString directionOf(const TrafficEvent& event)
{
    if (event.bytes.isEmpty())
        return {};
    return event.kind == Happened::Request ? "→" : "←";
}

QString bytesOf(const TrafficEvent& event)
{
    return protocolOf(event.protocol).frameText(event.bytes);
}

QString trafficLine(const TrafficEvent& event, const QString& meaning)
{
    const QDateTime time = event.localTime();
    QStringList cells{time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODateWithMs),
                      directionOf(event), QString::number(event.address), bytesOf(event),
                      meaning.simplified()};
    if (event.latency > Duration())
        cells << Tr::tr("%1 ms").arg(formatNumber(toSeconds(event.latency) * 1000, 1));
    return cells.join('\t');
}

} // namespace etalon
