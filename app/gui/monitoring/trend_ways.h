#pragma once

#include "workspace/forward.h"

class QTreeView;

/// The ways in which a value gets to a trend from elsewhere in the window.
namespace etalon::gui {

class Pages;

/// The trend is on another tab than the parameters, so it comes to the front when values are dragged over the
/// row of tabs. They may be dropped there too.
void openTrendUnderDrag(Pages* pages);

/// Lets the chosen rows be dragged, or sent from the tree's menu. A level of the menu stands for all its
/// numbers.
void offerParametersToTrend(QTreeView* tree, const LiveInstrument& instrument);

/// Lets an instrument's row be dragged. It stands for the main value.
void offerInstrumentsToTrend(QTreeView* tree);

} // namespace etalon::gui
