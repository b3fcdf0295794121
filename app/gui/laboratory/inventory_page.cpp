#include "gui/laboratory/inventory_page.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/laboratory/inventory_dialogs.h"
#include "gui/laboratory/listing_dialogs.h"
#include "gui/verification/protocol_dialog.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

BookQuery inventoryQuery(const InventoryFilter& filter)
{
    const auto read = [filter](const Book& book, Page page) -> Result<BookRows> {
        const auto entries = book.entries(filter, page);
        if (!entries)
            return fail(entries.error());
        BookRows rows;
        for (const InventoryEntry& entry : *entries) {
            const bool serves = entry.state == ServiceState::InService;
            rows.push_back({{entry.type, entry.serialNumber, entry.inventoryNumber, entry.owner,
                             (entry.tag + ' ' + entry.place).trimmed(), printedDate(entry.standing.due),
                             serves ? standingText(entry.standing) : stateText(entry.state)},
                            serves ? std::optional(toneOfStanding(entry.standing)) : std::nullopt,
                            entry.id});
        }
        return rows;
    };
    return {[filter](const Book& book) { return book.countEntries(filter); }, read};
}

} // namespace

InventoryPage::InventoryPage(Workspace& workspace)
    : workspace_(&workspace), search_(makeField("inventorySearch", {}, Tr::tr("Search"))),
      count_(makeLabel({}, "inventoryCount")), banner_(new Banner("inventoryState")),
      list_(new BookList(workspace,
                         {Tr::tr("Type"), Tr::tr("Serial number"), Tr::tr("Inv. No."), Tr::tr("Owner"),
                          Tr::tr("Place"), Tr::tr("Valid until"), Tr::tr("State")},
                         "inventory")),
      historyList_(makeList({Tr::tr("Date"), Tr::tr("Document"), Tr::tr("Verified by"), Tr::tr("Valid until"),
                             Tr::tr("Conclusion")},
                            "history"))
{
    search_->setClearButtonEnabled(true);
    list_->setAccessibleName(Tr::tr("Inventory"));
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeTools());
    layout->addWidget(banner_);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(list_);
    splitter->addWidget(makeHistory());
    splitter->setSizes({600, 300});
    splitter->setChildrenCollapsible(false);
    layout->addWidget(splitter, 1);

    connect(search_, &QLineEdit::textChanged, this, &InventoryPage::search);
    connect(list_, &BookList::choiceChanged, this, &InventoryPage::showChosen);
    connect(list_, &BookList::activated, this, &InventoryPage::editChosen);
    connect(&list_->rows(), &BookModel::failed, this,
            [this](const QString& why) { banner_->say(Tone::Bad, why); });
    connect(&list_->rows(), &BookModel::loaded, this, [this] {
        const int count = list_->rows().rowCount();
        count_->setText(Tr::tr("Instruments: %1").arg(count));
        banner_->say(Tone::Note,
                     count == 0 && search_->text().isEmpty()
                         ? Tr::tr("The inventory is empty. Import a table with the columns Type and Serial "
                                  "number, or add instruments one by one. A valid protocol adds its "
                                  "instrument by itself.")
                         : QString());
    });
    search();
    showChosen();
}

QWidget* InventoryPage::makeTools()
{
    QPushButton* add = makeButton(Tr::tr("Add…"), "addEntry", "add");
    QPushButton* edit = makeButton(Tr::tr("Edit…"), "editEntry");
    QPushButton* remove = makeButton(Tr::tr("Remove…"), "removeEntry");
    QPushButton* load = makeButton(Tr::tr("Import…"), "importInventory");
    QPushButton* paste = makeButton(Tr::tr("Paste"), "pasteInventory");
    paste->setToolTip(Tr::tr("Import rows that were copied in a spreadsheet, with their header"));
    QPushButton* save = makeButton(Tr::tr("Export…"), "exportInventory", "save");
    needEntry_ << edit << remove;
    connect(add, &QPushButton::clicked, this, [this] { editInventoryEntry(*workspace_, {}, this); });
    connect(edit, &QPushButton::clicked, this, &InventoryPage::editChosen);
    connect(remove, &QPushButton::clicked, this, &InventoryPage::removeChosen);
    connect(load, &QPushButton::clicked, this, [this] { askToImportInventory(*workspace_, this); });
    connect(paste, &QPushButton::clicked, this, [this] { pasteInventory(*workspace_, this); });
    connect(save, &QPushButton::clicked, this,
            [this] { askToExportInventory(*workspace_, {search_->text()}, this); });
    return inRow({search_, count_, add, edit, remove, load, paste, save});
}

