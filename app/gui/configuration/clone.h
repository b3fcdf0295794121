#pragma once

#include "workspace/forward.h"

class QWidget;

namespace etalon::gui {

/// Reads the instrument's settings afresh, and offers to write them to the project's others of its model.
void cloneInstrument(Workspace& workspace, LiveInstrument& source, QWidget* parent);

} // namespace etalon::gui
