#include "gui/common/pages.h"
#include "gui/window_test.h"

#include <QSignalSpy>

namespace etalon::test {
namespace {

using InstrumentPages = WindowTest;

TEST_F(InstrumentPages, AreGroupedByJobAndEachJobOpensAtItsMainPage)
{
    openDemo("QT-500", "Overview");
    auto* pages = find<gui::Pages>();
    QStringList reached;
    for (int tab = 0; tab < pages->count(); ++tab) {
        openTab(pages->tabText(tab));
        reached << pages->tabText(tab) + ": " + pages->currentId();
    }
    EXPECT_EQ(reached.join(", "), "Overview: overview, Set-up: parameters, Watch: trend, "
                                  "Verification: verification, Maintenance: actions");
}

TEST_F(InstrumentPages, AreOpenedByAnIdThatIsTheSameInEveryLanguage)
{
    openDemo("PT-608", "Range");
    const QString id = find<gui::Pages>()->currentId();
    EXPECT_EQ(id, "panel:Range");
    trigger("ru");
    waitForText("lines", "Лаборатория");
    clickCell("lines", row("lines", "PT-608"));

    auto* pages = find<gui::Pages>();
    pages->open("overview");
    const QSignalSpy turns(pages, &gui::Pages::turned);
    const QWidget* page = pages->open(id);
    ASSERT_NE(page, nullptr);
    EXPECT_TRUE(page->isVisible());
    EXPECT_EQ(turns.count(), 1);
    EXPECT_EQ(pages->open("no such page"), nullptr);
    EXPECT_EQ(pages->currentId(), id);
}

} // namespace
} // namespace etalon::test
