#pragma once

#include <QWidget>

namespace etalon::gui {

/// What the window shows while nothing is chosen: a large button for each way to begin.
class StartPage final : public QWidget {
    Q_OBJECT
public:
    /// A button takes its description from the action's status tip.
    explicit StartPage(const QList<QAction*>& ways);
};

} // namespace etalon::gui
