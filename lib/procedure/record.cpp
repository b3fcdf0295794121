#include "procedure/record.h"

#include "base/numbers.h"
#include "metrology/stability.h"
#include "procedure/duties.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace etalon {

QStringList codesOf(Direction /*any*/)
{
    return {"up", "down"};
}

QStringList codesOf(Miss /*any*/)
{
    return {"not_measured", "unsteady", "faulted", "no_reply"};
}

QStringList codesOf(Verdict /*any*/)
{
    return {"pass", "fail", "incomplete"};
}

QStringList codesOf(DecisionRule /*any*/)
{
    return {"simple", "guard-band"};
}

QStringList codesOf(Concern /*any*/)
{
    return {"overdue", "out_of_range", "coarse"};
}

QStringList codesOf(RecordKind /*any*/)
{
    return {"verification", "calibration"};
}

QStringList codesOf(Judgement /*any*/)
{
    return {"pending", "made", "retrospective", "provisional"};
}

std::optional<double> Point::error() const
{
    return reading ? std::optional(difference(*reading, nominal)) : std::nullopt;
}

bool Record::counts() const
{
    if (predatesJudging())
        return !simulated && verdict() != Verdict::Incomplete;
    return isValid() && !awaitsApproval() && !awaitsServer();
}

const Scale& Record::scaleOf(const Point& point) const
{
    if (point.channel >= std::ssize(channels))
        return scale;
    const std::optional<Scale>& own = channels[point.channel].scale;
    return own ? *own : scale;
}

std::optional<double> Record::temperature() const
{
    const auto found =
        std::ranges::find(conditions, "temperature", [](const auto& each) { return each.condition.id; });
    return found == conditions.end() ? std::nullopt : found->value;
}

bool Record::hasResults() const
{
    return !std::ranges::all_of(points, &Point::isPending) ||
           std::ranges::any_of(checklist, [](const auto& item) { return item.passed.has_value(); });
}

double Record::limitPercent() const
{
    return scale.limit.kind == ErrorKind::Absolute ? percentOf(scale.limit.value, scale.normalisingSpan())
                                                   : scale.limit.value;
}

std::optional<double> Record::errorPercent(const Point& point) const
{
    const Scale& own = scaleOf(point);
    if (own.isRelativeAtZero(point.nominal))
        return std::nullopt;
    const double base = own.limit.kind == ErrorKind::Relative ? point.nominal : own.normalisingSpan();
    const auto error = point.error();
    return error && base != 0 ? std::optional(percentOf(*error, base)) : std::nullopt;
}

std::optional<double> Record::maxErrorPercent(const Points& pass) const
{
    std::optional<double> greatest;
    for (const Point& point : pass) {
        if (const auto error = errorPercent(point))
            greatest = std::max(greatest.value_or(0), std::abs(*error));
    }
    return greatest;
}

std::map<std::size_t, double> Record::hysteresisByPoint(const Points& pass) const
{
    std::map<std::pair<int, double>, double> errorsUp;
    for (const Point& point : pass) {
        if (const auto error = point.error(); error && point.direction == Direction::Up)
            errorsUp[{point.channel, point.planned}] = *error;
    }
    std::map<std::size_t, double> differences;
    for (std::size_t index = 0; index < pass.size(); ++index) {
        const Point& point = pass[index];
        const auto error = point.error();
        if (!error || point.direction == Direction::Up)
            continue;
        // In a table of readings, the reference value is seldom quite the same both ways.
        const double slack = predatesJudging() ? 0 : std::abs(scaleOf(point).span()) / 100;
        auto up = errorsUp.find({point.channel, point.planned});
        if (up == errorsUp.end())
            up = errorsUp.lower_bound({point.channel, point.planned - slack});
        if (up != errorsUp.end() && up->first <= std::pair(point.channel, point.planned + slack))
            differences[index] = std::abs(difference(*error, up->second));
    }
    return differences;
}

std::optional<double> Record::hysteresis(const Points& pass) const
{
    std::optional<double> greatest;
    for (const auto& [index, value] : hysteresisByPoint(pass)) {
        if (scaleOf(pass[index]).unit == scale.unit)
            greatest = std::max(greatest.value_or(0), value);
    }
    return greatest;
}

std::vector<std::size_t> Record::hysteresisFailures(const Points& pass) const
{
    std::vector<std::size_t> failures;
    for (const auto& [index, value] : hysteresisByPoint(pass)) {
        const Scale& own = scaleOf(pass[index]);
        if (own.hysteresisLimit &&
            !withinLimit(value, *own.hysteresisLimit * own.permittedError(pass[index].nominal)))
            failures.push_back(index);
    }
    return failures;
}

std::optional<Budget> Record::budget(const Point& point) const
{
    Budget budget;
    for (const Duty& duty : dutiesAt(*this, point)) {
        const std::size_t before = budget.terms().size();
        const Standard* serving = standardFor(duty, standards, day());
        for (const Standard& standard : standards) {
            // Before standards had roles, all that measured the quantity were counted.
            const auto error = standard.errorAt(duty.value, duty.unit);
            if (error && (&standard == serving || predatesJudging()))
                budget.addRectangular(standard.type, *error, duty.sensitivity);
        }
        // A budget that lacks the source or the meter would claim too much.
        if (budget.terms().size() == before && (before == 0 || duty.unit != "°C"))
            return std::nullopt;
    }
    budget.addRectangular("resolution", scaleOf(point).resolution / 2);
    if (point.deviation)
        budget.addRepeated("repeatability", *point.deviation, StabilityWatch::repeats);
    return budget;
}

