#pragma once

#include <QString>

class QAbstractAxis;
class QChartView;
class QLineSeries;
class QValueAxis;

/// Charts in the colours of the window's palette.
namespace etalon::gui {

void styleChart(QChartView* view);

/// The view takes the axis.
void addAxis(QChartView* view, QAbstractAxis* axis, Qt::Alignment side);
[[nodiscard]] QChartView* makeChartView(QAbstractAxis* x, QAbstractAxis* y);

/// An empty line on the view's axes.
QLineSeries* addLine(QChartView* view);

/// Spans the values with round ticks, none finer than `resolution`.
void fitAxis(QValueAxis* axis, double least, double greatest, double resolution, const QString& title);

} // namespace etalon::gui
