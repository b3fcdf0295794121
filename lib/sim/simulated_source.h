#pragma once

#include "models.h"
#include "verification.h"

namespace etalon::sim {

/// An exact source wired to a simulated instrument. When it goes, the instrument gets its own input back.
class SimulatedSource final : public ReferenceSource {
public:
    explicit SimulatedSource(UnitPtr unit) : unit_(std::move(unit)), before_(unit_->knobs()) {}
    ~SimulatedSource() override;
    Q_DISABLE_COPY_MOVE(SimulatedSource)

    Result<> apply(const Scale& scale, const Point& point) override;

private:
    UnitPtr unit_;
    Knobs before_;
};

} // namespace etalon::sim
