#pragma once

#include <QFrame>

class QLabel;
class QTreeWidgetItem;

namespace etalon::gui {

/// How things stand. Each tone has an icon of its own shape, so colour is never the only sign.
enum class Tone { Note, Good, Warning, Bad };

[[nodiscard]] QIcon iconOf(Tone tone);

/// A faint background that suits a light and a dark palette.
[[nodiscard]] QColor tintOf(Tone tone);

/// Puts a text with its tone into a cell. The tone is also the cell's user data.
void showFate(QTreeWidgetItem* row, int column, Tone tone, const QString& text);

/// A message within a page. It takes no room while it has nothing to say.
class Banner final : public QFrame {
    Q_OBJECT
public:
    explicit Banner(const QString& name);

    void say(Tone tone, const QString& text);
    void clear() { say(Tone::Note, {}); }
    [[nodiscard]] QString text() const;

private:
    void paintEvent(QPaintEvent* event) override;

    QLabel* icon_;
    QLabel* text_;
    Tone tone_ = Tone::Note;
};

} // namespace etalon::gui
