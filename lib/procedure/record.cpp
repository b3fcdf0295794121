#include "record.h"

#include "accuracy.h"
#include "numbers.h"
#include "tr.h"

#include <cmath>

namespace etalon {

double Scale::permittedError() const
{
    return withoutNoise(std::abs(high - low) * limitPercent / 100);
}

std::optional<double> Record::errorPercent(const Point& point) const
{
    if (!point.reading)
        return std::nullopt;
    return reducedErrorPercent(*point.reading, point.nominal, scale.high - scale.low);
}

std::optional<double> Record::maxErrorPercent() const
{
    std::optional<double> greatest;
    for (const Point& point : points) {
        if (const auto error = errorPercent(point))
            greatest = std::max(greatest.value_or(0), std::abs(*error));
    }
    return greatest;
}

Verdict Record::verdict(const Point& point) const
{
    const auto error = errorPercent(point);
    if (!error)
        return Verdict::Incomplete;
    return withinLimit(*error, scale.limitPercent) ? Verdict::Pass : Verdict::Fail;
}

Verdict Record::verdict() const
{
    const auto anyPoint = [this](Verdict wanted) {
        return std::ranges::any_of(points, [&](const Point& point) { return verdict(point) == wanted; });
    };
    if (anyPoint(Verdict::Fail) ||
        std::ranges::any_of(inspection, [](const auto& item) { return !item.passed.value_or(true); }))
        return Verdict::Fail;
    return points.empty() || anyPoint(Verdict::Incomplete) ? Verdict::Incomplete : Verdict::Pass;
}

QString Record::formatError(double percent, Language language) const
{
    int decimals = 3;
    while (decimals < 9 && withinLimit(roundTo(percent, decimals), scale.limitPercent) !=
                               withinLimit(percent, scale.limitPercent))
        ++decimals;
    return formatNumber(percent, decimals, language);
}

QString verdictCode(Verdict verdict)
{
    return QStringList{"pass", "fail", "incomplete"}.at(static_cast<int>(verdict));
}

QString missCode(Miss miss)
{
    return QStringList{"not_measured", "unsteady", "faulted", "no_reply"}.at(static_cast<int>(miss));
}

QString verdictText(Verdict verdict)
{
    return QStringList{Tr::tr("Fit for use"), Tr::tr("Unfit for use"), Tr::tr("Incomplete")}.at(
        static_cast<int>(verdict));
}

QString resultText(const Record& record, const Point& point)
{
    if (point.reading)
        return record.verdict(point) == Verdict::Pass ? Tr::tr("within the limit")
                                                      : Tr::tr("beyond the limit");
    return QStringList{Tr::tr("not measured"), Tr::tr("did not settle"), Tr::tr("instrument fault"),
                       Tr::tr("no reply")}
        .at(static_cast<int>(point.reading.error()));
}

} // namespace etalon
