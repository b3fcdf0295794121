#include "gui/clipping.h"
#include "gui/laboratory/book_list.h"
#include "gui/window_test.h"
#include "store/audit_trail.h"
#include "store/shared_trail.h"
#include "support/laboratory.h"
#include "support/server_relay.h"
#include "support/test_server.h"
#include "workspace/shared_book.h"

#include <QAbstractButton>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QSettings>
#include <QTest>
#include <QWizard>

namespace etalon::test {
namespace {

/// The window is one bench, whose way to the server leads through a relay. `office` is another.
class BookOnServer : public WindowTest {
protected:
    void equipOffice()
    {
        importTable(equipped(office), "type,serial,owner\nMP-100,1,Boilers\nMP-100,2,Pumps\n");
    }

    void typeServer(const QString& url) const
    {
        trigger("server");
        click("bookOnServer");
        type("serverAddress", url);
    }

    void waitForState(BookStatus::State state) const
    {
        waitFor([&] { return workspace().sharedBook()->status().state == state; }, "the state of the book");
    }

    void acceptAndWait() const
    {
        const QPointer dialog = find<QDialog>();
        acceptDialog();
        waitFor([&] { return dialog.isNull() || !dialog->isVisible(); }, "the dialog to close");
    }

    /// Returns once the project has its copy of the book.
    void joinAs(const QString& login) const
    {
        typeServer(relay.url(login));
        acceptAndWait();
        waitForState(BookStatus::State::Online);
        waitFor([this] { return workspace().sharedBook()->status().copied.isValid(); },
                "the copy of the book");
    }

    void pressInWizard(QWizard::WizardButton which) const
    {
        QAbstractButton* button = find<QWizard>()->button(which);
        waitFor([button] { return button->isVisible() && button->isEnabled(); }, button->text());
        QTest::mouseClick(button, Qt::LeftButton);
    }

    void typeInBatch(const QString& line, const QString& awaited) const
    {
        const auto shown = [this] {
            return textOf("batchInstruction") + textOf("batchRequest") + textOf("batchGrid");
        };
        const QString before = shown();
        type("batchLine", line);
        QTest::keyClick(find("batchLine"), Qt::Key_Return);
        waitFor([&] { return shown() != before && shown().contains(awaited); }, "the batch to take " + line);
    }

    /// Leaves a batch that lacks only its last reading, as if the program had been closed there.
    void leaveUnfinishedGauge() const
    {
        const Project bench = server.project("verifier", workspace().path());
        Batch batch = batchOf(bench, gaugeSetup(), {"1"});
        ScriptedOperator person(QString(perfectGauge).chopped(2));
        std::ignore = runBatch(batch, {}, person);
        must(Book(bench).keepBatch(batch));
    }

    /// With a folder in ETALON_PICTURES it also saves a picture there.
    void expectNothingClipped(QWidget& top, const QString& name) const
    {
        for (int turn = 0; turn < 4; ++turn) {
            settle();
            QCoreApplication::processEvents();
        }
        EXPECT_EQ(clippedIn(top).join("; "), "") << name.toStdString();
        if (const QString folder = qEnvironmentVariable("ETALON_PICTURES"); !folder.isEmpty())
            top.grab().save(QDir(folder).filePath(name + ".png"));
    }

