#pragma once

#include "gui/window/main_window.h"
#include "gui/window/shell.h"
#include "support/checks.h"

#include <QModelIndex>

class QAbstractItemView;

namespace etalon::test {

/// Runs the real program and works it with the mouse and the keyboard. A step that cannot be done ends the
/// test.
class WindowTest : public testing::Test {
protected:
    WindowTest();

    [[nodiscard]] gui::MainWindow& window() const { return shell_->window(); }
    [[nodiscard]] Workspace& workspace() const { return shell_->workspace(); }

    /// Waits, as a user would, until what was asked of the project is on the screen. Each step does so
    /// itself, unless the test has chosen to `beImpatient`.
    void settle() const;
    void beImpatient(bool impatient) { impatient_ = impatient; }

    /// As if the user quit and started the program again.
    void restart(const QString& project = {});

    static void waitFor(const std::function<bool()>& condition, const QString& what);

    /// The widget once it is in sight, in the topmost dialog if there is one.
    template <class Widget = QWidget>
    [[nodiscard]] Widget* find(const QString& name = {}) const
    {
        return qobject_cast<Widget*>(findWidget(Widget::staticMetaObject, name));
    }

    /// Waits until the button is enabled.
    void click(const QString& name) const;
    void trigger(const QString& action) const;
    void type(const QString& name, const QString& text) const;
    void pick(const QString& comboBox, const QString& text) const;
    void acceptDialog() const;
    void closeDialog() const;
    void chooseFile(const QString& path) const;
    void openTab(const QString& title) const;

    /// Of a label, a banner or a whole item view, where cells are parted by " | " and rows by a line end.
    [[nodiscard]] QString textOf(const QString& name) const;
    void waitForText(const QString& name, const QString& part) const;

    /// The first row that starts so; invalid if there is none.
    [[nodiscard]] QModelIndex row(const QString& view, const QString& start) const;
    /// Goes to a row of the tree, counted from the top; false past the last one. The tree may be rebuilt at
    /// any time, so a walk over it cannot keep an item.
    [[nodiscard]] bool chooseInTheTree(int place) const;
    void clickCell(const QString& view, const QModelIndex& cell) const;
    /// Types into the cell, or picks from its list.
    void editCell(const QString& view, const QModelIndex& cell, const QString& text) const;

    [[nodiscard]] LiveInstrument& chosenInstrument() const;

    /// Opens the demo bench, and the page of the instrument with this tag once it answers.
    void openDemo(const QString& tag, const QString& tab) const;
    void addInstrument(const QString& model, const QString& port, int address) const;
    void editParameter(const QString& id, const QString& text) const;
    /// Writes the edits, and returns what the dialog said of it.
    [[nodiscard]] QString writeEdits() const;

private:
    [[nodiscard]] QWidget* findWidget(const QMetaObject& type, const QString& name) const;

    std::unique_ptr<gui::Shell> shell_;
    bool impatient_ = false;
};

} // namespace etalon::test
