#include "gui/laboratory/record_dialogs.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/laboratory/book_forms.h"
#include "report/exchange.h"
#include "report/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QSettings>
#include <QSpinBox>

namespace etalon::gui {
namespace {

using ExchangeJob = std::function<Result<ExchangeOutcome>(const Project&, const QString& path)>;

/// The list of what is missing can be long, and is worth copying.
void showExchangeOutcome(const Result<ExchangeOutcome>& outcome, QWidget* parent)
{
    auto* text = new QPlainTextEdit;
    text->setObjectName("exchangeOutcome");
    text->setReadOnly(true);
    if (outcome)
        text->setPlainText((QStringList{Tr::tr("Records exported: %1.").arg(outcome->records.size())} +
                            outcome->files + outcome->remarks)
                               .join('\n'));
    else
        text->setPlainText(outcome.error().text());
    presentPage(text, Tr::tr("Export"), parent, 0.55);
}

void runExchangeJob(Workspace& workspace, const ExchangeJob& job, const QString& fileName, QWidget* parent)
{
    askSavePath(
        parent, Tr::tr("Export"), "XML (*.xml)", fileName, [&workspace, job, parent](const QString& path) {
            workspace.changeRecords(
                [job, path](const Project& project) { return job(project, path); }, parent,
                [parent](const Result<ExchangeOutcome>& outcome) { showExchangeOutcome(outcome, parent); });
        });
}

void sendLabels(const std::vector<Label>& labels, const LabelLayout& layout, bool toPrinter, QWidget* parent)
{
    if (!toPrinter) {
        askSavePath(parent, Tr::tr("Labels"), "PDF (*.pdf)", "labels.pdf",
                    [labels, layout, parent](const QString& path) {
                        showIfFailed(parent, saveLabels(labels, layout, path));
                    });
        return;
    }
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    auto* dialog = new QPrintDialog(printer.get(), parent);
    QObject::connect(dialog, &QDialog::accepted, dialog, [labels, layout, printer, parent] {
        showIfFailed(parent, printLabels(labels, layout, *printer));
    });
    present(dialog);
}

void askForLabelLayout(const std::vector<Label>& labels, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Labels"), parent);
    QComboBox* size = makeChoice("labelSize", {"70x37", "52.5x29.7", "58x40", "58x30", "43x25"});
    size->setEditable(true);
    size->setCurrentText(QSettings().value("labels/size", "70x37").toString());
    QComboBox* medium = makeChoice("labelMedium", {Tr::tr("A4 sheets"), Tr::tr("A label printer's roll")},
                                   QSettings().value("labels/medium", 0).toInt());
    auto* used = new QSpinBox;
    used->setObjectName("labelsUsed");
    used->setEnabled(medium->currentIndex() == 0);
    QComboBox* target = makeChoice("labelTarget", {Tr::tr("A printer"), Tr::tr("A PDF file")});
    QObject::connect(medium, &QComboBox::currentIndexChanged, used,
                     [used](int index) { used->setEnabled(index == 0); });
    addField(dialog->form(), Tr::tr("Width x height, mm"), size);
    addField(dialog->form(), Tr::tr("Paper"), medium);
    addField(dialog->form(), Tr::tr("Labels already used on the first sheet"), used);
    addField(dialog->form(), Tr::tr("Send to"), target);
    const auto layout = std::make_shared<LabelLayout>();
    dialog->onAccept([=]() -> Result<> {
        const auto typed = parseLabelSize(size->currentText());
        if (!typed)
            return fail(typed.error());
        *layout = {*typed, medium->currentIndex() == 0, used->isEnabled() ? used->value() : 0};
        QSettings().setValue("labels/size", size->currentText());
        QSettings().setValue("labels/medium", medium->currentIndex());
        return {};
    });
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [=] { sendLabels(labels, *layout, target->currentIndex() == 0, parent); });
    present(dialog);
}

} // namespace

