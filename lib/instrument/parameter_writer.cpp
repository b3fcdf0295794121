#include "instrument/parameter_writer.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "instrument/write_requests.h"
#include "plugin/configuration.h"
#include "plugin/naming.h"

#include <thread>

namespace etalon {
namespace {

constexpr std::chrono::milliseconds readBackPause(100);
/// How long an instrument may stay silent after a write, as one does that restarts to take up the value.
constexpr double restartSeconds = 3;
/// How long it may take over a write that it has said is under way.
constexpr double underWaySeconds = 5;
/// An unchanged number that is this close to the wanted one may be the nearest that the instrument can hold.
constexpr double roundingFraction = 0.02;

bool isNear(const Parameter& parameter, const Value& held, const Value& wanted)
{
    const double* one = std::get_if<double>(&held);
    const double* other = std::get_if<double>(&wanted);
    return one != nullptr && other != nullptr && !parameter.encoding.isInteger() &&
           std::abs(*one - *other) <= roundingFraction * std::abs(*other);
}

/// Looks for the instrument at its new line settings, then at its old ones. If it is at neither, it is taken
/// to be where its acknowledgement says.
Result<Values> readAtEither(Instrument& instrument, const QString& id, const LineSettings& before,
                            const LineSettings& after, bool acknowledged)
{
    instrument.setSettings(after);
    auto found = instrument.readValues({id});
    if (found || after == before)
        return found;
    instrument.setSettings(before);
    found = instrument.readValues({id});
    if (found)
        return found;
    instrument.setSettings(acknowledged ? after : before);
    return fail(Fault::Timeout,
                Tr::tr("The instrument answers at neither its old nor its new line settings."),
                Tr::tr("If it is behind a gateway, give the gateway the new settings."));
}

} // namespace

LineSettings settingsAfter(const LineSettings& before, const Parameter& parameter, const Value& value)
{
    if (!parameter.binding)
        return before;
    const QString& option = parameter.binding->option;
    if ((option == "protocol" && traitsOf(before.protocol).reachesWholeFamily) ||
        (option == "address" && before.isBroadcast()))
        return before;
    const double code = std::get<double>(value);
    const QString text = parameter.binding->byCode.value(static_cast<qsizetype>(code), formatNumber(code));
    return withOptions(before, {{option, text}}).value_or(before);
}

std::vector<WriteResult> ParameterWriter::write(const std::vector<const Parameter*>& together,
                                                const Values& wanted)
{
    std::vector<WriteResult> results;
    results.reserve(together.size());
    for (const Parameter* parameter : together)
        results.push_back({parameter->id, wanted[parameter->id], Outcome::Failed, {}, called(*parameter)});
    const auto requests = requestsFor(together, wanted);
    const auto numbers = requests ? announce(results) : fail(requests.error());
    if (!numbers) {
        giveUp(results, numbers.error());
        return results;
    }

    const Values before = known_;
    sendAndJudge(*requests, results);
    for (std::size_t index = 0; index < results.size(); ++index) {
        const WriteResult& result = results[index];
        if (result.outcome != Outcome::Failed)
            job_->markTouched();
        if (result.outcome == Outcome::Written && job_->state().wanted.contains(result.id))
            job_->state().wanted[result.id] = result.value; // As the instrument has rounded it.
        if (isStored(instrument_->plugin().at(result.id)) && known_.contains(result.id))
            job_->state().holds.insert(result.id, known_[result.id]);
        instrument_->channel().settle((*numbers)[index], audited(result, before));
    }
    return results;
}

Result<> ParameterWriter::storeAhead(std::span<const Parameter* const> parameters)
{
    storedAhead_.clear();
    for (const Parameter* parameter : parameters)
        job_->forgetValue(instrument_->plugin(), parameter->id);
    if (auto stored = job_->store(*instrument_); !stored)
        return stored;
    for (const Parameter* parameter : parameters)
        storedAhead_.insert(parameter->id);
    return {};
}

WriteResult ParameterWriter::writeAround(const Change& change)
{
    std::vector<WriteResult> results{{change.id, change.value, Outcome::Failed}};
    job_->forgetValue(instrument_->plugin(), change.id);
    const auto requests = requestsFor({&instrument_->plugin().at(change.id)}, {{change.id, change.value}});
    const auto stored = requests ? job_->store(*instrument_) : fail(requests.error());
    if (stored)
        sendAndJudge(*requests, results);
    else
        giveUp(results, stored.error());
    return results.front();
}

void ParameterWriter::giveUp(std::vector<WriteResult>& results, const Error& error)
{
    if (isSilence(error) || error.fault == Fault::Storage || error.fault == Fault::ReadOnly)
        job_->markInterrupted();
    for (WriteResult& result : results)
        result.problem = error.text();
}

/// A neighbour in the request that an earlier write may have changed, as a new unit changes a range, is read
/// again. One that moves the instrument on the line waits for its own turn.
Result<std::vector<Request>> ParameterWriter::requestsFor(const std::vector<const Parameter*>& together,
                                                          const Values& wanted)
{
    Values after = known_;
    QStringList stale;
    for (const Parameter* parameter : together) {
        for (const QString& id : parameter->neededToWrite() + QStringList{parameter->id}) {
            const Parameter& other = instrument_->plugin().at(id);
            if (wanted.contains(id) && (!other.binding || &other == parameter))
                after[id] = wanted[id];
            else if (written_.contains(other.hartUnit) && !stale.contains(id))
                stale << id;
        }
    }
    const auto fresh = instrument_->readValues(stale);
    if (!fresh)
        return fail(fresh.error());
    for (const QString& id : std::as_const(stale))
        known_[id] = after[id] = fresh->value(id);
    return writeRequests(*instrument_, together, after);
}

Result<std::vector<qint64>> ParameterWriter::announce(const std::vector<WriteResult>& results)
{
    const Plugin& plugin = instrument_->plugin();
    if (const auto allowed = instrument_->channel().mayWrite(); !allowed)
        return fail(allowed.error());
    bool storedAlready = true;
    for (const WriteResult& result : results) {
        job_->forgetValue(plugin, result.id);
        storedAlready = storedAhead_.remove(result.id) && storedAlready;
    }
    if (const auto stored = storedAlready ? Result<>() : job_->store(*instrument_); !stored)
        return fail(stored.error());

    std::vector<qint64> numbers;
    for (const WriteResult& result : results) {
        const auto number =
            instrument_->channel().announce(plugin.id, instrument_->settings(), audited(result, known_));
        if (!number)
            return fail(number.error());
        numbers.push_back(*number);
    }
    return numbers;
}

AuditedChange ParameterWriter::audited(const WriteResult& result, const Values& before) const
{
    const Parameter& parameter = instrument_->plugin().at(result.id);
    return {result.id,
            before.contains(result.id) ? parameter.inBothLanguages(before[result.id], before) : LocalText(),
            parameter.inBothLanguages(result.value, known_), result.outcome};
}

ParameterWriter::Answer ParameterWriter::send(const std::vector<Request>& requests)
{
    // Leave to write has been given. A number that takes two requests must not be stopped between them.
    const Channel::CleanUp whole(instrument_->channel());
    Answer answer;
    for (const Request& request : requests) {
        answer.reply = instrument_->exchange(request, Intent::Write);
        if (answer.reply)
            continue;
        answer.underWay = answer.reply.error().underWay;
        if (!answer.underWay)
            break;
    }
    return answer;
}

void ParameterWriter::sendAndJudge(const std::vector<Request>& requests, std::vector<WriteResult>& results)
{
    const Answer answer = send(requests);
    const Values before = known_;
    for (WriteResult& result : results) {
        const Parameter& parameter = instrument_->plugin().at(result.id);
        judge(parameter, answer, result);
        written_ << result.id;
        if (!result.succeeded() && requests.size() > 1 && !answer.underWay)
            takeBack(parameter, before, result);
    }
}

/// The read-back decides. An acknowledgement can be lost, or be only the adapter's echo, and an instrument
/// can complain of a value that it has taken.
void ParameterWriter::judge(const Parameter& parameter, const Answer& answer, WriteResult& result)
{
    const QString& id = parameter.id;
    if (!answer.reply)
        result.problem = answer.reply.error().text();
    if (!parameter.readBack || instrument_->settings().isBroadcast()) {
        if (answer.isRefusal())
            return;
        known_.remove(id);
        result.outcome = answer.reply ? Outcome::Sent : Outcome::Unconfirmed;
        if (answer.reply && instrument_->settings().isBroadcast())
            instrument_->setSettings(settingsAfter(instrument_->settings(), parameter, result.value));
        return;
    }

    const auto found = readBack(parameter, result.value, answer);
    if (!found) {
        if (answer.isRefusal())
            return;
        known_.remove(id);
        job_->markInterrupted();
        result.outcome = Outcome::Unconfirmed;
        result.problem = found.error().text();
        return;
    }

    const Value held = found->value(id);
    const bool changed = known_.contains(id) && !isSameValue(parameter, held, known_[id]);
    const bool rounded = isTakenAs(parameter, *found, result.value, answer);
    known_.insert(*found);
    const QString shown = parameter.format(held, known_);
    if (isSameValue(parameter, held, result.value)) {
        if (changed || !answer.isRefusal())
            result = {id, result.value, Outcome::Written};
    } else if (rounded) {
        result = {id, held, Outcome::Written, Tr::tr("The instrument rounded it to %1.").arg(shown)};
    } else if (changed && isStored(parameter)) {
        result.outcome = Outcome::Unconfirmed;
        result.problem =
            Tr::tr("The instrument now holds %1, which is neither the old value nor the new one.").arg(shown);
    } else if (answer.underWay) {
        job_->markInterrupted();
        result.outcome = Outcome::Unconfirmed;
        result.problem = Tr::tr("The instrument has taken up the write, but still holds %1.").arg(shown);
    } else if (answer.reply) {
        result.problem = Tr::tr("The instrument acknowledged the write, but holds %1.").arg(shown);
    }
}

/// Reads until the instrument shows the value or its time is up, and returns the last that it showed.
Result<Values> ParameterWriter::readBack(const Parameter& parameter, const Value& value, const Answer& answer)
{
    if (answer.isRefusal())
        return instrument_->readValues({parameter.id});
    Wire& wire = instrument_->channel().wire();
    const LineSettings before = instrument_->settings();
    const LineSettings after = settingsAfter(before, parameter, value);
    const double patience = std::max(parameter.readBackSeconds, answer.underWay ? underWaySeconds : 0);
    // A line that has already failed this job is not waited for again.
    const double patienceWithSilence = job_->wasInterrupted() ? 0 : std::max(patience, restartSeconds);
    const Instant start = wire.now();
    while (true) {
        const double askedAt = toSeconds(wire.now() - start);
        auto found = readAtEither(*instrument_, parameter.id, before, after, answer.reply.has_value());
        if (!found) {
            if (toSeconds(wire.now() - start) >= patienceWithSilence)
                return found;
        } else if (askedAt >= patience || isSameValue(parameter, found->value(parameter.id), value) ||
                   isTakenAs(parameter, *found, value, answer)) {
            return found;
        }
        const bool linkIsUp = found || found.error().fault != Fault::LinkDown;
        if (!linkIsUp || !wire.listen(readBackPause))
            std::this_thread::sleep_for(readBackPause);
    }
}

/// Whether the instrument has said that it takes the value that it now holds in place of the wanted one.
bool ParameterWriter::isTakenAs(const Parameter& parameter, const Values& found, const Value& value,
                                const Answer& answer) const
{
    if (!answer.reply)
        return false;
    const bool warned = answer.reply->warning != 0;
    const auto stated = valueInReply(instrument_->plugin(), parameter, *answer.reply, found);
    if (!stated)
        return warned;
    const Value held = found.value(parameter.id);
    if (!isSameValue(parameter, held, *stated))
        return false;
    // An instrument that ignores a write may answer with the value that it had.
    const bool changed = known_.contains(parameter.id) && !isSameValue(parameter, held, known_[parameter.id]);
    return warned || changed || isNear(parameter, held, value);
}

/// A value that takes several requests must not be left half old and half new.
void ParameterWriter::takeBack(const Parameter& parameter, const Values& before, WriteResult& result)
{
    if (!parameter.readBack || instrument_->settings().isBroadcast())
        return;
    const auto holdsOldValue = [&] {
        const auto found = instrument_->readValues({parameter.id});
        return found && found->value(parameter.id) == before.value(parameter.id);
    };
    bool whole = holdsOldValue();
    if (!whole) {
        const Channel::CleanUp cleaning(instrument_->channel());
        const auto requests = writeRequests(*instrument_, {&parameter}, before);
        for (const Request& request : requests.value_or(std::vector<Request>()))
            std::ignore = instrument_->exchange(request, Intent::Write);
        whole = holdsOldValue();
    }
    if (whole) {
        if (result.outcome == Outcome::Unconfirmed)
            result.problem.clear(); // What it held in between is of no more interest.
        result.outcome = Outcome::Failed;
        result.problem = (result.problem + ' ' + Tr::tr("The old value is in place.")).trimmed();
        known_[parameter.id] = before.value(parameter.id);
        return;
    }
    job_->markInterrupted();
    result.outcome = Outcome::Unconfirmed;
    result.problem += ' ' + Tr::tr("Only half of the number may have been written: write it again.");
    known_.remove(parameter.id);
}

} // namespace etalon
