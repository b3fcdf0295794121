#include "gui/instrument/value_card.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/instrument/range_bar.h"
#include "gui/instrument/status_look.h"
#include "gui/monitoring/trend_plot.h"
#include "gui/parameters/edit_cell.h"
#include "plugin/naming.h"
#include "workspace/exposure.h"
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QAbstractAxis>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSet>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

/// The name of the icon that marks one value; empty while all is well with it.
QString iconOfLiveValue(const LiveInstrument& instrument, const Parameter& parameter,
                        const std::optional<ValueLimits>& limits)
{
    if (!liveValue(instrument, parameter.id)) {
        const bool faulted = instrument.readings().value(parameter.id).quality() == Quality::Faulted;
        return faulted ? iconNameOf(StatusMark::Kind::Fault) : QString();
    }
    if (const auto beyond = limits ? markOfAlarm(limits->state) : std::nullopt)
        return iconNameOf(*beyond);
    return parameter.doubtsIn(instrument.values()).isEmpty() ? QString()
                                                             : iconNameOf(StatusMark::Kind::Doubt);
}

} // namespace

ValueCard::ValueCard(Workspace& workspace, LiveInstrument& instrument)
    : Card({}, "valueCard"), workspace_(&workspace), instrument_(&instrument),
      chosen_(instrument.plugin().mainValue), value_(makeHeading({}, 1.3, "chosenValue")),
      caption_(makeLabel({}, "valueRange")), bar_(new RangeBar), trend_(new TrendPlot(workspace.reader())),
      list_(makeList({Tr::tr("Name"), Tr::tr("Value")}, "liveValues"))
{
    setTitle(nameOf(instrument.plugin(), chosen_));
    caption_->setForegroundRole(QPalette::PlaceholderText);
    // The list must not move under the pointer when a value without a bar is clicked in it.
    QSizePolicy steady = bar_->sizePolicy();
    steady.setRetainSizeWhenHidden(true);
    bar_->setSizePolicy(steady);
    trend_->setObjectName("smallTrend");
    trend_->setFrameShape(QFrame::NoFrame);
    trend_->setFocusPolicy(Qt::NoFocus);
    trend_->setMinimumHeight(fontMetrics().height() * 8);
    trend_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* lower = new QHBoxLayout;
    lower->setSpacing(8);
    lower->addWidget(list_, 2);
    lower->addWidget(trend_, 1);
    head()->addWidget(value_);
    body()->setSpacing(2);
    body()->addWidget(caption_);
    body()->addWidget(bar_);
    body()->addSpacing(6);
    body()->addLayout(lower, 1);
    listValues();

    connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item == nullptr)
            return;
        chosen_ = item->data(Name, parameterIdRole).toString();
        setTitle(item->text(Name));
        refreshTrend();
        emit choiceChanged();
    });
    repeatWhileShown(this, 1000, [this] { refreshTrend(); });
}

