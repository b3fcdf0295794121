#include "gui/server/signer.h"

#include "base/tr.h"
#include "workspace/shared_book.h"
#include "workspace/workspace.h"

#include <QComboBox>
#include <QLineEdit>

namespace etalon::gui {
namespace {

/// Empty while the book is in the project, or the account is not known yet.
QString signerNameIn(const Workspace& workspace)
{
    return workspace.sharedBook()->status().account.name;
}

QString signerTip()
{
    return Tr::tr("This is the name of your account on the server.");
}

} // namespace

bool isBookOnServer(const Workspace& workspace)
{
    return workspace.sharedBook()->status().state != BookStatus::State::InProject;
}

void signWithAccount(const Workspace& workspace, QLineEdit* field)
{
    const QString name = signerNameIn(workspace);
    if (name.isEmpty())
        return;
    field->setText(name);
    field->setReadOnly(true);
    field->setToolTip(signerTip());
}

void signWithAccount(const Workspace& workspace, QComboBox* choice)
{
    const auto follow = [&workspace, choice] {
        const QString name = signerNameIn(workspace);
        choice->lineEdit()->setReadOnly(!name.isEmpty());
        choice->setToolTip(name.isEmpty() ? QString() : signerTip());
        if (name.isEmpty())
            return;
        choice->clear();
        choice->setCurrentText(name);
    };
    QObject::connect(workspace.sharedBook(), &SharedBook::statusChanged, choice, follow);
    follow();
}

} // namespace etalon::gui
