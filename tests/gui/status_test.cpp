#include "gui/common/pages.h"
#include "gui/parameters/parameter_model.h"
#include "gui/window_test.h"
#include "store/book.h"
#include "support/programs.h"
#include "support/records.h"

#include <QAbstractButton>
#include <QRegularExpression>
#include <QTreeWidget>

namespace etalon::test {
namespace {

class InstrumentStatus : public WindowTest {
protected:
    /// What a screen reader and the tool tip say of a row of the tree.
    [[nodiscard]] QString storyOf(const QString& title) const
    {
        return row("lines", title).data(Qt::AccessibleDescriptionRole).toString();
    }

    /// The row's icon with its colours taken away: light and dark only.
    [[nodiscard]] QImage shapeOf(const QString& title) const
    {
        const QImage picture =
            row("lines", title).data(Qt::DecorationRole).value<QIcon>().pixmap(16).toImage();
        return picture.createAlphaMask();
    }

    void waitForStory(const QString& title, const QString& part) const
    {
        waitFor([&] { return storyOf(title).contains(part); }, title + " to say " + part);
    }

    void setLimit(const QString& field, const QString& number) const
    {
        click("setLimits");
        type("lowLimit", {});
        type("highLimit", {});
        type(field, number);
        acceptDialog();
    }

