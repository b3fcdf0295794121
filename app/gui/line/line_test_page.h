#pragma once

#include "gui/common/banner.h"
#include "scan/connection_check.h"
#include "workspace/forward.h"

class QPushButton;
class QTreeWidget;

namespace etalon::gui {

[[nodiscard]] Tone toneOf(const ConnectionCheck& check);

/// Opens a line's port and calls its instruments one after another. It only reads.
class LineTestPage final : public QWidget {
    Q_OBJECT
public:
    LineTestPage(Workspace& workspace, LiveLine& line);

private:
    void start();
    void callNext();
    void finish(Tone tone, const QString& text);

    struct Callee {
        PluginPtr plugin;
        LineSettings settings;
    };

    Workspace* workspace_;
    LiveLine* line_;
    QTreeWidget* list_;
    Banner* summary_;
    QPushButton* again_;
    QList<Callee> callees_; ///< One for each row.
    int called_ = 0;
    int answered_ = 0;
};

} // namespace etalon::gui
