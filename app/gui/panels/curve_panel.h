#pragma once

#include "base/workbook.h"
#include "gui/parameters/edit_buffer.h"

#include <QWidget>

class QComboBox;
class QLineSeries;
class QValueAxis;

namespace etalon::gui {

class Banner;
class ParameterTable;

/// Edits a broken line, such as a linearisation table, as a table beside its plot.
class CurvePanel final : public QWidget {
    Q_OBJECT
public:
    CurvePanel(const Panel& panel, EditBuffer& edits);

private:
    [[nodiscard]] QWidget* makeTools();
    [[nodiscard]] const Panel::Part& part() const;
    [[nodiscard]] QList<QPointF> points() const;
    /// Rounds to what the instrument can hold, and returns how many numbers that changed.
    [[nodiscard]] Result<int> setPoints(const QList<QPointF>& points);
    void change(const QList<QPointF>& points);
    void addPoint();
    void removePoint();
    void takeTable(const Result<Workbook>& table);
    void copy() const;
    void redraw();

    const Panel* panel_;
    EditBuffer* edits_;
    QComboBox* part_;
    QWidget* tools_ = nullptr;
    ParameterTable* table_;
    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    QLineSeries* line_ = nullptr;
    Banner* notes_;
    Banner* outcome_;
};

} // namespace etalon::gui
