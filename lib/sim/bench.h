#pragma once

#include "byte_link.h"
#include "memory_link.h"
#include "models.h"

namespace etalon::sim {

/// Simulated instruments on one line. Safe to use from any thread.
class Bench {
public:
    void add(const UnitPtr& unit);
    void remove(const UnitPtr& unit);
    [[nodiscard]] std::vector<UnitPtr> units() const;

private:
    mutable std::mutex mutex_;
    std::vector<UnitPtr> units_;
};

using BenchPtr = std::shared_ptr<Bench>;

/// One master's connection to a bench: request bytes in, reply bytes out.
class BenchPort {
public:
    /// A serial line carries RTU and ASCII side by side, each unit listening for its own.
    enum class Medium { Serial, ModbusTcp };

    BenchPort(BenchPtr bench, Medium medium) : bench_(std::move(bench)), medium_(medium) {}

    [[nodiscard]] std::vector<MemoryLink::Burst> receive(const QByteArray& bytes,
                                                         const std::optional<SerialSettings>& serial);

private:
    void deliver(const modbus::Frame& frame, const Carrier& carrier,
                 std::vector<MemoryLink::Burst>& replies) const;

    BenchPtr bench_;
    Medium medium_;
    QByteArray binary_;
    QByteArray ascii_;
};

/// A link to the bench within this process.
[[nodiscard]] std::unique_ptr<ByteLink> linkTo(const BenchPtr& bench);

} // namespace etalon::sim
