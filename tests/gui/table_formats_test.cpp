#include "base/sheet_writer.h"
#include "gui/window_test.h"

#include <QClipboard>
#include <QGuiApplication>

namespace etalon::test {
namespace {

using TableFormats = WindowTest;

TEST_F(TableFormats, ACurveIsOpenedFromASpreadsheetOrMarkdown)
{
    const auto sheet =
        must(SheetWriter::create(scratch("tank.xlsx"), Language::English, {"Level", "Volume"}));
    must(sheet->add({0.0, 1.5}));
    must(sheet->add({50.0, 20.0}));
    must(sheet->finish());
    openDemo("LI-201", "Linearisation");
    click("openPoints");
    chooseFile(scratch("tank.xlsx"));
    waitForText("curve", "0.00 | 1.5\n50.00 | 20.0\n");

    click("openPoints");
    chooseFile(writeScratch("tank.md", "# Tank\n\n| x | y |\n|--|--|\n| 0 | 2 |\n| 40 | oops |\n"));
    waitForText("curveOutcome", "Row 6");
    EXPECT_EQ(textOf("curve"), "0.00 | 1.5\n50.00 | 20.0\n");
}

TEST_F(TableFormats, TheInventoryIsPasted)
{
    QGuiApplication::clipboard()->setText("Тип\tЗаводской номер\r\nМП-100\t00123\r\n");
    trigger("laboratory");
    click("pasteInventory");
    waitForText("importSummary", "Instruments: 1.");
    acceptDialog();
    closeDialog();
    waitForText("inventory", "МП-100 | 00123");
}

} // namespace
} // namespace etalon::test
