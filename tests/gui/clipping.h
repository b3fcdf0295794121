#pragma once

#include <QStringList>

class QWidget;

namespace etalon::test {

/// A line for each thing in this window that the user cannot read whole on a screen of 1366×768: a label, a
/// button, a tab, a field's hint, a column's title, a short cell, or the window itself.
[[nodiscard]] QStringList clippedIn(const QWidget& window);

/// All that the window's labels, buttons, lists and tables show.
[[nodiscard]] QStringList textsIn(const QWidget& window);

} // namespace etalon::test
