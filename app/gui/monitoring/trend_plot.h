#pragma once

#include "workspace/archive_views.h"
#include "workspace/forward.h"

#include <QChartView>

class QCategoryAxis;
class QValueAxis;

namespace etalon::gui {

/// Traces of the archive against time, with an axis for each unit. QtCharts draws the axes; the traces are
/// painted over them, because a series cannot have gaps.
class TrendPlot final : public QChartView {
    Q_OBJECT
public:
    /// What it shows.
    struct View {
        std::vector<Trace> traces;
        TimeSpan span;
        QMap<QString, std::pair<double, double>> ranges; ///< By unit; an axis without one fits its traces.
        std::vector<qint64> cursors;                     ///< None or two.
        bool showsLimits = true;                         ///< The axes then span the limits too.
    };

    /// For the screen. It reads the archive whenever its view changes.
    explicit TrendPlot(Store& store, const Catalog& catalog = Catalog()) : TrendPlot(&store, catalog) {}

    /// For paper: dark on white, with heavier lines. It shows only what it is given.
    TrendPlot() : TrendPlot(nullptr, Catalog()) {}

    [[nodiscard]] const View& view() const { return view_; }

    /// The axes follow at once, and the traces when the archive has been read.
    void setView(View view);
    void showData(const TrendData& read);

    [[nodiscard]] const std::vector<Buckets>& buckets() const { return buckets_; }
    /// Those that are drawn.
    [[nodiscard]] std::vector<TrendLimit> limits() const
    {
        return view_.showsLimits ? limits_ : std::vector<TrendLimit>();
    }

    [[nodiscard]] static QColor colourOf(std::size_t trace);

    // Between the viewport and time.
    [[nodiscard]] double xOf(qint64 time) const;
    [[nodiscard]] qint64 timeAt(double x) const;

    /// Where in the viewport this trace has this value.
    [[nodiscard]] double yOf(std::size_t trace, double value) const;

    /// The view that fills the plot with this box of the viewport.
    [[nodiscard]] View zoomedTo(const QRectF& box) const;

    /// The writes and notes near this x, a line each.
    [[nodiscard]] QString marksAt(double x) const;

signals:
    /// With why it could not be; empty if it could.
    void archiveRead(const QString& problem);

private:
    TrendPlot(Store* store, Catalog catalog);

    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void readArchive();
    void layOut();
    void fitAxes();
    void drawTrace(QPainter& painter, std::size_t index) const;
    void drawLimits(QPainter& painter) const;
    void drawMarks(QPainter& painter) const;

    Store* store_; ///< Null on paper.
    Catalog catalog_;
    View view_;
    std::vector<Buckets> buckets_;
    std::vector<TrendMark> marks_;
    std::vector<TrendLimit> limits_;
    bool reading_ = false;
    bool outdated_ = false; ///< The view has changed since the reading began.
    QCategoryAxis* timeAxis_;
    QMap<QString, QValueAxis*> axes_; ///< By unit.
};

} // namespace etalon::gui
