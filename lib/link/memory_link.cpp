#include "memory_link.h"

#include <thread>

namespace etalon {

Result<> MemoryLink::open(const SerialSettings& settings)
{
    settings_ = settings;
    return {};
}

Result<> MemoryLink::send(const QByteArray& bytes)
{
    const Instant now = Clock::now();
    for (const Burst& burst : peer_(bytes, settings_))
        arriving_.emplace(now + burst.delay, burst.bytes);
    return {};
}

Result<QByteArray> MemoryLink::receive(Instant deadline)
{
    if (arriving_.empty() || arriving_.begin()->first > deadline) {
        std::this_thread::sleep_until(deadline);
        return QByteArray();
    }
    std::this_thread::sleep_until(arriving_.begin()->first);
    return arriving_.extract(arriving_.begin()).mapped();
}

} // namespace etalon
