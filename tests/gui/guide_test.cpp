// The tasks of the user guide, step by step as it words them. They also take its pictures: see
// docs/images/make.

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/laboratory/book_list.h"
#include "gui/window_test.h"
#include "procedure/record.h"
#include "store/demo_laboratory.h"
#include "support/programs.h"
#include "workspace/workspace.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSet>
#include <QSettings>
#include <QTest>
#include <QTextBrowser>
#include <QTreeWidget>
#include <QWizard>

namespace etalon::test {
namespace {

/// Without ETALON_PICTURES the tasks are done in Russian, as the other tests speak English. With it they are
/// done in the language after which that folder is named, and the pictures are saved there.
class GuideTask : public WindowTest {
protected:
    GuideTask()
    {
        QSettings().setValue("language", pictures_.isEmpty() ? "ru" : QDir(pictures_).dirName());
        restart();
    }

    /// Of the topmost dialog, or else of the window.
    void takePicture(const QString& name, QSize size = {1180, 660}) const
    {
        if (pictures_.isEmpty())
            return;
        QWidget* dialog = QApplication::activeModalWidget();
        QWidget* top = dialog != nullptr ? dialog : &window();
        if (size.isValid())
            top->resize(size);
        QTest::qWait(500); // For the layout, and for what is drawn a moment later.
        EXPECT_TRUE(top->grab().save(pictures_ + '/' + name + ".png"));
    }