std::optional<double> Record::uncertainty(const Point& point) const
{
    const auto known = budget(point);
    return known ? std::optional(known->expanded()) : std::nullopt;
}

std::optional<double> Record::uncertaintyRatio(const Points& pass) const
{
    std::optional<double> least;
    for (const Point& point : pass) {
        if (const double expanded = uncertainty(point).value_or(0); expanded > 0) {
            const double ratio = scaleOf(point).permittedError(point.nominal) / expanded;
            least = std::min(least.value_or(ratio), ratio);
        }
    }
    return least;
}

QList<Concern> Record::concerns(const Standard& standard) const
{
    bool outside = false;
    bool coarse = false;
    for (const Point& point : points) {
        const Scale& own = scaleOf(point);
        for (const Duty& duty : dutiesAt(*this, point)) {
            const Standard* serving = standardFor(duty, standards, day());
            if (!predatesJudging() && (serving == nullptr || *serving != standard))
                continue;
            outside = outside || !(predatesJudging() ? standard.covers(duty.value, duty.unit)
                                                     : duty.isInRangeOf(standard));
            const double error = standard.errorAt(duty.value, duty.unit).value_or(0) * duty.sensitivity;
            // A guard band takes the standard's error off the limit, so it only has to leave some limit.
            const bool guarded = rule == DecisionRule::GuardBand && !predatesJudging();
            coarse = coarse || !withinLimit(error * (guarded ? 1 : own.standardRatio),
                                            own.permittedError(point.nominal));
        }
    }
    QList<Concern> found;
    if (standard.due.isValid() && standard.due < day())
        found << Concern::Overdue;
    if (outside)
        found << Concern::OutOfRange;
    if (coarse)
        found << Concern::Coarse;
    return found;
}

Verdict Record::verdict(const Point& point) const
{
    const auto error = point.error();
    if (!error && point.miss == Miss::Faulted && faultIsUnfit)
        return Verdict::Fail;
    const auto guard = rule == DecisionRule::GuardBand ? uncertainty(point) : 0.0;
    if (!error || !guard)
        return Verdict::Incomplete;
    return withinLimit(*error, scaleOf(point).permittedError(point.nominal) - *guard) ? Verdict::Pass
                                                                                      : Verdict::Fail;
}

Verdict Record::verdict(const Points& pass) const
{
    Verdict whole = pass.empty() ? Verdict::Incomplete : Verdict::Pass;
    for (auto point = pass.begin(); point != pass.end() && whole != Verdict::Fail; ++point) {
        if (const Verdict own = verdict(*point); own != Verdict::Pass)
            whole = own;
    }
    return hysteresisFailures(pass).empty() ? whole : Verdict::Fail;
}

Verdict Record::verdict() const
{
    const auto anyIs = [](const std::vector<InspectionItem>& items, std::optional<bool> result) {
        return std::ranges::count(items, result, &InspectionItem::passed) > 0;
    };
    const Verdict measured = points.empty() && !checklist.empty() ? Verdict::Pass : verdict(lastPoints());
    if (measured == Verdict::Fail || anyIs(inspection, false) || anyIs(checklist, false))
        return Verdict::Fail;
    return anyIs(checklist, std::nullopt) ? Verdict::Incomplete : measured;
}

QDate Record::endOfInterval() const
{
    return intervalMonths > 0 && verdict() == Verdict::Pass ? day().addMonths(intervalMonths).addDays(-1)
                                                            : QDate();
}

QDate Record::due() const
{
    return counts() || predatesJudging() ? endOfInterval() : QDate();
}

int Record::decimalsAt(const Point& point) const
{
    constexpr int mostDecimals = 10;
    const Scale& own = scaleOf(point);
    const auto error = point.error();
    int decimals = own.decimals;
    if (!error || predatesJudging())
        return decimals;
    const double limit = own.permittedError(point.nominal);
    const auto misleads = [&](double shown) {
        return withinLimit(shown, limit) != withinLimit(*error, limit);
    };
    const double reading = point.reading.value_or(0);
    while (decimals < mostDecimals &&
           (misleads(roundTo(*error, decimals)) ||
            misleads(difference(roundTo(reading, decimals), roundTo(point.nominal, decimals)))))
        ++decimals;
    return decimals;
}

QString Record::formatError(double percent, Language language) const
{
    const double limit = limitPercent();
    int decimals = 3;
    while (decimals < 9 && withinLimit(roundTo(percent, decimals), limit) != withinLimit(percent, limit))
        ++decimals;
    return formatNumber(percent, decimals, language);
}

QString Record::limitText(Language language) const
{
    QStringList bands;
    for (const LimitBand& band : scale.bands) {
        const QString constant = formatNumber(band.a, {}, language);
        const QString formula =
            band.b == 0 ? constant : '(' + constant + " + " + formatNumber(band.b, {}, language) + "·|x|)";
        bands << withUnit("±" + formula, scale.unit.in(language));
        if (scale.bands.size() > 1)
            bands.last() += " [" + formatRange(band.from, band.to, language) + ']';
    }
    if (!bands.isEmpty())
        return bands.join("; ");
    return withUnit("±" + formatNumber(scale.limit.value, {}, language),
                    scale.limit.kind == ErrorKind::Absolute ? scale.unit.in(language) : "%");
}

QString Record::numberText() const
{
    if (awaitsServer())
        return "—";
    return QString::number(number) + (revision > 0 ? '/' + QString::number(revision) : QString());
}

} // namespace etalon
