#include "widgets.h"

#include "tr.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QStandardPaths>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

QMessageBox* makeBox(QWidget* parent, QMessageBox::Icon kind, const QString& text)
{
    auto* box = new QMessageBox(kind, "Etalon", text, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    return box;
}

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
    list->setObjectName(name);
    list->setHeaderLabels(titles);
    list->setItemDelegate(new RoomyDelegate(list));
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    list->setAllColumnsShowFocus(true);
    return list;
}

void fitColumns(QTreeWidget* list)
{
    const int gap = list->fontMetrics().averageCharWidth() * 2;
    for (int column = 0; column + 1 < list->columnCount(); ++column) {
        list->resizeColumnToContents(column);
        list->setColumnWidth(column, std::min(list->columnWidth(column) + gap, 24 * gap));
    }
}

void scrollIn(QScrollArea* area, QWidget* content)
{
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    content->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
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

void showError(QWidget* parent, const Error& error)
{
    present(makeBox(parent, QMessageBox::Warning, (error.message + "\n\n" + error.advice).trimmed()));
}

void showIfFailed(QWidget* parent, const Result<>& result)
{
    if (!result)
        showError(parent, result.error());
}

QString tableFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt)");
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

void askOpenPath(QWidget* parent, const QString& title, const QString& filter, const PathHandler& chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    present(dialog);
}

} // namespace etalon::gui
