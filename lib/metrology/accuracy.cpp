#include "accuracy.h"

#include "numbers.h"

#include <algorithm>
#include <cmath>

namespace etalon {

double reducedErrorPercent(double reading, double nominal, double span)
{
    return roundTo((reading - nominal) / std::abs(span) * 100, 9);
}

bool withinLimit(double error, double limit)
{
    return std::abs(error) <= roundTo(limit, 9);
}

int decimalsToResolve(double permittedError)
{
    const double places = std::ceil(withoutNoise(-std::log10(permittedError / 50)));
    return static_cast<int>(std::clamp(places, 1.0, 9.0));
}

} // namespace etalon
