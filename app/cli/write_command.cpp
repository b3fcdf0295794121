#include "commands.h"
#include "numbers.h"
#include "safe_write.h"
#include "tr.h"

namespace etalon::cli {
namespace {

QString outcomeCode(Outcome outcome)
{
    return QStringList{"written", "sent", "unconfirmed", "failed", "skipped"}.at(static_cast<int>(outcome));
}

void printReport(const Common& common, const Plugin& plugin, const WriteReport& written)
{
    QJsonObject json;
    QList<QStringList> rows;
    for (const WriteResult& result : written.results) {
        const Parameter& parameter = plugin.at(result.id);
        json[result.id] = QJsonObject{
            {"value", std::visit([](const auto& value) { return QJsonValue(value); }, result.value)},
            {"outcome", outcomeCode(result.outcome)}};
        if (result.succeeded())
            rows << QStringList{result.id, parameter.formatWithUnit(result.value, written.values),
                                result.text()};
        else
            tell(result.id + ": " + result.text());
    }
    printEither(common, {{"results", json}}, rows);
    for (const QString& remark : written.warnings + written.problems)
        tell(remark);
}

} // namespace

Exit writeParameters(const Common& common, const TargetArguments& target, const QStringList& assignments,
                     bool confirmed)
{
    auto opened = openTarget(target);
    if (!opened)
        return report(opened.error());
    const auto changes = parseChanges(assignments);
    if (!changes)
        return report(changes.error());
    catchInterrupts(); // An instrument must not be left unlocked or with half a number.

    Instrument& instrument = opened->instrument;
    const Options before = instrument.settings().toOptions();
    auto written = writeChanges(instrument, *changes, confirmed ? Consent::Given : Consent::NotGiven, tell);
    if (!written) {
        if (written.error().fault == Fault::NeedsConsent)
            written.error().advice = Tr::tr("Add --yes to go ahead.");
        return report(written.error());
    }
    printReport(common, instrument.plugin(), *written);

    Options moved = instrument.settings().toOptions();
    moved.removeIf([&](const Options::iterator& option) { return before[option.key()] == option.value(); });
    if (!moved.isEmpty())
        tell(Tr::tr("From now on use: %1").arg(formatOptions(moved)));
    return written->succeeded() ? Exit::Done : Exit::InstrumentFailed;
}

} // namespace etalon::cli
