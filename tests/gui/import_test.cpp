#include "gui/window_test.h"
#include "support/programs.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace etalon::test {
namespace {

using ImportWindow = WindowTest;

TEST_F(ImportWindow, TheRightChoicesShowInTheLiveValuesAndTheInstrumentIsAdded)
{
    const QString real =
        writeScratch("real.yaml", "format: 1\nid: real\nname: R\nmenu:\n"
                                  "- {id: v, holding: 0, type: f32, order: CDAB, default: 12.5}\n"
                                  "- {id: u, holding: 2, default: 2301}\n");
    const Simulator simulator("--device " + real + " --listen pty");
    QGuiApplication::clipboard()->setText(
        "Имя\tАдрес\tТип\tЕд. изм.\tК\nРасход\t1\tfloat\tл/с\nСеть\t3\tword\tВ\t10\nБрак\t?\tword\n");
    trigger("importMap");
    click("pasteTable");
    EXPECT_THAT(find<QPlainTextEdit>("importRemarks")->toPlainText(), says("Row 4", "not used: К"));
    EXPECT_FALSE(find<QPushButton>("addThisInstrument")->isEnabled());

    type("port", simulator.port());
    click("liveValues");
    pick("base", "From 1");
    waitForText("importPreview", "2301 В");
    pick("column5", "Divisor");
    waitForText("importPreview", "230.1 В");
    pick("order", "CDAB");
    waitForText("importPreview", "12.5 л/с");
    const auto* preview = find<QTableView>("importPreview");
    EXPECT_EQ(preview->model()->headerData(1, Qt::Vertical).toString(), "2  Расход");
    EXPECT_LT(find("column1")->geometry().right(), find("column2")->geometry().left());

    click("skipBadRows");
    type("modelName", "Flowmeter");
    click("addThisInstrument");
    waitForText("lines", "12.5 л/с");
}

} // namespace
} // namespace etalon::test
