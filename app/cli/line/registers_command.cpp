#include "base/hex.h"
#include "base/tr.h"
#include "cli/line/line_commands.h"
#include "instrument/raw_registers.h"
#include "instrument/recognition.h"
#include "protocol/modbus/register_address.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

Result<RegisterPlace> placeFrom(const RegistersArguments& arguments)
{
    auto meanings = modbus::parseAddress(arguments.start);
    if (!meanings)
        return fail(meanings.error());
    if (!arguments.base.isEmpty())
        meanings->removeIf([&](const modbus::AddressMeaning& each) {
            return each.table.has_value() == (arguments.base == "wire");
        });
    if (meanings->isEmpty())
        return badInput(Tr::tr("\"%1\" is not a register address.").arg(arguments.start));
    if (meanings->size() > 1) {
        return badInput(
            Tr::tr("%1 can be the reference number of address %2, or itself an address on the wire.")
                .arg(arguments.start)
                .arg(meanings->front().address),
            Tr::tr("Add --base reference or --base wire."));
    }
    const auto named = static_cast<modbus::Table>(
        modbus::tableCodes().indexOf(arguments.table.isEmpty() ? "holding" : arguments.table));
    const modbus::Table table = meanings->front().table.value_or(named);
    if (table != named && !arguments.table.isEmpty())
        return badInput(
            Tr::tr("%1 is a reference number in the %2.").arg(arguments.start, modbus::tableName(table)));
    return RegisterPlace{table, meanings->front().address};
}

Result<RegisterBlock> blockFrom(const RegistersArguments& arguments)
{
    const auto decoding = rawDecoding(arguments.format);
    if (!decoding)
        return fail(decoding.error());
    return placeFrom(arguments).map([&, known = *decoding](const RegisterPlace& first) {
        return RegisterBlock{first, arguments.count, known};
    });
}

void printBlock(const Common& common, const RegisterBlock& block, const QList<QByteArray>& values)
{
    const QList<Result<Value>> decoded = valuesInBlock(block, values);
    QJsonArray json;
    QList<QStringList> rows;
    for (int i = 0; i < values.size(); ++i) {
        const int address = block.placeOf(i).address;
        const Result<Value>& value = decoded[i];
        QJsonObject entry{{"address", address},
                          {"data", QString(values[i].toHex())},
                          {"value", value ? jsonOf(*value) : QJsonValue()}};
        if (!value)
            entry.insert("error", value.error().text());
        json << entry;
        rows << QStringList{QString::number(address), modbus::referenceNumber(block.first.table, address),
                            formatHex(values[i]), value ? plainText(*value) : "— " + value.error().text()};
    }
    printEither(
        common,
        {{"table", modbus::tableCodes().at(static_cast<int>(block.first.table))}, {"registers", json}}, rows);
}

} // namespace

Exit accessRegisters(const Common& common, const TargetArguments& target, const RegistersArguments& arguments)
{
    const auto block = blockFrom(arguments);
    if (!block)
        return report(block.error());
    const auto line = openLine(common, Catalog(), target);
    if (!line)
        return report(line.error());
    if (!arguments.value.isEmpty()) {
        if (const auto model =
                refuseOtherModel(target.anyModel ? nullptr : line->plugin, *line->channel, line->settings);
            !model)
            return report(model.error());
        const bool multiple =
            arguments.function == 0 ? block->valueEncoding().size > 2 : arguments.function > 6;
        const auto written =
            writeInBlock(*line->channel, line->settings, *block, 0, multiple, arguments.value);
        if (!written)
            return report(written.error());
        tell(written->text());
        if (!written->succeeded() || line->settings.isBroadcast())
            return written->succeeded() ? Exit::Done : Exit::InstrumentFailed;
    }
    const auto values = readBlock(*line->channel, line->settings, *block);
    if (!values)
        return report(values.error());
    printBlock(common, *block, *values);
    return Exit::Done;
}

} // namespace etalon::cli
