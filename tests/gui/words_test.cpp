#include "gui/clipping.h"
#include "gui/common/pages.h"
#include "gui/window_test.h"
#include "support/programs.h"
#include "support/sample_projects.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QRegularExpression>
#include <QTreeWidget>

namespace etalon::test {
namespace {

class WindowWords : public WindowTest {
protected:
    void openMonitoringPage(const QString& id) const
    {
        clickCell("lines", row("lines", "Мониторинг"));
        find<gui::Pages>()->open(id);
    }
};

TEST_F(WindowWords, TheJournalNamesTheInstrumentTheParameterAndTheCommand)
{
    const Simulator simulator("--device hart --listen pty");
    const QString target = " --yes --device hart --link " + simulator.link();
    ASSERT_EQ(cli("action loop_test mA=4 seconds=1" + target).status, 0);
    ASSERT_EQ(cli("write damping=2" + target).status, 0);
    trigger("ru");
    trigger("audit");
    EXPECT_THAT(textOf("audit"), says("HART, адрес 0", "Фиксация тока в петле |  | 4 мА",
                                      "Снятие фиксации тока", "Время демпфирования"));
    EXPECT_THAT(textOf("audit"), testing::Not(testing::AnyOf(says("40 80"), says("hart@"), says("damping"))));
}

TEST_F(WindowWords, ARemarkThatWasRecordedInEnglishIsReadInRussian)
{
    ASSERT_EQ(cli("poll PV --device npt-cm --link sim: --record --count 1").status, 0);
    ASSERT_EQ(cli("poll PV --device npt-cm --link sim:?broken=1 --record --count 1").status, 1);
    restart();
    trigger("ru");
    openMonitoringPage("table");
    waitForText("rows", "Прибор сообщает о неисправности: Err3, обрыв датчика");
    openMonitoringPage("trend");
    waitForText("traces", "Измеренное значение");
    EXPECT_THAT(textOf("traces"), says("НПТ-ЦМ, адрес 1"));
}

TEST_F(WindowWords, AnAlarmOfAReleasedVersionIsReadInRussian)
{
    restart(sampleProject(1));
    trigger("ru");
    openMonitoringPage("events");
    waitForText("events", "Измеренное значение = 100,00 °C; границы ≤ 80 °C");
}

TEST_F(WindowWords, NoPageShowsTheIdThatAnImportMadeOfARussianName)
{
    const Simulator simulator(
        "--listen pty --device " +
        writeScratch("real.yaml", "format: 1\nid: real\nname: R\nmenu:\n- {id: v, input: 0, default: 45}\n- "
                                  "{id: u, holding: 1, default: 7}\n"));
    QGuiApplication::clipboard()->setText(
        "Имя\tАдрес\tТип\tЕд. изм.\tДоступ\nВлажность\t30001\tword\t%\tR\nУставка\t40002\tword\t%\tRW\n");
    trigger("importMap");
    click("pasteTable");
    type("port", simulator.port());
    type("modelName", "Hygrometer");
    click("addThisInstrument");
    waitForText("lines", "45 %");

    QStringList texts;
    for (int place = 0; chooseInTheTree(place); ++place) {
        auto* pages = find<gui::Pages>();
        for (const gui::Pages::Name& page : pages->names()) {
            pages->open(page.id);
            if (page.id == "trend")
                waitForText("traces", "Влажность");
            settle();
            texts << textsIn(window());
        }
    }
    EXPECT_THAT(texts.join('\n'), says("Влажность, %", "Уставка", "Hygrometer, address 1"));
    EXPECT_THAT(texts.filter(QRegularExpression("Vlazhnost|Ustavka|hygrometer ?@")), testing::IsEmpty());
}

TEST_F(WindowWords, OnlyTheInstrumentsOwnCodesAreShown)
{
    openDemo("TT-101", "Parameters");
    waitForText("parameters", "FiLt | Averaging time");
    EXPECT_THAT(textOf("parameters"), says("\n | Measured value"));
}

} // namespace
} // namespace etalon::test
