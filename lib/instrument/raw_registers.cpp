#include "instrument/raw_registers.h"

#include "base/tr.h"
#include "instrument/read_plan.h"

namespace etalon {
namespace {

QString nameInFormula(const RegisterBlock& block, int index)
{
    return 'r' + QString::number(block.placeOf(index).address);
}

int valuesPerRequest(const RegisterBlock& block)
{
    const Encoding encoding = block.valueEncoding();
    return 2 * modbus::maxReadRegisters / (encoding.registerSize * encoding.registerCount());
}

Result<> checkBlockFormula(const RegisterBlock& block)
{
    if (block.valueDecoding().formula.isEmpty())
        return {};
    const auto formula = Expression::parse(block.decoding.formula);
    if (!formula)
        return fail(formula.error());
    QStringList others = formula->names();
    others.removeAll("x");
    // A value and the register that scales it belong together only if they come in one reply.
    if (!others.isEmpty() && block.count > valuesPerRequest(block))
        return badInput(Tr::tr("A formula that uses other rows needs them all in one request: read at most "
                               "%1 values.")
                            .arg(valuesPerRequest(block)));
    for (int index = 0; index < block.count; ++index)
        others.removeAll(nameInFormula(block, index));
    if (!others.isEmpty())
        return badInput(
            Tr::tr("The formula uses \"%1\", which is not among the values that are read.")
                .arg(others.front()),
            Tr::tr("x is the value in the row, and r175 is the value at address 175, as in x * 10^r175."));
    return {};
}

Result<> checkBlock(const LineSettings& to, const RegisterBlock& block)
{
    if (!traitsOf(to.protocol).hasRegisters)
        return badInput(Tr::tr("This works over Modbus only."));
    if (block.valueEncoding().sharesRegisters())
        return badInput(Tr::tr("An Enron register holds 32 bits: give a type such as u32 or f32."));
    if (block.count < 1 || block.count > RegisterBlock::maxCount ||
        block.placeOf(block.count).address > 0x10000)
        return badInput(
            Tr::tr("Give 1 to %1 values that end by address 65535.").arg(RegisterBlock::maxCount));
    return checkBlockFormula(block);
}

} // namespace

QList<Result<Value>> valuesInBlock(const RegisterBlock& block, const QList<QByteArray>& bytes)
{
    const RawDecoding decoding = block.valueDecoding();
    QList<Result<Value>> values;
    Values named;
    for (int index = 0; index < bytes.size(); ++index) {
        values << decoding.encoding.decode(bytes[index], decoding.scale);
        if (values.last())
            named.insert(nameInFormula(block, index), *values.last());
    }
    if (decoding.formula.isEmpty())
        return values;
    const auto formula = Expression::parse(decoding.formula);
    for (Result<Value>& value : values) {
        if (!value)
            continue;
        named.insert("x", *value);
        if (const auto computed = formula ? formula->evaluate(named) : std::nullopt)
            value = *computed;
        else
            value = fail(Fault::Faulted, Tr::tr("The formula gives no number for these values."));
    }
    return values;
}

Result<QList<QByteArray>> readBlock(Channel& channel, const LineSettings& to, const RegisterBlock& block)
{
    if (const auto valid = checkBlock(to, block); !valid)
        return fail(valid.error());
    const int width = block.valueEncoding().registerCount();
    const int size = block.valueEncoding().registerSize;
    const int perRequest = valuesPerRequest(block);
    QList<QByteArray> values;
    for (int first = 0; first < block.count; first += perRequest) {
        const int count = std::min(perRequest, block.count - first);
        const auto data =
            channel
                .exchange(to,
                          modbus::read(block.first.table, block.placeOf(first).address, count * width, size),
                          Intent::Read)
                .map(dataOf);
        if (!data)
            return fail(data.error());
        const QByteArray registers = modbus::holdsBits(block.first.table) ? bitsAsRegisters(*data) : *data;
        for (qsizetype i = 0; i < count; ++i)
            values << registers.mid(i * size * width, qsizetype{size} * width);
    }
    return values;
}

Result<WriteResult> writeInBlock(Channel& channel, const LineSettings& to, const RegisterBlock& block,
                                 int index, bool multiple, const QString& text)
{
    const RegisterPlace place = block.placeOf(index);
    if (place.table != modbus::Table::Holding && place.table != modbus::Table::Coils)
        return badInput(Tr::tr("Only holding registers and coils can be written."));
    if (!block.valueDecoding().formula.isEmpty())
        return badInput(Tr::tr("A value that a formula computes cannot be written."));
    const int function = (place.table == modbus::Table::Coils ? QModbusPdu::WriteSingleCoil
                                                              : QModbusPdu::WriteSingleRegister) +
                         (multiple ? 10 : 0);
    const QString id = QString::number(place.address);
    auto plugin = std::make_shared<Plugin>();
    plugin->parameters.push_back({.id = id,
                                  .source = place,
                                  .encoding = block.valueEncoding(),
                                  .write = RegisterWrite{place, function, block.valueEncoding()}});
    plugin->parameters.back().usual.scale = Expression(block.valueDecoding().scale);
    plugin->indexByLowerCaseId.insert(id, 0);
    Instrument instrument(plugin, channel, to);
    return checkBlock(to, block)
        .and_then([&] { return writeChanges(instrument, {{id, text}}, Consent::Given); })
        .map([](const WriteReport& report) { return report.results.front(); });
}

} // namespace etalon
