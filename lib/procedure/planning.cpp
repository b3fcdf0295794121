#include "procedure/planning.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "instrument/recognition.h"
#include "metrology/sensor_curve.h"
#include "plugin/change_check.h"
#include "procedure/end_points.h"
#include "procedure/output_channel.h"
#include "procedure/remarks.h"

#include <algorithm>
#include <cmath>

namespace etalon {
namespace {

constexpr double longestSettling = 600;

/// A formula with no answer gives NaN, which the checks of the range and the limit then refuse.
double valueOf(const Expression& expression, const Values& values)
{
    return withoutNoise(expression.evaluate(values).value_or(NAN));
}

Range rangeOf(const FormulaRange& range, const Values& values)
{
    return {valueOf(range.low, values), valueOf(range.high, values)};
}

tl::unexpected<Error> emptyRange()
{
    return badInput(Tr::tr("The instrument's range is empty: set its limits first."));
}

const ProcedureInput* inputFor(const Procedure& procedure, const Values& values)
{
    const auto found =
        std::ranges::find_if(procedure.inputs, [&](const auto& each) { return each.when.holds(values); });
    return found == procedure.inputs.end() ? nullptr : &*found;
}

/// Empty if the input has no table in use.
Result<BrokenLine> tableOf(const ProcedureInput& input, const Values& values)
{
    const double segments = input.table ? input.table->segments.evaluate(values).value_or(0) : -1;
    if (!input.table || segments < 0)
        return BrokenLine();
    const auto numberAt = [&](const QString& id) {
        return Reading{{}, values.value(id, QString())}.number().value_or(NAN);
    };
    BrokenLine line;
    for (qsizetype point = 0; point < input.table->x.size() && static_cast<double>(point) <= segments;
         ++point) {
        line.x.push_back(withoutNoise(numberAt(input.table->x[point]) / 100));
        line.y.push_back(numberAt(input.table->y[point]));
    }
    const auto isUnknown = [](double number) { return std::isnan(number); };
    if (std::ranges::any_of(line.x, isUnknown) || std::ranges::any_of(line.y, isUnknown) ||
        !line.isInvertible()) {
        return badInput(
            Tr::tr("The linearisation table cannot be verified: its inputs must rise, and its values "
                   "must only rise or only fall."),
            Tr::tr("Correct the table, or have the procedure switch it off."));
    }
    return line;
}

Result<> fitSensor(const ProcedureInput& input, const Values& values, std::optional<double> ambient,
                   Range whole, Scale& scale)
{
    scale.sensor = input.sensor;
    scale.r0 = input.r0 ? input.r0->evaluate(values) : std::nullopt;
    const auto curve = SensorCurve::find(scale.sensor, scale.r0);
    if (!curve)
        return fail(curve.error());
    scale.input = curve->name();
    scale.curveStandard = curve->standard();
    scale.signalUnit = curve->signalUnit();
    scale.signalDecimals = curve->kind() == SensorCurve::Kind::Rtd ? 3 : 4;

    if (input.stretched && input.signal) {
        const Range ends = rangeOf(*input.signal, values);
        const double low = curve->signal(whole.low).value_or(NAN);
        scale.gain = (ends.high - ends.low) / (curve->signal(whole.high).value_or(NAN) - low);
        scale.offset = ends.low - scale.gain * low;
    }
    if (!input.compensated.holds(values))
        return std::isnormal(scale.gain) ? Result<>() : emptyRange();
    if (!ambient)
        return badInput(
            Tr::tr("Cold-junction compensation is on, so the air temperature at the terminals is needed."));
    scale.coldJunction = ambient;
    return curve->signal(*ambient).map([&](double junction) { scale.offset -= junction; });
}

Result<> fitSignal(const ProcedureInput& input, const Values& values, Range whole, Scale& scale)
{
    scale.signalUnit = scale.unit;
    scale.signalDecimals = scale.decimals;
    if (!input.signal)
        return {};
    const Range ends = rangeOf(*input.signal, values);
    if (!std::isnormal(ends.high - ends.low))
        return emptyRange();
    scale.input = input.signalName;
    scale.signalUnit = input.signalUnit;
    scale.origin = whole.low;
    scale.extent = difference(whole.high, whole.low);
    scale.offset = ends.low;
    scale.gain = difference(ends.high, ends.low);
    scale.squareRoot = input.squareRoot.holds(values);
    scale.table = tableOf(input, values).value_or(BrokenLine());
    scale.signalDecimals = std::max(
        decimalsToResolve(std::abs(scale.gain / scale.extent) * scale.permittedError(scale.span())), 2);
    return {};
}

Result<Scale> makeScale(const Parameter* reading, const Procedure& procedure, const Draft& draft, Range whole,
                        Range range)
{
    const Values values = plannedValues(procedure, draft);
    const ProcedureInput& input = *inputFor(procedure, values);
    const Traits traits = reading != nullptr ? reading->traits(values).value_or(Traits()) : Traits();
    const LocalText& ownUnit = traits.exactUnit.isEmpty() ? traits.unit : traits.exactUnit;
    Scale scale{.unit = input.unit.isEmpty() ? ownUnit : input.unit,
                .low = range.low,
                .high = range.high,
                .limit = {input.limitKind, valueOf(input.limit, values)},
                .settleSeconds =
                    std::clamp(procedure.settleSeconds.evaluate(values).value_or(1), 0.0, longestSettling),
                .byMeter = procedure.byMeter && !procedure.inputs.empty(),
                .driven = !procedure.drive.empty()};
    if (range.low != whole.low || range.high != whole.high)
        scale.wholeSpan = difference(whole.high, whole.low);
    if (procedure.hysteresisLimit > 0)
        scale.hysteresisLimit = procedure.hysteresisLimit;
    scale.dwellSeconds = std::clamp(procedure.dwellSeconds.evaluate(values).value_or(0), 0.0, longestDwell);
    scale.standardRatio = procedure.standardRatio;
    scale.fixedPoints = !procedure.values.empty();
    if (!std::isgreater(scale.limit.value, 0))
        return badInput(Tr::tr("The limit of error must be above zero."));
    scale.decimals = std::max(decimalsToResolve(scale.permittedError(scale.span())), 2);
    const bool stepped = reading != nullptr && reading->encoding.isInteger();
    scale.resolution = std::max(
        {procedure.resolution, stepped ? std::abs(traits.scale) : 0, std::pow(10.0, -scale.decimals)});
    return (input.sensor.isEmpty() ? fitSignal(input, values, whole, scale)
                                   : fitSensor(input, values, draft.record.temperature(), whole, scale))
        .map([&] { return scale; });
}

Result<Points> makePoints(const Procedure& procedure, const Draft& draft, const Scale& scale, Range whole)
{
    const Values values = plannedValues(procedure, draft);
    const Range inset = rangeOf(inputFor(procedure, values)->inset, values);
    const auto inward = [](double percent) { return percent > 0 ? std::min(percent, 25.0) / 100 : 0; };
    const double first = std::lerp(whole.low, whole.high, inward(inset.low));
    const double last = std::lerp(whole.high, whole.low, inward(inset.high));
    const std::size_t channels = draft.record.channels.size();
    Points steps;
    for (const double percent : procedure.percents) {
        const double planned = roundTo(std::lerp(scale.low, scale.high, percent / 100), scale.decimals);
        const Point point = keptWithin(scale, {.percent = percent, .planned = planned}, first, last);
        // In a small part of the range, several points may have been moved to the same place.
        if (steps.empty() || steps.back().planned != point.planned)
            steps.push_back(point);
    }
    for (const Expression& formula : procedure.values) {
        if (formula.names().contains("condition.temperature") && !draft.record.temperature())
            return badInput(Tr::tr("The points depend on the temperature: give it among the conditions."));
        const double value = valueOf(formula, values);
        if (!std::isfinite(value))
            return badInput(Tr::tr("A point has no value under these conditions."));
        steps.push_back({.percent = roundTo((value - scale.low) / scale.span() * 100, 1), .planned = value});
    }
    for (std::size_t count = procedure.bothWays ? steps.size() : 0; count > 0; --count)
        steps.emplace_back(steps[count - 1]).direction = Direction::Down;

    Points points;
    for (std::size_t index = 0; index < channels * steps.size(); ++index) {
        Point point = steps[index % steps.size()];
        if (const auto signal = scale.signalFor(point.planned); !signal)
            return fail(signal.error());
        point.channel = static_cast<int>(index / steps.size());
        point.step = static_cast<int>(index % steps.size());
        points.push_back(unmeasured(scale, point));
    }
    return points;
}

QString wholeNumberIn(const Values& values, const QString& id)
{
    const Value value = values.value(id, QString());
    return plainText(value);
}

} // namespace

Result<Draft> startDraft(Instrument& instrument, const QStringList& others)
{
    if (const auto recognised = requireModel(instrument); !recognised)
        return fail(recognised.error());
    const Plugin& plugin = instrument.plugin();
    QStringList ids = plugin.polledIds() + others;
    for (const Procedure& procedure : plugin.procedures)
        ids << procedure.settings;
    const Readings readings = instrument.read(ids);
    for (const Reading& reading : readings) {
        if (reading.isSilent() || reading.quality() == Quality::Paused)
            return fail(reading.value.error());
    }
    const auto serialNumber = readSerialNumber(instrument);
    if (!serialNumber && isSilence(serialNumber.error()))
        return fail(serialNumber.error());
    const Identity identity = identify(instrument).value_or(Identity());
    Draft draft{.settings = goodValues(readings)};
    draft.record.simulated = identity.isSimulated() || admitsSimulation(instrument);
    draft.record.subject = {
        .name = plugin.name, .title = plugin.title, .maker = plugin.maker, .identification = identity.text};
    if (!identity.model.isEmpty())
        draft.record.subject.name = identity.model;
    // A simulator has to give some maker's code, but that maker has not made it.
    if (!identity.maker.isEmpty() && !identity.isSimulated())
        draft.record.subject.maker = identity.maker;
    draft.record.subject.reportedSerial = serialNumber.value_or(QString());
    return draft;
}

Result<QString> readSerialNumber(Instrument& instrument)
{
    const QString& id = instrument.plugin().serialId;
    if (id.isEmpty())
        return QString();
    const auto values = instrument.readValues({id});
    if (!values)
        return fail(values.error());
    const QString number = wholeNumberIn(*values, id).trimmed();
    return number == "0" ? QString() : number;
}

QList<const Procedure*> proceduresFor(const Plugin& plugin, const Draft& draft)
{
    QList<const Procedure*> found;
    for (const Procedure& procedure : plugin.procedures) {
        if (procedure.when.holds(draft.settings))
            found << &procedure;
    }
    return found;
}

void chooseProcedure(const Procedure& procedure, Draft& draft)
{
    Record& record = draft.record;
    record.time = QDateTime::currentDateTimeUtc();
    record.procedure = procedure.id;
    record.label = procedure.label;
    record.method = procedure.method;
    record.kind = procedure.isCalibration ? RecordKind::Calibration : RecordKind::Verification;
    if (procedure.intervalMonths > 0)
        record.intervalMonths = procedure.intervalMonths;
    if (record.subject.serialNumber.isEmpty())
        record.subject.serialNumber = record.subject.reportedSerial;
    record.conditions.clear();
    record.inspection.clear();
    record.checklist.clear();
    for (const Condition& condition : procedure.conditions)
        record.conditions.push_back({condition});
    for (const LocalText& item : procedure.inspection)
        record.inspection.push_back({item});
    for (const ActionStep& step : procedure.checklist) {
        if (const auto* ask = std::get_if<ActionStep::Ask>(&step.what))
            record.checklist.push_back({ask->text});
    }
    std::ignore = chooseChannels(procedure, draft, {});

    draft.arguments.clear();
    for (const auto& [description, initial, example] : procedure.arguments) {
        if (const auto value = initial ? initial->evaluate(draft.settings) : std::nullopt)
            draft.arguments.insert(description.id, *value);
        else if (description.factoryValue)
            draft.arguments.insert(description.id, *description.factoryValue);
    }
}

Result<> chooseChannels(const Procedure& procedure, Draft& draft, const QList<int>& numbers)
{
    const auto count = static_cast<int>(procedure.channels.size());
    if (std::ranges::any_of(numbers, [count](int number) { return number < 1 || number > count; }))
        return badInput(Tr::tr("The procedure has channels 1 to %1.").arg(count));
    draft.record.fullScope.channels = count;
    draft.record.channels.clear();
    for (int number = 1; number <= count; ++number) {
        const Procedure::Channel& channel = procedure.channels[number - 1];
        if (numbers.isEmpty() || numbers.contains(number))
            draft.record.channels.push_back(
                {number, channel.label, channel.reading, wholeNumberIn(draft.settings, channel.serial)});
    }
    return {};
}

Result<> setArguments(const Procedure& procedure, Draft& draft, const std::vector<Change>& arguments)
{
    for (const auto& [id, value] : arguments) {
        const Parameter* argument = findArgument(procedure.variables, id);
        if (argument == nullptr || argument->label.isEmpty())
            return badInput(Tr::tr("%1 has no parameter \"%2\".").arg(procedure.id, id));
        const auto checked = checkValue(*argument, value, {});
        if (!checked)
            return badInput(argument->label.shown() + ": " + checked.error().message);
        draft.arguments.insert(argument->id, *checked);
    }
    for (const Procedure::Argument& each : procedure.arguments) {
        const Parameter& argument = each.description;
        if (!draft.arguments.contains(argument.id) && argument.isVisible(plannedValues(procedure, draft)))
            return badInput(Tr::tr("Give a value for \"%1\" (%2).").arg(argument.label.shown(), argument.id));
    }
    return {};
}

Values variablesOf(const Procedure& procedure, const Draft& draft)
{
    Values variables = draft.arguments;
    variables.insert(variable::adjusting, draft.adjusting == Adjusting::Never ? 0.0 : 1.0);
    variables.insert(
        {{variable::rangeLow, draft.record.scale.low}, {variable::rangeHigh, draft.record.scale.high}});
    variables.insert(variable::allChannels,
                     draft.record.channels.size() == procedure.channels.size() ? 1.0 : 0.0);
    for (const auto& [condition, value] : draft.record.conditions)
        variables.insert("condition." + condition.id, value.value_or(condition.usual));
    for (int number = 1; number <= std::ssize(procedure.channels); ++number)
        variables.insert(
            QString("channel.%1").arg(number),
            static_cast<double>(std::ranges::count(draft.record.channels, number, &RecordChannel::number)));
    addFormulas(procedure, draft.settings, variables);

    Values all = draft.settings;
    all.insert(variables);
    if (const ProcedureInput* input = inputFor(procedure, all); input != nullptr && input->signal) {
        const Range ends = rangeOf(*input->signal, all);
        variables.insert({{variable::signalLow, ends.low}, {variable::signalHigh, ends.high}});
    }
    return variables;
}

void addFormulas(const Procedure& procedure, const Values& settings, Values& variables)
{
    if (procedure.formulas.empty())
        return;
    Values all = settings;
    all.insert(variables);
    for (const auto& [id, formula] : procedure.formulas) {
        all.remove(id);
        variables.remove(id);
        if (const auto value = formula.evaluate(all))
            all[id] = variables[id] = *value;
    }
}

Values plannedValues(const Procedure& procedure, const Draft& draft)
{
    Values values = draft.settings;
    values.insert(variablesOf(procedure, draft));
    return values;
}

Result<Range> wholeRange(const Procedure& procedure, const Draft& draft)
{
    const Values values = plannedValues(procedure, draft);
    for (const auto& [holds, otherwise] : procedure.requirements) {
        if (!holds.holds(values))
            return badInput(otherwise.shown());
    }
    const ProcedureInput* input = inputFor(procedure, values);
    if (input == nullptr)
        return badInput(Tr::tr("The method does not cover the way this instrument is set up."),
                        Tr::tr("Check its input type and sensor."));
    const auto table = tableOf(*input, values);
    if (!table)
        return fail(table.error());
    const Range whole =
        table->isEmpty() ? rangeOf(input->range, values) : Range{table->y.front(), table->y.back()};
    return std::isnormal(whole.high - whole.low) ? Result<Range>(whole) : emptyRange();
}

Result<> planPoints(const Plugin* plugin, const Procedure& procedure, Draft& draft, std::optional<Range> part)
{
    Record& record = draft.record;
    if (plugin != nullptr)
        record.remarks = remarksOf(*plugin, procedure, plannedValues(procedure, draft));
    if (procedure.inputs.empty()) {
        record.scale = {};
        record.points.clear();
        return {};
    }
    const auto whole = wholeRange(procedure, draft);
    if (!whole)
        return fail(whole.error());
    const Range range = part.value_or(*whole);
    const auto fraction = [&](double value) { return (value - whole->low) / (whole->high - whole->low); };
    if (fraction(range.low) < 0 || fraction(range.high) > 1 || fraction(range.low) >= fraction(range.high)) {
        return badInput(Tr::tr("The range %1 is not a part of the instrument's range, %2.")
                            .arg(formatRange(range.low, range.high), formatRange(whole->low, whole->high)));
    }
    // An output that is verified alone still has the digital value's scale for its input.
    QString readingId = record.channels.front().parameter;
    if (readingId.isEmpty() && !procedure.channels.empty())
        readingId = procedure.channels.front().reading;
    const Parameter* reading = plugin != nullptr ? plugin->find(readingId) : nullptr;
    auto scale = makeScale(reading, procedure, draft, *whole, range);
    if (!scale)
        return fail(scale.error());
    const auto points = makePoints(procedure, draft, *scale, *whole);
    if (!points)
        return fail(points.error());
    if (auto fitted = fitRelativeLimit(*scale, *points); !fitted)
        return fitted;
    record.scale = *scale;
    record.points = *points;
    record.fullScope.low = whole->low;
    record.fullScope.high = whole->high;
    return planOutputs(procedure, plannedValues(procedure, draft), whole->low, whole->high, record);
}

Result<> fitRelativeLimit(Scale& scale, const Points& points)
{
    const auto isZero = [](const Point& point) { return point.planned == 0; };
    if (scale.limit.kind != ErrorKind::Relative || std::ranges::none_of(points, isZero))
        return {};
    std::optional<double> nearest;
    for (const Point& point : points) {
        if (!isZero(point))
            nearest = std::min(nearest.value_or(INFINITY), std::abs(point.planned));
    }
    if (!nearest)
        return badInput(Tr::tr("A relative limit has no meaning at zero, and there is no other point."));
    scale.nearestToZero = nearest;
    return {};
}

Point unmeasured(const Scale& scale, Point point)
{
    point.nominal = point.planned;
    point.stimulus = roundTo(scale.signalFor(point.planned).value_or(0), scale.signalDecimals);
    point.sensitivity = withoutNoise(scale.sensitivityAt(point.planned));
    point.reading = point.deviation = std::nullopt;
    point.miss = Miss::NotMeasured;
    return point;
}

void fillForSimulator(const Procedure& procedure, Draft& draft)
{
    draft.record.simulated = true;
    for (MeasuredCondition& measured : draft.record.conditions)
        measured.value = measured.value.value_or(measured.condition.usual);
    for (InspectionItem& item : draft.record.inspection)
        item.passed = item.passed.value_or(true);
    for (const auto& [description, initial, example] : procedure.arguments) {
        if (example && !draft.arguments.contains(description.id))
            draft.arguments.insert(description.id, *example);
    }
}

std::vector<Standard> simulatedStandards(const Scale& scale)
{
    const Limit exact{ErrorKind::Absolute, 0};
    std::vector<Standard> standards;
    if (!scale.driven && scale.span() != 0)
        standards.push_back({.type = Tr::tr("Simulated source"),
                             .unit = scale.signalUnit.en,
                             .accuracy = {exact},
                             .role = StandardRole::Source});
    if (scale.byMeter)
        standards.push_back({.type = Tr::tr("Simulated meter"),
                             .unit = scale.unit.en,
                             .accuracy = {exact},
                             .role = StandardRole::Meter});
    if (scale.coldJunction)
        standards.push_back({.type = Tr::tr("Simulated thermometer"),
                             .unit = "°C",
                             .accuracy = {exact},
                             .role = StandardRole::ColdJunction});
    return standards;
}

std::vector<Standard> simulatedStandards(const Record& record)
{
    std::vector<Standard> standards = simulatedStandards(record.scale);
    if (const Scale* metered = meteredScale(record); metered != nullptr && metered != &record.scale)
        standards.push_back(simulatedStandards(*metered).back());
    return standards;
}

Result<> checkReady(const Draft& draft)
{
    const Record& record = draft.record;
    if (record.rule == DecisionRule::GuardBand && !record.points.empty() &&
        !record.budget(record.points.front()))
        return badInput(Tr::tr("A guard band needs the uncertainty: choose standards whose unit and accuracy "
                               "are in the register."));
    return {};
}

} // namespace etalon
