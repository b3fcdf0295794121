#pragma once

#include "gui/common/banner.h"
#include "scan/scanner.h"
#include "workspace/workspace.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace etalon::gui {

/// Finds what is on a line, and adds it to the project. Polling goes on between its steps.
class ScanPage final : public QWidget {
    Q_OBJECT
public:
    ScanPage(Workspace& workspace, LiveLine& line);
    ~ScanPage() override;
    Q_DISABLE_COPY_MOVE(ScanPage)

signals:
    /// For something that no plugin knows.
    void registersWanted(const etalon::LineSettings& settings);

private:
    enum Column { Address, Model, Settings, Note };

    struct Step {
        Result<std::optional<Finding>> found;
        int done = 0;
        std::optional<LineSettings> upcoming;
        QStringList remarks;
    };

    [[nodiscard]] QWidget* makeChoices();
    [[nodiscard]] Result<QList<LineSettings>> settingsToTry() const;
    void offerAddresses();
    void start();
    void searchByTag(const LineSettings& settings);
    void step();
    void takeStep(const Step& step);
    void finish(Tone tone, const QString& text);
    void showFindings();
    [[nodiscard]] bool canAdd(const Finding& finding) const;
    void addFindings();

    Workspace* workspace_;
    LiveLine* line_;
    std::shared_ptr<Scanner> scanner_; ///< Set while scanning; used on the line's thread only.
    Instant started_;
    std::vector<Finding> found_;
    QStringList remarks_;

    QLineEdit* addresses_;
    QLineEdit* tag_;
    QComboBox* protocol_;
    QComboBox* baud_;
    QComboBox* format_;
    QComboBox* rts_;
    QCheckBox* patient_;
    QWidget* choices_ = nullptr;
    QPushButton* scan_;
    QProgressBar* progress_;
    QTreeWidget* list_;
    Banner* banner_;
    QPushButton* add_;
};

} // namespace etalon::gui