void askToApprove(Workspace& workspace, const QList<int>& numbers, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Approval"), parent);
    QComboBox* person = makeChoice("approver", {});
    suggestStaff(workspace, person, true);
    dialog->form()->addRow(
        makeLabel(Tr::tr("Protocols to approve: %1. Each gets its designation, and that cannot be "
                         "taken back.")
                      .arg(numbers.size())));
    addField(dialog->form(), Tr::tr("Who approves"), person);
    dialog->onAcceptStart([=, &workspace] {
        return finishAfterChange(dialog, workspace,
                                 [numbers, name = person->currentText()](const Project& project) {
                                     return Book(project).approve(numbers, name);
                                 });
    });
    present(dialog);
}

void askToExportToArshin(Workspace& workspace, const QList<int>& numbers, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Export to Arshin"), parent);
    const QDate today = QDate::currentDate();
    QComboBox* extent = makeChoice(
        "arshinExtent", {Tr::tr("The chosen ones: %1").arg(numbers.size()), Tr::tr("All of a period")});
    QLineEdit* from = makeDateField("arshinFrom", today.addDays(1 - today.day()));
    QLineEdit* until = makeDateField("arshinUntil", today);
    QCheckBox* again = makeCheck(Tr::tr("With the records that were exported before"), "arshinAgain");
    QCheckBox* onInstrument = makeCheck(Tr::tr("on the instrument"), "markOnInstrument");
    QCheckBox* inPassport = makeCheck(Tr::tr("in its passport"), "markInPassport");
    QWidget* period = inRange(from, until, again);
    period->setEnabled(false);
    QObject::connect(extent, &QComboBox::currentIndexChanged, period,
                     [period](int index) { period->setEnabled(index == 1); });
    addField(dialog->form(), Tr::tr("Protocols"), extent);
    addField(dialog->form(), Tr::tr("Dates"), period);
    addField(dialog->form(), Tr::tr("Verification mark"), inRow({onInstrument, inPassport}));

    const auto job = std::make_shared<ExchangeJob>();
    dialog->onAccept([=]() -> Result<> {
        const auto first = typedDate(from);
        const auto last = typedDate(until);
        if (!first || !last)
            return fail(first ? last.error() : first.error());
        *job = [numbers, byPeriod = period->isEnabled(), start = *first, end = *last,
                all = again->isChecked(),
                options = ArshinOptions{onInstrument->isChecked(), inPassport->isChecked()}](
                   const Project& project, const QString& path) {
            return byPeriod ? exportPeriodToArshin(project, start, end, all, path, options)
                            : exportToArshin(project, numbers, path, options);
        };
        return {};
    });
    QObject::connect(dialog, &QDialog::accepted, parent, [=, &workspace] {
        runExchangeJob(workspace, *job, "arshin-" + today.toString(Qt::ISODate) + ".xml", parent);
    });
    present(dialog);
}

void askToExportToDcc(Workspace& workspace, const QList<int>& numbers, QWidget* parent)
{
    runExchangeJob(
        workspace,
        [numbers](const Project& project, const QString& path) {
            return exportToDcc(project, numbers, path);
        },
        numbers.size() == 1 ? QString("dcc-%1.xml").arg(numbers.first()) : "dcc.xml", parent);
}

void askForArshinNumber(Workspace& workspace, int number, QWidget* parent)
{
    const auto ask = [&workspace, number, parent](const Result<Record>& record) {
        if (!record) {
            showError(parent, record.error());
            return;
        }
        auto* dialog = new FormDialog(Tr::tr("Record %1").arg(number), parent);
        QLineEdit* field = makeField("arshinEntry", record->arshinNumber);
        addField(dialog->form(), Tr::tr("Its number in Arshin"), field);
        dialog->onAcceptStart([=, &workspace] {
            return finishAfterEdit(dialog, workspace, arshinNumberEdit(*record, field->text()));
        });
        present(dialog);
    };
    workspace.reader().run([number](const Project& project) { return project.record(number); }, parent, ask);
}

void askForLabels(Workspace& workspace, const QList<int>& numbers, QWidget* parent)
{
    workspace.reader().run([numbers, language = currentLanguage()](
                               const Project& project) { return labelsOf(project, numbers, language); },
                           parent,
                           [parent](const Result<std::vector<Label>>& labels) {
                               if (labels)
                                   askForLabelLayout(*labels, parent);
                               else
                                   showError(parent, labels.error());
                           });
}

} // namespace etalon::gui
