#include "laboratory/conclusion.h"

#include "base/tr.h"

namespace etalon {

QString conclusionText(Verdict verdict, std::optional<bool> valid, bool simulated)
{
    if (simulated)
        return verdictText(verdict) + " (" + Tr::tr("simulated") + ')';
    if (valid.value_or(true) || verdict == Verdict::Incomplete)
        return verdictText(verdict);
    return verdict == Verdict::Pass ? Tr::tr("Not valid; within the limits")
                                    : Tr::tr("Not valid; beyond the limits");
}

QString conclusionText(const Record& record)
{
    const Verdict verdict = record.verdict();
    if (record.isValid() && !record.deviations.empty())
        return verdict == Verdict::Pass ? Tr::tr("Calibrated with a deviation; within the limits")
                                        : Tr::tr("Calibrated with a deviation; beyond the limits");
    QString text = conclusionText(verdict, record.isValid() || record.predatesJudging(), record.simulated);
    const QString scope = record.reducedScope();
    if (scope.isEmpty() || verdict != Verdict::Pass)
        return text;
    return Tr::tr("%1, in a reduced scope: %2").arg(text, scope);
}

QString headlineOf(const Record& record)
{
    const QString conclusion = conclusionText(record);
    if (record.awaitsServer())
        return Tr::tr("The protocol waits for the server and has no number yet: %1").arg(conclusion);
    return record.number > 0 ? Tr::tr("Protocol %1: %2").arg(record.numberText(), conclusion) : conclusion;
}

} // namespace etalon
