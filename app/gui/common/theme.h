#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

/// The window's colours. Widgets take theirs from the palette, and so suit every theme.
namespace etalon::gui {

enum class Theme { System, Light, Dark };

/// As the user last chose it.
[[nodiscard]] Theme chosenTheme();
void chooseTheme(Theme theme);

/// Gives the application the palette of the chosen theme. Open windows follow at once.
void applyChosenTheme();

/// The colour with an opacity from 0 to 255.
[[nodiscard]] QColor faded(QColor colour, int opacity);

/// For text of the second rank, such as the name of a value.
[[nodiscard]] QColor mutedText(const QPalette& palette);

[[nodiscard]] QFont scaledFont(QFont font, double scale);

} // namespace etalon::gui
