#pragma once

#include "gui/common/paper_dialog.h"
#include "procedure/record.h"
#include "workspace/forward.h"

namespace etalon::gui {

/// The documents of one stored record, its figures for a spreadsheet, and its correction.
class ProtocolDialog final : public PaperDialog {
    Q_OBJECT

public:
    ProtocolDialog(Workspace& workspace, const Record& record, QWidget* parent);

private:
    /// Without a revision, the last one.
    void load(std::optional<int> revision);
    void setRecord(const Record& record);
    void askToExport(const QString& suffix);
    void askToCorrect();

    Workspace* workspace_;
    Record record_;
    QComboBox* document_;
    QComboBox* revision_;
};

void showProtocol(Workspace& workspace, int number, QWidget* parent);

} // namespace etalon::gui
