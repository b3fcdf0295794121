#pragma once

#include "workspace/forward.h"

#include <QStringList>

class QWidget;

namespace etalon::gui {

/// The scans, batches and loop checks that closing the window would stop, a sentence for each. Any other job
/// runs in a dialog, which keeps the window from closing.
[[nodiscard]] QStringList workStoppedByLeaving(const QWidget& window, Workspace& workspace);

} // namespace etalon::gui
