#include "gui/verification/records_page.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/list_place.h"
#include "gui/common/widgets.h"
#include "gui/server/signer.h"
#include "gui/verification/drift_plot.h"
#include "gui/verification/protocol_dialog.h"
#include "gui/verification/verdict_tone.h"
#include "gui/verification/verification_wizard.h"
#include "laboratory/conclusion.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace etalon::gui {
namespace {

constexpr qsizetype mostPlotted = 40;
constexpr int mostFromServer = 1000;

RecordSummary lastThatCounts(const std::vector<RecordSummary>& records)
{
    const auto found = std::ranges::find_if(records, &RecordSummary::counts);
    return found != records.end() ? *found : RecordSummary();
}

/// Drift is that of one unit under one procedure, from records that count. A simulated record is drawn only
/// among its own kind, so that the demo has a plot.
bool showsSameDrift(const RecordSummary& each, const RecordSummary& chosen)
{
    const bool sameUnit = each.serialNumber.isEmpty() || chosen.serialNumber.isEmpty() ||
                          isSameSerial(each.serialNumber, chosen.serialNumber);
    return sameUnit && each.procedure == chosen.procedure &&
           (chosen.simulated ? each.simulated : each.counts());
}

QString unfinishedText(const Draft& draft, const Plugin* plugin)
{
    const QString date = QLocale().toString(draft.record.time.toLocalTime(), QLocale::ShortFormat);
    QString text = draft.record.isStored()
                       ? QString()
                       : Tr::tr("The run of %1 is not finished: %2.").arg(date, draft.record.label.shown());
    QStringList olds;
    for (const auto& [id, value] : draft.changed) {
        const Parameter* parameter = plugin != nullptr ? plugin->find(id) : nullptr;
        olds << (parameter != nullptr
                     ? parameter->name.shown() + " = " + parameter->format(value, draft.settings)
                     : id);
    }
    if (draft.needsUndoing())
        text += ' ' + Tr::tr("An unfinished run has left changes in this instrument.");
    if (!olds.isEmpty())
        text +=
            ' ' +
            Tr::tr("Undoing puts back %1.").arg(olds.mid(0, 12).join(", ") + (olds.size() > 12 ? ", …" : ""));
    return text.trimmed();
}

} // namespace

