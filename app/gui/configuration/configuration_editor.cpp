#include "gui/configuration/configuration_editor.h"

#include "base/files.h"
#include "base/tr.h"
#include "configuration/configuration_file.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/configuration/comparison_tree.h"
#include "gui/configuration/configuration_dialogs.h"
#include "gui/configuration/configuration_picker.h"
#include "gui/parameters/undo_step.h"
#include "plugin/change_check.h"
#include "report/paper.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>

namespace etalon::gui {

ConfigurationEditor::ConfigurationEditor(Workspace& workspace, PluginPtr plugin, Configuration configuration,
                                         QString path, QWidget* parent)
    : QDialog(parent), plugin_(std::move(plugin)), configuration_(std::move(configuration)),
      saved_(configuration_.values), path_(std::move(path)), tree_(new ComparisonTree(plugin_)),
      banner_(new Banner("editorState"))
{
    tree_->allowEditing();
    tree_->headerItem()->setText(ComparisonTree::Right, Tr::tr("New value"));
    QLineEdit* search = makeField("search", {}, Tr::tr("Search by code or name"));
    search->setClearButtonEnabled(true);

    auto* bottom = new QHBoxLayout;
    const auto add = [&](const QString& text, const QString& name, const QString& iconName,
                         const QKeySequence& keys, const auto& clicked) {
        QPushButton* button = makeButton(text, name, iconName);
        button->setShortcut(keys);
        connect(button, &QPushButton::clicked, this, clicked);
        bottom->addWidget(button);
    };
    add(Tr::tr("Undo"), "undo", "undo", QKeySequence::Undo, [this] { history_.undo(); });
    add(Tr::tr("Redo"), "redo", "redo", QKeySequence::Redo, [this] { history_.redo(); });
    bottom->addStretch();
    add(Tr::tr("Print…"), "printSheet", "print", QKeySequence::Print,
        [this, &workspace] { showConfigurationSheet(workspace, plugin_, configuration_, this); });
    add(Tr::tr("Save as…"), "saveConfiguration", "save", QKeySequence::Save, [this] {
        tree_->setFocus(); // Commits an editor that is still open.
        if (const auto valid = checkConfiguration(*plugin_, configuration_.values); !valid)
            showError(this, valid.error());
        else
            askSavePath(this, Tr::tr("Save the configuration"), configurationFilter(),
                        path_.isEmpty() ? safeFileName({plugin_->id, "settings"}, "yaml") : path_,
                        [this](const QString& chosen) { save(chosen); });
    });
    add(Tr::tr("Close"), "close", {}, {}, &ConfigurationEditor::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(search);
    layout->addWidget(tree_, 1);
    layout->addWidget(banner_);
    layout->addLayout(bottom);
    connect(search, &QLineEdit::textChanged, this,
            [this](const QString& text) { tree_->filter(text, false); });
    connect(tree_, &ComparisonTree::edited, this, &ConfigurationEditor::edit, Qt::QueuedConnection);
    showValues();
    resize(parent->window()->size() * 0.85);
}

void ConfigurationEditor::edit(const QString& id, const Value& value)
{
    const Parameter& parameter = plugin_->at(id);
    Values after = configuration_.values;
    if (value == Value(QString()) && parameter.encoding.type != Encoding::Type::Text) {
        after.remove(id);
    } else if (const auto checked = checkValue(parameter, value, after);
               checked &&
               numberIn(*checked).has_value() != (parameter.encoding.type == Encoding::Type::Text)) {
        after.insert(id, *checked);
    } else {
        banner_->say(Tone::Bad, parameter.name.shown() + ": " +
                                    (checked ? Tr::tr("\"%1\" is not a number.").arg(plainText(*checked))
                                             : checked.error().text()));
        return;
    }
    history_.push(new UndoStep(configuration_.values, after, [this](const Values& values) {
        configuration_.values = values;
        showValues();
    }));
}

void ConfigurationEditor::showValues()
{
    setWindowTitle(plugin_->name.shown() + " — " +
                   (path_.isEmpty() ? Tr::tr("New configuration") : QFileInfo(path_).fileName()));
    tree_->headerItem()->setText(ComparisonTree::Left,
                                 path_.isEmpty() ? Tr::tr("Factory defaults") : Tr::tr("In the file"));
    tree_->compare(saved_, configuration_.values);
    const auto valid = checkConfiguration(*plugin_, configuration_.values);
    banner_->say(valid ? Tone::Note : Tone::Bad,
                 valid ? Tr::tr("Click in the column \"New value\" to edit. A value left empty is not "
                                "written when the file is restored.")
                       : valid.error().text());
}

void ConfigurationEditor::save(const QString& path)
{
    configuration_.time = QDateTime::currentDateTimeUtc();
    showIfFailed(this, saveConfiguration(*plugin_, configuration_, path).map([&] {
        path_ = path;
        saved_ = configuration_.values;
        showValues();
        banner_->say(Tone::Good, Tr::tr("Saved as %1").arg(path));
    }));
}

void ConfigurationEditor::reject()
{
    if (configuration_.values == saved_)
        QDialog::reject();
    else
        confirm(this, Tr::tr("The edits are not saved."), Tr::tr("Discard the edits"),
                [this] { done(Rejected); });
}

} // namespace etalon::gui
