#include "points_page.h"

#include "common/widgets.h"
#include "live/live_instrument.h"
#include "numbers.h"
#include "simulated_source.h"
#include "tr.h"
#include "verdict_tone.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

QString explain(const Scale& scale, const Point& point)
{
    QString text = Tr::tr("The instrument should read %1.")
                       .arg(withUnit(formatNumber(point.nominal), scale.unit.shown()));
    if (scale.coldJunction)
        text += ' ' + Tr::tr("The source's value is already corrected for a cold junction at %1 °C.")
                          .arg(formatNumber(*scale.coldJunction));
    return text;
}

} // namespace

PointsPage::PointsPage(LiveInstrument& instrument, Record& record)
    : instrument_(&instrument), record_(&record),
      readingId_(instrument.plugin().verification.value_or(VerificationMethod()).reading),
      instruction_(makeHeading({}, 1.6, "instruction")), explanation_(makeLabel({}, "explanation")),
      reading_(makeHeading({}, 1.6)),
      measure_(makeButton(Tr::tr("The source is set: measure"), "measure", "verify")),
      repeat_(makeButton(Tr::tr("Measure the chosen point again"), "repeat", "read")),
      list_(makeList({}, "points")), banner_(new Banner("progress"))
{
    setTitle(Tr::tr("Measurements"));
    setSubTitle(Tr::tr("Each reading is taken once it has settled."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(measure_);
    buttons->addStretch();
    buttons->addWidget(repeat_);
    auto* grid = new QGridLayout(this);
    grid->addWidget(instruction_, 0, 0);
    grid->addWidget(reading_, 0, 1, Qt::AlignRight);
    grid->addWidget(explanation_, 1, 0, 1, 2);
    grid->addLayout(buttons, 2, 0, 1, 2);
    grid->addWidget(list_, 3, 0, 1, 2);
    grid->addWidget(banner_, 4, 0, 1, 2);
    grid->setRowStretch(3, 1);

    connect(measure_, &QPushButton::clicked, this, &PointsPage::startCapture);
    connect(repeat_, &QPushButton::clicked, this,
            [this] { goTo(list_->indexOfTopLevelItem(list_->currentItem())); });
}

void PointsPage::initializePage()
{
    const Scale& scale = record_->scale;
    list_->setHeaderLabels(
        {Tr::tr("Point"), titled(Tr::tr("Source"), scale.signalUnit.shown()),
         titled(Tr::tr("Nominal"), scale.unit.shown()), titled(Tr::tr("Reading"), scale.unit.shown()),
         Tr::tr("Error, % (limit ±%1)").arg(formatNumber(scale.limitPercent)), Tr::tr("Result")});
    for (int index = 0; index < std::ssize(record_->points); ++index) {
        auto* row = new QTreeWidgetItem(list_);
        for (const int column : {Stimulus, Nominal, Measured, Deviation}) {
            row->setTextAlignment(column, Qt::AlignCenter);
            list_->headerItem()->setTextAlignment(column, Qt::AlignCenter);
        }
        showPoint(index);
    }
    fitColumns(list_);
    if (instrument_->simulator())
        source_ = std::make_unique<sim::SimulatedSource>(instrument_->simulator());
    measure_->setVisible(!source_);
    connect(instrument_, &LiveInstrument::read, this, &PointsPage::takeReadings);
    goTo(0);
}

bool PointsPage::isComplete() const
{
    // One failure settles the verdict, so the rest of the points may be left.
    return current_ < 0 || (!capture_ && record_->verdict() == Verdict::Fail);
}

void PointsPage::goTo(int index)
{
    capture_.reset();
    current_ = index;
    if (index >= 0)
        list_->setCurrentItem(list_->topLevelItem(index));
    if (index >= 0 && source_ && source_->apply(record_->scale, record_->points[index]))
        startCapture();
    else
        showProgress();
}

int PointsPage::firstPending() const
{
    const auto found = std::ranges::find_if(record_->points, &Point::isPending);
    return found == record_->points.end() ? -1 : static_cast<int>(found - record_->points.begin());
}

void PointsPage::startCapture()
{
    capture_.emplace(record_->scale, Clock::now());
    showProgress();
}

void PointsPage::takeReadings(const Readings& fresh)
{
    reading_->setText(instrument_->text(readingId_));
    if (!capture_ || !fresh.contains(readingId_))
        return;
    const auto outcome = capture_->offer(fresh[readingId_], Clock::now());
    if (!outcome)
        return;
    Point& point = record_->points[current_];
    point.reading = *outcome;
    showPoint(current_);
    goTo(firstPending());
}

void PointsPage::showPoint(int index)
{
    const Scale& scale = record_->scale;
    const Point& point = record_->points[index];
    const auto error = record_->errorPercent(point);
    QTreeWidgetItem* row = list_->topLevelItem(index);
    row->setText(Percent,
                 (point.direction == Direction::Up ? "↑ " : "↓ ") + formatNumber(point.percent) + " %");
    row->setText(Stimulus, formatNumber(point.stimulus, scale.signalDecimals));
    row->setText(Nominal, formatNumber(point.nominal, scale.decimals));
    row->setText(Measured, point.reading ? formatNumber(*point.reading, scale.decimals) : QString());
    row->setText(Deviation, error ? record_->formatError(*error) : QString());
    row->setText(Conclusion, point.isPending() ? QString() : resultText(*record_, point));
    row->setIcon(Conclusion, point.isPending() ? QIcon() : iconOf(toneOf(record_->verdict(point))));
}

void PointsPage::showProgress()
{
    const Scale& scale = record_->scale;
    const bool finished = current_ < 0;
    instruction_->setText(finished ? verdictText(record_->verdict())
                                   : instruction(scale, record_->points[current_]));
    explanation_->setText(finished ? Tr::tr("You can measure any point again before saving the protocol.")
                                   : explain(scale, record_->points[current_]));
    measure_->setEnabled(!finished && !capture_);
    repeat_->setEnabled(!capture_);
    if (measure_->isEnabled())
        measure_->setFocus();

    const auto error = record_->maxErrorPercent();
    if (capture_)
        banner_->say(Tone::Note,
                     source_ ? Tr::tr("The simulated source follows by itself. Waiting for a steady reading…")
                             : Tr::tr("Waiting for a steady reading…"));
    else if (error)
        banner_->say(finished ? toneOf(record_->verdict()) : Tone::Note,
                     Tr::tr("Greatest error %1 %, limit %2 %.")
                         .arg(record_->formatError(*error), formatNumber(scale.limitPercent)));
    else
        banner_->say(Tone::Note, Tr::tr("Wire the source to the instrument's input in place of the sensor."));
    emit completeChanged();
}

} // namespace etalon::gui
