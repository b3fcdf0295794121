#pragma once

#include "sim/analog_input.h"

#include <array>

namespace etalon::sim {
class Memory;
}

namespace etalon::sim::pecont {

/// The codes of function 6, and of function 5 from W_SHK_CH on.
enum Word { SensorNumber = 1, SerialNumber, Filter, Xsp, Xman, Xd, Xmax, Xmin, Kp, Ti, Td, Nd, K, B };
enum Bit { RootScale = 7, Controls, Automatic, Inverse, Mixed, FollowsPartner, Cascade };

/// The calibration commands of function 5.
enum CalibrationPoint { LowCool = 2, HighCool, MiddleCool, LowWarm, HighWarm };

/// One channel of a PECont: its sensor, its calibration, its controller and the plant that this drives.
class PressureChannel {
public:
    PressureChannel(int number, int seed);

    std::array<int, B + 1> words{};
    std::array<bool, Cascade + 1> bits{};

    /// Moves the plant on, and reads the sensor. `celsius` is the temperature inside the unit.
    void sense(const Knobs& knobs, double celsius, double seconds);
    /// Runs the controller towards a setpoint in percent.
    void control(double setpoint, double seconds);
    /// Lets the output repeat the input.
    void repeat() { output_ = std::clamp(percent(), 0.0, 100.0); }

    void calibrate(CalibrationPoint point, double celsius);
    void keepIn(Memory& memory, const QString& prefix);

    [[nodiscard]] double pressure() const { return pressure_; } ///< In kgf/cm².
    [[nodiscard]] double percent() const { return (pressure_ - 0.2) / 0.008; }
    [[nodiscard]] double output() const { return output_; }

    /// The data of the replies to R_DES_CH and R_PID_CH.
    [[nodiscard]] QByteArray constants() const;
    [[nodiscard]] QByteArray tuning() const;

private:
    [[nodiscard]] double toPressure(double celsius) const;

    AnalogInput sensor_;
    double usualPressure_;
    double plant_; ///< The true pressure of the loop that the channel controls.
    double code_ = 0;
    std::array<double, HighWarm + 1> codes_{};
    double coolCelsius_ = 25;
    double warmCelsius_ = 45;
    double pressure_ = 0;
    double output_ = 0;
    double integral_ = 0;
    double lastError_ = 0;
};

} // namespace etalon::sim::pecont
