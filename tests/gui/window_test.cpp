#include "gui/window_test.h"

#include "gui/common/banner.h"
#include "gui/parameters/edit_cell.h"
#include "gui/parameters/parameter_model.h"
#include "gui/window/line_tree.h"
#include "workspace/demo_bench.h"

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>

namespace etalon::test {
namespace {

void collectRows(const QAbstractItemModel& model, const QModelIndex& parent, QModelIndexList& rows)
{
    for (int row = 0; row < model.rowCount(parent); ++row) {
        rows << model.index(row, 0, parent);
        collectRows(model, model.index(row, 0, parent), rows);
    }
}

QModelIndexList rowsOf(const QAbstractItemView* view)
{
    QModelIndexList rows;
    collectRows(*view->model(), {}, rows);
    return rows;
}

QString rowText(const QModelIndex& first)
{
    QStringList cells;
    for (int column = 0; column < first.model()->columnCount(first.parent()); ++column)
        cells << first.siblingAtColumn(column).data().toString();
    return cells.join(" | ");
}

QString textShownBy(const QWidget* widget)
{
    if (const auto* banner = qobject_cast<const gui::Banner*>(widget))
        return banner->text();
    const auto* view = qobject_cast<const QAbstractItemView*>(widget);
    if (view == nullptr)
        return widget->property("text").toString();
    QString text;
    for (const QModelIndex& each : rowsOf(view))
        text += rowText(each) + '\n';
    return text;
}

void replaceText(QWidget* editor, const QString& text)
{
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(editor, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, editor, Qt::Key_unknown, character, Qt::NoModifier);
}

void pickItem(QComboBox* list, const QString& text)
{
    const int index = list->findText(text, Qt::MatchStartsWith);
    if (index < 0)
        throw std::runtime_error("the list has no " + text.toStdString());
    list->hidePopup();
    list->setCurrentIndex(index);
    emit list->activated(index);
}

/// The tabs to click: that of the page, after that of its group if it is in one.
QList<std::pair<QTabBar*, int>> wayToTab(const QTabWidget& tabs, const QString& title)
{
    for (int tab = 0; tab < tabs.count(); ++tab) {
        const auto* group = qobject_cast<const QTabWidget*>(tabs.widget(tab));
        auto way = group != nullptr ? wayToTab(*group, title) : QList<std::pair<QTabBar*, int>>();
        if (!way.isEmpty() || tabs.tabText(tab) == title) {
            way.prepend({tabs.tabBar(), tab});
            return way;
        }
    }
    return {};
}

} // namespace

WindowTest::WindowTest()
{
    QSettings().clear();
    restart();
}

void WindowTest::restart(const QString& project)
{
    shell_.reset();
    shell_ = std::make_unique<gui::Shell>(project);
}

void WindowTest::waitFor(const std::function<bool()>& condition, const QString& what)
{
    if (!QTest::qWaitFor(condition, 60'000))
        throw std::runtime_error("waited in vain for " + what.toStdString());
}

void WindowTest::settle() const
{
    const auto isIdle = [this] {
        return impatient_ || (workspace().store().isIdle() && workspace().reader().isIdle());
    };
    while (!isIdle()) {
        waitFor(isIdle, "the project");
        QCoreApplication::processEvents();
    }
}

QWidget* WindowTest::findWidget(const QMetaObject& type, const QString& name) const
{
    settle();
    QWidget* found = nullptr;
    const auto look = [&] {
        QWidget* top =
            QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : &window();
        for (QWidget* each : QList{top} + top->findChildren<QWidget*>()) {
            if (each->isVisible() && type.cast(each) != nullptr &&
                (name.isEmpty() || each->objectName() == name)) {
                found = each;
                return true;
            }
        }
        return false;
    };
    waitFor(look, type.className() + (' ' + name));
    return found;
}

void WindowTest::click(const QString& name) const
{
    auto* button = find<QAbstractButton>(name);
    waitFor([button] { return button->isEnabled(); }, name + " to be enabled");
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
    settle();
}

void WindowTest::trigger(const QString& action) const
{
    window().findChild<QAction*>(action)->trigger();
    QCoreApplication::processEvents();
    settle();
}

void WindowTest::type(const QString& name, const QString& text) const
{
    replaceText(find(name), text);
}

void WindowTest::pick(const QString& comboBox, const QString& text) const
{
    pickItem(find<QComboBox>(comboBox), text);
    settle();
}

void WindowTest::acceptDialog() const
{
    QTest::keyClick(find<QDialog>(), Qt::Key_Return);
    settle();
}

void WindowTest::closeDialog() const
{
    QTest::keyClick(find<QDialog>(), Qt::Key_Escape);
}

void WindowTest::chooseFile(const QString& path) const
{
    find<QLineEdit>("fileNameEdit")->setText(path);
    find<QDialog>()->accept();
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
    settle();
}

void WindowTest::openTab(const QString& title) const
{
    const QList<std::pair<QTabBar*, int>> way = wayToTab(*find<QTabWidget>("pages"), title);
    ASSERT_FALSE(way.isEmpty()) << "there is no page " << title.toStdString();
    for (const auto& [bar, tab] : way) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
        ASSERT_EQ(bar->currentIndex(), tab);
    }
}

QString WindowTest::textOf(const QString& name) const
{
    return textShownBy(find(name));
}

void WindowTest::waitForText(const QString& name, const QString& part) const
{
    try {
        waitFor([&] { return textOf(name).contains(part); }, part);
    } catch (const std::runtime_error&) {
        ADD_FAILURE() << name.toStdString() << " shows " << textOf(name).toStdString();
        throw;
    }
}

QModelIndex WindowTest::row(const QString& view, const QString& start) const
{
    for (const QModelIndex& each : rowsOf(find<QAbstractItemView>(view))) {
        if (rowText(each).startsWith(start))
            return each;
    }
    return {};
}

bool WindowTest::chooseInTheTree(int place) const
{
    auto* tree = find<QAbstractItemView>("lines");
    const QModelIndexList rows = rowsOf(tree);
    if (place < rows.size())
        tree->setCurrentIndex(rows[place]);
    return place < rows.size();
}

void WindowTest::clickCell(const QString& view, const QModelIndex& cell) const
{
    if (!cell.isValid())
        throw std::runtime_error("no such cell in " + textOf(view).toStdString());
    auto* widget = find<QAbstractItemView>(view);
    widget->scrollTo(cell);
    QTest::mouseClick(widget->viewport(), Qt::LeftButton, {}, widget->visualRect(cell).center());
}

void WindowTest::editCell(const QString& view, const QModelIndex& cell, const QString& text) const
{
    clickCell(view, cell);
    QWidget* editor = find<QAbstractItemView>(view)->indexWidget(cell);
    if (editor == nullptr)
        throw std::runtime_error("the cell has no editor");
    if (auto* list = qobject_cast<QComboBox*>(editor)) {
        pickItem(list, text);
    } else {
        replaceText(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
    }
    QCoreApplication::processEvents();
}

LiveInstrument& WindowTest::chosenInstrument() const
{
    return *window().findChild<gui::LineTree*>()->instrument();
}

void WindowTest::openDemo(const QString& tag, const QString& tab) const
{
    click("demoButton");
    waitFor([this] { return workspace().path() == demoBenchPath(); }, "the demo bench");
    clickCell("lines", row("lines", tag));
    waitFor([this] { return chosenInstrument().identity().has_value(); }, tag + " to be read");
    openTab(tab);
}

void WindowTest::addInstrument(const QString& model, const QString& port, int address) const
{
    trigger("add");
    pick("device", model);
    type("port", port);
    type("address", QString::number(address));
    // The first press calls the instrument, and the second adds it without waiting for the answer.
    auto* add = find<QPushButton>("saveInstrument");
    add->click();
    add->click();
    settle();
}

void WindowTest::editParameter(const QString& id, const QString& text) const
{
    const QModelIndexList rows = rowsOf(find<QAbstractItemView>("parameters"));
    const auto hasId = [&](const QModelIndex& each) { return each.data(gui::parameterIdRole) == id; };
    const QModelIndex found = rows.value(std::ranges::find_if(rows, hasId) - rows.begin());
    editCell("parameters", found.siblingAtColumn(gui::ParameterModel::Edited), text);
}

QString WindowTest::writeEdits() const
{
    click("write");
    // The dialog closes by itself if all goes well, so it is kept for its text.
    const std::unique_ptr<QDialog> dialog(find<QDialog>());
    dialog->setAttribute(Qt::WA_DeleteOnClose, false);
    const QWidget* changes = find("changes");
    const QWidget* remarks = dialog->findChild<QWidget*>("remarks");
    click("writeNow");
    waitFor([remarks] { return !textShownBy(remarks).contains("Writing"); }, "the end of writing");
    if (dialog->isVisible())
        closeDialog();
    return textShownBy(changes) + textShownBy(remarks);
}

} // namespace etalon::test
