#pragma once

#include "workspace/forward.h"

class QComboBox;
class QLineEdit;

/// On a server the account signs a record, so a field for the signer's name shows that name and takes no
/// other.
namespace etalon::gui {

[[nodiscard]] bool isBookOnServer(const Workspace& workspace);

void signWithAccount(const Workspace& workspace, QLineEdit* field);
/// For an editable one. It follows when the book moves.
void signWithAccount(const Workspace& workspace, QComboBox* choice);

} // namespace etalon::gui
