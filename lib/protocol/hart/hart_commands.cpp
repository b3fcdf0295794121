#include "protocol/hart/hart_commands.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "protocol/hart/hart_fields.h"
#include "protocol/hart/hart_units.h"

namespace etalon::hart {
namespace {

/// Whether the first byte, or the current of command 40, switches something on rather than off.
bool switchesOn(const Request& request)
{
    return request.data.count('\0') != request.data.size();
}

bool forcesVariable(const Request& request)
{
    return request.data.size() > 1 && request.data[1] != 0;
}

} // namespace

QString commandText(const Request& request)
{
    const bool on = switchesOn(request);
    const QMap<int, QString> texts{
        {6, Tr::tr("Write the polling address")},
        {17, Tr::tr("Write the message")},
        {18, Tr::tr("Write the tag, descriptor and date")},
        {19, Tr::tr("Write the final assembly number")},
        {22, Tr::tr("Write the long tag")},
        {34, Tr::tr("Write the damping")},
        {35, Tr::tr("Write the range")},
        {36, Tr::tr("Take the present value for 20 mA")},
        {37, Tr::tr("Take the present value for 4 mA")},
        {38, Tr::tr("Clear the flag of changed configuration")},
        {40, on ? Tr::tr("Fix the loop current") : Tr::tr("Release the loop current")},
        {41, Tr::tr("Run the self-test")},
        {42, Tr::tr("Restart the instrument")},
        {43, Tr::tr("Zero the sensor")},
        {44, Tr::tr("Write the unit")},
        {45, Tr::tr("Trim 4 mA")},
        {46, Tr::tr("Trim 20 mA")},
        {47, Tr::tr("Write the transfer function")},
        {51, Tr::tr("Map the variables")},
        {59, Tr::tr("Write the number of preambles")},
        {71, on ? Tr::tr("Lock the instrument") : Tr::tr("Unlock the instrument")},
        {72, on || request.data.isEmpty() ? Tr::tr("Make it signal") : Tr::tr("End the signal")},
        {79, forcesVariable(request) ? Tr::tr("Force a variable") : Tr::tr("Release the variable")},
        {82, Tr::tr("Trim the sensor")},
        {83, Tr::tr("Recall the factory's sensor trim")},
        {108, Tr::tr("Choose what bursts carry")},
        {109, on ? Tr::tr("Switch burst mode on") : Tr::tr("Switch burst mode off")},
    };
    return texts.value(request.code);
}

QString commandValueText(const Request& request)
{
    const QJsonObject fields = dataFields(request.code, request.data, false);
    const auto number = [&](const char* name) {
        return fields[name].isDouble() ? formatNumber(fields[name].toDouble()) : QString("—");
    };
    const auto unit = [&](const char* name) { return unitOf(fields[name].toInt()).shown(); };
    switch (fields.isEmpty() ? 0 : request.code) {
    case 6:
        return number("poll_address");
    case 17:
        return fields["message"].toString().trimmed();
    case 18:
    case 22:
        return (fields["tag"].toString() + ' ' + fields["descriptor"].toString()).simplified();
    case 34:
        return Tr::tr("%1 s").arg(number("pv_damping_value"));
    case 35:
        return withUnit(number("lower_range_value") + " … " + number("upper_range_value"),
                        unit("range_units"));
    case 40:
    case 45:
    case 46:
        return switchesOn(request) ? Tr::tr("%1 mA").arg(number("pv_loop_current")) : QString();
    case 44:
        return unit("pv_units");
    case 79:
        return forcesVariable(request) ? withUnit(number("value"), unit("units")) : QString();
    case 82:
        return withUnit(number("trim_value"), unit("trim_units"));
    default:
        return {};
    }
}

} // namespace etalon::hart
