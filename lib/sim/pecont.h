#pragma once

#include "sim/modbus_unit.h"
#include "sim/pecont_channel.h"

#include <atomic>

namespace etalon::sim::pecont {

/// The PECont, written from its manual and not from its plugin. Its input, in kgf/cm², goes to all twelve
/// channels. It finds the speed by itself, and answers Modbus RTU and ST-BUS alike.
class Pecont final : public ModbusUnit {
public:
    explicit Pecont(const LineSettings& line);

    [[nodiscard]] static bool supports(const LineSettings& line);
    [[nodiscard]] QString inputUnit() const override { return "kgf/cm²"; }
    [[nodiscard]] Duration workTime(const Request& request) const override;

private:
    [[nodiscard]] bool understands(const Heard& heard) const override;
    std::optional<Request> react(const Heard& heard) override;
    Answer<QByteArray> answer(const Request& request) override;
    Answer<> write(int function, int address, const QList<int>& values) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;

    std::optional<double> trueOutput(int channel) override;

    void runUntilNow();
    static void controlPair(PressureChannel& odd, PressureChannel& even, double seconds);
    [[nodiscard]] double celsius() { return ownKnobs().ambient + 5; }
    [[nodiscard]] std::optional<QByteArray> readCommand(int command, int channel);
    [[nodiscard]] Answer<> writeBit(int command, int channel, bool on);
    [[nodiscard]] QByteArray eachChannel(const std::function<double(const PressureChannel&)>& word) const;
    [[nodiscard]] int mask(Bit bit, int first, int stride) const;

    std::vector<PressureChannel> channels_;
    int serialNumber_;
    bool calibrationAllowed_ = false;
    std::atomic<double> calibrationSeconds_ = 0.5; ///< The manual says only that there is a wait.
    Instant lastRun_ = Clock::now();
};

} // namespace etalon::sim::pecont
