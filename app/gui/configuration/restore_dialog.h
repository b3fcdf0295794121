#pragma once

#include "configuration/put_back.h"
#include "workspace/forward.h"

#include <QDialog>

#include <functional>

class QCheckBox;
class QProgressBar;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace etalon::gui {

class Banner;

/// Shows what a configuration, or putting back a write, would change in each ticked instrument. It writes to
/// one after another, and offers to roll back where that went wrong and to put back where it went well.
class RestoreDialog final : public QDialog {
    Q_OBJECT
public:
    struct PutBack {
        LiveInstrument* instrument;
        PastWrite write;
    };

    /// `first` is ticked; it may be null. `source` names the file or the snapshot.
    RestoreDialog(Workspace& workspace, const Configuration& configuration, const LiveInstrument* first,
                  QWidget* parent, const QString& source = {});

    /// With one instrument, it closes by itself once all is well.
    RestoreDialog(const std::vector<PutBack>& writes, QWidget* parent);

    /// While writing, it stops after the present instrument and stays open.
    void reject() override;

private:
    enum Column { Code, Name, Before, After, Fate };

    /// Runs on the line's thread.
    using Planner = std::function<Result<RestorePlan>(Instrument&, const RestoreChoice&)>;

    struct Target {
        LiveInstrument* instrument;
        Planner planner;
        QTreeWidgetItem* item;
        std::optional<RestorePlan> plan;
        WriteReport report;
    };

    RestoreDialog(const QString& heading, QWidget* parent);

    void addTarget(LiveInstrument* instrument, const Planner& planner, bool isTicked);
    [[nodiscard]] QList<Target*> ticked();
    [[nodiscard]] RestoreChoice choiceFor(const Target& target);
    void preview();
    void showPlan(Target& target, const Result<RestorePlan>& plan);
    void review();
    void start(bool rollsBack);
    void writeNext();
    void showReport(Target& target, const Result<WriteReport>& report);
    void finish();
    /// The writes that have succeeded.
    [[nodiscard]] std::vector<PutBack> writesMade() const;

    std::vector<Target> targets_;
    QList<Target*> queue_;
    int previews_ = 0; ///< Tells the answers to the latest one from those to earlier ones.
    int awaited_ = 0;
    int failures_ = 0;
    bool writing_ = false;
    bool rollingBack_ = false;
    bool closesWhenDone_ = false;
    QTreeWidget* list_;
    QCheckBox* line_;
    QCheckBox* calibration_;
    QCheckBox* consent_;
    Banner* banner_;
    QProgressBar* progress_;
    QPushButton* write_;
    QPushButton* rollBack_;
    QPushButton* putBack_;
    QPushButton* close_;
};

} // namespace etalon::gui
