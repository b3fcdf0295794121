#include "gui/laboratory/register_page.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/record_dialogs.h"
#include "gui/server/signer.h"
#include "gui/verification/protocol_dialog.h"
#include "report/listings.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace etalon::gui {
namespace {

enum class RegisterKind { All, AwaitingApproval, NotExported, NotValid };

BookQuery registerQuery(const RecordFilter& filter, int most)
{
    const auto read = [filter](const Book& book, Page page) -> Result<BookRows> {
        const auto records = book.records(filter, page);
        if (!records)
            return fail(records.error());
        BookRows rows;
        for (const HistoryEntry& line : *records) {
            const QString sent =
                line.exported.isValid() ? Tr::tr("exported %1").arg(printedDate(line.exported)) : QString();
            rows.push_back({{QString::number(line.record), line.document, printedDate(line.date), line.type,
                             line.serialNumber, line.performer,
                             line.arshinNumber.isEmpty() ? sent : line.arshinNumber, conclusionText(line)},
                            toneOfHistory(line),
                            {},
                            line.record});
        }
        return rows;
    };
    return {[filter, most](const Book& book) { return book.countRecords(filter, most); }, read};
}

} // namespace

RegisterPage::RegisterPage(Workspace& workspace)
    : workspace_(&workspace), search_(makeField("registerSearch", {}, Tr::tr("Search"))),
      kind_(makeChoice("registerKind", {Tr::tr("All protocols"), Tr::tr("Awaiting approval"),
                                        Tr::tr("Not yet exported to Arshin"), Tr::tr("Not valid")})),
      banner_(new Banner("registerState")),
      list_(new BookList(workspace,
                         {Tr::tr("No."), Tr::tr("Designation"), Tr::tr("Date"), Tr::tr("Type"),
                          Tr::tr("Serial number"), Tr::tr("Verified by"), Tr::tr("Arshin"),
                          Tr::tr("Conclusion")},
                         "register"))
{
    search_->setClearButtonEnabled(true);
    kind_->setAccessibleName(Tr::tr("Protocols"));
    list_->setAccessibleName(Tr::tr("Protocols"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(inRow({search_, kind_}));
    layout->addWidget(banner_);
    layout->addWidget(list_, 1);
    layout->addWidget(makeActions());
    connect(search_, &QLineEdit::textChanged, this, &RegisterPage::search);
    connect(kind_, &QComboBox::currentIndexChanged, this, &RegisterPage::search);
    connect(&list_->rows(), &BookModel::failed, this,
            [this](const QString& why) { banner_->say(Tone::Bad, why); });
    connect(&list_->rows(), &BookModel::loaded, this, [this] {
        const bool cut = isBookOnServer(*workspace_) && list_->rows().rowCount() == mostListedFromServer;
        banner_->say(Tone::Note, cut ? Tr::tr("Only the newest %1 are listed. Search to find older ones.")
                                           .arg(mostListedFromServer)
                                     : QString());
    });
    search();
}

QWidget* RegisterPage::makeActions()
{
    QPushButton* open = makeButton(Tr::tr("Open…"), "openRecord", "protocols");
    QPushButton* approve = makeButton(Tr::tr("Approve…"), "approve", "good");
    QPushButton* labels = makeButton(Tr::tr("Labels…"), "labels", "print");
    QPushButton* arshin = makeButton(Tr::tr("To Arshin…"), "toArshin", "save");
    QPushButton* number = makeButton(Tr::tr("Number in Arshin…"), "arshinNumber");
    QPushButton* dcc = makeButton(Tr::tr("Digital certificate…"), "toDcc", "save");
    using Ask = void (*)(Workspace&, const QList<int>&, QWidget*);
    for (const auto& [button, each] : {std::pair<QPushButton*, Ask>{approve, askToApprove},
                                       {labels, askForLabels},
                                       {arshin, askToExportToArshin},
                                       {dcc, askToExportToDcc}}) {
        connect(button, &QPushButton::clicked, this, [this, ask = each] {
            withChosenNumbers([this, ask](const QList<int>& numbers) { ask(*workspace_, numbers, this); });
        });
    }
    connect(open, &QPushButton::clicked, this,
            [this] { showProtocol(*workspace_, list_->current()->record, this); });
    connect(number, &QPushButton::clicked, this,
            [this] { askForArshinNumber(*workspace_, list_->current()->record, this); });
    connect(list_, &BookList::activated, open, &QPushButton::click);
    const auto enable = [=, this] {
        for (QPushButton* button : {open, number})
            button->setEnabled(list_->current() != nullptr);
        for (QPushButton* button : {approve, labels, arshin, dcc})
            button->setEnabled(list_->hasChosen());
    };
    connect(list_, &BookList::choiceChanged, this, enable);
    enable();
    return inRow({open, approve, labels, arshin, number, dcc});
}

void RegisterPage::search()
{
    const auto kind = static_cast<RegisterKind>(kind_->currentIndex());
    RecordFilter filter{.words = search_->text(), .notExported = kind == RegisterKind::NotExported};
    if (kind == RegisterKind::AwaitingApproval)
        filter.status = RecordStatus::AwaitsApproval;
    if (kind == RegisterKind::NotExported)
        filter.status = RecordStatus::Issued;
    if (kind == RegisterKind::NotValid)
        filter.status = RecordStatus::NotValid;
    list_->rows().setQuery(registerQuery(
        filter, isBookOnServer(*workspace_) ? mostListedFromServer : std::numeric_limits<int>::max()));
}

void RegisterPage::withChosenNumbers(const std::function<void(const QList<int>&)>& then) const
{
    list_->withChosen([then](const BookRows& rows) {
        QList<int> numbers;
        for (const BookRow& row : rows)
            numbers << row.record;
        std::ranges::sort(numbers);
        then(numbers);
    });
}

} // namespace etalon::gui
