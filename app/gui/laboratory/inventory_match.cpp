#include "gui/laboratory/inventory_match.h"

#include "base/tr.h"
#include "gui/laboratory/book_list.h"
#include "report/listings.h"
#include "workspace/workspace.h"

#include <QLineEdit>
#include <QSpinBox>

namespace etalon::gui {
namespace {

/// "In date" or "Overdue" with a bare date after it would not say whether that is the first day or the last.
QString standingWithDay(const UnitStanding& standing)
{
    if (!standing.due.isValid())
        return standingText(standing);
    const QString day = printedDate(standing.due);
    return standing.isOverdue(QDate::currentDate()) ? Tr::tr("It was valid until %1.").arg(day)
                                                    : Tr::tr("Its verification is valid until %1.").arg(day);
}

void fillFromEntry(const QWidget* form, const InventoryEntry& entry)
{
    const auto fill = [form](const char* name, const QString& text) {
        if (auto* field = form->findChild<QLineEdit*>(name))
            field->setText(text);
    };
    if (!entry.typeRegister.isEmpty())
        fill("typeRegister", entry.typeRegister);
    if (!entry.owner.isEmpty()) {
        fill("customer", entry.owner);
        fill("customerAddress", entry.ownerAddress);
    }
    if (auto* interval = form->findChild<QSpinBox*>("interval");
        interval != nullptr && entry.intervalMonths > 0)
        interval->setValue(entry.intervalMonths);
}

} // namespace

QWidget* makeInventoryMatch(Workspace& workspace, const Record& record, QWidget* form)
{
    auto* note = new Banner("inventoryMatch");
    const auto show = [note, form](const Result<std::optional<InventoryEntry>>& found) {
        const std::optional<InventoryEntry> entry = found.value_or(std::nullopt);
        if (!entry) {
            note->say(Tone::Bad, found ? QString() : found.error().text());
            return;
        }
        fillFromEntry(form, *entry);
        const QString standing = standingWithDay(entry->standing);
        note->say(toneOfStanding(entry->standing),
                  Tr::tr("In the inventory: %1. %2").arg(entry->title(), standing));
    };
    const auto lookUp = [&workspace, &record, note, show] {
        workspace.reader().run(
            [subject = record.subject](const Project& project) { return Book(project).entryOf(subject); },
            note, show);
    };
    for (const char* name : {"serialNumber", "subject"}) {
        if (const auto* field = form->findChild<QLineEdit*>(name))
            QObject::connect(field, &QLineEdit::textChanged, note, lookUp);
    }
    lookUp();
    return note;
}

} // namespace etalon::gui
