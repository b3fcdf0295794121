#include "unit.h"

#include "numbers.h"
#include "tr.h"

#include <bit>

namespace etalon::sim {

using namespace modbus;

Result<> Unit::configure(const Options& options)
{
    const std::scoped_lock lock(mutex_);
    const auto presets = knobs_.take(options);
    if (!presets)
        return fail(presets.error());
    for (const auto& [name, text] : presets->asKeyValueRange()) {
        if (!preset(name, parseNumber(text).value_or(0)))
            return badInput(Tr::tr("The simulator does not take %1=%2.").arg(name, text));
    }
    return {};
}

std::optional<QByteArray> Unit::hear(const Frame& frame, const Carrier& carrier)
{
    const std::scoped_lock lock(mutex_);
    broadcast_ = frame.address == 0;
    if (knobs_.silent || !understands(carrier) || (!broadcast_ && frame.address != line_.address))
        return std::nullopt;
    const Request request{byteAt(frame.pdu, 0), frame.pdu.mid(1)};
    const auto data = answer(request);
    if (broadcast_)
        return std::nullopt;
    if (!data)
        return toPdu({request.code | exceptionBit, QByteArray(1, static_cast<char>(data.error()))});
    return toPdu({request.code, *data});
}

LineSettings Unit::line() const
{
    const std::scoped_lock lock(mutex_);
    return line_;
}

Knobs Unit::knobs() const
{
    const std::scoped_lock lock(mutex_);
    return knobs_;
}

void Unit::adjust(const std::function<void(Knobs&)>& change)
{
    const std::scoped_lock lock(mutex_);
    change(knobs_);
}

bool Unit::understands(const Carrier& carrier) const
{
    // A Modbus TCP gateway speaks to the unit in whatever way it is set to.
    if (carrier.protocol == Protocol::Tcp)
        return true;
    const SerialSettings serial = carrier.serial.value_or(line_.serial);
    return carrier.protocol == line_.protocol && serial.baud == line_.serial.baud &&
           serial.parity == line_.serial.parity;
}

Unit::Answer<QByteArray> Unit::answer(const Request& request)
{
    if (const auto table = tableReadBy(request.code))
        return answerRead(*table, request.data);
    if (replySize(request))
        return answerWrite(request);
    return refuse(QModbusPdu::IllegalFunction);
}

Unit::Answer<QByteArray> Unit::answerRead(Table table, const QByteArray& data)
{
    const int count = data.size() == 4 ? wordAt(data, 2) : 0;
    if (count < 1 || count > (holdsBits(table) ? maxReadBits : maxReadRegisters))
        return refuse(QModbusPdu::IllegalDataValue);
    QByteArray bytes;
    QList<bool> bits;
    for (int i = 0; i < count; ++i) {
        const auto value = read(table, wordAt(data, 0) + i);
        if (!value)
            return refuse(value.error());
        bytes += words({*value});
        bits << (*value != 0);
    }
    return counted(holdsBits(table) ? packBits(bits) : bytes);
}

Unit::Answer<QByteArray> Unit::answerWrite(const Request& request)
{
    const QByteArray& data = request.data;
    QList<int> values;
    if (request.code == QModbusPdu::WriteSingleCoil || request.code == QModbusPdu::WriteSingleRegister) {
        if (data.size() == 4)
            values << (request.code == QModbusPdu::WriteSingleCoil ? wordAt(data, 2) / 0xFF00
                                                                   : wordAt(data, 2));
    } else if (data.size() > 5 && byteAt(data, 4) == data.size() - 5) {
        const bool coils = request.code == QModbusPdu::WriteMultipleCoils;
        const int count = wordAt(data, 2);
        const QByteArray payload = data.mid(5);
        for (qsizetype i = 0; i < count && payload.size() == (coils ? (count + 7) / 8 : 2 * count); ++i)
            values << (coils ? static_cast<int>(bitAt(payload, i)) : wordAt(payload, 2 * i));
    }
    if (values.isEmpty())
        return refuse(QModbusPdu::IllegalDataValue);
    return write(request.code, wordAt(data, 0), values).map([&] { return data.left(4); });
}

QList<int> Unit::floatWords(double number)
{
    constexpr double greatest = std::numeric_limits<float>::max();
    const auto bits = std::bit_cast<quint32>(static_cast<float>(std::clamp(number, -greatest, greatest)));
    return {static_cast<int>(bits >> 16), static_cast<int>(bits & 0xFFFF)};
}

double Unit::wordsFloat(int high, int low)
{
    return widen(std::bit_cast<float>(static_cast<quint32>(high) << 16 | static_cast<quint32>(low)));
}

} // namespace etalon::sim
