#include "gui/panels/curve_panel.h"

#include "base/numbers.h"
#include "base/table_text.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/chart.h"
#include "gui/common/widgets.h"
#include "gui/panels/panels.h"
#include "gui/panels/parameter_table.h"
#include "gui/parameters/edit_bar.h"

#include <QBoxLayout>
#include <QChartView>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineSeries>
#include <QPushButton>
#include <QValueAxis>

namespace etalon::gui {
namespace {

/// The nearest value that the parameter holds. One step beyond a limit counts as the limit: 100 % is 99.99.
double nearestHeld(const Parameter& parameter, const Values& values, double number)
{
    const Traits traits = parameter.traits(values).value_or(Traits());
    if (!parameter.encoding.isInteger())
        return number;
    const double rounded = withoutNoise(std::round(number / traits.scale) * traits.scale);
    return traits.max && withoutNoise(rounded - traits.scale) == *traits.max ? *traits.max : rounded;
}

} // namespace

CurvePanel::CurvePanel(const Panel& panel, EditBuffer& edits)
    : panel_(&panel), edits_(&edits), part_(new QComboBox), table_(new ParameterTable(edits, "curve")),
      xAxis_(new QValueAxis), yAxis_(new QValueAxis), notes_(new Banner("curveNotes")),
      outcome_(new Banner("curveOutcome"))
{
    part_->setObjectName("curvePart");
    part_->setAccessibleName(Tr::tr("Channel"));
    for (const Panel::Part& each : panel.parts)
        part_->addItem(each.label.shown());
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    QChartView* chart = makeChartView(xAxis_, yAxis_);
    line_ = addLine(chart);
    line_->setPointsVisible(true);

    auto* top = new QHBoxLayout;
    top->addWidget(part_);
    top->addWidget(tools_ = makeTools(), 1);
    auto* middle = new QHBoxLayout;
    middle->addWidget(table_, 1);
    middle->addWidget(chart, 2);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addLayout(middle, 1);
    layout->addWidget(outcome_);
    layout->addWidget(notes_);
    layout->addWidget(new EditBar(edits));

    connect(part_, &QComboBox::currentIndexChanged, this, &CurvePanel::redraw);
    connect(&edits, &EditBuffer::changed, this, &CurvePanel::redraw);
    redraw();
}

QWidget* CurvePanel::makeTools()
{
    auto* tools = new QWidget;
    auto* layout = new QHBoxLayout(tools);
    layout->setContentsMargins({});
    const auto add = [&](const QString& text, const char* name, auto action) {
        QPushButton* button = makeButton(text, name);
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button);
        return button;
    };
    add(Tr::tr("Add a point"), "addPoint", &CurvePanel::addPoint);
    add(Tr::tr("Remove the point"), "removePoint", &CurvePanel::removePoint);
    layout->addStretch();
    add(Tr::tr("Copy"), "copyPoints", &CurvePanel::copy);
    const auto paste = [this] { takeTable(Workbook(QGuiApplication::clipboard()->text())); };
    add(Tr::tr("Paste"), "pastePoints", paste)->setShortcut(QKeySequence::Paste);
    add(Tr::tr("Open a table…"), "openPoints", [this] {
        askOpenPath(this, Tr::tr("Open a table of points"), tableFilter(),
                    [this](const QString& path) { takeTable(Workbook::read(path, maxPointTableBytes)); });
    });
    return tools;
}

const Panel::Part& CurvePanel::part() const
{
    return panel_->parts.at(part_->currentIndex());
}

QList<QPointF> CurvePanel::points() const
{
    const auto number = [this](const QString& id) {
        return numberIn(edits_->values().value(id, 0.0)).value_or(0);
    };
    const QStringList xs = part().ids["x"];
    const double segments = part().enabled.holds(edits_->values()) ? number(part().id("segments")) : 0;
    QList<QPointF> points;
    for (qsizetype i = 0; segments > 0 && static_cast<double>(i) <= segments && i < xs.size(); ++i)
        points << QPointF(number(xs[i]), number(part().ids["y"][i]));
    return points;
}

