#pragma once

#include "workspace/forward.h"

#include <QString>

class QObject;

namespace etalon::gui {

/// Where the user left a project. It is kept in the user's settings and not in the project, which may be
/// shared or read-only.
struct LastPage {
    const QObject* subject = nullptr; ///< As `LineTree::subject`; null if the tree no longer has it.
    QString id;                       ///< Of the page; see `Pages`.

    [[nodiscard]] static LastPage of(Workspace& workspace);
    void remember(Workspace& workspace) const;
};

} // namespace etalon::gui
