#include "instrument/action_run.h"

#include "base/tr.h"
#include "instrument/action_steps.h"
#include "instrument/job_course.h"
#include "instrument/snapshot.h"
#include "plugin/change_check.h"
#include "plugin/naming.h"

namespace etalon {
namespace {

using State = ActionRun::Progress::State;

Result<Value> checkArgument(const Parameter& argument, const Value& value)
{
    return checkValue(argument, value, {}).map_error([&](const Error& error) {
        return Error{error.fault, called(argument) + ": " + error.message};
    });
}

/// Such an action is for whoever is on the line, so no one instrument has to answer.
bool onlyBroadcasts(const Action& action)
{
    return action.cleanUp.empty() && action.restore.isEmpty() &&
           std::ranges::all_of(action.steps, [](const ActionStep& step) {
               const auto* send = std::get_if<ActionStep::Send>(&step.what);
               return send != nullptr && send->broadcast;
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
            return badInput(Tr::tr("The argument %1 is missing.").arg(mentioned(argument)));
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
    while (!over_ && (!job_ || silenceSeconds_ > 0 || next_ < action_->steps.size())) {
        auto paused = proceed(instrument);
        if (!paused)
            return end(instrument, State::Failed, paused.error());
        if (std::optional<Progress> pause = *paused) {
            pause->log = std::exchange(log_, {});
            return *pause;
        }
    }
    return end(instrument, State::Done);
}

Result<std::optional<ActionRun::Progress>> ActionRun::proceed(Instrument& instrument)
{
    if (!job_)
        return begin(instrument);
    if (silenceSeconds_ > 0)
        return awaitInstrument(instrument);
    return perform(instrument, action_->steps[next_++]);
}

void ActionRun::startOver(const ActionRun& other)
{
    arguments_ = other.arguments_;
    asked_ = nullptr;
    next_ = 0;
}

ActionRun::Progress ActionRun::cancel(Instrument& instrument)
{
    return end(instrument, State::Cancelled);
}

Result<std::optional<ActionRun::Progress>> ActionRun::begin(Instrument& instrument)
{
    if (onlyBroadcasts(*action_)) {
        job_ = std::make_shared<Job>(instrument, JobKind::Action, action_->id);
        prepared_ = true;
        return std::nullopt;
    }
    if (const auto supported = checkSupported(instrument); !supported)
        return fail(supported.error());
    const auto leftovers = accepted_ == Likeness::Same && instrument.channel().mayWrite()
                               ? findLeftovers(instrument)
                               : std::vector<Leftover>();
    if (!leftovers)
        return fail(leftovers.error());
    for (const Leftover& leftover : *leftovers) {
        if (leftover.likeness == Likeness::Alike && leftover.job.kind == JobKind::Action &&
            leftover.job.name == action_->id && leftover.owed.needsCleanUp()) {
            accepted_ = Likeness::Alike;
            return Progress{.state = State::Asking,
                            .question = leftover.text() + ' ' + Tr::tr("Is it the same unit?")};
        }
    }
    const auto job = openJob(instrument, JobKind::Action, action_->id, accepted_);
    if (!job)
        return fail(job.error());
    job_ = *job;
    log_ << job_->takeRemarks();
    return std::nullopt;
}

Result<std::optional<ActionRun::Progress>> ActionRun::perform(Instrument& instrument, const ActionStep& step)
{
    const Job::Scope scope(instrument, *job_);
    const auto values = valuesFor(instrument, step, action_->arguments, arguments_);
    if (!values)
        return fail(values.error());
    const auto goOn = [] { return std::optional<Progress>(); };
    if (!step.when.holds(*values))
        return goOn();
    if (const auto* ask = std::get_if<ActionStep::Ask>(&step.what)) {
        if (arguments_.contains(ask->argument))
            return goOn();
        asked_ = action_->argument(ask->argument);
        return Progress{.state = State::Asking,
                        .question = questionOf(instrument.plugin(), step, *values),
                        .argument = asked_,
                        .needsWitness = ask->needsWitness};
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

    const auto* send = std::get_if<ActionStep::Send>(&step.what);
    if (send == nullptr || send->intent != Intent::Read) {
        if (const auto prepared = prepareToWrite(instrument); !prepared)
            return fail(prepared.error());
    }
    if (send != nullptr && send->silenceSeconds > 0)
        return sendSilencing(instrument, step, *values);
    const Result<> written = performWrite(instrument, step, action_->arguments, *values, log_);
    if (const auto done = unlessOptional(instrument, step, written, log_); !done)
        return fail(done.error());
    return goOn();
}

Result<> ActionRun::checkSupported(Instrument& instrument) const
{
    const auto values = instrument.readValues(action_->when.names(), action_->when.optionalNames());
    if (!values)
        return fail(values.error());
    if (action_->when.holds(*values))
        return {};
    return fail(Fault::Refused,
                Tr::tr("This instrument does not support \"%1\".").arg(action_->label.shown()));
}

Result<std::optional<ActionRun::Progress>>
ActionRun::sendSilencing(Instrument& instrument, const ActionStep& step, const Values& values)
{
    const auto& send = std::get<ActionStep::Send>(step.what);
    if (const auto sent = performWrite(instrument, step, action_->arguments, values, log_); !sent) {
        if (sent.error().fault != Fault::Timeout)
            return fail(sent.error());
        // Some fall silent at once, and a lost request looks just the same.
        log_ << commandName(instrument.settings().protocol, {send.code}) + ": " +
                    Tr::tr("sent; the instrument fell silent before it answered");
        unacknowledged_ = true;
    }
    silenceSeconds_ = send.silenceSeconds;
    silenceBegan_ = instrument.channel().wire().now();
    instrument.expectSilence(std::chrono::seconds(silenceSeconds_));
    return Progress{.state = State::Waiting, .seconds = 2};
}

Result<std::optional<ActionRun::Progress>> ActionRun::awaitInstrument(Instrument& instrument)
{
    const QString& id = instrument.plugin().mainValue;
    const Quality quality = instrument.read({id}).value(id).quality();
    if (quality != Quality::Paused && quality != Quality::Failed) {
        silenceSeconds_ = 0;
        instrument.expectSilence({});
        if (std::exchange(unacknowledged_, false))
            return fail(Fault::Timeout,
                        Tr::tr("The instrument answers again, but never confirmed the command."));
        return std::nullopt;
    }
    if (toSeconds(instrument.channel().wire().now() - silenceBegan_) < silenceSeconds_)
        return Progress{.state = State::Waiting, .seconds = 1};
    return fail(Fault::Timeout,
                Tr::tr("The instrument has not answered for %1 s since the command.").arg(silenceSeconds_),
                Tr::tr("It may still be at work: read it again later."));
}

Result<> ActionRun::prepareToWrite(Instrument& instrument)
{
    job_->state().arguments = arguments_;
    if (prepared_)
        return {};
    const auto old = instrument.readValues(action_->restore);
    const auto before = old ? takeSnapshot(instrument, *old) : old;
    if (!before)
        return fail(before.error());
    // They are put back from the end of the list, and a value must follow those that it depends on.
    QStringList ids = action_->restore;
    std::ranges::stable_sort(ids, std::greater(),
                             [&](const QString& id) { return instrument.plugin().at(id).rank; });
    for (const QString& id : std::as_const(ids))
        job_->putBackLater({id, old->value(id)});
    job_->state().cleanUpDue = !action_->cleanUp.empty();
    prepared_ = true;
    return {};
}

Result<> ActionRun::report(Instrument& instrument)
{
    return instrument.readValues(action_->show).map([&](const Values& values) {
        for (const QString& id : action_->show)
            log_ << called(instrument.plugin(), id) + " = " +
                        instrument.plugin().at(id).formatWithUnit(values[id], values);
    });
}

QStringList ActionRun::cleanUp(Instrument& instrument)
{
    if (!job_)
        return {};
    // An instrument that has refused every step is as it was.
    if (!job_->wasTouched()) {
        job_->state().cleanUpDue = false;
        job_->state().putBack.clear();
    }
    job_->state().arguments = arguments_;
    job_->keepWanted(job_->wasInterrupted());
    job_->resume();
    QStringList problems = cleanUpAfter(instrument, *job_);
    problems << closeJob(instrument, *job_).problems;
    log_ << job_->takeRemarks();
    return problems;
}

ActionRun::Progress ActionRun::end(Instrument& instrument, State state, std::optional<Error> error)
{
    if (std::exchange(over_, true))
        return {.state = State::Cancelled};
    if (const QStringList problems = cleanUp(instrument); !problems.isEmpty()) {
        const QString left = notPutBack(problems);
        error = Error{Fault::Refused, error ? error->text() + ' ' + left : left};
    } else if (const auto reported = state == State::Done ? report(instrument) : Result<>(); !reported) {
        error = reported.error();
    }
    return {.state = error ? State::Failed : state, .log = std::exchange(log_, {}), .error = error};
}

} // namespace etalon
