#pragma once

#include "scan/connection_check.h"
#include "workspace/workspace.h"

#include <QDialog>

class QLineEdit;
class QPushButton;

namespace etalon::gui {

class Banner;
class EndpointEditor;
class ModelPicker;
class SettingsEditor;

/// Adds an instrument to the project, or changes what the project knows of one. It writes nothing to the
/// instrument. A new one is called before it is added, and if it does not answer the user may add it anyway.
class InstrumentDialog final : public QDialog {
    Q_OBJECT
public:
    /// Without `instrument` it adds one, and offers `line` for it if that is a real line.
    InstrumentDialog(Workspace& workspace, const LiveInstrument* instrument, const LiveLine* line,
                     QWidget* parent);

    void accept() override;
    void reject() override;

signals:
    void saved(etalon::LiveInstrument* instrument);

private:
    struct Placement {
        Endpoint endpoint;
        InstrumentEntry entry;
    };

    [[nodiscard]] QWidget* makeIdentityBox();
    [[nodiscard]] PluginPtr plugin() const;
    void showFactorySettings();
    void offerProtocols();
    /// Nothing, after saying why, if a field is wrong.
    [[nodiscard]] std::optional<Placement> typedPlacement();
    void checkConnectionOf(const Placement& placement);
    void showCheck(const ConnectionCheck& check);
    void forgetCheck();
    void save(const Placement& placement);

    Workspace* workspace_;
    InstrumentEntry entry_;
    QLineEdit* tag_;
    QLineEdit* location_;
    QLineEdit* serialNumber_;
    ModelPicker* model_ = nullptr;
    EndpointEditor* endpoint_ = nullptr;
    SettingsEditor* settings_ = nullptr;
    Banner* problem_;
    QPushButton* check_;
    QPushButton* accept_ = nullptr;
    int checks_ = 0;       ///< Tells the answer to the latest one from those to earlier ones.
    bool checked_ = false; ///< The connection as it is typed now has been checked, or is being checked.
    bool addsOnAnswer_ = false;
    bool saving_ = false;
};

} // namespace etalon::gui
