#pragma once

#include "gui/common/banner.h"
#include "workspace/instrument_status.h"

/// How the marks of an instrument's status look.
namespace etalon::gui {

/// For `icon`. What must be told apart at a glance differs in shape, and not only in colour.
[[nodiscard]] QString iconNameOf(StatusMark::Kind kind);

/// The mark of a value whose limits are in this state; nothing while it is not known to be beyond them.
[[nodiscard]] std::optional<StatusMark::Kind> markOfAlarm(Event::Kind state);

[[nodiscard]] Tone toneOf(StatusMark::Kind kind);

/// The id of the page on which the user can deal with it.
[[nodiscard]] QString pageOf(StatusMark::Kind kind);

/// What the instrument measures now with its unit, or a dash.
[[nodiscard]] QString liveText(const LiveInstrument& instrument, const QString& id);

} // namespace etalon::gui
