#include "gui/laboratory/book_editing.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "workspace/workspace.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace etalon::gui {
namespace {

using EditSettled = std::function<void(const Result<>&)>;

QTableWidgetItem* makeVersionCell(const QString& text, bool changed)
{
    auto* cell = new QTableWidgetItem(text);
    cell->setTextAlignment(Qt::AlignLeft | Qt::AlignTop);
    if (changed) {
        QFont bold = cell->font();
        bold.setBold(true);
        cell->setFont(bold);
        cell->setBackground(tintOf(Tone::Warning));
    }
    return cell;
}

QTableWidget* makeVersionsTable(const EditConflict& conflict)
{
    auto* table = new QTableWidget(0, 4);
    table->setObjectName("versions");
    table->setHorizontalHeaderLabels(
        {QString(), Tr::tr("When you began"), Tr::tr("Your version"), Tr::tr("In the book now")});
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setTabKeyNavigation(false);
    table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const FieldVersions& field : conflict.fields) {
        const int row = table->rowCount();
        table->insertRow(row);
        table->setItem(row, 0, makeVersionCell(field.title, false));
        table->setItem(row, 1, makeVersionCell(field.seen, false));
        table->setItem(row, 2, makeVersionCell(field.mine, field.changedByMe));
        table->setItem(row, 3, makeVersionCell(field.theirs, field.changedByThem));
    }
    return table;
}

/// `chosen` gets the edit to carry out, which is empty if the book is to stay as it is.
QDialog* makeConflictDialog(const EditConflict& conflict, QWidget* parent,
                            const std::function<void(const BookEdit&)>& chosen)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Two versions"));
    auto* notice = new Banner("conflict");
    notice->say(Tone::Warning, conflict.message + ' ' + Tr::tr("Choose the version to keep."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    const auto offer = [&](const QString& text, const QString& name, const BookEdit& edit) {
        QPushButton* button = makeButton(text, name);
        button->setAutoDefault(false); // The Enter that closed the editor must not choose too.
        buttons->addButton(button, QDialogButtonBox::ActionRole);
        QObject::connect(button, &QPushButton::clicked, dialog, [dialog, chosen, edit] {
            dialog->accept();
            chosen(edit);
        });
    };
    if (conflict.keepBoth)
        offer(Tr::tr("Keep the changes of both"), "keepBoth", conflict.keepBoth);
    offer(conflict.removing ? Tr::tr("Remove it all the same") : Tr::tr("Keep mine"), "keepMine",
          conflict.keepMine);
    offer(Tr::tr("Keep the book's"), "keepTheirs", {});
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(notice);
    layout->addWidget(makeVersionsTable(conflict), 1);
    layout->addWidget(buttons);
    dialog->resize(dialog->fontMetrics().averageCharWidth() * 130, dialog->fontMetrics().height() * 22);
    return dialog;
}

/// `settled` gets `Fault::Cancelled` if the user chooses neither version.
void settleEdit(QWidget* parent, Workspace& workspace, const BookEdit& edit, const EditSettled& settled)
{
    const auto carryOn = [parent, &workspace, settled](const BookEdit& chosen) {
        if (chosen)
            settleEdit(parent, workspace, chosen, settled);
        else
            settled({});
    };
    workspace.changeRecords(edit, parent, [=](const Result<std::optional<EditConflict>>& outcome) {
        const std::optional<EditConflict> conflict = outcome.value_or(std::nullopt);
        if (!conflict) {
            settled(outcome ? Result<>() : fail(outcome.error()));
            return;
        }
        QDialog* dialog = makeConflictDialog(*conflict, parent, carryOn);
        QObject::connect(dialog, &QDialog::rejected, parent, [settled, message = conflict->message] {
            settled(fail(Fault::Cancelled, message, Tr::tr("Your changes are not saved yet.")));
        });
        present(dialog);
    });
}

} // namespace

Result<> finishAfterEdit(FormDialog* dialog, Workspace& workspace, const BookEdit& edit)
{
    settleEdit(dialog, workspace, edit, [dialog](const Result<>& outcome) { dialog->finish(outcome); });
    return {};
}

void applyEdit(QWidget* parent, Workspace& workspace, const BookEdit& edit)
{
    settleEdit(parent, workspace, edit, [parent](const Result<>& outcome) {
        if (!outcome && outcome.error().fault != Fault::Cancelled)
            showError(parent, outcome.error());
    });
}

} // namespace etalon::gui
