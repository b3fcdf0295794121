#include "gui/configuration/restore_dialog.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/configuration/last_write.h"
#include "gui/parameters/changes_dialog.h"
#include "gui/parameters/edit_cell.h"
#include "plugin/naming.h"
#include "store/time_span.h"
#include "workspace/demo_bench.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {

namespace {

QString headingOfRestore(const Configuration& configuration, const QString& source)
{
    QStringList facts{source, configuration.tag};
    if (!configuration.serialNumber.isEmpty())
        facts << Tr::tr("No. %1").arg(configuration.serialNumber);
    if (configuration.time.isValid())
        facts << formatTime(configuration.time.toMSecsSinceEpoch());
    if (configuration.simulated)
        facts << Tr::tr("simulated");
    facts.removeIf(
        [&](const QString& fact) { return fact.isEmpty() || (fact != source && source.contains(fact)); });
    facts.removeDuplicates();
    return Tr::tr("The values come from: %1").arg(facts.join("  ·  "));
}

QString headingOfPutBack(const std::vector<RestoreDialog::PutBack>& writes)
{
    return Tr::tr("The values go back to what they were before the write of %1.")
        .arg(formatTime(writes.front().write.before.time.toMSecsSinceEpoch()));
}

QTreeWidgetItem* addRestoredRow(QTreeWidgetItem* parent, const Plugin& plugin, const QString& id,
                                const QString& before, const QString& after)
{
    auto* row = new QTreeWidgetItem(parent, {panelCodeOf(plugin, id), nameOf(plugin, id), before, after});
    row->setData(0, parameterIdRole, id);
    return row;
}

} // namespace

RestoreDialog::RestoreDialog(Workspace& workspace, const Configuration& configuration,
                             const LiveInstrument* first, QWidget* parent, const QString& source)
    : RestoreDialog(headingOfRestore(configuration, source), parent)
{
    setWindowTitle(Tr::tr("Write a configuration"));
    const auto planner = [configuration](Instrument& instrument, const RestoreChoice& choice) {
        return planRestore(instrument, configuration, choice);
    };
    for (LiveInstrument* instrument : workspace.instruments()) {
        if (instrument->plugin().id == configuration.device)
            addTarget(instrument, planner, instrument == first);
    }
    preview();
    resize(parent->window()->size() * 0.85);
}

RestoreDialog::RestoreDialog(const std::vector<PutBack>& writes, QWidget* parent)
    : RestoreDialog(headingOfPutBack(writes), parent)
{
    setWindowTitle(Tr::tr("Put back the old values"));
    closesWhenDone_ = writes.size() == 1;
    line_->parentWidget()->hide();
    write_->setText(Tr::tr("Put back"));
    write_->setDefault(true);
    for (const PutBack& each : writes) {
        const auto planner = [past = each.write](Instrument& instrument, const RestoreChoice& choice) {
            return planPutBack(instrument, past, choice.serialNumber);
        };
        addTarget(each.instrument, planner, true);
    }
    preview();
    resize(fontMetrics().horizontalAdvance('0') * 125, fontMetrics().height() * 22);
}

RestoreDialog::RestoreDialog(const QString& heading, QWidget* parent)
    : QDialog(parent), list_(makeList({Tr::tr("Instrument"), Tr::tr("Name"), Tr::tr("In the instrument"),
                                       Tr::tr("New value"), Tr::tr("Result")},
                                      "targets")),
      line_(makeCheck(Tr::tr("Also the line settings"), "withLine")),
      calibration_(makeCheck(Tr::tr("Also the calibration, if it is the same unit"), "withCalibration")),
      consent_(makeCheck(Tr::tr("I understand, go ahead"), "consent")), banner_(new Banner("remarks")),
      progress_(new QProgressBar), write_(makeButton(Tr::tr("Write"), "writeNow", "write")),
      rollBack_(makeButton(Tr::tr("Roll back"), "rollBack", "undo")),
      putBack_(makeButton(Tr::tr("Put back…"), "putBack", "undo")),
      close_(makeButton(Tr::tr("Close"), "close"))
{
    list_->setRootIsDecorated(true);
    for (const auto& [column, digits] : {std::pair{Code, 20}, {Name, 32}, {Before, 20}, {After, 20}})
        list_->setColumnWidth(column, fontMetrics().horizontalAdvance('0') * digits);
    QLabel* source = makeHeading(heading, 1, "restoreSource");
    source->setWordWrap(true);
    QPushButton* all = makeButton(Tr::tr("Tick all"), "tickAll");

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(consent_);
    bottom->addWidget(progress_, 2);
    bottom->addStretch(1);
    for (QPushButton* button : {rollBack_, putBack_, write_, close_})
        bottom->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(source);
    layout->addWidget(inRow({all, line_, calibration_}));
    layout->addWidget(list_, 1);
    layout->addWidget(banner_);
    layout->addLayout(bottom);
    progress_->setFormat("%v / %m");
    progress_->hide();
    rollBack_->hide();
    putBack_->hide();

    connect(all, &QPushButton::clicked, this, [this] {
        for (const QSignalBlocker quiet(list_); const Target& target : targets_)
            target.item->setCheckState(Code, Qt::Checked);
        preview();
    });
    connect(list_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item, int column) {
        if (item->parent() == nullptr && column == Code)
            preview();
    });
    connect(line_, &QCheckBox::clicked, this, &RestoreDialog::preview);
    connect(calibration_, &QCheckBox::clicked, this, &RestoreDialog::preview);
    connect(consent_, &QCheckBox::toggled, this, &RestoreDialog::review);
    connect(write_, &QPushButton::clicked, this, [this] { start(false); });
    connect(rollBack_, &QPushButton::clicked, this, [this] { start(true); });
    connect(putBack_, &QPushButton::clicked, this, [this] {
        accept();
        present(new RestoreDialog(writesMade(), parentWidget()));
    });
    connect(close_, &QPushButton::clicked, this, &RestoreDialog::reject);
}

