#pragma once

#include <QMap>

#include <array>
#include <optional>

namespace etalon::sim {

class Memory;

/// The sensor of a simulated HART transmitter: its limits, the units that it offers and its trim. Values are
/// in its own unit, kPa or °C, unless a unit code comes with them.
class HartSensor {
public:
    enum End { Lower, Upper };

    /// Where a trim point may lie.
    struct Window {
        double least = 0;
        double greatest = 0;
    };

    [[nodiscard]] static HartSensor ofPressure();
    [[nodiscard]] static HartSensor ofTemperature();

    [[nodiscard]] bool offers(int unit) const { return units.contains(unit); }
    [[nodiscard]] double toUnit(double value, int unit) const;
    [[nodiscard]] double fromUnit(double value, int unit) const;
    [[nodiscard]] double spanToUnit(double span, int unit) const { return span / units.value(unit).factor; }

    /// What it reports for what its untrimmed electronics measure.
    [[nodiscard]] double corrected(double raw) const { return raw * gain_ + offset_; }

    /// Makes `raw` read as `applied`, and returns the response code of command 82. The lower trim shifts
    /// the whole line; the upper one turns it about the lower point.
    [[nodiscard]] int trim(End end, double raw, double applied);
    void zero(double raw) { offset_ -= corrected(raw); }
    void recallFactoryTrim();
    void keepIn(Memory& memory);
    [[nodiscard]] std::optional<double> trimPoint(End end) const { return trimPoints_.at(end); }

    struct Conversion {
        double factor = 1; ///< Its own value is `factor` × value + `offset`.
        double offset = 0;
    };

    int ownUnit = 0;
    int classification = 0;
    QMap<int, Conversion> units;
    double lowerLimit = 0;
    double upperLimit = 0;
    double leastSpan = 0;
    std::array<Window, 2> trimWindows;
    double leastTrimDistance = 0;

private:
    double gain_ = 1;
    double offset_ = 0;
    std::array<std::optional<double>, 2> trimPoints_;
};

} // namespace etalon::sim