void ValueCard::listValues()
{
    const Plugin& plugin = instrument_->plugin();
    // Fault codes and words of flags are told with the alarms.
    QStringList ids = plugin.polledIds();
    QSet<QString> faultCodes;
    for (const QString& id : std::as_const(ids))
        faultCodes << plugin.at(id).faultCode;
    ids.removeIf([&](const QString& id) {
        return id != plugin.mainValue && (faultCodes.contains(id) || !plugin.at(id).flags.isEmpty());
    });
    int widest = 0;
    for (const QString& id : std::as_const(ids)) {
        auto* item = new QTreeWidgetItem(list_, {nameOf(plugin, id)});
        item->setData(Name, parameterIdRole, id);
        item->setToolTip(Name, plainTip(item->text(Name)));
        item->setTextAlignment(Shown, Qt::AlignRight | Qt::AlignVCenter);
        widest = std::max(widest, fontMetrics().horizontalAdvance(item->text(Name)));
    }
    list_->setMaximumWidth(widest + fontMetrics().height() * 11);
    list_->setCurrentItem(list_->topLevelItem(0));
    list_->setHeaderHidden(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    list_->setColumnWidth(Shown, 0);
    list_->setHidden(list_->topLevelItemCount() < 2);
}

void ValueCard::refresh()
{
    value_->setText(liveText(*instrument_, chosen_));
    refreshList();
    refreshBar();
}

void ValueCard::refreshList()
{
    int widest = list_->columnWidth(Shown); // It only grows, so that the names do not jump with the values.
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        const Parameter& parameter = instrument_->plugin().at(item->data(Name, parameterIdRole).toString());
        const Reading reading = instrument_->readings().value(parameter.id);
        const QString mark =
            iconOfLiveValue(*instrument_, parameter, workspace_->status().limitsOn(*instrument_, parameter));
        item->setHidden(parameter.id != chosen_ && (reading.quality() == Quality::Absent ||
                                                    !parameter.isVisible(instrument_->values())));
        item->setText(Shown, liveText(*instrument_, parameter.id));
        item->setToolTip(Shown, plainTip(reading.value ? parameter.doubtsIn(instrument_->values()).join(' ')
                                                       : reading.value.error().message));
        item->setIcon(Name, mark.isEmpty() ? QIcon() : icon(mark));
        widest = std::max(widest, fontMetrics().horizontalAdvance(item->text(Shown) + "00"));
    }
    list_->setColumnWidth(Shown, std::min(widest, fontMetrics().height() * 11));
}

void ValueCard::refreshBar()
{
    const Parameter& parameter = instrument_->plugin().at(chosen_);
    const Values& values = instrument_->values();
    const QString unit = parameter.unit(values);
    RangeBar::Shown shown;
    if (const auto value = liveValue(*instrument_, chosen_))
        shown.value = numberIn(*value);
    if (givesLiveValues(*instrument_))
        shown.range = scaleRange(instrument_->plugin(), parameter, values);
    QStringList caption{shown.range ? Tr::tr("Range %1")
                                          .arg(withUnit(scaleNumber(shown.range->first) + " … " +
                                                            scaleNumber(shown.range->second),
                                                        unit))
                                    : Tr::tr("The range is not known")};
    if (const auto limits = workspace_->status().limitsOn(*instrument_, parameter)) {
        shown.low = limits->low;
        shown.high = limits->high;
        shown.alarmed = markOfAlarm(limits->state).has_value();
        caption << Tr::tr("limits %1").arg(withUnit(formatLimits(limits->low, limits->high), unit));
    }
    // A code or a text has no place on a scale.
    const bool isQuantity = parameter.encoding.type != Encoding::Type::Text && parameter.flags.isEmpty() &&
                            parameter.traits(values).value_or(Traits()).options.isEmpty();
    if (!shown.hasScale())
        caption = QStringList{shown.value ? Tr::tr("Set limits to see this value on a scale.") : QString()};
    bar_->display(shown);
    bar_->setVisible(isQuantity);
    caption_->setText(isQuantity ? caption.join("  ·  ") : QString());
}

void ValueCard::refreshTrend()
{
    constexpr qint64 shortestSpanMs = 120'000;
    constexpr qint64 fewestReadings = 30;
    TrendPlot::View view = trend_->view();
    // While the unit is not known, the trace stays as it was.
    if (const auto traits = instrument_->plugin().at(chosen_).traits(instrument_->values()))
        view.traces = {Trace{instrument_->entry().id, instrument_->title(), instrument_->isSimulated(),
                             ArchiveChannel{chosen_, traits->unit, traits->decimals}}};
    std::erase_if(view.traces, [this](const Trace& trace) { return trace.channel.id != chosen_; });
    view.span.to = QDateTime::currentMSecsSinceEpoch();
    view.span.from = view.span.to - std::max(shortestSpanMs, fewestReadings * instrument_->periodMs());
    trend_->setView(view);
    for (QAbstractAxis* axis : trend_->chart()->axes())
        axis->setTitleVisible(false);
}

} // namespace etalon::gui
