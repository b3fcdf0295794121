#pragma once

#include "protocol/link_spec.h"

#include <QObject>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace etalon::gui {

[[nodiscard]] QComboBox* makeSpeedBox();
[[nodiscard]] QComboBox* makeFormatBox();
/// Its items are in the order of `Rts`.
[[nodiscard]] QComboBox* makeRtsBox();

/// The rows of a form that say how an instrument is spoken to.
class SettingsEditor final : public QObject {
    Q_OBJECT
public:
    explicit SettingsEditor(QFormLayout* form);

    /// Offers what suits the medium and an instrument that speaks `protocols`.
    void offer(Endpoint::Kind medium, const QList<ProtocolId>& own);

    /// It changes nothing if that protocol is not offered.
    void suggest(ProtocolId protocol);
    void setSettings(const LineSettings& settings);
    [[nodiscard]] Result<LineSettings> settings() const;

private:
    QFormLayout* form_;
    LineSettings given_; ///< Holds what has no row.
    QComboBox* protocol_;
    QComboBox* baud_;
    QComboBox* format_;
    QComboBox* rts_;
    QSpinBox* address_;
    QSpinBox* timeout_;
    QSpinBox* pause_;
    QSpinBox* connectPause_;
    QCheckBox* echo_;
    QComboBox* master_;
    QLineEdit* longAddress_;
    QCheckBox* viaGateway_;
};

} // namespace etalon::gui
