#include "gui/configuration/audit_page.h"

#include "base/sheet_writer.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/configuration/restore_dialog.h"
#include "gui/server/signer.h"
#include "store/legend.h"
#include "store/shared_trail.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

constexpr int mostChangesShown = 5000;

Result<std::vector<AuditEntry>> readAuditTrail(const Project& project, bool ofAllBenches, int most)
{
    if (!ofAllBenches)
        return AuditTrail(project).entries({}, most);
    return sharedAuditTrail(project, most);
}

/// With the account that sent it to the server, if it came from there.
QStringList auditRowOf(const AuditEntry& entry, const Legend& legend)
{
    return entry.sender.isEmpty() ? auditCells(entry, legend) : auditCells(entry, legend) << entry.sender;
}

QStringList auditColumns(bool ofAllBenches)
{
    return ofAllBenches ? auditTitles() << Tr::tr("Account") : auditTitles();
}

Result<> exportAuditTrail(const Project& project, const Catalog& catalog, bool ofAllBenches,
                          const QString& path)
{
    const Legend legend(project, catalog);
    return readAuditTrail(project, ofAllBenches, std::numeric_limits<int>::max())
        .and_then([&](const std::vector<AuditEntry>& entries) {
            return SheetWriter::create(path, currentLanguage(), auditColumns(ofAllBenches))
                .and_then([&](const std::unique_ptr<SheetWriter>& sheet) {
                    const auto add = [&](const AuditEntry& entry) {
                        const QStringList cells = auditRowOf(entry, legend);
                        return sheet->add({cells.begin(), cells.end()});
                    };
                    return tryEach(entries, add).and_then([&] { return sheet->finish(); });
                });
        });
}

} // namespace

AuditPage::AuditPage(Workspace& workspace)
    : workspace_(&workspace), search_(makeField("search", {}, Tr::tr("Search"))),
      allBenches_(makeCheck(Tr::tr("All benches"), "allBenches")), list_(makeList(auditTitles(), "audit")),
      banner_(new Banner("auditState")),
      putBackValue_(makeButton(Tr::tr("Put back this value…"), "putBackValue", "undo")),
      putBackWrite_(makeButton(Tr::tr("Put back the whole write…"), "putBackWrite", "undo")),
      obstacle_(new Banner("putBackObstacle"))
{
    QPushButton* save = makeButton(Tr::tr("Export…"), "exportAudit", "save");
    putBackWrite_->setToolTip(Tr::tr("All the values that were written together with this one."));
    list_->setUniformRowHeights(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(inRow({search_, allBenches_, putBackValue_, putBackWrite_, save}));
    allBenches_->setVisible(isBookOnServer(workspace));
    layout->addWidget(banner_);
    layout->addWidget(list_, 1);
    layout->addWidget(obstacle_);

    connect(search_, &QLineEdit::textChanged, this, &AuditPage::filter);
    connect(allBenches_, &QCheckBox::toggled, this, &AuditPage::read);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, &AuditPage::offerPutBack);
    connect(putBackValue_, &QPushButton::clicked, this, [this] { putBack(PutBackScope::OneValue); });
    connect(putBackWrite_, &QPushButton::clicked, this, [this] { putBack(PutBackScope::WholeWrite); });
    connect(save, &QPushButton::clicked, this, [this] {
        askSavePath(this, Tr::tr("Export"), "XLSX (*.xlsx);;CSV (*.csv)", "audit.xlsx",
                    [this](const QString& path) { exportTo(path); });
    });
    offerPutBack();
    read();
}

void AuditPage::read()
{
    const auto job = [catalog = workspace_->catalog(),
                      ofAll = allBenches_->isChecked()](const Project& project) {
        return readAuditTrail(project, ofAll, mostChangesShown)
            .map([&](const std::vector<AuditEntry>& entries) {
                const Legend legend(project, catalog);
                std::vector<Row> rows;
                rows.reserve(entries.size());
                for (const AuditEntry& entry : entries)
                    rows.push_back({entry, auditRowOf(entry, legend)});
                return rows;
            });
    };
    workspace_->reader().run(job, this, [this](const Result<std::vector<Row>>& rows) { showRows(rows); });
}

