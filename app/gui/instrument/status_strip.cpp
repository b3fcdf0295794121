#include "gui/instrument/status_strip.h"

#include "gui/common/widgets.h"
#include "gui/instrument/status_look.h"

#include <QAbstractButton>
#include <QPainter>

namespace etalon::gui {
namespace {

constexpr int chipGap = 6;

} // namespace

class StatusStrip::Chip final : public QAbstractButton {
public:
    Chip(const StatusMark& mark, QWidget* parent) : QAbstractButton(parent), tone_(toneOf(mark.kind))
    {
        setObjectName("status " + iconNameOf(mark.kind));
        setIcon(gui::icon(iconNameOf(mark.kind)));
        setText(mark.title);
        setToolTip(plainTip(mark.text()));
        setAccessibleDescription(mark.detail);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
    }

    /// What its words add to its width.
    [[nodiscard]] int wordsWidth() const
    {
        return fontMetrics().horizontalAdvance(text()) + fontMetrics().height() * 2 / 3;
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(palette().color(QPalette::WindowText)) : Qt::NoPen);
        painter.setBrush(tintOf(tone_));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        const int margin = height() / 5;
        icon().paint(&painter, QRect(0, 0, height(), height()) - QMargins(margin, margin, margin, margin));
        painter.setPen(palette().color(QPalette::WindowText));
        painter.drawText(rect().adjusted(height(), 0, 0, 0), Qt::AlignVCenter, text());
    }

    Tone tone_;
};

StatusStrip::StatusStrip()
{
    setObjectName("status");
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
}

void StatusStrip::display(const StatusMarks& marks)
{
    if (marks == marks_)
        return;
    marks_ = marks;
    for (Chip* old : std::exchange(chips_, {})) {
        old->hide();
        old->deleteLater(); // It may be the one that is being clicked.
    }
    for (const StatusMark& mark : marks) {
        auto* chip = new Chip(mark, this);
        connect(chip, &QAbstractButton::clicked, this, [this, kind = mark.kind] { emit chosen(kind); });
        chip->show();
        chips_ << chip;
    }
    updateGeometry();
    placeChips();
}

QSize StatusStrip::sizeHint() const
{
    QSize size = minimumSizeHint();
    for (const Chip* chip : chips_)
        size.rwidth() += chip->wordsWidth();
    return size;
}

QSize StatusStrip::minimumSizeHint() const
{
    return {static_cast<int>(chips_.size()) * (chipHeight() + chipGap), chipHeight()};
}

void StatusStrip::resizeEvent(QResizeEvent* /*event*/)
{
    placeChips();
}

void StatusStrip::placeChips()
{
    int room = width() - minimumSizeHint().width();
    int left = 0;
    for (Chip* chip : std::as_const(chips_)) {
        room -= chip->wordsWidth();
        chip->setGeometry(left, 0, chipHeight() + (room >= 0 ? chip->wordsWidth() : 0), chipHeight());
        left += chip->width() + chipGap;
    }
}

int StatusStrip::chipHeight() const
{
    return fontMetrics().height() * 7 / 4;
}

} // namespace etalon::gui
