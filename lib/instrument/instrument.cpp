#include "instrument/instrument.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "instrument/job.h"
#include "instrument/suspicions.h"
#include "plugin/naming.h"

#include <cmath>

namespace etalon {
namespace {

/// Suspicions may name each other in a circle, so the reads that they cause go only this deep.
constexpr int deepestSuspicion = 3;

bool isLeftOut(const Plugin& plugin, const Encoding& encoding, const QByteArray& bytes)
{
    return protocolOf(plugin.line.protocol)
        .isLeftOut(bytes.mid(encoding.offset), encoding.end() - encoding.offset,
                   encoding.type == Encoding::Type::Float);
}

Result<Value> unlessDisowned(const Parameter& parameter, const Value& value, const Values& others)
{
    for (const Rule& doubt : parameter.doubts) {
        Values used{{parameter.id, value}};
        for (const QString& id : doubt.when.names()) {
            if (others.contains(id))
                used.insert(id, others[id]);
        }
        if (doubt.effect != Rule::Effect::Warn && doubt.when.holds(used))
            return fail(doubt.effect == Rule::Effect::Absent ? Fault::Absent : Fault::Faulted,
                        doubt.text.shown());
    }
    return value;
}

QDateTime latestAmong(const Readings& readings, const Parameter& parameter)
{
    const auto* formula = std::get_if<Expression>(&parameter.source);
    if (formula == nullptr)
        return {};
    QDateTime latest;
    for (const QString& id : formula->names())
        latest = std::max(latest, readings.value(id).time);
    return latest.isValid() ? latest : QDateTime::currentDateTimeUtc();
}

Result<Value> compute(const Expression& formula, const Parameter& parameter, const Values& values,
                      double scale)
{
    const auto raw = formula.evaluate(values);
    if (!raw || !std::isfinite(*raw * scale))
        return fail(Fault::Faulted,
                    Tr::tr("The formula of %1 gives no number for these values.").arg(mentioned(parameter)));
    const double addend = parameter.encoding.addend;
    return scale == 1 && addend == 0 ? *raw : withoutNoise(*raw * scale + addend);
}

Result<Value> interpret(const Plugin& plugin, const Parameter& parameter, const QByteArray& bytes,
                        const Readings& readings, const Values& values)
{
    const auto* formula = std::get_if<Expression>(&parameter.source);
    if (formula == nullptr && isLeftOut(plugin, parameter.encoding, bytes))
        return fail(Fault::Absent, Tr::tr("The instrument does not have this value."));
    for (const QString& needed : parameter.neededToRead()) {
        const Reading reading = readings.value(needed);
        if (!reading.value && (reading.quality() != Quality::Absent || !parameter.canDoWithout(needed)))
            return fail(reading.value.error());
    }
    if (!parameter.faultCode.isEmpty()) {
        if (const Value code = values.value(parameter.faultCode); code != Value(0.0)) {
            return fail(Fault::Faulted, Tr::tr("The instrument reports a fault: %1.")
                                            .arg(plugin.at(parameter.faultCode).format(code, values)));
        }
    }
    const auto traits = parameter.traits(values);
    if (!traits)
        return fail(Fault::Faulted,
                    Tr::tr("The instrument's settings give %1 no scale.").arg(mentioned(parameter)));
    const Result<Value> value = formula != nullptr ? compute(*formula, parameter, values, traits->scale)
                                                   : parameter.encoding.decode(bytes, traits->scale);
    return value ? unlessDisowned(parameter, *value, values) : value;
}

} // namespace

Readings Instrument::read(const QStringList& ids)
{
    return readWithin(ids, deepestSuspicion);
}

Readings Instrument::readWithin(const QStringList& ids, int suspicionDepth)
{
    const std::vector<const Parameter*> parameters = plugin_->withNeeds(ids);
    const auto fetched = fetch(parameters);
    Readings readings;
    Values values;
    for (const Parameter* parameter : parameters) {
        // A formula has no bytes, and its time is that of the latest value that it uses.
        const Fetcher::Bytes bytes = fetched.value(parameter, {latestAmong(readings, *parameter)});
        const Result<Value> value = bytes.data.and_then(
            [&](const QByteArray& data) { return interpret(*plugin_, *parameter, data, readings, values); });
        if (value)
            values.insert(parameter->id, *value);
        readings.insert(parameter->id, {bytes.time, value});
    }
    if (suspicionDepth > 0)
        examineSuspicions(parameters, readings,
                          [&](const QStringList& more) { return readWithin(more, suspicionDepth - 1); });
    const std::optional<SlowState>& slow = plugin_->slow;
    if (const auto holds = slow ? slow->when.evaluate(values) : std::nullopt)
        slow_ = *holds != 0;
    return readings;
}

Result<Reply> Instrument::exchange(const Request& request, Intent intent)
{
    auto reply = exchangeOnce(request, intent);
    while (!reply && isSilence(reply.error()) && intent == Intent::Read && keepWaiting_) {
        const Error state = explain(reply.error());
        if (state.fault != Fault::Paused || !keepWaiting_(state))
            break;
        reply = exchangeOnce(request, intent);
    }
    return reply;
}

void Instrument::expectSilence(Duration time)
{
    busyUntil_ = channel_->wire().now() + time;
}

Result<Reply> Instrument::exchangeOnce(const Request& request, Intent intent)
{
    const qint64 repliesBefore = channel_->wire().counts().replies;
    if (intent != Intent::Read)
        forgetRefusals();
    auto reply = channel_->exchange(settings_, request, intent);
    const bool silent = !reply && isSilence(reply.error());
    // A HART-IP server's own replies say nothing about the instrument.
    const bool inPart =
        silent && !settings_.protocol.numbered && channel_->wire().counts().replies > repliesBefore;
    answersInPart_ = answersInPart_ || inPart;
    if (!silent || inPart)
        lastAnswer_ = channel_->wire().now();
    if (!traitsOf(settings_.protocol).hasStatus)
        return reply;
    const int code = reply ? reply->warning : reply.error().code;
    return plugin_->responses.contains(code) ? fail(plugin_->responses[code].error(code)) : reply;
}

Result<Reply> Instrument::command(const Request& request, Intent intent, bool toAll)
{
    LineSettings to = settings_;
    to.address = toAll ? 0 : to.address;
    const auto send = [&] {
        return toAll ? channel_->exchange(to, request, intent) : exchange(request, intent);
    };
    if (intent == Intent::Read)
        return send();
    const auto audited = [&] { return channel_->auditedCommand(plugin_->id, to, request, send); };
    return job_ != nullptr ? job_->sendCommand(*this, request, audited) : audited();
}

Error Instrument::explain(const Error& silence) const
{
    if (channel_->wire().now() < busyUntil_)
        return {.fault = Fault::Paused,
                .message = Tr::tr("The instrument is silent while it carries out the command."),
                .state = Tr::tr("busy")};
    // An instrument that is already slow may never get to say so.
    const std::optional<SlowState>& slow = plugin_->slow;
    const bool expected = slow && slow_.value_or(answersInPart_) && silence.fault == Fault::Timeout &&
                          toSeconds(channel_->wire().now() - lastAnswer_) < slow->seconds;
    return expected ? slow->meaning.error() : silence;
}

Result<Values> Instrument::readValues(const QStringList& ids, const QStringList& optional)
{
    const Readings readings = read(ids);
    for (const QString& id : ids) {
        const Reading reading = readings.value(id);
        const bool lacking = reading.quality() == Quality::Absent || reading.quality() == Quality::Faulted;
        if (!reading.value && (!lacking || !optional.contains(id)))
            return fail(reading.value.error());
    }
    return goodValues(readings);
}

Fetcher::Fetched Instrument::fetch(const std::vector<const Parameter*>& parameters)
{
    return fetcher_.fetch(*plugin_, parameters, channel_->wire().now(), [this](const Request& request) {
        Result<Reply> reply = exchange(request, Intent::Read);
        if (!reply && isSilence(reply.error()))
            reply.error() = explain(reply.error());
        return reply;
    });
}

} // namespace etalon