void RestoreDialog::addTarget(LiveInstrument* instrument, const Planner& planner, bool isTicked)
{
    const QSignalBlocker quiet(list_);
    auto* item = new QTreeWidgetItem(list_, {instrument->title(), shownLocationOf(*instrument)});
    item->setCheckState(Code, isTicked ? Qt::Checked : Qt::Unchecked);
    targets_.push_back({instrument, planner, item});
}

void RestoreDialog::reject()
{
    failures_ += static_cast<int>(std::exchange(queue_, {}).size());
    if (!writing_)
        QDialog::reject();
}

QList<RestoreDialog::Target*> RestoreDialog::ticked()
{
    QList<Target*> ticked;
    for (Target& target : targets_) {
        if (target.item->checkState(Code) == Qt::Checked)
            ticked << &target;
    }
    return ticked;
}

RestoreChoice RestoreDialog::choiceFor(const Target& target)
{
    const bool many = ticked().size() > 1;
    return {line_->isChecked() && !many, calibration_->isChecked() && !many, many,
            target.instrument->entry().serialNumber};
}

void RestoreDialog::preview()
{
    line_->setEnabled(ticked().size() <= 1);
    calibration_->setEnabled(ticked().size() <= 1);
    consent_->setChecked(false);
    ++previews_;
    awaited_ = static_cast<int>(ticked().size());
    for (Target& target : targets_) {
        qDeleteAll(target.item->takeChildren());
        target.plan.reset();
        target.item->setIcon(Fate, {});
        target.item->setText(Fate, {});
    }
    for (Target* target : ticked()) {
        const auto job = [planner = target->planner, choice = choiceFor(*target)](Instrument& instrument) {
            return planner(instrument, choice);
        };
        target->instrument->run(job, this, [this, target, own = previews_](const Result<RestorePlan>& plan) {
            if (own == previews_)
                showPlan(*target, plan);
        });
    }
    review();
}

void RestoreDialog::showPlan(Target& target, const Result<RestorePlan>& plan)
{
    --awaited_;
    if (plan) {
        target.plan = *plan;
        const Values after = plan->after();
        for (const auto& [parameter, value, warnings, confirmations] : plan->changes) {
            const QString before = plan->held.contains(parameter->id)
                                       ? parameter->formatWithUnit(plan->held[parameter->id], plan->held)
                                       : "—";
            addRestoredRow(target.item, target.instrument->plugin(), parameter->id, before,
                           parameter->formatWithUnit(value, after));
        }
        target.item->setExpanded(true);
        showFate(target.item, Fate, Tone::Note,
                 plan->changes.empty() ? Tr::tr("There is nothing to write.")
                                       : Tr::tr("Changes: %1").arg(plan->changes.size()));
    } else {
        showFate(target.item, Fate, Tone::Bad, plan.error().text());
    }
    review();
}

void RestoreDialog::review()
{
    QStringList confirmations;
    QStringList remarks;
    QStringList errors;
    bool anyChange = false;
    for (const Target* target : ticked()) {
        if (const std::optional<RestorePlan>& plan = target->plan) {
            confirmations << plan->confirmations;
            remarks << plan->remarks;
            anyChange = anyChange || !plan->changes.empty();
        } else {
            errors << target->instrument->title() + ": " + target->item->text(Fate);
        }
    }
    QStringList all = confirmations + errors + remarks;
    all.removeDuplicates();
    if (targets_.empty())
        banner_->say(Tone::Bad, Tr::tr("The project has no instrument of this model."));
    else if (ticked().isEmpty() || awaited_ > 0)
        banner_->say(Tone::Note, awaited_ > 0 ? Tr::tr("Reading the instrument's settings…")
                                              : Tr::tr("Tick the instruments to write to."));
    else
        banner_->say(errors.isEmpty() ? Tone::Warning : Tone::Bad,
                     all.mid(0, confirmations.size() + 6).join('\n'));
    consent_->setHidden(confirmations.isEmpty());
    write_->setEnabled(awaited_ == 0 && anyChange && (confirmations.isEmpty() || consent_->isChecked()));
}

