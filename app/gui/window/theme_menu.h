#pragma once

class QMenuBar;

namespace etalon::gui {

/// Adds the menu in which the user chooses the light theme, the dark one or the system's.
void addThemeMenu(QMenuBar& bar);

} // namespace etalon::gui
