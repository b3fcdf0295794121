#pragma once

#include "gui/common/card.h"
#include "plugin/plugin.h"
#include "workspace/instrument_status.h"

/// What the cards of an instrument's overview say. `valueId` is the live value that the user has chosen.
namespace etalon::gui {

[[nodiscard]] QList<CardLine> identityLines(const LiveInstrument& instrument);
[[nodiscard]] QList<CardLine> sensorLines(const LiveInstrument& instrument, const QString& valueId);

[[nodiscard]] QList<CardLine> alarmLines(const LiveInstrument& instrument, const QString& valueId,
                                         const StatusMarks& marks, const std::vector<ValueLimits>& limits);

[[nodiscard]] QList<CardLine> verificationLines(const UnitHistory& history);
[[nodiscard]] QList<CardLine> backupLines(const UnitHistory& history);

/// What the plugin rests on, and what it only assumes.
[[nodiscard]] QList<CardLine> provenanceLines(const Plugin& plugin);

} // namespace etalon::gui
