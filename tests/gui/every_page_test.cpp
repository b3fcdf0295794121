#include "base/files.h"
#include "gui/clipping.h"
#include "gui/common/pages.h"
#include "gui/window_test.h"
#include "workspace/live_instrument.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QSet>
#include <QTest>
#include <QTreeWidget>
#include <QWizard>

namespace etalon::test {
namespace {

/// By its own name or text, or by a label that is its buddy or that of the row it is in.
bool hasName(const QWidget* widget)
{
    const auto* button = qobject_cast<const QAbstractButton*>(widget);
    return !widget->accessibleName().isEmpty() || (button != nullptr && !button->text().isEmpty()) ||
           std::ranges::any_of(widget->window()->findChildren<QLabel*>(), [widget](const QLabel* label) {
               return label->buddy() != nullptr && label->buddy()->isAncestorOf(widget);
           });
}

bool takesInput(const QWidget* widget)
{
    const auto isInput = [](const QObject* each) {
        return std::ranges::any_of(std::array{"QAbstractButton", "QAbstractItemView", "QAbstractSpinBox",
                                              "QComboBox", "QLineEdit", "QPlainTextEdit"},
                                   [each](const char* type) { return each->inherits(type); });
    };
    return widget->isVisible() && widget->focusPolicy() != Qt::NoFocus && isInput(widget) &&
           !isInput(widget->parent());
}

/// Walks through the program in Russian, whose words are the longer ones, on a screen of 1366×768.
/// With a folder in ETALON_PICTURES it also saves a picture of each place there.
class EveryPage : public WindowTest {
protected:
    void inspect(QWidget& top, const QString& place)
    {
        // A change of size takes a turn of the event loop for each level of layouts.
        for (int turn = 0; turn < 4; ++turn) {
            settle();
            QApplication::processEvents();
        }
        QStringList faults;
        for (const QString& each : clippedIn(top))
            faults << "clipped " + each;
        for (const QWidget* widget : top.findChildren<QWidget*>()) {
            if (takesInput(widget) && !hasName(widget))
                faults << QString("no name for %1 %2")
                              .arg(widget->metaObject()->className(), widget->objectName());
        }
        static const QRegularExpression rawId(
            R"(\bch\d+\.\w|[\w-] @\d|\b(npt-cm|itm-110n|PV\.code)\b(?!\.yaml))");
        for (const QString& text : textsIn(top).filter(rawId).mid(0, 1))
            faults << "an id in " + text;
        for (const QString& fault : faults) {
            if (!reported_.contains(fault))
                ADD_FAILURE() << place.toStdString() << ": " << fault.toStdString();
            reported_ << fault;
        }
        if (const QString folder = qEnvironmentVariable("ETALON_PICTURES"); !folder.isEmpty())
            top.grab().save(QDir(folder).filePath(safeFileName({place}, "png")));
    }

    /// Inspects the dialog that `open` brings up, unless it is one of Qt's, and cancels it.
    void inspectDialog(const QString& name, const std::function<void()>& open)
    {
        const QWidget* before = QApplication::activeModalWidget();
        open();
        waitFor(
            [before] {
                const QWidget* now = QApplication::activeModalWidget();
                return now != before && now != nullptr && !now->inherits("QProgressDialog");
            },
            "the dialog of " + name);
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog->inherits("QFileDialog") && !dialog->inherits("QPrintDialog"))
            inspectWithTabsAndDialogs(*dialog, name);
        dialog->reject();
        QApplication::processEvents();
    }

    /// A button whose text ends in an ellipsis opens a dialog. Each is pressed once in a test.
    void inspectWithDialogs(QWidget& top, const QString& place)
    {
        inspect(top, place);
        QList<QPointer<QPushButton>> buttons;
        for (QPushButton* button : top.findChildren<QPushButton*>())
            buttons << button;
        for (const QPointer<QPushButton>& button : buttons) {
            if (!button.isNull() && button->isVisible() && button->isEnabled() &&
                button->text().endsWith(u'…') && !pressed_.contains(button->objectName())) {
                pressed_ << button->objectName();
                inspectDialog(button->objectName(), [&button] { button->click(); });
            }
        }
    }

    void inspectWithTabsAndDialogs(QDialog& dialog, const QString& place)
    {
        inspectWithDialogs(dialog, place);
        auto* tabs = dialog.findChild<QTabWidget*>();
        for (int tab = 1; tabs != nullptr && tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            inspectWithDialogs(dialog, place + ' ' + tabs->tabText(tab));
        }
    }

    void inspectPagesOfTheTree()
    {
        for (int place = 0; chooseInTheTree(place); ++place) {
            const QString chosen = find<QTreeWidget>("lines")->currentItem()->text(0);
            auto* pages = find<gui::Pages>();
            for (const auto& [id, title] : pages->names()) {
                pages->open(id);
                inspectWithDialogs(window(), chosen + ' ' + id);
            }
        }
    }

