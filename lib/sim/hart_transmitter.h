#pragma once

#include "sim/hart_sensor.h"
#include "sim/hart_unit.h"

#include <QSet>

namespace etalon::sim {

/// A HART transmitter of no real make, for pressure or temperature. Device variable 0 is what it measures,
/// and 1 the temperature of its electronics. The knobs `gain` and `offset` are its sensor's error; its
/// digital-to-analog converter has an error of its own. The trims remove both.
class HartTransmitter final : public HartUnit {
public:
    explicit HartTransmitter(const LineSettings& line, HartSensor sensor = HartSensor::ofPressure());

    [[nodiscard]] static bool supports(const LineSettings& line) { return line.address <= 63; }
    [[nodiscard]] QString inputUnit() const override { return isThermometer() ? "°C" : "kPa"; }

private:
    static constexpr int notUsed = 250;

    Reply answer(const Request& request) override;
    QByteArray identity() override;
    QList<Variable> measure() override;
    int status() override;
    bool drivesLoop() override { return loopOn_; }
    bool isAddressed(const Heard& heard) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;
    std::optional<double> trueOutput(int channel) override;

    [[nodiscard]] bool isThermometer() const { return sensor_.classification == 64; }
    [[nodiscard]] bool implements(int command) const;
    [[nodiscard]] bool presetRange(const QString& name, double value);

    [[nodiscard]] Reply read(const Request& request);
    [[nodiscard]] Reply configure(const Request& request);
    [[nodiscard]] Reply operate(const Request& request);
    [[nodiscard]] Reply fixCurrent(double milliamperes);
    [[nodiscard]] Reply setDamping(double seconds);
    [[nodiscard]] Reply setBurst(int command, int choice);
    [[nodiscard]] Reply setUnit(int code);
    [[nodiscard]] Reply setRange(int rangeUnit, double newUpper, double newLower);
    [[nodiscard]] Reply trimOutput(double nominal, double measured);
    void restart();

    // The commands about device variables, in hart_transmitter_variables.cpp.
    [[nodiscard]] Variable deviceVariable(int code);
    [[nodiscard]] Reply readSlots(const QByteArray& codes);
    [[nodiscard]] Reply describeVariable(const Request& request);
    [[nodiscard]] Reply mapVariables(const QByteArray& codes);
    [[nodiscard]] Reply forceVariable(const QByteArray& data);
    [[nodiscard]] Reply trimSensor(const Request& request);

    HartSensor sensor_;
    AnalogInput input_;
    double raw_ = 0; ///< The latest measurement, before the sensor's trim.
    int id_;
    int revision_ = 7;
    QSet<int> lacking_; ///< Commands that this one does not implement.
    QByteArray longTag_ = QByteArray(32, '\0');
    bool loopOn_;
    int rangeUnit_; ///< In which command 15 gives the range; it need not be the unit of PV.
    int alarm_ = 0;
    std::array<int, 4> mapping_{0, 1, notUsed, notUsed};
    std::array<std::optional<double>, 2> forced_; ///< By device variable, in the sensor's own unit.
    int quality_ = 3;                             ///< Of variable 0, as in bits 7 and 6 of its status.
    int trimPoints_ = 3;                          ///< As in command 81.
    double errorAt4_ = 0.012;                     ///< Of the true current, in mA.
    double errorAt20_ = -0.021;
    std::optional<double> reportedDamping_;
    int lock_ = 0; ///< As in command 71.
    int burstCommand_ = 3;
    double restartSeconds_ = 0; ///< Of silence after a self-test or a reset.
    Instant silentUntil_;
    int changes_ = 0;
    bool changed_ = false;
    int busyReplies_ = 0; ///< Before each write is carried out.
    int busySoFar_ = 0;
};

} // namespace etalon::sim
