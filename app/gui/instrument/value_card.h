#pragma once

#include "gui/common/card.h"
#include "workspace/forward.h"

class QTreeWidget;

namespace etalon::gui {

class RangeBar;
class TrendPlot;

/// One live value on its scale and over the last minutes. An instrument that measures more has a list from
/// which to choose another.
class ValueCard final : public Card {
    Q_OBJECT
public:
    ValueCard(Workspace& workspace, LiveInstrument& instrument);

    /// The id of the value that is shown.
    [[nodiscard]] const QString& chosen() const { return chosen_; }
    void refresh();

signals:
    void choiceChanged();

private:
    enum Column { Name, Shown };

    void listValues();
    void refreshList();
    void refreshBar();
    void refreshTrend();

    Workspace* workspace_;
    LiveInstrument* instrument_;
    QString chosen_;
    QLabel* value_;
    QLabel* caption_;
    RangeBar* bar_;
    TrendPlot* trend_;
    QTreeWidget* list_;
};

} // namespace etalon::gui
