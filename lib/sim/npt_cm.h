#pragma once

#include "sim/analog_input.h"
#include "sim/avtomatika_unit.h"

#include <limits>
#include <map>

namespace etalon::sim::npt {

/// The НПТ-ЦМ transmitter, written from its manual and not from its plugin. Its input is in mV or ohm.
class NptCm final : public AvtomatikaUnit {
public:
    explicit NptCm(const LineSettings& line);

private:
    struct Measurement {
        int error = 0;
        double value = 0;
        double low = -std::numeric_limits<double>::infinity(); ///< The measuring range, in the same unit.
        double high = std::numeric_limits<double>::infinity();
    };

    Answer<QByteArray> answer(const Request& request) override;
    Answer<int> read(modbus::Table table, int address) override;
    Answer<> write(int function, int address, const QList<int>& values) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;
    [[nodiscard]] QByteArray identification() const override;

    [[nodiscard]] Answer<> checkWord(int function, int address, int value);
    void setWord(int address, int value);
    [[nodiscard]] int word(int address) const { return static_cast<int>(settings_.at(address)); }

    [[nodiscard]] Measurement measure();
    [[nodiscard]] Measurement trueSignal();
    [[nodiscard]] Measurement trueTemperature();

    std::map<int, double> settings_; ///< By register.
    AnalogInput input_;
    Measurement result_;
    double junctionError_ = 0;
    bool strictEnds_ = false; ///< Any input, and not only a thermocouple, gives Err6 just beyond its range.
};

} // namespace etalon::sim::npt
