#include "gui/common/card.h"

#include "gui/common/theme.h"
#include "gui/common/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace etalon::gui {

Card::Card(const QString& title, const QString& name)
    : title_(makeHeading(title, 1.05)), head_(new QHBoxLayout), grid_(new QGridLayout),
      body_(new QVBoxLayout(this)), secondClick_(new QTimer(this))
{
    setObjectName(name);
    setAccessibleName(title);
    title_->setMinimumWidth(1);
    head_->addWidget(title_, 1);
    grid_->setHorizontalSpacing(12);
    grid_->setVerticalSpacing(3);
    grid_->setColumnStretch(1, 1);
    body_->setContentsMargins(12, 9, 12, 10);
    body_->addLayout(head_);
    body_->addLayout(grid_);
    secondClick_->setSingleShot(true);
    connect(secondClick_, &QTimer::timeout, this, [this] {
        if (isVisible())
            emit lineClicked(clickedId_);
    });
}

void Card::setTitle(const QString& title)
{
    title_->setText(title);
    setAccessibleName(title);
}

void Card::setLines(const QList<CardLine>& lines)
{
    const auto sameLabels = [](const CardLine& one, const CardLine& other) {
        return one.name == other.name && one.icon == other.icon && one.id == other.id;
    };
    if (!std::ranges::equal(lines, lines_, sameLabels))
        makeLabels(lines);
    lines_ = lines;
    for (qsizetype line = 0; line < lines.size(); ++line) {
        QLabel* label = texts_[line];
        label->setText(lines[line].text);
        // A text wraps between its words and so needs the width of its longest. But a long file name must
        // not widen the card.
        label->setMinimumWidth(std::clamp(label->minimumSizeHint().width(), 1, fontMetrics().height() * 11));
    }
}

void Card::makeLabels(const QList<CardLine>& lines)
{
    while (const QLayoutItem* old = grid_->takeAt(0)) {
        delete old->widget();
        delete old;
    }
    texts_.clear();
    for (const CardLine& line : lines) {
        const auto row = static_cast<int>(texts_.size());
        QLabel* label = texts_.emplace_back(makeLabel());
        label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        if (!line.id.isEmpty()) {
            label->setForegroundRole(QPalette::Link);
            label->setCursor(Qt::PointingHandCursor);
            label->installEventFilter(this);
        }
        if (!line.name.isEmpty()) {
            QLabel* name = makeLabel(line.name);
            name->setForegroundRole(QPalette::PlaceholderText);
            name->setAlignment(Qt::AlignLeft | Qt::AlignTop);
            name->setMinimumWidth(
                std::min(fontMetrics().horizontalAdvance(line.name) + 2, fontMetrics().height() * 12));
            grid_->addWidget(name, row, 0);
            grid_->addWidget(label, row, 1);
            continue;
        }
        auto* whole = new QWidget;
        auto* layout = new QHBoxLayout(whole);
        layout->setContentsMargins({});
        if (!line.icon.isEmpty()) {
            auto* picture = new QLabel;
            picture->setPixmap(icon(line.icon).pixmap(fontMetrics().height()));
            layout->addWidget(picture, 0, Qt::AlignTop);
        }
        layout->addWidget(label, 1);
        grid_->addWidget(whole, row, 0, 1, 2);
    }
}

QString Card::text() const
{
    QStringList all;
    for (const CardLine& line : lines_)
        all << (line.name.isEmpty() ? line.text : line.name + ": " + line.text);
    return all.join('\n');
}

bool Card::eventFilter(QObject* watched, QEvent* event)
{
    const bool isDouble = event->type() == QEvent::MouseButtonDblClick;
    if ((!isDouble && event->type() != QEvent::MouseButtonPress) ||
        static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton)
        return false;
    // Were the first click acted on at once, the second would land on whatever that has opened.
    clickedId_ = lines_.value(texts_.indexOf(watched)).id;
    secondClick_->start(isDouble ? 0 : QApplication::doubleClickInterval());
    return true;
}

void Card::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(faded(palette().color(QPalette::Text), 40));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
}

QWidget* makeFoldButton(const QString& title, const QString& name, QWidget* content)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(title);
    button->setIcon(icon("folded"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    content->hide();
    QObject::connect(button, &QToolButton::clicked, content, [button, content] {
        content->setVisible(content->isHidden());
        button->setIcon(icon(content->isHidden() ? "folded" : "unfolded"));
    });
    return button;
}

} // namespace etalon::gui
