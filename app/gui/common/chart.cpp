#include "gui/common/chart.h"

#include "base/numbers.h"
#include "gui/common/theme.h"

#include <QChartView>
#include <QEvent>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace etalon::gui {
namespace {

void colourChart(QChartView* view)
{
    const QBrush text = view->palette().text();
    view->chart()->setBackgroundBrush(view->palette().base());
    for (QAbstractAxis* axis : view->chart()->axes()) {
        axis->setLabelsBrush(text);
        axis->setTitleBrush(text);
        axis->setGridLineColor(faded(text.color(), 36));
        axis->setLinePenColor(faded(text.color(), 36));
    }
}

/// A chart keeps the colours that it was given, so it must be told when the theme changes.
class ChartColourer final : public QObject {
public:
    explicit ChartColourer(QChartView* view) : QObject(view), view_(view) { view->installEventFilter(this); }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::PaletteChange)
            colourChart(view_);
        return false;
    }

    QChartView* view_;
};

} // namespace

void styleChart(QChartView* view)
{
    view->setRenderHint(QPainter::Antialiasing);
    QChart* chart = view->chart();
    chart->legend()->hide();
    chart->setLocalizeNumbers(true);
    chart->setBackgroundRoundness(0);
    chart->setMargins({8, 10, 28, 4}); // On the right there is room for half of a time on the axis.
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    colourChart(view);
    new ChartColourer(view);
}

void addAxis(QChartView* view, QAbstractAxis* axis, Qt::Alignment side)
{
    view->chart()->addAxis(axis, side);
    colourChart(view);
    axis->setTruncateLabels(false);
}

QChartView* makeChartView(QAbstractAxis* x, QAbstractAxis* y)
{
    auto* view = new QChartView;
    styleChart(view);
    addAxis(view, x, Qt::AlignBottom);
    addAxis(view, y, Qt::AlignLeft);
    return view;
}

QLineSeries* addLine(QChartView* view)
{
    auto* series = new QLineSeries;
    view->chart()->addSeries(series);
    for (QAbstractAxis* axis : view->chart()->axes())
        series->attachAxis(axis);
    series->setPen(QPen(QColor(0x2f7fd1), 2));
    return series;
}

void fitAxis(QValueAxis* axis, double least, double greatest, double resolution, const QString& title)
{
    const double rough = std::max({(greatest - least) / 5, resolution, std::abs(greatest) * 1e-9});
    const double step = roundStep(rough);
    const double margin = least == greatest ? 0.5 : -1e-6; // A flat line goes in the middle.
    const double first = std::floor(least / step - margin);
    const double last = std::max(std::ceil(greatest / step + margin), first + 1);
    axis->setRange(first * step, last * step);
    axis->setTickCount(static_cast<int>(last - first) + 1);
    axis->setLabelFormat(
        QString("%.%1f").arg(std::max(0L, std::lround(-std::floor(std::log10(step) + 1e-9)))));
    axis->setTitleText(title.toHtmlEscaped());
}

} // namespace etalon::gui