void RestoreDialog::start(bool rollsBack)
{
    rollingBack_ = rollsBack;
    queue_ = ticked();
    failures_ = static_cast<int>(queue_.removeIf(
        [&](const Target* each) { return rollsBack ? !canRollBack(each->report) : !each->plan; }));
    failures_ = rollsBack ? 0 : failures_;
    list_->blockSignals(true);
    for (const Target& target : targets_)
        target.item->setFlags(target.item->flags() & ~Qt::ItemIsUserCheckable);
    line_->parentWidget()->setEnabled(false);
    for (QWidget* widget : QList<QWidget*>{write_, rollBack_, putBack_, consent_})
        widget->hide();
    close_->setText(Tr::tr("Stop"));
    progress_->setRange(0, static_cast<int>(queue_.size()));
    progress_->setValue(0);
    progress_->show();
    banner_->say(Tone::Note, Tr::tr("Writing and reading back…"));
    writeNext();
}

void RestoreDialog::writeNext()
{
    writing_ = !queue_.isEmpty();
    if (!writing_) {
        finish();
        return;
    }
    Target* target = queue_.takeFirst();
    // It is planned anew, because the instrument may have changed since the preview.
    const QStringList agreed =
        consent_->isChecked() ? target->plan.value_or(RestorePlan()).confirmations : QStringList();
    const auto job = [planner = target->planner, choice = choiceFor(*target), failed = target->report,
                      rollsBack = rollingBack_, agreed](Instrument& instrument) {
        if (rollsBack)
            return rollBack(instrument, failed);
        return planner(instrument, choice).and_then([&](const RestorePlan& plan) {
            return restore(instrument, plan, consentTo(plan, agreed));
        });
    };
    target->instrument->run(job, this, [this, target](const Result<WriteReport>& report) {
        showReport(*target, report);
        target->instrument->refresh(Line::Priority::Background);
        progress_->setValue(progress_->value() + 1);
        writeNext();
    });
}

void RestoreDialog::showReport(Target& target, const Result<WriteReport>& report)
{
    const bool succeeded = report && report->succeeded();
    failures_ += succeeded ? 0 : 1;
    const QString trouble = report ? report->troubles().join(' ') : report.error().text();
    if (rollingBack_) {
        showFate(target.item, Fate, succeeded ? Tone::Good : Tone::Bad,
                 succeeded ? Tr::tr("The settings are as they were before.")
                           : Tr::tr("Rolling back failed.") + ' ' + trouble);
        if (succeeded) {
            target.report = {};
            qDeleteAll(target.item->takeChildren());
        }
        return;
    }
    target.report = report.value_or(WriteReport());
    target.instrument->learn(target.report.values);
    LastWrite::of(*target.instrument).take(target.report);
    if (succeeded)
        showFate(target.item, Fate, report->warnings.isEmpty() ? Tone::Good : Tone::Warning,
                 (Tr::tr("All changes are in the instrument.") + ' ' + report->warnings.join(' ')).trimmed());
    else
        showFate(target.item, Fate, Tone::Bad,
                 (report ? Tr::tr("Not everything was done.") : Tr::tr("Nothing was written.")) + ' ' +
                     trouble);

    QHash<QString, QTreeWidgetItem*> rows;
    for (int row = 0; row < target.item->childCount(); ++row)
        rows.insert(target.item->child(row)->data(Code, parameterIdRole).toString(), target.item->child(row));
    for (const WriteResult& result : target.report.results) {
        const Parameter& parameter = target.instrument->plugin().at(result.id);
        if (!rows.contains(result.id))
            rows.insert(result.id,
                        addRestoredRow(target.item, target.instrument->plugin(), result.id, {},
                                       parameter.formatWithUnit(result.value, target.report.values)));
        showFate(rows[result.id], Fate, toneOf(result), result.text());
    }
}

void RestoreDialog::finish()
{
    QStringList troubles;
    for (const Target* target : ticked()) {
        if (!target->plan || target->item->data(Fate, Qt::UserRole) != static_cast<int>(Tone::Good))
            troubles << target->instrument->title() + ": " + target->item->text(Fate);
    }
    const QString done = rollingBack_ ? Tr::tr("The settings are as they were before.")
                                      : Tr::tr("All changes are in the instrument.");
    banner_->say(
        failures_ == 0 ? Tone::Good : Tone::Bad,
        (QStringList{failures_ == 0 ? done : Tr::tr("Not everything was done.")} + troubles.mid(0, 6))
            .join('\n'));
    rollBack_->setVisible(std::ranges::any_of(targets_, canRollBack, &Target::report));
    close_->setText(Tr::tr("Close"));
    putBack_->setVisible(!writesMade().empty());
    close_->setFocus();
    if (closesWhenDone_ && !rollingBack_ && failures_ == 0 && needsNoReading(targets_.front().report))
        accept();
}

std::vector<RestoreDialog::PutBack> RestoreDialog::writesMade() const
{
    std::vector<PutBack> writes;
    for (const Target& target : targets_) {
        LiveInstrument* instrument = target.instrument;
        if (target.report.succeeded() && !target.report.results.empty())
            writes.push_back({instrument, LastWrite::of(*instrument).write()});
    }
    return writes;
}

} // namespace etalon::gui
