#include "trend_page.h"

#include "common/chart.h"
#include "common/widgets.h"
#include "live/live_instrument.h"
#include "numbers.h"
#include "tr.h"

#include <QBoxLayout>
#include <QChartView>
#include <QComboBox>
#include <QDateTimeAxis>
#include <QLabel>
#include <QLineSeries>
#include <QPushButton>
#include <QTimer>
#include <QValueAxis>

namespace etalon::gui {

TrendPage::TrendPage(LiveInstrument& instrument)
    : instrument_(&instrument), value_(new QComboBox), span_(new QComboBox),
      pause_(makeButton(Tr::tr("Pause"), "pause")), extremes_(makeLabel({}, "extremes")),
      timeAxis_(new QDateTimeAxis), valueAxis_(new QValueAxis)
{
    const Plugin& plugin = instrument.plugin();
    value_->setObjectName("trendValue");
    value_->setAccessibleName(Tr::tr("Value"));
    for (const QString& id : plugin.polledIds())
        value_->addItem(id + " — " + plugin.at(id).label.shown(), id);
    span_->setObjectName("trendSpan");
    span_->setAccessibleName(Tr::tr("Time shown"));
    for (const int minutes : {1, 5, 15, 60})
        span_->addItem(Tr::tr("Last %1 min").arg(minutes), minutes);
    pause_->setCheckable(true);
    extremes_->setWordWrap(false);
    timeAxis_->setFormat("HH:mm:ss");
    timeAxis_->setTickCount(7);
    // An axis that joins a chart with an empty range never gets its labels.
    timeAxis_->setRange(QDateTime::currentDateTime().addSecs(-60), QDateTime::currentDateTime());
    view_ = makeChartView(timeAxis_, valueAxis_);

    auto* tools = new QHBoxLayout;
    tools->addWidget(value_);
    tools->addWidget(span_);
    tools->addWidget(pause_);
    tools->addStretch();
    tools->addWidget(extremes_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(tools);
    layout->addWidget(view_, 1);

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (!pause_->isChecked())
            redraw();
    });
    timer->start(250);
    connect(value_, &QComboBox::currentIndexChanged, this, &TrendPage::redraw);
    connect(span_, &QComboBox::currentIndexChanged, this, &TrendPage::redraw);
}

void TrendPage::showEvent(QShowEvent* /*event*/)
{
    redraw();
}

void TrendPage::redraw()
{
    if (!isVisible())
        return;
    if (!pause_->isChecked())
        end_ = Clock::now();
    const QString id = value_->currentData().toString();
    const std::chrono::minutes span(span_->currentData().toInt());
    QList<QList<QPointF>> runs = instrument_->history(id).runs(end_, span, view_->width());
    showRange(runs, id);

    const QDateTime end =
        QDateTime::currentDateTime().addMSecs(std::llround(toSeconds(end_ - Clock::now()) * 1000));
    const auto origin = static_cast<double>(end.toMSecsSinceEpoch());
    for (QList<QPointF>& run : runs) {
        for (QPointF& point : run)
            point.setX(origin + point.x() * 1000);
    }
    timeAxis_->setRange(end.addSecs(-60 * span.count()), end);
    showRuns(runs);
}

void TrendPage::showRuns(const QList<QList<QPointF>>& runs)
{
    while (series_.size() < runs.size())
        series_ << addLine(view_);
    while (series_.size() > runs.size()) {
        view_->chart()->removeSeries(series_.last());
        delete series_.takeLast();
    }
    for (qsizetype i = 0; i < runs.size(); ++i) {
        series_[i]->replace(runs[i]);
        series_[i]->setPointsVisible(runs[i].size() == 1);
    }
}

void TrendPage::showRange(const QList<QList<QPointF>>& runs, const QString& id)
{
    if (runs.isEmpty()) {
        extremes_->setText(Tr::tr("No good readings in this time"));
        return;
    }
    double least = runs.front().front().y();
    double greatest = least;
    for (const QList<QPointF>& run : runs) {
        const auto [low, high] = std::ranges::minmax(run, {}, &QPointF::y);
        least = std::min(least, low.y());
        greatest = std::max(greatest, high.y());
    }
    const Traits traits = instrument_->plugin().at(id).traits(instrument_->values()).value_or(Traits());
    const QString unit = traits.unit.shown();
    extremes_->setText(Tr::tr("min %1, max %2")
                           .arg(formatNumber(least, traits.decimals),
                                withUnit(formatNumber(greatest, traits.decimals), unit)));
    fitAxis(valueAxis_, least, greatest, std::pow(10.0, -traits.decimals.value_or(3)), unit);
}

} // namespace etalon::gui
