#include "gui/laboratory/book_forms.h"

#include "base/dates.h"
#include "gui/server/signer.h"
#include "report/listings.h"
#include "store/book.h"

#include <QComboBox>
#include <QLineEdit>

namespace etalon::gui {

QLineEdit* makeDateField(const QString& name, QDate date)
{
    QLineEdit* field = makeField(name, printedDate(date));
    field->setFixedWidth(field->fontMetrics().horizontalAdvance('0') * 13);
    return field;
}

Result<QDate> typedDate(const QLineEdit* field)
{
    return field->text().trimmed().isEmpty() ? QDate() : parseDate(field->text());
}

Result<> takeNumbers(const QList<std::pair<const QLineEdit*, double*>>& fields)
{
    for (const auto& [field, target] : fields) {
        const auto number = typedNumber(field);
        if (!number)
            return fail(number.error());
        *target = number->value_or(0);
    }
    return {};
}

void suggestStaff(Workspace& workspace, QComboBox* choice, bool onlyApprovers)
{
    choice->setEditable(true);
    choice->setMinimumContentsLength(24);
    signWithAccount(workspace, choice);
    workspace.reader().run([](const Project& project) { return Book(project).staff(); }, choice,
                           [choice, onlyApprovers](const Result<std::vector<StaffMember>>& staff) {
                               if (choice->lineEdit()->isReadOnly())
                                   return;
                               // Nobody's name is filled in for them.
                               const QString typed = choice->currentText();
                               choice->clear();
                               for (const StaffMember& member : staff.value_or(std::vector<StaffMember>())) {
                                   if (member.approves || !onlyApprovers)
                                       choice->addItem(member.name);
                               }
                               choice->setCurrentText(typed);
                           });
}

} // namespace etalon::gui
