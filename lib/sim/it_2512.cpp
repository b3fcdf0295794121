#include "sim/it_2512.h"

#include "protocol/hart/hart_frame.h"
#include "sim/memory.h"

#include <QMap>

namespace etalon::sim::ph {
namespace {

enum Constant {
    ManualTemperature = 0,
    IsopotentialPh = 1,
    IsopotentialEmf = 2,
    Slope = 3,
    GlassLow = 6,
    ReferenceHigh = 9
};
enum UnitCode { Celsius = 32, Millivolt = 36, Ph = 59, Kilohm = 163 };
enum OwnCode { CannotChangeCurrent = 8, BadUnit = 12, Calibrating = 16 };

constexpr double electrodePh = 7; ///< The electrode's true isopotential point.
constexpr double electrodeEmf = -25;

/// In mV for each unit of pH.
double nernst(double celsius)
{
    return -0.198416 * (celsius + 273.15);
}

/// From table Б.1: the size of each command's data.
std::optional<int> requestSize(int command)
{
    const QMap<int, int> sizes{{0, 0},   {1, 0},   {2, 0},   {3, 0},   {6, 1},   {11, 6},  {12, 0},
                               {13, 0},  {14, 0},  {15, 0},  {16, 0},  {17, 24}, {18, 21}, {19, 3},
                               {34, 4},  {35, 9},  {36, 0},  {37, 0},  {40, 4},  {42, 0},  {44, 1},
                               {48, 0},  {59, 1},  {128, 1}, {129, 5}, {130, 0}, {131, 1}, {132, 1},
                               {133, 5}, {134, 1}, {135, 0}, {136, 1}, {137, 0}};
    return sizes.contains(command) ? std::optional(sizes[command]) : std::nullopt;
}

/// From table Б.4.
bool answersWhileCalibrating(int command)
{
    return QList{0, 6, 11, 12, 13, 14, 16, 17, 18, 19, 132}.contains(command);
}

} // namespace

It2512::It2512(const LineSettings& line) : HartUnit(line), input_(line.address), id_(line.address)
{
    unit = Ph;
    upper = 15;
    labels = simulatedLabels(QString("QT-%1").arg(500 + line.address));
    ownLine().preambles = 4;
}

QByteArray It2512::identity()
{
    return octets({254, 254, 1, 6, 5, 5, 16, 0, 0, id_ >> 16, id_ >> 8, id_});
}

std::optional<Request> It2512::react(const Heard& heard)
{
    // While it tests its glass electrode it may answer only once a minute.
    if (Clock::now() < deafUntil_)
        return std::nullopt;
    auto reply = HartUnit::react(heard);
    if (reply)
        deafUntil_ = Clock::now() + fromSeconds(answerPeriod_);
    return reply;
}

bool It2512::isAddressed(const Heard& heard)
{
    if (heard.longAddress.isEmpty())
        return heard.address == ownLine().address;
    QByteArray printed = hart::longAddressIn(identity());
    printed[1] = 0;
    if (heard.request.code == hart::FindByTag)
        return HartUnit::isAddressed(heard);
    return heard.longAddress == printed || (!typeZeroOnly_ && HartUnit::isAddressed(heard));
}

QList<HartUnit::Variable> It2512::measure()
{
    const Knobs& knobs = ownKnobs();
    const double solution =
        input_.measure(knobs.input.value_or(6.5 + 0.4 * input_.wander()), knobs, 0.3, 0.001);
    const double emf =
        knobs.broken ? 2500 : electrodeEmf + trueSlope_ * nernst(knobs.ambient) * (solution - electrodePh);
    const double celsius = manualTemperature_ ? constants_[ManualTemperature] : knobs.ambient;
    const double acidity = constants_[IsopotentialPh] +
                           (emf - constants_[IsopotentialEmf]) / (constants_[Slope] * nernst(celsius));
    return {
        {unit, unit == Ph ? acidity : emf}, {Celsius, celsius}, {Kilohm, resistance(0)}, {Millivolt, emf}};
}

double It2512::resistance(int electrode)
{
    if (electrode == 1)
        return 8;
    return ownKnobs().broken ? 500 : 200'000; // A cracked bulb conducts.
}

int It2512::errors()
{
    int bits = ownKnobs().broken ? 0x18 : 0;
    for (const int electrode : {0, 1}) {
        const bool outside = resistance(electrode) < constants_.at(GlassLow + 2 * electrode) ||
                             resistance(electrode) > constants_.at(GlassLow + 2 * electrode + 1);
        if (outside && (diagnostics_ >> electrode & 1) != 0)
            bits |= 0x20 << electrode;
    }
    return bits;
}

int It2512::status()
{
    const int bits = ((errors() & 0x18) != 0 ? PvOutOfLimits : 0) |
                     ((errors() & 0xE0) != 0 ? OtherOutOfLimits : 0) | (isSaturated() ? Saturated : 0);
    return bits == 0 ? 0 : bits | Malfunction;
}

HartUnit::Reply It2512::answer(const Request& request)
{
    const auto size = requestSize(request.code);
    if (!size)
        return {NotImplemented};
    if (request.data.size() != *size)
        return {TooShort};
    if (ownKnobs().locked && !answersWhileCalibrating(request.code))
        return {Calibrating};
    if (QList{14, 15, 48, 128, 130, 134, 135, 137}.contains(request.code))
        return readOwn(request);
    return request.code > 128 ? writeOwn(request) : writeCommon(request);
}

HartUnit::Reply It2512::readOwn(const Request& request)
{
    const int which = request.data.isEmpty() ? 0 : byteAt(request.data, 0);
    QByteArray more(25, '\0');
    switch (request.code) {
    case 14:
        return {Success, octets({0, 0, 0, unit}) + (unit == Ph ? real(16) + real(-2) + real(1)
                                                               : real(2000) + real(-2000) + real(100))};
    case 15:
        return {Success, octets({0, 0, unit}) + real(upper) + real(lower) + real(damping) + octets({0, 0})};
    case 48:
        more[0] = static_cast<char>(errors());
        more[8] = isSaturated() ? 1 : 0;
        more[11] = fixedCurrent ? 1 : 0;
        return {Success, more};
    case 128:
        return which <= ReferenceHigh ? Reply{Success, real(constants_.at(which))} : Reply{BadSelection};
    case 130:
        return {Success, octets({manualTemperature_ ? 1 : 0}) + real(variables().at(1).value)};
    case 134:
        return which <= 1 ? Reply{Success, octets({diagnostics_ >> which & 1}) + real(resistance(which))}
                          : Reply{BadSelection};
    case 135:
        return {Success,
                octets({drivesLoop() ? static_cast<int>(fixedCurrent.has_value()) : 2}) + real(current())};
    default:
        return {Success, octets({calibrationAllowed_ ? 1 : 0})};
    }
}

HartUnit::Reply It2512::fixCurrent(double milliamperes)
{
    if (milliamperes != 0 && !drivesLoop())
        return {CannotChangeCurrent, real(current())};
    if (milliamperes != 0 && (milliamperes < 3.5 || milliamperes > 23))
        return {milliamperes > 23 ? TooLarge : TooSmall};
    fixedCurrent = milliamperes == 0 ? std::nullopt : std::optional(milliamperes);
    return {Success, real(current())};
}

HartUnit::Reply It2512::writeCommon(const Request& request)
{
    const QByteArray& data = request.data;
    const double number = data.size() == 4 ? realAt(data, 0) : 0;
    switch (request.code) {
    case 6:
        if (byteAt(data, 0) > 15)
            return {TooLarge};
        ownLine().address = byteAt(data, 0);
        return {Success, data};
    case 34:
        if (number < 0 || number > 120)
            return {number < 0 ? TooSmall : TooLarge};
        damping = number;
        return {Success, data};
    case 35:
        return byteAt(data, 0) == unit ? setRange(realAt(data, 1), realAt(data, 5)) : Reply{BadUnit};
    case 36:
        return {setRange(pv(), pv() - (upper - lower)).code};
    case 37:
        return {setRange(pv() + (upper - lower), pv()).code};
    case 40:
        return fixCurrent(number);
    case 42:
        fixedCurrent.reset();
        return {};
    case 44:
        if (byteAt(data, 0) != Ph && byteAt(data, 0) != Millivolt)
            return {BadUnit};
        if (std::exchange(unit, byteAt(data, 0)) != unit)
            std::tie(lower, upper) = unit == Ph ? std::pair(0.0, 15.0) : std::pair(-1000.0, 1000.0);
        return {Success, data};
    default:
        return HartUnit::answer(request);
    }
}

HartUnit::Reply It2512::writeOwn(const Request& request)
{
    const int first = byteAt(request.data, 0);
    switch (request.code) {
    case 129:
        if (first != ManualTemperature && (first < GlassLow || first > ReferenceHigh))
            return {BadSelection};
        constants_.at(first) = realAt(request.data, 1);
        return {Success, request.data.mid(1)};
    case 131:
        if (first > 1)
            return {BadSelection};
        manualTemperature_ = first == 1;
        break;
    case 132:
        if (first == 0)
            return {TooSmall};
        break;
    case 133:
        if (first > 3)
            return {BadSelection};
        diagnostics_ = first;
        break;
    default:
        calibrationAllowed_ = first != 0;
    }
    return {Success, request.data};
}

HartUnit::Reply It2512::setRange(double newUpper, double newLower)
{
    const double span = std::abs(newUpper - newLower) / (unit == Ph ? 1 : 100);
    const auto isSpan = [span](double width) { return std::abs(span - width) < 1e-4; };
    if (std::max(newUpper, newLower) > (unit == Ph ? 16 : 2000))
        return {TooLarge};
    if (std::min(newUpper, newLower) < (unit == Ph ? -2 : -2000) ||
        std::ranges::none_of(std::array{1.0, 1.5, 2.0, 2.5, 5.0, 10.0, 15.0, 20.0}, isSpan))
        return {TooSmall};
    upper = newUpper;
    lower = newLower;
    return {Success, octets({unit}) + real(upper) + real(lower)};
}

void It2512::calibrate()
{
    const Knobs& knobs = ownKnobs();
    if (!calibrationAllowed_)
        return;
    constants_[Slope] = trueSlope_ * knobs.gain;
    constants_[IsopotentialEmf] =
        electrodeEmf + trueSlope_ * nernst(knobs.ambient) * (electrodePh * (knobs.gain - 1) + knobs.offset);
}

bool It2512::preset(const QString& lowerCaseName, double value)
{
    if (lowerCaseName == "slope")
        trueSlope_ = value;
    else if (lowerCaseName == "id" && value >= 0 && value <= 0xFFFFFF)
        id_ = static_cast<int>(value);
    else if (lowerCaseName == "calibrate")
        calibrate();
    else if (lowerCaseName == "answer_every" && value >= 0 && value <= 3600)
        answerPeriod_ = value;
    else if (lowerCaseName == "type_zero")
        typeZeroOnly_ = value != 0;
    else
        return false;
    return true;
}

void It2512::keepIn(Memory& memory)
{
    HartUnit::keepIn(memory);
    memory.keep("constants", constants_);
    memory.keep("manual_temperature", manualTemperature_);
    memory.keep("diagnostics", diagnostics_);
    memory.keep("calibration_allowed", calibrationAllowed_);
}

} // namespace etalon::sim::ph
