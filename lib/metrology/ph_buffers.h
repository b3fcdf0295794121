#pragma once

#include <optional>

namespace etalon {

/// The pH of a standard buffer at a temperature from 0 to 95 °C. The buffer is named by its pH at 25
/// °C: 1.68, 4.01, 6.86 or 9.18.
[[nodiscard]] std::optional<double> bufferPh(double nominal, double celsius);

} // namespace etalon
