#include "master.h"

#include "pdu.h"
#include "reply_finder.h"
#include "tr.h"

#include <thread>

namespace etalon::modbus {
namespace {

using namespace std::chrono_literals;

constexpr Duration broadcastPause = 100ms;
constexpr Duration busyPause = 50ms;

Duration timeout(const LineSettings& to)
{
    return std::chrono::milliseconds(to.timeoutMs);
}

/// Three time-outs, and half of one for the delays of the computer itself.
Duration lateReplyWindow(const LineSettings& to)
{
    return timeout(to) * 7 / 2;
}

/// The pause between RTU frames: 3.5 characters, and never under 1.75 ms.
Duration silence(Protocol protocol, Duration character)
{
    return protocol == Protocol::Rtu && character > 0s ? std::max<Duration>(character * 7 / 2, 1750us) : 0s;
}

qsizetype replyCharacters(Protocol protocol, const Request& request)
{
    const qsizetype pdu = replySize(request).value_or(maxDataSize + 1);
    return protocol == Protocol::Ascii ? 2 * pdu + 7 : pdu + 3;
}

std::optional<int> exceptionIn(const QByteArray& pdu)
{
    return (byteAt(pdu, 0) & exceptionBit) != 0 ? std::optional(byteAt(pdu, 1)) : std::nullopt;
}

/// Exception 06 means that the request was not taken up. After 05 it is under way, so a write is not
/// repeated.
bool asksForRepeat(const QByteArray& pdu, Intent intent)
{
    const auto exception = exceptionIn(pdu);
    return exception == QModbusPdu::ServerDeviceBusy ||
           (exception == QModbusPdu::Acknowledge && intent == Intent::Read);
}

Error noReply(const LineSettings& to, bool sawBytes)
{
    if (sawBytes) {
        return {
            Fault::Timeout, Tr::tr("Only damaged or foreign data came from address %1.").arg(to.address),
            Tr::tr("Check the speed and parity, the wiring, and that no two instruments share the address.")};
    }
    return {Fault::Timeout,
            Tr::tr("No reply from address %1 within %2 ms.").arg(to.address).arg(to.timeoutMs),
            Tr::tr("Check the power, the wiring, the address and the line settings.")};
}

} // namespace

Result<QByteArray> Master::exchange(const LineSettings& to, const Request& request, Intent intent)
{
    if (to.isBroadcast()) {
        if (intent == Intent::Read)
            return badInput(Tr::tr("Address 0 is the broadcast address: nothing can be read from it."));
        return broadcast(to, request);
    }
    const Instant ready = readyAt(to);
    if (auto settled = link_->open(to.serial).and_then([&] { return discardUntil(ready); }); !settled)
        return fail(settled.error());

    bool unanswered = false;
    for (int retriesLeft = to.retries;; --retriesLeft) {
        const auto pdu = attempt(to, request);
        // After a retry it is unknown which of the requests was answered, so one reply may still be due.
        unanswered = unanswered || !pdu;
        if (unanswered && to.protocol != Protocol::Tcp)
            lateReplyUntil_[to.address] = lastTraffic_ + lateReplyWindow(to);

        if (!pdu) {
            if (retriesLeft == 0 || intent == Intent::Write || pdu.error().fault != Fault::Timeout)
                return fail(pdu.error());
        } else if (retriesLeft > 0 && asksForRepeat(*pdu, intent)) {
            std::this_thread::sleep_for(busyPause);
        } else if (const auto exception = exceptionIn(*pdu)) {
            return fail(exceptionError(*exception));
        } else {
            return replyData(*pdu);
        }
    }
}

Instant Master::readyAt(const LineSettings& to) const
{
    const auto found = lateReplyUntil_.find(to.address);
    return found == lateReplyUntil_.end() ? Instant() : found->second;
}

Result<QByteArray> Master::broadcast(const LineSettings& to, const Request& request)
{
    return link_->open(to.serial)
        .and_then([&] { return transmit(to, encode(to.protocol, {0, toPdu(request)}, to.delimiter)); })
        .and_then([&] { return discardUntil(lastTraffic_ + broadcastPause); })
        .map([] { return QByteArray(); });
}

Result<QByteArray> Master::attempt(const LineSettings& to, const Request& request)
{
    LineSettings known = to;
    known.echo = to.echo || echoes_;
    transaction_ = (transaction_ + 1) & 0xFFFF;
    ReplyFinder finder(known, request, transaction_);
    if (const auto sent = transmit(to, finder.sent()); !sent)
        return fail(sent.error());

    const Duration replyTime = link_->characterTime() * replyCharacters(to.protocol, request);
    auto pdu = awaitReply(to, finder, lastTraffic_ + timeout(to) + replyTime);
    if (pdu && tableReadBy(request.code))
        echoes_ = finder.sawEcho();
    return pdu;
}

Result<> Master::transmit(const LineSettings& to, const QByteArray& bytes)
{
    std::this_thread::sleep_until(lastTraffic_ + silence(to.protocol, link_->characterTime()));
    return discardUntil(Clock::now()).and_then([&] { return link_->send(bytes); }).map([&] {
        lastTraffic_ = Clock::now() + link_->characterTime() * bytes.size();
    });
}

Result<QByteArray> Master::awaitReply(const LineSettings& to, ReplyFinder& finder, Instant deadline)
{
    std::optional<QByteArray> pdu;
    for (bool inTime = true; !pdu && inTime;) {
        inTime =
            Clock::now() < deadline; // One more look after the deadline, in case this thread was held up.
        const auto bytes = link_->receive(deadline);
        if (!bytes)
            return fail(bytes.error());
        pdu = finder.feed(*bytes);
    }
    if (!pdu)
        pdu = finder.finish();
    if (!pdu)
        return fail(noReply(to, finder.sawOtherBytes()));
    lastTraffic_ = Clock::now();
    return *pdu;
}

Result<> Master::discardUntil(Instant time)
{
    // A line that never falls silent must not hold the caller for ever.
    const Instant giveUp = std::max(time, Clock::now()) + broadcastPause;
    while (true) {
        const auto bytes = link_->receive(std::max(time, Clock::now()));
        if (!bytes)
            return fail(bytes.error());
        if (Clock::now() >= (bytes->isEmpty() ? time : giveUp))
            return {};
    }
}

} // namespace etalon::modbus
