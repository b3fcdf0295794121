#include "simulated_source.h"

namespace etalon::sim {

SimulatedSource::~SimulatedSource()
{
    unit_->adjust([this](Knobs& knobs) {
        knobs.input = before_.input;
        knobs.ambient = before_.ambient;
    });
}

Result<> SimulatedSource::apply(const Scale& scale, const Point& point)
{
    unit_->adjust([&](Knobs& knobs) {
        knobs.input = point.stimulus;
        knobs.ambient = scale.coldJunction.value_or(knobs.ambient);
    });
    return {};
}

} // namespace etalon::sim
