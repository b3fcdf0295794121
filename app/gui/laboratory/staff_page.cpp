#include "gui/laboratory/staff_page.h"

#include "base/tr.h"
#include "gui/common/list_place.h"
#include "gui/common/widgets.h"
#include "gui/laboratory/book_editing.h"
#include "gui/laboratory/book_forms.h"
#include "gui/server/signer.h"
#include "store/book.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace etalon::gui {

StaffPage::StaffPage(Workspace& workspace)
    : workspace_(&workspace),
      list_(makeList({Tr::tr("Full name"), Tr::tr("Post"), Tr::tr("Rights"), Tr::tr("Account on the server")},
                     "staff"))
{
    QPushButton* add = makeButton(Tr::tr("Add…"), "addPerson", "add");
    QPushButton* change = makeButton(Tr::tr("Edit…"), "editPerson");
    QPushButton* remove = makeButton(Tr::tr("Remove…"), "removePerson");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(inRow({add, change, remove}));
    layout->addWidget(list_, 1);

    const auto chosen = [this] { return staff_.at(list_->indexOfTopLevelItem(list_->currentItem())); };
    const auto enable = [=](const QTreeWidgetItem* item) {
        change->setEnabled(item != nullptr);
        remove->setEnabled(item != nullptr);
    };
    connect(list_, &QTreeWidget::currentItemChanged, this, enable);
    connect(list_, &QTreeWidget::itemActivated, change, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [this] { edit({}); });
    connect(change, &QPushButton::clicked, this, [this, chosen] { edit(chosen()); });
    connect(remove, &QPushButton::clicked, this, [this, chosen] {
        const StaffMember member = chosen();
        confirm(this, Tr::tr("Remove %1 from the list? The protocols keep the name.").arg(member.name),
                Tr::tr("Remove"),
                [this, member] { applyEdit(this, *workspace_, staffEdit(member, std::nullopt)); });
    });
    connect(&workspace, &Workspace::recordsChanged, this, &StaffPage::list);
    enable(nullptr);
    list();
}

void StaffPage::list()
{
    workspace_->reader().run([](const Project& project) { return Book(project).staff(); }, this,
                             [this](const Result<std::vector<StaffMember>>& staff) {
                                 if (!staff) {
                                     showError(this, staff.error());
                                     return;
                                 }
                                 refillList(list_, staff_, *staff, &StaffMember::name, [this] {
                                     for (const StaffMember& member : staff_)
                                         new QTreeWidgetItem(
                                             list_, {member.name, member.post,
                                                     member.approves ? Tr::tr("May approve") : QString(),
                                                     member.account});
                                     fitColumns(list_);
                                 });
                             });
}

void StaffPage::edit(const StaffMember& member)
{
    auto* dialog = new FormDialog(Tr::tr("Staff"), this);
    QLineEdit* name = makeField("personName", member.name, Tr::tr("As protocols print it"));
    QLineEdit* post = makeField("personPost", member.post);
    QCheckBox* approves = makeCheck(Tr::tr("May approve"), "personApproves", member.approves);
    // Records know a person by name, so another name is another person.
    name->setReadOnly(!member.name.isEmpty());
    addField(dialog->form(), Tr::tr("Full name"), name);
    addField(dialog->form(), Tr::tr("Post"), post);
    dialog->form()->addRow(QString(), approves);
    QLineEdit* account = makeField("personAccount", member.account, Tr::tr("Only for a book on a server"));
    addField(dialog->form(), Tr::tr("Account on the server"), account);
    approves->setEnabled(!isBookOnServer(*workspace_)); // There it follows from the account's role.
    dialog->onAcceptStart([=, this] {
        const StaffMember typed{name->text(), post->text(), approves->isChecked(), account->text().trimmed()};
        const auto seen = member.name.isEmpty() ? std::nullopt : std::optional(member);
        return finishAfterEdit(dialog, *workspace_, staffEdit(seen, typed));
    });
    present(dialog);
}

} // namespace etalon::gui