    /// Enters a verification that was made elsewhere, so many days ago and valid for 100.
    void addVerification(const QString& serialNumber, int daysAgo, Verdict verdict) const
    {
        const QDate day = QDate::currentDate().addDays(-daysAgo);
        const auto add = [=](const Project& project) {
            const Book book(project);
            InventoryEntry entry;
            entry.type = "NPT-CM";
            entry.serialNumber = serialNumber;
            HistoryEntry made;
            made.date = day;
            made.due = verdict == Verdict::Pass ? day.addDays(100) : QDate();
            made.verdict = verdict;
            return book.saveEntry(entry).and_then(
                [&](const InventoryEntry& saved) { return book.addVerification(saved.id, made); });
        };
        workspace().changeRecords(add, &window(), [](const Result<>& added) { must(added); });
        settle();
    }
};

TEST_F(InstrumentStatus, ALimitThatIsPassedShowsInTheTreeAndOnThePageUntilItIsLifted)
{
    openDemo("TT-101", "Overview");
    const QImage tick = shapeOf("TT-101");
    setLimit("highLimit", "-100");
    waitForStory("TT-101", "Above the limit. Measured value: the high limit is -100 °C.");
    EXPECT_EQ(textOf("status aboveLimit"), "Above the limit");
    EXPECT_THAT(textOf("alarmsCard"), says("the high limit is -100 °C"));
    const QImage above = shapeOf("TT-101");
    EXPECT_NE(above, tick);

    setLimit("lowLimit", "800");
    waitForStory("TT-101", "Below the limit");
    EXPECT_NE(shapeOf("TT-101"), above);
    EXPECT_NE(shapeOf("TT-101"), tick);

    // Nothing is claimed of a value that is not being read.
    click("silent");
    waitForStory("TT-101", "No reply");
    EXPECT_FALSE(storyOf("TT-101").contains("limit"));
    EXPECT_THAT(textOf("alarmsCard"), says("cannot be checked"));
    click("silent");

    setLimit("highLimit", "800");
    waitForText("alarmsCard", "within their limits");
    EXPECT_EQ(shapeOf("TT-101"), tick);
}

TEST_F(InstrumentStatus, UnfitAndOverdueUnitsLoseTheirTicksAndASpareDoesNotInheritThat)
{
    openDemo("TT-101", "Overview");
    const QImage tick = shapeOf("TT-101");
    addVerification("DEMO-1", 3, Verdict::Fail);
    addVerification("DEMO-2", 101, Verdict::Pass);
    addVerification("DEMO-3", 100, Verdict::Pass);
    waitForStory("TT-101", "Unfit");
    waitForStory("TT-102", "Verification overdue");
    EXPECT_FALSE(storyOf("TT-103").contains("overdue")) << "today is its last day";
    EXPECT_NE(shapeOf("TT-101"), tick);
    EXPECT_NE(shapeOf("TT-102"), tick);
    EXPECT_NE(shapeOf("TT-101"), shapeOf("TT-102"));
    EXPECT_THAT(textOf("verificationCard"), says("Unfit"));
    click("status unfit");
    EXPECT_EQ(find<gui::Pages>()->currentId(), "verification");

    InstrumentEntry spare = chosenInstrument().entry();
    spare.serialNumber = "SPARE";
    workspace().save(chosenInstrument().line().entry().endpoint, spare, &window(),
                     [](const Result<LiveInstrument*>& saved) { EXPECT_TRUE(saved.has_value()); });
    openTab("Overview");
    waitForText("verificationCard", "Not verified");
    EXPECT_FALSE(storyOf("TT-101").contains("Unfit"));
}

TEST_F(InstrumentStatus, AFailureShowsEvenWhileItsProtocolIsNotIssued)
{
    openDemo("TT-101", "Overview");
    addVerification("DEMO-1", 3, Verdict::Pass);
    waitForText("verificationCard", "In date");
    const auto store = [id = chosenInstrument().entry().id](Project& project) {
        Record record = passedRecord();
        record.time = QDateTime::currentDateTimeUtc();
        record.subject.serialNumber = "DEMO-1";
        record.points.front().reading = 50;
        return project.addRecord(record, id);
    };
    workspace().changeRecords(store, &window(), [](const Result<>& stored) { must(stored); });
    waitForStory("TT-101", "Failed a verification. The protocol has not been issued.");
    EXPECT_THAT(textOf("verificationCard"), says("In date", "has since failed"));
}

TEST_F(InstrumentStatus, AnAlarmOfTheInstrumentsOwnIsMarkedToo)
{
    openDemo("LI-201", "Overview");
    waitForStory("LI-201", "F1 MIN");
    EXPECT_EQ(textOf("status alarm"), "Its alarm is on");
}

TEST_F(InstrumentStatus, UnwrittenEditsStayMarkedWhileAnotherInstrumentIsShown)
{
    openDemo("TT-101", "Parameters");
    const QImage tick = shapeOf("TT-101");
    editParameter("FiLt", "2");
    editParameter("rt0", "50");
    clickCell("lines", row("lines", "TT-102"));
    EXPECT_THAT(storyOf("TT-101"), says("Not written: 2"));
    EXPECT_NE(shapeOf("TT-101"), tick);

    clickCell("lines", row("lines", "TT-101"));
    openTab("Overview");
    click("status edited");
    click("discard");
    EXPECT_EQ(shapeOf("TT-101"), tick);

    // A change of language builds the window anew, and the edits are gone with the old one.
    editParameter("FiLt", "2");
    trigger("ru");
    click("agree");
    waitForText("lines", "Лаборатория");
    EXPECT_EQ(shapeOf("TT-101"), tick);
}

TEST_F(InstrumentStatus, AnotherModelIsMarkedAndItsNumbersAreNotShownAsValues)
{
    const Simulator simulator("--device npt-cm --listen pty");
    addInstrument("CI-1.2", simulator.port(), 1);
    waitForStory("CI-1.2", "Another model");
    EXPECT_THAT(textOf("lines"), says("CI-1.2, address 1 | —"));
    EXPECT_EQ(textOf("chosenValue"), "—");
    EXPECT_THAT(textOf("state"), says("does not answer as a CI-1.2"));
}

TEST_F(InstrumentStatus, AScanShowsItsTimeLeftInTheTreeWhileAnotherPageIsOpen)
{
    const Simulator simulator("--device npt-cm --listen pty");
    click("scanButton");
    type("port", simulator.port());
    acceptDialog();
    click("startScan");
    clickCell("lines", row("lines", "Laboratory"));
    waitFor([this] { return textOf("lines").contains(QRegularExpression(R"(\| \d+ (s|min|h) left)")); },
            "the time left");

    clickCell("lines", row("lines", simulator.port()));
    click("startScan");
    EXPECT_FALSE(textOf("lines").contains("left"));
}

TEST_F(InstrumentStatus, AnUnwrittenEditChangesTheUnitOfNoLiveValue)
{
    using Column = gui::ParameterModel;
    openDemo("TT-102", "Parameters");
    const auto cell = [this](int column) {
        const QAbstractItemModel* model = find<QTreeView>("parameters")->model();
        return model->index(0, column, model->index(0, 0)).data().toString();
    };
    editParameter("tiP", "Voltage");
    editParameter("SCAL", "AS.IS");
    EXPECT_EQ(cell(Column::Name), "Measured value");
    EXPECT_EQ(cell(Column::Unit), "°C");
    EXPECT_EQ(cell(Column::Edited), "will be in V");
    EXPECT_TRUE(textOf("mainValue").endsWith("°C"));
    EXPECT_TRUE(row("lines", "TT-102").siblingAtColumn(1).data().toString().endsWith("°C"));
    openTab("Overview");
    EXPECT_TRUE(textOf("chosenValue").endsWith("°C"));
    EXPECT_THAT(textOf("valueRange") + textOf("sensorCard"), says("-270 … 1372 °C", "Thermocouple"));
}

TEST_F(InstrumentStatus, AnUnwrittenHartUnitRelabelsNeitherTheReadingNorTheRangeThatIsHeld)
{
    openDemo("PT-608", "Parameters");
    const QString unit = chosenInstrument().plugin().at("URV").unit(chosenInstrument().values());
    const QString held = chosenInstrument().text("URV");
    editCell("parameters", row("parameters", " | Unit |").siblingAtColumn(gui::ParameterModel::Edited),
             "psi");
    EXPECT_THAT(textOf("parameters"), says(QStringList{"will be in psi | " + unit}));
    openTab("Range");
    EXPECT_TRUE(textOf("rangeReading").endsWith(unit));
    EXPECT_THAT(textOf("rangeValues"), says(QStringList{held}));
}

} // namespace
} // namespace etalon::test
