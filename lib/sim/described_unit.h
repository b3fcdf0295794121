#pragma once

#include "plugin/plugin.h"
#include "sim/modbus_unit.h"

#include <map>

namespace etalon::sim {

/// Any instrument, simulated from its plugin alone: it holds the factory values and keeps what is written.
class DescribedUnit final : public ModbusUnit {
public:
    DescribedUnit(PluginPtr plugin, const LineSettings& line);

private:
    Answer<QByteArray> answer(const Request& request) override;
    Answer<int> read(modbus::Table table, int address) override;
    Answer<> write(int function, int address, const QList<int>& values) override;
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;
    bool presetAsTyped(const QString& lowerCaseName, const QString& number) override;

    /// Nothing unless the request starts at a register of the Enron kind.
    [[nodiscard]] std::optional<Answer<QByteArray>> answerEnron(const Request& request);
    /// Stores the values that these words, from that cell on, give the parameters that are written there.
    [[nodiscard]] bool takeWords(modbus::Table table, int firstCell, const QList<int>& written);

    /// Makes every live quantity read the input, once one is applied.
    void followInput();
    /// Puts a value where the parameter is read from.
    bool store(const Parameter& parameter, const Value& value);
    [[nodiscard]] bool takeRequest(const RequestWrite& write, const Request& request);
    [[nodiscard]] double scaleOf(const Parameter& parameter) const;

    PluginPtr plugin_;
    Values values_;
    std::map<std::pair<modbus::Table, int>, int>
        cells_; ///< 16 bits each; an Enron register has two, beyond all addresses.
    std::map<std::pair<int, QByteArray>, QByteArray> replies_; ///< To the parameters' own requests.
};

} // namespace etalon::sim
