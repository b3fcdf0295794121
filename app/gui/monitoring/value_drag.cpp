#include "gui/monitoring/value_drag.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDrag>
#include <QDropEvent>
#include <QMimeData>

namespace etalon::gui {
namespace {

/// A line for each value: the instrument's id, a tab and the parameter's id.
constexpr auto valuesMimeType = "application/x-etalon-values";

QMimeData* packValues(const DraggedValues& values)
{
    QStringList lines;
    for (const auto& [subject, parameter] : values)
        lines << subject + '\t' + parameter;
    auto* data = new QMimeData;
    data->setData(valuesMimeType, lines.join('\n').toUtf8());
    return data;
}

DraggedValues unpackValues(const QMimeData& data)
{
    DraggedValues values;
    for (const QString& line : QString::fromUtf8(data.data(valuesMimeType)).split('\n', Qt::SkipEmptyParts))
        values << DraggedValue{line.section('\t', 0, 0), line.section('\t', 1)};
    return values;
}

class ValueDragSource final : public QObject {
public:
    ValueDragSource(QAbstractItemView* view, RowChoice choice,
                    std::function<DraggedValues(const QModelIndex&)> valuesOf)
        : QObject(view), view_(view), choice_(choice), valuesOf_(std::move(valuesOf))
    {
        view->viewport()->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*viewport*/, QEvent* event) override
    {
        switch (event->type()) {
        case QEvent::MouseButtonPress:
            return press(*static_cast<QMouseEvent*>(event));
        case QEvent::MouseMove:
            return move(*static_cast<QMouseEvent*>(event));
        case QEvent::MouseButtonRelease:
            return release();
        default:
            return false;
        }
    }

    bool press(const QMouseEvent& event)
    {
        start_ = event.pos();
        const QModelIndex row = view_->indexAt(start_);
        const bool draggable = event.button() == Qt::LeftButton && row.isValid() && !valuesOf_(row).isEmpty();
        pressed_ = draggable ? row : QModelIndex();
        return draggable && choice_ == RowChoice::OnRelease;
    }

    bool move(const QMouseEvent& event)
    {
        if (!pressed_.isValid() || !event.buttons().testFlag(Qt::LeftButton))
            return false;
        if ((event.pos() - start_).manhattanLength() >= QApplication::startDragDistance())
            drag();
        return true;
    }

    bool release()
    {
        const QModelIndex row = std::exchange(pressed_, {});
        if (!row.isValid() || choice_ == RowChoice::OnPress)
            return false;
        view_->setCurrentIndex(row);
        return true;
    }

    void drag()
    {
        constexpr int widestPicture = 360;
        const QPersistentModelIndex row = std::exchange(pressed_, {});
        const QRect cell = view_->visualRect(row);
        const QRect picture(0, cell.top(), std::min(view_->viewport()->width(), widestPicture),
                            cell.height());
        auto* carried = new QDrag(view_);
        carried->setMimeData(packValues(valuesOf_(row)));
        carried->setPixmap(view_->viewport()->grab(picture));
        carried->setHotSpot({-12, -12}); // Beside the pointer, so that it does not hide the target.
        carried->exec(Qt::CopyAction);
    }

    QAbstractItemView* view_;
    RowChoice choice_;
    std::function<DraggedValues(const QModelIndex&)> valuesOf_;
    QPoint start_;
    QPersistentModelIndex pressed_; ///< Invalid unless a drag may start.
};

class ValueDropTarget final : public QObject {
public:
    ValueDropTarget(QWidget* target, std::function<void(const DraggedValues&)> dropped,
                    std::function<void()> entered)
        : QObject(target), dropped_(std::move(dropped)), entered_(std::move(entered))
    {
        target->setAcceptDrops(true);
        target->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*target*/, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
            return false;
        auto* drop = static_cast<QDropEvent*>(event);
        if (!drop->mimeData()->hasFormat(valuesMimeType))
            return false;
        drop->acceptProposedAction();
        if (type == QEvent::DragEnter && entered_)
            entered_();
        if (type == QEvent::Drop)
            dropped_(unpackValues(*drop->mimeData()));
        return true;
    }

    std::function<void(const DraggedValues&)> dropped_;
    std::function<void()> entered_;
};

} // namespace

void letValuesBeDragged(QAbstractItemView* view, RowChoice choice,
                        const std::function<DraggedValues(const QModelIndex&)>& valuesOf)
{
    new ValueDragSource(view, choice, valuesOf);
}

void acceptDraggedValues(QWidget* target, const std::function<void(const DraggedValues&)>& dropped,
                         const std::function<void()>& entered)
{
    new ValueDropTarget(target, dropped, entered);
}

} // namespace etalon::gui
