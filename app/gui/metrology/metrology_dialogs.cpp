#include "gui/metrology/metrology_dialogs.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/verification/records_page.h"
#include "gui/verification/verdict_tone.h"
#include "laboratory/laboratory_settings.h"

#include <QBuffer>
#include <QCheckBox>
#include <QFormLayout>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

struct DueDates {
    std::vector<RecordSummary> records;
    std::vector<Standard> standards;
};

Result<DueDates> readDueDates(const Project& project)
{
    const auto records = project.dueList();
    if (!records)
        return fail(records.error());
    return project.standards().map([&](const std::vector<Standard>& all) { return DueDates{*records, all}; });
}

void showDue(QTreeWidget* list, const Workspace& workspace, const DueDates& dates)
{
    list->clear();
    const auto add = [list](const QString& what, const QString& last, QDate due, Tone tone,
                            const QString& state) {
        (new QTreeWidgetItem(list, {what, last, QLocale().toString(due, QLocale::ShortFormat), state}))
            ->setIcon(3, iconOf(tone));
    };
    const auto addDated = [&](const QString& what, const QString& last, QDate due) {
        const qint64 days = QDate::currentDate().daysTo(due);
        add(what, last, due, toneOfDue(due),
            days < 0 ? Tr::tr("overdue") : Tr::tr("days left: %1").arg(days));
    };
    QList<LiveInstrument*> unverified = workspace.instruments();
    for (const RecordSummary& each : dates.records) {
        unverified.removeIf(
            [&](const LiveInstrument* instrument) { return instrument->entry().id == each.instrumentId; });
        const QString last =
            Tr::tr("No. %1 of %2")
                .arg(each.number)
                .arg(QLocale().toString(each.time.toLocalTime().date(), QLocale::ShortFormat));
        if (each.verdict == Verdict::Fail)
            add(each.tag, last, {}, Tone::Bad, verdictText(each.verdict));
        else if (each.due.isValid())
            addDated(each.tag, last, each.due);
    }
    for (const Standard& standard : dates.standards) {
        if (standard.due.isValid())
            addDated(standard.type + ' ' + standard.serialNumber, standard.certificate, standard.due);
    }
    for (const LiveInstrument* instrument : std::as_const(unverified))
        add(instrument->title(), {}, {}, Tone::Note, Tr::tr("never verified"));
    fitColumns(list);
}

void listDue(QTreeWidget* list, Workspace& workspace)
{
    workspace.store().run(&readDueDates, list, [list, &workspace](const Result<DueDates>& dates) {
        showIfFailed(list, dates.map([&](const DueDates& found) { showDue(list, workspace, found); }));
    });
}

/// Calls `show` with the project's laboratory.
void withLaboratory(Workspace& workspace, QWidget* parent, const std::function<void(const Laboratory&)>& show)
{
    workspace.store().run(
        [](const Project& project) { return Result<Laboratory>(project.laboratory()); }, parent,
        [parent, show](const Result<Laboratory>& found) { showIfFailed(parent, found.map(show)); });
}

/// Small enough to be kept in every record.
Result<QString> readLogo(const QString& path)
{
    QImageReader reader(path);
    QImage logo = reader.read();
    if (logo.isNull())
        return badInput(Tr::tr("Cannot read %1: %2.").arg(path, reader.errorString()));
    if (const QSize greatest(520, 200); logo.size().boundedTo(greatest) != logo.size())
        logo = logo.scaled(greatest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer png;
    logo.save(&png, "PNG");
    return QString(png.data().toBase64());
}

void askForLaboratory(Workspace& workspace, QWidget* parent, const Laboratory& stored)
{
    auto* dialog = new FormDialog(Tr::tr("Laboratory"), parent);
    const auto laboratory = std::make_shared<Laboratory>(stored);
    auto* picture = new QLabel;
    QPushButton* choose = makeButton(Tr::tr("Choose…"), "chooseLogo");
    QPushButton* clear = makeButton(Tr::tr("Remove"), "clearLogo");
    const auto setLogo = [=](const QString& logo) {
        laboratory->logo = logo;
        const QImage image = QImage::fromData(QByteArray::fromBase64(logo.toLatin1()));
        const qreal density = picture->devicePixelRatio();
        QPixmap shown = image.isNull()
                            ? QPixmap()
                            : QPixmap::fromImage(image.scaled(QSize(130, 48) * density, Qt::KeepAspectRatio,
                                                              Qt::SmoothTransformation));
        shown.setDevicePixelRatio(density);
        picture->setPixmap(shown);
        clear->setEnabled(!logo.isEmpty());
    };
    addField(dialog->form(), Tr::tr("Name"), makeBoundField("laboratory", laboratory->name));
    addField(dialog->form(), Tr::tr("Postal address"), makeBoundField("address", laboratory->address));
    addField(dialog->form(), Tr::tr("Head"), makeBoundField("head", laboratory->head));
    addField(dialog->form(), Tr::tr("Country, in two letters"),
             makeBoundField("country", laboratory->country));
    addField(dialog->form(), Tr::tr("Accreditation number"),
             makeBoundField("accreditation", laboratory->accreditation));
    addField(dialog->form(), Tr::tr("Cipher of the verification mark"),
             makeBoundField("cipher", laboratory->cipher));
    addField(dialog->form(), Tr::tr("Prefix of designations"), makeBoundField("prefix", laboratory->prefix));
    QCheckBox* approval = makeCheck(Tr::tr("A second person approves each record before it is issued"),
                                    "approval", stored.approval);
    dialog->form()->addRow(QString(), approval);
    addField(dialog->form(), Tr::tr("Logo"), inRow({choose, clear, picture}));
    setLogo(laboratory->logo);

    QObject::connect(clear, &QPushButton::clicked, [setLogo] { setLogo({}); });
    QObject::connect(choose, &QPushButton::clicked, [=] {
        askOpenPath(dialog, Tr::tr("Logo"), Tr::tr("Pictures (*.png *.jpg *.jpeg *.svg)"),
                    [=](const QString& path) { showIfFailed(dialog, readLogo(path).map(setLogo)); });
    });
    dialog->onAcceptStart([&workspace, dialog, stored, laboratory, approval]() -> Result<> {
        laboratory->approval = approval->isChecked();
        const auto checked = checkedLaboratory(*laboratory);
        if (!checked)
            return fail(checked.error());
        return finishAfterEdit(dialog, workspace, laboratoryEdit(stored, *checked));
    });
    present(dialog);
}

} // namespace

void showJournal(Workspace& workspace, QWidget* parent)
{
    QTreeWidget* due = makeList(
        {Tr::tr("Instrument or standard"), Tr::tr("Last document"), Tr::tr("Valid until"), Tr::tr("State")},
        "dueList");
    auto* tabs = new QTabWidget;
    tabs->setObjectName("pages");
    tabs->addTab(new RecordsPage(workspace, nullptr), Tr::tr("Protocols"));
    tabs->addTab(due, Tr::tr("What is due"));
    QObject::connect(&workspace, &Workspace::recordsChanged, due,
                     [due, &workspace] { listDue(due, workspace); });
    listDue(due, workspace);
    presentPage(tabs, Tr::tr("Protocols"), parent);
}

void editLaboratory(Workspace& workspace, QWidget* parent)
{
    withLaboratory(workspace, parent, [&workspace, parent](const Laboratory& stored) {
        askForLaboratory(workspace, parent, stored);
    });
}

} // namespace etalon::gui
