#include "sim/described_unit.h"

#include "base/numbers.h"
#include "sim/memory.h"

#include <cmath>

namespace etalon::sim {
namespace {

using namespace modbus;

int firstCellOf(int address, int registerSize)
{
    return registerSize == 4 ? 0x10000 + 2 * address : address;
}

int cellCountOf(const Encoding& encoding)
{
    return encoding.registerCount() * encoding.registerSize / 2;
}

Value initialValue(const Parameter& parameter, const Values& others)
{
    if (parameter.factoryValue)
        return *parameter.factoryValue;
    if (parameter.encoding.alphabet == Alphabet::Calendar || parameter.encoding.alphabet == Alphabet::Seconds)
        return parameter.encoding.time.example();
    if (parameter.encoding.type == Encoding::Type::Text)
        return QString();
    const Traits traits = parameter.traits(others).value_or(Traits());
    if (!traits.options.isEmpty())
        return static_cast<double>(traits.options.firstKey());
    return std::min(std::max(0.0, traits.min.value_or(0)), traits.max.value_or(traits.min.value_or(0)));
}

} // namespace

DescribedUnit::DescribedUnit(PluginPtr plugin, const LineSettings& line)
    : ModbusUnit(line), plugin_(std::move(plugin))
{
    for (const auto& [first, last] : plugin_->limits.bridges) {
        for (int address = first; address <= last; ++address)
            cells_[{Table::Holding, address}] = 0;
    }
    for (const Parameter* parameter : plugin_->withNeeds(plugin_->readableIds())) {
        const bool isAddress = parameter->binding && parameter->binding->option == "address";
        if (!store(*parameter,
                   isAddress ? static_cast<double>(line.address) : initialValue(*parameter, values_)))
            store(*parameter, 0.0);
    }
}

double DescribedUnit::scaleOf(const Parameter& parameter) const
{
    return parameter.traits(values_).value_or(Traits()).scale;
}

bool DescribedUnit::store(const Parameter& parameter, const Value& value)
{
    Encoding encoding = parameter.encoding;
    encoding.notAvailable.clear(); // An instrument may well hold such a code.
    if (std::holds_alternative<QString>(value) != (encoding.type == Encoding::Type::Text))
        return false;
    const auto* place = std::get_if<RegisterPlace>(&parameter.source);
    const auto* request = std::get_if<Request>(&parameter.source);
    QByteArray around = request != nullptr ? replies_[{request->code, request->data}] : QByteArray();
    const int first = place != nullptr ? firstCellOf(place->address, encoding.registerSize) : 0;
    for (int i = 0; place != nullptr && i < cellCountOf(encoding); ++i)
        around += words({cells_[{place->table, first + i}]});

    const auto bytes = encoding.encode(value, scaleOf(parameter), around);
    if (!bytes)
        return false;
    if (request != nullptr)
        replies_[{request->code, request->data}] = *bytes;
    for (int i = 0; place != nullptr && i < cellCountOf(encoding); ++i)
        cells_[{place->table, first + i}] = wordAt(*bytes, qsizetype{2} * i);
    values_[parameter.id] = value;
    return true;
}

void DescribedUnit::followInput()
{
    const Knobs& knobs = ownKnobs();
    if (!knobs.input)
        return;
    const double value = *knobs.input * knobs.gain + knobs.offset;
    for (const QString& id : plugin_->polledIds()) {
        const Parameter& parameter = plugin_->at(id);
        const double step = scaleOf(parameter);
        const double addend = parameter.encoding.addend;
        const bool tellsOfFaults = std::ranges::count(plugin_->parameters, id, &Parameter::faultCode) > 0;
        if (!parameter.usual.options && parameter.flags.isEmpty() && !tellsOfFaults)
            store(parameter, parameter.encoding.isInteger()
                                 ? withoutNoise(std::round((value - addend) / step) * step + addend)
                                 : value);
    }
}

ModbusUnit::Answer<QByteArray> DescribedUnit::answer(const Request& request)
{
    followInput();
    if (const auto reply = replies_.find({request.code, request.data}); reply != replies_.end()) {
        if (const auto size = tableReadBy(request.code) ? replySize(request) : std::nullopt)
            return counted(reply->second.leftJustified(*size - 2, '\0', true));
        return request.code == QModbusPdu::ReportServerId ? counted(reply->second) : reply->second;
    }
    for (const Parameter& parameter : plugin_->parameters) {
        if (const auto* write = std::get_if<RequestWrite>(&parameter.write);
            write != nullptr && takeRequest(*write, request))
            return isWrite(request.code) ? request.data.left(4) : request.data;
    }
    if (auto reply = answerEnron(request))
        return *reply;
    return ModbusUnit::answer(request);
}

std::optional<ModbusUnit::Answer<QByteArray>> DescribedUnit::answerEnron(const Request& request)
{
    if (const auto written = writtenBy(request);
        written && written->data.size() == qsizetype{4} * written->count) {
        QList<int> halves;
        for (qsizetype at = 0; at < written->data.size(); at += 2)
            halves << wordAt(written->data, at);
        if (takeWords(written->table, firstCellOf(written->address, 4), halves))
            return request.code == QModbusPdu::WriteSingleRegister ? request.data : request.data.left(4);
    }
    const auto table = request.data.size() == 4 ? tableReadBy(request.code) : std::nullopt;
    const int first = table ? firstCellOf(wordAt(request.data, 0), 4) : 0;
    if (!table || !cells_.contains({*table, first}))
        return std::nullopt;
    const int count = 2 * wordAt(request.data, 2);
    if (count < 1 || count > maxReadRegisters)
        return refuse(QModbusPdu::IllegalDataValue);
    QByteArray bytes;
    for (int cell = first; cell < first + count; ++cell) {
        if (!cells_.contains({*table, cell}))
            return refuse(QModbusPdu::IllegalDataAddress);
        bytes += words({cells_[{*table, cell}]});
    }
    return counted(bytes);
}

bool DescribedUnit::takeRequest(const RequestWrite& write, const Request& request)
{
    std::vector<std::pair<const Parameter*, QByteArray>> fields;
    qsizetype offset = 0;
    for (const auto& part : write.parts) {
        if (const auto* fixed = std::get_if<QByteArray>(&part)) {
            if (request.data.mid(offset, fixed->size()) != *fixed)
                return false;
            offset += fixed->size();
        } else {
            const Parameter& field = plugin_->at(std::get<QString>(part));
            fields.emplace_back(&field, QByteArray(field.encoding.offset, '\0') + request.data.mid(offset));
            offset += field.encoding.size;
        }
    }
    if (request.code != write.code || offset != request.data.size())
        return false;
    for (const auto& [field, bytes] : fields) {
        if (const auto value = field->encoding.decode(bytes, scaleOf(*field)))
            store(*field, *value);
    }
    return true;
}

ModbusUnit::Answer<int> DescribedUnit::read(Table table, int address)
{
    const auto cell = cells_.find({table, address});
    return cell != cells_.end() ? Answer<int>(cell->second) : refuse(QModbusPdu::IllegalDataAddress);
}

ModbusUnit::Answer<> DescribedUnit::write(int function, int address, const QList<int>& values)
{
    const bool coils = function == QModbusPdu::WriteSingleCoil || function == QModbusPdu::WriteMultipleCoils;
    const bool known = takeWords(coils ? Table::Coils : Table::Holding, address, values);
    return known ? Answer<>() : refuse(QModbusPdu::IllegalDataAddress);
}

bool DescribedUnit::takeWords(Table table, int firstCell, const QList<int>& written)
{
    bool known = false;
    for (const Parameter& parameter : plugin_->parameters) {
        const auto* write = std::get_if<RegisterWrite>(&parameter.write);
        if (write == nullptr || write->place.table != table)
            continue;
        const int first = firstCellOf(write->place.address, write->encoding.registerSize);
        if (first >= firstCell + written.size() || first + cellCountOf(write->encoding) <= firstCell)
            continue;
        known = true;
        QByteArray bytes;
        for (int cell = first; bytes.size() < write->encoding.end(); ++cell)
            bytes += words({written.value(cell - firstCell, read(table, cell).value_or(0))});
        Encoding encoding = write->encoding;
        encoding.notAvailable.clear();
        if (const auto value = encoding.decode(bytes, scaleOf(parameter))) {
            store(parameter, *value);
            continue;
        }
        // Bytes that are no value, such as half of a new date, are kept as they came.
        for (int i = 0; parameter.isReadable() && i < cellCountOf(encoding); ++i)
            cells_[{table, first + i}] = wordAt(bytes, qsizetype{2} * i);
    }
    return known;
}

bool DescribedUnit::preset(const QString& lowerCaseName, double value)
{
    const Parameter* parameter = plugin_->find(lowerCaseName);
    return parameter != nullptr && store(*parameter, value);
}

bool DescribedUnit::presetAsTyped(const QString& lowerCaseName, const QString& number)
{
    const Parameter* parameter = plugin_->find(lowerCaseName);
    const auto exact = parameter != nullptr ? exactValueOf(*parameter, number) : std::nullopt;
    return exact ? store(*parameter, *exact) : ModbusUnit::presetAsTyped(lowerCaseName, number);
}

void DescribedUnit::keepIn(Memory& memory)
{
    // A value comes after those that scale it.
    for (const Parameter* parameter : plugin_->withNeeds(plugin_->readableIds())) {
        if (!parameter->isWritable() || parameter->binding || !values_.contains(parameter->id))
            continue;
        Value value = values_[parameter->id];
        memory.keep(parameter->id, value);
        if (memory.isRecalling())
            store(*parameter, value);
    }
}

} // namespace etalon::sim
