#include "base/numbers.h"
#include "base/tr.h"
#include "cli/verification/verify_commands.h"
#include "metrology/sensor_curve.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

Result<double> toNumber(const QString& text)
{
    if (const auto number = parseNumber(text))
        return *number;
    return badInput(Tr::tr("\"%1\" is not a number.").arg(text));
}

/// The arguments, with `-` replaced by the words of standard input.
QStringList withStandardInput(const QStringList& arguments)
{
    QStringList words;
    for (const QString& argument : arguments) {
        if (argument != "-")
            words << argument;
        else
            words << readAllInput().simplified().split(' ', Qt::SkipEmptyParts);
    }
    return words;
}

} // namespace

Exit convertSensor(const Common& common, const SensorArguments& arguments)
{
    const bool forward = !arguments.celsius.isEmpty();
    if (forward == !arguments.signal.isEmpty())
        return report({Fault::BadInput, Tr::tr("Give either --celsius or --signal.")});
    const auto curve =
        arguments.r0.isEmpty()
            ? SensorCurve::find(arguments.id)
            : toNumber(arguments.r0).and_then([&](double r0) { return SensorCurve::find(arguments.id, r0); });
    if (!curve)
        return report(curve.error());

    QJsonArray json;
    QStringList lines;
    for (const QString& word : withStandardInput(forward ? arguments.celsius : arguments.signal)) {
        const auto result = toNumber(word).and_then(
            [&](double number) { return forward ? curve->signal(number) : curve->celsius(number); });
        if (!result)
            return report(result.error());
        json << *result;
        lines << formatNumber(withoutNoise(*result), {}, Language::English);
    }
    if (common.json)
        print(QJsonObject{{"unit", forward ? curve->signalUnit().en : "°C"}, {"values", json}});
    else if (!lines.isEmpty())
        print(lines.join('\n'));
    return Exit::Done;
}

} // namespace etalon::cli
