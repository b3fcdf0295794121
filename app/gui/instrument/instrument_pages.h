#pragma once

#include "workspace/forward.h"

namespace etalon::gui {

class EditBuffer;
class Pages;

/// The pages of an instrument, grouped by the user's jobs. The first page of a group is the one most needed,
/// and the expert's tools come last.
///
///     overview
///     Set-up:       parameters, configuration
///     Watch:        trend, table
///     verification
///     Maintenance:  actions, diagnostics, console
///
/// A plugin's panel joins the group that its kind serves, with the id "panel:" and its English label.
[[nodiscard]] Pages* makeInstrumentPages(Workspace& workspace, EditBuffer& edits);

} // namespace etalon::gui
