#include "catalog.h"
#include "commands.h"
#include "servers.h"
#include "tr.h"

namespace etalon::cli {
namespace {

/// From `ID[@ADDRESS][?OPTIONS]`.
Result<sim::UnitPtr> makeUnit(const Catalog& catalog, const QString& device, Options line)
{
    const QString name = device.section('?', 0, 0);
    const qsizetype at = name.lastIndexOf('@');
    const auto plugin = catalog.findOrLoad(name.left(at));
    if (!plugin)
        return fail(plugin.error());
    const auto own = parseLink("sim:?" + device.section('?', 1));
    if (!own)
        return fail(own.error());
    line.insert(own->line);
    if (at >= 0)
        line.insert("address", name.mid(at + 1));
    return (*plugin)->line.with(line).and_then(
        [&](const LineSettings& settings) { return sim::makeUnit(*plugin, settings, own->simulator); });
}

Result<LinkSpec> parseListen(const QString& listen)
{
    const bool pty = listen.section('?', 0, 0) == "pty";
    auto spec = parseLink(pty ? "rtu:" + listen : listen);
    if (spec && !pty && spec->endpoint.kind != Endpoint::Kind::Socket)
        return badInput(Tr::tr("Listen on pty or on a TCP link such as tcp://127.0.0.1:1502."));
    return spec;
}

} // namespace

Exit simulate(const QStringList& devices, const QString& listen)
{
    auto spec = parseListen(listen);
    if (!spec)
        return report(spec.error());
    const bool pty = spec->endpoint.kind == Endpoint::Kind::Serial;
    const bool modbusTcp = spec->line.value("protocol") == protocolName(Protocol::Tcp);
    if (pty || modbusTcp)
        spec->line.remove("protocol");

    const Catalog catalog;
    const auto bench = std::make_shared<sim::Bench>();
    for (const QString& device : devices) {
        const auto unit = makeUnit(catalog, device, spec->line);
        if (!unit)
            return report(unit.error());
        bench->add(*unit);
    }
    using Medium = sim::BenchPort::Medium;
    const auto server =
        pty ? sim::serveOnPty(bench)
            : sim::serveOnTcp(bench, spec->endpoint, modbusTcp ? Medium::ModbusTcp : Medium::Serial);
    if (!server)
        return report(server.error());
    print(formatLink(server->endpoint, modbusTcp ? Protocol::Tcp : bench->units().front()->line().protocol));
    return QCoreApplication::exec() == 0 ? Exit::Done : Exit::InstrumentFailed;
}

} // namespace etalon::cli