    TestServer server;
    ServerRelay relay{server};
    Project office = server.project("administrator");
};

TEST_F(BookOnServer, AnAdministratorMakesTheTablesAndMovesTheBook)
{
    verifyOne(equippedProject(workspace().path()), gaugeSetup(), "7", perfectGauge);
    must(server.sql("postgres", "CREATE DATABASE fresh"));
    typeServer("lab.example");
    click("testServer");
    waitForText("serverOutcome", "postgresql://");
    type("serverAddress", server.url("postgres", "fresh"));
    click("testServer");
    waitForText("serverOutcome", "has no book");
    click("initServer");
    waitForText("serverOutcome", "The tables are created.");
    type("serverAddress", server.url("verifier", "fresh"));
    click("testServer");
    waitForText("serverOutcome", "You are a verifier");
    type("serverAddress", server.url("administrator", "fresh"));
    click("moveBook");
    click("agree");
    waitForText("serverOutcome", "Protocols: 1; instruments: 1; standards: 5.");
    acceptAndWait();
    waitForText("account", "administrator — online");
    EXPECT_EQ(must(server.sql("reader", "SELECT serial_number FROM etalon.records", "fresh")).at(0).at(0),
              "7");

    trigger("server");
    click("bookInProject");
    EXPECT_THAT(textOf("serverWarning"), says("designations may repeat"));
    acceptAndWait();
    EXPECT_FALSE(must(rememberedServer(must(Project::open(workspace().path())))));
}

TEST_F(BookOnServer, ARemoteServerWithoutTlsIsWarnedOf)
{
    // The name is never looked up: "hostaddr" leads to our own cluster.
    typeServer(QString("postgresql://reader@book.invalid:%1/book?hostaddr=127.0.0.1").arg(server.port()));
    click("testServer");
    waitForText("serverWarning", "no TLS");
    acceptAndWait();
    waitForText("bookState", "no TLS");
}

TEST_F(BookOnServer, APasswordIsAskedForAtEachStartAndNeverStored)
{
    typeServer(server.url("guarded"));
    acceptDialog();
    waitForText("problem", "Cannot log in");
    type("serverPassword", TestServer::password);
    acceptAndWait();
    waitForText("account", "guarded, verifier — online");

    restart();
    type("serverPassword", "wrong");
    acceptDialog();
    waitForText("problem", "Cannot log in");
    closeDialog();
    waitForText("account", "offline");
    click("enterPassword");
    type("serverPassword", TestServer::password);
    acceptAndWait();
    waitForText("account", "online");

    const QFileInfo project(workspace().path());
    QSettings().sync();
    EXPECT_FALSE(contentOf(QSettings().fileName()).contains("s3cret"));
    for (const QFileInfo& file : project.dir().entryInfoList(QDir::Files))
        EXPECT_FALSE(contentOf(file.filePath()).contains("s3cret")) << file.fileName().toStdString();
}

TEST_F(BookOnServer, AnotherBenchsChangeAppearsAndNeitherEditIsLost)
{
    equipOffice();
    joinAs("verifier");
    trigger("laboratory");
    waitForText("inventory", "Pumps");
    auto* list = find<gui::BookList>("inventory");
    list->selectRow(1);
    must(Book(office).saveEntry({.type = "A-1", .serialNumber = "9"}));
    waitForText("inventory", "A-1");
    ASSERT_NE(list->current(), nullptr);
    EXPECT_EQ(list->current()->cells[1], "2");

    click("editEntry");
    type("entryOwner", "Mine");
    InventoryEntry theirs = must(Book(office).entriesNumbered("2")).at(0);
    theirs.owner = "Theirs";
    must(Book(office).saveEntry(theirs));
    waitFor([list] { return list->current() != nullptr && list->current()->cells.contains("Theirs"); },
            "the change");
    acceptDialog();
    waitForText("versions", "Owner | Pumps | Mine | Theirs");
    EXPECT_EQ(must(Book(office).entry(theirs.id)).owner, "Theirs");
    click("keepMine");
    waitForText("inventory", "Mine");
    EXPECT_EQ(must(Book(office).entry(theirs.id)).owner, "Mine");

    trigger("editLaboratory");
    type("laboratory", "Other");
    acceptDialog();
    waitForText("problem", "You are a verifier");
}

TEST_F(BookOnServer, TheAuditTrailShowsWhatOtherBenchesWrote)
{
    const Project other = server.project("verifier2");
    InstrumentEntry distant;
    distant.tag = "TT-900";
    must(AuditTrail(other).add(distant, "etalon", {"damping", {"1"}, {"7"}, Outcome::Written}, {}));
    must(sendAuditTrail(other));
    joinAs("reader");
    trigger("audit");
    EXPECT_EQ(textOf("audit"), "");
    click("allBenches");
    EXPECT_THAT(textOf("audit"), says("TT-900", "| verifier2"));
    EXPECT_FALSE(find("putBackValue")->isEnabled());
    server.stop();
    click("allBenches");
    click("allBenches");
    EXPECT_THAT(textOf("auditState"), says("Cannot reach"));
}

TEST_F(BookOnServer, AServerThatDiesDuringABatchLosesNoReading)
{
    equipOffice();
    leaveUnfinishedGauge();
    joinAs("verifier");
    trigger("laboratory");
    openTab("Batch");
    waitForText("batchInstruction", "not finished");
    typeInBatch({}, "No. 1");
    server.stop();
    typeInBatch("0", "Waits for the server");
    waitForText("bookState", "Protocols waiting for the server: 1.");
    EXPECT_THAT(textOf("bookState"), says("cannot be reached", "copy of the book"));

    restart();
    trigger("laboratory");
    openTab("Inventory");
    waitForText("inventory", "Boilers");
    waitForText("account", "verifier — offline");
    click("showWaiting");
    click("sendWaiting");
    waitForText("sendingProblem", "Cannot reach");
    server.start();
    waitForText("waitingFate", "-0001");
    closeDialog();
    waitFor([this] { return !window().findChild<QWidget*>("bookState")->isVisible(); }, "the notice to go");
    const Record stored = must(server.project("reader").record(1));
    EXPECT_TRUE(stored.counts());
    EXPECT_EQ(stored.points.size(), 10);
}

TEST_F(BookOnServer, ARunGoesOnWhileTheServerHangs)
{
    openDemo("TT-101", "Verification");
    joinAs("verifier");
    click("verify");
    EXPECT_TRUE(find<QLineEdit>("verifier")->isReadOnly());
    EXPECT_EQ(textOf("verifier"), "verifier");
    pressInWizard(QWizard::NextButton);
    relay.set(ServerRelay::State::Mute);
    // A job that waits for the server until the run is over: the run must need nothing from its thread.
    std::promise<void> runIsOver;
    workspace().store().run(
        [over = runIsOver.get_future().share()](const Project& project) {
            const auto standards = project.standards();
            over.wait();
            return standards;
        },
        nullptr, [](const auto& /*standards*/) {});
    beImpatient(true);
    pressInWizard(QWizard::CommitButton);
    waitFor(
        [this] {
            if (auto* go = find<QWizard>()->findChild<QAbstractButton*>("goOn"); go->isVisible())
                go->click();
            return textOf("explanation").contains("Save the protocol");
        },
        "the end of the run");
    runIsOver.set_value();
    beImpatient(false);
    pressInWizard(QWizard::FinishButton);
    EXPECT_FALSE(find("correct")->isEnabled());
    EXPECT_THAT(find<QDialog>()->windowTitle(), says("waits for the server"));
    closeDialog();
    waitForText("bookState", "cannot be reached");

    const QString path = workspace().path(); // The workspace, which owns it, ends with the restart.
    restart(path);
    relay.set(ServerRelay::State::Open);
    waitForText("bookState", "Protocols sent to the server: 1.");
    EXPECT_EQ(must(office.record(1)).points.size(), 12);
    EXPECT_EQ(must(office.records()).size(), 1);
}

TEST_F(BookOnServer, ARecordThatLostItsStandardIsPointedOutAndFitsInRussian)
{
    equipOffice();
    leaveUnfinishedGauge();
    joinAs("verifier");
    relay.set(ServerRelay::State::Down);
    trigger("laboratory");
    openTab("Batch");
    waitForText("batchInstruction", "not finished");
    typeInBatch({}, "No. 1");
    typeInBatch("0", "Waits for the server");
    must(office.removeStandard("11MPa"));

    QSettings().setValue("language", "ru");
    restart();
    window().resize(1280, 660);
    trigger("laboratory");
    openTab("Перечень СИ");
    waitForState(BookStatus::State::Offline);
    expectNothingClipped(window(), "server-offline");
    relay.set(ServerRelay::State::Open);
    waitForText("bookState", "недействительны по текущим данным базы: 1");
    click("showWaiting");
    waitForText("waitingFate", "нет в реестре эталонов");
    expectNothingClipped(*find<QDialog>(), "server-waiting");
    closeDialog();
    click("account");
    click("testServer");
    waitForText("serverOutcome", "поверитель");
    expectNothingClipped(*find<QDialog>(), "server-choice");
    closeDialog();

    click("editEntry");
    type("entryOwner", "Котельная");
    InventoryEntry theirs = must(Book(office).entriesNumbered("1")).at(0);
    theirs.place = "Цех 2";
    must(Book(office).saveEntry(theirs));
    acceptDialog();
    waitForText("versions", "Цех 2");
    expectNothingClipped(*find<QDialog>(), "server-versions");
    click("keepBoth");
    waitForText("inventory", "Котельная");
    EXPECT_EQ(must(Book(office).entry(theirs.id)).place, "Цех 2");
}

} // namespace
} // namespace etalon::test