Result<int> CurvePanel::setPoints(const QList<QPointF>& points)
{
    const qsizetype most = part().ids["x"].size();
    if (points.size() == 1 || points.size() > most)
        return badInput(Tr::tr("The table takes 2 to %1 points, not %2.").arg(most).arg(points.size()));
    std::vector<Change> changes{
        {part().id("segments"), static_cast<double>(std::max<qsizetype>(points.size() - 1, 0))}};
    Values values = edits_->values();
    values.insert(changes.front().id, changes.front().value); // The scale of the values may depend on it.
    int rounded = 0;
    for (qsizetype i = 0; i < points.size(); ++i) {
        for (const auto& [axis, number] : {std::pair{"x", points[i].x()}, {"y", points[i].y()}}) {
            const Parameter& parameter = edits_->instrument().plugin().at(part().ids[axis][i]);
            const double held = nearestHeld(parameter, values, number);
            rounded += held == number ? 0 : 1;
            changes.push_back({parameter.id, held});
        }
    }
    edits_->set(changes);
    return rounded;
}

void CurvePanel::change(const QList<QPointF>& points)
{
    const auto set = setPoints(points);
    outcome_->say(Tone::Bad, set ? QString() : set.error().text());
}

void CurvePanel::addPoint()
{
    QList<QPointF> all = points();
    const qsizetype last = all.size() - 2;
    const qsizetype after =
        table_->currentIndex().isValid() ? std::min<qsizetype>(table_->currentIndex().row(), last) : last;
    if (all.isEmpty())
        all = {{0, 0}, {100, 100}};
    else
        all.insert(after + 1, (all[after] + all[after + 1]) / 2);
    change(all);
}

void CurvePanel::removePoint()
{
    QList<QPointF> all = points();
    if (all.size() > 2)
        all.removeAt(table_->currentIndex().isValid() ? table_->currentIndex().row() : all.size() - 1);
    else
        all.clear();
    change(all);
}

void CurvePanel::takeTable(const Result<Workbook>& table)
{
    const auto rounded =
        table.and_then(parsePoints).and_then([this](const auto& points) { return setPoints(points); });
    if (!rounded)
        outcome_->say(Tone::Bad, rounded.error().text());
    else
        outcome_->say(Tone::Note,
                      *rounded == 0 ? QString()
                                    : Tr::tr("Numbers rounded to the instrument's steps: %1.").arg(*rounded));
}

void CurvePanel::copy() const
{
    QString text;
    for (const QPointF& point : points())
        text += formatNumber(point.x()) + '\t' + formatNumber(point.y()) + '\n';
    QGuiApplication::clipboard()->setText(text);
}

void CurvePanel::redraw()
{
    const Values& values = edits_->values();
    const QList<QPointF> all = points();
    QList<QStringList> ids;
    QStringList numbers;
    QStringList remarks = notesOf(part(), values);
    bool wrong = false;
    for (qsizetype i = 0; i < all.size(); ++i) {
        ids << QStringList{part().ids["x"][i], part().ids["y"][i]};
        numbers << QString::number(i);
        QString problem = (edits_->problem(ids.last()[0]) + ' ' + edits_->problem(ids.last()[1])).trimmed();
        if (problem.isEmpty() && i > 0 && all[i].x() <= all[i - 1].x())
            problem = Tr::tr("The input must rise from each point to the next.");
        if (!problem.isEmpty() && !std::exchange(wrong, true))
            remarks.prepend(Tr::tr("Point %1: %2").arg(i).arg(problem));
    }
    const bool usable = part().enabled.holds(values) && values.contains(part().id("segments"));
    if (all.isEmpty() && usable)
        remarks.prepend(Tr::tr("The table is empty. Add points, or take two columns from a spreadsheet."));
    const Plugin& plugin = edits_->instrument().plugin();
    const QStringList titles{titled(Tr::tr("Input"), plugin.at(part().id("x")).unit(values)),
                             titled(Tr::tr("Value"), plugin.at(part().id("y")).unit(values))};
    table_->setCells(ids, numbers, titles);
    tools_->setEnabled(usable);
    notes_->say(wrong ? Tone::Bad : Tone::Note, remarks.join(' '));
    outcome_->clear();

    line_->replace(all);
    const QList<QPointF> spanned = all.isEmpty() ? QList<QPointF>{{0, 0}, {100, 100}} : all;
    const auto [left, right] = std::ranges::minmax(spanned, {}, &QPointF::x);
    const auto [bottom, top] = std::ranges::minmax(spanned, {}, &QPointF::y);
    fitAxis(xAxis_, left.x(), right.x(), 0.01, titles[0]);
    fitAxis(yAxis_, bottom.y(), top.y(), 0.001, titles[1]);
}

} // namespace etalon::gui
