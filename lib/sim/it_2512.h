#pragma once

#include "sim/hart_unit.h"

#include <array>

namespace etalon::sim::ph {

/// The ИТ-2512 with a glass electrode, written from its manual and not from its plugin. Its input is the pH
/// of the solution, whose temperature is the ambient one. Locked, it is being calibrated at its panel.
class It2512 final : public HartUnit {
public:
    explicit It2512(const LineSettings& line);

    [[nodiscard]] static bool supports(const LineSettings& line) { return line.address <= 15; }

private:
    Reply answer(const Request& request) override;
    QByteArray identity() override;
    QList<Variable> measure() override;
    int status() override;
    std::optional<Request> react(const Heard& heard) override;
    bool isAddressed(const Heard& heard) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;

    [[nodiscard]] Reply readOwn(const Request& request);
    [[nodiscard]] Reply writeCommon(const Request& request);
    Reply fixCurrent(double milliamperes);
    [[nodiscard]] Reply writeOwn(const Request& request);
    [[nodiscard]] Reply setRange(double newUpper, double newLower);
    /// As its panel does it with two buffers.
    void calibrate();
    [[nodiscard]] double resistance(int electrode); ///< In kΩ; 0 is the glass one.
    [[nodiscard]] int errors();

    AnalogInput input_;
    int id_;
    /// As command 128 numbers them.
    std::array<double, 10> constants_{25, 7, -25, 1, 4.01, 9.18, 50'000, 450'000, 2, 20};
    bool manualTemperature_ = false;
    int diagnostics_ = 0;
    bool calibrationAllowed_ = true;

    double trueSlope_ = 1;    ///< Of the electrode, as a part of Nernst's.
    double answerPeriod_ = 0; ///< In seconds, for which it is deaf after each answer.
    Instant deafUntil_;
    bool typeZeroOnly_ = false; ///< It answers only to the long address in the manual's example.
};

} // namespace etalon::sim::ph
