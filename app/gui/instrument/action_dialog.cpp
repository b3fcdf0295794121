#include "gui/instrument/action_dialog.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/parameters/value_editor.h"
#include "instrument/loop_check.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace etalon::gui {

ActionDialog::ActionDialog(LiveInstrument& instrument, const Action& action, QWidget* parent)
    : QDialog(parent), instrument_(&instrument), action_(&action), form_(new QFormLayout),
      banner_(new Banner("actionState")), log_(new QPlainTextEdit), go_(makeButton(Tr::tr("Start"), "go")),
      stop_(makeButton(Tr::tr("Cancel"), "stop"))
{
    setWindowTitle(action.label.shown() + " — " + instrument.title());
    log_->setObjectName("actionLog");
    log_->setAccessibleName(Tr::tr("Details"));
    log_->setReadOnly(true);
    QLabel* live = makeHeading({}, 1.2);
    // While an action holds the loop, the current is what there is to watch.
    const Panel::Part* loop = loopPanelOf(instrument.plugin());
    const QString watched =
        loop != nullptr && loop->action == action.id ? loop->id("reading") : instrument.plugin().mainValue;
    const auto showLive = [live, watched, &instrument] {
        live->setText(instrument.plugin().at(watched).name.shown() + ":  " + instrument.text(watched));
    };
    connect(&instrument, &LiveInstrument::read, live, showLive);
    showLive();
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(live, 1);
    buttons->addWidget(go_);
    buttons->addWidget(stop_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel((action.help.isEmpty() ? action.label : action.help).shown()));
    layout->addWidget(log_, 1);
    layout->addWidget(banner_);
    layout->addLayout(form_);
    layout->addLayout(buttons);
    go_->setDefault(action.confirm.isEmpty());

    for (const Parameter& argument : action.arguments) {
        if (!action.asksFor(argument.id))
            addEditor(argument);
    }
    banner_->say(Tone::Warning, action.confirm.shown());
    wait_.setSingleShot(true);
    connect(&wait_, &QTimer::timeout, this, &ActionDialog::goOn);
    connect(go_, &QPushButton::clicked, this, &ActionDialog::goOn);
    connect(stop_, &QPushButton::clicked, this, &ActionDialog::reject);
    resize(fontMetrics().averageCharWidth() * 95, fontMetrics().height() * 24);
}

ActionDialog::~ActionDialog()
{
    if (!run_)
        return;
    instrument_->cleanUp([run = run_](Instrument& instrument) -> Result<> {
        const std::optional<Error> error = run->cancel(instrument).error;
        return error ? fail(*error) : Result<>();
    });
}

void ActionDialog::reject()
{
    if (!run_)
        QDialog::reject();
    else if (busy_)
        stopWanted_ = true;
    else
        drive(&ActionRun::cancel);
}

void ActionDialog::addEditor(const Parameter& argument)
{
    QWidget* editor = makeValueEditor(argument, {}, argument.factoryValue.value_or(QString()));
    editor->setObjectName(argument.id);
    editor->setAccessibleName(argument.label.shown());
    editor->setToolTip(plainTip(argument.help.shown()));
    QLabel* label = makeLabel(titled(argument.label.shown(), argument.unit({})));
    label->setWordWrap(false);
    form_->addRow(label, editor);
    editors_.append({argument.id, editor});
    editors_.front().second->setFocus();
}

void ActionDialog::goOn()
{
    if (!run_) {
        start();
        return;
    }
    const auto answer = editors_.isEmpty() ? std::nullopt : std::optional(valueIn(editors_.front().second));
    drive([answer](ActionRun& run, Instrument& instrument) { return run.advance(instrument, answer); });
}

void ActionDialog::start()
{
    std::vector<Change> arguments;
    for (const auto& [id, editor] : std::as_const(editors_)) {
        if (const Value value = valueIn(editor); value != Value(QString()))
            arguments.push_back({id, value});
    }
    const auto prepared = ActionRun::prepare(*action_, arguments);
    if (!prepared) {
        banner_->say(Tone::Bad, (prepared.error().text() + '\n' + action_->confirm.shown()).trimmed());
        return;
    }
    run_ = std::make_shared<ActionRun>(*prepared);
    drive([](ActionRun& run, Instrument& instrument) { return run.advance(instrument); });
}

void ActionDialog::drive(const std::function<Progress(ActionRun&, Instrument&)>& step)
{
    wait_.stop();
    busy_ = true;
    go_->setEnabled(false);
    editors_.clear();
    while (form_->rowCount() > 0)
        form_->removeRow(0);
    banner_->say(Tone::Note, Tr::tr("Working…"));
    instrument_->run([run = run_, step](Instrument& instrument) { return step(*run, instrument); }, this,
                     [this](const Progress& progress) { showProgress(progress); });
}

void ActionDialog::showProgress(const Progress& progress)
{
    busy_ = false;
    for (const QString& line : progress.log)
        log_->appendPlainText(line);
    if (progress.isOver()) {
        showEnd(progress);
    } else if (stopWanted_) {
        reject();
    } else if (progress.state == Progress::State::Waiting) {
        banner_->say(Tone::Note, Tr::tr("Waiting %1 s…").arg(formatNumber(progress.seconds)));
        stop_->setText(Tr::tr("Stop"));
        wait_.start(static_cast<int>(progress.seconds * 1000));
    } else {
        log_->appendPlainText(progress.question);
        banner_->say(Tone::Warning, progress.question);
        go_->setText(progress.argument != nullptr ? Tr::tr("Go on") : Tr::tr("Yes"));
        stop_->setText(progress.argument != nullptr ? Tr::tr("Stop") : Tr::tr("No"));
        go_->setEnabled(true);
        if (progress.argument != nullptr)
            addEditor(*progress.argument);
    }
}

void ActionDialog::showEnd(const Progress& progress)
{
    run_.reset();
    if (progress.error)
        banner_->say(Tone::Bad, progress.error->text());
    else if (progress.state == Progress::State::Done)
        banner_->say(Tone::Good, Tr::tr("Done."));
    else
        banner_->say(Tone::Warning, Tr::tr("Stopped before the end."));
    go_->hide();
    stop_->setText(Tr::tr("Close"));
    stop_->setDefault(true);
    instrument_->refresh(Line::Priority::User);
}

} // namespace etalon::gui
