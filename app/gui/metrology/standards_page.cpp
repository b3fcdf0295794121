#include "gui/metrology/standards_page.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/list_place.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/verification/verdict_tone.h"
#include "laboratory/standard_table.h"
#include "metrology/units.h"
#include "store/standard_import.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {

QStringList standardTitles()
{
    return {Tr::tr("Name and type"), Tr::tr("Serial number"), Tr::tr("Range"),
            Tr::tr("Accuracy"),      Tr::tr("Certificate"),   Tr::tr("Valid until")};
}

void showStandards(QTreeWidget* list, const std::vector<Standard>& standards)
{
    list->clear();
    const Standard* previous = nullptr;
    for (const Standard& each : standards) {
        const bool further = previous != nullptr && previous->isSameDevice(each);
        auto* row = new QTreeWidgetItem(list, {further ? QString() : each.type,
                                               further ? QString() : each.serialNumber, each.rangeText(),
                                               each.accuracyText(), each.certificate,
                                               QLocale().toString(each.due, QLocale::ShortFormat)});
        if (each.due.isValid())
            row->setIcon(row->columnCount() - 1, iconOf(toneOfDue(each.due)));
        previous = &each;
    }
    fitColumns(list);
}

void editStandard(Workspace& workspace, const Standard& standard, QWidget* parent,
                  const std::function<void(const Standard&)>& saved)
{
    auto* dialog = new FormDialog(Tr::tr("Reference standard"), parent);
    const auto edited = std::make_shared<Standard>(standard);
    QLineEdit* low = makeNumberField("standardLow", standard.low);
    QLineEdit* high = makeNumberField("standardHigh", standard.high);
    QComboBox* unit = makeUnitChoice("standardUnit", standard.unit);
    QLineEdit* accuracy = makeField("accuracy", accuracyFormula(standard.accuracy), "0.02 % + 0.005 % FS");
    QCheckBox* forRoom = makeCheck(Tr::tr("It only measures the conditions in the room"), "forRoom",
                                   standard.role == StandardRole::Conditions);
    auto* due = new QDateEdit(standard.due.isValid() ? standard.due : QDate::currentDate().addYears(1));
    due->setObjectName("due");
    due->setCalendarPopup(true);

    QFormLayout* form = dialog->form();
    addField(form, Tr::tr("Name and type"), makeBoundField("standardType", edited->type));
    addField(form, Tr::tr("Serial number"), makeBoundField("standardSerial", edited->serialNumber));
    addField(form, Tr::tr("Register number of the standard"),
             makeBoundField("standardRegister", edited->registerNumber));
    addField(form, Tr::tr("Register number of the type"),
             makeBoundField("standardTypeRegister", edited->typeRegister));
    addField(form, Tr::tr("Range"), inRange(low, high, unit));
    addField(form, Tr::tr("Limit of error"), accuracy);
    form->addRow(QString(),
                 makeLabel(Tr::tr("Write 0.02 in the standard's unit, 0.02 % of the value, 0.02 % FS, or a "
                                  "sum of those.")));
    addField(form, Tr::tr("Certificate"), makeBoundField("certificate", edited->certificate));
    addField(form, Tr::tr("Valid until"), inRow({due}));
    form->addRow(QString(), forRoom);

    dialog->onAcceptStart([=, &workspace]() -> Result<> {
        const auto from = typedNumber(low);
        const auto to = typedNumber(high);
        if (!from || !to)
            return fail(from ? to.error() : from.error());
        edited->unit = unitNamed(unit->currentText().trimmed()).en;
        const auto terms = parseAccuracy(accuracy->text(), edited->unit);
        if (!terms)
            return fail(terms.error());
        edited->id = edited->id.isEmpty() ? Project::newId() : edited->id;
        edited->low = *from;
        edited->high = *to;
        edited->accuracy = *terms;
        edited->due = due->date();
        if (forRoom->isChecked() || edited->role == StandardRole::Conditions)
            edited->role = forRoom->isChecked() ? StandardRole::Conditions : StandardRole::Unassigned;
        if (auto checked = checkStandard(*edited); !checked)
            return checked;
        const auto seen = standard.id.isEmpty() ? std::nullopt : std::optional(standard);
        return finishAfterEdit(dialog, workspace, standardEdit(seen, *edited));
    });
    QObject::connect(dialog, &QDialog::accepted, parent, [edited, saved] { saved(*edited); });
    present(dialog);
}