void AuditPage::showRows(const Result<std::vector<Row>>& rows)
{
    list_->clear();
    banner_->clear();
    const QStringList titles = auditColumns(allBenches_->isChecked());
    list_->setColumnCount(static_cast<int>(titles.size()));
    list_->setHeaderLabels(titles);
    rows_ = rows.value_or(std::vector<Row>());
    for (const Row& row : rows_)
        list_->addTopLevelItem(new QTreeWidgetItem(row.cells));
    fitColumns(list_);
    list_->setCurrentItem(list_->topLevelItem(0));
    filter();
    if (!rows)
        banner_->say(Tone::Bad, rows.error().text());
    else if (rows_.empty())
        banner_->say(Tone::Note, Tr::tr("Nothing has been written to any instrument yet."));
    else if (rows_.size() == mostChangesShown)
        banner_->say(
            Tone::Note,
            Tr::tr("The latest %1 changes are shown. An export has them all.").arg(mostChangesShown));
}

void AuditPage::filter()
{
    const QString text = search_->text().trimmed();
    for (int row = 0; row < list_->topLevelItemCount(); ++row)
        list_->topLevelItem(row)->setHidden(!rows_[row].cells.join(' ').contains(text, Qt::CaseInsensitive));
    offerPutBack();
}

const AuditEntry* AuditPage::chosenEntry() const
{
    QTreeWidgetItem* item = list_->selectedItems().value(0);
    return item != nullptr && !item->isHidden() ? &rows_[list_->indexOfTopLevelItem(item)].entry : nullptr;
}

QString AuditPage::obstacle() const
{
    const AuditEntry* entry = chosenEntry();
    if (entry == nullptr)
        return {};
    if (!entry->sender.isEmpty())
        return Tr::tr("A change is put back from the list of the project that made it.");
    const LiveInstrument* instrument = workspace_->instrument(entry->subject);
    if (entry->change.outcome == Outcome::Failed)
        return Tr::tr("This value was not written, so there is nothing to put back.");
    if (instrument == nullptr)
        return Tr::tr("Only a change to one of the project's instruments can be put back.");
    if (!canPutBack(instrument->plugin(), entry->change))
        return Tr::tr("Only a setting can be put back. A command or a live value cannot.");
    return {};
}

void AuditPage::offerPutBack()
{
    obstacle_->say(Tone::Note, obstacle());
    for (QPushButton* button : {putBackValue_, putBackWrite_})
        button->setEnabled(chosenEntry() != nullptr && obstacle().isEmpty());
}

void AuditPage::putBack(PutBackScope scope)
{
    const AuditEntry* entry = chosenEntry();
    if (entry == nullptr)
        return;
    const auto preview = [this, id = entry->subject](const PastWrite& write) {
        LiveInstrument* instrument = workspace_->instrument(id);
        if (instrument == nullptr)
            return;
        auto* dialog = new RestoreDialog({{instrument, write}}, this);
        connect(dialog, &QDialog::finished, this, &AuditPage::read);
        present(dialog);
    };
    workspace_->reader().run(
        [chosen = *entry, scope](const Project& project) { return findPastWrite(project, chosen, scope); },
        this, [this, preview](const Result<PastWrite>& write) { showIfFailed(this, write.map(preview)); });
}

void AuditPage::exportTo(const QString& path)
{
    const auto job = [path, catalog = workspace_->catalog(), ofAll = allBenches_->isChecked()](
                         const Project& project) { return exportAuditTrail(project, catalog, ofAll, path); };
    workspace_->reader().run(job, this, [this](const Result<>& saved) { showIfFailed(this, saved); });
}

} // namespace etalon::gui
