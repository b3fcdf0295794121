#pragma once

#include "hart_master.h"
#include "modbus_master.h"
#include "stbus_master.h"

#include <thread>

namespace etalon {

/// The master of one line, for every protocol that its instruments speak. Blocks; used by one thread.
class Channel {
public:
    explicit Channel(std::unique_ptr<ByteLink> link, Tap tap = {}) : wire_(std::move(link), std::move(tap)) {}
    ~Channel() { close(); }
    Q_DISABLE_COPY_MOVE(Channel)

    /// Sends the request and returns the data of its reply, without framing, counts or checksums. In HART the
    /// bytes of `hart::ReplyHead` come first.
    [[nodiscard]] Result<QByteArray> exchange(const LineSettings& to, const Request& request, Intent intent)
    {
        if (isHart(to.protocol))
            return hart_.exchange(to, request, intent);
        return isModbus(to.protocol) ? modbus_.exchange(to, request, intent)
                                     : stbus_.exchange(to, request, intent);
    }

    /// An idle line that holds a session must call `keepAlive` by this time.
    [[nodiscard]] Instant keepAliveAt() { return hart_.session().keepAliveAt(); }
    void keepAlive() { hart_.session().keepAlive(); }

    /// Sleeps, and keeps a session alive meanwhile.
    void idleUntil(Instant time)
    {
        while (keepAliveAt() < time) {
            std::this_thread::sleep_until(keepAliveAt());
            keepAlive();
        }
        std::this_thread::sleep_until(time);
    }

    /// Whether the line has lately carried frames that rightly belong to others.
    [[nodiscard]] bool isShared() const { return hart_.hearsOthers(); }

    /// Ends any session and frees the port. The next exchange opens it again.
    void close()
    {
        hart_.session().close();
        wire_.close();
    }

    [[nodiscard]] Wire& wire() { return wire_; }

private:
    Wire wire_;
    modbus::Master modbus_{wire_};
    stbus::Master stbus_{wire_};
    hart::Master hart_{wire_};
};

} // namespace etalon
