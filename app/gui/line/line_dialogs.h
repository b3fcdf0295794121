#pragma once

#include "workspace/forward.h"

#include <functional>

class QWidget;

/// The commands for a line as a whole.
namespace etalon::gui {

using LineHandler = std::function<void(LiveLine&)>;

/// Asks where a line is plugged in. `offered` may be null.
void askForLine(Workspace& workspace, const LiveLine* offered, QWidget* parent, const LineHandler& chosen);

void askToRenameLine(Workspace& workspace, const LiveLine& line, QWidget* parent);

/// `moved` gets the line at its new port. `parent` must outlive the old line's pages.
void askToMoveLine(Workspace& workspace, const LiveLine& line, QWidget* parent, const LineHandler& moved);

/// Opens the port, calls each of the line's instruments and lists who answered.
void showLineTest(Workspace& workspace, LiveLine& line, QWidget* parent);

/// Asks first, unless the line has neither instruments nor a name.
void askToRemoveLine(Workspace& workspace, const LiveLine& line, QWidget* parent);

} // namespace etalon::gui
