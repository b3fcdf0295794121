#pragma once

#include <QString>

namespace etalon::gui {

/// For a page whose work goes on while the user does other things, and ends when the window closes. The
/// question on leaving names that work.
class WorkUnderWay {
public:
    WorkUnderWay() = default;
    virtual ~WorkUnderWay() = default;
    Q_DISABLE_COPY_MOVE(WorkUnderWay)

    /// A sentence that names the instruments; empty while nothing is under way.
    [[nodiscard]] virtual QString workUnderWay() const = 0;
};

} // namespace etalon::gui
