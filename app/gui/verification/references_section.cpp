#include "gui/verification/references_section.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/metrology/standards_page.h"
#include "gui/verification/equipment_fields.h"
#include "gui/verification/standards_chooser.h"
#include "metrology/units.h"
#include "procedure/channel_meter.h"
#include "procedure/output_channel.h"
#include "reference/scpi.h"
#include "sim/simulated_references.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace etalon::gui {

ReferencesSection::ReferencesSection(WizardPlan& plan, bool resumed)
    : PlanSection(plan, Tr::tr("Standards and sources")), resumed_(resumed)
{
}

void ReferencesSection::build(QVBoxLayout* layout)
{
    const Record planned = resumed_ ? record() : plannedAsUsual();
    standards_ = new StandardsChooser;
    standards_->setEnabled(!resumed_);
    // The list takes what room is left, so that it does not push the sources out of sight.
    standards_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    standards_->setMinimumHeight(fontMetrics().height() * 6);
    QPushButton* add = makeButton(Tr::tr("Add a standard…"), "addStandard", "add");
    add->setHidden(resumed_);
    connect(add, &QPushButton::clicked, this, [this] {
        editStandard(*plan().workspace, {}, this, [this](const Standard& added) {
            plan().standards.push_back(added);
            std::vector<NamedStandard> ticked = standards_->chosen();
            ticked.push_back({added.id});
            standards_->offer(plan().standards, ticked);
            emit changed();
        });
    });
    standards_->offer(resumed_ ? record().standards : plan().standards, firstTicked(planned));
    connect(standards_, &StandardsChooser::choiceChanged, this, &ReferencesSection::changed);

    auto* top = new QHBoxLayout;
    top->addWidget(
        makeLabel((Tr::tr("Tick the standards that you use.") + ' ' + plan().procedure.standards.shown())
                      .trimmed()),
        1);
    top->addWidget(add, 0, Qt::AlignBottom);
    form_ = new QFormLayout;
    addSource(planned);
    addMeter(planned);
    rule_ = makeChoice("rule",
                       {Tr::tr("Simple acceptance"), Tr::tr("Guard band: the limit less the uncertainty")},
                       static_cast<int>(plan().choices.rule));
    rule_->setEnabled(!resumed_);
    addField(form_, Tr::tr("Decision rule"), inRow({rule_}));
    layout->addLayout(top);
    layout->addWidget(standards_, 1);
    layout->addLayout(form_);

    if (resumed_ || plan().repeated)
        recallEquipment();
    for (const QComboBox* choice : {source_, meter_})
        connect(choice, &QComboBox::currentIndexChanged, this, &ReferencesSection::showFieldsInUse);
    showFieldsInUse();
}

QString ReferencesSection::settingsGroup() const
{
    return "equipment/" + (plan().instrument != nullptr ? plan().instrument->entry().id : "no interface");
}

void ReferencesSection::confirm()
{
    QSettings settings;
    settings.beginGroup(settingsGroup());
    settings.setValue("procedure", record().procedure);
    settings.setValue("source", source_->currentData());
    settings.setValue("meter", meter_->currentData());
    settings.setValue("channel", meterChannel_->currentData());
}

void ReferencesSection::recallEquipment()
{
    QSettings settings;
    settings.beginGroup(settingsGroup());
    if (!settings.contains("source") || settings.value("procedure").toString() != record().procedure)
        return;
    const auto choose = [](QComboBox* choice, const QVariant& item) {
        const int index = choice->findData(item);
        if (index >= 0)
            choice->setCurrentIndex(index);
        return index >= 0;
    };
    choose(source_, settings.value("source").toInt());
    // If the instrument that served as the meter is gone, no other may take its place unasked.
    const int meter = settings.value("meter").toInt();
    if (meter != OtherInstrument || choose(meterChannel_, settings.value("channel").toString()))
        choose(meter_, meter);
}

void ReferencesSection::showFieldsInUse()
{
    const int source = source_->currentData().toInt();
    const int meter = meter_->currentData().toInt();
    sourceUnit_->setVisible(source == ByHand && sourceUnit_->count() > 1);
    meterChannel_->setVisible(meter == OtherInstrument);
    for (QWidget* field : QList<QWidget*>{sourceLink_, sourceModel_, meterLink_, meterModel_})
        field->setVisible((field->parentWidget() == source_->parentWidget() ? source : meter) == Scpi);
}

void ReferencesSection::addSource(const Record& planned)
{
    source_ = makeChoice("source", {});
    source_->addItem(Tr::tr("Set by hand"), ByHand);
    source_->addItem(Tr::tr("Driven over SCPI"), Scpi);
    if (plan().simulator())
        source_->addItem(Tr::tr("Simulated"), Simulated);
    source_->setCurrentIndex(plan().simulator() ? 2 : 0);

    const LocalText& signal = planned.scale.signalUnit;
    sourceUnit_ = makeChoice("sourceUnit", {});
    sourceUnit_->setAccessibleName(Tr::tr("Unit"));
    for (const LocalText& unit : unitsLike(signal.en))
        sourceUnit_->addItem(unit.shown(), unit.en);
    sourceUnit_->setCurrentIndex(std::max(
        sourceUnit_->findData(
            unitNamed(plan().choices.sourceUnit.isEmpty() ? signal.en : plan().choices.sourceUnit).en),
        0));
    sourceLink_ = makeEquipmentLinkField("sourceLink");
    sourceModel_ = makeEquipmentModelChoice("sourceModel", false);
    addField(form_, Tr::tr("Source"), inRow({source_, sourceUnit_, sourceLink_, sourceModel_}));
    form_->setRowVisible(source_->parentWidget(), !planned.scale.driven || plan().simulator());
}

