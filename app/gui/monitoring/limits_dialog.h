#pragma once

#include "workspace/forward.h"

class QString;
class QWidget;

namespace etalon::gui {

/// Lets the user set the limits on the live value with this id.
void askForLimits(Workspace& workspace, const LiveInstrument& instrument, const QString& id, QWidget* parent);

} // namespace etalon::gui
