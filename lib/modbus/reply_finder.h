#pragma once

#include "channel.h"
#include "framing.h"

namespace etalon::modbus {

/// Picks the reply to one request out of whatever the line delivers: the adapter's echo, stray bytes,
/// other instruments' frames, fragments. A frame ends by its length and checksum, never by silence,
/// because USB adapters deliver it in parts. No I/O.
class ReplyFinder {
public:
    /// With `to.echo`, the first copy of the request is the echo even where a reply would look the same.
    ReplyFinder(const LineSettings& to, Request request, int transaction);

    /// The request as it goes on the line.
    [[nodiscard]] const QByteArray& sent() const { return sent_; }

    /// Takes more bytes, and returns the reply's PDU once it is there.
    [[nodiscard]] std::optional<QByteArray> feed(const QByteArray& bytes);

    /// Says that no more will come, and returns a reply that until now could have been the start of an echo.
    [[nodiscard]] std::optional<QByteArray> finish();

    [[nodiscard]] bool sawEcho() const { return sawEcho_; }

    /// Whether anything but the echo arrived.
    [[nodiscard]] bool sawOtherBytes() const { return received_ > (sawEcho_ ? sent_.size() : 0); }

private:
    void dropEcho();
    [[nodiscard]] std::optional<QByteArray> findRtu(bool moreMayCome) const;
    [[nodiscard]] bool isReply(const Frame& frame) const;

    LineSettings to_;
    Request request_;
    int transaction_;
    QByteArray sent_;
    QByteArray buffer_;
    qsizetype received_ = 0;
    bool sawEcho_ = false;
};

} // namespace etalon::modbus
