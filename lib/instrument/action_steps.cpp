#include "instrument/action_steps.h"

#include "base/hex.h"
#include "base/numbers.h"
#include "base/tr.h"
#include "instrument/safe_write.h"
#include "plugin/naming.h"

#include <QScopeGuard>

namespace etalon {
namespace {

Result<QByteArray> bytesOfPart(std::span<const Parameter> arguments,
                               const std::variant<Expression, QString>& part, const char* type,
                               const Values& values)
{
    if (const auto* expression = std::get_if<Expression>(&part)) {
        return numberOf(*expression, values).and_then([&](double number) {
            return Encoding::ofType(type).value_or(Encoding()).encode(number, 1);
        });
    }
    const Parameter& argument = *findArgument(arguments, std::get<QString>(part));
    if (!values.contains(argument.id))
        return badInput(Tr::tr("The argument %1 is missing.").arg(mentioned(argument)));
    return argument.encoding.encode(values[argument.id], argument.traits(values).value_or(Traits()).scale);
}

QString describeSent(const Protocol& protocol, const Request& request, Intent intent, const Reply& reply)
{
    const QString subject = commandName(protocol.traits().id, request) + ": ";
    if (intent != Intent::Read)
        return subject + (intent == Intent::Tell ? Tr::tr("sent; it has no reply") : Tr::tr("acknowledged"));
    const QString words = protocol.dataText(request, reply);
    return subject + (words.isEmpty() ? formatHex(reply.data) : words);
}

Result<Reply> sendPatiently(Instrument& instrument, const ActionStep::Send& step, const Request& request)
{
    const LineSettings usual = instrument.settings();
    LineSettings patient = usual;
    patient.timeoutMs = std::max(usual.timeoutMs, step.timeoutMs);
    instrument.setSettings(patient);
    const auto restore = qScopeGuard([&] { instrument.setSettings(usual); });
    return instrument.command(request, step.intent, step.broadcast);
}

Result<> sendStep(Instrument& instrument, const ActionStep::Send& step, std::span<const Parameter> arguments,
                  const Values& values, QStringList& log)
{
    Request request{step.code};
    const auto append = [&](const QByteArray& bytes) { request.data += bytes; };
    Result<> built;
    for (const Expression& word : step.words)
        built = built.and_then([&] { return bytesOfPart(arguments, word, "u16", values).map(append); });
    for (const auto& part : step.data)
        built = built.and_then([&] { return bytesOfPart(arguments, part, "u8", values).map(append); });

    if (!built)
        return built;
    auto reply = sendPatiently(instrument, step, request);
    if (!reply) {
        if (step.intent != Intent::Read && mayHaveActed(reply.error()))
            reply.error().message += ' ' + Tr::tr("The command may have been carried out all the same.");
        return fail(reply.error());
    }
    log << describeSent(protocolOf(instrument.settings().protocol), request, step.intent, *reply);
    return {};
}

} // namespace

Result<double> numberOf(const Expression& expression, const Values& values)
{
    if (const auto number = expression.evaluate(values))
        return withoutNoise(*number);
    return badInput(Tr::tr("A formula of the plugin has no value."));
}

Result<Values> valuesFor(Instrument& instrument, const ActionStep& step, std::span<const Parameter> arguments,
                         const Values& given)
{
    const auto readFor = [&](QStringList ids) {
        ids.removeIf([&](const QString& id) { return findArgument(arguments, id) != nullptr; });
        return instrument.readValues(ids, step.optionalNames()).map([&](Values values) {
            values.insert(given);
            return values;
        });
    };
    auto deciding = readFor(step.when.names());
    return deciding && step.when.holds(*deciding) && step.names() != step.when.names() ? readFor(step.names())
                                                                                       : deciding;
}

Result<std::vector<Change>> changesOf(const ActionStep::Set& step, const Values& values)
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
    return changes;
}

Result<> writeWhole(Instrument& instrument, const std::vector<Change>& changes, QStringList& log)
{
    const auto written = writeWithinJob(instrument, changes);
    if (!written)
        return fail(written.error());
    for (const WriteResult& result : written->results) {
        const Parameter& parameter = instrument.plugin().at(result.id);
        const QString value = parameter.formatWithUnit(result.value, written->values);
        const QString sentence = result.outcome == Outcome::Written && result.problem.isEmpty()
                                     ? Tr::tr("%1 = %2: Written and read back").arg(called(parameter), value)
                                     : Tr::tr("%1 = %2: %3").arg(called(parameter), value, result.text());
        if (!result.succeeded())
            return fail(Fault::Refused, sentence);
        log << sentence;
    }
    log << written->warnings;
    return written->problems.isEmpty() ? Result<>() : fail(Fault::Refused, written->problems.join(' '));
}

Result<> performWrite(Instrument& instrument, const ActionStep& step, std::span<const Parameter> arguments,
                      const Values& values, QStringList& log)
{
    if (const auto* set = std::get_if<ActionStep::Set>(&step.what))
        return changesOf(*set, values).and_then([&](const auto& changes) {
            return writeWhole(instrument, changes, log);
        });
    return sendStep(instrument, std::get<ActionStep::Send>(step.what), arguments, values, log);
}

Result<> unlessOptional(const Instrument& instrument, const ActionStep& step, const Result<>& outcome,
                        QStringList& log)
{
    const auto* send = std::get_if<ActionStep::Send>(&step.what);
    if (outcome || send == nullptr || !send->optional || outcome.error().fault != Fault::Absent)
        return outcome;
    log << commandName(instrument.settings().protocol, {send->code}) + ": " +
               Tr::tr("not implemented by the instrument, and passed over");
    return {};
}

QString questionOf(const Plugin& plugin, const ActionStep& step, const Values& values)
{
    const auto* ask = std::get_if<ActionStep::Ask>(&step.what);
    if (ask == nullptr)
        return {};
    QStringList sentences;
    for (const QString& id : ask->shown) {
        if (const Parameter& parameter = plugin.at(id); values.contains(id))
            sentences << parameter.label.shown() + ": " + parameter.formatWithUnit(values[id], values) + '.';
    }
    return (sentences << ask->text.shown()).join(' ');
}

QString notPutBack(const QStringList& problems)
{
    return Tr::tr("The instrument could not be put back as it was: %1").arg(problems.join(' '));
}

} // namespace etalon
