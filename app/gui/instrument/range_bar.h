#pragma once

#include <QWidget>

#include <optional>

namespace etalon::gui {

/// A value on a scale, with the zones beyond the user's limits.
class RangeBar final : public QWidget {
    Q_OBJECT
public:
    /// All in one unit.
    struct Shown {
        std::optional<double> value;
        std::optional<std::pair<double, double>> range; ///< What the instrument can measure.
        std::optional<double> low;
        std::optional<double> high;
        bool alarmed = false;

        /// Without one, the bar stays empty.
        [[nodiscard]] bool hasScale() const { return range || low || high; }
        bool operator==(const Shown&) const = default;
    };

    RangeBar();

    void display(const Shown& shown);

    /// The ends of the scale. They are the range's, moved out to any limit that lies beyond it. Without a
    /// range they are round numbers that take in zero, the limits and the value.
    [[nodiscard]] std::pair<double, double> scale() const;

private:
    void paintEvent(QPaintEvent* event) override;
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] double xOf(double value) const;
    void paintTicks(QPainter& painter) const;
    void paintLimits(QPainter& painter) const;
    void paintValue(QPainter& painter, double value) const;

    Shown shown_;
};

/// A number of a scale, in six digits at most.
[[nodiscard]] QString scaleNumber(double number);

} // namespace etalon::gui
