#include "procedure/output_channel.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "procedure/planning.h"

#include <algorithm>
#include <cmath>

namespace etalon {
namespace {

/// Below this part of the input's range a square root is not judged. It is infinitely steep at zero, and each
/// maker replaces it there by a cut-off or a straight line of their own.
constexpr double leastRootInput = 0.01;

Result<Scale> scaleOfOutput(const Procedure::Output& output, const Values& values, const Scale& input,
                            double low, double high)
{
    const double first = output.range.low.evaluate(values).value_or(NAN);
    const double last = output.range.high.evaluate(values).value_or(NAN);
    if (!std::isnormal(last - first))
        return badInput(Tr::tr("The instrument's range is empty: set its limits first."));

    Scale scale = input;
    scale.unit = output.unit;
    scale.byMeter = true;
    scale.origin = first;
    scale.extent = difference(last, first);
    scale.squareRoot = output.squareRoot.holds(values);
    scale.offset = low;
    scale.gain = difference(high, low);
    scale.low = withoutNoise(scale.nominalFor(input.low, first));
    scale.high = withoutNoise(scale.nominalFor(input.high, last));
    if (input.wholeSpan)
        scale.wholeSpan = scale.extent;
    scale.decimals = std::max(decimalsToResolve(scale.permittedError(scale.high)), 3);
    scale.resolution = std::pow(10.0, -scale.decimals);
    return scale;
}

const Point* digitalPointBeside(const Record& record, const Points& pass, const Point& output)
{
    const auto found = std::ranges::find_if(
        pass, [&](const Point& each) { return each.step == output.step && !isOutputPoint(record, each); });
    return found == pass.end() ? nullptr : &*found;
}

LocalText conclusionFrom(const ErrorSources& sources)
{
    if (sources.sensorIsOff && sources.outputIsOff)
        return {"Both the sensor and the output are off.", "Вне допуска и сенсор, и токовый выход."};
    if (sources.sensorIsOff)
        return {"The sensor is off, and the output follows it truly.",
                "Сенсор вне допуска; токовый выход в допуске."};
    if (sources.outputIsOff)
        return {"The output is off, and the sensor is within the limit.",
                "Токовый выход вне допуска; сенсор в допуске."};
    return {"Each by itself is within the limit.", "И сенсор, и токовый выход по отдельности в допуске."};
}

} // namespace

const Scale* meteredScale(const Record& record)
{
    if (record.scale.byMeter)
        return &record.scale;
    for (const RecordChannel& channel : record.channels) {
        if (channel.scale && channel.scale->byMeter)
            return &*channel.scale;
    }
    return nullptr;
}

bool isOutputPoint(const Record& record, const Point& point)
{
    return !record.scale.byMeter && record.scaleOf(point).byMeter;
}

Result<> planOutputs(const Procedure& procedure, const Values& values, double low, double high,
                     Record& record)
{
    for (RecordChannel& channel : record.channels) {
        if (channel.number > std::ssize(procedure.channels))
            continue;
        const std::optional<Procedure::Output>& output = procedure.channels[channel.number - 1].output;
        if (!output)
            continue;
        const auto scale = scaleOfOutput(*output, values, record.scale, low, high);
        if (!scale)
            return fail(scale.error());
        channel.scale = *scale;
    }
    std::erase_if(record.points, [&](const Point& point) {
        return isOutputPoint(record, point) && record.scaleOf(point).squareRoot &&
               (point.planned - low) / (high - low) < leastRootInput;
    });
    for (Point& point : record.points) {
        if (!isOutputPoint(record, point))
            continue;
        const Scale& scale = record.scaleOf(point);
        point.planned = withoutNoise(scale.nominalFor(point.stimulus, scale.low));
        point = unmeasured(scale, point);
    }
    return {};
}

std::optional<ErrorSources> errorSourcesOf(const Record& record, const Points& pass)
{
    if (meteredScale(record) == nullptr || record.scale.byMeter)
        return std::nullopt;
    ErrorSources sources;
    bool compared = false;
    for (const Point& point : pass) {
        if (!point.reading)
            continue;
        if (!isOutputPoint(record, point)) {
            sources.sensor = std::max(sources.sensor, std::abs(record.errorPercent(point).value_or(0)));
            sources.sensorIsOff = sources.sensorIsOff || record.verdict(point) == Verdict::Fail;
            continue;
        }
        const Point* digital = digitalPointBeside(record, pass, point);
        if (digital == nullptr || !digital->reading)
            continue;
        const Scale& scale = record.scaleOf(point);
        const double error = *point.reading - scale.nominalFor(*digital->reading, point.nominal);
        sources.output = std::max(sources.output, std::abs(percentOf(error, scale.normalisingSpan())));
        sources.outputIsOff = sources.outputIsOff || !withinLimit(error, scale.permittedError(point.nominal));
        compared = true;
    }
    return compared ? std::optional(sources) : std::nullopt;
}

LocalText errorSourcesText(const Record& record, const Points& pass)
{
    const auto sources = errorSourcesOf(record, pass);
    if (!sources)
        return {};
    const LocalText figures{
        "The sensor's error is up to %1 %; that of the output against the digital value, up to %2 %.",
        "Погрешность сенсора — до %1 %; погрешность выхода относительно цифрового значения — до %2 %."};
    const auto in = [&](Language language) {
        return figures.in(language).arg(record.formatError(sources->sensor, language),
                                        record.formatError(sources->output, language)) +
               ' ' + conclusionFrom(*sources).in(language);
    };
    return {in(Language::English), in(Language::Russian)};
}

} // namespace etalon
