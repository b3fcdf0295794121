#pragma once

#include <QSerialPort>

#include <optional>

/// What Qt cannot ask of a serial port's driver.
namespace etalon::driver {

/// The speed that the port really has, if the system tells.
[[nodiscard]] std::optional<int> actualBaud(const QSerialPort& port);

/// Waits until the driver has sent all that it was given, if the system can.
void drain(const QSerialPort& port);

} // namespace etalon::driver
