#pragma once

#include "store/past_writes.h"
#include "workspace/forward.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace etalon::gui {

class Banner;

/// Who changed what in which instrument, newest first, with the way back from each change.
class AuditPage final : public QWidget {
    Q_OBJECT
public:
    explicit AuditPage(Workspace& workspace);

private:
    struct Row {
        AuditEntry entry;
        QStringList cells;
    };

    void read();
    void showRows(const Result<std::vector<Row>>& rows);
    void filter();
    /// Null if no row is chosen.
    [[nodiscard]] const AuditEntry* chosenEntry() const;
    /// Empty if the chosen entry can be put back.
    [[nodiscard]] QString obstacle() const;
    void offerPutBack();
    void putBack(PutBackScope scope);
    void exportTo(const QString& path);

    Workspace* workspace_;
    std::vector<Row> rows_;
    QLineEdit* search_;
    QCheckBox* allBenches_;
    QTreeWidget* list_;
    Banner* banner_;
    QPushButton* putBackValue_;
    QPushButton* putBackWrite_;
    Banner* obstacle_;
};

} // namespace etalon::gui
