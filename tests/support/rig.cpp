#include "rig.h"

#include "catalog.h"
#include "master.h"
#include "plugin_reader.h"

namespace etalon::test {

PluginPtr shipped(const QString& id)
{
    static const Catalog catalog(scratch("none"));
    return must(catalog.find(id));
}

PluginPtr pluginFrom(const QString& yaml)
{
    return must(parsePlugin("format: 1\nid: test\nname: Test\n" + yaml, "test.yaml"));
}

Rig::Rig(const PluginPtr& plugin, const QString& options)
{
    const LinkSpec link = must(parseLink("sim:?" + options));
    LineSettings settings = must(plugin->line.with(link.line));
    settings.timeoutMs = 5; // The simulator answers within the call, however busy the computer is.
    unit_ = must(sim::makeUnit(plugin, settings, link.simulator));
    bench_->add(unit_);

    auto peer = [this, port = sim::BenchPort(bench_, sim::BenchPort::Medium::Serial)](
                    const QByteArray& sent, const SerialSettings& serial) mutable {
        requests_ << sent.mid(1, sent.size() - 3);
        const Loss loss = lose_ ? lose_(requests_.last()) : Loss::None;
        auto replies = port.receive(loss == Loss::Request ? QByteArray() : sent, serial);
        if (loss == Loss::Reply)
            replies.clear();
        return replies;
    };
    channel_ = std::make_unique<modbus::Master>(std::make_unique<MemoryLink>(peer));
    instrument_ = std::make_unique<Instrument>(plugin, *channel_, settings);
}

Result<WriteReport> Rig::write(const QString& assignments, Consent consent)
{
    std::vector<Change> changes;
    for (const QString& each : assignments.split(' '))
        changes.push_back({each.section('=', 0, 0), each.section('=', 1)});
    return writeChanges(*instrument_, changes, consent);
}

Result<QByteArray> Rig::ask(const QByteArray& pdu)
{
    return instrument_->exchange({byteAt(pdu, 0), pdu.mid(1)}, Intent::Write);
}

QList<QByteArray> Rig::takeRequests()
{
    return std::exchange(requests_, {});
}

QList<QByteArray> Rig::takeWrites()
{
    QList<QByteArray> writes = takeRequests();
    writes.removeIf([](const QByteArray& pdu) { return !hex("05 06 0F 10").contains(pdu.front()); });
    return writes;
}

} // namespace etalon::test
