#include "gui/laboratory/batch_page.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/batch_equipment.h"
#include "gui/laboratory/batch_grid.h"
#include "gui/laboratory/batch_setup_form.h"
#include "gui/laboratory/record_dialogs.h"
#include "gui/verification/protocol_dialog.h"
#include "store/book.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>

#include <algorithm>

namespace etalon::gui {
namespace {

struct BatchLists {
    std::vector<Method> methods;
    std::vector<Standard> standards;
    std::optional<BatchSetup> lastSetup;
    Result<std::optional<Batch>> unfinished;
};

Result<BatchLists> readBatchLists(const Project& project)
{
    const Book book(project);
    const auto methods = book.methods();
    const auto standards = project.standards();
    if (!methods || !standards)
        return fail(methods ? standards.error() : methods.error());
    return BatchLists{*methods, *standards, book.lastSetup(), book.unfinishedBatch()};
}

QString batchSummary(const Record& blank)
{
    const Scale& scale = blank.scale;
    QStringList parts{blank.label.shown(), scale.input.shown(),
                      withUnit(formatRange(scale.low, scale.high), scale.unit.shown()), blank.limitText(),
                      blank.verifier};
    parts.removeAll({});
    return parts.join("  ·  ");
}

} // namespace

BatchPage::BatchPage(Workspace& workspace)
    : workspace_(&workspace), pages_(new QStackedWidget), form_(new BatchSetupForm(workspace)),
      source_(makeBatchSourceChoice()), setupProblem_(new Banner("batchSetupProblem")),
      summary_(makeLabel({}, "batchSummary")), objections_(new Banner("batchObjections")),
      instruction_(makeHeading({}, 1.7, "batchInstruction")), request_(makeHeading({}, 1.2, "batchRequest")),
      line_(makeField("batchLine")), unit_(makeLabel()), hint_(makeLabel({}, "batchHint")),
      problem_(new Banner("batchProblem")), grid_(new BatchGrid)
{
    pages_->addWidget(makeSetupPage());
    pages_->addWidget(makeRunPage());
    (new QVBoxLayout(this))->addWidget(pages_);
    connect(line_, &QLineEdit::returnPressed, this, &BatchPage::takeLine);
    connect(&workspace, &Workspace::removing, this, &BatchPage::letGoOf);
    connect(grid_, &BatchGrid::cellDoubleClicked, this, [this](int row) {
        const Record& record = batch_.units.at(row).record;
        if (record.awaitsServer())
            present(new ProtocolDialog(*workspace_, record, this));
        else if (record.number > 0)
            showProtocol(*workspace_, record.number, this);
    });
}

QWidget* BatchPage::makeSetupPage()
{
    QPushButton* start = makeButton(Tr::tr("Begin"), "beginBatch", "verify");
    connect(start, &QPushButton::clicked, this, &BatchPage::begin);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(form_, 1);
    layout->addWidget(setupProblem_);
    layout->addWidget(start, 0, Qt::AlignLeft);
    return page;
}

QWidget* BatchPage::makeRunPage()
{
    auto* tools = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const char* name, const QList<Stage>& stages,
                               const auto& clicked) {
        QPushButton* button = makeButton(text, name);
        buttons_.insert(button, stages);
        tools->addWidget(button);
        connect(button, &QPushButton::clicked, this, clicked);
    };
    using enum Stage;
    addButton(Tr::tr("Change the set-up"), "changeSetup", {Numbers, Stored},
              [this] { pages_->setCurrentIndex(0); });
    addButton(Tr::tr("Add a connected one…"), "addConnected", {Numbers, Stored}, [this] {
        withOpenBatch([this] {
            askForConnectedUnit(*workspace_, batch_, this, [this](const BatchUnit& unit) { takeUnit(unit); });
        });
    });
    addButton(Tr::tr("Labels…"), "batchLabels", {Stored},
              [this] { askForLabels(*workspace_, storedNumbers(), this); });
    addButton(Tr::tr("Pause"), "pauseBatch", {Measuring}, [this] { thread_->stop(); });
    addButton(Tr::tr("Drop the batch…"), "dropBatch", {Paused}, [this] {
        confirm(this, Tr::tr("Drop the batch? Its readings are lost."), Tr::tr("Drop it"),
                [this] { drop(); });
    });
    tools->addStretch();
    tools->addWidget(inRow({makeLabel(Tr::tr("Source")), source_}));
    source_->setAccessibleName(Tr::tr("Source"));

