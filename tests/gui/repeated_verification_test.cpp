#include "gui/clicks.h"
#include "gui/window_test.h"
#include "support/programs.h"

#include <QAbstractButton>
#include <QTest>
#include <QTreeWidget>
#include <QWizard>

namespace etalon::test {
namespace {

/// A transmitter on a real port, which was verified a year ago with one resistance box.
class RepeatedVerification : public WindowTest {
protected:
    void comeBackAfterAYear(QDate boxDue)
    {
        Standard box{
            "box", "Box", "R1", "Ω", 0, 1000, {{ErrorKind::Absolute, 0.01}}, "C-1", QDate(2099, 1, 1)};
        Record last = startedRecord(box);
        last.number = 0;
        last.time = last.time.addYears(-1);
        box.due = boxDue;

        openProjectWith(box, "today.etalon");
        must(must(Project::open(workspace().path())).addRecord(last, chosenInstrument().entry().id));
    }

    [[nodiscard]] QAbstractButton* wizardButton(QWizard::WizardButton which) const
    {
        return find<QWizard>()->button(which);
    }

    /// Without the mouse: the first blank field has the keyboard, and Tab leads to the next.
    void typeConditions() const
    {
        const QWizard* wizard = find<QWizard>();
        waitFor([&] { return wizard->focusWidget() == find("temperature"); }, "the keyboard");
        for (const char* value : {"21", "45", "99", "24", "20"}) {
            QTest::keyClicks(wizard->focusWidget(), value);
            QTest::keyClick(wizard->focusWidget(), Qt::Key_Tab);
        }
    }

private:
    void openProjectWith(const Standard& box, const QString& name)
    {
        must(must(Project::open(scratch(name))).saveStandard(box));
        restart(scratch(name));
        addInstrument("NPT-CM", simulator_.port(), 1);
        waitForText("lines", "°C");
    }

    /// Plans a run in the wizard, and saves it after its first point.
    [[nodiscard]] Record startedRecord(const Standard& box)
    {
        openProjectWith(box, "last-year.etalon");
        openTab("Verification");
        click("verify");
        type("serialNumber", "4711");
        type("verifier", "Petrova");
        wizardButton(QWizard::NextButton)->click();
        typeConditions();
        type("low", "100");
        find<QTreeWidget>("standards")->topLevelItem(0)->setCheckState(0, Qt::Checked);
        click("allConform");
        wizardButton(QWizard::CommitButton)->click();
        waitForText("instruction", "Set the source to 138.5");
        click("goOn");
        waitForText("points", "within the limit");
        wizardButton(QWizard::CancelButton)->click();
        click("saveUnfinished");
        click("agree");
        click("close");
        return must(must(Project::open(workspace().path())).record(1));
    }

    /// Its input stays at 100 °C, which is the first point.
    Simulator simulator_{"--device npt-cm?input=138.5055&noise=0 --listen pty"};
};

TEST_F(RepeatedVerification, ReachesItsFirstPointInThreeClicks)
{
    comeBackAfterAYear(QDate::currentDate().addDays(30));
    ClickCounter clicks;
    click("verifyNow");
    EXPECT_THAT(textOf("recap"), says("4711", "Petrova"));
    EXPECT_EQ(textOf("temperature") + textOf("humidity") + textOf("pressure"), "");
    typeConditions();
    EXPECT_FALSE(wizardButton(QWizard::CommitButton)->isEnabled()) << "last year's inspection does not count";
    click("allConform");
    EXPECT_EQ(textOf("pageWarnings"),
              "The record will not be valid: The instrument or a standard is simulated.");
    QTest::mouseClick(wizardButton(QWizard::CommitButton), Qt::LeftButton);
    waitForText("instruction", "Set the source to 138.5");
    EXPECT_EQ(clicks.take(), 3);
}

TEST_F(RepeatedVerification, SaysThatTodaysConditionsAreMissingAndThatItsStandardHasExpired)
{
    comeBackAfterAYear(QDate::currentDate().addDays(-1));
    click("verifyNow");
    click("allConform");
    EXPECT_THAT(textOf("pageWarnings"), says("will not be valid", "not given: Air temperature"));
    find("temperature")->setFocus();
    typeConditions();
    EXPECT_THAT(textOf("pageWarnings"), says("will not be valid", "Box (R1)", "expired on"));
    EXPECT_FALSE(textOf("pageWarnings").contains("not given"));
}

} // namespace
} // namespace etalon::test