    void inspectDialogsOfTheMenus()
    {
        for (QAction* command : window().findChildren<QAction*>(Qt::FindDirectChildrenOnly)) {
            if (command->isEnabled() && command->text().endsWith(u'…'))
                inspectDialog(command->objectName(), [command] { command->trigger(); });
        }
    }

    void choose(const QString& tag)
    {
        clickCell("lines", row("lines", tag));
        waitFor([this] { return chosenInstrument().identity().has_value(); }, tag + " to be read");
    }

    void openDemoInRussian()
    {
        openDemo("TT-101", "Overview");
        trigger("ru");
        waitFor(
            [this] {
                return std::ranges::all_of(workspace().instruments(), [](const LiveInstrument* each) {
                    return each->identity().has_value();
                });
            },
            "every instrument to be read");
    }

    /// Takes the wizard as far as its conclusion, with a simulated source.
    void inspectVerification(const QString& tag)
    {
        choose(tag);
        find<gui::Pages>()->open("verification");
        click("verify");
        auto* wizard = find<QWizard>();
        for (const QWizard::WizardButton which : {QWizard::NextButton, QWizard::CommitButton}) {
            const QString step = tag + " step " + QString::number(wizard->currentId());
            waitFor([wizard, which] { return wizard->button(which)->isEnabled(); }, step);
            inspectWithDialogs(*wizard, step);
            wizard->button(which)->click();
        }
        QSet<QString> buttonsSeen;
        auto* go = wizard->findChild<QAbstractButton*>("goOn");
        while (!wizard->button(QWizard::FinishButton)->isEnabled()) {
            waitFor(
                [wizard, go] {
                    return (go->isVisible() && go->isEnabled()) ||
                           wizard->button(QWizard::FinishButton)->isEnabled();
                },
                "a question");
            if (!buttonsSeen.contains(go->text()))
                inspect(*wizard, tag + ' ' + go->text());
            buttonsSeen << go->text();
            if (!wizard->button(QWizard::FinishButton)->isEnabled())
                go->click();
        }
        inspect(*wizard, tag + " conclusion");
        wizard->button(QWizard::FinishButton)->click();
        inspectWithDialogs(*find("savePdf")->window(), tag + " protocol");
        closeDialog();
        inspect(window(), tag + " with a protocol");
    }

private:
    QSet<QString> reported_;
    QSet<QString> pressed_;
};

TEST_F(EveryPage, OfTheDemoBenchIsWholeInRussianAndNamesItsFieldsForAScreenReader)
{
    openDemoInRussian();
    inspectPagesOfTheTree();
}

TEST_F(EveryPage, OfTheDemoLaboratoryAndEveryDialogOfTheMenusIsWhole)
{
    trigger("ru");
    inspect(window(), "start");
    click("demoLaboratoryButton");
    waitForText("inventory", "DEMO-G100");
    inspectPagesOfTheTree();
    inspectDialogsOfTheMenus();
}

TEST_F(EveryPage, OfABatchAndOfAnImportIsWhole)
{
    trigger("ru");
    trigger("importMap");
    click("openTable");
    chooseFile(sourcePath("tests/samples/register-map.csv"));
    inspect(*find<QDialog>(), "import");
    closeDialog();

    click("demoLaboratoryButton");
    waitForText("inventory", "DEMO-G100");
    find<gui::Pages>()->open("batch");
    click("beginBatch");
    for (const char* line : {"00101", ""}) {
        waitFor([this] { return find("batchLine")->isEnabled(); }, "the batch to ask");
        inspect(window(), QString("batch ") + line);
        type("batchLine", line);
        QTest::keyClick(find("batchLine"), Qt::Key_Return);
        waitForText("batchGrid", "00101");
    }
    waitForText("batchInstruction", "МПа");
    inspect(window(), "batch at a point");
}

TEST_F(EveryPage, OfTheWizardIsWhole)
{
    openDemoInRussian();
    inspectVerification("TT-101");
    inspectVerification("PT-608");

    choose("TT-102");
    click("verifyNow");
    find<QWizard>()->next();
    pick("source", "Задаётся вручную");
    find<QWizard>()->next();
    inspect(*find("number")->window(), "a source that is set by hand");
}

TEST_F(EveryPage, StaysWholeBesideABannerAndInTheDialogsOfAnInstrument)
{
    openDemoInRussian();
    choose("TT-101");
    inspectDialogsOfTheMenus();
    find<gui::Pages>()->open("parameters");
    editParameter("FiLt", "2");
    inspectDialog("write", [this] { click("write"); });
    find<gui::Pages>()->open("overview");
    click("silent");
    waitForText("state", "не ответил");
    inspect(window(), "no reply");
    choose("TT-104");
    click("broken");
    waitForText("state", "обрыв");
    inspect(window(), "a broken sensor");
}

} // namespace
} // namespace etalon::test