StandardsPage::StandardsPage(Workspace& workspace)
    : workspace_(&workspace), list_(makeList(standardTitles(), "standards"))
{
    QPushButton* add = makeButton(Tr::tr("Add a standard…"), "addStandard", "add");
    QPushButton* addFunction = makeButton(Tr::tr("Add a function…"), "addFunction");
    QPushButton* fromFile = makeButton(Tr::tr("Import…"), "importStandards");
    QPushButton* paste = makeButton(Tr::tr("Paste"), "pasteStandards");
    QPushButton* edit = makeButton(Tr::tr("Edit…"), "editStandard");
    QPushButton* remove = makeButton(Tr::tr("Remove…"), "removeStandard");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(inRow({add, addFunction, edit, remove, fromFile, paste}));
    layout->addWidget(list_, 1);

    const auto chosen = [this] { return standards_.at(list_->indexOfTopLevelItem(list_->currentItem())); };
    const auto change = [this](const Standard& standard) {
        editStandard(*workspace_, standard, this, [](const Standard& /*saved*/) {});
    };
    const auto enable = [=](const QTreeWidgetItem* item) {
        addFunction->setEnabled(item != nullptr);
        edit->setEnabled(item != nullptr);
        remove->setEnabled(item != nullptr);
    };
    connect(list_, &QTreeWidget::currentItemChanged, this, enable);
    connect(list_, &QTreeWidget::itemActivated, edit, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [change] { change({}); });
    connect(addFunction, &QPushButton::clicked, this, [change, chosen] {
        Standard further = chosen();
        further.id.clear();
        further.unit.clear();
        further.low = further.high = std::nullopt;
        further.accuracy.clear();
        change(further);
    });
    connect(fromFile, &QPushButton::clicked, this, [this] {
        askOpenPath(this, Tr::tr("Reference standards"), tableFilter(), [this](const QString& path) {
            importTable(Workbook::read(path, maxStandardTableBytes));
        });
    });
    connect(paste, &QPushButton::clicked, this,
            [this] { importTable(Workbook(QGuiApplication::clipboard()->text())); });
    connect(edit, &QPushButton::clicked, this, [change, chosen] { change(chosen()); });
    connect(remove, &QPushButton::clicked, this, [this, chosen] {
        confirm(this, Tr::tr("Remove %1 from the project? Its protocols stay.").arg(chosen().type),
                Tr::tr("Remove"), [this, standard = chosen()] {
                    applyEdit(this, *workspace_, standardEdit(standard, std::nullopt));
                });
    });
    connect(&workspace, &Workspace::recordsChanged, this, &StandardsPage::list);
    enable(nullptr);
    list();
}

void StandardsPage::importTable(const Result<Workbook>& table)
{
    if (!table) {
        showError(this, table.error());
        return;
    }
    const auto tellOutcome = [this](const Result<StandardImport>& done) {
        if (done)
            inform(this, Tr::tr("Functions added: %1; updated: %2.").arg(done->added).arg(done->updated));
        else
            showError(this, done.error());
    };
    workspace_->changeRecords([book = *table](Project& project) { return importStandards(project, book); },
                              this, tellOutcome);
}

void StandardsPage::list()
{
    workspace_->store().run([](const Project& project) { return project.standards(); }, this,
                            [this](const Result<std::vector<Standard>>& standards) {
                                if (!standards)
                                    showError(this, standards.error());
                                else if (*standards != standards_)
                                    refillList(list_, standards_, *standards, &Standard::id,
                                               [this] { showStandards(list_, standards_); });
                            });
}

} // namespace etalon::gui
