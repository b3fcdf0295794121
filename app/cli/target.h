#pragma once

#include "instrument.h"
#include "models.h"

namespace etalon::cli {

/// `--link`, `--device` and the flags that go with them, as typed.
struct TargetArguments {
    QString link;
    QString device;
    QString address;
    QString timeout;
    QString retries;
};

/// The instrument that a command works on. Its port opens with the first request.
struct Target {
    std::unique_ptr<Channel> channel;
    Instrument instrument;
    sim::UnitPtr simulated; ///< Set on a `sim:` link.
};

[[nodiscard]] Result<Target> openTarget(const TargetArguments& arguments);

} // namespace etalon::cli
