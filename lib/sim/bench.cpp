#include "bench.h"

namespace etalon::sim {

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

std::vector<MemoryLink::Burst> BenchPort::receive(const QByteArray& bytes,
                                                  const std::optional<SerialSettings>& serial)
{
    std::vector<MemoryLink::Burst> replies;
    binary_ += bytes;
    if (medium_ == Medium::ModbusTcp) {
        while (const auto frame = takeTcp(binary_))
            deliver(*frame, {Protocol::Tcp}, replies);
        return replies;
    }
    ascii_ += bytes;
    while (const auto frame = takeAscii(ascii_)) {
        binary_.clear();
        deliver(*frame, {Protocol::Ascii, serial}, replies);
    }
    while (const auto frame = takeRtuRequest(binary_)) {
        ascii_.clear();
        deliver(*frame, {Protocol::Rtu, serial}, replies);
    }
    return replies;
}

void BenchPort::deliver(const Frame& frame, const Carrier& carrier,
                        std::vector<MemoryLink::Burst>& replies) const
{
    const std::vector<UnitPtr> units = bench_->units();
    Frame heard = frame;
    if (carrier.protocol == Protocol::Tcp && frame.address % 255 == 0 && units.size() == 1)
        heard.address = units.front()->line().address; // On TCP, 0 and 255 mean the server itself.
    for (const UnitPtr& unit : units) {
        if (const auto pdu = unit->hear(heard, carrier))
            replies.push_back({encode(carrier.protocol, {frame.address, *pdu, frame.transaction})});
    }
}

std::unique_ptr<ByteLink> linkTo(const BenchPtr& bench)
{
    return std::make_unique<MemoryLink>([port = BenchPort(bench, BenchPort::Medium::Serial)](
                                            const QByteArray& sent, const SerialSettings& serial) mutable {
        return port.receive(sent, serial);
    });
}

} // namespace etalon::sim
