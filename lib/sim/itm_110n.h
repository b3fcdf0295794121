#pragma once

#include "sim/analog_input.h"
#include "sim/modbus_unit.h"

#include <array>

namespace etalon::sim::itm {

/// The ИТМ-110Н indicator, written from its manual and not from its plugin. Its input is in the unit of the
/// signal that its jumpers are set for, or in ohm or mV for a temperature sensor.
class Itm110n final : public ModbusUnit {
public:
    explicit Itm110n(const LineSettings& line);

    [[nodiscard]] static bool supports(const LineSettings& line);

private:
    /// What a write to register 217 does. The manual both demands it and lists the register as read-only.
    enum class Saving { Taken, Refused, Ignored, Unanswered };

    std::optional<Request> react(const Heard& heard) override;
    Answer<QByteArray> answer(const Request& request) override;
    Answer<int> read(modbus::Table table, int address) override;
    Answer<> write(int function, int address, const QList<int>& values) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;

    std::optional<double> trueOutput(int channel) override;
    [[nodiscard]] bool workPanel(const QString& item, double value);
    void setAndSave(int address, int value);
    void fillTable(int block);
    void cyclePower();

    [[nodiscard]] int word(int address) const { return static_cast<qint16>(registers_.at(address)); }
    [[nodiscard]] double real(int address) const;
    void setReal(int address, double number);
    [[nodiscard]] double step(int block) const;
    void fixScale(int block);

    /// One turn of the instrument's program.
    void cycle();
    /// The converter's code, with the unit's errors and before its calibration.
    [[nodiscard]] double rawCode(int block);
    [[nodiscard]] double measure(int block);
    [[nodiscard]] double temperature(int block);
    [[nodiscard]] double believedJunction(int block);
    [[nodiscard]] double linearise(int block, double percent) const;
    [[nodiscard]] double compute(int block, double hours);
    void updateAlarms();
    void updateRelay(int relay);
    void updateAnalogOutput();

    std::array<int, 221> registers_{}; ///< In RAM.
    std::array<int, 221> saved_{};     ///< What survives a loss of power.
    std::array<AnalogInput, 2> inputs_;
    std::array<double, 4> values_{}; ///< PV1, PV2, F1, F2.
    int beyond_ = 0;                 ///< The alarm conditions that hold now, as in register 7.
    std::array<std::optional<Instant>, 2> relaySince_;
    Instant lastCycle_ = Clock::now();
    std::pair<double, double> inputSignal_{4, 20};
    std::pair<double, double> outputSignal_{4, 20};
    double junctionError_ = 0;

    // Ways in which a real unit may differ from what the plugin assumes.
    Saving saving_ = Saving::Taken;
    bool refusesGaps_ = false;
    bool swapsWords_ = false;
};

} // namespace etalon::sim::itm
