#include "workspace/exposure.h"

#include "base/tr.h"
#include "plugin/naming.h"
#include "procedure/planning.h"

namespace etalon {
namespace {

using Ends = std::pair<double, double>;

bool testsReading(const Procedure& procedure, const QString& id)
{
    return !procedure.byMeter && std::ranges::count(procedure.channels, id, &Procedure::Channel::reading) > 0;
}

std::optional<Ends> verifiedRange(const Procedure& procedure, const Values& settings)
{
    Values values = settings;
    addFormulas(procedure, settings, values);
    // An argument, such as the kind of signal to apply, may choose the input, but must not give its range.
    Values usual = values;
    for (const Procedure::Argument& argument : procedure.arguments) {
        if (const auto& given = argument.description.factoryValue)
            usual.insert(argument.description.id, *given);
    }
    const auto input = std::ranges::find_if(
        procedure.inputs, [&](const ProcedureInput& each) { return each.when.holds(usual); });
    if (input == procedure.inputs.end() || !input->unit.isEmpty())
        return std::nullopt;
    if (const auto& table = input->table; table && table->segments.evaluate(usual).value_or(0) >= 0)
        return std::nullopt;
    const auto low = input->range.low.evaluate(values);
    const auto high = input->range.high.evaluate(values);
    if (!low || !high || *low == *high)
        return std::nullopt;
    return Ends(std::min(*low, *high), std::max(*low, *high));
}

std::optional<Ends> verifiedRangeOf(const Plugin& plugin, const Parameter& parameter, const Values& values)
{
    for (const Procedure& procedure : plugin.procedures) {
        if (testsReading(procedure, parameter.id) && procedure.when.holds(values))
            return verifiedRange(procedure, values);
    }
    return std::nullopt;
}

} // namespace

Result<const Parameter*> liveNumber(const Plugin& plugin, const QString& name)
{
    const auto found = plugin.lookUp(name);
    if (!found)
        return fail(found.error());
    const Parameter* parameter = *found;
    if (!plugin.polledIds().contains(parameter->id) || parameter->encoding.type == Encoding::Type::Text)
        return badInput(Tr::tr("%1 is not one of the numbers that are polled.").arg(mentioned(*parameter)));
    return parameter;
}

bool canOpenToScada(const Parameter& parameter)
{
    return (parameter.role == Role::Setting || parameter.role == Role::Live) && parameter.isWritable() &&
           parameter.isReadable() && parameter.readBack && !parameter.binding;
}

bool isOpenToScada(const Setup& setup, const QString& instrumentId, const Parameter& parameter)
{
    return canOpenToScada(parameter) && setup.writable.contains(valueKey(instrumentId, parameter.id));
}

QStringList openToScada(const Setup& setup, const QString& instrumentId, const Plugin& plugin)
{
    const QString prefix = valueKey(instrumentId, {});
    QStringList ids;
    for (const QString& key : setup.writable) {
        const Parameter* parameter = key.startsWith(prefix) ? plugin.find(key.mid(prefix.size())) : nullptr;
        if (parameter != nullptr && canOpenToScada(*parameter))
            ids << parameter->id;
    }
    return ids;
}

std::optional<Ends> measuringRange(const Plugin& plugin, const Parameter& parameter, const Values& values)
{
    if (const auto traits = parameter.traits(values); traits && traits->min && traits->max)
        return Ends(*traits->min, *traits->max);
    return verifiedRangeOf(plugin, parameter, values);
}

std::optional<Ends> scaleRange(const Plugin& plugin, const Parameter& parameter, const Values& values)
{
    const auto verified = verifiedRangeOf(plugin, parameter, values);
    return verified || parameter.isWritable() ? verified : measuringRange(plugin, parameter, values);
}

QStringList settingsOfRanges(const Plugin& plugin, const QStringList& polled)
{
    QStringList ids;
    for (const QString& id : polled) {
        ids << plugin.at(id).dependencies();
        for (const Procedure& procedure : plugin.procedures) {
            if (!testsReading(procedure, id))
                continue;
            ids << procedure.when.names();
            for (const auto& [name, formula] : procedure.formulas)
                ids << formula.names();
            for (const ProcedureInput& input : procedure.inputs)
                ids << input.when.names() << input.range.low.names() << input.range.high.names();
        }
    }
    ids.removeDuplicates();
    ids.removeIf([&](const QString& id) {
        return plugin.find(id) == nullptr || !plugin.at(id).isReadable() || polled.contains(id);
    });
    return ids;
}

} // namespace etalon
