#include "instrument.h"

#include "read_plan.h"
#include "tr.h"

namespace etalon {
namespace {

Result<Value> interpret(const Plugin& plugin, const Parameter& parameter, const QByteArray& bytes,
                        const Readings& readings, const Values& values)
{
    for (const QString& needed : parameter.neededToRead()) {
        if (const Reading reading = readings.value(needed); !reading.value)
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
        return fail(Fault::Faulted, Tr::tr("The instrument's settings give %1 no scale.").arg(parameter.id));
    return parameter.encoding.decode(bytes, traits->scale);
}

} // namespace

Readings Instrument::read(const QStringList& ids)
{
    const std::vector<const Parameter*> parameters = plugin_->withNeeds(ids);
    const auto fetched = fetch(parameters);
    Readings readings;
    Values values;
    for (const Parameter* parameter : parameters) {
        const Bytes bytes = fetched.value(parameter);
        const Result<Value> value = bytes.data.and_then(
            [&](const QByteArray& data) { return interpret(*plugin_, *parameter, data, readings, values); });
        if (value)
            values.insert(parameter->id, *value);
        readings.insert(parameter->id, {bytes.time, value});
    }
    return readings;
}

Result<Values> Instrument::readValues(const QStringList& ids)
{
    const Readings readings = read(ids);
    for (const QString& id : ids) {
        if (const Reading reading = readings.value(id); !reading.value)
            return fail(reading.value.error());
    }
    return goodValues(readings);
}

QHash<const Parameter*, Instrument::Bytes> Instrument::fetch(const std::vector<const Parameter*>& parameters)
{
    QHash<const Parameter*, Bytes> fetched;
    std::optional<Error> silence;
    for (const PlannedRead& read : planReads(*plugin_, parameters, mayBridge_)) {
        const Result<QByteArray> reply = silence ? fail(*silence) : exchange(read.request, Intent::Read);
        if (!reply && reply.error().fault == Fault::Refused && read.bridges) {
            mayBridge_ = false;
            return fetch(parameters);
        }
        if (!reply && isSilence(reply.error()))
            silence = reply.error();
        const QDateTime now = QDateTime::currentDateTimeUtc();
        for (const PlannedRead::Part& part : read.parts)
            fetched.insert(part.parameter,
                           {now, reply.map([&](const QByteArray& data) { return part.bytesIn(data); })});
    }
    return fetched;
}

} // namespace etalon
