#include "programs.h"
#include "window_test.h"

#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>
#include <QTest>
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

    void runDemo(const QString& tag) const
    {
        openDemo(tag, "Verification");
        click("verify");
        type("laboratory", "Лаборатория КИПиА");
        for (int page = 0; page < 3; ++page)
            press(QWizard::NextButton);
        press(QWizard::CommitButton);
        waitForText("explanation", "before saving");
    }
};

TEST_F(Verification, GoesFromTheStartPageToAPdfWithTheMeasuredFigures)
{
    runDemo("TT-101");
    EXPECT_EQ(textOf("instruction"), "Fit for use");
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
        const QStringList cells = each.split(" | ");
        // The demo's TT-101 has a gain of 1.0006 and an offset of 0.2 °C.
        EXPECT_NEAR(cells[3].toDouble(), cells[2].toDouble() * 1.0006 + 0.2, 0.1);
        QString figures = cells.mid(1, 3).join(' ');
        EXPECT_THAT(english, says({figures, cells[4]}));
        EXPECT_THAT(russian, says(QStringList{figures.replace('.', ',')}));
    }
    EXPECT_THAT(english, says("PROTOCOL No. 1", "TT-101", "Лаборатория КИПиА", "is FIT FOR USE",
                              "SIMULATED INSTRUMENT"));
    EXPECT_THAT(russian, says("ПРОТОКОЛ ПОВЕРКИ № 1", " ПРИГОДНО", "ИМИТАЦИЯ ПРИБОРА"));

    restart();
    trigger("protocols");
    EXPECT_THAT(textOf("records"), says("TT-101", "Fit for use (simulated)"));
}

TEST_F(Verification, ADriftedUnitIsUnfit)
{
    runDemo("TT-103");
    EXPECT_EQ(textOf("instruction"), "Unfit for use");
    EXPECT_THAT(textOf("points"), says("within the limit", "beyond the limit"));
}

TEST_F(Verification, ByHandItAsksForEverythingAndKeepsAnUnfinishedRun)
{
    // The source stays at E(0 °C) − E(21 °C) of type K, which is the first point.
    const Simulator simulator("--device npt-cm?tip=3&sens=6&ambient=21&input=-0.838 --listen pty");
    addInstrument("NPT-CM", simulator.port(), 1);
    openTab("Verification");
    click("verify");
    press(QWizard::NextButton);
    EXPECT_THAT(textOf("conditionsState"), says("air temperature"));
    type("temperature", "21,0");
    type("humidity", "95");
    type("low", "0");
    EXPECT_THAT(textOf("conditionsState"), says("Outside the method's limits: Relative humidity"));
    press(QWizard::NextButton);
    EXPECT_FALSE(find<QWizard>()->button(QWizard::NextButton)->isEnabled());
    QTest::keyClicks(find<QTableWidget>("standards")->cellWidget(0, 0), "Calibrator");
    press(QWizard::NextButton);
    EXPECT_FALSE(find<QWizard>()->button(QWizard::CommitButton)->isEnabled());
    for (QRadioButton* conforms : find<QWizard>()->findChildren<QRadioButton*>("conforms"))
        conforms->click();
    press(QWizard::CommitButton);

    EXPECT_THAT(textOf("instruction"), says("Set the source to -0.838", "mV"));
    EXPECT_THAT(textOf("explanation"), says("cold junction at 21 °C"));
    click("measure");
    waitForText("points", "within the limit");
    EXPECT_THAT(textOf("explanation"), says("274.4 °C"));

    press(QWizard::CancelButton);
    find<QMessageBox>()->button(QMessageBox::Save)->click();
    click("close");
    EXPECT_THAT(textOf("records"), says("Incomplete"));
}

} // namespace
} // namespace etalon::test
