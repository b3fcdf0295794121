#pragma once

#include "workspace/forward.h"

#include <QWidget>

namespace etalon::gui {

/// The pages of a whole line: scan, traffic, and raw access to any instrument on it.
class LineView final : public QWidget {
    Q_OBJECT
public:
    /// Each of the window's `commands` gets a button beside the line's name.
    LineView(Workspace& workspace, LiveLine& line, const QList<QAction*>& commands);
};

} // namespace etalon::gui
