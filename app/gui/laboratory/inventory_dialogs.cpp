#include "gui/laboratory/inventory_dialogs.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/laboratory/book_forms.h"
#include "gui/laboratory/listing_dialogs.h"
#include "store/book.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace etalon::gui {
namespace {

/// Zero if the field is empty.
Result<int> typedWholeNumber(const QLineEdit* field)
{
    const auto number = field->text().trimmed().isEmpty() ? 0 : parseInteger(field->text(), 0, 9999);
    return number ? Result<int>(*number) : badInput(Tr::tr("\"%1\" is not a number.").arg(field->text()));
}

QLineEdit* makeWholeNumberField(const QString& name, int value)
{
    return makeNumberField(name, value > 0 ? std::optional<double>(value) : std::nullopt);
}

QComboBox* makeMethodSuggestions(Workspace& workspace, const QString& method)
{
    QComboBox* choice = makeChoice("entryMethod", {});
    choice->setEditable(true);
    choice->setInsertPolicy(QComboBox::NoInsert);
    choice->setCurrentText(method);
    workspace.reader().run([](const Project& project) { return Book(project).methods(); }, choice,
                           [choice](const Result<std::vector<Method>>& methods) {
                               const QString typed = choice->currentText();
                               for (const Method& each : methods.value_or(std::vector<Method>()))
                                   choice->addItem(each.name.shown(), each.id);
                               choice->setCurrentIndex(choice->findData(typed));
                               if (choice->currentIndex() < 0)
                                   choice->setCurrentText(typed);
                           });
    return choice;
}

/// The short name of the method that is chosen by its name, or else whatever was typed.
QString chosenMethodId(const QComboBox& choice)
{
    const bool isListed =
        choice.currentIndex() >= 0 && choice.itemText(choice.currentIndex()) == choice.currentText();
    return isListed ? choice.currentData().toString() : choice.currentText().trimmed();
}

/// Reads the table again whenever the order of dates is changed.
class InventoryImport final : public FormDialog {
public:
    /// Is called on another thread than the window's.
    using Reader = std::function<Result<InventoryTable>(DayOrder order)>;

    InventoryImport(Workspace& workspace, Reader reader, QWidget* parent)
        : FormDialog(Tr::tr("Import the inventory"), parent), workspace_(&workspace),
          reader_(std::move(reader)), order_(makeChoice("dayOrder", {Tr::tr("as the other dates show"),
                                                                     Tr::tr("3 April"), Tr::tr("4 March")})),
          summary_(makeLabel({}, "importSummary")), remarks_(new QPlainTextEdit),
          skipBad_(makeCheck(Tr::tr("Leave out the rows that have mistakes"), "skipBad"))
    {
        remarks_->setObjectName("importRemarks");
        remarks_->setReadOnly(true);
        form()->addRow(summary_);
        form()->addRow(remarks_);
        addField(form(), Tr::tr("Read 03/04/2025 as"), order_);
        form()->addRow(skipBad_);
        connect(order_, &QComboBox::currentIndexChanged, this, [this] { read(); });
        onAcceptStart([this] { return store(); });
        read();
    }

private:
    void read()
    {
        table_ = badInput(Tr::tr("The file is still being read."));
        summary_->setText(table_.error().text());
        const auto order = static_cast<DayOrder>(order_->currentIndex());
        workspace_->reader().run(
            [reader = reader_, order](const Project& /*unused*/) { return reader(order); }, this,
            [this](const Result<InventoryTable>& table) { showTable(table); });
    }

    void showTable(const Result<InventoryTable>& table)
    {
        table_ = table;
        const InventoryTable shown = table.value_or(InventoryTable());
        summary_->setText(table ? Tr::tr("Instruments: %1. Duplicates: %2. Rows with mistakes: %3.")
                                      .arg(shown.rows.size())
                                      .arg(shown.duplicates.size())
                                      .arg(shown.mistakes.size())
                                : table.error().text());
        remarks_->setPlainText((shown.mistakes + shown.remarks()).join('\n'));
        skipBad_->setEnabled(!shown.mistakes.isEmpty());
    }

    Result<> store()
    {
        if (!table_)
            return fail(table_.error());
        if (!table_->mistakes.isEmpty() && !skipBad_->isChecked())
            return badInput(Tr::tr("Mend the rows that have mistakes, or choose to leave them out."));
        workspace_->changeRecords(
            [rows = table_->rows](const Project& project) { return Book(project).importRows(rows); }, this,
            [this](const Result<ImportCount>& count) {
                finish(count ? Result<>() : fail(count.error()));
                if (count)
                    inform(parentWidget(), count->text());
            });
        return {};
    }

    Workspace* workspace_;
    Reader reader_;
    QComboBox* order_;
    QLabel* summary_;
    QPlainTextEdit* remarks_;
    QCheckBox* skipBad_;
    Result<InventoryTable> table_;
};

} // namespace

