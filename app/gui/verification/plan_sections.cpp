#include "gui/verification/plan_sections.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/inventory_match.h"
#include "gui/server/signer.h"
#include "gui/verification/record_fields.h"
#include "laboratory/validity.h"

#include <QButtonGroup>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QTimer>

#include <algorithm>

namespace etalon::gui {

PartiesSection::PartiesSection(WizardPlan& plan) : PlanSection(plan, Tr::tr("Who and what")) {}

void PartiesSection::build(QVBoxLayout* layout)
{
    auto* form = new QFormLayout;
    signWithAccount(*plan().workspace, addParties(form, record()));
    layout->addLayout(form);
    layout->addWidget(makeInventoryMatch(*plan().workspace, record(), layout->parentWidget()));
    layout->addStretch();
}

Result<QStringList> PartiesSection::take()
{
    return QStringList(); // Its fields write into the record themselves.
}

ConditionsSection::ConditionsSection(WizardPlan& plan) : PlanSection(plan, Tr::tr("Conditions and range")) {}

void ConditionsSection::build(QVBoxLayout* layout)
{
    auto* form = new QFormLayout;
    bool recalled = false;
    for (const Record& earlier : plan().recent)
        recalled = recallConditions(record(), earlier) || recalled;
    if (recalled)
        form->addRow(makeLabel(Tr::tr("The conditions are those that you gave earlier today. Check them."),
                               "recalled"));
    conditions_.clear();
    for (const auto& [condition, value] : record().conditions) {
        conditions_ << makeNumberField(condition.id, value);
        const QString limits = formatLimits(condition.min, condition.max);
        addField(form, titled(condition.label.shown(), condition.unit.shown()),
                 inRow({conditions_.last(),
                        makeLabel(limits.isEmpty() ? limits : Tr::tr("by the method: %1").arg(limits))}));
    }

    range_.clear();
    const Procedure& procedure = plan().procedure;
    const auto whole = wholeRange(procedure, plan().draft);
    if (whole && hasDivisibleRange(procedure)) {
        const Range shown = plan().choices.part.value_or(*whole);
        range_ = {makeNumberField("low", shown.low), makeNumberField("high", shown.high)};
        addField(form, Tr::tr("Range to verify"), inRange(range_[0], range_[1]));
    }
    dwell_ = makeNumberField("dwell", plan().choices.dwellSeconds);
    addField(form, Tr::tr("Least wait at each point, s"), inRow({dwell_}));
    form->setRowVisible(dwell_->parentWidget(), !procedure.inputs.empty());
    layout->addLayout(form);
    layout->addWidget(summary_ = makeLabel({}, "planSummary"));
    layout->addStretch();

    // Later, because the wizard puts the focus on its own button once the page is made.
    const auto blank =
        std::ranges::find_if(conditions_, [](const QLineEdit* each) { return each->text().isEmpty(); });
    if (blank != conditions_.end())
        QTimer::singleShot(0, *blank, qOverload<>(&QWidget::setFocus));
}

Result<QStringList> ConditionsSection::take()
{
    summary_->clear();
    for (qsizetype i = 0; i < conditions_.size(); ++i) {
        const auto value = typedNumber(conditions_[i]);
        if (!value)
            return fail(value.error());
        record().conditions[i].value = *value;
    }
    const auto ends = typedNumbers(range_, Tr::tr("Give both ends of the range."));
    if (!ends)
        return fail(ends.error());
    const auto dwell = typedNumber(dwell_);
    if (!dwell)
        return fail(dwell.error());
    RunChoices& choices = plan().choices;
    choices.dwellSeconds = dwell->value_or(0);
    choices.part.reset();
    if (!ends->isEmpty() && Range{ends->at(0), ends->at(1)} != wholeRange(plan().procedure, plan().draft))
        choices.part = Range{ends->at(0), ends->at(1)};
    if (const auto planned = planRange(plan()); !planned)
        return fail(planned.error());

    const Scale& scale = record().scale;
    QStringList facts{scale.input.shown(), withUnit(formatRange(scale.low, scale.high), scale.unit.shown()),
                      Tr::tr("limit %1").arg(record().limitText()),
                      Tr::tr("readings to take: %1").arg(record().points.size())};
    facts.removeAll({});
    QString summary = record().points.empty() ? QString() : facts.join("  ·  ");
    if (const QString scope = record().reducedScope(); !scope.isEmpty())
        summary += '\n' + Tr::tr("The conclusion will name a reduced scope: %1.").arg(scope);
    summary_->setText(summary);
    return QStringList();
}

InspectionSection::InspectionSection(WizardPlan& plan) : PlanSection(plan, Tr::tr("Inspection")) {}

void InspectionSection::build(QVBoxLayout* layout)
{
    auto* grid = new QGridLayout;
    QPushButton* all = makeButton(Tr::tr("Everything conforms"), "allConform", "good");
    for (InspectionItem& item : record().inspection) {
        const int row = grid->rowCount();
        grid->addWidget(makeLabel(item.text.shown()), row, 0);
        auto* group = new QButtonGroup(grid);
        for (const bool passed : {true, false}) {
            auto* choice = new QRadioButton(passed ? Tr::tr("conforms") : Tr::tr("does not conform"));
            choice->setObjectName(passed ? "conforms" : "fails");
            choice->setChecked(item.passed == passed);
            group->addButton(choice);
            grid->addWidget(choice, row, passed ? 1 : 2);
            if (passed)
                connect(all, &QPushButton::clicked, choice, [choice] { choice->setChecked(true); });
            connect(choice, &QRadioButton::toggled, this,
                    [&item, passed](bool on) { item.passed = on == passed; });
        }
    }
    grid->setColumnStretch(0, 1);
    layout->addLayout(grid);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(
        makeLabel(record().inspection.empty()
                      ? Tr::tr("This procedure has no inspection.")
                      : Tr::tr("An instrument that fails its inspection is unfit whatever it measures.")),
        1);
    bottom->addWidget(all);
    layout->addLayout(bottom);
    all->setVisible(!record().inspection.empty());

    consent_ = new QWidget;
    auto* form = new QFormLayout(consent_);
    form->setContentsMargins({});
    form->addRow(makeLabel(Tr::tr("A calibration certificate may go out with a deviation from the method, "
                                  "if someone accepts it. The certificate prints it.")));
    addDeviationConsent(form, record());
    layout->addWidget(consent_);
    consent_->hide();
    layout->addStretch();
}

Result<QStringList> InspectionSection::take()
{
    const auto isDeviation = [](const Objection& each) {
        return canBeAccepted(each) && each.kind != Objection::Kind::Inspection;
    };
    consent_->setVisible(
        record().kind == RecordKind::Calibration &&
        (record().consent || std::ranges::any_of(objectionsBeforeMeasuring(record()), isDeviation)));
    if (std::ranges::any_of(record().inspection, [](const auto& item) { return !item.passed.has_value(); }))
        return badInput(Tr::tr("Inspect the instrument, and mark each item."));
    return QStringList();
}

} // namespace etalon::gui
