#pragma once

#include "gui/common/forms.h"
#include "workspace/workspace.h"

#include <QDate>

/// What the laboratory's forms share.
namespace etalon::gui {

/// A date is typed in any spelling, which is quicker than a calendar and can be left empty.
[[nodiscard]] QLineEdit* makeDateField(const QString& name, QDate date = {});
/// Invalid if the field is empty.
[[nodiscard]] Result<QDate> typedDate(const QLineEdit* field);

/// Each takes the number in its field, or zero if that is empty.
[[nodiscard]] Result<> takeNumbers(const QList<std::pair<const QLineEdit*, double*>>& fields);

/// Offers the names of the staff while the field is typed in. On a server it shows the account's name
/// instead.
void suggestStaff(Workspace& workspace, QComboBox* choice, bool onlyApprovers);

/// Runs `job(Project&)`, tells the lists of the change, and finishes the dialog. It returns what `start`
/// should.
template <class Job>
Result<> finishAfterChange(FormDialog* dialog, Workspace& workspace, const Job& job)
{
    workspace.changeRecords(
        job, dialog, [dialog](const auto& done) { dialog->finish(done ? Result<>() : fail(done.error())); });
    return {};
}

} // namespace etalon::gui
