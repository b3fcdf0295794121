#pragma once

#include <QWidget>

#include <optional>

namespace etalon::gui {

/// A horizontal bar from 0 to 100 percent, with an optional mark such as a setpoint.
class BarGauge final : public QWidget {
    Q_OBJECT
public:
    explicit BarGauge(const QColor& colour);

    /// Without a value the bar is empty and hatched.
    void display(std::optional<double> percent, std::optional<double> mark = std::nullopt);

private:
    void paintEvent(QPaintEvent* event) override;

    QColor colour_;
    std::optional<double> percent_;
    std::optional<double> mark_;
};

} // namespace etalon::gui
