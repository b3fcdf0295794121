#include "gui/verification/method_section.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/parameters/value_editor.h"
#include "gui/verification/own_method_form.h"
#include "gui/verification/point_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace etalon::gui {

QString adjustingText(Adjusting adjusting)
{
    return QStringList{Tr::tr("Only verify"), Tr::tr("Calibrate: adjust if it fails"),
                       Tr::tr("Calibrate: adjust in any case")}
        .at(static_cast<int>(adjusting));
}

MethodSection::MethodSection(WizardPlan& plan)
    : PlanSection(plan, Tr::tr("Procedure")),
      offered_(plan.plugin != nullptr ? proceduresFor(*plan.plugin, plan.draft) : QList<const Procedure*>())
{
    const auto found = std::ranges::find(offered_, plan.choices.procedure, &Procedure::id);
    if (plan.choices.own || found != offered_.end())
        chosen_ = static_cast<int>(found - offered_.begin());
}

void MethodSection::proposeKindOfWork()
{
    const Procedure* procedure = offered_.value(chosen_);
    const std::optional<Record>& last = plan().repeated;
    if (last && last->procedure == (procedure != nullptr ? procedure->id : QString())) {
        record().kind = last->kind;
        record().intervalMonths = last->intervalMonths;
    } else if (procedure != nullptr) {
        Draft chosen = plan().draft;
        chooseProcedure(*procedure, chosen);
        record().kind = chosen.record.kind;
        record().intervalMonths = chosen.record.intervalMonths;
    } else {
        record().kind = RecordKind::Verification;
    }
}

Result<> MethodSection::adopt()
{
    // Planning proposes these two again, but the user may have changed them in the next section.
    const RecordKind kind = record().kind;
    const int interval = record().intervalMonths;
    plan().simulatedBench = plan().simulator() != nullptr;
    auto planned = planMethod(plan());
    record().kind = kind;
    record().intervalMonths = interval;
    return planned;
}

void MethodSection::build(QVBoxLayout* layout)
{
    QStringList names;
    for (const Procedure* procedure : std::as_const(offered_))
        names << procedure->label.shown();
    QComboBox* choice = makeChoice("procedure", names << Tr::tr("Your own points and limit"), chosen_);
    connect(choice, &QComboBox::activated, this, [this](int index) {
        if (std::exchange(chosen_, index) == index)
            return;
        // Another procedure has other channels, arguments and range.
        plan().choices = {.standards = plan().choices.standards, .rule = plan().choices.rule};
        emit replanned();
    });
    choice->setAccessibleName(title());
    layout->addWidget(choice);
    proposeKindOfWork();

    adjusting_ = nullptr;
    own_ = nullptr;
    channels_.clear();
    arguments_.clear();
    if (chosen_ == offered_.size()) {
        layout->addWidget(own_ = new OwnMethodForm(plan().plugin, plan().choices.own));
    } else {
        const Procedure& procedure = *offered_[chosen_];
        plan().choices.procedure = procedure.id;
        std::ignore = adopt(); // An argument that is still to be typed is asked for by `take`.
        layout->addWidget(makeLabel((procedure.method.shown() + ". " + procedure.help.shown()).trimmed()));
        layout->addLayout(form_ = new QFormLayout);
        if (!procedure.adjust.empty()) {
            adjusting_ = makeChoice("adjusting",
                                    {adjustingText(Adjusting::Never), adjustingText(Adjusting::IfNeeded),
                                     adjustingText(Adjusting::Always)},
                                    static_cast<int>(plan().choices.adjusting));
            addField(form_, Tr::tr("Task"), adjusting_);
        }
        addChannels();
        addArguments();
    }
    layout->addWidget(makePreview(), 1);
    layout->addStretch();
    if (plan().instrument != nullptr)
        layout->addWidget(
            makeLabel(Tr::tr("Whatever it changes in the instrument's set-up is put back at the end.")));
}

QWidget* MethodSection::makePreview()
{
    preview_ = new PointList;
    preview_->setObjectName("plannedPoints");
    preview_->setSelectionMode(QAbstractItemView::NoSelection);
    preview_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    preview_->setMinimumHeight(fontMetrics().height() * 6);
    auto* box = new QWidget;
    auto* column = new QVBoxLayout(box);
    column->setContentsMargins({});
    column->addWidget(makeLabel(Tr::tr("The points under the usual conditions:")));
    column->addWidget(preview_, 1);
    return box;
}

void MethodSection::showPreview(const Record& planned)
{
    preview_->showPlan(planned);
    preview_->parentWidget()->setHidden(planned.points.empty());
}

void MethodSection::addChannels()
{
    const auto& channels = plan().procedure.channels;
    if (channels.size() < 2)
        return;
    constexpr int inOneRow = 6;
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    const QList<int>& numbers = plan().choices.channels;
    QCheckBox* all = makeCheck(Tr::tr("all"), "allChannels", numbers.isEmpty());
    grid->addWidget(all, 0, 0);
    for (int index = 0; index < std::ssize(channels); ++index) {
        channels_ << makeCheck(channels[index].label.shown(), QString("channel%1").arg(index + 1),
                               numbers.isEmpty() || numbers.contains(index + 1));
        grid->addWidget(channels_.last(), index / inOneRow, 1 + index % inOneRow);
        connect(all, &QCheckBox::clicked, channels_.last(), &QCheckBox::setChecked);
    }
    addField(form_, Tr::tr("Channels"), box);
}

void MethodSection::addArguments()
{
    for (const Procedure::Argument& each : plan().procedure.arguments) {
        const Parameter& argument = each.description;
        QWidget* editor = makeValueEditor(argument, {}, plan().draft.arguments.value(argument.id, QString()));
        editor->setObjectName(argument.id);
        arguments_ << editor;
        auto* cell = new QWidget;
        auto* column = new QVBoxLayout(cell);
        column->setContentsMargins({});
        column->addWidget(editor);
        if (!argument.help.isEmpty())
            column->addWidget(makeLabel(argument.help.shown()));
        cell->setFocusProxy(editor);
        addField(form_, titled(argument.label.shown(), argument.unit({})), cell);
    }
}

Result<QStringList> MethodSection::take()
{
    preview_->clear();
    RunChoices& choices = plan().choices;
    choices.adjusting = static_cast<Adjusting>(adjusting_ != nullptr ? adjusting_->currentIndex() : 0);
    if (own_ != nullptr) {
        const auto method = own_->method();
        if (!method)
            return fail(method.error());
        choices.own = *method;
    }
    choices.channels.clear();
    for (int index = 0; index < channels_.size(); ++index) {
        if (channels_[index]->isChecked())
            choices.channels << index + 1;
    }
    if (choices.channels.isEmpty() && !channels_.isEmpty())
        return badInput(Tr::tr("Choose at least one channel."));
    if (choices.channels.size() == channels_.size())
        choices.channels.clear();

    choices.arguments.clear();
    for (qsizetype i = 0; i < arguments_.size(); ++i) {
        if (const Value value = valueIn(arguments_[i]); value != Value(QString()))
            choices.arguments.insert(plan().procedure.arguments[i].description.id, value);
    }
    const auto planned = adopt();
    const Values values = plannedValues(plan().procedure, plan().draft);
    for (qsizetype i = 0; i < arguments_.size(); ++i)
        form_->setRowVisible(arguments_[i]->parentWidget(),
                             plan().procedure.arguments[i].description.isVisible(values));
    if (!planned)
        return fail(planned.error());
    showPreview(plannedAsUsual());
    return QStringList();
}

} // namespace etalon::gui
