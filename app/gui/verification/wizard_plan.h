#pragma once

#include "laboratory/run_plan.h"
#include "procedure/engine.h"
#include "workspace/workspace.h"

namespace etalon::gui {

/// What the wizard's pages fill in together: the run's plan, and what the window knows besides.
struct WizardPlan : RunPlan {
    Workspace* workspace = nullptr;
    LiveInstrument* instrument = nullptr; ///< Null for one with no interface.
    References references;
    QString draftKey;                ///< Under which the project keeps the run while it is unfinished.
    std::vector<Standard> standards; ///< All that the project has.
    std::optional<Record> repeated;  ///< The record whose plan is restored.
    QString whyNotRepeated;          ///< If a record was to be repeated and cannot be.
    std::vector<Record> recent;      ///< The project's last few, newest first.

    [[nodiscard]] sim::UnitPtr simulator() const
    {
        return instrument != nullptr ? instrument->simulator() : nullptr;
    }
};

} // namespace etalon::gui
