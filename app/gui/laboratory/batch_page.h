#pragma once

#include "gui/common/work_under_way.h"
#include "gui/laboratory/batch_thread.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QStackedWidget;

namespace etalon::gui {

class Banner;
class BatchGrid;
class BatchSetupForm;

/// Leads through batches. Once one is set up, a single field takes everything: the serial numbers, an empty
/// line, the readings, and then the serial numbers of the next batch.
class BatchPage final : public QWidget, public WorkUnderWay {
    Q_OBJECT

public:
    explicit BatchPage(Workspace& workspace);

    [[nodiscard]] QString workUnderWay() const override;

private:
    enum class Stage {
        Numbers, ///< Units are being added.
        Measuring,
        Paused, ///< The run broke off, and can go on.
        Stored, ///< The next serial number begins another batch with the same set-up.
    };

    void showEvent(QShowEvent* event) override;
    [[nodiscard]] QWidget* makeSetupPage();
    [[nodiscard]] QWidget* makeRunPage();
    void readBook();
    void begin();
    void enter(Stage stage);
    void takeLine();
    /// Runs the step with a batch that can take units, planning the next one first if the last is stored.
    void withOpenBatch(const std::function<void()>& step);
    void addByEye(const QString& serialNumber);
    void takeUnit(const Result<BatchUnit>& unit);
    void measure();
    void showPrompt(const BatchPrompt& prompt);
    void finish(const Batch& batch, const Result<>& outcome);
    void drop();
    void letGoOf(const QObject* instrument);
    [[nodiscard]] QList<int> storedNumbers() const;

    Workspace* workspace_;
    QStackedWidget* pages_;
    BatchSetupForm* form_;
    QComboBox* source_;
    Banner* setupProblem_;
    QLabel* summary_;
    Banner* objections_;
    QLabel* instruction_;
    QLabel* request_;
    QLineEdit* line_;
    QLabel* unit_;
    QLabel* hint_;
    Banner* problem_;
    BatchGrid* grid_;
    QMap<QPushButton*, QList<Stage>> buttons_; ///< The stages at which each is shown.

    Batch batch_;
    Stage stage_ = Stage::Numbers;
    bool recalled_ = false; ///< The last set-up has been put into the form.
    bool ready_ = true;     ///< A typed line has somewhere to go. Otherwise it stays in its field.
    std::unique_ptr<BatchThread> thread_;
};

} // namespace etalon::gui
