#include "form_pages.h"

#include "common/widgets.h"
#include "tr.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QTableWidget>

#include <array>

namespace etalon::gui {
namespace {

constexpr int standardRows = 6;
constexpr std::array standardColumns{&ReferenceStandard::type, &ReferenceStandard::serialNumber,
                                     &ReferenceStandard::accuracy, &ReferenceStandard::certificate};

QLineEdit* makeField(const QString& name, QString& target)
{
    auto* edit = new QLineEdit(target);
    edit->setObjectName(name);
    edit->setMaxLength(200);
    QObject::connect(edit, &QLineEdit::textChanged,
                     [&target](const QString& text) { target = text.trimmed(); });
    return edit;
}

} // namespace

PartiesPage::PartiesPage(Record& record)
{
    setTitle(Tr::tr("Who and what"));
    setSubTitle(Tr::tr(
        "These go at the head of the protocol. What you leave empty can be filled in by hand on paper."));
    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("Instrument"),
                 makeLabel((record.subject.title.shown() + ' ' + record.subject.name.shown()).trimmed()));
    form->addRow(Tr::tr("Method"), makeLabel(record.method.shown()));
    form->addRow(Tr::tr("Verified by"), makeField("verifier", record.verifier));
    form->addRow(Tr::tr("Laboratory"), makeField("laboratory", record.laboratory));
    form->addRow(Tr::tr("Owner"), makeField("customer", record.customer));
    form->addRow(Tr::tr("Serial number"), makeField("serialNumber", record.subject.serialNumber));
}

StandardsPage::StandardsPage(Record& record, const QString& required)
    : record_(&record),
      table_(new QTableWidget(std::max(standardRows, static_cast<int>(record.standards.size())),
                              standardColumns.size()))
{
    setTitle(Tr::tr("Reference standards"));
    setSubTitle(Tr::tr("Name at least one. The next verification starts with the same list."));
    table_->setObjectName("standards");
    table_->setHorizontalHeaderLabels({Tr::tr("Name and type"), Tr::tr("Serial number"), Tr::tr("Accuracy"),
                                       Tr::tr("Certificate, valid until")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (int row = 0; row < table_->rowCount(); ++row) {
        const ReferenceStandard standard =
            row < std::ssize(record.standards) ? record.standards[row] : ReferenceStandard();
        for (int column = 0; column < table_->columnCount(); ++column) {
            // Editors that are always open, so that Next wakes with the first letter typed.
            auto* edit = new QLineEdit(standard.*standardColumns.at(column));
            edit->setFrame(false);
            edit->setMaxLength(200);
            connect(edit, &QLineEdit::textChanged, this, &StandardsPage::takeRows);
            table_->setCellWidget(row, column, edit);
        }
    }
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(required));
    layout->addWidget(table_, 1);
}

void StandardsPage::takeRows()
{
    record_->standards.clear();
    for (int row = 0; row < table_->rowCount(); ++row) {
        ReferenceStandard standard;
        for (int column = 0; column < table_->columnCount(); ++column)
            standard.*standardColumns.at(column) =
                qobject_cast<QLineEdit*>(table_->cellWidget(row, column))->text().trimmed();
        if (standard != ReferenceStandard())
            record_->standards.push_back(standard);
    }
    emit completeChanged();
}

InspectionPage::InspectionPage(Record& record) : record_(&record)
{
    setTitle(Tr::tr("Inspection"));
    setSubTitle(Tr::tr("An instrument that fails its inspection is unfit whatever it measures."));
    setCommitPage(true);
    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(12);
    for (InspectionItem& item : record.inspection) {
        const int row = grid->rowCount();
        grid->addWidget(makeLabel(item.text.shown()), row, 0);
        auto* group = new QButtonGroup(this);
        for (const bool passed : {true, false}) {
            auto* choice = new QRadioButton(passed ? Tr::tr("conforms") : Tr::tr("does not conform"));
            choice->setObjectName(passed ? "conforms" : "fails");
            choice->setChecked(item.passed == passed);
            group->addButton(choice);
            grid->addWidget(choice, row, passed ? 1 : 2);
            connect(choice, &QRadioButton::clicked, this, [this, &item, passed] {
                item.passed = passed;
                emit completeChanged();
            });
        }
    }
    grid->setColumnStretch(0, 1);
}

bool InspectionPage::isComplete() const
{
    return std::ranges::all_of(record_->inspection,
                               [](const InspectionItem& item) { return item.passed.has_value(); });
}

} // namespace etalon::gui
