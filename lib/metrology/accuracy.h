#pragma once

namespace etalon {

/// The error as a percentage of the span, free of floating-point residue: a reading exactly on a limit
/// gives exactly that limit.
[[nodiscard]] double reducedErrorPercent(double reading, double nominal, double span);

/// A reading exactly on the limit is within it.
[[nodiscard]] bool withinLimit(double error, double limit);

/// How many decimal places resolve a fiftieth of the permitted error.
[[nodiscard]] int decimalsToResolve(double permittedError);

} // namespace etalon
