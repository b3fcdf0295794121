#include "gui/parameters/changes_dialog.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "configuration/restore.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/configuration/last_write.h"
#include "plugin/naming.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

/// Behind a gateway, Etalon can follow the instrument to a new address but not to a new speed.
bool cutsOffGateway(const LiveInstrument& instrument, const Parameter& parameter)
{
    return instrument.line().entry().endpoint.kind == Endpoint::Kind::Socket && parameter.binding &&
           parameter.binding->option != "address";
}

} // namespace

Tone toneOf(const WriteResult& result)
{
    if (result.outcome == Outcome::Skipped)
        return Tone::Note;
    return result.succeeded() ? Tone::Good : Tone::Bad;
}

bool needsNoReading(const WriteReport& report)
{
    const auto isPlain = [](const WriteResult& result) {
        return result.outcome == Outcome::Written && result.problem.isEmpty();
    };
    return report.succeeded() && report.warnings.isEmpty() && !report.results.empty() &&
           std::ranges::all_of(report.results, isPlain);
}

ChangesDialog::ChangesDialog(EditBuffer& edits, QWidget* parent)
    : QDialog(parent), edits_(&edits), changes_(edits.changes()),
      list_(makeList({Tr::tr("Code"), Tr::tr("Name"), Tr::tr("In the instrument"), Tr::tr("New value"),
                      Tr::tr("Result")},
                     "changes")),
      banner_(new Banner("remarks")), consent_(new QCheckBox(Tr::tr("I understand, go ahead"))),
      write_(makeButton(Tr::tr("Write"), "writeNow", "write")),
      rollBack_(makeButton(Tr::tr("Roll back"), "rollBack", "undo")),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Cancel))
{
    setWindowTitle(Tr::tr("Write to %1").arg(edits.instrument().title()));
    consent_->setObjectName("consent");
    buttons_->addButton(write_, QDialogButtonBox::ActionRole);
    connect(rollBack_, &QPushButton::clicked, this, &ChangesDialog::undoWriting);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(list_, 1);
    layout->addWidget(banner_);
    layout->addWidget(consent_);
    layout->addWidget(rollBack_, 0, Qt::AlignLeft);
    rollBack_->hide();
    layout->addWidget(buttons_);
    write_->setDefault(true);

    connect(buttons_, &QDialogButtonBox::rejected, this, &ChangesDialog::reject);
    connect(write_, &QPushButton::clicked, this, &ChangesDialog::write);
    connect(consent_, &QCheckBox::toggled, write_, &QWidget::setEnabled);
    listChanges();
    review();
    resize(fontMetrics().averageCharWidth() * 135, fontMetrics().height() * 22);
}

void ChangesDialog::reject()
{
    if (!writing_)
        QDialog::reject();
}

void ChangesDialog::listChanges()
{
    const LiveInstrument& instrument = edits_->instrument();
    for (const auto& [id, typed] : changes_) {
        const Parameter& parameter = instrument.plugin().at(id);
        const QString after = parameter.formatWithUnit(edits_->edit(id).value_or(typed), edits_->values());
        list_->addTopLevelItem(
            new QTreeWidgetItem({panelCodeOf(instrument.plugin(), id), nameOf(instrument.plugin(), id),
                                 instrument.text(id), after}));
    }
    list_->setColumnHidden(0, !hasPanelCodes(instrument.plugin()));
    fitColumns(list_);
}

QTreeWidgetItem* ChangesDialog::rowOf(const QString& id) const
{
    return list_->topLevelItem(
        static_cast<int>(std::ranges::find(changes_, id, &Change::id) - changes_.begin()));
}

