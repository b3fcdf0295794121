#include "chart.h"

#include "numbers.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace etalon::gui {

QChartView* makeChartView(QAbstractAxis* x, QAbstractAxis* y)
{
    auto* view = new QChartView;
    view->setRenderHint(QPainter::Antialiasing);
    const QPalette palette = view->palette();
    QChart* chart = view->chart();
    chart->legend()->hide();
    chart->setLocalizeNumbers(true);
    chart->setBackgroundRoundness(0);
    chart->setBackgroundBrush(palette.base());
    chart->setMargins({8, 10, 16, 4});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->addAxis(x, Qt::AlignBottom);
    chart->addAxis(y, Qt::AlignLeft);

    QColor grid = palette.text().color();
    grid.setAlpha(36);
    for (QAbstractAxis* axis : {x, y}) {
        axis->setLabelsBrush(palette.text());
        axis->setTitleBrush(palette.text());
        axis->setGridLineColor(grid);
        axis->setLinePenColor(grid);
        axis->setTruncateLabels(false);
    }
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
