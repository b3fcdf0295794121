#include "workspace/line_changes.h"

#include "base/tr.h"
#include "store/job_table.h"
#include "store/legend.h"
#include "store/line_names.h"
#include "workspace/placement.h"

#include <QFileInfo>

namespace etalon {
namespace {

/// All that the project keeps about one port.
struct WholeLine {
    Endpoint endpoint;
    QString name;
    std::vector<InstrumentEntry> instruments;
    std::vector<JobState> jobs; ///< That broke off there.

    [[nodiscard]] QString title() const { return name.isEmpty() ? endpoint.text() : name; }
};

Result<WholeLine> readWholeLine(const Project& project, const Endpoint& endpoint)
{
    const auto lines = project.lines();
    if (!lines)
        return fail(lines.error());
    auto instruments = project.instruments();
    if (!instruments)
        return fail(instruments.error());
    auto jobs = JobTable(project).all();
    if (!jobs)
        return fail(jobs.error());
    const auto line = std::ranges::find(*lines, endpoint, &LineEntry::endpoint);
    std::erase_if(*instruments, [&](const InstrumentEntry& each) {
        return line == lines->end() || each.lineId != line->id;
    });
    std::erase_if(*jobs, [&](const JobState& job) { return job.place != endpoint.text(); });
    return WholeLine{endpoint, nameAt(lineNames(project), endpoint), *instruments, *jobs};
}

/// The port of the project's other line that is the same as `wanted`.
std::optional<Endpoint> takenPort(const Project& project, const Endpoint& own, const Endpoint& wanted)
{
    QList<Endpoint> used;
    for (const LineEntry& line : project.lines().value_or(std::vector<LineEntry>()))
        used << line.endpoint;
    for (const LineName& named : lineNames(project))
        used << named.endpoint;
    const auto found = std::ranges::find_if(
        used, [&](const Endpoint& each) { return each != own && isSamePort(each, wanted); });
    return found != used.end() ? std::optional(*found) : std::nullopt;
}

Result<> takeOut(Project& project, const WholeLine& line)
{
    if (auto unnamed = setLineName(project, line.endpoint, {}); !unnamed)
        return unnamed;
    return tryEach(line.instruments,
                   [&](const InstrumentEntry& entry) { return project.removeInstrument(entry.id); });
}

Result<> putInstrumentAt(Project& project, const InstrumentEntry& entry, const Endpoint& endpoint)
{
    if (!protocolsOver(endpoint.kind).contains(entry.settings.protocol))
        return badInput(Tr::tr("%1 speaks %2, which cannot go through %3.")
                            .arg(Legend(project, Catalog()).title(entry.title()),
                                 traitsOf(entry.settings.protocol).title, endpoint.text()),
                        Tr::tr("Choose the port and the protocol in that instrument's properties."));
    return placeInstrument(project, endpoint, entry).map([](const InstrumentEntry& /*placed*/) {});
}

Result<> putLineAt(Project& project, const WholeLine& line, const Endpoint& endpoint)
{
    if (auto placed =
            tryEach(line.instruments,
                    [&](const InstrumentEntry& entry) { return putInstrumentAt(project, entry, endpoint); });
        !placed)
        return placed;
    for (JobState job : line.jobs) {
        job.place = endpoint.text();
        if (auto kept = JobTable(project).keep(job); !kept)
            return kept;
    }
    return nameAt(lineNames(project), endpoint).isEmpty() ? setLineName(project, endpoint, line.name)
                                                          : Result<>();
}

/// Sets the line's instruments on a port that no line has, to make room on theirs.
Result<> setLineAside(Project& project, const WholeLine& line)
{
    if (auto unnamed = setLineName(project, line.endpoint, {}); !unnamed)
        return unnamed;
    const QString id = Project::newId();
    return project.save({id, {Endpoint::Kind::Serial, id}}, line.instruments);
}

Result<> moveWithin(Project& project, const WholeLine& line, const WholeLine& other, PortClash clash)
{
    const bool taken = !other.instruments.empty() || !other.name.isEmpty();
    if (taken && clash == PortClash::Refuse)
        return badInput(Tr::tr("The project already has the line %1 on this port.").arg(other.title()));
    const bool swaps = taken && clash == PortClash::Swap;
    if (auto room = swaps ? setLineAside(project, other) : Result<>(); !room)
        return room;
    if (auto unnamed = setLineName(project, line.endpoint, {}); !unnamed)
        return unnamed;
    if (auto moved = putLineAt(project, line, other.endpoint); !moved)
        return moved;
    return swaps ? putLineAt(project, other, line.endpoint) : Result<>();
}

} // namespace

bool isSamePort(const Endpoint& one, const Endpoint& other)
{
    if (one == other)
        return true;
    if (one.kind != Endpoint::Kind::Serial || other.kind != Endpoint::Kind::Serial)
        return false;
    const QString device = QFileInfo(one.name).canonicalFilePath();
    return !device.isEmpty() && device == QFileInfo(other.name).canonicalFilePath();
}

Result<Endpoint> moveLine(Project& project, const Endpoint& from, const Endpoint& to, PortClash clash)
{
    if (from == to)
        return to;
    if (from.kind == Endpoint::Kind::Simulated || to.kind == Endpoint::Kind::Simulated)
        return badInput(
            Tr::tr("A line cannot move to or from the demo bench: simulated values would get into "
                   "the history of real instruments."));
    Endpoint place = to;
    const auto moved = project.transaction([&]() -> Result<> {
        place = takenPort(project, from, to).value_or(to);
        const auto line = readWholeLine(project, from);
        if (!line)
            return fail(line.error());
        const auto other = readWholeLine(project, place);
        if (!other)
            return fail(other.error());
        return moveWithin(project, *line, *other, clash);
    });
    return moved.map([&] { return place; });
}

Result<> removeLine(Project& project, const Endpoint& endpoint)
{
    return project.transaction([&] {
        return readWholeLine(project, endpoint).and_then([&](const WholeLine& line) {
            return takeOut(project, line);
        });
    });
}

} // namespace etalon
