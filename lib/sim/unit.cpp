#include "sim/unit.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "sim/memory.h"

namespace etalon::sim {

Result<> Unit::configure(const Options& options)
{
    const std::scoped_lock lock(mutex_);
    const auto presets = knobs_.take(options);
    if (!presets)
        return fail(presets.error());
    for (const auto& [name, text] : presets->asKeyValueRange()) {
        if (!presetAsTyped(name, text))
            return badInput(Tr::tr("The simulator does not take %1=%2.").arg(name, text));
    }
    return {};
}

bool Unit::presetAsTyped(const QString& lowerCaseName, const QString& number)
{
    return preset(lowerCaseName, parseNumber(number).value_or(0));
}

std::optional<Request> Unit::hear(const Heard& heard)
{
    const std::scoped_lock lock(mutex_);
    return !knobs_.silent && understands(heard) ? react(heard) : std::nullopt;
}

QString Unit::display()
{
    const std::scoped_lock lock(mutex_);
    return shown();
}

std::optional<double> Unit::output(int channel)
{
    const std::scoped_lock lock(mutex_);
    return trueOutput(channel);
}

QJsonObject Unit::memory()
{
    const std::scoped_lock lock(mutex_);
    Memory saved;
    keepIn(saved);
    return saved.contents();
}

void Unit::recall(const QJsonObject& contents)
{
    const std::scoped_lock lock(mutex_);
    Memory recalled(contents);
    keepIn(recalled);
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

bool Unit::understands(const Heard& heard) const
{
    // A Modbus TCP gateway speaks to the unit in whatever way it is set to.
    if (heard.protocol == modbus::tcp)
        return isSameFamily(line_.protocol, modbus::rtu);
    const SerialSettings serial = heard.serial.value_or(line_.serial);
    return heard.protocol == line_.protocol && serial.baud == line_.serial.baud &&
           serial.parity == line_.serial.parity;
}

} // namespace etalon::sim
