#include "sim/hart_transmitter.h"

#include "base/numbers.h"
#include "protocol/hart/hart_frame.h"
#include "sim/memory.h"

#include <QMap>

namespace etalon::sim {
namespace {

/// The least size of the data of each command that changes the configuration.
std::optional<int> configurationSize(int command)
{
    static const QMap<int, int> sizes{{6, 1},  {17, 24}, {18, 21}, {19, 3}, {22, 32}, {34, 4}, {35, 9},
                                      {36, 0}, {37, 0},  {43, 0},  {44, 1}, {45, 4},  {46, 4}, {47, 1},
                                      {51, 4}, {59, 1},  {82, 7},  {83, 1}, {108, 1}, {109, 1}};
    return sizes.contains(command) ? std::optional(sizes[command]) : std::nullopt;
}

/// The same for the commands that make it do something, which write protection does not stop.
std::optional<int> operationSize(int command)
{
    static const QMap<int, int> sizes{{38, 0}, {40, 4}, {41, 0}, {42, 0}, {71, 1}, {72, 0}, {79, 8}};
    return sizes.contains(command) ? std::optional(sizes[command]) : std::nullopt;
}

} // namespace

HartTransmitter::HartTransmitter(const LineSettings& line, HartSensor sensor)
    : HartUnit(line), sensor_(std::move(sensor)), input_(line.address), id_(0x100000 + line.address),
      loopOn_(line.address == 0), rangeUnit_(sensor_.ownUnit)
{
    unit = sensor_.ownUnit;
    upper = 100;
    labels = simulatedLabels(QString(isThermometer() ? "TT-%1" : "PT-%1").arg(600 + line.address));
    ownLine().preambles = 5;
}

QByteArray HartTransmitter::identity()
{
    QByteArray data = octets({254, 0xF9, 0xFF, 5, revision_, 1, 3, 0x10, 0, id_ >> 16, id_ >> 8, id_});
    if (revision_ >= 6)
        data += octets({ownLine().preambles, 1}) + words({changes_}) + octets({0});
    if (revision_ >= 7)
        data += words({0xF9, 0xF9}) + octets({1});
    return data;
}

bool HartTransmitter::isAddressed(const Heard& heard)
{
    if (Clock::now() < silentUntil_)
        return false;
    if (heard.request.code == hart::FindByLongTag)
        return !heard.longAddress.isEmpty() && heard.request.data.left(32) == longTag_;
    // As some real ones do, it ignores command 0 in a long frame.
    return HartUnit::isAddressed(heard) &&
           (heard.longAddress.isEmpty() || heard.request.code != hart::Identify);
}

QList<HartUnit::Variable> HartTransmitter::measure()
{
    const Knobs& knobs = ownKnobs();
    raw_ = input_.measure(knobs.input.value_or(55 + 12 * input_.wander()), knobs, damping, 0.002);
    QList<Variable> dynamic;
    for (const int code : mapping_)
        dynamic << deviceVariable(code);
    while (dynamic.back().unit == notUsed)
        dynamic.pop_back();
    return dynamic;
}

int HartTransmitter::status()
{
    const double measured = sensor_.fromUnit(pv(), unit);
    const bool outOfLimits = measured < sensor_.lowerLimit - 0.5 || measured > sensor_.upperLimit + 0.5;
    return (ownKnobs().broken ? Malfunction | 0x10 : 0) | (changed_ ? Changed : 0) |
           (fixedCurrent || !loopOn_ ? Fixed : 0) | (isSaturated() ? Saturated : 0) |
           (outOfLimits ? PvOutOfLimits : 0);
}

bool HartTransmitter::implements(int command) const
{
    const bool sinceHart6 = QList{7, 8, 9, 20, 21, 22, 71, 72, 76, 79, 80, 81, 82, 83, 105}.contains(command);
    return !lacking_.contains(command) && (revision_ >= 6 || !sinceHart6);
}

HartUnit::Reply HartTransmitter::answer(const Request& request)
{
    if (!implements(request.code))
        return {NotImplemented};
    if (const auto size = operationSize(request.code))
        return request.data.size() < *size ? Reply{TooShort} : operate(request);
    const auto size = configurationSize(request.code);
    if (!size)
        return read(request);
    if (request.data.size() < *size)
        return {TooShort};
    if (ownKnobs().locked)
        return {WriteProtected};
    if (busySoFar_ < busyReplies_)
        return {busySoFar_++ == 0 ? 33 : 34};
    busySoFar_ = 0;
    Reply reply = configure(request);
    if (reply.code == Success || reply.code == Rounded) {
        ++changes_;
        changed_ = true;
    }
    return reply;
}

HartUnit::Reply HartTransmitter::read(const Request& request)
{
    const auto inRangeUnit = [this](double value) {
        return real(sensor_.toUnit(sensor_.fromUnit(value, unit), rangeUnit_));
    };
    switch (request.code) {
    case 7:
        return {Success, octets({ownLine().address, loopOn_ ? 1 : 0})};
    case 8:
        return {Success, octets({sensor_.classification, 64, notUsed, notUsed})};
    case 9:
        return readSlots(request.data);
    case 14:
        return {Success, octets({0x12, 0x34, id_, unit}) + real(sensor_.toUnit(sensor_.upperLimit, unit)) +
                             real(sensor_.toUnit(sensor_.lowerLimit, unit)) +
                             real(sensor_.spanToUnit(sensor_.leastSpan, unit))};
    case 15:
        return {Success, octets({alarm_, squareRoot ? 1 : 0, rangeUnit_}) + inRangeUnit(upper) +
                             inRangeUnit(lower) + real(reportedDamping_.value_or(damping)) +
                             octets({ownKnobs().locked ? 1 : 0, notUsed, 0})};
    case 20:
        return {Success, longTag_};
    case 21:
        return {Success, identity()};
    case 48:
        return {Success,
                QByteArray(6, '\0') + (ownKnobs().broken ? octets({0x08, 0, 0x40})
                                                         : octets({0, 0, forced_[0] || forced_[1] ? 1 : 0}))};
    case 50:
        return {Success, octets({mapping_[0], mapping_[1], mapping_[2], mapping_[3]})};
    case 54:
    case 80:
    case 81:
        return describeVariable(request);
    case 76:
        return {Success, octets({lock_ == 0 ? 0 : 0x05 | (lock_ & 2)})};
    case 105:
        return {Success, octets({burst ? 1 : 0, burstCommand_, 0, 1, notUsed, notUsed})};
    default:
        break;
    }
    Reply reply = HartUnit::answer({request.code});
    if (request.code >= 1 && request.code <= 3 && (forced_[0] || forced_[1]))
        reply.code = Rounded; // Here the warning says that the value is not being updated.
    return reply;
}

HartUnit::Reply HartTransmitter::configure(const Request& request)
{
    const QByteArray& data = request.data;
    switch (request.code) {
    case 6:
        if (byteAt(data, 0) > 63)
            return {BadSelection};
        ownLine().address = byteAt(data, 0);
        loopOn_ = data.size() > 1 ? byteAt(data, 1) == 1 : byteAt(data, 0) == 0;
        return read({7});
    case 22:
        return {Success, longTag_ = data.left(32)};
    case 34:
        return setDamping(realAt(data, 0));
    case 35:
        return setRange(byteAt(data, 0), realAt(data, 1), realAt(data, 5));
    case 36:
        return {setRange(unit, pv(), lower).code};
    case 37:
        return {setRange(unit, upper - lower + pv(), pv()).code};
    case 43:
    case 82:
    case 83:
        return trimSensor(request);
    case 44:
        return setUnit(byteAt(data, 0));
    case 45:
        return trimOutput(4, realAt(data, 0));
    case 46:
        return trimOutput(20, realAt(data, 0));
    case 47:
        if (byteAt(data, 0) > 1)
            return {BadSelection};
        squareRoot = byteAt(data, 0) == 1;
        return {Success, data.left(1)};
    case 51:
        return mapVariables(data);
    case 108:
    case 109:
        return setBurst(request.code, byteAt(data, 0));
    default:
        return HartUnit::answer(request);
    }
}

HartUnit::Reply HartTransmitter::operate(const Request& request)
{
    switch (request.code) {
    case 38:
        if (request.data.size() >= 2 && wordAt(request.data, 0) != changes_)
            return {9};
        changed_ = false;
        return {Success, words({changes_})};
    case 40:
        return fixCurrent(realAt(request.data, 0));
    case 42:
        restart();
        [[fallthrough]];
    case 41:
        silentUntil_ = Clock::now() + fromSeconds(restartSeconds_);
        return {};
    case 71:
        if (byteAt(request.data, 0) > 2)
            return {10};
        lock_ = byteAt(request.data, 0);
        return {Success, request.data.left(1)};
    case 79:
        return forceVariable(request.data);
    default:
        return {Success, request.data.left(1)};
    }
}

void HartTransmitter::restart()
{
    fixedCurrent.reset();
    forced_ = {};
    if (lock_ == 1)
        lock_ = 0;
}

HartUnit::Reply HartTransmitter::fixCurrent(double milliamperes)
{
    if (!loopOn_)
        return {11};
    if (milliamperes != 0 && (milliamperes < 3.5 || milliamperes > 23))
        return {milliamperes > 23 ? TooLarge : TooSmall};
    fixedCurrent = milliamperes == 0 ? std::nullopt : std::optional(milliamperes);
    return {Success, real(milliamperes)};
}

HartUnit::Reply HartTransmitter::setDamping(double seconds)
{
    if (seconds < 0 || seconds > 60)
        return {seconds < 0 ? TooSmall : TooLarge};
    damping = std::round(seconds * 10) / 10;
    reportedDamping_.reset();
    return {damping == seconds ? Success : Rounded, real(damping)};
}

HartUnit::Reply HartTransmitter::setBurst(int command, int choice)
{
    const bool choosesMessage = command == 108;
    if (choosesMessage ? choice < 1 || choice > 3 : choice > 1)
        return {BadSelection};
    if (choosesMessage)
        burstCommand_ = choice;
    const bool on = choosesMessage ? burst.has_value() : choice == 1;
    burst = on ? std::optional(burstCommand_) : std::nullopt;
    return {Success, octets({choice})};
}

HartUnit::Reply HartTransmitter::setUnit(int code)
{
    if (!sensor_.offers(code))
        return {BadSelection};
    upper = sensor_.toUnit(sensor_.fromUnit(upper, unit), code);
    lower = sensor_.toUnit(sensor_.fromUnit(lower, unit), code);
    unit = rangeUnit_ = code;
    return {Success, octets({code})};
}

HartUnit::Reply HartTransmitter::setRange(int rangeUnit, double newUpper, double newLower)
{
    if (!sensor_.offers(rangeUnit))
        return {18};
    const double high = sensor_.fromUnit(newUpper, rangeUnit);
    const double low = sensor_.fromUnit(newLower, rangeUnit);
    const double least = sensor_.lowerLimit - 0.025;
    const double greatest = sensor_.upperLimit + 0.025;
    if (low < least || low > greatest)
        return {low > greatest ? 9 : 10};
    if (high < least || high > greatest)
        return {high > greatest ? 11 : 12};
    if (std::abs(high - low) < sensor_.leastSpan * 0.9999)
        return {29};
    upper = sensor_.toUnit(high, unit);
    lower = sensor_.toUnit(low, unit);
    rangeUnit_ = rangeUnit;
    return {Success, octets({rangeUnit}) + real(newUpper) + real(newLower)};
}

HartUnit::Reply HartTransmitter::trimOutput(double nominal, double measured)
{
    if (fixedCurrent != nominal)
        return {9};
    if (std::abs(measured - nominal) > 1)
        return {measured > nominal ? TooLarge : TooSmall};
    (nominal == 4 ? errorAt4_ : errorAt20_) -= measured - nominal;
    return {Success, real(measured)};
}

std::optional<double> HartTransmitter::trueOutput(int channel)
{
    const double own = HartUnit::trueOutput(channel).value_or(4);
    return roundTo(own + std::lerp(errorAt4_, errorAt20_, (own - 4) / 16), 4);
}

void HartTransmitter::keepIn(Memory& memory)
{
    HartUnit::keepIn(memory);
    sensor_.keepIn(memory);
    memory.keep("long_tag", longTag_);
    memory.keep("loop_on", loopOn_);
    memory.keep("range_unit", rangeUnit_);
    memory.keep("alarm", alarm_);
    memory.keep("mapping", mapping_);
    memory.keep("error_at4", errorAt4_);
    memory.keep("error_at20", errorAt20_);
    memory.keep("burst_command", burstCommand_);
    memory.keep("changes", changes_);
    memory.keep("changed", changed_);
}

} // namespace etalon::sim
