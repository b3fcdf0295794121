#pragma once

#include <QFrame>

class QBoxLayout;
class QGridLayout;
class QLabel;
class QTimer;

namespace etalon::gui {

/// One line of a card.
struct CardLine {
    QString name; ///< Without one, the text takes the whole width.
    QString text;
    QString icon; ///< Its name, in place of `name`; may be empty.
    QString id;   ///< A line that has one looks like a link, and sends it in `lineClicked`.

    bool operator==(const CardLine&) const = default;
};

/// A titled panel on one subject: its lines, and below them whatever is added to `body`.
class Card : public QFrame {
    Q_OBJECT
    Q_PROPERTY(QString text READ text)
public:
    Card(const QString& title, const QString& name);

    void setTitle(const QString& title);
    void setLines(const QList<CardLine>& lines);
    /// The lines as plain text.
    [[nodiscard]] QString text() const;

    /// The row of the title, for what stands to the right of it.
    [[nodiscard]] QBoxLayout* head() const { return head_; }
    [[nodiscard]] QBoxLayout* body() const { return body_; }

signals:
    /// Once, for a single click or a double one.
    void lineClicked(const QString& id);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void makeLabels(const QList<CardLine>& lines);

    QLabel* title_;
    QBoxLayout* head_;
    QGridLayout* grid_;
    QBoxLayout* body_;
    QTimer* secondClick_; ///< Runs while a click may still become a double one.
    QString clickedId_;
    QList<CardLine> lines_;
    QList<QLabel*> texts_; ///< By line.
};

/// A button that shows and hides `content`, which is hidden at first.
[[nodiscard]] QWidget* makeFoldButton(const QString& title, const QString& name, QWidget* content);

} // namespace etalon::gui
