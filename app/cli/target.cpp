#include "target.h"

#include "bench.h"
#include "catalog.h"
#include "master.h"
#include "tr.h"

namespace etalon::cli {

Result<Target> openTarget(const TargetArguments& arguments)
{
    const auto plugin = Catalog().findOrLoad(arguments.device);
    if (!plugin)
        return fail(plugin.error());
    auto spec = parseLink(arguments.link);
    if (!spec)
        return fail(spec.error());
    for (const auto& [option, text] : {std::pair{"address", arguments.address},
                                       {"timeout", arguments.timeout},
                                       {"retries", arguments.retries}}) {
        if (!text.isEmpty())
            spec->line.insert(option, text);
    }
    const auto settings = (*plugin)->line.with(spec->line);
    if (!settings)
        return fail(settings.error());

    sim::UnitPtr simulated;
    std::unique_ptr<ByteLink> link;
    if (spec->endpoint.kind == Endpoint::Kind::Simulated) {
        if (settings->protocol == Protocol::Tcp)
            return badInput(Tr::tr("A simulated line carries rtu or ascii."));
        const auto unit = sim::makeUnit(*plugin, *settings, spec->simulator);
        if (!unit)
            return fail(unit.error());
        const auto bench = std::make_shared<sim::Bench>();
        bench->add(simulated = *unit);
        link = sim::linkTo(bench);
    } else {
        link = makeLink(spec->endpoint);
    }
    auto master = std::make_unique<modbus::Master>(std::move(link));
    const Instrument instrument(*plugin, *master, *settings);
    return Target{std::move(master), instrument, simulated};
}

} // namespace etalon::cli
