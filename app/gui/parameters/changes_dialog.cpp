#include "changes_dialog.h"

#include "common/banner.h"
#include "common/widgets.h"
#include "numbers.h"
#include "tr.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

Tone toneOf(const WriteResult& result)
{
    if (result.outcome == Outcome::Skipped)
        return Tone::Note;
    return result.succeeded() ? Tone::Good : Tone::Bad;
}

/// Behind a gateway, Etalon can follow the instrument to a new address but not to a new speed.
bool cutsOffGateway(const LiveInstrument& instrument, const Parameter& parameter)
{
    return instrument.line().entry().endpoint.kind == Endpoint::Kind::Socket && parameter.binding &&
           parameter.binding->option != "address";
}

} // namespace

ChangesDialog::ChangesDialog(EditBuffer& edits, QWidget* parent)
    : QDialog(parent), edits_(&edits), changes_(edits.changes()),
      list_(makeList({Tr::tr("Code"), Tr::tr("Name"), Tr::tr("In the instrument"), Tr::tr("New value"),
                      Tr::tr("Result")},
                     "changes")),
      banner_(new Banner("remarks")), consent_(new QCheckBox(Tr::tr("I understand, go ahead"))),
      write_(makeButton(Tr::tr("Write"), "writeNow", "write")),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Cancel))
{
    setWindowTitle(Tr::tr("Write to %1").arg(edits.instrument().title()));
    consent_->setObjectName("consent");
    buttons_->addButton(write_, QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(list_, 1);
    layout->addWidget(banner_);
    layout->addWidget(consent_);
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
            new QTreeWidgetItem({id, parameter.label.shown(), instrument.text(id), after}));
    }
    fitColumns(list_);
}

void ChangesDialog::review()
{
    const LiveInstrument& instrument = edits_->instrument();
    const auto checked = checkChanges(instrument.plugin(), changes_, instrument.values());
    QStringList remarks;
    QHash<QString, QStringList> idsByRemark;
    bool needsConsent = false;
    for (const CheckedChange& change : checked.value_or(std::vector<CheckedChange>())) {
        QStringList own = change.confirmations + change.warnings;
        if (cutsOffGateway(instrument, *change.parameter))
            own << Tr::tr("If the instrument is behind a gateway, it will fall silent until the gateway has "
                          "the same setting.");
        for (const QString& text : std::as_const(own)) {
            if (!idsByRemark.contains(text))
                remarks << text;
            idsByRemark[text] << change.parameter->id;
        }
        needsConsent = needsConsent || !change.confirmations.isEmpty();
    }
    for (QString& remark : remarks) {
        const QStringList ids = idsByRemark[remark];
        remark = ids.mid(0, 4).join(", ") + (ids.size() > 4 ? ", …: " : ": ") + remark;
    }
    if (const auto& identity = instrument.identity(); identity && !identity->matches) {
        remarks.prepend(Tr::tr("This may not be a %1: the same registers can mean something else in it.")
                            .arg(instrument.plugin().name.shown()));
        needsConsent = true;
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
    const auto job = [changes = changes_, consent = consent_->isChecked()
                                                        ? Consent::Given
                                                        : Consent::NotGiven](Instrument& instrument) {
        return writeChanges(instrument, changes, consent, [](const QString& /*shownAlready*/) {});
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
    for (const WriteResult& result : report->results) {
        QTreeWidgetItem* row = list_->findItems(result.id, Qt::MatchExactly, Code).front();
        row->setIcon(Fate, iconOf(toneOf(result)));
        row->setText(Fate, result.text());
        row->setToolTip(Fate, plainTip(result.text()));
        if (toneOf(result) == Tone::Bad)
            remarks << result.id + ": " + result.text();
    }
    const Tone tone = report->warnings.isEmpty() ? Tone::Good : Tone::Warning;
    banner_->say(report->succeeded() ? tone : Tone::Bad,
                 (remarks + report->problems + report->warnings.mid(0, 8)).join('\n'));
    consent_->hide();
    write_->hide();
    buttons_->setStandardButtons(QDialogButtonBox::Close);
    buttons_->button(QDialogButtonBox::Close)->setDefault(true);
    edits_->instrument().learn(report->values);
    edits_->takeResults(report->results);
    edits_->instrument().refresh(Line::Priority::User);
}

} // namespace etalon::gui
