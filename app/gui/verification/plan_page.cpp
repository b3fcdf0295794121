#include "gui/verification/plan_page.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/verification/method_section.h"
#include "gui/verification/plan_sections.h"
#include "gui/verification/record_fields.h"
#include "gui/verification/references_section.h"
#include "laboratory/validity.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace etalon::gui {
namespace {

QStringList objectionsOfKinds(const Record& record, const QList<Objection::Kind>& kinds)
{
    std::vector<Objection> found = objectionsBeforeMeasuring(record);
    std::erase_if(found, [&](const Objection& each) { return !kinds.contains(each.kind); });
    return textsOf(found);
}

/// What the first page says, for the user who has not seen it.
QString recapOf(const WizardPlan& plan)
{
    const Record& record = plan.draft.record;
    const auto named = [](const QString& title, const QString& text) {
        return text.isEmpty() ? text : title + ": " + text;
    };
    QStringList facts{record.label.shown(),
                      kindOfWorkText(record),
                      plan.choices.adjusting == Adjusting::Never ? QString()
                                                                 : adjustingText(plan.choices.adjusting),
                      named(Tr::tr("Serial number"), record.subject.serialNumber),
                      named(Tr::tr("Verified by"), record.verifier),
                      named(Tr::tr("Customer"), record.customer)};
    facts.removeAll({});
    return facts.join("  ·  ");
}

} // namespace

PlanPage::PlanPage(WizardPlan& plan, const QString& title)
    : plan_(&plan), grid_(new QGridLayout), warnings_(new Banner("pageWarnings")),
      missing_(new Banner("pageState"))
{
    setTitle(title);
    auto* content = new QWidget;
    content->setLayout(grid_);
    grid_->setContentsMargins({});
    auto* area = new QScrollArea;
    area->setFocusPolicy(Qt::NoFocus);
    scrollIn(area, content);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(area, 1);
    layout->addWidget(warnings_);
    layout->addWidget(missing_);
}

void PlanPage::addSection(PlanSection* section, int row, int column, int columns)
{
    grid_->addWidget(section, row, column, 1, columns);
    connect(section, &PlanSection::changed, this, [this, index = sections_.size()] { reviewFrom(index); });
    connect(section, &PlanSection::replanned, this, &PlanPage::initializePage);
    sections_.push_back(section);
}

void PlanPage::initializePage()
{
    for (PlanSection* section : sections_)
        section->rebuild();
    reviewFrom(0);
}

bool PlanPage::validatePage()
{
    for (PlanSection* section : sections_)
        section->confirm();
    return true;
}

void PlanPage::reviewFrom(std::size_t first)
{
    taken_.resize(std::min(first, taken_.size()));
    while (taken_.size() < sections_.size() && (taken_.empty() || taken_.back().has_value()))
        taken_.push_back(sections_[taken_.size()]->take());
    complete_ = taken_.back().has_value();

    QStringList texts = warnings(taken_.size() == sections_.size());
    for (const Result<QStringList>& each : taken_)
        texts << each.value_or(QStringList());
    warnings_->say(Tone::Warning, texts.join(' '));
    // What is only not typed yet is no fault of the user's.
    missing_->say(Tone::Note, complete_ ? QString() : taken_.back().error().text());
    emit completeChanged();
}

SubjectPage::SubjectPage(WizardPlan& plan) : PlanPage(plan, Tr::tr("Step 1 of 3. Procedure and instrument"))
{
    addSection(new MethodSection(plan), 0, 0);
    addSection(new PartiesSection(plan), 0, 1);
    grid()->setColumnStretch(0, 5);
    grid()->setColumnStretch(1, 4);
}

QStringList SubjectPage::warnings(bool /*planned*/)
{
    QStringList texts =
        objectionsOfKinds(plan().draft.record, {Objection::Kind::SerialNumber, Objection::Kind::Verifier});
    if (!plan().whyNotRepeated.isEmpty())
        texts.prepend(plan().whyNotRepeated);
    return texts;
}

BenchPage::BenchPage(WizardPlan& plan)
    : PlanPage(plan, Tr::tr("Step 2 of 3. Conditions, inspection and standards")),
      recap_(makeLabel({}, "recap"))
{
    setCommitPage(true);
    grid()->addWidget(recap_, 0, 0, 1, 2);
    addSection(new ConditionsSection(plan), 1, 0);
    addSection(new ReferencesSection(plan, false), 2, 0, 2);
    addSection(new InspectionSection(plan), 1, 1);
    grid()->setColumnStretch(0, 1);
    grid()->setColumnStretch(1, 1);
    grid()->setRowStretch(2, 1);
}

void BenchPage::initializePage()
{
    recap_->setText(recapOf(plan()));
    PlanPage::initializePage();
}

QStringList BenchPage::warnings(bool planned)
{
    const Record& record = plan().draft.record;
    std::vector<Objection> found = planned ? objectionsBeforeMeasuring(record) : std::vector<Objection>();
    // The page cannot be left before the inspection is marked, and says so itself.
    std::erase_if(found, [](const Objection& each) { return each.kind == Objection::Kind::Inspection; });
    setButtonText(QWizard::CommitButton, found.empty() || record.simulated
                                             ? Tr::tr("Start measuring")
                                             : Tr::tr("Measure with no conclusion"));
    if (found.empty())
        return {};
    return QStringList{
               record.simulated
                   ? Tr::tr("The record will not be valid:")
                   : Tr::tr("As things stand, this will be a sheet of measurements with no conclusion:")} +
           textsOf(found);
}

ResumePage::ResumePage(WizardPlan& plan) : PlanPage(plan, Tr::tr("Set up the same standards as before."))
{
    setCommitPage(true);
    addSection(new ReferencesSection(plan, true), 0, 0);
}

QStringList ResumePage::warnings(bool /*planned*/)
{
    using enum Objection::Kind;
    return objectionsOfKinds(plan().draft.record,
                             {NoStandard, OwnMeter, StandardOverdue, StandardRange, StandardCoarse});
}

} // namespace etalon::gui
