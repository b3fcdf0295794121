#include "gui/clicks.h"
#include "gui/common/pages.h"
#include "gui/monitoring/trend_plot.h"
#include "gui/window_test.h"
#include "support/programs.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDrag>
#include <QDropEvent>
#include <QFile>
#include <QTabBar>
#include <QTest>
#include <QWindow>

namespace etalon::test {
namespace {

class Trend : public WindowTest {
protected:
    /// The first cell of the row that has this text in any column.
    [[nodiscard]] QModelIndex rowWith(const QString& view, const QString& text) const
    {
        const QStringList lines = textOf(view).split('\n').filter(text);
        return lines.isEmpty() ? QModelIndex() : row(view, lines.front());
    }

    [[nodiscard]] QPoint placeOfRow(const QString& view, const QString& text) const
    {
        auto* widget = find<QAbstractItemView>(view);
        const QModelIndex cell = rowWith(view, text);
        widget->scrollTo(cell);
        return widget->visualRect(cell).center();
    }

    /// Starts a drag with the mouse. Without a screen Qt ends it at once, so the test carries it on, as the
    /// window system would: to the window, which has to find the target itself.
    void dragRow(const QString& view, const QString& text, const QWidget* target,
                 Qt::KeyboardModifiers keys = {}) const
    {
        auto* source = find<QAbstractItemView>(view);
        const QPoint from = placeOfRow(view, text);
        QTest::mousePress(source->viewport(), Qt::LeftButton, keys, from);
        const QPoint away = from + QPoint(30, 0);
        QMouseEvent move(QEvent::MouseMove, away, source->viewport()->mapToGlobal(away), Qt::NoButton,
                         Qt::LeftButton, keys);
        QApplication::sendEvent(source->viewport(), &move);
        const auto* carried = source->findChildren<QDrag*>().value(source->findChildren<QDrag*>().size() - 1);
        ASSERT_NE(carried, nullptr);

        const QPoint to = target->mapTo(&window(), target->rect().center());
        QDragEnterEvent enter(to, Qt::CopyAction, carried->mimeData(), Qt::LeftButton, keys);
        QApplication::sendEvent(window().windowHandle(), &enter);
        QDropEvent drop(to, Qt::CopyAction, carried->mimeData(), Qt::LeftButton, keys);
        QApplication::sendEvent(window().windowHandle(), &drop);
        EXPECT_TRUE(drop.isAccepted());
        settle();
    }

