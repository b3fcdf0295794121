#include "gui/common/pages.h"
#include "gui/window_test.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QTreeWidget>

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

class EveryPage : public WindowTest {
protected:
    static void inspect(const QWidget* top, const QString& place)
    {
        QApplication::processEvents();
        const QSize least = top->minimumSizeHint();
        EXPECT_TRUE(least.width() <= 1340 && least.height() <= 700)
            << place.toStdString() << " needs " << least.width() << " by " << least.height();
        for (const QWidget* widget : top->findChildren<QWidget*>()) {
            EXPECT_TRUE(!takesInput(widget) || hasName(widget))
                << place.toStdString() << ": no name for " << widget->metaObject()->className() << ' '
                << widget->objectName().toStdString();
        }
    }
};

TEST_F(EveryPage, FitsASmallLaptopInRussianAndNamesItsFieldsForAScreenReader)
{
    openDemo("TT-101", "Overview");
    trigger("ru");
    waitForText("lines", "°C");
    auto* tree = find<QTreeWidget>("lines");
    for (QTreeWidgetItemIterator item(tree); *item != nullptr; ++item) {
        tree->setCurrentItem(*item);
        auto* pages = find<gui::Pages>();
        for (const auto& [id, title] : pages->names()) {
            pages->open(id);
            inspect(&window(), (*item)->text(0) + ' ' + title);
        }
    }
    for (const char* command : {"add", "scan", "plugins", "importMap", "newConfiguration", "audit",
                                "protocols", "calculator", "register", "editLaboratory"}) {
        trigger(command);
        inspect(find<QDialog>(), command);
        closeDialog();
    }
}

} // namespace
} // namespace etalon::test
