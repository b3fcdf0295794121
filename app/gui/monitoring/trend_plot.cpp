#include "gui/monitoring/trend_plot.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/chart.h"
#include "gui/monitoring/time_axis.h"
#include "workspace/store.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>

namespace etalon::gui {
namespace {

constexpr qint64 shortestSpanMs = 100;
constexpr qint64 longestSpanMs = qint64{20} * 366 * 86'400'000;

QString unitOfTrace(const Trace& trace)
{
    return trace.channel.unit.value_or(LocalText()).shown();
}

/// Gives the function from a value to its y in the viewport.
auto heightsOn(const QRectF& area, const QValueAxis& axis)
{
    return [bottom = area.bottom(), least = axis.min(), scale = area.height() / (axis.max() - axis.min())](
               double value) { return std::clamp(bottom - (value - least) * scale, -1e5, 1e5); };
}

/// What an axis has to span.
struct Extent {
    double least = std::numeric_limits<double>::infinity();
    double greatest = -std::numeric_limits<double>::infinity();
    double resolution = 1;
    QStringList numbers; ///< Of its traces.
    bool hasLimits = false;

    [[nodiscard]] std::pair<double, double> range() const
    {
        if (least > greatest)
            return {0, 1};
        // A limit is often a round number, and would then lie on the plot's very edge.
        const double room = hasLimits ? (greatest - least) / 50 : 0;
        return {least - room, greatest + room};
    }
};

} // namespace

TrendPlot::TrendPlot(Store* store, Catalog catalog)
    : store_(store), catalog_(std::move(catalog)), timeAxis_(new QCategoryAxis)
{
    setObjectName("trend");
    setAccessibleName(Tr::tr("Trend"));
    if (store == nullptr)
        setPalette(QPalette(Qt::white));
    // A graphics view would take every drop for its scene, and the page must get them.
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setViewportUpdateMode(FullViewportUpdate);
    styleChart(this);
    setRenderHint(QPainter::Antialiasing, false);
    timeAxis_->setRange(0, 1);
    timeAxis_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    addAxis(this, timeAxis_, Qt::AlignBottom);
}

QColor TrendPlot::colourOf(std::size_t trace)
{
    constexpr std::array colours{0x2f7fd1, 0xd8433b, 0x2e9e55, 0xd98a00, 0x9a5fd0, 0x12a3b0,
                                 0xd04f9a, 0x8a8f1d, 0xa8683a, 0x5f6ee0, 0x7f8c96, 0xe8693c};
    return QColor(colours.at(trace % colours.size()));
}

void TrendPlot::setView(View view)
{
    if (!std::ranges::equal(view.traces, view_.traces, {}, &Trace::key, &Trace::key)) {
        buckets_.assign(view.traces.size(), {});
        marks_.clear();
        limits_.clear();
    }
    view_ = std::move(view);
    const qint64 length = std::clamp(view_.span.length(), shortestSpanMs, longestSpanMs);
    view_.span.to = std::max(view_.span.to, length);
    view_.span.from = view_.span.to - length;

    layOut();
    readArchive();
}

void TrendPlot::readArchive()
{
    // A drag changes the view many times a second. Only the last of those that come during a read is read.
    outdated_ = reading_;
    if (store_ == nullptr || std::exchange(reading_, true))
        return;
    const auto job = [catalog = catalog_, traces = view_.traces, span = view_.span,
                      columns = width()](const Project& project) {
        return readTrend(project, catalog, traces, span, columns);
    };
    store_->run(job, this, [this, traces = view_.traces](const Result<TrendData>& read) {
        reading_ = false;
        if (std::ranges::equal(traces, view_.traces, {}, &Trace::key, &Trace::key))
            showData(read.value_or(TrendData{std::vector<Buckets>(traces.size())}));
        emit archiveRead(read ? QString() : read.error().text());
        if (outdated_)
            readArchive();
    });
}

void TrendPlot::showData(const TrendData& read)
{
    buckets_ = read.buckets;
    marks_ = read.marks;
    limits_ = read.limits;
    layOut();
}

void TrendPlot::layOut()
{
    fitAxes();
    showTimes(timeAxis_, view_.span, width() / (fontMetrics().averageCharWidth() * 17));
    chart()->layout()->activate();
    viewport()->update();
}

void TrendPlot::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    if (!view_.traces.empty())
        setView(view_);
}

