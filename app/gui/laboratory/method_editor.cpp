#include "gui/laboratory/method_editor.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/laboratory/book_forms.h"
#include "metrology/units.h"
#include "procedure/own_method.h"
#include "store/book.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTableWidget>

#include <algorithm>
#include <cmath>

namespace etalon::gui {
namespace {

/// It always ends with an empty row to type in, and a row is removed by emptying it.
QTableWidget* makeGrowingTable(const QString& name, const QStringList& titles)
{
    auto* table = new QTableWidget(1, static_cast<int>(titles.size()));
    table->setObjectName(name);
    table->setAccessibleName(titles.join(", "));
    table->setHorizontalHeaderLabels(titles);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    QObject::connect(table, &QTableWidget::cellChanged, table, [table](int row) {
        if (row == table->rowCount() - 1)
            table->setRowCount(row + 2);
    });
    return table;
}

void appendTableRow(QTableWidget* table, const QStringList& cells)
{
    const int row = table->rowCount() - 1;
    for (int column = 0; column < cells.size(); ++column)
        table->setItem(row, column, new QTableWidgetItem(cells[column]));
}

QStringList cellsOfTableRow(const QTableWidget* table, int row)
{
    QStringList cells;
    for (int column = 0; column < table->columnCount(); ++column) {
        const QTableWidgetItem* item = table->item(row, column);
        cells << (item != nullptr ? item->text().trimmed() : QString());
    }
    return cells;
}

/// An empty cell has no number.
Result<QList<std::optional<double>>> numbersOfCells(const QStringList& cells)
{
    QList<std::optional<double>> numbers;
    for (const QString& cell : cells) {
        numbers << parseNumber(cell);
        if (!numbers.last() && !cell.isEmpty())
            return badInput(Tr::tr("\"%1\" is not a number.").arg(cell));
    }
    return numbers;
}

LocalText retyped(const LocalText& before, const QString& typed)
{
    return before.shown() == typed.trimmed() ? before : LocalText{typed.trimmed()};
}

QString optionalNumberText(std::optional<double> number)
{
    return number ? formatNumber(*number) : QString();
}

} // namespace

MethodEditor::MethodEditor(Workspace& workspace, Method method, bool isNew, QWidget* parent)
    : FormDialog(Tr::tr("Method"), parent), original_(std::move(method)), kind_(makeChoice("methodKind", {})),
      unit_(makeUnitChoice("methodUnit", original_.unit)),
      signalUnit_(makeUnitChoice("methodSignalUnit", original_.signalUnit)),
      bothWays_(makeCheck(Tr::tr("Up and then down"), "methodBothWays", original_.bothWays)),
      limits_(makeGrowingTable("methodLimits", {Tr::tr("Class"), Tr::tr("Sensors"), Tr::tr("% of span"),
                                                Tr::tr("From"), Tr::tr("To"), "a", "b"})),
      conditions_(makeGrowingTable("methodConditions",
                                   {Tr::tr("Condition"), Tr::tr("Unit"), Tr::tr("From"), Tr::tr("To")})),
      inspection_(new QPlainTextEdit)
{
    auto* tabs = new QTabWidget;
    tabs->setObjectName("methodPages");
    tabs->addTab(makeGeneralPage(), Tr::tr("General"));
    tabs->addTab(makePointsPage(), Tr::tr("Points"));
    tabs->addTab(makeLimitsPage(), Tr::tr("Limits of error"));
    tabs->addTab(makeConditionsPage(), Tr::tr("Conditions and inspection"));
    form()->addRow(tabs);
    field("methodId")->setReadOnly(!isNew);
    setMinimumWidth(fontMetrics().averageCharWidth() * 110);

    const auto showKind = [this] {
        const auto kind = static_cast<MethodKind>(kind_->currentIndex());
        signalUnit_->parentWidget()->setEnabled(kind == MethodKind::Indicator ||
                                                kind == MethodKind::Transmitter);
        field("methodCycles")->setEnabled(kind == MethodKind::Switch);
        field("methodPoints")->setEnabled(kind != MethodKind::Switch);
    };
    connect(kind_, &QComboBox::currentIndexChanged, this, showKind);
    showKind();
    onAcceptStart([this, &workspace, isNew]() -> Result<> {
        const auto typed = typedMethod();
        if (!typed)
            return fail(typed.error());
        return finishAfterEdit(this, workspace,
                               methodEdit(isNew ? std::nullopt : std::optional(original_), *typed));
    });
}

QLineEdit* MethodEditor::field(const char* name) const
{
    return findChild<QLineEdit*>(name);
}

QWidget* MethodEditor::makeGeneralPage()
{
    for (int kind = 0; kind < codesOf(MethodKind()).size(); ++kind)
        kind_->addItem(kindText(static_cast<MethodKind>(kind)));
    kind_->setCurrentIndex(static_cast<int>(original_.kind));
    auto* page = new QWidget;
    auto* layout = new QFormLayout(page);
    addField(layout, Tr::tr("Method"), makeField("methodName", original_.name.shown()));
    addField(layout, Tr::tr("Short name"), makeField("methodId", original_.id));
    addField(layout, Tr::tr("It rests on"), makeField("methodDocument", original_.document.shown()));
    addField(layout, Tr::tr("Notes"), makeField("methodNotes", original_.notes.shown()));
    addField(layout, Tr::tr("The instrument"), kind_);
    addField(layout, Tr::tr("Unit"), inRow({unit_}));
    addField(layout, Tr::tr("Signal"),
             inRange(makeNumberField("methodSignalLow", original_.signalLow),
                     makeNumberField("methodSignalHigh", original_.signalHigh), signalUnit_));
    addField(layout, Tr::tr("The standard must be"),
             makeField("methodStandards", original_.standards.shown()));
    addField(layout, Tr::tr("Limit over the standard's error, at least"),
             makeNumberField("methodRatio", original_.standardRatio));
    addField(layout, Tr::tr("Interval, months"), makeNumberField("methodInterval", original_.intervalMonths));
    for (QLineEdit* each : page->findChildren<QLineEdit*>())
        each->setCursorPosition(0);
    return page;
}

QWidget* MethodEditor::makePointsPage()
{
    QStringList percents;
    for (const double percent : original_.percents)
        percents << formatNumber(percent);
    auto* page = new QWidget;
    auto* layout = new QFormLayout(page);
    addField(layout, Tr::tr("Points, % of the range"), makeField("methodPoints", percents.join("; ")));
    layout->addRow(QString(), bothWays_);
    addField(layout, Tr::tr("Hysteresis, in limits of error"),
             inRow({makeNumberField("methodHysteresis", original_.hysteresis),
                    makeLabel(Tr::tr("not judged, if left empty"))}));
    addField(layout, Tr::tr("Dwell, s"), makeNumberField("methodDwell", original_.dwellSeconds));
    addField(layout, Tr::tr("Cycles of a switch"), makeNumberField("methodCycles", original_.cycles));
    return page;
}

QWidget* MethodEditor::makeLimitsPage()
{
    for (const AccuracyClass& each : original_.classes) {
        const QStringList start{each.name, each.sensors.join(' ')};
        if (each.bands.empty())
            appendTableRow(limits_, start + QStringList{formatNumber(each.percentOfSpan)});
        for (const LimitBand& band : each.bands)
            appendTableRow(limits_, start + QStringList{{},
                                                        formatNumber(band.from),
                                                        formatNumber(band.to),
                                                        formatNumber(band.a),
                                                        formatNumber(band.b)});
    }
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(
        makeLabel(Tr::tr("A class has either a percentage of the span, or a row for each sub-range, where "
                         "the limit is a + b·|x| in the unit of the method. To remove a row, empty it.")));
    layout->addWidget(limits_, 1);
    return page;
}

QWidget* MethodEditor::makeConditionsPage()
{
    for (const Condition& each : original_.conditions)
        appendTableRow(conditions_, {each.label.shown(), each.unit.shown(), optionalNumberText(each.min),
                                     optionalNumberText(each.max)});
    QStringList items;
    for (const LocalText& item : original_.inspection)
        items << item.shown();
    inspection_->setObjectName("methodInspection");
    inspection_->setAccessibleName(Tr::tr("Inspection"));
    inspection_->setTabChangesFocus(true);
    inspection_->setPlainText(items.join('\n'));
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(conditions_, 3);
    layout->addWidget(makeLabel(Tr::tr("The inspection, an item to a line:")));
    layout->addWidget(inspection_, 2);
    return page;
}

Result<> MethodEditor::takeFigures(Method& method) const
{
    double interval = 0;
    double cycles = 0;
    if (auto taken = takeNumbers({{field("methodSignalLow"), &method.signalLow},
                                  {field("methodSignalHigh"), &method.signalHigh},
                                  {field("methodRatio"), &method.standardRatio},
                                  {field("methodDwell"), &method.dwellSeconds},
                                  {field("methodInterval"), &interval},
                                  {field("methodCycles"), &cycles}});
        !taken)
        return taken;
    constexpr double beyondAnyCount = 10'000;
    method.intervalMonths = static_cast<int>(std::lround(std::clamp(interval, -1.0, beyondAnyCount)));
    method.cycles = static_cast<int>(std::lround(std::clamp(cycles, -1.0, beyondAnyCount)));
    const auto hysteresis = typedNumber(field("methodHysteresis"));
    const auto percents = parsePercents(field("methodPoints")->text());
    if (!hysteresis || !percents)
        return fail(percents ? hysteresis.error() : percents.error());
    method.hysteresis = *hysteresis;
    method.percents = *percents;
    return {};
}

Result<> MethodEditor::takeClasses(Method& method) const
{
    for (int row = 0; row < limits_->rowCount(); ++row) {
        const QStringList cells = cellsOfTableRow(limits_, row);
        if (cells.join("").isEmpty())
            continue;
        const auto numbers = numbersOfCells(cells.mid(2));
        if (!numbers)
            return fail(numbers.error());
        const QStringList sensors = QString(cells[1]).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
        const bool hasBand = !cells.mid(3).join("").isEmpty();
        const bool goesOn = hasBand && !method.classes.empty() && method.classes.back().sensors == sensors &&
                            (cells[0].isEmpty() || method.classes.back().name == cells[0]);
        AccuracyClass& each =
            goesOn ? method.classes.back() : method.classes.emplace_back(AccuracyClass{cells[0], sensors});
        const auto number = [&](int place) { return numbers->at(place).value_or(0); };
        each.percentOfSpan = numbers->first().value_or(each.percentOfSpan);
        if (hasBand)
            each.bands.push_back({number(1), number(2), number(3), number(4)});
    }
    return {};
}

Result<> MethodEditor::takeConditions(Method& method) const
{
    // Exchange files find the room's conditions by their ids, so a row keeps its id while it keeps its name.
    std::vector<Condition> known = original_.conditions;
    std::ranges::copy(roomConditions(), std::back_inserter(known));
    for (int row = 0; row < conditions_->rowCount(); ++row) {
        const QStringList cells = cellsOfTableRow(conditions_, row);
        if (cells.join("").isEmpty())
            continue;
        const auto numbers = numbersOfCells(cells.mid(2));
        if (!numbers || cells[0].isEmpty())
            return numbers ? badInput(Tr::tr("A condition has no name.")) : fail(numbers.error());
        const auto same =
            std::ranges::find(known, cells[0], [](const Condition& each) { return each.label.shown(); });
        Condition condition =
            same != known.end() ? *same : Condition{cells[0].toLower().replace(' ', '-'), {cells[0]}};
        if (condition.unit.shown() != cells[1])
            condition.unit = unitNamed(cells[1]);
        condition.min = numbers->first();
        condition.max = numbers->last();
        method.conditions.push_back(condition);
    }
    for (const QString& line : inspection_->toPlainText().split('\n')) {
        const auto same = std::ranges::find(original_.inspection, line.trimmed(), &LocalText::shown);
        if (!line.trimmed().isEmpty())
            method.inspection.push_back(same != original_.inspection.end() ? *same
                                                                           : LocalText{line.trimmed()});
    }
    return {};
}

Result<Method> MethodEditor::typedMethod() const
{
    Method method{.id = field("methodId")->text().trimmed(),
                  .name = retyped(original_.name, field("methodName")->text()),
                  .document = retyped(original_.document, field("methodDocument")->text()),
                  .notes = retyped(original_.notes, field("methodNotes")->text()),
                  .standards = retyped(original_.standards, field("methodStandards")->text()),
                  .kind = static_cast<MethodKind>(kind_->currentIndex()),
                  .unit = unitNamed(unit_->currentText().trimmed()).en,
                  .signalUnit = unitNamed(signalUnit_->currentText().trimmed()).en,
                  .bothWays = bothWays_->isChecked()};
    for (const auto take :
         {&MethodEditor::takeFigures, &MethodEditor::takeClasses, &MethodEditor::takeConditions}) {
        if (const auto taken = (this->*take)(method); !taken)
            return fail(taken.error());
    }
    return method;
}

} // namespace etalon::gui