    line_->setFont(request_->font());
    line_->setFixedWidth(line_->fontMetrics().horizontalAdvance('0') * 18);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(summary_);
    layout->addWidget(objections_);
    layout->addWidget(instruction_);
    layout->addWidget(inRow({request_, line_, unit_}));
    layout->addWidget(hint_);
    layout->addWidget(problem_);
    layout->addWidget(grid_, 1);
    layout->addLayout(tools);
    return page;
}

void BatchPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    readBook();
    if (pages_->currentIndex() == 1)
        line_->setFocus();
}

void BatchPage::readBook()
{
    workspace_->reader().run(
        [](const Project& project) { return readBatchLists(project); }, this,
        [this](const Result<BatchLists>& lists) {
            if (!lists) {
                setupProblem_->say(Tone::Bad, lists.error().text());
                return;
            }
            form_->offer(lists->methods, lists->standards);
            if (std::exchange(recalled_, true))
                return;
            const std::optional<Batch> unfinished = lists->unfinished.value_or(std::nullopt);
            if (const auto setup = unfinished ? std::optional(unfinished->setup) : lists->lastSetup)
                form_->setSetup(*setup);
            if (!lists->unfinished)
                setupProblem_->say(Tone::Warning, lists->unfinished.error().message);
            if (unfinished) {
                batch_ = *unfinished;
                enter(Stage::Paused);
            }
        });
}

void BatchPage::begin()
{
    const auto setup = form_->setup();
    if (!setup) {
        setupProblem_->say(Tone::Bad, setup.error().text());
        return;
    }
    workspace_->reader().run(
        [typed = *setup](const Project& project) { return Book(project).planBatch(typed); }, this,
        [this](const Result<Batch>& batch) {
            setupProblem_->say(Tone::Bad, batch ? QString() : batch.error().text());
            if (batch) {
                batch_ = *batch;
                enter(Stage::Numbers);
            }
        });
}

QString BatchPage::workUnderWay() const
{
    if (stage_ != Stage::Measuring)
        return {};
    QStringList serialNumbers;
    for (const BatchUnit& unit : batch_.units)
        serialNumbers << unit.record.subject.serialNumber;
    return Tr::tr("A batch is being verified: No. %1.").arg(serialNumbers.join(", "));
}

void BatchPage::enter(Stage stage)
{
    stage_ = stage;
    ready_ = stage != Stage::Measuring;
    for (const auto& [button, stages] : buttons_.asKeyValueRange())
        button->setVisible(stages.contains(stage));
    source_->setEnabled(stage != Stage::Measuring);
    summary_->setText(batchSummary(batch_.blank));
    const QStringList objections = objectionsToSetup(batch_);
    objections_->say(Tone::Warning, objections.isEmpty() ? QString()
                                                         : Tr::tr("The protocols will not be valid.") + ' ' +
                                                               objections.join(' '));
    // In the order of the stages.
    const QStringList instructions{Tr::tr("Which instruments are on the bench?"),
                                   {},
                                   Tr::tr("The batch is not finished"),
                                   Tr::tr("Next unit, same set-up")};
    const QStringList hints{
        Tr::tr("Press Enter after each number, and once more to begin measuring. < takes back the last one."),
        batchKeysText(), Tr::tr("The readings so far are kept."),
        Tr::tr("The protocols are stored. Double-click a row to open one.")};
    instruction_->setText(instructions[static_cast<int>(stage)]);
    hint_->setText(hints[static_cast<int>(stage)]);
    request_->setText(stage == Stage::Paused ? Tr::tr("Press Enter to go on.") : Tr::tr("Serial number"));
    if (stage == Stage::Measuring)
        request_->clear();
    line_->setAccessibleName(request_->text());
    unit_->clear();
    problem_->clear();
    grid_->showBatch(batch_);
    pages_->setCurrentIndex(1);
    line_->setFocus();
}

void BatchPage::takeLine()
{
    if (!ready_)
        return;
    const QString typed = line_->text().trimmed();
    const auto answer = parseBatchAnswer(typed);
    if (stage_ == Stage::Measuring && !answer) {
        problem_->say(Tone::Bad, answer.error().text());
        line_->selectAll();
        return;
    }
    line_->clear();
    if (stage_ == Stage::Measuring) {
        ready_ = false;
        thread_->answer(*answer);
    } else if (stage_ == Stage::Paused || (stage_ == Stage::Numbers && typed.isEmpty())) {
        measure();
    } else if (typed == "<" && stage_ == Stage::Numbers && !batch_.units.empty()) {
        batch_.units.pop_back();
        enter(Stage::Numbers);
    } else if (!typed.isEmpty() && typed != "<") {
        withOpenBatch([this, typed] { addByEye(typed); });
    }
}

