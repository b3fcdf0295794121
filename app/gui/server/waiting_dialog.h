#pragma once

#include "store/waiting_records.h"
#include "workspace/forward.h"

#include <QDialog>

class QPushButton;
class QTreeWidget;

namespace etalon::gui {

class Banner;

/// Lists the records that wait for the server, and what became of those that were sent. These leave the list
/// once it has shown them.
class WaitingDialog final : public QDialog {
    Q_OBJECT
public:
    WaitingDialog(Workspace& workspace, QWidget* parent);

    void done(int result) override;

private:
    /// Null if there is none.
    [[nodiscard]] const WaitingRecord* chosen() const;
    void list();
    void addRows();
    void showChosen();
    void send(WaitingRecords::Destination destination);
    void askToRemove();

    Workspace* workspace_;
    QTreeWidget* list_;
    Banner* fate_;
    Banner* sending_;
    QPushButton* send_;
    QPushButton* open_;
    QPushButton* remove_;
    std::vector<WaitingRecord> records_;
};

} // namespace etalon::gui
