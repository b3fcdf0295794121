#include "gui/common/widgets.h"

#include "base/log.h"
#include "base/tr.h"
#include "gui/common/column_fit.h"

#include <QDesktopServices>
#include <QEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QStandardPaths>
#include <QTimer>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace etalon::gui {
namespace {

QMessageBox* makeBox(QWidget* parent, QMessageBox::Icon kind, const QString& text)
{
    auto* box = new QMessageBox(kind, "Etalon", text, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    return box;
}

class Repeater final : public QTimer {
public:
    Repeater(QWidget* widget, std::function<void()> step) : QTimer(widget), step_(std::move(step))
    {
        connect(this, &QTimer::timeout, this, step_);
        widget->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show) {
            start();
            step_();
        } else if (event->type() == QEvent::Hide) {
            stop();
        }
        return false;
    }

    std::function<void()> step_;
};

/// Starts in the folder that was used last.
QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& filter,
                            const PathHandler& chosen)
{
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    auto* dialog = new QFileDialog(parent, title, QSettings().value("folder", documents).toString(), filter);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [chosen](const QString& path) {
            QSettings().setValue("folder", QFileInfo(path).path());
            chosen(path);
        },
        Qt::QueuedConnection);
    return dialog;
}

} // namespace

QIcon icon(const QString& name)
{
    static QHash<QString, QIcon> loaded; // Views ask for an icon at every repaint.
    if (!loaded.contains(name))
        loaded.insert(name, QIcon(":/icons/" + name + ".svg"));
    return loaded.value(name);
}

QLabel* makeLabel(const QString& text, const QString& name)
{
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* makeHeading(const QString& text, double scale, const QString& name)
{
    QLabel* label = makeLabel(text, name);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    label->setWordWrap(false);
    return label;
}

QPushButton* makeButton(const QString& text, const QString& name, const QString& iconName)
{
    auto* button = new QPushButton(iconName.isEmpty() ? QIcon() : icon(iconName), text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

QSize RoomyDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    return QStyledItemDelegate::sizeHint(option, index).expandedTo({0, option.fontMetrics.height() * 3 / 2});
}

QTreeWidget* makeList(const QStringList& titles, const QString& name)
{
    auto* list = new QTreeWidget;
    setUpList(list, titles, name);
    return list;
}

void setUpList(QTreeWidget* list, const QStringList& titles, const QString& name)
{
    list->setObjectName(name);
    list->setAccessibleName(titles.join(", "));
    list->setHeaderLabels(titles);
    list->setItemDelegate(new RoomyDelegate(list));
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    list->setAllColumnsShowFocus(true);
    ColumnFit::of(list, list->header()).fitTitles();
}

void fitColumns(QTreeWidget* list)
{
    ColumnFit::of(list, list->header()).fitContents();
}

void scrollIn(QScrollArea* area, QWidget* content)
{
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    content->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
}

void repeatWhileShown(QWidget* widget, int milliseconds, const std::function<void()>& step)
{
    (new Repeater(widget, step))->setInterval(milliseconds);
}

QString titled(const QString& title, const QString& unit)
{
    return unit.isEmpty() ? title : title + ", " + unit;
}

QString plainTip(const QString& text)
{
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

void present(QDialog* dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void inform(QWidget* parent, const QString& text)
{
    present(makeBox(parent, QMessageBox::Information, text));
}

void showError(QWidget* parent, const Error& error)
{
    qCWarning(logProgram).noquote() << error.text();
    present(makeBox(parent, QMessageBox::Warning, (error.message + "\n\n" + error.advice).trimmed()));
}

void showIfFailed(QWidget* parent, const Result<>& result)
{
    if (!result)
        showError(parent, result.error());
}

QString tableFilter()
{
    return Tr::tr("Tables (*.xlsx *.xls *.csv *.tsv *.md *.txt)");
}

void openFolder(const QString& path)
{
    QDir().mkpath(path);
    QDesktopServices::openUrl(QUrl::fromLocalFile(path));
}

void confirm(QWidget* parent, const QString& question, const QString& action,
             const std::function<void()>& agreed)
{
    QMessageBox* box = makeBox(parent, QMessageBox::Question, question);
    QPushButton* agree = box->addButton(action, QMessageBox::AcceptRole);
    agree->setObjectName("agree");
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    // Queued, so that the box has closed before the action closes anything else.
    QObject::connect(agree, &QPushButton::clicked, parent, agreed, Qt::QueuedConnection);
    present(box);
}

void askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                 const PathHandler& chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    present(dialog);
}

void askFolder(QWidget* parent, const QString& title, const PathHandler& chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, {}, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    present(dialog);
}

void askOpenPath(QWidget* parent, const QString& title, const QString& filter, const PathHandler& chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    present(dialog);
}

} // namespace etalon::gui
