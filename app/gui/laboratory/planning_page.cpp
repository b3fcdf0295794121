#include "gui/laboratory/planning_page.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_forms.h"
#include "gui/laboratory/listing_dialogs.h"
#include "gui/verification/verdict_tone.h"
#include "laboratory/standards.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

constexpr int yearsPlanned = 6;

BookQuery dueQuery(const InventoryFilter& filter)
{
    const auto read = [filter](const Book& book, Page page) -> Result<BookRows> {
        const auto entries = book.entries(filter, page);
        if (!entries)
            return fail(entries.error());
        const Listing listing = scheduleListing(*entries, filter, currentLanguage());
        BookRows rows;
        for (const InventoryEntry& entry : *entries)
            rows.push_back({listing.rows[std::ssize(rows)], toneOfStanding(entry.standing), entry.id});
        return rows;
    };
    return {[filter](const Book& book) { return book.countEntries(filter); }, read};
}

ListingMaker scheduleMaker(const InventoryFilter& filter)
{
    return [filter](const Project& project, Language language) -> Result<Listing> {
        const auto entries = Book(project).entries(filter);
        if (!entries)
            return fail(entries.error());
        return scheduleListing(*entries, filter, language);
    };
}

struct PlanningLists {
    QStringList owners;
    std::vector<Standard> standards;
    int strayRecords = 0;
};

Result<PlanningLists> readPlanningLists(const Project& project)
{
    const auto owners = Book(project).owners();
    const auto standards = project.standards();
    if (!owners || !standards)
        return fail(owners ? standards.error() : owners.error());
    return PlanningLists{*owners, *standards, Book(project).countStrayRecords().value_or(0)};
}

} // namespace

PlanningPage::PlanningPage(Workspace& workspace)
    : workspace_(&workspace), year_(makeChoice("dueYear", {})),
      month_(makeChoice("dueMonth", {Tr::tr("Whole year")})),
      owner_(makeChoice("dueOwner", {Tr::tr("All owners")})),
      overdue_(makeCheck(Tr::tr("With overdue"), "withOverdue", true)), count_(makeLabel({}, "dueCount")),
      banner_(new Banner("planningState")),
      list_(new BookList(workspace, scheduleListing({}, {}, currentLanguage()).header, "schedule")),
      expiring_(makeList(standardsListing({}, currentLanguage()).header, "expiringStandards"))
{
    for (int ahead = 0; ahead < yearsPlanned; ++ahead)
        year_->addItem(QString::number(QDate::currentDate().year() + ahead));
    for (int month = 1; month <= 12; ++month)
        month_->addItem(localeOf(currentLanguage()).standaloneMonthName(month));
    list_->setAccessibleName(Tr::tr("Planning"));
    year_->setAccessibleName(Tr::tr("Year"));
    month_->setAccessibleName(Tr::tr("Month"));
    owner_->setAccessibleName(Tr::tr("Owner"));
    owner_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    owner_->setMinimumContentsLength(16);
    overdue_->setToolTip(Tr::tr("With those that are overdue, unfit or not verified"));
    QPushButton* print = makeButton(Tr::tr("Print…"), "printSchedule", "print");
    QPushButton* save = makeButton(Tr::tr("Export…"), "exportSchedule", "save");
    QPushButton* recall = makeButton(Tr::tr("A standard has failed…"), "recall", "warning");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(inRow({year_, month_, owner_, overdue_, print, save, count_}));
    layout->addWidget(banner_);
    layout->addWidget(list_, 3);
    layout->addWidget(
        inRow({makeHeading(Tr::tr("Standards that expire by then, or within three months"), 1), recall}));
    layout->addWidget(expiring_, 1);

    for (const QComboBox* choice : {year_, month_, owner_})
        connect(choice, &QComboBox::currentIndexChanged, this, &PlanningPage::list);
    connect(overdue_, &QCheckBox::toggled, this, &PlanningPage::list);
    connect(print, &QPushButton::clicked, this,
            [this] { printListing(*workspace_, scheduleMaker(filter()), this); });
    connect(save, &QPushButton::clicked, this, [this] {
        exportListing(*workspace_, scheduleMaker(filter()), "schedule-" + year_->currentText(), this);
    });
    connect(recall, &QPushButton::clicked, this, &PlanningPage::askToRecall);
    connect(&list_->rows(), &BookModel::failed, this,
            [this](const QString& why) { banner_->say(Tone::Bad, why); });
    connect(&list_->rows(), &BookModel::loaded, this,
            [this] { count_->setText(Tr::tr("Instruments: %1").arg(list_->rows().rowCount())); });
    connect(&workspace, &Workspace::recordsChanged, this, [this] {
        if (isVisible() && !owner_->view()->isVisible())
            readLists();
    });
    list();
}

void PlanningPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    readLists();
}

InventoryFilter PlanningPage::filter() const
{
    InventoryFilter made{.owner = owner_->currentIndex() > 0 ? owner_->currentText() : QString()};
    const QString month =
        month_->currentIndex() > 0 ? '-' + QString::number(month_->currentIndex()) : QString();
    std::ignore = setDuePeriod(made, year_->currentText() + month); // Both come from lists.
    if (overdue_->isChecked())
        made.dueFrom = {};
    return made;
}

void PlanningPage::list()
{
    list_->rows().setQuery(dueQuery(filter()));
    showStandards();
}

void PlanningPage::readLists()
{
    workspace_->reader().run([](const Project& project) { return readPlanningLists(project); }, this,
                             [this](const Result<PlanningLists>& lists) {
                                 if (!lists) {
                                     banner_->say(Tone::Bad, lists.error().text());
                                     return;
                                 }
                                 banner_->say(Tone::Warning, lists->strayRecords > 0
                                                                 ? strayRecordsText(lists->strayRecords)
                                                                 : QString());
                                 standards_ = lists->standards;
                                 const QString chosen = owner_->currentText();
                                 const QSignalBlocker quiet(owner_);
                                 owner_->clear();
                                 owner_->addItems(QStringList{Tr::tr("All owners")} + lists->owners);
                                 owner_->setCurrentText(chosen);
                                 if (owner_->currentText() == chosen)
                                     showStandards();
                                 else
                                     list();
                             });
}

void PlanningPage::showStandards()
{
    const std::vector<Standard> expiring =
        expiringStandards(standards_, std::max(filter().dueUntil, QDate::currentDate().addMonths(3)));
    fillWithListing(expiring_, standardsListing(expiring, currentLanguage()));
    for (int row = 0; row < std::ssize(expiring); ++row)
        expiring_->topLevelItem(row)->setIcon(expiring_->columnCount() - 1,
                                              iconOf(toneOfDue(expiring[row].due)));
}

void PlanningPage::askToRecall()
{
    auto* dialog = new FormDialog(Tr::tr("List every record that relied on a standard"), this);
    const std::vector<std::vector<Standard>> devices = byDevice(standards_);
    QComboBox* standard = makeChoice("failedStandard", {});
    for (const std::vector<Standard>& device : devices)
        standard->addItem(device.front().title());
    // One that has been struck off the register is typed.
    standard->setEditable(true);
    QLineEdit* since = makeDateField("goodOn");
    addField(dialog->form(), Tr::tr("Reference standard"), standard);
    addField(dialog->form(), Tr::tr("Last known to be good on"),
             inRow({since, makeLabel(Tr::tr("all records, if left empty"))}));
    dialog->onAccept([=, this]() -> Result<> {
        const auto day = typedDate(since);
        if (!day)
            return fail(day.error());
        const QString name = standard->currentText().trimmed();
        if (name.isEmpty())
            return badInput(Tr::tr("Name the standard."));
        const int listed = standard->findText(name);
        const auto functions = listed >= 0 && listed < std::ssize(devices)
                                   ? devices[listed]
                                   : std::vector{Standard{.type = name}};
        const auto make = [functions, first = *day](const Project& project,
                                                    Language language) -> Result<Listing> {
            const auto records = Book(project).recordsRelyingOn(functions, first);
            if (!records)
                return fail(records.error());
            return recallListing(functions.front(), *records, language);
        };
        showListing(*workspace_, make, "recall", this);
        return {};
    });
    present(dialog);
}

} // namespace etalon::gui
