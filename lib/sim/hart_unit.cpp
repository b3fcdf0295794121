#include "sim/hart_unit.h"

#include "base/numbers.h"
#include "instrument/recognition.h"
#include "protocol/hart/hart_frame.h"
#include "protocol/hart/hart_text.h"
#include "sim/memory.h"

#include <bit>

namespace etalon::sim {

QByteArray simulatedLabels(const QString& tag)
{
    return hart::pack(tag, 6).value_or(QByteArray()) + hart::pack(simulatorMark, 12).value_or(QByteArray()) +
           QByteArray(3, '\0');
}

bool HartUnit::understands(const Heard& heard) const
{
    return isSameFamily(heard.protocol, hart::wired) &&
           (!heard.serial || (heard.serial->baud == 1200 && heard.serial->parity == 'O'));
}

bool HartUnit::isAddressed(const Heard& heard)
{
    if (heard.longAddress.isEmpty())
        return heard.address == ownLine().address && heard.request.code == hart::Identify;
    if (heard.request.code == hart::FindByTag)
        return heard.request.data.left(6) == labels.left(6);
    return heard.longAddress == hart::longAddressIn(identity());
}

std::optional<Request> HartUnit::react(const Heard& heard)
{
    if (!isAddressed(heard))
        return std::nullopt;
    variables_ = measure();
    const Reply reply = answer(heard.request);
    Request sent{heard.request.code, octets({reply.code, status()}) + reply.data};

    const std::scoped_lock lock(burstMutex_);
    burstMessage_.reset();
    if (burst)
        burstMessage_ = Request{*burst, octets({Success, status()}) + HartUnit::answer({*burst}).data};
    return sent;
}

std::optional<Request> HartUnit::burstMessage() const
{
    const std::scoped_lock lock(burstMutex_);
    return burstMessage_;
}

double HartUnit::percent() const
{
    const double linear = 100 * (pv() - lower) / (upper - lower);
    if (!squareRoot)
        return linear;
    // The root is infinitely steep at zero, so real transmitters go straight below some part of the range.
    constexpr double straightUpTo = 0.64;
    return linear < straightUpTo ? linear * 10 / std::sqrt(straightUpTo) : 10 * std::sqrt(linear);
}

HartUnit::Reply HartUnit::answer(const Request& request)
{
    QByteArray all = real(current());
    switch (request.code) {
    case 0:
    case 11:
        return {Success, identity()};
    case 1:
        return {Success, octets({variables_.front().unit}) + real(pv())};
    case 2:
        return {Success, all + real(percent())};
    case 3:
        for (const Variable& variable : std::as_const(variables_))
            all += octets({variable.unit}) + real(variable.value);
        return {Success, all};
    case 12:
        return {Success, message_};
    case 13:
        return {Success, labels};
    case 16:
        return {Success, assembly_};
    case 17:
        return store(message_, request.data);
    case 18:
        return store(labels, request.data);
    case 19:
        return store(assembly_, request.data);
    case 59:
        if (request.data.isEmpty() || byteAt(request.data, 0) < 5 || byteAt(request.data, 0) > 20)
            return {request.data.isEmpty() ? TooShort
                                           : TooSmall - static_cast<int>(byteAt(request.data, 0) > 20)};
        ownLine().preambles = byteAt(request.data, 0);
        return {Success, request.data.left(1)};
    default:
        return {NotImplemented};
    }
}

HartUnit::Reply HartUnit::store(QByteArray& field, const QByteArray& data)
{
    if (data.size() < field.size())
        return {TooShort};
    field = data.left(field.size());
    return {Success, field};
}

std::optional<double> HartUnit::trueOutput(int /*channel*/)
{
    variables_ = measure();
    return current();
}

double HartUnit::current()
{
    return drivesLoop() ? fixedCurrent.value_or(std::clamp(4 + 0.16 * percent(), 3.8, 20.5)) : 4;
}

QByteArray HartUnit::real(double number)
{
    if (std::isnan(number))
        return words({0x7FA0, 0});
    const auto bits = std::bit_cast<quint32>(static_cast<float>(std::clamp(number, -1e38, 1e38)));
    return words({static_cast<int>(bits >> 16), static_cast<int>(bits & 0xFFFF)});
}

double HartUnit::realAt(const QByteArray& data, qsizetype offset)
{
    const double number = widen(std::bit_cast<float>(static_cast<quint32>(wordAt(data, offset)) << 16 |
                                                     static_cast<quint32>(wordAt(data, offset + 2))));
    return std::isfinite(number) ? number : 1e38;
}

void HartUnit::keepIn(Memory& memory)
{
    memory.keep("unit", unit);
    memory.keep("lower", lower);
    memory.keep("upper", upper);
    memory.keep("damping", damping);
    memory.keep("square_root", squareRoot);
    memory.keep("burst", burst);
    memory.keep("labels", labels);
    memory.keep("message", message_);
    memory.keep("assembly", assembly_);
}

} // namespace etalon::sim
