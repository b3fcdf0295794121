#pragma once

#include "instrument.h"
#include "record.h"

namespace etalon {

/// A verification before anything is measured, and the instrument's settings that decide its points.
struct Draft {
    Record record;
    Values settings;
};

/// Reads what the plugin's method needs and plans over the instrument's whole range. Writes nothing.
/// The points of a compensated thermocouple stand for the method's usual temperature until `planPoints`.
[[nodiscard]] Result<Draft> draftVerification(Instrument& instrument);

struct Range {
    double low = 0;
    double high = 0;
};

/// Works out the record's scale and points anew, for its conditions and, if given, for a part of the range.
[[nodiscard]] Result<> planPoints(const Plugin& plugin, Draft& draft,
                                  std::optional<Range> part = std::nullopt);

/// Fills in what nobody measures for a simulator: usual conditions, a passed inspection, the source.
void fillForSimulator(Record& record);

} // namespace etalon
