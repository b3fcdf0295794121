#pragma once

#include "store/book_edit.h"
#include "workspace/forward.h"

class QWidget;

/// Carrying out an edit of the book. If somebody else was first, the user is shown both versions and chooses.
namespace etalon::gui {

class FormDialog;

/// Finishes the dialog once the edit is settled; if the user puts off the choice, it stays open with all that
/// was typed. It returns what `FormDialog::onAcceptStart` should.
Result<> finishAfterEdit(FormDialog* dialog, Workspace& workspace, const BookEdit& edit);

/// For an edit that has no dialog, such as a removal.
void applyEdit(QWidget* parent, Workspace& workspace, const BookEdit& edit);

} // namespace etalon::gui
