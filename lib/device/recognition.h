#pragma once

#include "instrument.h"

namespace etalon {

/// The word by which Etalon's simulators give themselves away in their identification.
constexpr auto simulatorMark = "SIMULATED";

struct Identity {
    bool matches = false; ///< It behaves as the plugin says that its instrument does.
    QString text;         ///< What it calls itself, if it says.

    [[nodiscard]] bool isSimulated() const { return text.contains(simulatorMark); }
};

/// Runs the plugin's recognition rule, which only reads. A plugin without one matches anything.
[[nodiscard]] Result<Identity> identify(Instrument& instrument);

} // namespace etalon
