#include "bench.h"

#include "framing.h"
#include "pdu.h"
#include "stbus_frame.h"

namespace etalon::sim {
namespace {

/// Two transmitters at once, the second a character behind: a 0 from either wins.
QByteArray collide(QByteArray first, const QByteArray& second)
{
    first = first.leftJustified(second.size() + 1, '\xFF');
    for (qsizetype i = 0; i < second.size(); ++i)
        first[i + 1] = static_cast<char>(first[i + 1] & second[i]);
    return first;
}

int unusedAddress(const std::vector<UnitPtr>& units)
{
    int address = 2;
    while (std::ranges::any_of(units, [&](const UnitPtr& unit) { return unit->line().address == address; }))
        ++address;
    return address;
}

} // namespace

using namespace modbus;

void Bench::add(const UnitPtr& unit)
{
    const std::scoped_lock lock(mutex_);
    units_.push_back(unit);
}

void Bench::remove(const UnitPtr& unit)
{
    const std::scoped_lock lock(mutex_);
    std::erase(units_, unit);
}

std::vector<UnitPtr> Bench::units() const
{
    const std::scoped_lock lock(mutex_);
    return units_;
}

void Bench::setFaults(const LineFaults& faults)
{
    const std::scoped_lock lock(mutex_);
    faults_ = faults;
}

LineFaults Bench::faults() const
{
    const std::scoped_lock lock(mutex_);
    return faults_;
}

BenchPort::Bursts BenchPort::receive(const QByteArray& bytes, const std::optional<SerialSettings>& serial)
{
    Bursts bursts;
    if (medium_ == Medium::ModbusTcp) {
        buffers_[Protocol::Tcp] += bytes;
        takeModbus(Protocol::Tcp, serial, bursts);
        for (MemoryLink::Burst& burst : bursts)
            burst.queues = true;
        return bursts;
    }
    if (dice_.happens(bench_->faults().echo))
        bursts.push_back({bytes});
    for (const Protocol protocol : {Protocol::Rtu, Protocol::Ascii, Protocol::StBus})
        buffers_[protocol] += bytes;
    takeModbus(Protocol::Ascii, serial, bursts);
    takeModbus(Protocol::Rtu, serial, bursts);
    while (const auto packet = stbus::take(buffers_[Protocol::StBus])) {
        deliver(
            {Protocol::StBus, serial, packet->address, packet->content},
            [](int address, const Request& reply) { return stbus::encode({address, reply}); }, bursts);
    }
    return bursts;
}

void BenchPort::takeModbus(Protocol protocol, const std::optional<SerialSettings>& serial, Bursts& bursts)
{
    const auto take = std::array{takeRtuRequest, takeAscii, takeTcp}.at(static_cast<int>(protocol));
    while (const auto frame = take(buffers_[protocol])) {
        const auto framer = [&](int address, const Request& reply) {
            // On TCP it is the transaction number that makes a frame someone else's.
            return encode(protocol, {address, toPdu(reply),
                                     frame->transaction ^ (address == frame->address ? 0 : 0x8000)});
        };
        deliver({protocol, serial, frame->address, {byteAt(frame->pdu, 0), frame->pdu.mid(1)}}, framer,
                bursts);
    }
}

void BenchPort::deliver(Heard heard, const Framer& frame, Bursts& bursts)
{
    for (auto& [protocol, buffer] : buffers_) {
        if (protocol != heard.protocol)
            buffer.clear();
    }
    const std::vector<UnitPtr> units = bench_->units();
    LineFaults faults = bench_->faults();
    const int address = heard.address;
    if (heard.protocol == Protocol::Tcp) {
        if (address % 255 == 0 && units.size() == 1)
            heard.address = units.front()->line().address; // On TCP, 0 and 255 mean the server itself.
        faults.stray = faults.damage = faults.cut =
            0; // TCP itself delivers bytes whole, so Modbus TCP has no checksum.
    }
    const bool busy = dice_.happens(faults.busy);
    const bool refused = (busy || dice_.happens(faults.exception)) && isModbus(heard.protocol);
    const Request refusal{heard.request.code | exceptionBit,
                          octets({busy ? QModbusPdu::ServerDeviceBusy : QModbusPdu::ServerDeviceFailure})};

    QByteArray wire;
    QByteArray foreign;
    for (const UnitPtr& unit : units) {
        std::optional<Request> reply;
        if (!refused)
            reply = unit->hear(heard);
        else if (unit->line().address == heard.address && !unit->knobs().silent)
            reply = refusal;
        if (!reply)
            continue;
        wire = wire.isEmpty() || heard.protocol == Protocol::Tcp ? frame(address, *reply)
                                                                 : collide(wire, frame(address, *reply));
        if (faults.foreign > 0)
            foreign = frame(unusedAddress(units),
                            {reply->code, reply->data.left(1) + QByteArray(reply->data.mid(1).size(), 'c')});
    }
    if (!wire.isEmpty())
        std::ranges::move(dice_.spoil(faults, wire, foreign), std::back_inserter(bursts));
}

std::unique_ptr<ByteLink> linkTo(const BenchPtr& bench, MemoryLink::Time time)
{
    auto peer = [port = BenchPort(bench, BenchPort::Medium::Serial)](const QByteArray& sent,
                                                                     const SerialSettings& serial) mutable {
        return port.receive(sent, serial);
    };
    return std::make_unique<MemoryLink>(peer, time);
}

} // namespace etalon::sim