void TrendPlot::fitAxes()
{
    QMap<QString, Extent> extents;
    for (std::size_t index = 0; index < buckets_.size(); ++index) {
        Extent& extent = extents[unitOfTrace(view_.traces[index])];
        extent.resolution =
            std::min(extent.resolution, std::pow(10.0, -view_.traces[index].channel.decimals.value_or(3)));
        extent.numbers << QString::number(index + 1);
        for (const Bucket& bucket : buckets_[index]) {
            extent.least = std::min(extent.least, bucket.low);
            extent.greatest = std::max(extent.greatest, bucket.high);
        }
    }
    for (const TrendLimit& limit : limits()) {
        Extent& extent = extents[unitOfTrace(view_.traces[limit.trace])];
        extent.least = std::min(extent.least, limit.value);
        extent.greatest = std::max(extent.greatest, limit.value);
        extent.hasLimits = true;
    }
    if (extents.keys() != axes_.keys()) {
        for (QValueAxis* axis : std::exchange(axes_, {})) {
            chart()->removeAxis(axis);
            delete axis;
        }
        for (const QString& unit : extents.keys()) {
            auto* axis = new QValueAxis;
            axis->setGridLineVisible(axes_.isEmpty());
            addAxis(this, axis, axes_.size() % 2 == 0 ? Qt::AlignLeft : Qt::AlignRight);
            axes_.insert(unit, axis);
        }
    }
    for (const auto& [unit, extent] : extents.asKeyValueRange()) {
        const auto [least, greatest] = view_.ranges.value(unit, extent.range());
        fitAxis(axes_[unit], least, greatest, extent.resolution,
                extents.size() > 1 ? unit + "  [" + extent.numbers.join(' ') + ']' : unit);
    }
}

double TrendPlot::xOf(qint64 time) const
{
    const QRectF area = chart()->plotArea();
    return area.left() + area.width() * static_cast<double>(time - view_.span.from) /
                             static_cast<double>(view_.span.length());
}

double TrendPlot::yOf(std::size_t trace, double value) const
{
    return heightsOn(chart()->plotArea(), *axes_[unitOfTrace(view_.traces[trace])])(value);
}

qint64 TrendPlot::timeAt(double x) const
{
    const QRectF area = chart()->plotArea();
    return view_.span.from + std::llround((x - area.left()) / std::max(area.width(), 1.0) *
                                          static_cast<double>(view_.span.length()));
}

TrendPlot::View TrendPlot::zoomedTo(const QRectF& box) const
{
    const QRectF area = chart()->plotArea();
    View zoomed = view_;
    zoomed.span = {timeAt(box.left()), timeAt(box.right())};
    for (const auto& [unit, axis] : axes_.asKeyValueRange()) {
        const double step = (axis->max() - axis->min()) / area.height();
        if (box.height() > fontMetrics().height()) // A flat box chooses only a time.
            zoomed.ranges[unit] = {axis->max() - (box.bottom() - area.top()) * step,
                                   axis->max() - (box.top() - area.top()) * step};
    }
    return zoomed;
}

QString TrendPlot::marksAt(double x) const
{
    QStringList lines;
    for (const TrendMark& mark : marks_) {
        if (std::abs(xOf(mark.time) - x) < 5 && lines.size() < 12)
            lines << formatTime(mark.time, "HH:mm:ss") + "  " + mark.text;
    }
    return lines.join('\n');
}

void TrendPlot::drawForeground(QPainter* painter, const QRectF& /*exposed*/)
{
    const QRectF area = chart()->plotArea();
    painter->save();
    painter->setFont(font());
    painter->setClipRect(area.toAlignedRect().adjusted(-1, -2, 1, 2));
    drawLimits(*painter);
    for (std::size_t index = 0; index < buckets_.size(); ++index)
        drawTrace(*painter, index);
    drawMarks(*painter);
    if (std::ranges::all_of(buckets_, &Buckets::empty) && !reading_) {
        painter->setPen(palette().text().color());
        painter->drawText(area, Qt::AlignCenter,
                          buckets_.empty() ? Tr::tr("Tick the values to plot, or drag them here")
                                           : Tr::tr("No good readings in this time"));
    }
    painter->restore();
}

