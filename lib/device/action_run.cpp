#include "action_run.h"

#include "diagnostic_functions.h"
#include "hart_reply.h"
#include "hex.h"
#include "numbers.h"
#include "safe_write.h"
#include "tr.h"

namespace etalon {
namespace {

using State = ActionRun::Progress::State;

Result<double> numberOf(const Expression& expression, const Values& values)
{
    if (const auto number = expression.evaluate(values))
        return withoutNoise(*number);
    return badInput(Tr::tr("A formula of the action has no value."));
}

Result<QByteArray> bytesOfPart(const Action& action, const std::variant<Expression, QString>& part,
                               const char* type, const Values& values)
{
    if (const auto* expression = std::get_if<Expression>(&part)) {
        return numberOf(*expression, values).and_then([&](double number) {
            return Encoding::ofType(type).value_or(Encoding()).encode(number, 1);
        });
    }
    const Parameter& argument = *action.argument(std::get<QString>(part));
    if (!values.contains(argument.id))
        return badInput(Tr::tr("The argument %1 is missing.").arg(argument.id));
    return argument.encoding.encode(values[argument.id], argument.traits(values).value_or(Traits()).scale);
}

Result<Value> checkArgument(const Parameter& argument, const Value& value)
{
    return checkValue(argument, value, {}).map_error([&](const Error& error) {
        return Error{error.fault, argument.id + ": " + error.message};
    });
}

} // namespace

Result<ActionRun> ActionRun::prepare(const Action& action, const std::vector<Change>& arguments)
{
    Values values;
    for (const auto& [id, value] : arguments) {
        const Parameter* argument = action.argument(id);
        if (argument == nullptr)
            return badInput(Tr::tr("%1 has no parameter \"%2\".").arg(action.id, id));
        const auto checked = checkArgument(*argument, value);
        if (!checked)
            return fail(checked.error());
        values.insert(argument->id, *checked);
    }
    for (const Parameter& argument : action.arguments) {
        if (values.contains(argument.id) || action.asksFor(argument.id))
            continue;
        if (!argument.factoryValue)
            return badInput(Tr::tr("The argument %1 is missing.").arg(argument.id));
        values.insert(argument.id, *argument.factoryValue);
    }
    return ActionRun(action, values);
}

ActionRun::Progress ActionRun::advance(Instrument& instrument, const std::optional<Value>& answer)
{
    if (const Parameter* asked = std::exchange(asked_, nullptr)) {
        if (const auto checked = checkArgument(*asked, answer.value_or(QString()))) {
            arguments_.insert(asked->id, *checked);
        } else {
            log_ << checked.error().text();
            --next_;
        }
    }
    while (!over_ && next_ < action_->steps.size()) {
        auto paused = perform(instrument, action_->steps[next_++]);
        if (!paused)
            return end(instrument, State::Failed, paused.error());
        if (std::optional<Progress> pause = *paused) {
            pause->log = std::exchange(log_, {});
            return *pause;
        }
    }
    return end(instrument, State::Done);
}

ActionRun::Progress ActionRun::cancel(Instrument& instrument)
{
    return end(instrument, State::Cancelled);
}

Result<std::optional<ActionRun::Progress>> ActionRun::perform(Instrument& instrument, const ActionStep& step)
{
    const auto values = valuesFor(instrument, step);
    if (!values)
        return fail(values.error());
    const auto goOn = [] { return std::optional<Progress>(); };
    if (!step.when.holds(*values))
        return goOn();
    if (const auto* ask = std::get_if<ActionStep::Ask>(&step.what)) {
        if (arguments_.contains(ask->argument))
            return goOn();
        asked_ = action_->argument(ask->argument);
        return Progress{.state = State::Asking, .question = ask->text.shown(), .argument = asked_};
    }
    if (const auto* wait = std::get_if<ActionStep::Wait>(&step.what))
        return numberOf(wait->seconds, *values).map([](double seconds) {
            return std::optional(
                Progress{.state = State::Waiting, .seconds = std::clamp(seconds, 0.0, 86'400.0)});
        });
    if (const auto* check = std::get_if<ActionStep::Check>(&step.what)) {
        if (!check->holds.holds(*values))
            return fail(Fault::Refused, check->otherwise.shown());
        return goOn();
    }
    const auto* setting = std::get_if<ActionStep::Set>(&step.what);
    return touch(instrument)
        .and_then([&] {
            return setting != nullptr ? set(instrument, *setting, *values)
                                      : send(instrument, std::get<ActionStep::Send>(step.what), *values);
        })
        .map(goOn);
}

Result<Values> ActionRun::valuesFor(Instrument& instrument, const ActionStep& step) const
{
    const auto readFor = [&](QStringList ids) {
        ids.removeIf([this](const QString& id) { return action_->argument(id) != nullptr; });
        return instrument.readValues(ids).map([this](Values values) {
            values.insert(arguments_);
            return values;
        });
    };
    // A step that is passed over reads only what decides that.
    auto deciding = readFor(step.when.names());
    return deciding && step.when.holds(*deciding) && step.names() != step.when.names() ? readFor(step.names())
                                                                                       : deciding;
}

Result<> ActionRun::touch(Instrument& instrument)
{
    if (before_)
        return {};
    return instrument.readValues(action_->restore).map([this](const Values& values) { before_ = values; });
}

Result<> ActionRun::set(Instrument& instrument, const ActionStep::Set& step, const Values& values)
{
    std::vector<Change> changes;
    for (const auto& [id, source] : step.values) {
        if (const auto* argument = std::get_if<QString>(&source)) {
            changes.push_back({id, values.value(*argument, QString())});
            continue;
        }
        const auto number = numberOf(std::get<Expression>(source), values);
        if (!number)
            return fail(number.error());
        changes.push_back({id, *number});
    }
    return write(instrument, changes);
}

Result<> ActionRun::write(Instrument& instrument, const std::vector<Change>& changes)
{
    const auto written = writeChanges(instrument, changes, Consent::Given);
    if (!written)
        return fail(written.error());
    for (const WriteResult& result : written->results) {
        const QString what = result.id + " = " +
                             instrument.plugin().at(result.id).formatWithUnit(result.value, written->values);
        if (!result.succeeded())
            return fail(Fault::Refused, what + ": " + result.text());
        log_ << what + ": " + result.text();
    }
    log_ << written->warnings;
    return written->problems.isEmpty() ? Result<>() : fail(Fault::Refused, written->problems.join(' '));
}

Result<> ActionRun::send(Instrument& instrument, const ActionStep::Send& step, const Values& values)
{
    Request request{step.code};
    const auto append = [&](const QByteArray& bytes) { request.data += bytes; };
    Result<> built;
    for (const Expression& word : step.words)
        built = built.and_then([&] { return bytesOfPart(*action_, word, "u16", values).map(append); });
    for (const auto& part : step.data)
        built = built.and_then([&] { return bytesOfPart(*action_, part, "u8", values).map(append); });

    LineSettings to = instrument.settings();
    to.address = step.broadcast ? 0 : to.address;
    return built
        .and_then([&] {
            return step.broadcast ? instrument.channel().exchange(to, request, step.intent)
                                  : instrument.exchange(request, step.intent);
        })
        .map([&](const QByteArray& reply) {
            const QString name = isModbus(to.protocol) ? modbus::diagnosticName(request) : QString();
            const QString subject = name.isEmpty() ? Tr::tr("Command %1").arg(request.code) : name;
            if (step.intent == Intent::Read)
                log_ << subject + ": " +
                            (name.isEmpty() ? formatHex(reply.mid(isHart(to.protocol) ? hart::HeadSize : 0))
                                            : modbus::describeDiagnosticReply(request, reply));
            else
                log_ << subject + ": " +
                            (step.intent == Intent::Tell ? Tr::tr("sent; it has no reply")
                                                         : Tr::tr("acknowledged"));
        });
}

Result<> ActionRun::report(Instrument& instrument)
{
    return instrument.readValues(action_->show).map([&](const Values& values) {
        for (const QString& id : action_->show)
            log_ << id + " = " + instrument.plugin().at(id).formatWithUnit(values[id], values);
    });
}

QStringList ActionRun::cleanUp(Instrument& instrument)
{
    QStringList problems;
    const auto insist = [&](const std::function<Result<>()>& step) {
        if (const auto done = step().or_else([&](const Error& /*first*/) { return step(); }); !done)
            problems << done.error().text();
    };
    if (!before_)
        return {};
    for (const ActionStep& step : action_->cleanUp)
        insist([&] { return perform(instrument, step).map([](const auto& /*noPause*/) {}); });
    std::vector<Change> old;
    old.reserve(action_->restore.size());
    for (const QString& id : action_->restore)
        old.push_back({id, before_->value(id)});
    if (!old.empty())
        insist([&] { return write(instrument, old); });
    return problems;
}

ActionRun::Progress ActionRun::end(Instrument& instrument, State state, std::optional<Error> error)
{
    if (std::exchange(over_, true))
        return {.state = State::Cancelled};
    if (const QStringList problems = cleanUp(instrument); !problems.isEmpty()) {
        const QString left =
            Tr::tr("The instrument could not be put back as it was: %1").arg(problems.join(' '));
        error = Error{Fault::Refused, error ? error->text() + ' ' + left : left};
    } else if (const auto reported = state == State::Done ? report(instrument) : Result<>(); !reported) {
        error = reported.error();
    }
    return {.state = error ? State::Failed : state, .log = std::exchange(log_, {}), .error = error};
}

} // namespace etalon
