#include "recognition.h"

#include <QRegularExpression>

namespace etalon {
namespace {

bool passes(const Probe& probe, const Result<QByteArray>& reply)
{
    if (!reply || probe.refused)
        return probe.refused && !reply && reply.error().fault == Fault::Refused;
    if (probe.byteEquals) {
        const auto [offset, value] = *probe.byteEquals;
        if (offset >= reply->size() || modbus::byteAt(*reply, offset) != value)
            return false;
    }
    return reply->contains(probe.contains);
}

/// The longest run of printable characters.
QString textIn(const QByteArray& data)
{
    static const QRegularExpression unprintable("[^ -~]+");
    return std::ranges::max(QString::fromLatin1(data).split(unprintable), {}, &QString::size).trimmed();
}

} // namespace

Result<Identity> identify(Instrument& instrument)
{
    Identity identity{.matches = instrument.plugin().recognition.empty()};
    for (const std::vector<Probe>& probes : instrument.plugin().recognition) {
        identity.matches = true;
        for (auto probe = probes.begin(); identity.matches && probe != probes.end(); ++probe) {
            const auto reply = instrument.exchange(probe->request, Intent::Read);
            if (!reply && isSilence(reply.error()))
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