void TrendPlot::drawTrace(QPainter& painter, std::size_t index) const
{
    const QRectF area = chart()->plotArea();
    const auto heightOf = heightsOn(area, *axes_[unitOfTrace(view_.traces[index])]);

    // A pen wider than a pixel takes many times as long, and so does smoothing a line that fills its columns.
    const bool paper = store_ == nullptr;
    painter.setPen(QPen(colourOf(index), paper ? 1.5 : 0));
    painter.setRenderHint(QPainter::Antialiasing,
                          paper || std::ranges::all_of(buckets_[index], [](const Bucket& each) {
                              return each.low == each.high;
                          }));
    QPolygonF run;
    const auto endRun = [&] {
        if (!run.isEmpty() && run.front().x() == run.back().x())
            painter.fillRect(run.boundingRect().adjusted(-1, -1, 2, 2), colourOf(index));
        painter.drawPolyline(run);
        if (const double pixel = 1 / devicePixelRatioF();
            pixel < 0.7) { // One of a fine screen's pixels is too faint.
            painter.drawPolyline(run.translated(pixel, 0));
            painter.drawPolyline(run.translated(0, pixel));
        }
        run.clear();
    };
    std::optional<QPointF> last;
    for (const Bucket& bucket : buckets_[index]) {
        if (!bucket.joined)
            endRun();
        const double x = xOf(bucket.time);
        const bool lowFirst = !run.isEmpty() && run.back().y() > heightOf((bucket.low + bucket.high) / 2);
        run << QPointF(x, heightOf(lowFirst ? bucket.low : bucket.high));
        if (bucket.high != bucket.low)
            run << QPointF(x, heightOf(lowFirst ? bucket.high : bucket.low));
        last = x <= area.right() ? run.back() : last;
    }
    endRun();
    painter.setRenderHint(QPainter::Antialiasing, false);

    // Its number, so that colour is not all that tells it from the others.
    if (const int height = fontMetrics().height(); last && buckets_.size() > 1) {
        painter.drawText(QPointF(last->x() - height * (1 + static_cast<double>(index % 4)),
                                 std::max(last->y() - 4, area.top() + height)),
                         QString::number(index + 1));
    }
}

void TrendPlot::drawLimits(QPainter& painter) const
{
    const QRectF area = chart()->plotArea();
    std::vector<QRectF> labels;
    for (const TrendLimit& limit : limits()) {
        const double y = yOf(limit.trace, limit.value);
        if (y < area.top() || y > area.bottom())
            continue;
        painter.setPen(QPen(colourOf(limit.trace), 1.5, Qt::DashLine));
        painter.drawLine(QLineF(area.left(), y, area.right(), y));

        QString text = (limit.isHigh ? Tr::tr("High limit") : Tr::tr("Low limit")) + ' ' +
                       withUnit(formatNumber(limit.value), unitOfTrace(view_.traces[limit.trace]));
        if (view_.traces.size() > 1)
            text += QString("  [%1]").arg(limit.trace + 1);
        // The label is on the side away from the trace, if the plot has room there.
        QRectF label(QPointF(area.left() + 6, y + 1), QSizeF(fontMetrics().size(0, text) + QSize(12, 2)));
        if (limit.isHigh ? y - label.height() > area.top() : label.bottom() > area.bottom())
            label.moveBottom(y - 1);
        while (std::ranges::any_of(labels, [&](const QRectF& other) { return other.intersects(label); }))
            label.translate(label.height(), 0);
        labels.push_back(label);
        painter.drawText(label, Qt::AlignVCenter, text);
    }
}

void TrendPlot::drawMarks(QPainter& painter) const
{
    const QRectF area = chart()->plotArea();
    const int height = fontMetrics().height();
    const auto drawLine = [&](qint64 time, Qt::PenStyle style, const QString& text, double y) {
        painter.setPen(QPen(palette().text().color(), 1, style));
        painter.drawLine(QLineF(xOf(time), area.top(), xOf(time), area.bottom()));
        const int textWidth = fontMetrics().horizontalAdvance(text) + 4;
        painter.drawText(
            QPointF(xOf(time) + textWidth > area.right() ? xOf(time) - textWidth : xOf(time) + 4, y), text);
    };
    double lastX = -std::numeric_limits<double>::infinity();
    for (const TrendMark& mark : marks_) {
        const bool crowded = std::abs(xOf(mark.time) - lastX) < 12 * height;
        lastX = crowded ? lastX : xOf(mark.time);
        drawLine(mark.time, mark.isNote ? Qt::DotLine : Qt::DashLine,
                 crowded ? QString() : fontMetrics().elidedText(mark.text, Qt::ElideRight, 11 * height),
                 area.top() + height * (mark.isNote ? 2 : 1));
    }
    for (std::size_t cursor = 0; cursor < view_.cursors.size(); ++cursor)
        drawLine(view_.cursors[cursor], Qt::SolidLine, cursor == 0 ? "A" : "B", area.bottom() - 4);
}

} // namespace etalon::gui
