#include "gui/common/pages.h"
#include "gui/parameters/edit_cell.h"
#include "gui/window_test.h"
#include "support/rig.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTest>
#include <QTreeView>

namespace etalon::test {
namespace {

class Searching : public WindowTest {
protected:
    /// To the widget that a real keyboard would reach.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const
    {
        QWidget* popup = QApplication::activePopupWidget();
        QTest::keyClick(popup != nullptr ? popup : window().focusWidget(), key, modifiers);
        QCoreApplication::processEvents();
    }

    void search(const QString& text) const
    {
        trigger("find");
        type("searchBox", text);
    }

    /// Their titles and places.
    [[nodiscard]] QStringList hitsFor(const QString& text) const
    {
        search(text);
        const auto* list = qobject_cast<QTreeView*>(QApplication::activePopupWidget());
        QStringList hits;
        for (int each = 0; list != nullptr && each < list->model()->rowCount(); ++each) {
            const QModelIndex title = list->model()->index(each, 0);
            hits << title.data().toString() + " | " + title.siblingAtColumn(1).data().toString();
        }
        return hits;
    }

    [[nodiscard]] QString chosenParameter() const
    {
        const auto* tree = find<QTreeView>("parameters");
        waitFor([&] { return window().focusWidget() == tree; }, "the parameter's row");
        return tree->selectionModel()->selectedRows().value(0).data(gui::parameterIdRole).toString();
    }
};

TEST_F(Searching, FindsAnInstrumentByTagModelOrPlaceInEitherAlphabet)
{
    openDemo("TT-101", "Overview");
    EXPECT_THAT(hitsFor("furnace").value(0), says("TT-102"));
    EXPECT_THAT(hitsFor("pecont").value(0), says("PC-401"));
    EXPECT_EQ(hitsFor("тт-103").size(), 1);
    press(Qt::Key_Return);
    EXPECT_EQ(chosenInstrument().title(), "TT-103");
    EXPECT_EQ(textOf("searchBox"), "");
    EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
}

TEST_F(Searching, FindsAParameterByIdOrEitherLabelAndSelectsItsRow)
{
    openDemo("TT-102", "Overview");
    const QString russian = shipped("npt-cm")->at("FiLt").label.ru;
    for (const QString& text : {QString("filt"), QString("averaging TIME"), russian})
        EXPECT_EQ(hitsFor(text).value(0), "Averaging time | TT-102") << "the chosen instrument comes first";
    press(Qt::Key_Down);
    press(Qt::Key_Return);
    EXPECT_EQ(chosenInstrument().title(), "TT-101");
    EXPECT_EQ(chosenParameter(), "FiLt");
    press(Qt::Key_3);
    press(Qt::Key_Return);
    waitForText("write", "(1)");

    type("search", "decimal");
    EXPECT_EQ(hitsFor("rt0 tt-101").size(), 1);
    press(Qt::Key_Return);
    EXPECT_EQ(chosenParameter(), "rt0") << "the page's own filter must not hide it";

    search("tt-101 cjc");
    press(Qt::Key_Return);
    waitForText("help", "does not apply with the instrument's present settings");
}

TEST_F(Searching, RunsACommandOrOpensATabButNotACommandThatIsOff)
{
    search("rename the line");
    press(Qt::Key_Return);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    EXPECT_EQ(hitsFor("no such thing"), QStringList{"Nothing is found. | "});
    press(Qt::Key_Escape);
    EXPECT_EQ(textOf("searchBox"), "");

    openDemo("TT-101", "Overview");
    search("trend");
    press(Qt::Key_Return);
    EXPECT_EQ(find<gui::Pages>("pages")->currentId(), "trend");
    EXPECT_EQ(hitsFor("audit").value(0), "Audit trail… | Menu: Configuration");
    press(Qt::Key_Return);
    EXPECT_EQ(find<QDialog>()->windowTitle(), "Audit trail");
}

TEST_F(Searching, AmongHundredsOfInstrumentsListsAFewAndTheExactOneFirst)
{
    const LineEntry line{Project::newId(), {Endpoint::Kind::Serial, scratch("unplugged")}};
    std::vector<InstrumentEntry> entries(240);
    for (int address = 1; InstrumentEntry & entry : entries) {
        entry.id = Project::newId();
        entry.lineId = line.id;
        entry.device = "npt-cm";
        entry.settings.address = address;
        entry.tag = QString("TE-%1").arg(241 - address++);
    }
    workspace().changeSetup([line, entries](Project& project) { return project.save(line, entries); },
                            &window(), [](const Result<>& saved) { EXPECT_TRUE(saved); });
    waitFor([this] { return workspace().instruments().size() == 240; }, "the instruments");

    const QStringList hits = hitsFor("te-2");
    EXPECT_THAT(hits.first(), says("TE-2 |"));
    EXPECT_THAT(hits.last(), says("There is more"));
    EXPECT_LT(hitsFor("e").size(), 100);
    EXPECT_EQ(hitsFor("te-177 averaging"), QStringList{"Averaging time | TE-177"});
}

TEST_F(Searching, NoShortcutOfTheMenusIsTakenTwiceOrKeptByATextField)
{
    QWidget* field = find("searchBox");
    // A field keeps these on X11, but not on the platform of the tests.
    QList<QKeySequence> taken{Qt::CTRL | Qt::Key_E, Qt::CTRL | Qt::Key_U};
    for (const QAction* action : window().findChildren<QAction*>(Qt::FindDirectChildrenOnly)) {
        const QKeySequence keys = action->shortcut();
        if (keys.isEmpty())
            continue;
        QKeyEvent claim(QEvent::ShortcutOverride, keys[0].key(), keys[0].keyboardModifiers());
        claim.ignore();
        QCoreApplication::sendEvent(field, &claim);
        EXPECT_FALSE(claim.isAccepted() || taken.contains(keys)) << keys.toString().toStdString();
        taken << keys;
    }
    EXPECT_TRUE(taken.contains(QKeySequence(Qt::CTRL | Qt::Key_K)));
}

} // namespace
} // namespace etalon::test
