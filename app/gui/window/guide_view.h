#pragma once

class QWidget;

namespace etalon::gui {

/// Opens the user guide in the language of the interface. A link to another page of the manual opens that
/// page above it.
void showGuide(QWidget* parent);

} // namespace etalon::gui
