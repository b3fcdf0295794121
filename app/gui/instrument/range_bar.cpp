#include "gui/instrument/range_bar.h"

#include "base/numbers.h"
#include "gui/common/banner.h"
#include "gui/common/theme.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace etalon::gui {

QString scaleNumber(double number)
{
    // A range that was converted from another unit has more digits than mean anything on a scale.
    return formatNumber(QString::number(number, 'g', 6).toDouble());
}

RangeBar::RangeBar()
{
    setObjectName("rangeBar");
    setFont(scaledFont(font(), 0.9));
    setFixedHeight(fontMetrics().height() * 3);
}

void RangeBar::display(const Shown& shown)
{
    if (std::exchange(shown_, shown) != shown)
        update();
}

std::pair<double, double> RangeBar::scale() const
{
    auto [from, to] = shown_.range.value_or(std::pair(0.0, 0.0));
    for (const std::optional<double>& each :
         {shown_.low, shown_.high, shown_.range ? std::nullopt : shown_.value}) {
        from = std::min(from, each.value_or(from));
        to = std::max(to, each.value_or(to));
    }
    if (from == to)
        return {from, from + 1};
    if (shown_.range)
        return {from, to};
    const double step = roundStep((to - from) / 3);
    return {std::floor(from * 1.05 / step) * step, std::ceil(to * 1.05 / step) * step};
}

QRectF RangeBar::track() const
{
    const double line = fontMetrics().height();
    return {line / 2, line * 0.6, width() - line, line};
}

double RangeBar::xOf(double value) const
{
    const auto [from, to] = scale();
    return track().left() + track().width() * std::clamp((value - from) / (to - from), 0.0, 1.0);
}

void RangeBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(palette().color(QPalette::Text), 26));
    painter.drawRoundedRect(track(), 3, 3);
    if (!shown_.hasScale())
        return;
    paintTicks(painter);
    paintLimits(painter);
    if (shown_.value)
        paintValue(painter, *shown_.value);
}

void RangeBar::paintTicks(QPainter& painter) const
{
    const auto [from, to] = scale();
    const QRectF bar = track();
    const QRectF below(bar.left(), bar.bottom() + 4, bar.width(), fontMetrics().height());
    painter.setPen(mutedText(palette()));
    painter.drawText(below, Qt::AlignLeft, scaleNumber(from));
    painter.drawText(below, Qt::AlignRight, scaleNumber(to));
    const double room = std::max(fontMetrics().horizontalAdvance(scaleNumber(from)),
                                 fontMetrics().horizontalAdvance(scaleNumber(to))) +
                        8;
    constexpr int mostTicks = 8;
    const double step = roundStep((to - from) / mostTicks);
    for (int tick = 0; tick <= mostTicks; ++tick) {
        const double number = (std::ceil(from / step) + tick) * step;
        const double x = xOf(number);
        if (x < bar.left() + room * 1.5 || x > bar.right() - room * 1.5)
            continue;
        painter.drawLine(QLineF(x, bar.bottom(), x, bar.bottom() + 3));
        painter.drawText(QRectF(x - room, below.top(), room * 2, below.height()), Qt::AlignHCenter,
                         scaleNumber(number));
    }
}

void RangeBar::paintLimits(QPainter& painter) const
{
    const QRectF bar = track();
    for (const auto& [limit, end] : {std::pair{shown_.low, bar.left()}, {shown_.high, bar.right()}}) {
        if (!limit)
            continue;
        const double x = xOf(*limit);
        const QRectF zone = QRectF(QPointF(x, bar.top()), QPointF(end, bar.bottom())).normalized();
        painter.fillRect(zone, tintOf(Tone::Bad));
        painter.fillRect(zone, QBrush(faded(tintOf(Tone::Bad), 130), Qt::BDiagPattern));
        painter.setPen(QPen(faded(tintOf(Tone::Bad), 255), 2));
        painter.drawLine(QLineF(x, bar.top() - 2, x, bar.bottom() + 2));
    }
}

void RangeBar::paintValue(QPainter& painter, double value) const
{
    const QRectF bar = track();
    const double x = xOf(value);
    const double tip = bar.top() - 2;
    const QColor fill = shown_.alarmed ? faded(tintOf(Tone::Bad), 255)
                                       : palette().color(QPalette::Active, QPalette::Highlight);
    painter.fillRect(QRectF(bar.left(), bar.top() + bar.height() / 4, x - bar.left(), bar.height() / 2),
                     fill);
    painter.setPen(QPen(palette().color(QPalette::Text), 1.5));
    painter.setBrush(palette().text());
    painter.drawPolygon(QPolygonF({{x - tip * 0.6, 2}, {x + tip * 0.6, 2}, {x, tip + 1}}));
    painter.drawLine(QLineF(x, tip, x, bar.bottom()));
}

} // namespace etalon::gui
