#include "serial_driver.h"

namespace etalon::driver {

std::optional<int> actualBaud(const QSerialPort& /*port*/)
{
    return std::nullopt;
}

void drain(const QSerialPort& /*port*/) {}

} // namespace etalon::driver
