#pragma once

#include "byte_link.h"
#include "channel.h"

#include <map>
#include <memory>

namespace etalon::modbus {

class ReplyFinder;

/// Blocking Modbus transactions on one link, in any of the three framings.
///
/// An RTU or ASCII reply does not say which request it answers. So after a request has gone unanswered,
/// its address is asked nothing else until a late reply can no longer come: three time-outs. Other
/// addresses are served meanwhile.
class Master final : public Channel {
public:
    explicit Master(std::unique_ptr<ByteLink> link) : link_(std::move(link)) {}

    /// Address 0 on RTU and ASCII is a broadcast, which only a write may use: it is sent once and returns
    /// no data.
    Result<QByteArray> exchange(const LineSettings& to, const Request& request, Intent intent) override;
    [[nodiscard]] Instant readyAt(const LineSettings& to) const override;
    void close() override { link_->close(); }

private:
    [[nodiscard]] Result<QByteArray> broadcast(const LineSettings& to, const Request& request);
    [[nodiscard]] Result<QByteArray> attempt(const LineSettings& to, const Request& request);
    [[nodiscard]] Result<> transmit(const LineSettings& to, const QByteArray& bytes);
    [[nodiscard]] Result<QByteArray> awaitReply(const LineSettings& to, ReplyFinder& finder,
                                                Instant deadline);
    [[nodiscard]] Result<> discardUntil(Instant time);

    std::unique_ptr<ByteLink> link_;
    std::map<int, Instant> lateReplyUntil_; ///< By address.
    Instant lastTraffic_;
    int transaction_ = 0;
    bool echoes_ = false; ///< Learnt from reads, whose echo cannot be taken for a reply.
};

} // namespace etalon::modbus
