#include "gui/common/pages.h"
#include "gui/monitoring/trend_picture.h"
#include "gui/window_test.h"

#include <QAction>
#include <QCoreApplication>
#include <QImage>

namespace etalon::test {
namespace {

class Themes : public WindowTest {
protected:
    /// The part of the window that is painted in light colours, from 0 to 1.
    [[nodiscard]] double lightPart() const
    {
        QCoreApplication::processEvents();
        return lightPartOf(window().grab().toImage());
    }

    [[nodiscard]] static double lightPartOf(const QImage& whole)
    {
        const QImage picture = whole.scaled(160, 90);
        int light = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x)
                light += qGray(picture.pixel(x, y)) > 160 ? 1 : 0;
        }
        return static_cast<double>(light) / (picture.width() * picture.height());
    }
};

TEST_F(Themes, ReachEveryPageThatIsAlreadyOpenAndAreRemembered)
{
    openDemo("LI-201", "Overview");
    const QPalette systems = window().palette();
    auto* pages = find<gui::Pages>();
    trigger("lightTheme");
    for (const auto& [id, title] : pages->names()) {
        pages->open(id);
        EXPECT_GT(lightPart(), 0.85) << id.toStdString();
    }
    trigger("darkTheme");
    for (const auto& [id, title] : pages->names()) {
        pages->open(id);
        EXPECT_LT(lightPart(), 0.06) << id.toStdString();
    }

    restart();
    EXPECT_TRUE(window().findChild<QAction*>("darkTheme")->isChecked());
    EXPECT_LT(lightPart(), 0.06);
    trigger("systemTheme");
    EXPECT_EQ(window().palette().color(QPalette::Window), systems.color(QPalette::Window));
}

TEST_F(Themes, LeaveAPrintedTrendDarkOnWhite)
{
    gui::TrendSheet sheet;
    sheet.view.traces = {Trace{"subject", "TT-1", false, ArchiveChannel{"PV"}}};
    sheet.view.span = {0, 60'000};
    sheet.data.buckets = {{Bucket{1000, 1, 2}}};
    trigger("lightTheme");
    const QImage light = gui::trendPicture(sheet);
    trigger("darkTheme");
    EXPECT_EQ(gui::trendPicture(sheet), light);
    EXPECT_GT(lightPartOf(light), 0.85);
}

} // namespace
} // namespace etalon::test
