#include "planning.h"

#include "accuracy.h"
#include "numbers.h"
#include "recognition.h"
#include "sensor_curve.h"
#include "tr.h"

#include <cmath>

namespace etalon {
namespace {

using SignalFor = std::function<Result<double>(double nominal)>;

constexpr double longestSettling = 600;

/// A formula with no answer gives NaN, which the checks of the range and the limit then refuse.
double valueOf(const Expression& expression, const Values& settings)
{
    return withoutNoise(expression.evaluate(settings).value_or(NAN));
}

Result<SignalFor> sensorSignal(const VerificationInput& input, const Values& settings,
                               std::optional<double> ambient, Scale& scale)
{
    const auto curve =
        SensorCurve::find(input.sensor, input.r0 ? input.r0->evaluate(settings) : std::nullopt);
    if (!curve)
        return fail(curve.error());
    scale.input = curve->name();
    scale.curveStandard = curve->standard();
    scale.signalUnit = curve->signalUnit();
    scale.signalDecimals = curve->kind() == SensorCurve::Kind::Rtd ? 3 : 4;

    Result<double> correction = 0;
    if (input.compensated.holds(settings)) {
        if (!ambient)
            return badInput(Tr::tr(
                "Cold-junction compensation is on, so the air temperature at the terminals is needed."));
        scale.coldJunction = ambient;
        correction = curve->signal(*ambient);
    }
    return correction.map([&](double offset) -> SignalFor {
        return [sensor = *curve, offset](double celsius) {
            return sensor.signal(celsius).map([offset](double signal) { return signal - offset; });
        };
    });
}

Result<SignalFor> plainSignal(const VerificationInput& input, const Values& settings, Range whole,
                              Scale& scale)
{
    const double low = valueOf(input.signalLow, settings);
    const double span = valueOf(input.signalHigh, settings) - low;
    if (!std::isnormal(span))
        return badInput(Tr::tr("The instrument's range is empty: set its limits first."));
    scale.input = input.signalName;
    scale.signalUnit = input.signalUnit;
    scale.signalDecimals = decimalsToResolve(std::abs(span) * scale.limitPercent / 100);
    return [=, root = input.squareRoot.holds(settings)](double nominal) -> Result<double> {
        const double fraction = (nominal - whole.low) / (whole.high - whole.low);
        return low + span * (root ? fraction * fraction : fraction);
    };
}

Result<Range> chooseRange(Range whole, std::optional<Range> part)
{
    if (!std::isnormal(whole.high - whole.low))
        return badInput(Tr::tr("The instrument's range is empty: set its limits first."));
    const Range range = part.value_or(whole);
    const auto fraction = [&](double value) { return (value - whole.low) / (whole.high - whole.low); };
    if (fraction(range.low) < 0 || fraction(range.high) > 1 || fraction(range.low) >= fraction(range.high)) {
        return badInput(Tr::tr("The range %1 is not a part of the instrument's range, %2.")
                            .arg(formatRange(range.low, range.high), formatRange(whole.low, whole.high)));
    }
    return range;
}

Result<std::vector<Point>> makePoints(const VerificationMethod& method, const Scale& scale,
                                      const SignalFor& signalFor)
{
    std::vector<Point> points;
    for (const double percent : method.percents) {
        const double nominal = roundTo(std::lerp(scale.low, scale.high, percent / 100), scale.decimals);
        const auto signal = signalFor(nominal);
        if (!signal)
            return fail(signal.error());
        points.push_back({percent, Direction::Up, nominal, roundTo(*signal, scale.signalDecimals)});
    }
    for (std::size_t count = method.bothWays ? points.size() : 0; count > 0; --count) {
        Point back = points[count - 1];
        back.direction = Direction::Down;
        points.push_back(back);
    }
    return points;
}

std::optional<double> ambientOf(const Record& record)
{
    for (const MeasuredCondition& measured : record.conditions) {
        if (measured.condition.id == "temperature")
            return measured.value;
    }
    return std::nullopt;
}

tl::unexpected<Error> noMethod(const Plugin& plugin)
{
    return badInput(Tr::tr("The plugin of %1 has no method of verification.").arg(plugin.name.shown()));
}

} // namespace

Result<Draft> draftVerification(Instrument& instrument)
{
    const Plugin& plugin = instrument.plugin();
    if (!plugin.verification)
        return noMethod(plugin);
    const VerificationMethod& method = *plugin.verification;
    QStringList needed = method.names() + plugin.at(method.reading).neededToRead();
    const auto settings = instrument.readValues(needed);
    if (!settings)
        return fail(settings.error());
    const Identity identity = identify(instrument).value_or(Identity());

    Draft draft{.settings = *settings};
    Record& record = draft.record;
    record.simulated = identity.isSimulated();
    record.subject = {
        .name = plugin.name, .title = plugin.title, .maker = plugin.maker, .identification = identity.text};
    record.method = method.title;
    for (const LocalText& item : method.inspection)
        record.inspection.push_back({item});
    for (const Condition& condition : method.conditions)
        record.conditions.push_back({condition, condition.usual});
    return planPoints(plugin, draft).map([&] {
        for (MeasuredCondition& measured : record.conditions)
            measured.value.reset();
        return draft;
    });
}

Result<> planPoints(const Plugin& plugin, Draft& draft, std::optional<Range> part)
{
    if (!plugin.verification)
        return noMethod(plugin);
    const VerificationMethod& method = *plugin.verification;
    const Values& settings = draft.settings;
    const auto input =
        std::ranges::find_if(method.inputs, [&](const auto& each) { return each.when.holds(settings); });
    if (input == method.inputs.end() || !std::isgreater(valueOf(input->limitPercent, settings), 0)) {
        return badInput(Tr::tr("The method does not cover the way this instrument is set up."),
                        Tr::tr("Check its input type and sensor."));
    }
    const Range whole{valueOf(input->low, settings), valueOf(input->high, settings)};
    const auto range = chooseRange(whole, part);
    if (!range)
        return fail(range.error());

    Scale scale{.unit = plugin.at(method.reading).traits(settings).value_or(Traits()).unit,
                .low = range->low,
                .high = range->high,
                .limitPercent = valueOf(input->limitPercent, settings),
                .settleSeconds =
                    std::clamp(method.settleSeconds.evaluate(settings).value_or(1), 0.0, longestSettling)};
    scale.decimals = std::max(decimalsToResolve(scale.permittedError()), 2);
    return (input->sensor.isEmpty() ? plainSignal(*input, settings, whole, scale)
                                    : sensorSignal(*input, settings, ambientOf(draft.record), scale))
        .and_then([&](const SignalFor& signalFor) { return makePoints(method, scale, signalFor); })
        .map([&](const std::vector<Point>& points) {
            draft.record.scale = scale;
            draft.record.points = points;
        });
}

void fillForSimulator(Record& record)
{
    record.simulated = true;
    for (MeasuredCondition& measured : record.conditions)
        measured.value = measured.value.value_or(measured.condition.usual);
    for (InspectionItem& item : record.inspection)
        item.passed = item.passed.value_or(true);
    if (record.standards.empty())
        record.standards.push_back({Tr::tr("Simulated source")});
}

} // namespace etalon
