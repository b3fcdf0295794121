#include "gui/verification/run_page.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/verification/error_band.h"
#include "gui/verification/point_list.h"
#include "gui/verification/verdict_tone.h"
#include "laboratory/conclusion.h"
#include "laboratory/validity.h"
#include "procedure/retakes.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace etalon::gui {
namespace {

QString actualValueHint()
{
    return Tr::tr("Actual value, if it differs");
}

bool canBeLeftForRetake(Question::Kind kind)
{
    return kind == Question::Kind::SetSource || kind == Question::Kind::Reading ||
           kind == Question::Kind::Review;
}

} // namespace

RunPage::RunPage(WizardPlan& plan)
    : plan_(&plan), instruction_(makeHeading({}, 1.35, "instruction")),
      explanation_(makeLabel({}, "explanation")), reading_(makeHeading({}, 1.6)), band_(new ErrorBand),
      number_(makeField("number")), unit_(makeLabel()), go_(makeButton({}, "goOn")),
      no_(makeButton(Tr::tr("No"), "no")),
      repeat_(makeButton(Tr::tr("Measure the chosen point again"), "repeat", "read")),
      unfit_(makeButton(Tr::tr("Declare it unfit…"), "declareUnfit", "bad")),
      save_(makeButton(Tr::tr("Save it unfinished…"), "saveUnfinished", "save")), list_(new PointList),
      banner_(new Banner("progress"))
{
    setTitle(Tr::tr("Step 3 of 3. Measurements"));
    instruction_->setWordWrap(true);
    instruction_->setMinimumHeight(instruction_->fontMetrics().lineSpacing() * 2);
    number_->setFixedWidth(fontMetrics().horizontalAdvance(actualValueHint() + "0000"));
    unit_->setWordWrap(false);
    go_->setAutoDefault(true);
    no_->setAutoDefault(true);
    for (QPushButton* button : {repeat_, unfit_, save_})
        button->setAutoDefault(false);

    auto* top = new QHBoxLayout;
    top->addWidget(instruction_, 1);
    top->addWidget(reading_);
    auto* buttons = new QHBoxLayout;
    for (QWidget* each : QList<QWidget*>{number_, unit_, go_, no_})
        buttons->addWidget(each);
    buttons->addStretch();
    for (QPushButton* button : {unfit_, save_, repeat_})
        buttons->addWidget(button);
    auto* middle = new QHBoxLayout;
    middle->addWidget(explanation_, 1);
    middle->addWidget(band_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addLayout(middle);
    layout->addLayout(buttons);
    layout->addWidget(list_, 1);
    layout->addWidget(banner_);
    layout->addWidget(
        makeLabel(Tr::tr("Each point is saved as it is taken, so an interrupted run can go on later.")));
    layout->setContentsMargins({});

    connect(go_, &QPushButton::clicked, this, [this] { running_ ? replyWithNumber() : start(); });
    connect(number_, &QLineEdit::returnPressed, go_, &QPushButton::click);
    connect(number_, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (asked_ == Question::Kind::Reading)
            showLiveError(parseNumber(text));
    });
    connect(no_, &QPushButton::clicked, this, [this] { reply({.yes = false}); });
    connect(repeat_, &QPushButton::clicked, this, &RunPage::retakeChosen);
    connect(list_, &QTreeWidget::currentItemChanged, this, &RunPage::offerRetake);
    connect(unfit_, &QPushButton::clicked, this, [this] {
        confirm(this,
                Tr::tr("The instrument reports a fault. Are the wiring and the source right, so that the "
                       "fault is its own?"),
                Tr::tr("Declare it unfit"), [this] { declareUnfit(); });
    });
    connect(save_, &QPushButton::clicked, this, [this] {
        confirm(this, Tr::tr("Save the run as far as it went? It cannot be continued after that."),
                Tr::tr("Save"), [this] { emit saveAsked(); });
    });
}

