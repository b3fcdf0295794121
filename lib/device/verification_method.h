#pragma once

#include "expression.h"
#include "language.h"

#include <vector>

namespace etalon {

/// A condition of the room or the supply, and the limits that the method sets for it.
struct Condition {
    QString id; ///< `temperature` is also that of a thermocouple's cold junction.
    LocalText label;
    LocalText unit;
    std::optional<double> min;
    std::optional<double> max;
    double usual = 0;

    [[nodiscard]] bool allows(double value) const
    {
        return value >= min.value_or(value) && value <= max.value_or(value);
    }
    bool operator==(const Condition&) const = default;
};

/// What to apply to the input, and what to expect, when the instrument is set up in one way.
struct VerificationInput {
    Expression when{1};
    Expression low; ///< The range, in the units of the reading.
    Expression high;
    Expression limitPercent;

    QString sensor; ///< The id of a sensor curve; without one the input is a plain signal.
    std::optional<Expression> r0;
    Expression compensated; ///< Whether the instrument adds the cold junction's temperature itself.

    LocalText signalName;
    LocalText signalUnit;
    Expression signalLow;
    Expression signalHigh;
    Expression squareRoot; ///< Whether the reading follows the root of the signal.

    [[nodiscard]] QStringList names() const
    {
        QStringList ids = r0 ? r0->names() : QStringList();
        for (const Expression& each :
             {when, low, high, limitPercent, compensated, signalLow, signalHigh, squareRoot})
            ids << each.names();
        return ids;
    }
};

/// A plugin's method of verification.
struct VerificationMethod {
    LocalText title;
    QString reading; ///< The parameter under test.
    std::vector<double> percents;
    bool bothWays = false;
    Expression settleSeconds{1};
    std::vector<Condition> conditions;
    std::vector<LocalText> inspection;
    LocalText standards;                   ///< What the method asks of the reference standards.
    std::vector<VerificationInput> inputs; ///< The first that applies is used.

    /// The parameters that a plan is made from.
    [[nodiscard]] QStringList names() const
    {
        QStringList ids = settleSeconds.names();
        for (const VerificationInput& input : inputs)
            ids << input.names();
        return ids;
    }
};

} // namespace etalon
