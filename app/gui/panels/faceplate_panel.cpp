#include "gui/panels/faceplate_panel.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/panels/bar_gauge.h"
#include "gui/panels/panels.h"
#include "gui/panels/parameter_table.h"
#include "gui/parameters/edit_bar.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTimer>

namespace etalon::gui {
namespace {

std::optional<double> numberIn(const Values& values, const QString& id)
{
    return values.contains(id) ? numberIn(values[id]) : std::nullopt;
}

} // namespace

Faceplate::Faceplate(EditBuffer& edits, const QString& name)
    : edits_(&edits), pv_(makeHeading({}, 1.15, name + "Pv")), setpoint_(makeLabel({}, name + "Setpoint")),
      output_(makeHeading({}, 1.15, name + "Output")), pvBar_(new BarGauge(0x2f7fd1)),
      outputBar_(new BarGauge(0x8a63c9)), manual_(makeButton(Tr::tr("Manual"), name + "Manual")),
      automatic_(makeButton(Tr::tr("Auto"), name + "Auto")), notes_(makeLabel({}, name + "Notes")),
      table_(new ParameterTable(edits, name + "Settings"))
{
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setStretchLastSection(true);
    setpoint_->setWordWrap(false);
    auto* measured = new QHBoxLayout;
    measured->addWidget(pv_, 1);
    measured->addWidget(setpoint_);
    auto* given = new QHBoxLayout;
    given->addWidget(output_, 1);
    for (QPushButton* button : {manual_, automatic_}) {
        button->setCheckable(true);
        given->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, button] { switchTo(button == automatic_); });
    }
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addLayout(measured);
    layout->addWidget(pvBar_);
    layout->addSpacing(4);
    layout->addLayout(given);
    layout->addWidget(outputBar_);
    layout->addWidget(notes_);
    layout->addWidget(table_, 1);
    connect(&edits.instrument(), &LiveInstrument::read, this, &Faceplate::showValues);
    connect(&edits, &EditBuffer::changed, this, &Faceplate::showSettings);
}

void Faceplate::setLoop(const Panel::Part& loop)
{
    loop_ = &loop;
    setTitle(QString(loop.label.shown()).replace('&', "&&"));
    showValues();
    showSettings();
}

QStringList Faceplate::operatedIds() const
{
    return QStringList{loop_->id("auto"), loop_->id("setpoint"), loop_->id("manual")} + loop_->ids["fields"];
}

void Faceplate::showValues()
{
    const LiveInstrument& instrument = edits_->instrument();
    const Values values = instrument.answers() ? instrument.values() : Values();
    const auto percent = loop_->percent.evaluate(values);
    const bool ownSetpoint = loop_->enabled.holds(values) && loop_->ownSetpoint.holds(values);
    pv_->setText(percent ? "PV " + formatNumber(*percent, 2) + " %  ·  " + instrument.text(loop_->id("pv"))
                         : "PV —");
    setpoint_->setText(ownSetpoint ? "▼ " + Tr::tr("setpoint %1").arg(instrument.text(loop_->id("setpoint")))
                                   : QString());
    output_->setText(Tr::tr("Output %1").arg(instrument.text(loop_->id("output"))));
    pvBar_->display(percent, ownSetpoint ? numberIn(values, loop_->id("setpoint")) : std::nullopt);
    outputBar_->display(numberIn(values, loop_->id("output")));
}

void Faceplate::showSettings()
{
    // The buttons and notes say what the instrument is doing; an edit shows in the table until it is written.
    const Values& held = edits_->instrument().values();
    const bool controlling = loop_->enabled.holds(held);
    for (QPushButton* button : {manual_, automatic_}) {
        button->setEnabled(controlling);
        button->setChecked(controlling &&
                           numberIn(held, loop_->id("auto")) == (button == automatic_ ? 1 : 0));
        button->setIcon(icon(button->isChecked() ? "good" : "idle")); // A dark button hardly looks pressed.
    }
    notes_->setText(controlling || !loop_->enabled.evaluate(held)
                        ? notesOf(*loop_, held).join(' ')
                        : Tr::tr("It only measures: the output repeats the input."));

    QList<QStringList> ids;
    QStringList titles;
    for (const QString& id : operatedIds()) {
        if (const Parameter& parameter = edits_->instrument().plugin().at(id);
            parameter.isVisible(edits_->values()) || edits_->edit(id)) {
            ids << QStringList{id};
            titles << titled(parameter.label.shown(), parameter.unit(edits_->values()));
        }
    }
    table_->setCells(ids, titles, {});
}

void Faceplate::switchTo(bool automatic)
{
    const LiveInstrument& instrument = edits_->instrument();
    std::vector<Change> changes;
    // Going to manual starts from the present output, so that the valve does not jump.
    if (const auto output = numberIn(instrument.values(), loop_->id("output"));
        output && !automatic && numberIn(instrument.values(), loop_->id("auto")) == 1)
        changes.push_back({loop_->id("manual"), *output});
    changes.push_back({loop_->id("auto"), automatic ? 1.0 : 0.0});
    edits_->set(changes);
    showSettings();
}

FaceplatePanel::FaceplatePanel(const Panel& panel, EditBuffer& edits)
{
    auto* pairs = new QTabBar;
    pairs->setObjectName("pairs");
    pairs->setDrawBase(false);
    pairs->setVisible(panel.parts.size() > 2);
    for (std::size_t first = 0; first < panel.parts.size(); first += 2)
        pairs->addTab(QString("%1 – %2").arg(first + 1).arg(std::min(first + 2, panel.parts.size())));
    auto* left = new Faceplate(edits, "left");
    auto* right = new Faceplate(edits, "right");
    auto* both = new QHBoxLayout;
    both->addWidget(left, 1);
    both->addWidget(right, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(pairs);
    layout->addLayout(both, 1);
    layout->addWidget(new EditBar(edits));

    const auto showPair = [&panel, left, right](int pair) {
        const auto first = static_cast<std::size_t>(pair) * 2;
        left->setLoop(panel.parts.at(first));
        right->setLoop(panel.parts.at(std::min(first + 1, panel.parts.size() - 1)));
        right->setHidden(first + 1 == panel.parts.size());
    };
    connect(pairs, &QTabBar::currentChanged, this, showPair);
    showPair(0);

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, &edits, left, right] {
        if (isVisible())
            edits.instrument().reread(left->operatedIds() + right->operatedIds());
    });
    timer->start(1000);
}

} // namespace etalon::gui
