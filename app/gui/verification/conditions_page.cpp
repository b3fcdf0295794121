#include "conditions_page.h"

#include "common/banner.h"
#include "common/widgets.h"
#include "numbers.h"
#include "tr.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>

namespace etalon::gui {

ConditionsPage::ConditionsPage(const Plugin& plugin, Draft& draft)
    : plugin_(&plugin), draft_(&draft), limit_(makeLabel()), banner_(new Banner("conditionsState"))
{
    setTitle(Tr::tr("Conditions and range"));
    setSubTitle(Tr::tr("Type what your thermometer and other meters show."));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeConditionsBox());
    layout->addWidget(makeRangeBox());
    layout->addWidget(banner_);
    layout->addStretch();
    review();
}

QWidget* ConditionsPage::makeConditionsBox()
{
    auto* box = new QGroupBox(Tr::tr("Conditions"));
    auto* form = new QFormLayout(box);
    for (const auto& [condition, value] : draft_->record.conditions) {
        conditions_ << makeNumberEdit(condition.id, value);
        auto* row = new QHBoxLayout;
        row->addWidget(conditions_.last());
        row->addWidget(makeLabel(Tr::tr("by the method: %1").arg(formatLimits(condition.min, condition.max))),
                       1);
        QLabel* name = makeLabel(condition.label.shown() + ", " + condition.unit.shown());
        name->setWordWrap(false);
        name->setBuddy(conditions_.last());
        form->addRow(name, row);
    }
    return box;
}

QWidget* ConditionsPage::makeRangeBox()
{
    const Scale& scale = draft_->record.scale;
    low_ = makeNumberEdit("low", scale.low);
    high_ = makeNumberEdit("high", scale.high);
    auto* range = new QHBoxLayout;
    range->addWidget(low_);
    range->addWidget(new QLabel("…"));
    range->addWidget(high_);
    range->addWidget(makeLabel(scale.unit.shown()), 1);

    auto* box = new QGroupBox(Tr::tr("What is verified"));
    auto* form = new QFormLayout(box);
    form->addRow(Tr::tr("Input, as the instrument is set"), makeLabel(scale.input.shown()));
    form->addRow(Tr::tr("Range"), range);
    form->addRow(Tr::tr("Limit of error"), limit_);
    return box;
}

QLineEdit* ConditionsPage::makeNumberEdit(const QString& name, std::optional<double> value)
{
    auto* edit = new QLineEdit(value ? formatNumber(*value) : QString());
    edit->setObjectName(name);
    edit->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 13);
    connect(edit, &QLineEdit::textChanged, this, &ConditionsPage::review);
    return edit;
}

Result<> ConditionsPage::plan()
{
    for (qsizetype i = 0; i < conditions_.size(); ++i)
        draft_->record.conditions[i].value = parseNumber(conditions_[i]->text());
    for (const QLineEdit* edit : conditions_ + QList{low_, high_}) {
        if (!edit->text().trimmed().isEmpty() && !parseNumber(edit->text()))
            return badInput(Tr::tr("\"%1\" is not a number.").arg(edit->text()));
    }
    const auto low = parseNumber(low_->text());
    const auto high = parseNumber(high_->text());
    if (!low || !high)
        return badInput(Tr::tr("Give both ends of the range."));
    return planPoints(*plugin_, *draft_, Range{*low, *high});
}

void ConditionsPage::review()
{
    const auto planned = plan();
    planned_ = planned.has_value();
    const Record& record = draft_->record;
    const QString permitted =
        withUnit(formatNumber(record.scale.permittedError()), record.scale.unit.shown());
    limit_->setText(planned ? Tr::tr("±%1 % of the range, which is ±%2")
                                  .arg(formatNumber(record.scale.limitPercent), permitted)
                            : "—");

    QStringList outside;
    for (const MeasuredCondition& measured : record.conditions) {
        if (measured.isOutside())
            outside << measured.condition.label.shown();
    }
    if (!planned)
        banner_->say(Tone::Bad, planned.error().text());
    else
        banner_->say(Tone::Warning, outside.isEmpty()
                                        ? QString()
                                        : Tr::tr("Outside the method's limits: %1. The protocol will say so.")
                                              .arg(outside.join(", ")));
    emit completeChanged();
}

} // namespace etalon::gui
