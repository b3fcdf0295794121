#include "gui/verification/own_method_form.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "metrology/sensor_curve.h"
#include "metrology/units.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>

namespace etalon::gui {

OwnMethodForm::OwnMethodForm(const Plugin* plugin, const std::optional<OwnMethod>& restored)
    : form_(new QFormLayout(this)), reading_(makeChoice("reading", {})), unit_(makeUnitChoice("unit")),
      resolution_(makeNumberField("resolution")), low_(makeNumberField("ownLow")),
      high_(makeNumberField("ownHigh")), points_(makeField("percents", "0; 25; 50; 75; 100")),
      bothWays_(makeCheck(Tr::tr("up, then down"), "bothWays")), limit_(makeNumberField("ownLimit")),
      limitKind_(makeErrorKindChoice("limitKind")),
      hysteresis_(makeNumberField("hysteresis", OwnMethod().hysteresisLimit)),
      input_(
          makeChoice("input", {Tr::tr("the measured quantity itself"), Tr::tr("a signal in proportion to it"),
                               Tr::tr("a temperature sensor's signal")})),
      sensor_(makeChoice("sensor", SensorCurve::ids())),
      compensated_(makeCheck(Tr::tr("its cold junction is compensated"), "compensated")),
      signalLow_(makeNumberField("signalLow", 4)), signalHigh_(makeNumberField("signalHigh", 20)),
      signalUnit_(makeUnitChoice("signalUnit", "mA")), document_(makeField("methodName"))
{
    for (const QString& id : plugin != nullptr ? plugin->polledIds() : QStringList()) {
        if (const Parameter& parameter = plugin->at(id);
            parameter.encoding.type != Encoding::Type::Text && !parameter.usual.options)
            reading_->addItem(parameter.name.shown(), id);
    }
    reading_->addItems({Tr::tr("typed from its display"), Tr::tr("a reference meter at its output")});
    reading_->setCurrentIndex(0);
    sensor_->setEditable(true);
    sensor_->setToolTip(Tr::tr("Type another R0 into the name, as in Pt1000 or 50M."));

    form_->setContentsMargins({});
    addField(form_, Tr::tr("Readings"), inRow({reading_}));
    addField(form_, Tr::tr("Their last digit and unit"), inRow({resolution_, unit_}));
    addField(form_, Tr::tr("Range"), inRange(low_, high_));
    addField(form_, Tr::tr("Points, % of the range"), inRow({points_, bothWays_}));
    addField(form_, Tr::tr("Limit of error"), inRow({limit_, limitKind_}));
    addField(form_, Tr::tr("Limit of hysteresis"),
             inRow({hysteresis_, makeLabel(Tr::tr("times that limit; 0 for none"))}));
    addField(form_, Tr::tr("The source gives"), inRow({input_}));
    addField(form_, Tr::tr("Signal"), inRange(signalLow_, signalHigh_, signalUnit_));
    addField(form_, Tr::tr("Sensor"), inRow({sensor_, compensated_}));
    addField(form_, Tr::tr("Name of the method"), document_);

    const QSettings settings;
    for (QLineEdit* field : {low_, high_, points_, limit_, document_})
        field->setText(settings.value("own/" + field->objectName(), field->text()).toString());
    limitKind_->setCurrentIndex(std::clamp(settings.value("own/limitKind", 2).toInt(), 0, 2));
    if (restored)
        restore(*restored);
}

void OwnMethodForm::restore(const OwnMethod& method)
{
    const int typed = reading_->count() - (method.byMeter ? 1 : 2);
    if (!method.parameter.isEmpty() && reading_->findData(method.parameter) < 0)
        reading_->insertItem(0, method.parameter, method.parameter);
    reading_->setCurrentIndex(method.parameter.isEmpty() ? typed : reading_->findData(method.parameter));
    unit_->setCurrentText(unitNamed(method.unit).shown());
    resolution_->setText(method.resolution > 0 ? formatNumber(method.resolution) : QString());
    low_->setText(formatNumber(method.range.low));
    high_->setText(formatNumber(method.range.high));
    QStringList percents;
    for (const double percent : method.percents)
        percents << formatNumber(percent);
    // A lone "12,5" would be read as two points.
    points_->setText(percents.join("; ") + (percents.size() == 1 ? ";" : ""));
    bothWays_->setChecked(method.bothWays);
    limit_->setText(formatNumber(method.limit.value));
    limitKind_->setCurrentIndex(static_cast<int>(method.limit.kind));
    hysteresis_->setText(formatNumber(method.hysteresisLimit));
    document_->setText(method.document);
    compensated_->setChecked(method.compensated);
    if (method.signal) {
        input_->setCurrentIndex(Signal);
        signalLow_->setText(formatNumber(method.signal->low));
        signalHigh_->setText(formatNumber(method.signal->high));
        signalUnit_->setCurrentText(unitNamed(method.signalUnit).shown());
    } else if (!method.sensor.isEmpty()) {
        input_->setCurrentIndex(Sensor);
        sensor_->setCurrentText(method.sensor);
    }
}

OwnMethodForm::~OwnMethodForm()
{
    QSettings settings;
    for (const QLineEdit* field : {low_, high_, points_, limit_, document_})
        settings.setValue("own/" + field->objectName(), field->text());
    settings.setValue("own/limitKind", limitKind_->currentIndex());
}

Result<OwnMethod> OwnMethodForm::method()
{
    const int input = input_->currentIndex();
    OwnMethod method{.parameter = reading_->currentData().toString(),
                     .byMeter = reading_->currentIndex() == reading_->count() - 1,
                     .bothWays = bothWays_->isChecked(),
                     .document = document_->text().trimmed(),
                     .sensor = input == Sensor ? sensor_->currentText() : QString(),
                     .signalUnit = signalUnit_->currentText()};
    const auto curve = SensorCurve::find(method.sensor);
    const bool thermocouple = curve && curve->kind() == SensorCurve::Kind::Thermocouple;
    form_->setRowVisible(unit_->parentWidget(), method.parameter.isEmpty());
    form_->setRowVisible(signalLow_->parentWidget(), input == Signal);
    form_->setRowVisible(sensor_->parentWidget(), input == Sensor);
    form_->setRowVisible(hysteresis_->parentWidget(), method.bothWays);
    compensated_->setVisible(thermocouple);
    method.compensated = thermocouple && compensated_->isChecked();
    if (input == Sensor && !curve)
        return fail(curve.error());
    if (method.parameter.isEmpty())
        method.unit = input == Sensor ? "°C" : unit_->currentText();

    const auto numbers =
        typedNumbers({low_, high_, limit_}, Tr::tr("Give the range and the limit of error."));
    if (!numbers)
        return fail(numbers.error());
    method.range = {numbers->at(0), numbers->at(1)};
    method.limit = {static_cast<ErrorKind>(limitKind_->currentIndex()), numbers->at(2)};
    const auto percents = parsePercents(points_->text());
    if (!percents)
        return fail(percents.error());
    method.percents = *percents;
    const auto step = typedNumber(resolution_);
    const auto hysteresis = typedNumber(hysteresis_);
    if (!step || !hysteresis)
        return fail(step ? hysteresis.error() : step.error());
    method.resolution = method.parameter.isEmpty() ? step->value_or(0) : 0;
    method.hysteresisLimit = hysteresis->value_or(method.hysteresisLimit);
    if (input == Signal) {
        const auto ends = typedNumbers({signalLow_, signalHigh_}, Tr::tr("Give both ends of the range."));
        if (!ends)
            return fail(ends.error());
        method.signal = Range{ends->at(0), ends->at(1)};
    }
    return method;
}

} // namespace etalon::gui
