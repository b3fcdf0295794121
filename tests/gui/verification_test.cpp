#include "gui/window_test.h"
#include "support/programs.h"
#include "workspace/live_instrument.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QGuiApplication>
#include <QSettings>
#include <QTest>
#include <QTreeWidget>
#include <QWizard>

namespace etalon::test {
namespace {

class Verification : public WindowTest {
protected:
    void press(QWizard::WizardButton which) const
    {
        QAbstractButton* button = find<QWizard>()->button(which);
        waitFor([button] { return button->isVisible() && button->isEnabled(); }, button->text());
        QTest::mouseClick(button, Qt::LeftButton);
    }

    /// Agrees to everything until the run is over, or until it gives this explanation.
    void goThrough(const QString& until = "Save the protocol") const
    {
        auto* go = find<QWizard>()->findChild<QAbstractButton*>("goOn");
        waitFor(
            [&] {
                if (textOf("explanation").contains(until))
                    return true;
                if (go->isVisible())
                    go->click();
                return false;
            },
            until);
    }

    void addStandard(const QString& unit, const QString& high) const
    {
        click("addStandard");
        type("standardType", "Calibrator");
        type("standardHigh", high);
        type("standardUnit", unit);
        type("accuracy", "0,01 %");
        acceptDialog();
    }

