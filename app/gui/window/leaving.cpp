#include "gui/window/leaving.h"

#include "base/tr.h"
#include "gui/common/work_under_way.h"
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QWidget>

namespace etalon::gui {

QStringList workStoppedByLeaving(const QWidget& window, Workspace& workspace)
{
    QStringList sentences;
    for (const LiveLine* line : workspace.lines()) {
        if (workspace.status().scanOf(*line))
            sentences << Tr::tr("The line %1 is being scanned.").arg(line->title());
    }
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (const auto* page = dynamic_cast<const WorkUnderWay*>(widget))
            sentences << page->workUnderWay();
    }
    sentences.removeAll({});
    return sentences;
}

} // namespace etalon::gui