void editInventoryEntry(Workspace& workspace, const InventoryEntry& entry, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Instrument"), parent);
    const auto edited = std::make_shared<InventoryEntry>(entry);
    QLineEdit* year = makeWholeNumberField("entryYear", entry.year);
    QLineEdit* interval = makeWholeNumberField("entryInterval", entry.intervalMonths);
    QComboBox* method = makeMethodSuggestions(workspace, entry.method);
    QStringList states;
    for (int index = 0; index < codesOf(ServiceState()).size(); ++index)
        states << stateText(static_cast<ServiceState>(index));
    QComboBox* state = makeChoice("entryState", states, static_cast<int>(entry.state));

    QFormLayout* form = dialog->form();
    addField(form, Tr::tr("Type"), makeBoundField("entryType", edited->type));
    addField(form, Tr::tr("Serial number"), makeBoundField("entrySerial", edited->serialNumber));
    addField(form, Tr::tr("Description"), makeBoundField("entryName", edited->name));
    addField(form, Tr::tr("Type register number"), makeBoundField("entryRegister", edited->typeRegister));
    addField(form, Tr::tr("Modification"), makeBoundField("entryModification", edited->modification));
    addField(form, Tr::tr("Year of manufacture"), year);
    addField(form, Tr::tr("Inventory number"),
             makeBoundField("entryInventoryNumber", edited->inventoryNumber));
    addField(form, Tr::tr("Owner"), makeBoundField("entryOwner", edited->owner));
    addField(form, Tr::tr("Owner's address"), makeBoundField("entryAddress", edited->ownerAddress));
    addField(form, Tr::tr("Tag"), makeBoundField("entryTag", edited->tag));
    addField(form, Tr::tr("Place"), makeBoundField("entryPlace", edited->place));
    addField(form, Tr::tr("Method"), method);
    addField(form, Tr::tr("Interval, months"), interval);
    addField(form, Tr::tr("State"), state);
    QLineEdit* notes = makeField("entryNotes");
    notes->setMaxLength(std::numeric_limits<short>::max());
    notes->setText(entry.notes);
    addField(form, Tr::tr("Notes"), notes);

    dialog->onAcceptStart([=, &workspace]() -> Result<> {
        const auto made = typedWholeNumber(year);
        const auto months = typedWholeNumber(interval);
        if (!made || !months)
            return fail(made ? months.error() : made.error());
        edited->year = *made;
        edited->intervalMonths = *months;
        edited->method = chosenMethodId(*method);
        edited->state = static_cast<ServiceState>(state->currentIndex());
        edited->notes = notes->text().trimmed();
        const auto seen = entry.id.isEmpty() ? std::nullopt : std::optional(entry);
        return finishAfterEdit(dialog, workspace, entryEdit(seen, *edited));
    });
    present(dialog);
}

void askForVerificationElsewhere(Workspace& workspace, const QString& entryId, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Verification made elsewhere"), parent);
    const auto typed = std::make_shared<HistoryEntry>();
    QLineEdit* date = makeDateField("verifiedOn", QDate::currentDate());
    QLineEdit* due = makeDateField("validUntil");
    QComboBox* verdict =
        makeChoice("elsewhereVerdict", {verdictText(Verdict::Pass), verdictText(Verdict::Fail)});
    QFormLayout* form = dialog->form();
    addField(form, Tr::tr("Date"), date);
    addField(form, Tr::tr("Conclusion"), verdict);
    addField(form, Tr::tr("Valid until"), inRow({due, makeLabel(Tr::tr("by its interval, if left empty"))}));
    addField(form, Tr::tr("Verified by"), makeBoundField("organisation", typed->performer));
    addField(form, Tr::tr("Certificate"), makeBoundField("elsewhereCertificate", typed->document));
    dialog->onAcceptStart([=, &workspace]() -> Result<> {
        const auto day = typedDate(date);
        const auto last = typedDate(due);
        if (!day || !last)
            return fail(day ? last.error() : day.error());
        typed->date = *day;
        typed->due = *last;
        typed->verdict = verdict->currentIndex() == 0 ? Verdict::Pass : Verdict::Fail;
        return finishAfterChange(dialog, workspace, [entryId, line = *typed](const Project& project) {
            return Book(project).addVerification(entryId, line);
        });
    });
    present(dialog);
}

void askToImportInventory(Workspace& workspace, QWidget* parent)
{
    askOpenPath(parent, Tr::tr("Import the inventory"), tableFilter(),
                [&workspace, parent](const QString& path) {
                    const auto reader = [path](DayOrder order) { return readInventory(path, order); };
                    present(new InventoryImport(workspace, reader, parent));
                });
}

void pasteInventory(Workspace& workspace, QWidget* parent)
{
    const auto reader = [text = QGuiApplication::clipboard()->text()](DayOrder order) {
        return parseInventory(text, order);
    };
    present(new InventoryImport(workspace, reader, parent));
}

void askToExportInventory(Workspace& workspace, const InventoryFilter& filter, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Export the list"), parent);
    QComboBox* extent =
        makeChoice("exportExtent", {Tr::tr("The last of each instrument"), Tr::tr("All, a row for each")});
    addField(dialog->form(), Tr::tr("Verifications"), extent);
    QObject::connect(dialog, &QDialog::accepted, parent, [&workspace, filter, extent, parent] {
        const auto save = [&workspace, filter, whole = extent->currentIndex() == 1,
                           parent](const QString& path) {
            const auto job = [filter, whole, path, language = currentLanguage()](const Project& project) {
                const auto lines = Book(project).lines(filter, whole);
                return lines ? saveInventory(*lines, language, path) : fail(lines.error());
            };
            workspace.reader().run(job, parent,
                                   [parent](const Result<>& saved) { showIfFailed(parent, saved); });
        };
        askSavePath(parent, Tr::tr("Export the list"), sheetFilter(), "inventory.xlsx", save);
    });
    present(dialog);
}

} // namespace etalon::gui
