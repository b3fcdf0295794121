#pragma once

#include "bench.h"

#include <QObject>

/// Ways to reach a bench from another program. A server works in its thread's event loop until it is
/// destroyed.
namespace etalon::sim {

struct Server {
    Endpoint endpoint;
    std::unique_ptr<QObject> owner;
};

/// On a new pseudo-terminal, which is a serial port to any program.
[[nodiscard]] Result<Server> serveOnPty(const BenchPtr& bench);

/// Port 0 takes any free port.
[[nodiscard]] Result<Server> serveOnTcp(const BenchPtr& bench, const Endpoint& at, BenchPort::Medium medium);

} // namespace etalon::sim