void RunPage::initializePage()
{
    const Record& record = plan_->draft.record;
    if (const LiveInstrument* instrument = plan_->instrument;
        instrument != nullptr && !record.scale.byMeter) {
        const QString id = record.channels.front().parameter;
        connect(instrument, &LiveInstrument::read, this, [this, instrument, id] {
            if (!id.isEmpty())
                reading_->setText(instrument->text(id));
            else if (instrument->simulator())
                reading_->setText(instrument->simulator()->display());
            if (!id.isEmpty() && asked_ == Question::Kind::SetSource)
                showLiveError(instrument->readings().value(id).number());
        });
    }
    start();
}

bool RunPage::isComplete() const
{
    return !running_ && plan_->draft.stage == Stage::Finished;
}

void RunPage::start()
{
    running_ = true;
    go_->show();
    banner_->clear();
    showBusy(Tr::tr("Working…"));
    showPoints();
    const auto waiting = [this](const QString& what, const QString& reading) {
        instruction_->setText(what);
        if (plan_->draft.record.scale.byMeter && !reading.isEmpty())
            reading_->setText(withUnit(reading, plan_->draft.record.scale.unit.shown()));
    };
    const auto changed = [this](const Draft& draft) {
        plan_->draft = draft;
        showPoints();
    };
    const auto live = [this](const Point& point) { band_->showPoint(plan_->draft.record, point); };
    thread_ = std::make_unique<RunThread>(
        *plan_, RunThread::Listener{std::bind_front(&RunPage::showQuestion, this),
                                    [this](const QString& text) { explanation_->setText(text); }, waiting,
                                    live, changed, std::bind_front(&RunPage::showEnd, this)});
    emit completeChanged();
}

void RunPage::stop()
{
    showBusy(Tr::tr("Putting the instrument back as it was…"));
    thread_->stop();
}

void RunPage::showQuestion(const Question& question)
{
    using Kind = Question::Kind;
    if (!retakes_.isEmpty() && canBeLeftForRetake(question.kind)) {
        reply({.again = retakes_.takeFirst()});
        return;
    }
    asked_ = question.kind;
    const bool wantsNumber = question.kind == Kind::SetSource || question.kind == Kind::Reading;
    instruction_->setText(question.text);
    // The banner has the detail of a review.
    explanation_->setText(
        question.kind == Kind::Review
            ? Tr::tr("All points are taken. Click \"Go on\", or first measure a point again.")
            : question.detail);
    number_->clear();
    number_->setPlaceholderText(question.kind == Kind::SetSource ? actualValueHint() : QString());
    number_->setAccessibleName(question.text);
    number_->setVisible(wantsNumber);
    unit_->setText(question.unit);
    unit_->setVisible(wantsNumber);
    go_->setText(QStringList{Tr::tr("Go on"), Tr::tr("Yes"), Tr::tr("The source is set: measure"),
                             Tr::tr("Take the reading"), Tr::tr("Go on"), Tr::tr("Take it")}
                     .at(static_cast<int>(question.kind)));
    go_->setEnabled(true);
    no_->setText(question.kind == Kind::Gross ? Tr::tr("Measure it again") : Tr::tr("No"));
    no_->setVisible(question.kind == Kind::YesOrNo || question.kind == Kind::Gross);
    const Record& record = plan_->draft.record;
    unfit_->setVisible(question.kind == Kind::Review && hasFaultedPoints(record) && !record.faultIsUnfit);
    if (question.kind != Kind::Gross)
        band_->clear();
    // The Enter that was meant for the next point must not take a gross error.
    if (wantsNumber)
        number_->setFocus();
    else
        (question.kind == Kind::Gross ? no_ : go_)->setFocus();
}

void RunPage::reply(Answer answer)
{
    showBusy(Tr::tr("Working…"));
    thread_->answer(answer);
}