    void passInspection() const
    {
        EXPECT_FALSE(find<QWizard>()->button(QWizard::CommitButton)->isEnabled());
        click("allConform");
        press(QWizard::CommitButton);
    }
};

TEST_F(Verification, GoesFromTheStartPageToAPdfWithTheMeasuredFigures)
{
    openDemo("TT-101", "Verification");
    click("verify");
    EXPECT_EQ(textOf("plannedPoints").count('\n'), 12);
    type("laboratory", "Лаборатория КИПиА");
    press(QWizard::NextButton);
    press(QWizard::CommitButton);
    goThrough("All points are taken");
    goThrough();
    EXPECT_EQ(textOf("instruction"), "Fit for use (simulated)");
    const QStringList rows = textOf("points").trimmed().split('\n');
    press(QWizard::FinishButton);
    click("savePdf");
    chooseFile(scratch("english.pdf"));
    pick("protocolLanguage", "Русский");
    click("savePdf");
    chooseFile(scratch("russian.pdf"));

    const QString english = textOfPdf(scratch("english.pdf")).replace(u'−', '-');
    const QString russian = textOfPdf(scratch("russian.pdf")).replace(u'−', '-');
    ASSERT_EQ(rows.size(), 12);
    for (const QString& each : rows) {
        const QStringList cells = each.split(" | ").last(5); // Source, nominal, reading, error, result.
        // The demo's TT-101 has a gain of 1.0006 and an offset of 0.2 °C.
        EXPECT_NEAR(cells[2].toDouble(), cells[1].toDouble() * 1.0006 + 0.2, 0.1);
        QString figures = cells.mid(0, 3).join(' ');
        EXPECT_THAT(english, says({figures, cells[3]}));
        EXPECT_THAT(russian, says(QStringList{figures.replace('.', ',')}));
    }
    EXPECT_THAT(english, says("PROTOCOL No. 1", "TT-101", "Лаборатория КИПиА", "is FIT FOR USE",
                              "SIMULATED INSTRUMENT", "Page 1 of 1"));
    EXPECT_THAT(russian, says("ПРОТОКОЛ КАЛИБРОВКИ № 1", " ПРИГОДНО", "ИМИТАЦИЯ ПРИБОРА", "Страница 1 из 1"));

    click("correct");
    type("serialNumber", "4711");
    acceptDialog();
    EXPECT_THAT(textOf("problem"), says("reason"));
    type("reason", "A typing error");
    type("correctedBy", "Petrova");
    acceptDialog();
    restart();
    trigger("protocols");
    EXPECT_THAT(textOf("records"), says("1/1 |", "TT-101", "Fit for use (simulated)"));
    openTab("What is due");
    EXPECT_THAT(textOf("dueList"), says("TT-101 |  |  | never verified", "TT-102 |  |  | never verified"));
}

TEST_F(Verification, ATransmitterIsJudgedFromItsInputToItsCurrent)
{
    openDemo("PT-608", "Verification");
    click("verify");
    press(QWizard::NextButton);
    press(QWizard::CommitButton);
    goThrough();
    EXPECT_THAT(textOf("instruction"), says("Fit for use"));
    EXPECT_THAT(textOf("points"), says("Digital value", "Loop current", "12.0000"));
    EXPECT_EQ(textOf("points").count("within the limit"), 20);
}

TEST_F(Verification, APecontIsCalibratedOnTheChosenChannels)
{
    openDemo("PC-401", "Verification");
    click("verify");
    pick("adjusting", "Calibrate: adjust if");
    click("allChannels");
    EXPECT_THAT(textOf("pageState"), says("at least one channel"));
    click("channel3");
    click("channel12");
    press(QWizard::NextButton);
    press(QWizard::CommitButton);
    goThrough();
    EXPECT_THAT(textOf("instruction"), says("Fit for use", "reduced scope: channels 3, 12 of 12"));
    EXPECT_THAT(textOf("progress"), says("As found: Greatest error 0.5"));
    EXPECT_EQ(textOf("points").count("within the limit"), 10);
}

TEST_F(Verification, ByHandItAsksForEverythingAndGoesOnAfterARestart)
{
    // The source stays at E(0 °C) − E(21 °C) of type K, which is the first point.
    const Simulator simulator("--device npt-cm?tip=3&sens=6&ambient=21&input=-0.838 --listen pty");
    addInstrument("NPT-CM", simulator.port(), 1);
    openTab("Verification");
    click("verify");
    press(QWizard::NextButton);
    EXPECT_THAT(textOf("pageState"), says("air temperature"));
    type("temperature", "21,0");
    type("humidity", "95");
    type("low", "0");
    EXPECT_THAT(textOf("pageWarnings"), says("Outside the method's limits: Relative humidity"));
    EXPECT_THAT(textOf("pageWarnings"), says("No standard from the register measures mV"));
    addStandard("mV", "50");
    EXPECT_THAT(textOf("pageWarnings"), says("outside the range of Calibrator"));
    passInspection();

    waitForText("instruction", "Set the source to -0.838");
    EXPECT_THAT(textOf("explanation"), says("cold junction at 21 °C"));
    click("goOn");
    waitForText("explanation", "274.4 °C");
    restart();
    openTab("Verification");
    click("resume");
    press(QWizard::CommitButton);
    waitForText("explanation", "gives no serial number");
    click("goOn");
    waitForText("explanation", "274.4 °C");
    EXPECT_THAT(textOf("points"), says("within the limit"));
    // Esc and then Enter goes on with the run, and saves nothing.
    QTest::keyClick(find<QWizard>(), Qt::Key_Escape);
    waitForText("instruction", "interrupted");
    EXPECT_FALSE(find<QWizard>()->button(QWizard::FinishButton)->isEnabled());
    QTest::keyClick(find<QWizard>()->focusWidget(), Qt::Key_Return);
    EXPECT_FALSE(textOf("instruction").contains("interrupted"));
    press(QWizard::CancelButton);
    click("saveUnfinished");
    click("agree");
    click("close");
    waitForText("records", "Incomplete");
}

TEST_F(Verification, WhatAPulledCableLeftChangedIsOfferedForUndoing)
{
    openDemo("TT-102", "Verification");
    click("verify");
    pick("compensation", "Off");
    press(QWizard::NextButton);
    press(QWizard::CommitButton);
    waitForText("instruction", "steady");
    const sim::UnitPtr unit = chosenInstrument().simulator();
    must(unit->configure({{"silent", "1"}}));
    waitForText("instruction", "interrupted");
    press(QWizard::CancelButton);
    EXPECT_THAT(textOf("verificationState"), says("puts back Cold-junction compensation = On"));

    must(unit->configure({{"silent", "0"}}));
    click("discardRun");
    click("agree");
    waitForText("verificationState", "No protocols yet");
    waitFor([this] { return chosenInstrument().text("cJc") == "On"; }, "the old setting");
}

TEST_F(Verification, AGaugeIsVerifiedFromTypedReadingsAndRepeatedAsLastTime)
{
    trigger("protocols");
    click("verify");
    type("unit", "bar");
    type("ownLow", "0");
    type("ownHigh", "10");
    type("percents", "20; 100");
    type("ownLimit", "1,5");
    type("subject", "Pressure gauge");
    EXPECT_THAT(textOf("pageWarnings"), says("serial number is not given", "verifier is not named"));
    type("serialNumber", "0815");
    type("verifier", "Petrova");
    press(QWizard::NextButton);
    type("temperature", "21,5");
    type("humidity", "40");
    type("pressure", "99");
    addStandard("kPa", "2000");
    pick("sourceUnit", "kPa");
    passInspection();
    const auto takeReading = [this](const char* prompt, const char* reading) {
        waitForText("instruction", prompt);
        click("goOn");
        waitForText("instruction", "Type what the instrument shows");
        type("number", reading);
        const QString live = find("errorBand")->accessibleDescription();
        click("goOn");
        return live;
    };
    takeReading("200.0 kPa", "21,5");
    waitForText("instruction", "21.500 bar where 2.000 bar is expected");
    click("no");
    EXPECT_EQ(takeReading("200.0 kPa", "2,1"), "error +0.100, limit ±0.15 bar");
    waitForText("instruction", "1000.0 kPa");
    clickCell("points", find<QTreeWidget>("points")->model()->index(0, 1));
    click("repeat");
    takeReading("200.0 kPa", "2,15");
    takeReading("1000.0 kPa", "10.2");
    waitForText("instruction", "Beyond the limits");
    EXPECT_THAT(textOf("points"), says("1.500 | within the limit", "2.000 | beyond the limit"));
    goThrough();
    EXPECT_EQ(textOf("instruction"), "Unfit for use");
    press(QWizard::FinishButton);
    pick("document", "Notice");
    click("savePdf");
    chooseFile(scratch("notice.pdf"));
    const QString designation = QString("%1-0001").arg(QDate::currentDate().year());
    EXPECT_THAT(textOfPdf(scratch("notice.pdf")),
                says({"NOTICE OF UNFITNESS No. " + designation, "Pressure gauge"}));
    pick("document", "Verification protocol");
    click("savePdf");
    chooseFile(scratch("protocol.pdf"));
    EXPECT_THAT(textOfPdf(scratch("protocol.pdf")), says("Measured again", "21.500;", "2.100;"));
    click("close");

    QSettings().remove("own");
    click("repeatLast");
    EXPECT_EQ(textOf("percents"), "20; 100");
    EXPECT_EQ(textOf("serialNumber"), "0815");
    press(QWizard::NextButton);
    EXPECT_EQ(textOf("temperature"), "21.5");
    EXPECT_THAT(textOf("planSummary"), says("0 … 10 bar", "±1.5 %"));
    passInspection();
    waitForText("instruction", "200.0 kPa");
}

TEST_F(Verification, AFaultedInstrumentIsDeclaredUnfitAndItsPartOfTheRangeIsRepeated)
{
    openDemo("TT-101", "Verification");
    click("verify");
    pick("procedure", "Your own");
    type("ownLow", "0");
    type("ownHigh", "200");
    type("percents", "100");
    type("ownLimit", "0,5");
    press(QWizard::NextButton);
    must(chosenInstrument().simulator()->configure({{"broken", "1"}}));
    press(QWizard::CommitButton);
    waitForText("instruction", "Incomplete");
    click("declareUnfit");
    click("agree");
    waitForText("instruction", "Unfit for use (simulated)");
    press(QWizard::FinishButton);
    click("close");
    EXPECT_THAT(find("status unfit")->accessibleDescription(), says("failed a simulated verification"));
    click("repeatLast");
    EXPECT_THAT(textOf("planSummary"), says("reduced scope: 0 … 200 °C"));
}

TEST_F(Verification, APastedTableIsASheetUntilItHasAStandardFromThePastedRegister)
{
    QGuiApplication::clipboard()->setText("type\tserial\tunit\tlow\thigh\taccuracy\tdue\n"
                                          "Box\tR1\tohm\t0\t1000\t0,02 %\t01.01.2099\n"
                                          "Box\tR1\tkPa\t0\t250\t0,01 % FS\t01.01.2099\n");
    trigger("register");
    click("pasteStandards");
    closeDialog();
    EXPECT_THAT(textOf("standards"), says("Box | R1", "0 … 1000 Ω", "0 … 250 kPa"));
    closeDialog();

    QGuiApplication::clipboard()->setText("Reference, kPa\tReading, kPa\n0\t0,1\n200\t200,2\n");
    for (const bool withStandard : {false, true}) {
        trigger("evaluate");
        click("pasteTable");
        type("low", "0");
        type("high", "200");
        type("limit", "0,5");
        openTab("Who and what");
        type("serialNumber", "7");
        type("verifier", "Petrova");
        openTab("Standards and conditions");
        find<QTreeWidget>("standards")
            ->topLevelItem(0)
            ->setCheckState(0, withStandard ? Qt::Checked : Qt::Unchecked);
        for (const char* condition : {"temperature", "humidity", "pressure"})
            type(condition, "30");
        pick("inspection", "conforms");
        acceptDialog();
        click("close");
    }
    trigger("protocols");
    EXPECT_THAT(textOf("records"), says("-0001 |", "Fit for use", "Not valid; within the limits"));
}

TEST_F(Verification, TheCalculatorWorksBothWays)
{
    trigger("calculator");
    type("junction", "20");
    type("celsius", "1000");
    EXPECT_EQ(textOf("signal"), "40.4775");
    pick("sensor", "Pt100");
    type("r0", "1000");
    type("signal", "1385,055");
    EXPECT_EQ(textOf("celsius"), "100.000");
    type("signal", "9000");
    EXPECT_THAT(textOf("calculatorState"), says("outside the range"));
}

} // namespace
} // namespace etalon::test
