#pragma once

#include "link/wire.h"

/// The common commands that change an instrument, in words.
namespace etalon::hart {

/// "Fix the loop current"; empty for any other command.
[[nodiscard]] QString commandText(const Request& request);

/// The value that such a command carries, as in "4 mA"; empty if it has none.
[[nodiscard]] QString commandValueText(const Request& request);

} // namespace etalon::hart
