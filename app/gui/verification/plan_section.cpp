#include "gui/verification/plan_section.h"

#include "gui/common/forms.h"

#include <QVBoxLayout>

namespace etalon::gui {

PlanSection::PlanSection(WizardPlan& plan, const QString& title) : QGroupBox(title), plan_(&plan)
{
    new QVBoxLayout(this);
}

Record PlanSection::plannedAsUsual() const
{
    WizardPlan usual = *plan_;
    for (MeasuredCondition& measured : usual.draft.record.conditions)
        measured.value = measured.condition.usual;
    if (!planRange(usual)) {
        usual.choices.part.reset();
        std::ignore = planRange(usual); // The section of the conditions tells the user what is wrong.
    }
    return usual.draft.record;
}

void PlanSection::rebuild()
{
    if (content_ != nullptr) {
        content_->hide();
        content_->deleteLater();
    }
    content_ = new QWidget;
    auto* inner = new QVBoxLayout(content_);
    inner->setContentsMargins({});
    layout()->addWidget(content_);
    build(inner);
    content_->show();
    watchFields(content_, this, [this, built = content_] {
        if (built == content_)
            emit changed();
    });
}

} // namespace etalon::gui
