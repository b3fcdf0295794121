#include "gui/monitoring/archive_dialogs.h"

#include "base/files.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/progress_dialog.h"
#include "gui/common/widgets.h"
#include "monitor/housekeeping.h"
#include "monitor/trend_export.h"
#include "report/paper.h"
#include "store/legend.h"
#include "workspace/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace etalon::gui {
namespace {

/// A part of the archive.
struct ArchivePart {
    QString subject;
    QString title;
    TimeSpan span;
};

/// `chosen` is called once the dialog has closed.
FormDialog* makePartDialog(Workspace& workspace, const QString& title, const ArchivePart& offered,
                           QWidget* parent, const std::function<void(const ArchivePart&)>& chosen)
{
    const auto endField = [](const char* name, qint64 time, qint64 open, const QString& hint) {
        return makeField(name, time == open ? QString() : formatTime(time, "yyyy-MM-dd HH:mm:ss.zzz"), hint);
    };
    auto* dialog = new FormDialog(title, parent);
    QComboBox* instrument = makeChoice("partInstrument", {Tr::tr("All instruments")});
    // Nothing is chosen until the list is there, so that a quick OK cannot mean all instruments.
    instrument->setCurrentIndex(offered.subject.isEmpty() ? 0 : -1);
    listRecorded(instrument, workspace, [instrument, subject = offered.subject] {
        instrument->setCurrentIndex(subject.isEmpty() ? 0 : instrument->findData(subject));
    });
    QLineEdit* from = endField("partFrom", offered.span.from, TimeSpan().from, Tr::tr("the beginning"));
    QLineEdit* to = endField("partTo", offered.span.to, TimeSpan().to, Tr::tr("the end"));
    addField(dialog->form(), Tr::tr("Instrument"), instrument);
    addField(dialog->form(), Tr::tr("From"), from);
    addField(dialog->form(), Tr::tr("To"), to);

    dialog->onAccept([=]() -> Result<> {
        if (instrument->currentIndex() < 0)
            return badInput(Tr::tr("Nothing is recorded for this time."));
        return parseTimeSpan(from->text(), to->text()).map([&](TimeSpan span) {
            const ArchivePart part{instrument->currentData().toString(), instrument->currentText(), span};
            callLater(parent, [chosen, part] { chosen(part); });
        });
    });
    return dialog;
}

/// What the user chooses of an exported file, beside its name.
struct SheetFormat {
    QString suffix = "xlsx";
    Language language = currentLanguage();
};

/// Keeps `format` up to date with the field.
void addFormatField(QFormLayout* form, const std::shared_ptr<SheetFormat>& format)
{
    QComboBox* formats = makeChoice(
        "exportFormat", {"XLSX", Tr::tr("CSV for Russian Excel"), Tr::tr("CSV for English Excel")});
    QObject::connect(formats, &QComboBox::currentIndexChanged, [format](int index) {
        const Language ofCsv = index == 1 ? Language::Russian : Language::English;
        *format = index == 0 ? SheetFormat() : SheetFormat{"csv", ofCsv};
    });
    addField(form, Tr::tr("File format"), formats);
}

/// Writes the file, and returns the number of its rows.
using SheetJob = std::function<Result<qint64>(const Project&, const QString& path, const Progress&)>;

void runSheetJob(Workspace& workspace, const QString& path, const SheetJob& job, QWidget* parent)
{
    const auto rows = std::make_shared<qint64>();
    const auto work = [job, path, rows](Project& project, const Progress& goOn) {
        return job(project, path, goOn).map([&](qint64 count) { *rows = count; });
    };
    runWithProgress(
        parent, Tr::tr("Exporting"), workspace.store(), work, [parent, rows, path](const Result<>& done) {
            if (done)
                inform(parent, Tr::tr("Saved as %1; rows: %2.").arg(path, QString::number(*rows)));
            else if (done.error().fault != Fault::Cancelled)
                showError(parent, done.error());
        });
}

void askForSheetPath(Workspace& workspace, const QString& name, const QString& suffix, const SheetJob& job,
                     QWidget* parent)
{
    askSavePath(
        parent, Tr::tr("Export"), suffix.toUpper() + " (*." + suffix + ')', safeFileName({name}, suffix),
        [&workspace, job, parent](const QString& path) { runSheetJob(workspace, path, job, parent); });
}

void askForPolicy(Workspace& workspace, const ArchivePolicy& policy, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Archive"), parent);
    QCheckBox* limited =
        makeCheck(Tr::tr("Delete readings older than, days"), "limitedArchive", policy.keepDays > 0);
    auto* days = new QSpinBox;
    days->setObjectName("keepDays");
    days->setAccessibleName(limited->text());
    days->setRange(1, 36'500);
    days->setValue(policy.keepDays > 0 ? policy.keepDays : 365);
    days->setEnabled(limited->isChecked());
    QCheckBox* daily =
        makeCheck(Tr::tr("Save each finished day as XLSX in"), "dailySheets", !policy.dailyFolder.isEmpty());
    QLineEdit* folder = makeField("dailyFolder", policy.dailyFolder, Tr::tr("Folder"));
    QPushButton* choose = makeButton(Tr::tr("Choose…"), "chooseFolder");
    QWidget* place = inRow({folder, choose});
    place->setEnabled(daily->isChecked());

    const qint64 bytes = QFileInfo(workspace.path()).size();
    dialog->form()->addRow(
        makeLabel(Tr::tr("All that is polled is recorded in the project, which now takes %1.")
                      .arg(localeOf(currentLanguage()).formattedDataSize(bytes, 1))));
    dialog->form()->addRow(limited, inRow({days}));
    dialog->form()->addRow(daily, place);
    QObject::connect(limited, &QCheckBox::toggled, days, &QWidget::setEnabled);
    QObject::connect(daily, &QCheckBox::toggled, place, &QWidget::setEnabled);
    QObject::connect(choose, &QPushButton::clicked, [=] {
        askFolder(dialog, Tr::tr("Folder"), [folder](const QString& path) { folder->setText(path); });
    });
    QObject::connect(dialog, &QDialog::accepted, &workspace.monitor(), &Monitor::tidyArchive);
    dialog->onAcceptStart([=, &workspace]() -> Result<> {
        const ArchivePolicy chosen{limited->isChecked() ? days->value() : 0,
                                   daily->isChecked() ? folder->text().trimmed() : QString()};
        if (daily->isChecked() && (QFileInfo(chosen.dailyFolder).isRelative() ||
                                   !checkWritable(chosen.dailyFolder + "/etalon.xlsx")))
            return badInput(Tr::tr("Choose a folder that can be written to."));
        return dialog->finishAfter(workspace.store(), [chosen](Project& project) {
            return chosen.store(project, QDate::currentDate());
        });
    });
    present(dialog);
}

} // namespace

void listRecorded(QComboBox* list, Workspace& workspace, const std::function<void()>& listed)
{
    workspace.reader().run(
        [catalog = workspace.catalog()](const Project& project) { return namedTraces(project, catalog); },
        list,
        [list, listed](const Result<std::vector<Trace>>& traces) {
            QString last;
            for (const Trace& trace : traces.value_or(std::vector<Trace>())) {
                if (std::exchange(last, trace.subject) != trace.subject && list->findData(trace.subject) < 0)
                    list->addItem(trace.title, trace.subject);
            }
            listed();
        });
}

void askToExport(Workspace& workspace, const QString& subject, TimeSpan span, QWidget* parent)
{
    const auto format = std::make_shared<SheetFormat>();
    const auto chosen = [&workspace, parent, format](const ArchivePart& part) {
        const auto job = [part, language = format->language](const Project& project, const QString& path,
                                                             const Progress& goOn) {
            const QStringList subjects = part.subject.isEmpty() ? QStringList() : QStringList{part.subject};
            return exportArchive(project, {path, part.span, subjects, language}, goOn);
        };
        askForSheetPath(workspace, part.title, format->suffix, job, parent);
    };
    FormDialog* dialog =
        makePartDialog(workspace, Tr::tr("Export the archive"), {subject, {}, span}, parent, chosen);
    addFormatField(dialog->form(), format);
    present(dialog);
}

void askToExportTrend(Workspace& workspace, const std::vector<Trace>& traces, TimeSpan span, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Export the trend"), parent);
    const auto timeText = [](qint64 time) { return formatTime(time, "yyyy-MM-dd HH:mm:ss"); };
    dialog->form()->addRow(Tr::tr("Traces"), makeLabel(Tr::tr("%1, a column each").arg(traces.size())));
    dialog->form()->addRow(Tr::tr("Time"), makeLabel(timeText(span.from) + " … " + timeText(span.to)));
    const auto format = std::make_shared<SheetFormat>();
    addFormatField(dialog->form(), format);
    const auto chosen = [&workspace, traces, span, parent, format] {
        const auto job = [traces, span, language = format->language](
                             const Project& project, const QString& path, const Progress& goOn) {
            return exportTrend(project, {path, traces, span, language}, goOn);
        };
        askForSheetPath(workspace, Tr::tr("Trend"), format->suffix, job, parent);
    };
    dialog->onAccept([parent, chosen] {
        callLater(parent, chosen); // Once this dialog has closed.
        return Result<>();
    });
    present(dialog);
}

void askToDelete(Workspace& workspace, const QString& subject, TimeSpan span, QWidget* parent,
                 const std::function<void()>& deleted)
{
    const auto remove = [&workspace, parent, deleted](const ArchivePart& part) {
        const auto work = [part](Project& project, const Progress& goOn) {
            const Archive archive(project);
            return archive.streams(part.span, part.subject).and_then([&](const std::vector<Stream>& streams) {
                return archive.remove(streams, part.span, goOn);
            });
        };
        runWithProgress(parent, Tr::tr("Deleting"), workspace.store(), work,
                        [parent, deleted](const Result<>& done) {
                            showIfFailed(parent, done);
                            if (deleted)
                                deleted();
                        });
    };
    present(makePartDialog(
        workspace, Tr::tr("Delete from the archive"), {subject, {}, span}, parent,
        [parent, remove](const ArchivePart& part) {
            const QString time =
                (part.span.from == 0 ? Tr::tr("the beginning") : formatTime(part.span.from)) + " … " +
                (part.span.to == TimeSpan().to ? Tr::tr("the end") : formatTime(part.span.to));
            confirm(parent, Tr::tr("Delete these readings for good?\n%1: %2").arg(part.title, time),
                    Tr::tr("Delete"), [remove, part] { remove(part); });
        }));
}

void editArchivePolicy(Workspace& workspace, QWidget* parent)
{
    workspace.store().run(
        [](const Project& project) { return Result<ArchivePolicy>(ArchivePolicy::of(project)); }, parent,
        [&workspace, parent](const Result<ArchivePolicy>& policy) {
            showIfFailed(parent, policy.map([&](const ArchivePolicy& stored) {
                askForPolicy(workspace, stored, parent);
            }));
        });
}

} // namespace etalon::gui
