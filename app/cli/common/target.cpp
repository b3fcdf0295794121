#include "cli/common/target.h"

#include "base/growing_file.h"
#include "base/tr.h"
#include "cli/common/console.h"
#include "cli/common/open_book.h"
#include "cli/common/unfinished_jobs.h"
#include "sim/bench.h"
#include "store/audit_trail.h"
#include "store/project_journal.h"
#include "store/shared_trail.h"
#include "traffic/pcap.h"
#include "traffic/traffic_decoder.h"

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
    if (line.settings.protocol.numbered)
        return badInput(Tr::tr("A simulated line is a serial one and cannot carry %1.")
                            .arg(traitsOf(line.settings.protocol).title));
    const auto bench = std::make_shared<sim::Bench>();
    sim::LineFaults faults;
    const auto unitOptions = faults.take(line.link.simulator);
    if (!unitOptions)
        return fail(unitOptions.error());
    bench->setFaults(faults);
    if (!line.plugin)
        return addDemoUnits(catalog, *bench, *unitOptions).map([&] { return sim::linkTo(bench); });

    LineSettings own = line.settings;
    if (own.isBroadcast())
        own.address = line.plugin->line.address;
    const auto unit = sim::makeUnit(line.plugin, own, *unitOptions);
    if (!unit)
        return fail(unit.error());
    line.simulated = *unit;
    bench->add(*unit);
    return sim::linkTo(bench);
}

/// A capture is written as it goes, so that it is whole however the command ends.
Result<Tap> makeTap(const TargetArguments& arguments, const PluginPtr& plugin)
{
    if (!arguments.trace && arguments.pcap.isEmpty())
        return Tap();
    const auto capture = std::make_shared<GrowingFile>();
    if (!arguments.pcap.isEmpty()) {
        if (const auto started = capture->start(arguments.pcap, pcapHeader()); !started)
            return fail(started.error());
    }
    return [capture, plugin, trace = arguments.trace,
            decoder = TrafficDecoder()](const TrafficEvent& event) mutable {
        decoder.setPlugin(event.address, plugin);
        if (trace)
            tell(trafficLine(event, decoder.describe(event)));
        if (!capture->isOpen())
            return;
        if (const auto added = capture->append(pcapPacket(event)); !added)
            reportLostOutput(added.error());
    };
}

/// A simulator in this process is not the one on the window's demo bench.
Endpoint placeOf(const OpenLine& line)
{
    Endpoint endpoint = line.link.endpoint;
    if (endpoint.kind == Endpoint::Kind::Simulated)
        endpoint.name = "etalon-cli";
    return endpoint;
}

/// The project of a command's journal. It is opened when it is first needed. At the end, what the command has
/// written to instruments goes to the book's server, if there is one.
class JournalProject {
public:
    JournalProject(Common common, bool simulated) : common_(std::move(common)), simulated_(simulated) {}
    Q_DISABLE_COPY_MOVE(JournalProject)

    ~JournalProject()
    {
        if (!opened_ || !*opened_)
            return;
        const std::optional<ServerAddress> server = serverOf(common_, **opened_).value_or(std::nullopt);
        if (!server || !hasAuditTrailToSend(**opened_, *server))
            return;
        if (const auto sent = openBook(common_).and_then(sendAuditTrail); !sent)
            tell(sent.error().message + ' ' +
                 Tr::tr("The audit trail stays in the project, and is sent later."));
    }

    /// A user with no folder to keep a project in can still try a simulator, which outlives nothing.
    Result<Project> open()
    {
        if (!opened_)
            opened_ = openProject(common_);
        if (!*opened_ && simulated_ && common_.project.isEmpty() && !QFile::exists(Project::defaultPath())) {
            tell(opened_->error().text() + ' ' + Tr::tr("No snapshot or audit trail is kept."));
            opened_ = Project::inMemory();
        }
        return *opened_;
    }

private:
    Common common_;
    bool simulated_;
    std::optional<Result<Project>> opened_;
};

std::shared_ptr<Journal> makeJournal(const Common& common, const OpenLine& line)
{
    const auto project =
        std::make_shared<JournalProject>(common, line.link.endpoint.kind == Endpoint::Kind::Simulated);
    auto journal =
        std::make_shared<ProjectJournal>([project] { return project->open(); }, placeOf(line), "etalon-cli",
                                         [](const Error& error) { tell(error.text()); });
    if (const auto server = ServerAddress::parse(common.server))
        journal->actFor(currentUser(*server));
    return journal;
}

Result<> choosePlugin(const Catalog& catalog, const QString& device, OpenLine& line)
{
    const auto named = catalog.findOrLoad(device);
    if (!named)
        return fail(named.error());
    const auto linked = protocolFromName(line.link.line.value("protocol"));
    const auto plugin = catalog.over(*named, linked.value_or((*named)->line.protocol));
    if (!plugin)
        return fail(plugin.error());
    line.plugin = *plugin;
    line.settings = (*plugin)->line;
    return {};
}

} // namespace

Result<Project> openProject(const Common& common)
{
    if (common.project.isEmpty())
        return Project::open(Project::defaultPath());
    // A mistyped name must not pass for the project that was meant.
    const bool isNew = !QFile::exists(common.project);
    auto project = Project::open(common.project);
    if (project && isNew)
        tell(Tr::tr("Made a new project, %1.").arg(project->path()));
    return project;
}

Result<OpenLine> openLine(const Common& common, const Catalog& catalog, const TargetArguments& arguments)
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
    line.settings = usualSettings(protocolFromName(spec->line.value("protocol")).value_or(ProtocolId()));
    if (!arguments.device.isEmpty()) {
        if (const auto chosen = choosePlugin(catalog, arguments.device, line); !chosen)
            return fail(chosen.error());
    }
    const auto settings = withOptions(line.settings, line.link.line);
    if (!settings)
        return fail(settings.error());
    line.settings = *settings;

    const bool simulated = spec->endpoint.kind == Endpoint::Kind::Simulated;
    auto link = simulated ? simulateLine(catalog, line) : makeLink(spec->endpoint);
    if (!link)
        return fail(link.error());
    const auto tap = makeTap(arguments, line.plugin);
    if (!tap)
        return fail(tap.error());
    line.channel = std::make_unique<Channel>(std::move(*link), *tap, makeJournal(common, line));
    tellOfUnfinishedJobs(common, line, arguments.anyModel);
    return line;
}

InstrumentEntry entryOf(const Project& project, const OpenLine& line)
{
    return project.instrumentAt(placeOf(line), line.plugin ? line.plugin->id : QString(), line.settings);
}

InstrumentEntry storedEntryOf(const Project& project, const OpenLine& line)
{
    const InstrumentEntry entry = entryOf(project, line);
    return entry.lineId.isEmpty() ? InstrumentEntry() : entry;
}

Result<Target> openTarget(const Common& common, const TargetArguments& arguments)
{
    auto line = openLine(common, Catalog(), arguments);
    if (!line)
        return fail(line.error());
    if (!line->plugin)
        return badInput(Tr::tr("Unknown device \"%1\".").arg(arguments.device));
    Instrument instrument(line->plugin, *line->channel, line->settings);
    instrument.setAnyModel(arguments.anyModel);
    return Target{std::move(*line), instrument};
}

} // namespace etalon::cli