void ReferencesSection::addMeter(const Record& planned)
{
    const Scale* metered = meteredScale(planned);
    const bool byMeter = metered != nullptr;
    channels_.clear();
    meterChannel_ = makeChoice("meterChannel", {});
    for (LiveInstrument* other : plan().workspace->instruments()) {
        for (const QString& id : other != plan().instrument ? other->plugin().polledIds() : QStringList()) {
            const QString own = other->plugin().at(id).unit(other->values(), Language::English);
            const bool fits =
                own.isEmpty() ? id == other->plugin().mainValue
                              : convertUnit(0, own, (byMeter ? metered->unit : planned.scale.signalUnit).en)
                                    .has_value();
            if (fits) {
                channels_.emplace_back(other, id);
                meterChannel_->addItem(other->title() + "  ·  " + other->plugin().at(id).name.shown(),
                                       other->entry().id + '/' + id);
            }
        }
    }
    meterChannel_->setCurrentIndex(0);

    meter_ = makeChoice("meter", {});
    meter_->addItem(byMeter ? Tr::tr("Read by eye") : Tr::tr("None"), ByHand);
    meter_->addItem(Tr::tr("Read over SCPI"), Scpi);
    if (!channels_.empty())
        meter_->addItem(Tr::tr("Another instrument"), OtherInstrument);
    if (byMeter && plan().simulator())
        meter_->addItem(Tr::tr("Simulated"), Simulated);
    meter_->setCurrentIndex(std::max(meter_->findData(Simulated), 0));
    meterLink_ = makeEquipmentLinkField("meterLink");
    meterModel_ = makeEquipmentModelChoice("meterModel", true);
    addField(form_, byMeter ? Tr::tr("Meter at the output") : Tr::tr("Meter at the source"),
             inRow({meter_, meterChannel_, meterLink_, meterModel_}));
}

std::vector<NamedStandard> ReferencesSection::firstTicked(const Record& planned) const
{
    if (resumed_)
        return namesOfStandards(record());
    if (plan().repeated || !plan().choices.standards.empty() || plan().recent.empty())
        return plan().choices.standards;
    return usefulAmong(namesOfStandards(plan().recent.front()), plan().standards, planned);
}

Result<References> ReferencesSection::chosenReferences() const
{
    const int source = source_->currentData().toInt();
    const int meter = meter_->currentData().toInt();
    const References simulated =
        plan().simulator() ? sim::referencesFor(plan().simulator(), plan().draft) : References();
    References references{source == Simulated ? simulated.source : nullptr,
                          meter == Simulated ? simulated.meter : nullptr, simulated.hands};
    if (meter == OtherInstrument) {
        const auto& [other, id] = channels_.at(meterChannel_->currentIndex());
        references.meter = std::make_shared<ChannelMeter>(other->access(), id);
    }
    const auto driven =
        source == Scpi ? ScpiInstrument::make(sourceLink_->text(), sourceModel_->currentData().toString())
                       : nullptr;
    const bool same = source == Scpi && sourceLink_->text() == meterLink_->text();
    const auto read = meter == Scpi && !same
                          ? ScpiInstrument::make(meterLink_->text(), meterModel_->currentData().toString())
                          : driven;
    if (!driven || !read)
        return fail(driven ? read.error() : driven.error());
    if (source == Scpi)
        references.source = *driven;
    if (meter == Scpi)
        references.meter = *read;
    return references;
}

Result<QStringList> ReferencesSection::take()
{
    const int source = source_->currentData().toInt();
    const int meter = meter_->currentData().toInt();
    RunChoices& choices = plan().choices;
    choices.sourceUnit = plan().draft.sourceUnit = sourceUnit_->currentData().toString();
    if (!resumed_) {
        choices.rule = static_cast<DecisionRule>(rule_->currentIndex());
        choices.standards = standards_->chosen();
        plan().simulatedBench = source == Simulated;
        if (const auto planned = planStandards(plan(), plan().standards); !planned)
            return fail(planned.error());
    }
    standards_->showRoles(record().standards);
    const auto references = chosenReferences();
    if (!references)
        return fail(references.error());
    plan().references = *references;

    QStringList warnings;
    if (source == Scpi)
        warnings << cautionsFor(*sourceModel_);
    if (meter == Scpi)
        warnings << cautionsFor(*meterModel_);
    warnings.removeDuplicates();
    return warnings;
}

} // namespace etalon::gui