RecordsPage::RecordsPage(Workspace& workspace, LiveInstrument* instrument)
    : workspace_(&workspace), instrument_(instrument),
      start_(makeButton(instrument != nullptr ? Tr::tr("Verify or calibrate…")
                                              : Tr::tr("Verify an instrument with no interface…"),
                        "verify", "verify")),
      repeat_(makeButton(Tr::tr("Repeat as last time…"), "repeatLast", "redo")),
      resume_(makeButton(Tr::tr("Go on with the run…"), "resume", "verify")),
      discard_(makeButton({}, "discardRun", "undo")),
      open_(makeButton(Tr::tr("Open the protocol…"), "openProtocol", "protocols")),
      list_(makeList({Tr::tr("No."), Tr::tr("Designation"), Tr::tr("Date"), Tr::tr("Tag"),
                      Tr::tr("Verified by"), Tr::tr("Valid until"), Tr::tr("Conclusion")},
                     "records")),
      drift_(new DriftPlot), banner_(new Banner("verificationState")), undone_(new Banner("runUndone"))
{
    auto* top = new QHBoxLayout;
    for (QPushButton* button : {start_, repeat_, resume_, discard_})
        top->addWidget(button);
    top->addStretch();
    top->addWidget(open_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(banner_);
    layout->addWidget(undone_);
    layout->addWidget(list_, 2);
    layout->addWidget(drift_, 3);

    const auto openChosen = [this] {
        showProtocol(*workspace_, chosen().value_or(RecordSummary()).number, this);
    };
    connect(start_, &QPushButton::clicked, this, [this] {
        if (!run_ || !run_->standsInTheWay()) {
            start(0);
            return;
        }
        confirm(this,
                Tr::tr("If this is the unit of the unfinished run, go on with that run or undo it first."),
                Tr::tr("It is another unit"), [this] { start(0); });
    });
    connect(repeat_, &QPushButton::clicked, this,
            [this] { start(chosen().value_or(RecordSummary()).number); });
    connect(resume_, &QPushButton::clicked, this, [this] {
        if (const auto plan = unfinishedPlan())
            present(new VerificationWizard(*plan, true, this));
        else
            banner_->say(Tone::Bad, plan.error().text());
    });
    connect(discard_, &QPushButton::clicked, this, &RecordsPage::askToDiscard);
    if (instrument != nullptr)
        connect(instrument, &LiveInstrument::leftoversChanged, this, &RecordsPage::findRun);
    connect(open_, &QPushButton::clicked, this, openChosen);
    connect(list_, &QTreeWidget::itemActivated, this, openChosen);
    connect(list_, &QTreeWidget::currentItemChanged, this, &RecordsPage::showChosen);
    connect(&workspace, &Workspace::recordsChanged, this, &RecordsPage::listRecords);
    for (QPushButton* button : {start_, repeat_, resume_, discard_})
        button->hide(); // Until it is known whether there is an unfinished run.
    open_->setEnabled(false);
    listRecords();
}

void RecordsPage::verify()
{
    // The store answers in order, so by then a page that was only just made knows its records and its run.
    const auto afterListing = [](const Project& /*project*/) { return Result<>(); };
    workspace_->store().run(afterListing, this, [this](const Result<>& /*listed*/) {
        if (!run_ && start_->isEnabled())
            start(records_.empty() ? 0 : records_.front().number);
    });
}

void RecordsPage::listRecords()
{
    if (instrument_ != nullptr)
        instrument_->lookForLeftovers();
    findRun();
    workspace_->store().run(
        [id = instrument_ != nullptr ? instrument_->entry().id : QString()](const Project& project) {
            return project.records(id, project.server() ? mostFromServer : std::numeric_limits<int>::max());
        },
        this, [this](const auto& records) { showRecords(records); });
}

void RecordsPage::findRun()
{
    using Found = std::pair<std::optional<UnfinishedRun>, QString>;
    const auto find = [usualKey = instrument_ != nullptr ? instrument_->entry().id : "no interface",
                       leftovers = instrument_ != nullptr
                                       ? instrument_->leftovers()
                                       : std::vector<Leftover>()](const Project& project) -> Result<Found> {
        const auto run = findUnfinishedRun(project, leftovers, usualKey).value_or(std::nullopt);
        return Found(run, keyForNewRun(project, run, usualKey));
    };
    workspace_->store().run(find, this, [this](const Result<Found>& found) {
        std::tie(run_, keyForNewRun_) = found.value_or(Found(std::nullopt, Project::newId()));
        showUnfinished();
    });
}

void RecordsPage::addRows()
{
    for (const RecordSummary& record : records_) {
        auto* row = new QTreeWidgetItem(
            list_, {Record{.number = record.number, .revision = record.revision}.numberText(),
                    record.designation, QLocale().toString(record.time.toLocalTime(), QLocale::ShortFormat),
                    record.tag, record.verifier, QLocale().toString(record.due, QLocale::ShortFormat),
                    conclusionText(record.verdict, record.valid, record.simulated)});
        const bool concludes = record.valid.value_or(true) || record.simulated;
        row->setIcon(Conclusion, iconOf(concludes ? toneOf(record.verdict) : Tone::Warning));
    }
    fitColumns(list_);
}

void RecordsPage::showRecords(const Result<std::vector<RecordSummary>>& records)
{
    const std::vector<RecordSummary> fresh = records.value_or(std::vector<RecordSummary>());
    // An instrument's new record is the one to repeat or to open next.
    if (instrument_ != nullptr && fresh.size() > records_.size())
        list_->setCurrentItem(nullptr);
    refillList(list_, records_, fresh, &RecordSummary::number, [this] { addRows(); });
    showChosen();
    showUnfinished();
    if (!records)
        banner_->say(Tone::Bad, records.error().text());
}

void RecordsPage::showUnfinished()
{
    const std::optional<Draft> draft = run_ ? std::optional(run_->draft) : std::nullopt;
    // A run that may be another unit's must not keep this one from being verified.
    const bool ownRun =
        run_ && (!run_->draft.job || (run_->leftover && run_->leftover->likeness == Likeness::Same));
    start_->setHidden(ownRun);
    repeat_->setHidden(draft.has_value() || records_.empty());
    resume_->setHidden(!draft || draft->record.isStored());
    discard_->setHidden(!draft);
    discard_->setText(draft && draft->needsUndoing() ? Tr::tr("Undo its changes and drop it")
                                                     : Tr::tr("Drop it"));
    if (draft)
        banner_->say(Tone::Warning,
                     unfinishedText(*draft, instrument_ != nullptr ? &instrument_->plugin() : nullptr));
    else if (records_.empty())
        banner_->say(Tone::Note,
                     Tr::tr("No protocols yet. Each verification is kept here and can be printed again."));
    else if (records_.size() == mostFromServer && isBookOnServer(*workspace_))
        banner_->say(Tone::Note,
                     Tr::tr("Only the newest %1 are listed. The laboratory's tab Protocols finds older ones.")
                         .arg(mostFromServer));
    else if (const QDate due = lastThatCounts(records_).due; instrument_ != nullptr && due.isValid())
        banner_->say(toneOfDue(due), Tr::tr("The next verification is due after %1.")
                                         .arg(QLocale().toString(due, QLocale::ShortFormat)));
    else
        banner_->clear();
}

std::optional<RecordSummary> RecordsPage::chosen() const
{
    const int row = list_->indexOfTopLevelItem(list_->currentItem());
    return row >= 0 && row < std::ssize(records_) ? std::optional(records_[row]) : std::nullopt;
}

void RecordsPage::showChosen()
{
    const auto summary = chosen();
    open_->setEnabled(summary.has_value());
    // The journal holds every instrument's records, but can only repeat those that need no line.
    repeat_->setEnabled(summary && (instrument_ != nullptr || summary->instrumentId.isEmpty()));
    QList<int> numbers;
    for (const RecordSummary& each : records_) {
        if (summary && instrument_ != nullptr && showsSameDrift(each, *summary) &&
            numbers.size() < mostPlotted)
            numbers << each.number;
    }
    const auto readAlike = [numbers](const Project& project) -> Result<std::vector<Record>> {
        std::vector<Record> alike;
        for (const int number : numbers) {
            if (const auto record = project.record(number))
                alike.push_back(*record);
        }
        return alike;
    };
    workspace_->store().run(readAlike, this, [this](const Result<std::vector<Record>>& alike) {
        drift_->setRecords(alike.value_or(std::vector<Record>()));
    });
}

void RecordsPage::start(int repeatedNumber)
{
    if (instrument_ == nullptr) {
        startVerification(wizardPlanFor({}, keyForNewRun_), this, repeatedNumber);
        return;
    }
    start_->setEnabled(false);
    repeat_->setEnabled(false);
    banner_->say(Tone::Note, Tr::tr("Reading the instrument's settings…"));
    const auto goOn = [this, repeatedNumber](const Result<Draft>& draft) {
        start_->setEnabled(true);
        repeat_->setEnabled(true);
        banner_->say(Tone::Bad, draft ? QString() : draft.error().text());
        if (draft)
            startVerification(wizardPlanFor({&instrument_->plugin(), *draft}, keyForNewRun_), this,
                              repeatedNumber);
    };
    instrument_->run([](Instrument& instrument) { return startDraft(instrument); }, this, goOn);
}

Result<WizardPlan> RecordsPage::unfinishedPlan() const
{
    const auto resumed = resumedPlan(instrument_ != nullptr ? &instrument_->plugin() : nullptr,
                                     run_ ? run_->draft : Draft{.record = {.channels = {{}}}});
    if (!resumed)
        return fail(resumed.error());
    return wizardPlanFor(*resumed, run_ ? run_->key : keyForNewRun_);
}

WizardPlan RecordsPage::wizardPlanFor(const RunPlan& run, const QString& draftKey) const
{
    WizardPlan plan{run, workspace_, instrument_};
    plan.draftKey = draftKey;
    return plan;
}

void RecordsPage::askToDiscard()
{
    if (!run_)
        return;
    UnfinishedRun run = *run_;
    QStringList question{
        run.draft.stage == Stage::AsFound
            ? Tr::tr("Drop the unfinished run? Its points are lost.")
            : Tr::tr("Drop the unfinished run? What was adjusted stays, and the points measured as "
                     "found are kept.")};
    // Agreeing to what is shown here is what lets a unit with no serial number be taken for the same.
    run.draft.accepted = run.leftover ? run.leftover->likeness : Likeness::Alike;
    if (run.draft.needsUndoing() && run.draft.accepted != Likeness::Same)
        question << (run.leftover ? run.leftover->doubt() : QString())
                 << Tr::tr("Go on only if it is the same unit.");
    confirm(this, question.join(' ').simplified(), discard_->text(), [this, run] { discard(run); });
}

void RecordsPage::discard(const UnfinishedRun& run)
{
    const auto finish = [this, run](const Result<QStringList>& undone) {
        if (undone)
            forget(run, *undone);
        else
            confirm(this, undone.error().text(), Tr::tr("Drop it all the same"),
                    [this, run] { forget(run, {}); });
    };
    const auto procedure = procedureOf(instrument_ != nullptr ? &instrument_->plugin() : nullptr, run.draft);
    if (!procedure || instrument_ == nullptr) {
        finish(procedure ? Result<QStringList>() : fail(procedure.error()));
        return;
    }
    const auto undo = [procedure, run](Instrument& instrument) {
        Draft draft = run.draft;
        return undoChanges(instrument, *procedure, draft);
    };
    instrument_->run(undo, this, finish);
    instrument_->refresh(Line::Priority::User);
}

void RecordsPage::forget(const UnfinishedRun& run, const QStringList& remarks)
{
    const auto drop = [run, id = instrument_ != nullptr ? instrument_->entry().id : QString()](
                          Project& project) { return dropRun(project, run.key, run.draft, id); };
    workspace_->changeRecords(drop, this, [this, remarks](const Result<QString>& kept) {
        if (!kept)
            showError(this, kept.error());
        else
            undone_->say(Tone::Warning, (remarks + QStringList{*kept}).join('\n').trimmed());
    });
}

} // namespace etalon::gui
