#include "target.h"

#include "bench.h"
#include "console.h"
#include "pcap.h"
#include "tr.h"
#include "traffic_decoder.h"

#include <QFile>

namespace etalon::cli {
namespace {

Result<> addDemoUnits(const Catalog& catalog, sim::Bench& bench, const Options& options)
{
    for (const sim::DemoUnit& demo : sim::demoUnits()) {
        const auto unit = catalog.find(demo.device).and_then([&](const PluginPtr& plugin) {
            LineSettings settings = plugin->line;
            settings.address = demo.address;
            Options all = demo.options;
            all.insert(options);
            return sim::makeUnit(plugin, settings, all);
        });
        if (!unit)
            return fail(unit.error());
        bench.add(*unit);
    }
    return {};
}

Result<std::unique_ptr<ByteLink>> simulateLine(const Catalog& catalog, OpenLine& line)
{
    if (isNumbered(line.settings.protocol))
        return badInput(Tr::tr("A simulated line is a serial one and cannot carry %1.")
                            .arg(protocolTitle(line.settings.protocol)));
    const auto bench = std::make_shared<sim::Bench>();
    sim::LineFaults faults;
    return faults.take(line.link.simulator)
        .and_then([&](const Options& options) {
            bench->setFaults(faults);
            if (!line.plugin)
                return addDemoUnits(catalog, *bench, options);
            LineSettings own = line.settings;
            own.address = own.isBroadcast() ? line.plugin->line.address : own.address;
            return sim::makeUnit(line.plugin, own, options).map([&](const sim::UnitPtr& unit) {
                bench->add(line.simulated = unit);
            });
        })
        .map([&] { return sim::linkTo(bench); });
}

/// A capture is written as it goes, so that it is whole however the command ends.
Result<Tap> makeTap(const TargetArguments& arguments, const PluginPtr& plugin)
{
    if (!arguments.trace && arguments.pcap.isEmpty())
        return Tap();
    const auto capture = std::make_shared<QFile>(arguments.pcap);
    if (!arguments.pcap.isEmpty() &&
        (!capture->open(QIODevice::WriteOnly | QIODevice::Unbuffered) || capture->write(pcapHeader()) < 0))
        return fail(Fault::Storage,
                    Tr::tr("Cannot save %1: %2.").arg(arguments.pcap, capture->errorString()));
    return [capture, plugin, trace = arguments.trace,
            decoder = TrafficDecoder()](const TrafficEvent& event) mutable {
        decoder.setPlugin(event.address, plugin);
        if (trace)
            tell(trafficLine(event, decoder.describe(event)));
        if (capture->isOpen() && capture->write(pcapPacket(event)) < 0) {
            tell(Tr::tr("Cannot save %1: %2.").arg(capture->fileName(), capture->errorString()));
            capture->close();
        }
    };
}

Result<> choosePlugin(const Catalog& catalog, const QString& device, OpenLine& line)
{
    return catalog.findOrLoad(device)
        .and_then([&](const PluginPtr& plugin) {
            return catalog.over(
                plugin, protocolFromName(line.link.line.value("protocol")).value_or(plugin->line.protocol));
        })
        .map([&](const PluginPtr& plugin) {
            line.plugin = plugin;
            line.settings = plugin->line;
        });
}

} // namespace

Result<OpenLine> openLine(const Catalog& catalog, const TargetArguments& arguments)
{
    const auto spec = parseLink(arguments.link);
    if (!spec)
        return fail(spec.error());
    OpenLine line{*spec, arguments.link};
    for (const auto& [option, text] : {std::pair{"address", arguments.address},
                                       {"timeout", arguments.timeout},
                                       {"retries", arguments.retries}}) {
        if (!text.isEmpty())
            line.link.line.insert(option, text);
    }
    if (isHart(protocolFromName(spec->line.value("protocol")).value_or(Protocol::Rtu)))
        line.settings = {.serial = {1200, 8, 'O'}, .address = 0};
    auto link = (arguments.device.isEmpty() ? Result<>() : choosePlugin(catalog, arguments.device, line))
                    .and_then([&] { return line.settings.with(line.link.line); })
                    .and_then([&](const LineSettings& settings) -> Result<std::unique_ptr<ByteLink>> {
                        line.settings = settings;
                        if (spec->endpoint.kind == Endpoint::Kind::Simulated)
                            return simulateLine(catalog, line);
                        return makeLink(spec->endpoint);
                    });
    if (!link)
        return fail(link.error());
    return makeTap(arguments, line.plugin).map([&](const Tap& tap) {
        line.channel = std::make_unique<Channel>(std::move(*link), tap);
        return std::move(line);
    });
}

std::optional<InstrumentEntry> entryOf(const Project& project, const OpenLine& line)
{
    const auto lines = project.lines().value_or(std::vector<LineEntry>());
    const auto own = std::ranges::find(lines, line.link.endpoint, &LineEntry::endpoint);
    for (const InstrumentEntry& entry : project.instruments().value_or(std::vector<InstrumentEntry>())) {
        if (own != lines.end() && !line.simulated && entry.lineId == own->id && line.plugin &&
            entry.device == line.plugin->id && entry.settings.address == line.settings.address)
            return entry;
    }
    return std::nullopt;
}

QString subjectOf(const Project& project, const OpenLine& line)
{
    const auto entry = entryOf(project, line);
    return entry ? entry->id
                 : QString("%1@%2 %3")
                       .arg(line.plugin ? line.plugin->id : "?", QString::number(line.settings.address),
                            line.link.endpoint.text());
}

Result<Target> openTarget(const TargetArguments& arguments)
{
    auto line = openLine(Catalog(), arguments);
    if (!line)
        return fail(line.error());
    if (!line->plugin)
        return badInput(Tr::tr("Unknown device \"%1\".").arg(arguments.device));
    const Instrument instrument(line->plugin, *line->channel, line->settings);
    return Target{std::move(*line), instrument};
}

} // namespace etalon::cli
