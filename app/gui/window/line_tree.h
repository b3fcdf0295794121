#pragma once

#include "workspace/forward.h"

#include <QPointer>
#include <QTreeWidget>

namespace etalon::gui {

struct TreeRow;

/// The lines and their instruments, each with its live value and the marks of its status.
class LineTree final : public QTreeWidget {
    Q_OBJECT
public:
    explicit LineTree(Workspace& workspace);

    /// The chosen instrument, or null.
    [[nodiscard]] LiveInstrument* instrument() const;
    /// The chosen line or that of the chosen instrument, or null.
    [[nodiscard]] LiveLine* line() const;

    /// The chosen instrument, line or monitor, the workspace if the laboratory is chosen, or null.
    [[nodiscard]] const QObject* subject() const { return chosen_; }
    void choose(const QObject* subject);

signals:
    void chosen();

private:
    enum Column { Title, Shown };

    void focusInEvent(QFocusEvent* event) override;
    void rebuild();
    void showAlarms();
    void showStatus(const QObject* subject);
    void showLine(const LiveLine& line);
    void showInstrument(const LiveInstrument& instrument);
    static void showRow(QTreeWidgetItem* item, const TreeRow& row, const QString& spoken = {});

    Workspace* workspace_;
    QHash<const QObject*, QTreeWidgetItem*> items_;
    QPointer<QObject> chosen_;
};

} // namespace etalon::gui
