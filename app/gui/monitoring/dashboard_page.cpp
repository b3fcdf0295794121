#include "gui/monitoring/dashboard_page.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/instrument/status_look.h"
#include "gui/monitoring/limits_dialog.h"
#include "gui/monitoring/polling_bar.h"
#include "gui/monitoring/time_axis.h"
#include "gui/parameters/edit_cell.h"
#include "plugin/naming.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace etalon::gui {
namespace {

constexpr int subjectRole = parameterIdRole + 1;

/// The quality of a reading in a word or two, its tone, and the whole story.
std::tuple<QString, Tone, QString> qualityOf(const LiveInstrument& instrument, const Parameter& parameter,
                                             const Reading& reading)
{
    if (reading.value) {
        const QString doubts = parameter.doubtsIn(instrument.values()).join(' ');
        return {doubts.isEmpty() ? Tr::tr("good") : Tr::tr("doubtful"),
                doubts.isEmpty() ? Tone::Good : Tone::Warning, doubts};
    }
    const Error& error = reading.value.error();
    if (error.fault == Fault::Absent || error.fault == Fault::Paused)
        return {missingText(error), Tone::Note, error.text()};
    return {instrument.answers() ? Tr::tr("fault") : instrument.stateText(),
            instrument.problem().isEmpty() && !instrument.answers() ? Tone::Note : Tone::Bad, error.text()};
}

} // namespace

DashboardPage::DashboardPage(Workspace& workspace)
    : workspace_(&workspace),
      list_(makeList({Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Quality"), Tr::tr("Age"),
                      Tr::tr("Limits"), Tr::tr("Alarm")},
                     "dashboard")),
      polling_(new PollingBar(workspace))
{
    list_->setRootIsDecorated(true);
    list_->setUniformRowHeights(true);
    list_->setExpandsOnDoubleClick(false);
    for (const auto& [column, digits] :
         {std::pair{Shown, 11}, {Unit, 9}, {Quality, 18}, {Age, 9}, {Limits, 13}})
        list_->setColumnWidth(column, fontMetrics().horizontalAdvance('0') * digits);
    QPushButton* limits = makeButton(Tr::tr("Limits…"), "editLimits", "warning");
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(polling_, 1);
    bottom->addWidget(limits);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(list_, 1);
    layout->addLayout(bottom);

    connect(limits, &QPushButton::clicked, this, &DashboardPage::editLimits);
    connect(list_, &QTreeWidget::itemActivated, this, &DashboardPage::editLimits);
    connect(list_, &QTreeWidget::currentItemChanged, this, &DashboardPage::refresh);
    connect(&workspace, &Workspace::instrumentsChanged, this, &DashboardPage::rebuild);
    rebuild();
    repeatWhileShown(this, 500, [this] { refresh(); });
}

void DashboardPage::rebuild()
{
    const QVariant chosen = list_->currentIndex().siblingAtColumn(Name).data(subjectRole);
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (const LiveInstrument* instrument : workspace_->instruments()) {
        QTreeWidgetItem* top = nullptr;
        for (const QString& id : instrument->plugin().polledIds()) {
            const QString name = nameOf(instrument->plugin(), id);
            auto* item = new QTreeWidgetItem(top != nullptr ? top : list_->invisibleRootItem(),
                                             {top != nullptr ? name : instrument->title() + "  ·  " + name});
            item->setData(Name, parameterIdRole, id);
            item->setData(Name, subjectRole, instrument->entry().id);
            item->setTextAlignment(Shown, Qt::AlignRight | Qt::AlignVCenter);
            top = top != nullptr ? top : item;
        }
        if (list_->currentItem() == nullptr || chosen == instrument->entry().id)
            list_->setCurrentItem(top);
    }
    const int digit = fontMetrics().horizontalAdvance('0');
    list_->resizeColumnToContents(Name);
    list_->setColumnWidth(Name, std::clamp(list_->columnWidth(Name) + digit, 34 * digit, 50 * digit));
    refresh();
}

void DashboardPage::refresh()
{
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* top = list_->topLevelItem(row);
        const LiveInstrument* instrument = workspace_->instrument(top->data(Name, subjectRole).toString());
        if (instrument == nullptr)
            continue;
        showValue(top, *instrument);
        for (int child = 0; child < top->childCount(); ++child)
            showValue(top->child(child), *instrument);
    }
    polling_->setSubject(list_->currentIndex().siblingAtColumn(Name).data(subjectRole).toString());
}

void DashboardPage::showValue(QTreeWidgetItem* item, const LiveInstrument& instrument)
{
    const Parameter& parameter = instrument.plugin().at(item->data(Name, parameterIdRole).toString());
    const Reading reading = instrument.readings().value(parameter.id);
    const auto [quality, tone, story] = qualityOf(instrument, parameter, reading);
    item->setText(Shown, reading.value ? parameter.format(*reading.value, instrument.values()) : "—");
    item->setText(Unit, parameter.unit(instrument.values()));
    item->setText(Quality, quality);
    item->setIcon(Quality, iconOf(tone));
    item->setToolTip(Quality, plainTip(story));
    const qint64 age = reading.time.msecsTo(QDateTime::currentDateTimeUtc());
    item->setText(Age, !reading.value
                           ? QString()
                           : (age < 1000 ? "< " : "") + durationText(std::max<qint64>(age / 1000, 1) * 1000));

    const Outlets& watch = workspace_->monitor().outlets();
    const auto limits = watch.limitsOf(instrument.entry().id, parameter.id);
    const Event::Kind state = watch.alarmOf(instrument.entry().id, parameter.id);
    const bool alarmed = state != Event::Kind::Normal;
    item->setText(Limits, limits ? formatLimits(limits->low, limits->high) : QString());
    item->setText(Alarm, limits && (alarmed || reading.value) ? eventKindText(state) : QString());
    item->setIcon(Alarm, alarmed ? icon(iconNameOf(markOfAlarm(state).value_or(StatusMark::Kind::Unchecked)))
                                 : QIcon());
    item->setBackground(Shown, alarmed ? QBrush(tintOf(Tone::Bad)) : QBrush());
    if (alarmed && item->parent() != nullptr)
        item->parent()->setExpanded(true);
}

void DashboardPage::editLimits()
{
    const QModelIndex row = list_->currentIndex().siblingAtColumn(Name);
    const LiveInstrument* instrument = workspace_->instrument(row.data(subjectRole).toString());
    if (instrument != nullptr)
        askForLimits(*workspace_, *instrument, row.data(parameterIdRole).toString(), this);
}

} // namespace etalon::gui
