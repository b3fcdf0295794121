#pragma once

#include "protocol/link_spec.h"

#include <QObject>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace etalon::gui {

/// The rows of a form that say where a line is plugged in. The list of ports follows the adapters as they
/// come and go.
class EndpointEditor final : public QObject {
    Q_OBJECT
public:
    enum class Bench { Offered, NotOffered };

    explicit EndpointEditor(QFormLayout* form, Bench bench = Bench::Offered);

    /// Keeps a real port for the next `offer`, in this run of the program or a later one.
    static void remember(const Endpoint& endpoint);

    void setEndpoint(const Endpoint& endpoint);
    /// Proposes this place or, without one, the remembered one. Its network port goes once another host is
    /// typed.
    void offer(const std::optional<Endpoint>& endpoint);
    /// The protocol's usual network port is taken while none is typed.
    void suggestPort(ProtocolId protocol);

    [[nodiscard]] Result<Endpoint> endpoint() const;
    [[nodiscard]] Endpoint::Kind kind() const;

signals:
    void kindChanged();
    void changed();

private:
    void showRows();
    void listPorts();
    [[nodiscard]] Result<Endpoint> socketEndpoint() const;

    QFormLayout* form_;
    QComboBox* kind_;
    QComboBox* port_;
    QLineEdit* host_;
    QLineEdit* tcpPort_;
    QCheckBox* udp_;
    QStringList listed_;
    int usualPort_ = 0;
    bool portIsOffered_ = false; ///< The network port came with an offered host, and was not typed.
};

} // namespace etalon::gui
