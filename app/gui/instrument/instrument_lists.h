#pragma once

#include "workspace/forward.h"

#include <QList>

class QWidget;

/// For questions that must say which instruments they are about.
namespace etalon::gui {

/// Those that have unwritten edits on any page of the window.
[[nodiscard]] QList<LiveInstrument*> instrumentsWithEdits(const QWidget& window);

/// "TT-101, TT-102". A long list ends with the number of those left out.
[[nodiscard]] QString titlesOf(const QList<LiveInstrument*>& instruments);

} // namespace etalon::gui