    /// A trend needs some time to show anything.
    void letTimePassForPicture() const { QTest::qWait(pictures_.isEmpty() ? 0 : 120'000); }

    void openPage(const QString& id) const { ASSERT_NE(find<gui::Pages>("pages")->open(id), nullptr); }

    void openDemoBench(const QString& tag) const { openDemo(tag, Tr::tr("Overview")); }

    void openDemoLaboratory() const
    {
        click("demoLaboratoryButton");
        waitFor([this] { return workspace().path() == demoLaboratoryPath(); }, "the demo laboratory");
        waitForText("inventory", "00101");
    }

    void pressInWizard(QWizard::WizardButton which) const
    {
        QAbstractButton* button = find<QWizard>()->button(which);
        waitFor([button] { return button->isVisible() && button->isEnabled(); }, button->text());
        QTest::mouseClick(button, Qt::LeftButton);
    }

    /// Into the one field of a batch, which keeps the text until the batch is ready for it.
    void enterLine(const QString& text) const
    {
        auto* line = find<QLineEdit>("batchLine");
        type("batchLine", text);
        const auto isTaken = [line] {
            QTest::keyClick(line, Qt::Key_Return);
            return line->text().isEmpty();
        };
        // The wait asks once more after it has succeeded, which would be another Enter.
        bool taken = false;
        waitFor([&] { return taken = taken || isTaken(); }, "the batch to take " + text);
    }

private:
    QString pictures_ = qEnvironmentVariable("ETALON_PICTURES");
};

TEST_F(GuideTask, CommissionAnInstrument)
{
    takePicture("start");
    openDemoBench("TT-101");
    click("setLimits");
    type("lowLimit", "60");
    type("highLimit", "90");
    acceptDialog();
    letTimePassForPicture();
    takePicture("overview", {1340, 720});

    clickCell("lines", row("lines", Tr::tr("Demo bench")));
    openPage("scan");
    click("startScan");
    waitForText("found", "7 | PECont");
    click("startScan");
    takePicture("scan");

    clickCell("lines", row("lines", "TT-101"));
    openPage("parameters");
    waitFor([this] { return chosenInstrument().values().contains("FiLt"); }, "the settings");
    editParameter("FiLt", "5");
    takePicture("parameters");
    click("write");
    click("writeNow");
    EXPECT_TRUE(find("putBackLast")->isEnabled());

    openPage("overview");
    click("backUpNow");
    chooseFile(scratch("TT-101.yaml"));
    waitForText("backupState", "TT-101.yaml");
    EXPECT_THAT(QString(contentOf(scratch("TT-101.yaml"))), says("FiLt: 5"));

    trigger("commissioning");
    click("savePdf");
    chooseFile(scratch("line.pdf"));
    EXPECT_THAT(textOfPdf(scratch("line.pdf")), says("TT-101", "FiLt"));
}

TEST_F(GuideTask, CloneAnInstrument)
{
    openDemoBench("TT-101");
    click("cloneNow");
    auto* targets = find<QTreeWidget>("targets");
    QTreeWidgetItem* copy = targets->findItems("TT-102", Qt::MatchStartsWith).value(0);
    ASSERT_NE(copy, nullptr);
    copy->setCheckState(0, Qt::Checked);
    waitFor([copy] { return copy->childCount() > 0; }, "the list of changes");
    takePicture("clone", {1000, 340});
    click("writeNow");
    waitForText("remarks", Tr::tr("All changes are in the instrument."));
    closeDialog();

    const QString sensor = chosenInstrument().text("SEnS");
    clickCell("lines", row("lines", "TT-102"));
    waitFor([&] { return chosenInstrument().text("SEnS") == sensor; }, "the sensor of TT-101");
    EXPECT_EQ(chosenInstrument().entry().settings.address, 2);
}

TEST_F(GuideTask, VerifyAGaugeAndSendItToArshin)
{
    openDemoLaboratory();
    openPage("batch");
    waitFor([this] { return !find<QLineEdit>("batchHigh")->text().isEmpty(); }, "the last set-up");
    takePicture("gauge-setup");
    click("beginBatch");
    enterLine("00106");
    waitForText("batchGrid", "00106");
    enterLine({});
    for (const char* reading : {"0", "0.4", "0.81", "1.21", "1.61", "1.61", "1.21"})
        enterLine(reading);
    takePicture("gauge-readings", {1180, 480});
    for (const char* reading : {"0.81", "0.4", "0"})
        enterLine(reading);
    waitForText("batchInstruction", Tr::tr("Next unit, same set-up"));
    EXPECT_THAT(textOf("batchGrid"), says({verdictText(Verdict::Pass)}));

    openPage("protocols");
    waitForText("register", "00106");
    find<gui::BookList>("register")->selectRow(0);
    click("approve");
    pick("approver", Tr::tr("Demo head of laboratory"));
    acceptDialog();
    waitForText("register", "-0015");
    takePicture("protocols");
    click("toArshin");
    click("markOnInstrument");
    takePicture("arshin", {});
    acceptDialog();
    chooseFile(scratch("arshin.xml"));
    EXPECT_THAT(find<QPlainTextEdit>("exchangeOutcome")->toPlainText(), says("arshin.xml"));
    closeDialog();
    EXPECT_THAT(QString(contentOf(scratch("arshin.xml"))), says("00106", "<applicable>"));
    click("arshinNumber");
    type("arshinEntry", "1-234");
    acceptDialog();
    waitForText("register", "1-234");
}

TEST_F(GuideTask, CalibrateATransmitter)
{
    openDemoBench("PT-608");
    must(chosenInstrument().simulator()->configure({{"lag", "0"}})); // The points then settle sooner.
    click("verifyNow");
    pick("adjusting", Tr::tr("Calibrate: adjust in any case"));
    pick("kind", Tr::tr("Calibration"));
    type("verifier", Tr::tr("Demo verifier"));
    takePicture("calibration-plan", {1100, 500});
    pressInWizard(QWizard::NextButton);
    pressInWizard(QWizard::CommitButton);
    auto* wizard = find<QWizard>();
    const auto agreeUntilTheEnd = [wizard] {
        if (auto* go = wizard->findChild<QAbstractButton*>("goOn"); go->isVisible())
            go->click();
        return wizard->button(QWizard::FinishButton)->isEnabled();
    };
    ASSERT_TRUE(QTest::qWaitFor(agreeUntilTheEnd, 240'000));
    EXPECT_THAT(textOf("instruction"), says({verdictText(Verdict::Pass)}));
    takePicture("calibration-points", {1100, 660});
    pressInWizard(QWizard::FinishButton);
    std::ignore = find("savePdf");
    takePicture("protocol", {1000, 660});
    click("savePdf");
    chooseFile(scratch("protocol.pdf"));
    EXPECT_THAT(textOfPdf(scratch("protocol.pdf")), says("PT-608"));
}

TEST_F(GuideTask, TheWindowShowsTheGuideWithItsPictures)
{
    trigger("userGuide");
    auto* text = find<QTextBrowser>("guide");
    static const QRegularExpression picture(R"(\]\((images/[^)]+)\))");
    int count = 0;
    for (const QRegularExpressionMatch& match : picture.globalMatch(text->toMarkdown())) {
        const QVariant shown = text->document()->resource(QTextDocument::ImageResource, match.captured(1));
        const int width = shown.value<QImage>().width();
        EXPECT_TRUE(width > 0 && width < text->width()) << match.captured(1).toStdString();
        ++count;
    }
    EXPECT_GT(count, 5);
    find<QListWidget>("guideContents")->setCurrentRow(2);
    EXPECT_GT(text->verticalScrollBar()->value(), 0);

    emit text->anchorClicked(QUrl("import.md"));
    EXPECT_THAT(find<QTextBrowser>("guide")->toPlainText(), says("import-map"));
}

/// As the window shows it: without the mark of its shortcut, the dots of a dialog or a count.
QString bareControlName(QString name)
{
    static const QRegularExpression ornament(R"(&(?=\S)|…| \(%1\)|:$)");
    return name.remove(ornament).simplified();
}

TEST(GuideText, NamesInBoldOnlyWhatTheWindowHas)
{
    QString texts = QString(contentOf(sourcePath("translations/etalon_ru.ts")))
                        .replace("&amp;", "")
                        .replace("&apos;", "'");
    for (const char* folder : {"resources/devices", "resources/methods"}) {
        for (const QFileInfo& file : QDir(sourcePath(folder)).entryInfoList(QDir::Files))
            texts += contentOf(file.filePath());
    }
    static const QRegularExpression known(
        R"re(<source>([^<]+)|<translation>([^<]+)|(?:en|ru): "?([^,}"\n]+))re");
    // Qt's own buttons, and what is the same in both languages.
    QSet<QString> names{"OK", "Next", "Далее", "Language / Язык", "PDF", "RTS", "HART", "OPC UA"};
    for (const QRegularExpressionMatch& match : known.globalMatch(texts))
        names << bareControlName(match.captured(match.lastCapturedIndex()));

    static const QRegularExpression bold(R"(\*\*([^*]+)\*\*)");
    for (const char* guide : {"docs/guide.md", "docs/guide.ru.md"}) {
        QStringList unknown;
        const QString text = contentOf(sourcePath(guide));
        for (const QRegularExpressionMatch& match : bold.globalMatch(text)) {
            for (const QString& name : match.captured(1).split(u'→')) {
                if (!names.contains(bareControlName(name)))
                    unknown << name.simplified();
            }
        }
        EXPECT_EQ(unknown.join("; "), "") << guide;
    }
}

} // namespace
} // namespace etalon::test
