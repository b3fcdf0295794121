#include "gui/laboratory/methods_page.h"

#include "base/files.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/list_place.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/laboratory/method_editor.h"
#include "store/book.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {

QString aboutMethod(const Method& method)
{
    QStringList lines{method.document.shown(), method.standards.shown(), method.notes.shown()};
    lines.removeAll({});
    return lines.join("\n\n");
}

MethodsPage::MethodsPage(Workspace& workspace)
    : workspace_(&workspace),
      list_(makeList({Tr::tr("Method"), Tr::tr("Short name"), Tr::tr("The instrument"), Tr::tr("Origin")},
                     "methods")),
      about_(makeLabel({}, "aboutMethod"))
{
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeTools());
    layout->addWidget(list_, 1);
    layout->addWidget(about_);
    connect(&workspace, &Workspace::recordsChanged, this, &MethodsPage::list);
    list();
}

QWidget* MethodsPage::makeTools()
{
    QPushButton* add = makeButton(Tr::tr("Add…"), "newMethod", "add");
    QPushButton* copy = makeButton(Tr::tr("Make a copy…"), "copyMethod");
    QPushButton* edit = makeButton(Tr::tr("Edit…"), "editMethod");
    QPushButton* remove = makeButton(Tr::tr("Remove…"), "removeMethod");
    QPushButton* load = makeButton(Tr::tr("Import…"), "importMethod");
    QPushButton* save = makeButton(Tr::tr("Export…"), "exportMethod", "save");
    const auto showChosen = [=, this] {
        const Method* method = chosen();
        for (QPushButton* button : {copy, save})
            button->setEnabled(method != nullptr);
        for (QPushButton* button : {edit, remove})
            button->setEnabled(method != nullptr && !isShippedMethod(method->id));
        about_->setText(method != nullptr ? aboutMethod(*method) : QString());
    };
    connect(list_, &QTreeWidget::currentItemChanged, this, showChosen);
    connect(list_, &QTreeWidget::itemActivated, this, [=] { (edit->isEnabled() ? edit : copy)->click(); });
    connect(add, &QPushButton::clicked, this,
            [this] { present(new MethodEditor(*workspace_, {.conditions = roomConditions()}, true, this)); });
    connect(copy, &QPushButton::clicked, this, &MethodsPage::copyChosen);
    connect(edit, &QPushButton::clicked, this,
            [this] { present(new MethodEditor(*workspace_, *chosen(), false, this)); });
    connect(remove, &QPushButton::clicked, this, &MethodsPage::removeChosen);
    connect(load, &QPushButton::clicked, this, &MethodsPage::askToImport);
    connect(save, &QPushButton::clicked, this, &MethodsPage::askToExport);
    showChosen();
    return inRow({add, copy, edit, remove, load, save});
}

const Method* MethodsPage::chosen() const
{
    const int row = list_->indexOfTopLevelItem(list_->currentItem());
    return row >= 0 && row < std::ssize(methods_) ? &methods_[row] : nullptr;
}

void MethodsPage::list()
{
    workspace_->reader().run([](const Project& project) { return Book(project).methods(); }, this,
                             [this](const Result<std::vector<Method>>& methods) {
                                 if (!methods)
                                     showError(this, methods.error());
                                 if (!methods || *methods == methods_)
                                     return;
                                 refillList(list_, methods_, *methods, &Method::id, [this] {
                                     for (const Method& method : methods_)
                                         new QTreeWidgetItem(
                                             list_, {method.name.shown(), method.id, kindText(method.kind),
                                                     isShippedMethod(method.id) ? Tr::tr("Comes with Etalon")
                                                                                : Tr::tr("Your own")});
                                     fitColumns(list_);
                                 });
                             });
}

void MethodsPage::copyChosen()
{
    Method copy = *chosen();
    copy.id += "-copy";
    present(new MethodEditor(*workspace_, copy, true, this));
}

void MethodsPage::removeChosen()
{
    confirm(this, Tr::tr("Remove %1 from the project? Its protocols stay.").arg(chosen()->name.shown()),
            Tr::tr("Remove"),
            [this, method = *chosen()] { applyEdit(this, *workspace_, methodEdit(method, std::nullopt)); });
}

void MethodsPage::askToImport()
{
    askOpenPath(this, Tr::tr("Method"), "YAML (*.yaml *.yml)", [this](const QString& path) {
        if (const auto method = readMethodFile(path))
            present(new MethodEditor(*workspace_, *method, true, this));
        else
            showError(this, method.error());
    });
}

void MethodsPage::askToExport()
{
    askSavePath(this, Tr::tr("Method"), "YAML (*.yaml)", safeFileName({chosen()->id}, {}) + ".yaml",
                [this, text = methodText(*chosen())](const QString& path) {
                    showIfFailed(this, saveFile(path, text.toUtf8()));
                });
}

} // namespace etalon::gui
