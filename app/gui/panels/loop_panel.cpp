#include "gui/panels/loop_panel.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/paper_dialog.h"
#include "gui/common/widgets.h"
#include "report/loop_paper.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>
#include <cmath>

namespace etalon::gui {
namespace {

QString currentText(double milliamperes, std::optional<int> decimals = 3)
{
    return Tr::tr("%1 mA").arg(formatNumber(milliamperes, decimals));
}

} // namespace

LoopPanel::LoopPanel(const Panel::Part& loop, Workspace& workspace, LiveInstrument& instrument)
    : loop_(&loop), workspace_(&workspace), instrument_(&instrument),
      hold_(std::make_shared<LoopHold>(instrument.plugin(), loop)),
      current_(makeHeading({}, 4.5, "loopCurrent")), meaning_(makeHeading({}, 1.2, "loopMeaning")),
      banner_(new Banner("loopState")), typed_(makeField("loopValue", {}, Tr::tr("any value, mA"))),
      observed_(makeField("loopObserved")),
      list_(makeList({Tr::tr("Held current"), Tr::tr("Stands for"), Tr::tr("The receiving system shows"),
                      Tr::tr("Result")},
                     "loopSteps")),
      release_(makeButton(Tr::tr("Release the loop"), "releaseLoop")),
      print_(makeButton(Tr::tr("Print the sheet…"), "printLoop", "print"))
{
    current_->setAlignment(Qt::AlignCenter);
    meaning_->setAlignment(Qt::AlignCenter);
    QPushButton* clear = makeButton(Tr::tr("New sheet"), "clearLoop");
    auto* sheetButtons = new QHBoxLayout;
    sheetButtons->addWidget(makeLabel(Tr::tr("Leaving this page releases the loop.")), 1);
    sheetButtons->addWidget(clear);
    sheetButtons->addWidget(print_);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(current_);
    layout->addWidget(meaning_);
    layout->addWidget(banner_);
    layout->addLayout(makeCurrentButtons());
    layout->addLayout(makeJudgingRow());
    layout->addWidget(list_, 1);
    layout->addLayout(sheetButtons);

    connect(release_, &QPushButton::clicked, this, &LoopPanel::release);
    connect(print_, &QPushButton::clicked, this, &LoopPanel::print);
    connect(clear, &QPushButton::clicked, this, [this] {
        release();
        steps_.clear();
        showSteps();
    });
    connect(&instrument, &LiveInstrument::read, this, &LoopPanel::checkStillHeld);
    showSteps();
}

LoopPanel::~LoopPanel()
{
    if (engaged_)
        instrument_->run([hold = hold_](Instrument& instrument) { return hold->release(instrument); }, this,
                         [](const Result<>& /*unseen*/) {});
}

QString LoopPanel::workUnderWay() const
{
    return engaged_
               ? Tr::tr("%1 holds a fixed loop current, which will be released.").arg(instrument_->title())
               : QString();
}

void LoopPanel::hideEvent(QHideEvent* event)
{
    // A window that is only minimised, as while its user looks at the receiving system, keeps the current.
    if (!event->spontaneous())
        release();
    QWidget::hideEvent(event);
}

QBoxLayout* LoopPanel::makeCurrentButtons()
{
    auto* row = new QHBoxLayout;
    for (const double step : loop_->steps) {
        QPushButton* button = makeButton(currentText(step, {}), "hold " + QString::number(step));
        button->setCheckable(true);
        button->setMinimumHeight(2 * fontMetrics().height() + 8);
        connect(button, &QPushButton::clicked, this, [this, step] { askToHold(step); });
        row->addWidget(button, 1);
        stepButtons_ << button;
    }
    QPushButton* holdAny = makeButton(Tr::tr("Hold"), "holdValue");
    typed_->setAccessibleName(typed_->placeholderText());
    connect(holdAny, &QPushButton::clicked, this, &LoopPanel::holdTyped);
    connect(typed_, &QLineEdit::returnPressed, this, &LoopPanel::holdTyped);
    row->addSpacing(12);
    row->addWidget(typed_, 2);
    row->addWidget(holdAny);
    row->addSpacing(12);
    row->addWidget(release_);
    return row;
}

QBoxLayout* LoopPanel::makeJudgingRow()
{
    QLabel* title = makeLabel(Tr::tr("The receiving system shows"));
    title->setWordWrap(false);
    observed_->setAccessibleName(title->text());
    QPushButton* correct = makeButton(Tr::tr("Correct, next"), "loopCorrect", "good");
    QPushButton* wrong = makeButton(Tr::tr("Wrong, next"), "loopWrong", "bad");
    connect(correct, &QPushButton::clicked, this, [this] { judge(true); });
    connect(wrong, &QPushButton::clicked, this, [this] { judge(false); });
    whileHeld_ = {title, observed_, correct, wrong};

    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::as_const(whileHeld_))
        row->addWidget(widget, widget == observed_ ? 1 : 0);
    return row;
}

void LoopPanel::holdTyped()
{
    const auto numbers = typedNumbers({typed_}, Tr::tr("Type the current in mA."));
    if (numbers)
        askToHold(numbers->front());
    else
        banner_->say(Tone::Bad, numbers.error().text());
}

void LoopPanel::askToHold(double milliamperes)
{
    showState(); // A button must not stay down for a current that is not held.
    if (const auto possible = hold_->check(milliamperes); !possible)
        banner_->say(Tone::Bad, possible.error().text());
    else if (engaged_ || hold_->warning().isEmpty())
        hold(milliamperes);
    else
        confirm(this, hold_->warning().shown(), Tr::tr("Hold"), [this, milliamperes] { hold(milliamperes); });
}

