#pragma once

#include "verification.h"

#include <QWizardPage>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace etalon::gui {

class Banner;
class LiveInstrument;

/// Says what to set on the source, waits for a steady reading and captures it, point after point. On the
/// demo bench a simulated source follows by itself.
class PointsPage final : public QWizardPage {
    Q_OBJECT
public:
    PointsPage(LiveInstrument& instrument, Record& record);

    void initializePage() override;
    [[nodiscard]] bool isComplete() const override;

private:
    enum Column { Percent, Stimulus, Nominal, Measured, Deviation, Conclusion };

    /// Goes to this point or, with a negative index, to the end.
    void goTo(int index);
    [[nodiscard]] int firstPending() const;
    void startCapture();
    void takeReadings(const Readings& fresh);
    void showPoint(int index);
    void showProgress();

    LiveInstrument* instrument_;
    Record* record_;
    QString readingId_;
    std::unique_ptr<ReferenceSource> source_; ///< Null where the operator sets the source.
    std::optional<PointCapture> capture_;
    int current_ = -1;

    QLabel* instruction_;
    QLabel* explanation_;
    QLabel* reading_;
    QPushButton* measure_;
    QPushButton* repeat_;
    QTreeWidget* list_;
    Banner* banner_;
};

} // namespace etalon::gui
