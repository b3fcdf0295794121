#pragma once

#include "unit.h"

namespace etalon::sim {

/// What NPP Avtomatika's instruments share: their functions, and registers 0 to 4, which set the line.
class AvtomatikaUnit : public Unit {
public:
    using Unit::Unit;

    /// Whether these instruments can be set to such a line.
    [[nodiscard]] static bool supports(const LineSettings& line);

protected:
    static constexpr int lineRegisters = 5;

    Answer<QByteArray> answer(const Request& request) override;

    /// The data of the reply to function 17, with its length byte.
    [[nodiscard]] virtual QByteArray identification() const = 0;

    [[nodiscard]] int lineRegister(int address);
    [[nodiscard]] static bool lineRegisterTakes(int address, int value);
    /// The reply to this write still goes out as the request came in.
    void setLineRegister(int address, int value);

private:
    int noParityCode_ = 0; ///< Both 0 and 1 mean no parity.
};

} // namespace etalon::sim