void LoopPanel::hold(double milliamperes)
{
    engaged_ = true;
    held_.reset();
    ++jobsUnderWay_;
    banner_->clear();
    showState();
    instrument_->run(
        [hold = hold_, milliamperes](Instrument& instrument) { return hold->hold(instrument, milliamperes); },
        this, [this](const Result<LoopStep>& step) { takeStep(step); });
}

void LoopPanel::takeStep(const Result<LoopStep>& step)
{
    // What a later job does to the loop is what counts.
    const bool isLatest = --jobsUnderWay_ == 0;
    if (!step) {
        engaged_ = engaged_ && !isLatest;
        banner_->say(Tone::Bad, step.error().text());
    } else if (isLatest) {
        // A current that was only passed through makes no row of its own.
        std::erase_if(steps_, [&](const LoopStep& each) {
            return each.milliamperes == step->milliamperes && !each.correct.has_value();
        });
        held_ = steps_.size();
        doubted_ = false;
        steps_.push_back(*step);
        observed_->clear();
    }
    showSteps();
    if (held_)
        observed_->setFocus();
}

void LoopPanel::release()
{
    if (!std::exchange(engaged_, false))
        return;
    held_.reset();
    ++jobsUnderWay_;
    showState();
    instrument_->run([hold = hold_](Instrument& instrument) { return hold->release(instrument); }, this,
                     [this](const Result<>& released) {
                         --jobsUnderWay_;
                         if (released) {
                             banner_->say(Tone::Good, Tr::tr("The loop is released."));
                         } else {
                             banner_->say(Tone::Bad, released.error().text());
                             if (!isVisible())
                                 showError(window(), released.error());
                         }
                         showState();
                         instrument_->pollNow();
                     });
}

void LoopPanel::judge(bool correct)
{
    if (!held_)
        return;
    LoopStep& step = steps_.at(*held_);
    step.observed = observed_->text().trimmed();
    step.correct = correct;
    const auto next = std::ranges::upper_bound(loop_->steps, step.milliamperes);
    if (next != loop_->steps.end())
        hold(*next);
    else
        release();
    showSteps();
}

void LoopPanel::print()
{
    const auto showSheet = [this](Result<LoopSheet> sheet) {
        // What was noted is still worth printing when the instrument no longer answers.
        if (!sheet)
            sheet = LoopSheet{.model = instrument_->plugin().name,
                              .serialNumber = instrument_->entry().serialNumber,
                              .time = QDateTime::currentDateTimeUtc()};
        sheet->tag = instrument_->entry().tag;
        sheet->simulated = sheet->simulated || instrument_->isSimulated();
        sheet->steps = steps_;
        preview(*sheet);
    };
    instrument_->run([plugin = instrument_->sharedPlugin(),
                      loop = loop_](Instrument& instrument) { return startLoopSheet(instrument, *loop); },
                     this, showSheet);
}

void LoopPanel::preview(const LoopSheet& sheet)
{
    const auto showPaper = [this, sheet](const Laboratory& laboratory) {
        const auto make = [sheet, laboratory](Language language) {
            return loopCheckPaper(sheet, laboratory, language);
        };
        present(new PaperDialog(Tr::tr("Loop check sheet"), make, this));
    };
    workspace_->reader().run([](const Project& project) { return Result<Laboratory>(project.laboratory()); },
                             this,
                             [this, showPaper](const Result<Laboratory>& laboratory) {
                                 showIfFailed(this, laboratory.map(showPaper));
                             });
}

void LoopPanel::checkStillHeld(const Readings& fresh)
{
    // A loss of power or another master ends the hold without a word.
    if (const auto reading = fresh.constFind(loop_->id("reading")); held_ && reading != fresh.cend()) {
        const auto current = reading->number();
        const bool doubted = !current || std::abs(*current - steps_.at(*held_).milliamperes) > 0.05;
        if (std::exchange(doubted_, doubted) != doubted)
            banner_->say(Tone::Bad,
                         doubted ? Tr::tr("The instrument no longer reports this current.") : QString());
    }
    showState();
}

void LoopPanel::showState()
{
    const LoopStep* step = held_ && !doubted_ ? &steps_.at(*held_) : nullptr;
    if (step != nullptr) {
        current_->setText(currentText(step->milliamperes));
        meaning_->setText(
            step->standsFor.isEmpty()
                ? Tr::tr("The current is held.")
                : Tr::tr("The current is held. It stands for %1.").arg(step->standsFor.shown()));
    } else {
        current_->setText(jobsUnderWay_ > 0 ? "…" : instrument_->text(loop_->id("reading")));
        meaning_->setText(jobsUnderWay_ > 0 ? Tr::tr("Working…")
                                            : Tr::tr("The current as the instrument reports it"));
    }
    for (qsizetype i = 0; i < stepButtons_.size(); ++i)
        stepButtons_[i]->setChecked(step != nullptr && step->milliamperes == loop_->steps.at(i));
    for (QWidget* widget : std::as_const(whileHeld_))
        widget->setEnabled(step != nullptr);
    release_->setEnabled(engaged_);
}

void LoopPanel::showSteps()
{
    list_->clear();
    for (const LoopStep& step : steps_) {
        auto* row = new QTreeWidgetItem(
            list_, {currentText(step.milliamperes), step.standsFor.shown(), step.observed});
        if (step.correct == true)
            showFate(row, 3, Tone::Good, Tr::tr("correct"));
        else if (step.correct == false)
            showFate(row, 3, Tone::Bad, Tr::tr("wrong"));
    }
    fitColumns(list_);
    list_->scrollToBottom();
    print_->setEnabled(!steps_.empty());
    showState();
}

} // namespace etalon::gui
