#pragma once

#include "gui/monitoring/trend_plot.h"
#include "report/paper.h"

namespace etalon::gui {

/// All that a printed trend shows.
struct TrendSheet {
    TrendPlot::View view;
    TrendData data;
    Laboratory laboratory;
};

/// Reads the archive for the view, then calls `ready` or tells the user why it cannot.
void readTrendSheet(Workspace& workspace, const TrendPlot::View& view, QWidget* parent,
                    const std::function<void(const TrendSheet&)>& ready);

/// The view on white, with its legend.
QImage trendPicture(const TrendSheet& sheet);

Result<Paper> trendPaper(const TrendSheet& sheet, Language language);

/// "3  TT-101: PV, °C", for the trace at index 2.
QString traceTitle(const Trace& trace, std::size_t index);

} // namespace etalon::gui
