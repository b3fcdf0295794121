#include "recognition.h"

#include "hex.h"

namespace etalon {
namespace {

bool passes(const Probe& probe, const Result<QByteArray>& reply)
{
    if (!reply || probe.reply != Probe::Reply::Given)
        return !reply && probe.reply != Probe::Reply::Given;
    if (probe.byteEquals) {
        const auto [offset, value] = *probe.byteEquals;
        if (offset >= reply->size() || byteAt(*reply, offset) != value)
            return false;
    }
    return reply->contains(probe.contains);
}

} // namespace

Result<Identity> identify(Instrument& instrument)
{
    Identity identity{.matches = instrument.plugin().recognition.empty()};
    for (const std::vector<Probe>& probes : instrument.plugin().recognition) {
        identity.matches = true;
        for (auto probe = probes.begin(); identity.matches && probe != probes.end(); ++probe) {
            const auto reply = instrument.exchange(probe->request, Intent::Read);
            const bool mayIgnore = probe->reply == Probe::Reply::RefusedOrNone;
            if (!reply && reply.error().fault != Fault::Refused &&
                !(mayIgnore && reply.error().fault == Fault::Timeout))
                return fail(reply.error());
            if (reply && !probe->contains.isEmpty())
                identity.text = textIn(*reply);
            identity.matches = passes(*probe, reply);
        }
        if (identity.matches)
            break;
    }
    return identity;
}

} // namespace etalon