QWidget* InventoryPage::makeHistory()
{
    QPushButton* add = makeButton(Tr::tr("Add one made elsewhere…"), "addVerification", "add");
    QPushButton* remove = makeButton(Tr::tr("Remove it…"), "removeVerification");
    QPushButton* open = makeButton(Tr::tr("Open the protocol…"), "openHistoryProtocol", "protocols");
    QPushButton* drift = makeButton(Tr::tr("Drift…"), "showDrift");
    needEntry_ << add << drift;
    const auto enable = [this, remove, open] {
        const HistoryEntry* line = chosenLine();
        remove->setEnabled(line != nullptr && line->record == 0);
        open->setEnabled(line != nullptr && line->record > 0);
    };
    connect(historyList_, &QTreeWidget::currentItemChanged, this, enable);
    connect(historyList_, &QTreeWidget::itemActivated, open, &QPushButton::click);
    connect(add, &QPushButton::clicked, this,
            [this] { askForVerificationElsewhere(*workspace_, chosenId_, this); });
    connect(remove, &QPushButton::clicked, this, &InventoryPage::removeVerification);
    connect(open, &QPushButton::clicked, this,
            [this] { showProtocol(*workspace_, chosenLine()->record, this); });
    connect(drift, &QPushButton::clicked, this, &InventoryPage::showDrift);
    enable();

    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(inRow({makeHeading(Tr::tr("Verifications"), 1), open, drift, add, remove}));
    layout->addWidget(historyList_, 1);
    return panel;
}

void InventoryPage::search()
{
    list_->rows().setQuery(inventoryQuery({search_->text()}));
}

const HistoryEntry* InventoryPage::chosenLine() const
{
    const int row = historyList_->indexOfTopLevelItem(historyList_->currentItem());
    return row >= 0 && row < std::ssize(history_) ? &history_[row] : nullptr;
}

void InventoryPage::showChosen()
{
    const BookRow* row = list_->current();
    const QString id = row != nullptr ? row->entryId : QString();
    if (std::exchange(chosenId_, id) != id)
        showHistory({});
    for (QPushButton* button : std::as_const(needEntry_))
        button->setEnabled(row != nullptr);
    if (row == nullptr)
        return;
    workspace_->reader().run([id](const Project& project) { return Book(project).history(id); }, this,
                             [this, id](const Result<std::vector<HistoryEntry>>& history) {
                                 if (!history)
                                     banner_->say(Tone::Bad, history.error().text());
                                 else if (id == chosenId_ && *history != history_)
                                     showHistory(*history);
                             });
}

void InventoryPage::showHistory(const std::vector<HistoryEntry>& history)
{
    history_.clear();
    historyList_->clear();
    history_ = history;
    for (const HistoryEntry& line : history_) {
        const bool unnamed = line.document.isEmpty() && line.record > 0;
        auto* row =
            new QTreeWidgetItem(historyList_, {printedDate(line.date),
                                               unnamed ? Tr::tr("Record %1").arg(line.record) : line.document,
                                               line.performer, printedDate(line.due)});
        showFate(row, historyList_->columnCount() - 1, toneOfHistory(line), conclusionText(line));
    }
    fitColumns(historyList_);
    historyList_->setCurrentItem(historyList_->topLevelItem(0));
}

void InventoryPage::editChosen()
{
    workspace_->reader().run([id = chosenId_](const Project& project) { return Book(project).entry(id); },
                             this,
                             [this](const Result<InventoryEntry>& entry) {
                                 if (entry)
                                     editInventoryEntry(*workspace_, *entry, this);
                                 else
                                     showError(this, entry.error());
                             });
}

void InventoryPage::removeChosen()
{
    const auto ask = [this](const Result<InventoryEntry>& entry) {
        if (!entry) {
            showError(this, entry.error());
            return;
        }
        confirm(this, Tr::tr("Remove %1 from the inventory?").arg(entry->type + ' ' + entry->serialNumber),
                Tr::tr("Remove"),
                [this, seen = *entry] { applyEdit(this, *workspace_, entryEdit(seen, std::nullopt)); });
    };
    workspace_->reader().run([id = chosenId_](const Project& project) { return Book(project).entry(id); },
                             this, ask);
}

void InventoryPage::removeVerification()
{
    confirm(this, Tr::tr("Remove this verification from the history?"), Tr::tr("Remove"),
            [this, line = *chosenLine()] {
                workspace_->changeRecords(
                    [line](const Project& project) { return Book(project).removeVerification(line); }, this,
                    [this](const Result<>& removed) { showIfFailed(this, removed); });
            });
}

void InventoryPage::showDrift()
{
    const auto make = [id = chosenId_](const Project& project, Language language) -> Result<Listing> {
        const auto entry = Book(project).entry(id);
        const auto records = Book(project).issuedRecords(id, mostDriftRecords);
        if (!entry || !records)
            return fail(entry ? records.error() : entry.error());
        const Drift drift = driftOf(*records);
        if (drift.points.empty())
            return badInput(Tr::tr("The instrument has no issued protocol with points."));
        return driftListing(entry->type + ", " + entry->serialNumber, drift, language);
    };
    showListing(*workspace_, make, "drift", this);
}

} // namespace etalon::gui
