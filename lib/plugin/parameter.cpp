#include "plugin/parameter.h"

#include "base/numbers.h"
#include "protocol/hart/hart_units.h"

#include <cmath>

namespace etalon {
namespace {

QStringList namesIn(const std::optional<Expression>& expression)
{
    return expression ? expression->names() : QStringList();
}

/// False if the scale is unknown: without it the value means nothing.
bool amend(Traits& traits, const TraitsCase& with, const Values& values)
{
    traits.unit = with.unit.value_or(traits.unit);
    traits.options = with.options.value_or(traits.options);
    if (with.min)
        traits.min = with.min->evaluate(values);
    if (with.max)
        traits.max = with.max->evaluate(values);
    if (const auto decimals = with.decimals ? with.decimals->evaluate(values) : std::nullopt)
        traits.decimals = static_cast<int>(std::clamp(*decimals, 0.0, 12.0));
    if (with.scale)
        traits.scale = with.scale->evaluate(values).value_or(0);
    return traits.scale != 0;
}

int decimalsOfStep(double step)
{
    return static_cast<int>(formatNumber(withoutNoise(step), {}, Language::English).section('.', 1).size());
}

QString flagsSet(const Labels& flags, double number, Language language)
{
    QStringList labels;
    for (const auto& [bit, label] : flags.asKeyValueRange()) {
        if ((std::llround(number) >> bit & 1) != 0)
            labels << label.in(language);
    }
    return labels.join(", ");
}

} // namespace

QStringList roleNames()
{
    return {"setting", "live", "line", "calibration", "command", "info"};
}

QStringList Parameter::neededToScale() const
{
    QStringList ids = namesIn(usual.scale) + exponents;
    if (std::ranges::any_of(cases, [](const TraitsCase& each) { return each.scale || each.unit; })) {
        for (const TraitsCase& each : cases)
            ids << each.when.names() << namesIn(each.scale);
    }
    if (!hartUnit.isEmpty())
        ids << hartUnit;
    return ids;
}

QStringList Parameter::neededToRead() const
{
    QStringList ids = namesIn(usual.scale) + namesIn(usual.decimals);
    if (const auto* formula = std::get_if<Expression>(&source))
        ids << formula->names();
    for (const TraitsCase& each : cases)
        ids << each.when.names() << namesIn(each.scale) << namesIn(each.decimals);
    for (const Rule& doubt : doubts) {
        QStringList others = doubt.when.names();
        others.removeAll(id);
        ids << others;
    }
    ids << faultCode << hartUnit << hartClass.names();
    ids.removeAll({});
    return ids;
}

bool Parameter::canDoWithout(const QString& other) const
{
    const auto asksAbout = [&](const Rule& doubt) { return doubt.when.optionalNames().contains(other); };
    const auto* formula = std::get_if<Expression>(&source);
    return (formula != nullptr && formula->optionalNames().contains(other)) ||
           hartClass.optionalNames().contains(other) || std::ranges::any_of(doubts, asksAbout);
}

int Parameter::hartClassIn(const Values& values) const
{
    return static_cast<int>(std::clamp(hartClass.evaluate(values).value_or(0), 0.0, 255.0));
}

QStringList Parameter::dependencies() const
{
    QStringList ids = neededToRead() + visible.names() + namesIn(usual.min) + namesIn(usual.max);
    for (const TraitsCase& each : cases)
        ids << namesIn(each.min) << namesIn(each.max);
    return ids;
}

QStringList Parameter::neededToWrite() const
{
    QStringList ids = dependencies();
    for (const Rule& rule : rules)
        ids << rule.when.names();
    ids << first.names() << last.names();
    if (const auto* request = std::get_if<RequestWrite>(&write)) {
        for (const auto& part : request->parts) {
            if (const auto* neighbour = std::get_if<QString>(&part))
                ids << *neighbour;
        }
    }
    return ids;
}

std::optional<Traits> Parameter::traits(const Values& values) const
{
    Traits traits;
    if (!amend(traits, usual, values))
        return std::nullopt;
    for (const TraitsCase& each : cases) {
        const auto applies = each.when.evaluate(values);
        if (!applies || (*applies != 0 && !amend(traits, each, values)))
            return std::nullopt;
        if (*applies != 0)
            break;
    }
    if (!hartUnit.isEmpty()) {
        const Value given = values.value(hartUnit, QString());
        if (!std::holds_alternative<double>(given))
            return std::nullopt;
        const int unitCode = static_cast<int>(std::clamp(std::get<double>(given), 0.0, 65535.0));
        traits.unit = hart::unitOf(unitCode, hartClassIn(values));
        traits.exactUnit = hart::exactUnitOf(unitCode, hartClassIn(values));
    }
    if (listsHartUnits)
        traits.options = hart::units(hartClassIn(values));
    if (!traits.decimals && encoding.isInteger())
        traits.decimals = std::max(decimalsOfStep(traits.scale), decimalsOfStep(encoding.addend));
    return traits;
}

QString Parameter::format(const Value& value, const Values& values, Language language) const
{
    if (!std::holds_alternative<double>(value))
        return plainText(value, language);
    const double number = std::get<double>(value);
    const Traits known = traits(values).value_or(Traits());
    for (const auto& [option, words] : known.options.asKeyValueRange()) {
        if (option == number)
            return words.in(language);
    }
    if (QString set = flagsSet(flags, number, language); !set.isEmpty())
        return set;
    return formatNumber(number, known.decimals, language);
}

QString Parameter::formatWithUnit(const Value& value, const Values& values, Language language) const
{
    return withUnit(format(value, values, language), unit(values, language));
}

LocalText Parameter::inBothLanguages(const Value& value, const Values& values) const
{
    return {formatWithUnit(value, values, Language::English),
            formatWithUnit(value, values, Language::Russian)};
}

QStringList Parameter::doubtsIn(const Values& values) const
{
    QStringList texts;
    for (const Rule& doubt : doubts) {
        if (doubt.effect == Rule::Effect::Warn && values.contains(id) && doubt.when.holds(values))
            texts << doubt.text.shown();
    }
    return texts;
}

QString Parameter::unit(const Values& values, Language language) const
{
    return traits(values).value_or(Traits()).unit.in(language);
}

std::optional<Value> exactValueOf(const Parameter& parameter, const QString& text)
{
    if (!parameter.encoding.isInteger() || parameter.encoding.size <= 4)
        return std::nullopt;
    const auto exact = ExactNumber::parse(text);
    return exact && !exact->fitsDouble() ? std::optional<Value>(*exact) : std::nullopt;
}

} // namespace etalon
