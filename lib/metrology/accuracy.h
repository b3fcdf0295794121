#pragma once

#include <QStringList>

namespace etalon {

enum class ErrorKind {
    Absolute,
    Relative, ///< In percent of the value.
    Reduced,  ///< In percent of the span.
};

[[nodiscard]] inline QStringList codesOf(ErrorKind /*any*/)
{
    return {"absolute", "relative", "reduced"};
}

/// A limit of error, either way.
struct Limit {
    ErrorKind kind = ErrorKind::Reduced;
    double value = 0;

    /// In the unit of the quantity.
    [[nodiscard]] double permitted(double nominal, double span) const;

    bool operator==(const Limit&) const = default;
};

/// a - b without the residue of binary arithmetic, so that a reading exactly on a limit gives exactly that
/// limit.
[[nodiscard]] double difference(double a, double b);

[[nodiscard]] double percentOf(double error, double base);

/// An error exactly on the limit is within it.
[[nodiscard]] bool withinLimit(double error, double limit);

/// How many decimal places resolve a fiftieth of the permitted error.
[[nodiscard]] int decimalsToResolve(double permittedError);

} // namespace etalon