    /// Waits until each trace has points, and returns "tag id" for each.
    [[nodiscard]] QStringList plotted() const
    {
        const auto* plot = find<gui::TrendPlot>();
        waitFor(
            [plot] {
                return !plot->buckets().empty() && std::ranges::none_of(plot->buckets(), &Buckets::empty);
            },
            "points of each trace");
        QStringList names;
        for (const Trace& trace : plot->view().traces)
            names << trace.title + ' ' + trace.channel.id;
        return names;
    }
};

TEST_F(Trend, ThreeLiveValuesAreTickedWithinFourClicks)
{
    openDemo("PT-608", "Overview");
    ClickCounter clicks;
    openTab("Watch");
    for (const char* name : {"Loop current", "Percent of range"}) {
        waitForText("traces", name);
        QTest::mouseClick(find<QAbstractItemView>("traces")->viewport(), Qt::LeftButton, {},
                          QPoint(10, placeOfRow("traces", name).y()));
    }
    EXPECT_EQ(plotted(), QStringList({"PT-608 PV", "PT-608 current", "PT-608 percent"}));
    EXPECT_EQ(clicks.take(), 3);
}

TEST_F(Trend, AnyThreeParametersAreDraggedToItInFourClicksAndStayThere)
{
    const Simulator simulator("--device npt-cm --listen pty");
    addInstrument("NPT-CM", simulator.port(), 1);
    waitFor([this] { return chosenInstrument().values().contains("FiLt"); }, "the settings");
    ClickCounter clicks;
    openTab("Set-up");
    QWidget* rows = find<QAbstractItemView>("parameters")->viewport();
    QTest::mouseClick(rows, Qt::LeftButton, {}, placeOfRow("parameters", "Error code"));
    QTest::mouseClick(rows, Qt::LeftButton, Qt::ControlModifier, placeOfRow("parameters", "Decimal point"));
    dragRow("parameters", "Averaging time", find<gui::Pages>("pages")->tabBar(), Qt::ControlModifier);
    const auto hasAll = says("1 error", "1 dP", "1 FiLt");
    EXPECT_THAT(plotted().join('\n'), hasAll);
    EXPECT_EQ(clicks.take(), 4);

    restart();
    EXPECT_THAT(plotted().join('\n'), hasAll);
}

TEST_F(Trend, TheMenuOfAParameterSendsItThere)
{
    openDemo("TT-101", "Parameters");
    waitForText("parameters", "Averaging time");
    clickMenuItem(
        openContextMenu(find<QAbstractItemView>("parameters"), rowWith("parameters", "Averaging time")),
        "showOnTrend");
    EXPECT_THAT(plotted(), testing::Contains("TT-101 FiLt"));
}

TEST_F(Trend, TakesOtherInstrumentsFromTheTreeAndExportsJustWhatItShows)
{
    openDemo("TT-101", "Trend");
    EXPECT_EQ(plotted(), QStringList{"TT-101 PV"});
    for (const char* tag : {"PT-608", "TT-102"}) {
        waitFor([&] { return row("lines", tag).siblingAtColumn(1).data().toString().contains('.'); }, tag);
        dragRow("lines", tag, find<gui::TrendPlot>());
    }
    EXPECT_EQ(chosenInstrument().title(), "TT-101");
    EXPECT_EQ(plotted(), QStringList({"TT-101 PV", "PT-608 PV", "TT-102 PV"}));

    click("exportTrend");
    pick("exportFormat", "CSV for English");
    acceptDialog();
    chooseFile(scratch("shown.csv"));
    waitFor([] { return QFile::exists(scratch("shown.csv")); }, "the file");
    const QStringList lines = QString(contentOf(scratch("shown.csv"))).trimmed().split('\n');
    EXPECT_THAT(lines.front(),
                says("TT-101 (simulated): Measured value, °C", "PT-608 (simulated): Primary variable"));
    const QStringList cells = lines.back().trimmed().split(',');
    ASSERT_EQ(cells.size(), 7); // The time, its zone, three values, the state and the note.
    EXPECT_NEAR(cells[2].toDouble(), 75, 6);
    EXPECT_FALSE(cells[3].isEmpty() || cells[4].isEmpty());
}

TEST_F(Trend, DrawsTheLimitsThatAreSetOnItsPage)
{
    openDemo("TT-101", "Trend");
    ASSERT_EQ(plotted().size(), 1);
    click("editLimits");
    type("lowLimit", "10");
    type("highLimit", "200");
    acceptDialog();
    auto* plot = find<gui::TrendPlot>();
    waitFor([plot] { return plot->limits().size() == 2; }, "the limits");
    const auto isDrawn = [plot](double limit) {
        const QImage picture = plot->viewport()->grab().toImage();
        const int y = static_cast<int>(plot->yOf(0, limit));
        int coloured = 0;
        for (int x = 0; x < picture.width() && picture.valid(x, y); ++x)
            coloured += picture.pixelColor(x, y) == gui::TrendPlot::colourOf(0) ? 1 : 0;
        return coloured > picture.width() / 3;
    };
    EXPECT_TRUE(isDrawn(10));
    EXPECT_TRUE(isDrawn(200));

    click("showLimits");
    EXPECT_FALSE(isDrawn(10) || isDrawn(200));
}

} // namespace
} // namespace etalon::test
