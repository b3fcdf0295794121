#pragma once

#include "base/result.h"
#include "gui/monitoring/value_drag.h"
#include "store/archive_rows.h"
#include "workspace/forward.h"

#include <QTreeWidget>

namespace etalon::gui {

/// The recorded channels, to be ticked for plotting. The project remembers the choice.
class TraceList final : public QTreeWidget {
    Q_OBJECT
public:
    static constexpr std::size_t mostTraces = 24;

    /// Of all instruments if `subject` is empty. Otherwise it lists those of others only if they are added.
    TraceList(Workspace& workspace, QString subject);

    [[nodiscard]] std::vector<Trace> chosen() const;

    /// The one whose row is selected, or else the first that is ticked.
    [[nodiscard]] std::optional<Trace> current() const;

    /// Ticks these too. A setting that is not in the archive is recorded from now on, for as long as it is
    /// ticked.
    void add(const DraggedValues& values);

    /// Looks for new channels.
    void refresh();

signals:
    void changed();

private:
    void readTraces(const std::function<void()>& then);
    [[nodiscard]] Result<Trace> traceOf(const DraggedValue& value) const;
    [[nodiscard]] Result<> tick(const Trace& trace);
    void keepChoice();
    void showTraces();
    void rebuild();
    void chooseDefaults();
    void take(const QTreeWidgetItem* item);
    void showChoice();

    Workspace* workspace_;
    QString subject_;
    std::vector<Trace> recorded_;         ///< Of all instruments.
    std::vector<Trace> added_;            ///< These are listed even before they have a reading.
    std::vector<Trace> traces_;           ///< The listed ones.
    std::vector<QTreeWidgetItem*> items_; ///< By trace.
    QStringList keys_;                    ///< Of the chosen ones.
    bool byUser_ = false;
    bool reading_ = false;
};

} // namespace etalon::gui