void RunPage::replyWithNumber()
{
    if (const auto number = typedNumber(number_))
        reply({.number = *number});
    else
        explanation_->setText(number.error().text());
}

void RunPage::offerRetake()
{
    const auto index = list_->chosen();
    repeat_->setVisible(!plan_->draft.record.points.empty());
    repeat_->setEnabled(index && canRetake(plan_->draft, *index));
}

void RunPage::retakeChosen()
{
    const auto index = list_->chosen();
    if (!index)
        return;
    if (!running_) {
        retake(plan_->draft, *index);
        start();
    } else if (asked_ && canBeLeftForRetake(*asked_)) {
        reply({.again = index});
    } else if (!retakes_.contains(*index)) {
        retakes_ << *index;
        list_->markForRetake(*index);
    }
}

void RunPage::declareUnfit()
{
    if (asked_ == Question::Kind::Review) {
        reply({.unfit = true});
    } else if (!running_) {
        plan_->draft.record.faultIsUnfit = true;
        showPoints();
        showEnd({});
    }
}

void RunPage::showLiveError(std::optional<double> reading)
{
    const Record& record = plan_->draft.record;
    const auto next = nextPointIn(record.lastPoints());
    if (!next || plan_->draft.stage == Stage::Adjustment)
        return;
    Point point = record.lastPoints()[*next];
    point.reading = reading;
    band_->showPoint(record, point);
}

void RunPage::showBusy(const QString& text)
{
    asked_.reset();
    instruction_->setText(text);
    explanation_->clear();
    number_->clear();
    go_->setText(Tr::tr("Go on"));
    go_->setEnabled(false);
    for (QWidget* each : QList<QWidget*>{number_, unit_, no_, unfit_, save_})
        each->hide();
}

void RunPage::showEnd(const Result<>& outcome)
{
    running_ = false;
    const Draft& draft = plan_->draft;
    const bool finished = draft.stage == Stage::Finished;
    retakes_.clear();
    band_->clear();
    showBusy(Tr::tr("The run is interrupted"));
    explanation_->setText(Tr::tr("Go on now, or close this and go on later."));
    go_->setEnabled(true);
    go_->setHidden(finished);
    save_->setVisible(!finished && (draft.record.hasResults() || draft.record.verdict() == Verdict::Fail));
    unfit_->setVisible(hasFaultedPoints(draft.record) && !draft.record.faultIsUnfit);
    if (finished)
        showConclusion();
    else
        go_->setFocus();
    if (!outcome)
        banner_->say(outcome.error().fault == Fault::Cancelled ? Tone::Warning : Tone::Bad,
                     outcome.error().text());
    if (plan_->instrument != nullptr)
        plan_->instrument->refresh(Line::Priority::User);
    emit completeChanged();
}

void RunPage::showConclusion()
{
    Record judged = plan_->draft.record;
    judge(judged);
    instruction_->setText(conclusionText(judged));
    const bool inFull = judged.isValid() || judged.simulated;
    explanation_->setText(inFull ? Tr::tr("Save the protocol to give it its number.")
                                 : textsOf(judged.objections).join(' '));
    wizard()->setButtonText(QWizard::FinishButton,
                            inFull ? Tr::tr("Save the protocol") : Tr::tr("Save the sheet of measurements"));
}

void RunPage::showPoints()
{
    const Record& record = plan_->draft.record;
    const Points& points = record.lastPoints();
    list_->showRecord(record);
    for (const std::size_t index : std::as_const(retakes_))
        list_->markForRetake(index);
    offerRetake();
    if (points.empty())
        return;
    const QString found = record.isAdjusted()
                              ? Tr::tr("As found: %1").arg(summaryText(record, record.points)) + '\n'
                              : QString();
    banner_->say(record.verdict(points) == Verdict::Incomplete ? Tone::Note : toneOf(record.verdict(points)),
                 (found + summaryText(record, points)).trimmed());
}

} // namespace etalon::gui