void ChangesDialog::review()
{
    const LiveInstrument& instrument = edits_->instrument();
    auto checked = instrument.line().mayWrite().and_then(
        [&] { return checkChanges(instrument.plugin(), changes_, instrument.values()); });
    std::vector<CheckedChange> changes = checked.value_or(std::vector<CheckedChange>());
    for (CheckedChange& change : changes) {
        if (cutsOffGateway(instrument, *change.parameter))
            change.warnings << Tr::tr("If the instrument is behind a gateway, it will fall silent until the "
                                      "gateway has the same setting.");
    }
    QStringList remarks = remarksOn(changes, &CheckedChange::confirmations);
    bool needsConsent = !remarks.isEmpty();
    remarks << remarksOn(changes, &CheckedChange::warnings);
    if (const auto& identity = instrument.identity(); identity && !identity->matches) {
        remarks.prepend(Tr::tr("This may not be a %1: the same registers can mean something else in it.")
                            .arg(instrument.plugin().name.shown()));
        askedAboutModel_ = !instrument.acceptsAnyModel();
        needsConsent = needsConsent || askedAboutModel_;
    }
    banner_->say(checked ? Tone::Warning : Tone::Bad,
                 checked ? remarks.mid(0, 8).join('\n') : checked.error().text());
    consent_->setVisible(checked && needsConsent);
    write_->setEnabled(checked && !needsConsent);
}

void ChangesDialog::write()
{
    writing_ = true;
    buttons_->setEnabled(false);
    banner_->say(Tone::Note, Tr::tr("Writing and reading back…"));
    const auto job = [changes = changes_, agreed = consent_->isChecked(),
                      otherModel = askedAboutModel_](Instrument& instrument) {
        const bool anyModel = instrument.acceptsAnyModel();
        instrument.setAnyModel(anyModel || (agreed && otherModel));
        auto report = writeChanges(instrument, changes, agreed ? Consent::Given : Consent::NotGiven,
                                   [](const QString& /*shownAlready*/) {});
        instrument.setAnyModel(anyModel);
        return report;
    };
    edits_->instrument().run(job, this, [this](const auto& report) { showReport(report); });
}

void ChangesDialog::showReport(const Result<WriteReport>& report)
{
    writing_ = false;
    buttons_->setEnabled(true);
    if (!report) {
        banner_->say(Tone::Bad, Tr::tr("Nothing was written.") + ' ' + report.error().text());
        if (report.error().fault ==
            Fault::NeedsConsent) { // The instrument's state has changed since the review.
            consent_->show();
            write_->setEnabled(false);
        }
        return;
    }
    QStringList remarks{report->succeeded() ? Tr::tr("All changes are in the instrument.")
                                            : Tr::tr("Not everything was done.")};
    for (const WriteResult& result : report->results)
        showFate(rowOf(result.id), Fate, toneOf(result), result.text());
    report_ = *report;
    rollBack_->setVisible(canRollBack(report_));
    const Tone tone = report->warnings.isEmpty() ? Tone::Good : Tone::Warning;
    banner_->say(report->succeeded() ? tone : Tone::Bad,
                 (remarks + report->troubles() + report->warnings.mid(0, 8)).join('\n'));
    consent_->hide();
    buttons_->setStandardButtons(QDialogButtonBox::Close); // This shows all the box's buttons.
    write_->hide();
    buttons_->button(QDialogButtonBox::Close)->setDefault(true);
    edits_->instrument().learn(report->values);
    edits_->takeResults(report->results);
    edits_->instrument().refresh(Line::Priority::User);
    LastWrite::of(edits_->instrument()).take(*report);
    if (needsNoReading(*report))
        accept();
}

void ChangesDialog::undoWriting()
{
    writing_ = true;
    rollBack_->setEnabled(false);
    banner_->say(Tone::Note, Tr::tr("Writing and reading back…"));
    edits_->instrument().run(
        [failed = report_](Instrument& instrument) { return rollBack(instrument, failed); }, this,
        [this](const Result<WriteReport>& undone) {
            writing_ = false;
            edits_->instrument().refresh(Line::Priority::User);
            if (!undone || !undone->succeeded()) {
                rollBack_->setEnabled(true);
                banner_->say(Tone::Bad, Tr::tr("Rolling back failed.") + ' ' +
                                            (undone ? undone->troubles().join(' ') : undone.error().text()));
                return;
            }
            for (const WriteResult& result : undone->results) {
                if (QTreeWidgetItem* row = rowOf(result.id))
                    showFate(row, Fate, Tone::Note, Tr::tr("The old value is in place."));
            }
            edits_->instrument().learn(undone->values);
            edits_->set(changes_);
            rollBack_->hide();
            banner_->say(Tone::Good, Tr::tr("The settings are as they were before."));
        });
}

} // namespace etalon::gui
