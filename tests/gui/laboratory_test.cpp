#include "gui/clipping.h"
#include "gui/laboratory/book_list.h"
#include "support/laboratory.h"
#include "support/programs.h"
#include "window_test.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTest>

namespace etalon::test {
namespace {

class LaboratoryArea : public WindowTest {
protected:
    void openDemoLaboratory()
    {
        click("demoLaboratoryButton");
        waitFor([this] { return window().windowTitle().contains("Demo laboratory"); }, "the demo laboratory");
        waitForText("inventory", "DEMO-G100 | 00101");
    }

    /// As a technician does: to whatever has the keyboard, once the window has asked.
    void typeLine(const QString& asked, const QString& text)
    {
        waitFor([&] { return (textOf("batchInstruction") + ' ' + textOf("batchRequest")).contains(asked); },
                asked);
        ASSERT_EQ(window().focusWidget(), find("batchLine"));
        QTest::keyClicks(window().focusWidget(), text);
        QTest::keyClick(window().focusWidget(), Qt::Key_Return);
    }

    void typeSerialNumber(const QString& serialNumber)
    {
        typeLine("Serial number", serialNumber);
        waitForText("batchGrid", serialNumber);
    }

    [[nodiscard]] QString outcome() const { return find<QPlainTextEdit>("exchangeOutcome")->toPlainText(); }
};

TEST_F(LaboratoryArea, ImportsATableAndKeepsAnInstrumentsHistory)
{
    trigger("laboratory");
    waitForText("inventoryState", "empty");
    click("importInventory");
    chooseFile(writeScratch("i.csv", contentOf(sourcePath("tests/samples/inventory.csv")) +
                                         "MP-100;00123\nA;9;;;;;;soon\n"));
    waitForText("importSummary", "Instruments: 3. Duplicates: 1. Rows with mistakes: 1.");
    acceptDialog();
    waitForText("problem", "Mend the rows");
    click("skipBad");
    acceptDialog();
    closeDialog();
    waitForText("inventory", "MP-100 | 00123 |  | Котельная |  | 2026-03-13 | Overdue");

    type("inventorySearch", "00124");
    waitForText("inventoryCount", "Instruments: 1");
    waitForText("history", "2025-11-25");
    click("addVerification");
    pick("elsewhereVerdict", verdictText(Verdict::Fail));
    acceptDialog();
    waitForText("inventory", "Unfit");
    click("editEntry");
    type("entrySerial", "00123");
    acceptDialog();
    waitForText("problem", "already");
}

TEST_F(LaboratoryArea, ALongListIsReadAsItComesIntoSight)
{
    QString table = "type,serial\n";
    for (int number = 1000; number < 2000; ++number)
        table += "A," + QString::number(number) + '\n';
    importTable(must(Project::open(scratch("long.etalon"))), table);
    restart(scratch("long.etalon"));
    trigger("laboratory");
    waitForText("inventoryCount", "1000");
    auto* list = find<gui::BookList>("inventory");
    QTest::keyClick(list, Qt::Key_End, Qt::ControlModifier);
    waitFor([list] { return list->current() != nullptr && list->current()->cells[1] == "1999"; },
            "the last row");
    const QAbstractItemModelTester tester(list->model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    type("inventorySearch", "15");
    waitFor([list] { return list->model()->rowCount() == 119; }, "the search");
}

TEST_F(LaboratoryArea, GaugesAreVerifiedFromTheKeyboardThenApprovedAndExported)
{
    openDemoLaboratory();
    openTab("Batch");
    waitFor([this] { return find<QLineEdit>("batchHigh")->text() == "1.6"; }, "the last set-up");
    click("beginBatch");
    typeSerialNumber("00106");
    typeSerialNumber("00107");
    typeLine("Serial number", {});
    const QStringList readings = QString(perfectGauge).split(' ');
    for (const QString& reading : readings) {
        typeLine("No. 00106", reading);
        typeLine("No. 00107", reading == "0.8" ? "0.85" : reading);
    }
    waitForText("batchInstruction", "Next unit, same set-up");
    EXPECT_THAT(textOf("batchGrid"),
                says({verdictText(Verdict::Pass) + ". Awaits", verdictText(Verdict::Fail) + ". Awaits"}));
    typeSerialNumber("00108");
    typeLine("Serial number", {});
    typeLine("No. 00108", "0");
    waitForText("batchInstruction", "0.4");
    EXPECT_FALSE(window().close());
    EXPECT_THAT(find<QMessageBox>()->text(), says("A batch is being verified: No. "));
    closeDialog();

    restart();
    trigger("laboratory");
    openTab("Batch");
    typeLine("not finished", {});
    waitForText("batchInstruction", "Go up to 0.4 MPa");

    openTab("Protocols");
    waitForText("register", "00107");
    click("toDcc");
    chooseFile(scratch("dcc.xml"));
    EXPECT_THAT(outcome(), says("not been approved"));
    closeDialog();
    find<gui::BookList>("register")->selectRow(0);
    click("approve");
    acceptDialog();
    waitForText("problem", "approves");
    EXPECT_THAT(clippedIn(*find<QDialog>()), testing::IsEmpty());
    pick("approver", "Demo head of laboratory");
    acceptDialog();
    waitForText("register", "-0015");
    click("toArshin");
    acceptDialog();
    chooseFile(scratch("arshin.xml"));
    EXPECT_THAT(outcome(), says("Records exported: 1."));
    closeDialog();
    EXPECT_THAT(QString(contentOf(scratch("arshin.xml"))), says("00107", "<inapplicable>"));
    click("arshinNumber");
    type("arshinEntry", "C-1/77-12-2026/123456789");
    acceptDialog();
    waitForText("register", "C-1/77");
    EXPECT_THAT(clippedIn(window()), testing::IsEmpty());
    click("labels");
    pick("labelTarget", "A PDF file");
    acceptDialog();
    chooseFile(scratch("labels.pdf"));
    EXPECT_THAT(textOfPdf(scratch("labels.pdf")), says("00107", "UNFIT"));
}

TEST_F(LaboratoryArea, PlansRecallsAndShowsDrift)
{
    openDemoLaboratory();
    click("showDrift");
    waitForText("listing", "↑ 1.6 MPa | ±0.0240 | 0.0020 | 0.0040 | 0.0020");
    closeDialog();
    openTab("Planning");
    waitForText("schedule", "00105");
    waitForText("expiringStandards", "Demo calibrator");
    pick("dueOwner", "Demo water works");
    waitFor([this] { return !textOf("schedule").contains("00105"); }, "one owner");
    click("exportSchedule");
    chooseFile(scratch("plan.csv"));
    waitFor([] { return QFile::exists(scratch("plan.csv")); }, "the file");
    EXPECT_THAT(QString(contentOf(scratch("plan.csv"))), says("00106", "not verified"));
    click("recall");
    type("failedStandard", "11");
    acceptDialog();
    waitForText("listing", "00105 | unfit");
}

TEST_F(LaboratoryArea, AMethodIsCopiedEditedAndUsed)
{
    trigger("laboratory");
    openTab("Methods");
    waitForText("methods", "Pressure gauge");
    click("copyMethod");
    type("methodName", "Our gauges");
    find<QTabWidget>("methodPages")->setCurrentIndex(1);
    type("methodPoints", "0 50 100");
    find<QTabWidget>("methodPages")->setCurrentIndex(2);
    QAbstractItemModel* limits = find<QTableView>("methodLimits")->model();
    const int last = limits->rowCount() - 1;
    for (const auto& [column, text] : {std::pair{0, "X"}, {3, "0"}, {4, "2"}, {5, "0,01"}, {6, "0.005"}})
        limits->setData(limits->index(last, column), text);
    acceptDialog();
    waitForText("methods", "Our gauges | gauge-copy");

    openTab("Staff");
    click("addPerson");
    type("personName", "Verifier");
    acceptDialog();
    waitForText("staff", "Verifier");

    openTab("Batch");
    pick("batchMethod", "Our gauges");
    type("batchHigh", "2");
    click("beginBatch");
    waitForText("batchSetupProblem", "class must be");
    pick("batchClass", "X");
    click("beginBatch");
    waitForText("batchSummary", "±(0.01 + 0.005·|x|) MPa");
    waitForText("batchObjections", "will not be valid");
    typeLine("Serial number", "1");
    waitForText("batchProblem", "not in the inventory");
}

} // namespace
} // namespace etalon::test
