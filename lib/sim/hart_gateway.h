#pragma once

#include "sim/hart_unit.h"

#include <memory>
#include <vector>

namespace etalon::sim {

/// A HART 7 multiplexer of no real make, with a transmitter on each channel: pressure on the even ones and
/// temperature on the odd. They share its knobs, and its output is that of the one last spoken to.
class HartGateway final : public HartUnit {
public:
    explicit HartGateway(const LineSettings& line);

    [[nodiscard]] static bool supports(const LineSettings& line) { return line.address <= 63; }

private:
    Reply answer(const Request& request) override;
    QByteArray identity() override;
    QList<Variable> measure() override;
    int status() override { return 0; }
    bool drivesLoop() override { return false; }
    bool preset(const QString& lowerCaseName, double value) override;
    void keepIn(Memory& memory) override;
    std::optional<double> trueOutput(int channel) override;

    [[nodiscard]] Reply describe(const QByteArray& data);
    [[nodiscard]] Reply passOn(const QByteArray& data);
    [[nodiscard]] std::optional<Request> askDevice(std::size_t channel, const Request& request,
                                                   const QByteArray& longAddress);

    std::vector<std::unique_ptr<Unit>> devices_;
    std::size_t lastChannel_ = 0;
    std::optional<std::size_t> deadChannel_; ///< Its transmitter is listed, but no longer answers.
    QByteArray pending_;                     ///< The request whose delayed response has been started.
};

} // namespace etalon::sim
