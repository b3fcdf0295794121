#pragma once

#include "procedure/record.h"

#include <QTreeWidget>

namespace etalon::gui {

/// The points of a run's last pass or, where it has none, its checklist.
class PointList final : public QTreeWidget {
    Q_OBJECT

public:
    PointList();

    void showRecord(const Record& record);
    /// Points that are not measured yet, without the columns of their results.
    void showPlan(const Record& record);
    /// The place in the pass of the point that is picked.
    [[nodiscard]] std::optional<std::size_t> chosen() const;
    void markForRetake(std::size_t index);

private:
    enum Column { Channel, Percent, Stimulus, Nominal, Measured, Deviation, Conclusion };

    void showChecklist(const Record& record);
};

/// The place of the point that is measured next, if any is left.
[[nodiscard]] std::optional<std::size_t> nextPointIn(const Points& points);

} // namespace etalon::gui
