#pragma once

#include "clock.h"

#include <QWidget>

class QChartView;
class QComboBox;
class QDateTimeAxis;
class QLabel;
class QLineSeries;
class QPushButton;
class QValueAxis;

namespace etalon::gui {

class LiveInstrument;

/// One live value against time. Where readings failed the line has a gap.
class TrendPage final : public QWidget {
    Q_OBJECT
public:
    explicit TrendPage(LiveInstrument& instrument);

private:
    void showEvent(QShowEvent* event) override;
    void redraw();
    /// QtCharts cannot break a series, so each unbroken run has its own.
    void showRuns(const QList<QList<QPointF>>& runs);
    void showRange(const QList<QList<QPointF>>& runs, const QString& id);

    LiveInstrument* instrument_;
    QComboBox* value_;
    QComboBox* span_;
    QPushButton* pause_;
    QLabel* extremes_;
    QChartView* view_;
    QDateTimeAxis* timeAxis_;
    QValueAxis* valueAxis_;
    QList<QLineSeries*> series_;
    Instant end_;
};

} // namespace etalon::gui
