#pragma once

#include <QWidget>

namespace etalon::gui {

/// Draws digits of seven segments and a point. A click lights or darkens a segment.
class SegmentDisplay final : public QWidget {
    Q_OBJECT
public:
    SegmentDisplay();

    /// As `Alphabet::SevenSegment` has them.
    [[nodiscard]] const QByteArray& code() const { return code_; }
    void setCode(const QByteArray& code);

    /// In the widget's coordinates. Segment 0 is a, 7 the point.
    [[nodiscard]] QPolygonF shapeOf(int digit, int segment) const;

signals:
    void drawn();

private:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

    QByteArray code_ = QByteArray(4, '\xBF'); ///< Dashes, as a display starts.
};

} // namespace etalon::gui