void BatchPage::withOpenBatch(const std::function<void()>& step)
{
    if (stage_ == Stage::Numbers) {
        step();
        return;
    }
    // It is planned anew, since a standard may have expired and the conditions may be yesterday's.
    ready_ = false;
    const auto plan = [](const Project& project) {
        return Book(project).planBatch(Book(project).lastSetup().value_or(BatchSetup()));
    };
    workspace_->store().run(plan, this, [this, step](const Result<Batch>& batch) {
        ready_ = true;
        if (!batch) {
            problem_->say(Tone::Bad, batch.error().text());
            return;
        }
        batch_ = *batch;
        enter(Stage::Numbers);
        step();
    });
}

void BatchPage::addByEye(const QString& serialNumber)
{
    ready_ = false;
    workspace_->reader().run(
        [batch = batch_, serialNumber](const Project& project) {
            return Book(project).unitByEye(batch, serialNumber);
        },
        this, [this](const Result<BatchUnit>& unit) { takeUnit(unit); });
}

void BatchPage::takeUnit(const Result<BatchUnit>& unit)
{
    const Result<> added = unit ? addUnit(batch_, *unit) : fail(unit.error());
    enter(Stage::Numbers);
    if (!added)
        problem_->say(Tone::Bad, added.error().text());
}

void BatchPage::measure()
{
    const auto bench = batch_.units.empty() ? badInput(Tr::tr("Give the serial numbers of the instruments."))
                                            : batchBenchOf(*workspace_, batch_, source_);
    if (!bench) {
        problem_->say(Tone::Bad, bench.error().text());
        return;
    }
    enter(Stage::Measuring);
    const auto changed = [this](const Batch& batch) {
        batch_ = batch;
        grid_->showBatch(batch_);
    };
    const auto waiting = [this](const QString& what) {
        instruction_->setText(what);
        request_->clear();
        unit_->clear();
    };
    thread_ = std::make_unique<BatchThread>(
        workspace_->store(), batch_, *bench,
        BatchThread::Listener{
            [this](const BatchPrompt& prompt) { showPrompt(prompt); }, waiting, changed,
            [this](const Batch& batch, const Result<>& outcome) { finish(batch, outcome); }});
}

void BatchPage::showPrompt(const BatchPrompt& prompt)
{
    instruction_->setText(prompt.instruction);
    request_->setText(prompt.request);
    line_->setAccessibleName(prompt.request);
    unit_->setText(prompt.unit);
    problem_->say(Tone::Warning, prompt.warning);
    if (prompt.batchUnit)
        grid_->pointAt(*prompt.batchUnit, prompt.step);
    ready_ = true;
}

void BatchPage::finish(const Batch& batch, const Result<>& outcome)
{
    batch_ = batch;
    ready_ = false;
    const bool paused = !outcome && outcome.error().fault == Fault::Cancelled;
    const QString trouble = outcome || paused ? QString() : outcome.error().text();
    if (!batch_.isFinished()) {
        enter(Stage::Paused);
        problem_->say(Tone::Bad, trouble);
        return;
    }
    workspace_->changeRecords([batch](const Project& project) { return Book(project).finishBatch(batch); },
                              this,
                              [this, trouble](const Result<Batch>& stored) {
                                  batch_ = stored.value_or(batch_);
                                  enter(stored ? Stage::Stored : Stage::Paused);
                                  problem_->say(Tone::Bad, stored ? trouble : stored.error().text());
                              });
}

void BatchPage::drop()
{
    workspace_->store().run([](const Project& project) { return Book(project).dropBatch(); }, this,
                            [this](const Result<>& dropped) {
                                if (dropped)
                                    pages_->setCurrentIndex(0);
                                showIfFailed(this, dropped);
                            });
}

void BatchPage::letGoOf(const QObject* instrument)
{
    const auto* live = qobject_cast<const LiveInstrument*>(instrument);
    if (!thread_ || stage_ != Stage::Measuring || live == nullptr || batch_.isFinished() ||
        std::ranges::count(batch_.units, live->entry().id, &BatchUnit::instrumentId) == 0)
        return;
    thread_.reset();
    enter(Stage::Paused);
}

QList<int> BatchPage::storedNumbers() const
{
    QList<int> numbers;
    for (const BatchUnit& unit : batch_.units) {
        if (unit.record.number > 0 && (unit.record.isValid() || batch_.units.size() == 1))
            numbers << unit.record.number;
    }
    return numbers;
}

} // namespace etalon::gui
