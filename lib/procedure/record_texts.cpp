#include "base/numbers.h"
#include "base/tr.h"
#include "procedure/output_channel.h"
#include "procedure/record.h"

#include <algorithm>
#include <cmath>

namespace etalon {
namespace {

/// Channels are mostly known by a number or a letter. Those of a transmitter have names, as "Digital value".
QString someChannelsText(const QStringList& names, int all, Language language)
{
    const auto isNumberOrLetter = [](const QString& name) { return name.size() <= 2; };
    if (!std::ranges::all_of(names, isNumberOrLetter)) {
        const LocalText named{"%1 (%2 of %3 channels)", "%1 (каналов: %2 из %3)"};
        return named.in(language).arg(names.join(", "), QString::number(names.size()), QString::number(all));
    }
    const LocalText form = names.size() == 1 ? LocalText{"channel %1 of %2", "канал %1 из %2"}
                                             : LocalText{"channels %1 of %2", "каналы %1 из %2"};
    return form.in(language).arg(names.join(", "), QString::number(all));
}

} // namespace

QString Record::reducedScope(Language language) const
{
    QStringList parts;
    if (fullScope.channels > std::ssize(channels)) {
        QStringList names;
        for (const RecordChannel& channel : channels)
            names << (channel.label.isEmpty() ? channel.parameter : channel.label.in(language));
        parts << someChannelsText(names, fullScope.channels, language);
    }
    const auto rangeText = [&](double low, double high) {
        return withUnit(formatRange(low, high, language), scale.unit.in(language)).replace('-', u'−');
    };
    std::pair<double, double> verified = std::minmax(scale.low, scale.high);
    const double fullLow = fullScope.low.value_or(scale.low);
    const double fullHigh = fullScope.high.value_or(scale.high);
    if (scale.fixedPoints && !points.empty()) {
        const auto [least, greatest] = std::ranges::minmax(points, {}, &Point::planned);
        verified = {least.planned, greatest.planned};
    }
    if (verified.first > std::min(fullLow, fullHigh) || verified.second < std::max(fullLow, fullHigh))
        parts << LocalText{"%1 of the range %2", "%1 из диапазона %2"}.in(language).arg(
            rangeText(verified.first, verified.second), rangeText(fullLow, fullHigh));
    return parts.join("; ");
}

QString verdictText(Verdict verdict)
{
    return QStringList{Tr::tr("Fit for use"), Tr::tr("Unfit for use"), Tr::tr("Incomplete")}.at(
        static_cast<int>(verdict));
}

QString resultText(const Record& record, const Point& point)
{
    const auto error = point.error();
    if (!error)
        return QStringList{Tr::tr("not measured"), Tr::tr("did not settle"), Tr::tr("instrument fault"),
                           Tr::tr("no reply")}
            .at(static_cast<int>(point.miss));
    if (record.verdict(point) == Verdict::Pass)
        return Tr::tr("within the limit");
    return withinLimit(*error, record.scaleOf(point).permittedError(point.nominal))
               ? Tr::tr("in the guard band")
               : Tr::tr("beyond the limit");
}

QString greatestErrorText(const Record& record, const Points& pass, Language language)
{
    const auto percent = record.maxErrorPercent(pass);
    if (!percent)
        return {};
    if (record.scale.limit.kind != ErrorKind::Absolute)
        return record.formatError(*percent, language) + " %";
    const Point& worst = *std::ranges::max_element(
        pass, {}, [&](const Point& point) { return std::abs(record.errorPercent(point).value_or(0)); });
    return withUnit(formatNumber(std::abs(worst.error().value_or(0)), record.decimalsAt(worst), language),
                    record.scaleOf(worst).unit.in(language));
}

QString summaryText(const Record& record, const Points& pass)
{
    const QString error = greatestErrorText(record, pass);
    if (error.isEmpty())
        return {};
    QString text = Tr::tr("Greatest error %1, limit %2.").arg(error, record.limitText());
    if (const LocalText sources = errorSourcesText(record, pass); !sources.isEmpty())
        text += ' ' + sources.shown();
    if (const auto failures = record.hysteresisFailures(pass); !failures.empty()) {
        const Point& point = pass[failures.front()];
        text += ' ' + Tr::tr("The hysteresis at %1 is beyond its limit.")
                          .arg(withUnit(formatNumber(point.planned), record.scaleOf(point).unit.shown()));
    }
    return text;
}

} // namespace etalon
