#pragma once

#include "gui/monitoring/value_drag.h"
#include "workspace/forward.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace etalon::gui {

class Banner;
class CursorTable;
class TraceList;
class TrendPlot;

/// Live and archived values on one timeline.
class TrendPage final : public QWidget {
    Q_OBJECT
public:
    /// Of all instruments if `subject` is empty.
    TrendPage(Workspace& workspace, const QString& subject);

    /// Plots these too.
    void add(const DraggedValues& values);

private:
    [[nodiscard]] QWidget* makeSide();
    [[nodiscard]] QLayout* makeTools();
    void tick();
    void redraw();
    void chooseLength();
    void fit();
    void showCursors(bool shown);
    void addNote();
    void savePicture();
    void exportShown();
    void editLimits();

    Workspace* workspace_;
    TraceList* traces_;
    TrendPlot* plot_;
    CursorTable* cursors_;
    QComboBox* length_;
    QCheckBox* follow_;
    QCheckBox* showLimits_;
    Banner* banner_;
    QLabel* legend_;
};

} // namespace etalon::gui
