#pragma once

#include "modbus_master.h"
#include "stbus_master.h"

namespace etalon {

/// The master of one line, for every protocol that its instruments speak. Blocks; used by one thread.
class Channel {
public:
    explicit Channel(std::unique_ptr<ByteLink> link, Tap tap = {}) : wire_(std::move(link), std::move(tap)) {}
    ~Channel() = default;
    Q_DISABLE_COPY_MOVE(Channel)

    /// Sends the request and returns the data of its reply, without framing, counts or checksums.
    [[nodiscard]] Result<QByteArray> exchange(const LineSettings& to, const Request& request, Intent intent)
    {
        if (to.protocol == Protocol::StBus)
            return stbus_.exchange(to, request, intent);
        return modbus_.exchange(to, request, intent);
    }

    [[nodiscard]] Wire& wire() { return wire_; }

private:
    Wire wire_;
    modbus::Master modbus_{wire_};
    stbus::Master stbus_{wire_};
};

} // namespace etalon
