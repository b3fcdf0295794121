#include "plugin/change_check.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "plugin/naming.h"

#include <QSet>

namespace etalon {
namespace {

Error about(const Parameter& parameter, const Error& error)
{
    return {error.fault, called(parameter) + ": " + error.message, error.advice};
}

/// A code comes before a label that looks like one.
Result<double> checkOption(const Labels& options, const QString& text)
{
    const auto number = parseNumber(text);
    std::optional<double> byLabel;
    QStringList listed;
    for (const auto& [code, label] : options.asKeyValueRange()) {
        if (number == code)
            return code;
        if (!byLabel && QStringList{label.en, label.ru}.contains(text.trimmed(), Qt::CaseInsensitive))
            byLabel = code;
        listed << QString("%1 (%2)").arg(code).arg(label.shown());
    }
    if (byLabel && !text.isEmpty())
        return *byLabel;
    return badInput(Tr::tr("\"%1\" is not one of: %2.").arg(text, listed.join(", ")));
}

Result<double> checkNumber(const Traits& traits, const QString& text)
{
    const auto number = parseNumber(text);
    if (!number)
        return badInput(Tr::tr("\"%1\" is not a number.").arg(text));
    if (traits.min && traits.max && (*number < *traits.min || *number > *traits.max))
        return badInput(Tr::tr("%1 is outside the range %2.")
                            .arg(formatNumber(*number), formatRange(*traits.min, *traits.max)));
    if (traits.min && *number < *traits.min)
        return badInput(
            Tr::tr("%1 is below the least value, %2.").arg(formatNumber(*number), formatNumber(*traits.min)));
    if (traits.max && *number > *traits.max)
        return badInput(Tr::tr("%1 is above the greatest value, %2.")
                            .arg(formatNumber(*number), formatNumber(*traits.max)));
    return *number;
}

bool isOneBit(const Parameter& parameter)
{
    const auto* write = std::get_if<RegisterWrite>(&parameter.write);
    return write != nullptr && write->place.table == modbus::Table::Coils;
}

auto writingOrder(const CheckedChange& change)
{
    const Role role = change.parameter->role;
    return std::tuple(role == Role::Command, role == Role::Line, change.parameter->rank);
}

QStringList idsOf(const std::vector<CheckedChange>& changes)
{
    QStringList ids;
    for (const CheckedChange& change : changes)
        ids << change.parameter->id;
    return ids;
}

Result<> applyRules(CheckedChange& change, const Values& after)
{
    const Parameter& parameter = *change.parameter;
    if (!parameter.isVisible(after))
        change.warnings << Tr::tr("The instrument does not use it with its other settings as they are.");
    for (const Rule& rule : parameter.rules) {
        if (!rule.when.holds(after))
            continue;
        if (rule.effect == Rule::Effect::Refuse)
            return fail(about(parameter, {Fault::BadInput, rule.text.shown()}));
        (rule.effect == Rule::Effect::Confirm ? change.confirmations : change.warnings) << rule.text.shown();
    }
    return {};
}

/// What to say of a setting whose bytes stay as they are while their meaning changes; empty if it does not.
QString newMeaning(const Parameter& other, const Values& before, const Values& after)
{
    const auto value = reinterpreted(other, before, after);
    if (!value || !other.isVisible(after))
        return {};
    if (!other.traits(after).value_or(Traits()).options.isEmpty() && !checkValue(other, *value, after))
        return Tr::tr("The present value of %1 has no meaning after this change: set it too.")
            .arg(mentioned(other));
    return Tr::tr("%1 will then mean \"%2\".").arg(mentioned(other), other.format(*value, after));
}

void warnOfBystanders(const Plugin& plugin, std::vector<CheckedChange>& changes, const Values& before,
                      const Values& after)
{
    for (const Parameter* other : bystanders(plugin, idsOf(changes))) {
        const QString warning = newMeaning(*other, before, after);
        for (CheckedChange& change : changes) {
            if (!warning.isEmpty() && other->neededToRead().contains(change.parameter->id))
                change.warnings << warning;
        }
    }
}

} // namespace

QString shortList(const QStringList& ids)
{
    return ids.mid(0, 4).join(", ") + (ids.size() > 4 ? ", …" : "");
}

QStringList remarksOn(const std::vector<CheckedChange>& changes, QStringList CheckedChange::* kind)
{
    QStringList remarks;
    QHash<QString, QStringList> namesByRemark;
    for (const CheckedChange& change : changes) {
        for (const QString& text : change.*kind) {
            if (!namesByRemark.contains(text))
                remarks << text;
            namesByRemark[text] << called(*change.parameter);
        }
    }
    for (QString& remark : remarks)
        remark = shortList(namesByRemark[remark]) + ": " + remark;
    return remarks;
}

bool isSameValue(const Parameter& parameter, const Value& one, const Value& other)
{
    const Alphabet alphabet = parameter.encoding.alphabet;
    if (alphabet == Alphabet::Calendar || alphabet == Alphabet::Seconds)
        return parameter.encoding.time.isSameSetting(plainText(one), plainText(other));
    if (parameter.encoding.type != Encoding::Type::Float)
        return one == other;
    const double wanted = numberIn(other).value_or(NAN);
    const double precision = parameter.encoding.size == 8 ? 1e-14 : 3e-7;
    return std::abs(numberIn(one).value_or(NAN) - wanted) <=
           precision * std::abs(wanted - parameter.encoding.addend);
}

bool isSetByInstrument(const Parameter& parameter, const Values& values)
{
    return std::ranges::any_of(parameter.rules, [&](const Rule& rule) {
        return rule.effect == Rule::Effect::Refuse && !rule.when.names().contains(parameter.id) &&
               rule.when.holds(values);
    });
}

std::vector<const Parameter*> bystanders(const Plugin& plugin, const QStringList& changed)
{
    const QSet<QString> ids(changed.begin(), changed.end());
    std::vector<const Parameter*> found;
    for (const Parameter& other : plugin.parameters) {
        const bool stored = other.role == Role::Setting || other.role == Role::Calibration;
        if (stored && other.isReadable() && other.isWritable() && !ids.contains(other.id) &&
            std::ranges::any_of(other.neededToRead(), [&](const QString& id) { return ids.contains(id); }))
            found.push_back(&other);
    }
    return found;
}

std::optional<double> reinterpreted(const Parameter& parameter, const Values& before, const Values& after)
{
    const auto was = parameter.traits(before);
    const auto will = parameter.traits(after);
    const Value held = before.value(parameter.id, QString());
    if (!was || !will || !std::holds_alternative<double>(held))
        return std::nullopt;
    const double addend = parameter.encoding.addend;
    const double value =
        was->scale == will->scale
            ? std::get<double>(held)
            : withoutNoise((std::get<double>(held) - addend) / was->scale * will->scale + addend);
    const bool sameLabel =
        was->options == will->options || parameter.format(value, after) == parameter.format(held, before);
    return sameLabel && held == Value(value) ? std::nullopt : std::optional(value);
}

Result<Value> checkValue(const Parameter& parameter, const Value& value, const Values& values)
{
    const QString text = plainText(value);
    auto traits = parameter.traits(values);
    if (!traits)
        return parameter.encoding.type == Encoding::Type::Text || !parseNumber(text)
                   ? Value(text)
                   : parseNumber(text).value_or(0);
    if (isOneBit(parameter))
        traits->max = std::min(traits->max.value_or(1), 1.0);

    Result<Value> checked = Value(text);
    if (parameter.encoding.type != Encoding::Type::Text) {
        const bool isPlainNumber =
            traits->options.isEmpty() || (parameter.otherCodes && parseInteger(text, 0, 0xFFFF));
        checked = (isPlainNumber ? checkNumber(*traits, text) : checkOption(traits->options, text))
                      .map([](double number) { return Value(number); });
    }
    if (const auto exact = exactValueOf(parameter, text); exact && checked)
        checked = *exact;
    // Through the bytes and back, so that the value is the one that a read will give.
    return checked.and_then([&](const Value& each) { return parameter.encoding.encode(each, traits->scale); })
        .and_then([&](const QByteArray& bytes) { return parameter.encoding.decode(bytes, traits->scale); });
}

Result<std::vector<CheckedChange>> checkChanges(const Plugin& plugin, const std::vector<Change>& changes,
                                                const Values& current)
{
    std::vector<CheckedChange> checked;
    QSet<const Parameter*> seen;
    for (const Change& change : changes) {
        const auto parameter = plugin.lookUp(change.id);
        if (!parameter)
            return fail(parameter.error());
        if (!(*parameter)->isWritable())
            return badInput(Tr::tr("%1 can only be read.").arg((*parameter)->id));
        if (seen.contains(*parameter))
            return badInput(Tr::tr("\"%1\" is given twice.").arg((*parameter)->id));
        seen.insert(*parameter);
        checked.push_back({*parameter, change.value});
    }
    std::ranges::stable_sort(checked, {}, writingOrder);

    Values after = current;
    for (CheckedChange& change : checked) {
        const auto value = checkValue(*change.parameter, change.value, after);
        if (!value)
            return fail(about(*change.parameter, value.error()));
        after[change.parameter->id] = change.value = *value;
    }
    for (CheckedChange& change : checked) {
        if (const auto allowed = applyRules(change, after); !allowed)
            return fail(allowed.error());
    }
    warnOfBystanders(plugin, checked, current, after);
    // Whether a change goes first or last can depend on its value, which is known only now.
    std::ranges::stable_sort(checked, {}, [&](const CheckedChange& change) {
        const Parameter& parameter = *change.parameter;
        return std::tuple(!parameter.first.holds(after), parameter.role == Role::Command,
                          parameter.role == Role::Line, parameter.last.holds(after));
    });
    return checked;
}

QStringList neededToCheck(const Plugin& plugin, const std::vector<CheckedChange>& changes)
{
    QStringList ids;
    for (const CheckedChange& change : changes) {
        ids << change.parameter->neededToWrite();
        if (change.parameter->faultCode.isEmpty())
            ids << change.parameter->id;
    }
    for (const Lock* lock : closedLocks(plugin, changes, {}))
        ids << lock->open.names();
    for (const Parameter* other : bystanders(plugin, idsOf(changes)))
        ids << other->id;
    ids.removeIf([&](const QString& id) { return !plugin.at(id).isReadable(); });
    ids.removeDuplicates();
    return ids;
}

std::vector<const Lock*> closedLocks(const Plugin& plugin, const std::vector<CheckedChange>& changes,
                                     const Values& current)
{
    std::vector<const Lock*> closed;
    for (const Lock& lock : plugin.locks) {
        const auto guarded = [&](const CheckedChange& change) { return change.parameter->lock == lock.id; };
        if (!lock.open.holds(current) && std::ranges::any_of(changes, guarded))
            closed.push_back(&lock);
    }
    return closed;
}

} // namespace etalon
