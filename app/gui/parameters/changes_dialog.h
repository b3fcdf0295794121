#pragma once

#include "gui/common/banner.h"
#include "gui/parameters/edit_buffer.h"

#include <QDialog>

class QCheckBox;
class QDialogButtonBox;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace etalon::gui {

Tone toneOf(const WriteResult& result);

/// Whether every change was read back as it was sent, and nothing else is to be said.
[[nodiscard]] bool needsNoReading(const WriteReport& report);

/// Lists the edits with the plugin's remarks, writes them, shows what became of each, and offers to roll back
/// if that went wrong part-way. If all went well it closes, and the `LastWriteBar` says so.
class ChangesDialog final : public QDialog {
    Q_OBJECT
public:
    ChangesDialog(EditBuffer& edits, QWidget* parent);

    /// Stays open while writing, so that the results cannot go unseen.
    void reject() override;

private:
    enum Column { Code, Name, Before, After, Fate };

    void listChanges();
    [[nodiscard]] QTreeWidgetItem* rowOf(const QString& id) const;
    void review();
    void write();
    void undoWriting();
    void showReport(const Result<WriteReport>& report);

    EditBuffer* edits_;
    std::vector<Change> changes_;
    QTreeWidget* list_;
    Banner* banner_;
    QCheckBox* consent_;
    QPushButton* write_;
    QPushButton* rollBack_;
    QDialogButtonBox* buttons_;
    WriteReport report_;
    bool askedAboutModel_ = false; ///< The consent then covers the model too, for this write.
    bool writing_ = false;
};

} // namespace etalon::gui
