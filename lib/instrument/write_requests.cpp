#include "instrument/write_requests.h"

#include "base/tr.h"
#include "plugin/naming.h"

namespace etalon {
namespace {

Result<QByteArray> encode(const Parameter& parameter, const Encoding& encoding, const Values& values,
                          const QByteArray& around = {})
{
    const auto traits = parameter.traits(values);
    if (!values.contains(parameter.id))
        return fail(
            Fault::Faulted,
            Tr::tr("%1 is written with it, and could not be read: give it too.").arg(mentioned(parameter)));
    if (!traits)
        return fail(Fault::Faulted,
                    Tr::tr("The instrument's settings give %1 no scale.").arg(mentioned(parameter)));
    return encoding.encode(values[parameter.id], traits->scale, around);
}

std::vector<Request> toRequests(const RegisterWrite& write, const QByteArray& bytes)
{
    const int address = write.place.address;
    const int size = write.encoding.registerSize;
    switch (write.function) {
    case QModbusPdu::WriteSingleCoil:
        return {modbus::writeCoil(address, wordAt(bytes, 0) != 0)};
    case QModbusPdu::WriteMultipleCoils:
        return {modbus::writeCoils(address, {wordAt(bytes, 0) != 0})};
    case QModbusPdu::WriteMultipleRegisters:
        return {modbus::writeRegisters(address, bytes, size)};
    default:
        std::vector<Request> requests;
        for (int offset = 0; offset < bytes.size(); offset += size)
            requests.push_back({write.function, words({address + offset / size}) + bytes.mid(offset, size)});
        return requests;
    }
}

Result<std::vector<Request>> fill(const Plugin& plugin, const RequestWrite& write, const Values& values)
{
    Request request{write.code};
    for (const auto& part : write.parts) {
        if (const auto* fixed = std::get_if<QByteArray>(&part)) {
            request.data += *fixed;
            continue;
        }
        const Parameter& field = plugin.at(std::get<QString>(part));
        if (write.optional.contains(field.id) && !values.contains(field.id))
            continue;
        const auto bytes = encode(field, field.encoding, values);
        if (!bytes)
            return fail(bytes.error());
        request.data += bytes->mid(field.encoding.offset);
    }
    return std::vector{request};
}

Result<QByteArray> registerBytes(Instrument& instrument, const Parameter& parameter, const Values& values)
{
    const auto& write = std::get<RegisterWrite>(parameter.write);
    if (!write.encoding.sharesRegisters())
        return encode(parameter, write.encoding, values);
    const auto around =
        instrument.exchange(modbus::read(write.place.table, write.place.address,
                                         write.encoding.registerCount(), write.encoding.registerSize),
                            Intent::Read);
    if (!around)
        return fail(around.error());
    return encode(parameter, write.encoding, values, around->data);
}

/// The first register and the one after the last, for a line setting that function 16 may write with others.
std::optional<std::pair<int, int>> joinableRegisters(const Parameter& parameter)
{
    const auto* write = std::get_if<RegisterWrite>(&parameter.write);
    if (write == nullptr || !parameter.binding || write->place.table != modbus::Table::Holding ||
        write->encoding.sharesRegisters() ||
        (write->onlyThatFunction && write->function != QModbusPdu::WriteMultipleRegisters))
        return std::nullopt;
    return std::pair(write->place.address, write->place.address + write->encoding.registerCount());
}

/// Adds the parameters whose registers adjoin those of `together`, and keeps them in the order of addresses.
void takeAdjoining(std::vector<const Parameter*>& together, std::vector<const Parameter*>& remaining)
{
    for (auto next = remaining.begin(); next != remaining.end();) {
        const auto lowest = joinableRegisters(*together.front());
        const auto highest = joinableRegisters(*together.back());
        const auto own = joinableRegisters(**next);
        if (!lowest || !highest || !own || (own->second != lowest->first && own->first != highest->second)) {
            ++next;
            continue;
        }
        together.insert(own->second == lowest->first ? together.begin() : together.end(), *next);
        remaining.erase(next);
        next = remaining.begin();
    }
}

} // namespace

std::vector<const Parameter*> takeNextRequest(std::vector<const Parameter*>& remaining, bool broadcast)
{
    std::vector<const Parameter*> together{remaining.front()};
    remaining.erase(remaining.begin());
    const auto* command = std::get_if<RequestWrite>(&together.front()->write);
    if (command == nullptr) {
        if (broadcast)
            takeAdjoining(together, remaining);
        return together;
    }
    // One that moves the instrument on the line waits for its own turn.
    const auto sharesCommand = [&](const Parameter* other) {
        const auto* own = std::get_if<RequestWrite>(&other->write);
        return own != nullptr && *own == *command && !other->binding;
    };
    std::ranges::copy_if(remaining, std::back_inserter(together), sharesCommand);
    std::erase_if(remaining, sharesCommand);
    return together;
}

Result<std::vector<Request>>
writeRequests(Instrument& instrument, const std::vector<const Parameter*>& together, const Values& values)
{
    if (const auto* request = std::get_if<RequestWrite>(&together.front()->write))
        return fill(instrument.plugin(), *request, values);

    QByteArray bytes;
    for (const Parameter* parameter : together) {
        const auto own = registerBytes(instrument, *parameter, values);
        if (!own)
            return fail(own.error());
        bytes += *own;
    }
    RegisterWrite write = std::get<RegisterWrite>(together.front()->write);
    if (together.size() > 1)
        write.function = QModbusPdu::WriteMultipleRegisters;
    return toRequests(write, bytes);
}

std::optional<Value> valueInReply(const Plugin& plugin, const Parameter& parameter, const Reply& reply,
                                  const Values& values)
{
    const auto* command = std::get_if<RequestWrite>(&parameter.write);
    const auto traits = parameter.traits(values);
    if (command == nullptr || !traits)
        return std::nullopt;
    qsizetype offset = 0;
    for (const auto& part : command->parts) {
        if (const auto* fixed = std::get_if<QByteArray>(&part)) {
            offset += fixed->size();
            continue;
        }
        const Parameter& field = plugin.at(std::get<QString>(part));
        if (&field == &parameter && reply.data.size() >= offset + field.encoding.size) {
            Encoding alone = field.encoding;
            alone.offset = 0;
            const auto value = alone.decode(reply.data.mid(offset, alone.size), traits->scale);
            return value ? std::optional(*value) : std::nullopt;
        }
        offset += field.encoding.size;
    }
    return std::nullopt;
}

} // namespace etalon
