#include "gui/laboratory/batch_setup_form.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_forms.h"
#include "gui/laboratory/methods_page.h"
#include "laboratory/standards.h"
#include "metrology/sensor_curve.h"
#include "metrology/units.h"
#include "procedure/own_method.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

#include <algorithm>

namespace etalon::gui {
namespace {

enum class BatchPurpose { Periodic, Initial, Calibration };

QString percentsText(const std::vector<double>& percents)
{
    QStringList words;
    for (const double percent : percents)
        words << formatNumber(percent);
    return words.join("; ");
}

} // namespace

BatchSetupForm::BatchSetupForm(Workspace& workspace)
    : workspace_(&workspace), left_(new QFormLayout), conditionsForm_(new QFormLayout),
      method_(makeChoice("batchMethod", {})), sensor_(makeChoice("batchSensor", {})),
      class_(makeChoice("batchClass", {})), low_(makeNumberField("batchLow", 0)),
      high_(makeNumberField("batchHigh")), unit_(makeUnitChoice("batchUnit")),
      resolution_(makeNumberField("batchResolution")), points_(makeField("batchPoints")),
      dwell_(makeNumberField("batchDwell")),
      set_(makeChoice("batchSet", {Tr::tr("the standard, and read the gauge"),
                                   Tr::tr("the pointer, and read the standard")})),
      coldJunction_(makeNumberField("batchColdJunction", 0)), setPoint_(makeNumberField("batchSetPoint")),
      trips_(makeChoice("batchTrips", {Tr::tr("on the way up"), Tr::tr("on the way down")})),
      leastDeadBand_(makeNumberField("batchLeastDeadBand")),
      mostDeadBand_(makeNumberField("batchMostDeadBand")),
      type_(makeField("batchType", {}, Tr::tr("From the inventory"))),
      verifier_(makeChoice("batchVerifier", {})),
      customer_(makeField("batchCustomer", {}, Tr::tr("Each instrument's owner"))),
      purpose_(makeChoice("batchPurpose", {Tr::tr("Periodic verification"), Tr::tr("Initial verification"),
                                           Tr::tr("Calibration")})),
      standards_(new QListWidget),
      inspected_(makeCheck(Tr::tr("All pass the inspection, except those that I reject"), "batchInspected")),
      inspection_(makeLabel())
{
    addMethodFields();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(24);
    layout->addLayout(left_, 1);
    layout->addLayout(makePeopleFields(), 1);
    connect(method_, &QComboBox::currentIndexChanged, this, &BatchSetupForm::showMethod);
    connect(sensor_, &QComboBox::currentTextChanged, this, &BatchSetupForm::showClasses);
}

void BatchSetupForm::addMethodFields()
{
    sensor_->setEditable(true);
    method_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (QLineEdit* field : {low_, high_, setPoint_, leastDeadBand_, mostDeadBand_})
        field->setFixedWidth(field->fontMetrics().horizontalAdvance('0') * 9);
    left_->setSpacing(6);
    addField(left_, Tr::tr("Method"), method_);
    addField(left_, Tr::tr("Sensor"), sensor_);
    addField(left_, Tr::tr("Class"), inRow({class_}));
    addField(left_, Tr::tr("Range"), inRange(low_, high_, unit_));
    addField(left_, Tr::tr("What is set"), set_);
    addField(left_, Tr::tr("Cold junction, °C"), coldJunction_);
    addField(left_, Tr::tr("Set point"), inRow({setPoint_, trips_}));
    addField(left_, Tr::tr("Dead band"), inRange(leastDeadBand_, mostDeadBand_));
    addField(left_, Tr::tr("Points, %"), points_);
    addField(left_, Tr::tr("Dwell, s"), dwell_);
    addField(left_, Tr::tr("Step of readings"), resolution_);
    addField(left_, Tr::tr("Type"), type_);
    addField(left_, Tr::tr("Customer"), customer_);
    addField(left_, Tr::tr("Kind of work"), purpose_);
}

QLayout* BatchSetupForm::makePeopleFields()
{
    standards_->setObjectName("batchStandards");
    standards_->setAccessibleName(Tr::tr("Standards"));
    auto* top = new QFormLayout;
    addField(top, Tr::tr("Verified by"), verifier_);
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addLayout(top);
    column->addWidget(makeLabel(Tr::tr("Standards")));
    column->addWidget(standards_, 1);
    column->addLayout(conditionsForm_);
    column->addWidget(inspected_);
    column->addWidget(inspection_);
    return column;
}

const Method* BatchSetupForm::method() const
{
    const int index = method_->currentIndex();
    return index >= 0 && index < std::ssize(methods_) ? &methods_[index] : nullptr;
}

void BatchSetupForm::offer(const std::vector<Method>& methods, const std::vector<Standard>& standards)
{
    suggestStaff(*workspace_, verifier_, false);
    QStringList ticked;
    for (int row = 0; row < standards_->count(); ++row) {
        if (standards_->item(row)->checkState() == Qt::Checked)
            ticked << standards_->item(row)->text();
    }
    standards_->clear();
    for (const std::vector<Standard>& device : byDevice(standards)) {
        auto* item = new QListWidgetItem(device.front().title(), standards_);
        item->setData(Qt::UserRole, device.front().id);
        item->setData(Qt::UserRole + 1,
                      QStringList{device.front().id, device.front().serialNumber, device.front().type});
        item->setCheckState(ticked.contains(item->text()) ? Qt::Checked : Qt::Unchecked);
    }
    if (methods == methods_)
        return;
    const QString chosen = method() != nullptr ? method()->id : QString("gauge");
    {
        const QSignalBlocker quiet(method_);
        methods_ = methods;
        method_->clear();
        for (const Method& each : methods_)
            method_->addItem(each.name.shown(), each.id);
        method_->setCurrentIndex(std::max(method_->findData(chosen), 0));
    }
    showMethod();
}

void BatchSetupForm::showMethod()
{
    const Method* shown = method();
    if (shown == nullptr)
        return;
    const bool isSwitch = shown->kind == MethodKind::Switch;
    left_->setRowVisible(sensor_, shown->kind == MethodKind::Sensor);
    left_->setRowVisible(set_, shown->kind == MethodKind::Gauge);
    left_->setRowVisible(setPoint_->parentWidget(), isSwitch);
    left_->setRowVisible(leastDeadBand_->parentWidget(), isSwitch);
    left_->setRowVisible(points_, !isSwitch);
    left_->setRowVisible(dwell_, !isSwitch);
    method_->setToolTip(plainTip(aboutMethod(*shown)));
    standards_->setToolTip(plainTip(shown->standards.shown()));
    unit_->setCurrentText(unitNamed(shown->unit).shown());
    points_->setPlaceholderText(percentsText(shown->percents));
    dwell_->setPlaceholderText(formatNumber(shown->dwellSeconds));
    QStringList sensors;
    for (const AccuracyClass& each : shown->classes)
        sensors << each.sensors;
    sensors.removeDuplicates();
    sensor_->clear();
    sensor_->addItems(sensors.isEmpty() ? SensorCurve::ids() : sensors);
    QStringList items;
    for (const LocalText& item : shown->inspection)
        items << "• " + item.shown();
    inspection_->setText(items.join('\n'));
    showClasses();
    showConditions(*shown);
}

void BatchSetupForm::showClasses()
{
    const Method* shown = method();
    if (shown == nullptr)
        return;
    const auto curve = SensorCurve::find(sensor_->currentText());
    left_->setRowVisible(coldJunction_, shown->kind == MethodKind::Sensor && curve &&
                                            curve->kind() == SensorCurve::Kind::Thermocouple);
    // No class is chosen in advance, since a wrong one would give a wrong verdict without any sign.
    const QString chosen = class_->currentText();
    class_->clear();
    for (const AccuracyClass& each : shown->classesFor(sensor_->currentText()))
        class_->addItem(each.name);
    class_->setCurrentIndex(class_->count() == 1 ? 0 : class_->findText(chosen));
}

void BatchSetupForm::showConditions(const Method& shown)
{
    QMap<QString, QString> typed;
    for (const auto& [id, field] : conditions_.asKeyValueRange())
        typed.insert(id, field->text());
    conditions_.clear();
    while (conditionsForm_->rowCount() > 0)
        conditionsForm_->removeRow(0);
    QWidget* before = standards_;
    for (const Condition& condition : shown.conditions) {
        QLineEdit* field = makeNumberField("condition." + condition.id);
        field->setText(typed.value(condition.id));
        conditions_.insert(condition.id, field);
        addField(conditionsForm_, titled(condition.label.shown(), condition.unit.shown()),
                 inRow({field, makeLabel(formatLimits(condition.min, condition.max))}));
        setTabOrder(std::exchange(before, field), field);
    }
}

void BatchSetupForm::setSetup(const BatchSetup& setup)
{
    const int index = method_->findData(setup.method);
    if (index < 0)
        return;
    const auto unlessZero = [](double number) { return number != 0 ? formatNumber(number) : QString(); };
    method_->setCurrentIndex(index);
    sensor_->setCurrentText(setup.sensor);
    class_->setCurrentText(setup.accuracyClass);
    low_->setText(formatNumber(setup.low));
    high_->setText(formatNumber(setup.high));
    if (!setup.unit.isEmpty())
        unit_->setCurrentText(unitNamed(setup.unit).shown());
    resolution_->setText(unlessZero(setup.resolution));
    points_->setText(percentsText(setup.percents));
    dwell_->setText(unlessZero(setup.dwellSeconds));
    set_->setCurrentIndex(setup.setsPointer ? 1 : 0);
    coldJunction_->setText(formatNumber(setup.coldJunction));
    setPoint_->setText(unlessZero(setup.setPoint));
    trips_->setCurrentIndex(setup.tripsFalling ? 1 : 0);
    leastDeadBand_->setText(unlessZero(setup.leastDeadBand));
    mostDeadBand_->setText(unlessZero(setup.mostDeadBand));
    type_->setText(setup.type);
    if (!verifier_->lineEdit()->isReadOnly()) // On a server it shows the account.
        verifier_->setCurrentText(setup.verifier);
    customer_->setText(setup.customer);
    const BatchPurpose verification = setup.initial ? BatchPurpose::Initial : BatchPurpose::Periodic;
    purpose_->setCurrentIndex(static_cast<int>(setup.calibration ? BatchPurpose::Calibration : verification));
    inspected_->setChecked(setup.inspected);
    for (int row = 0; row < standards_->count(); ++row) {
        const QStringList names = standards_->item(row)->data(Qt::UserRole + 1).toStringList();
        const bool used =
            std::ranges::any_of(setup.standards, [&](const QString& name) { return names.contains(name); });
        standards_->item(row)->setCheckState(used ? Qt::Checked : Qt::Unchecked);
    }
    for (const auto& [id, field] : conditions_.asKeyValueRange())
        field->setText(setup.conditions.contains(id) ? formatNumber(setup.conditions[id]) : QString());
}

Result<> BatchSetupForm::takeFigures(BatchSetup& setup) const
{
    // A field that the method hides may still hold what was typed for another method.
    QList<std::pair<const QLineEdit*, double*>> fields{{low_, &setup.low},
                                                       {high_, &setup.high},
                                                       {resolution_, &setup.resolution},
                                                       {dwell_, &setup.dwellSeconds},
                                                       {coldJunction_, &setup.coldJunction},
                                                       {setPoint_, &setup.setPoint},
                                                       {leastDeadBand_, &setup.leastDeadBand},
                                                       {mostDeadBand_, &setup.mostDeadBand}};
    fields.removeIf([this](const auto& each) { return !each.first->isVisibleTo(this); });
    for (const auto& [id, field] : conditions_.asKeyValueRange()) {
        if (!field->text().trimmed().isEmpty())
            fields.append({field, &setup.conditions[id]});
    }
    if (auto taken = takeNumbers(fields);
        !taken || !points_->isVisibleTo(this) || points_->text().trimmed().isEmpty())
        return taken;
    return parsePercents(points_->text()).map([&](const std::vector<double>& percents) {
        setup.percents = percents;
    });
}

Result<BatchSetup> BatchSetupForm::setup() const
{
    const Method* chosen = method();
    if (chosen == nullptr)
        return badInput(Tr::tr("Choose a method."));
    const auto purpose = static_cast<BatchPurpose>(purpose_->currentIndex());
    BatchSetup made{.method = chosen->id,
                    .accuracyClass = class_->currentText(),
                    .unit = unitNamed(unit_->currentText().trimmed()).en,
                    .setsPointer = chosen->kind == MethodKind::Gauge && set_->currentIndex() == 1,
                    .sensor =
                        chosen->kind == MethodKind::Sensor ? sensor_->currentText().trimmed() : QString(),
                    .tripsFalling = chosen->kind == MethodKind::Switch && trips_->currentIndex() == 1,
                    .type = type_->text().trimmed(),
                    .verifier = verifier_->currentText().trimmed(),
                    .customer = customer_->text().trimmed(),
                    .initial = purpose == BatchPurpose::Initial,
                    .calibration = purpose == BatchPurpose::Calibration,
                    .inspected = inspected_->isChecked()};
    for (int row = 0; row < standards_->count(); ++row) {
        if (standards_->item(row)->checkState() == Qt::Checked)
            made.standards << standards_->item(row)->data(Qt::UserRole).toString();
    }
    if (const auto taken = takeFigures(made); !taken)
        return fail(taken.error());
    return made;
}

} // namespace etalon::gui
