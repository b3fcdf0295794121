#include "gui/instrument/endpoint_editor.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "link/byte_link.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSettings>
#include <QTimer>

namespace etalon::gui {
namespace {

constexpr auto lastLinkSetting = "lastLink";

} // namespace

EndpointEditor::EndpointEditor(QFormLayout* form, Bench bench)
    : QObject(form), form_(form), kind_(new QComboBox), port_(new QComboBox), host_(new QLineEdit),
      tcpPort_(makeField("tcpPort")), udp_(new QCheckBox(Tr::tr("UDP instead of TCP")))
{
    kind_->setObjectName("medium");
    kind_->addItems({Tr::tr("Serial port"), Tr::tr("Ethernet")});
    if (bench == Bench::Offered)
        kind_->addItem(Tr::tr("Simulated, on the demo bench"));
    port_->setObjectName("port");
    port_->setEditable(true);
    port_->lineEdit()->setPlaceholderText(Tr::tr("Plug in the adapter, or type the port"));
    host_->setObjectName("host");
    host_->setPlaceholderText("192.168.0.10");
    suggestPort(ProtocolId());
    tcpPort_->setToolTip("Modbus: 502, HART-IP: 5094");
    udp_->setObjectName("udp");
    form->addRow(Tr::tr("Connection"), kind_);
    form->addRow(Tr::tr("Port"), port_);
    form->addRow(Tr::tr("Host"), host_);
    form->addRow(Tr::tr("Network port"), tcpPort_);
    form->addRow(QString(), udp_);

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &EndpointEditor::listPorts);
    timer->start(1000);
    connect(kind_, &QComboBox::currentIndexChanged, this, &EndpointEditor::showRows);
    connect(host_, &QLineEdit::textEdited, this, [this] {
        if (std::exchange(portIsOffered_, false))
            tcpPort_->clear();
    });
    connect(tcpPort_, &QLineEdit::textEdited, this, [this] { portIsOffered_ = false; });
    connect(kind_, &QComboBox::currentIndexChanged, this, &EndpointEditor::changed);
    connect(port_, &QComboBox::currentTextChanged, this, &EndpointEditor::changed);
    connect(host_, &QLineEdit::textChanged, this, &EndpointEditor::changed);
    connect(tcpPort_, &QLineEdit::textChanged, this, &EndpointEditor::changed);
    connect(udp_, &QCheckBox::toggled, this, &EndpointEditor::changed);
    listPorts();
    showRows();
}

void EndpointEditor::remember(const Endpoint& endpoint)
{
    if (endpoint.kind != Endpoint::Kind::Simulated)
        QSettings().setValue(lastLinkSetting, formatLink(endpoint, ProtocolId()));
}

void EndpointEditor::setEndpoint(const Endpoint& endpoint)
{
    if (endpoint.kind == Endpoint::Kind::Serial)
        port_->setCurrentText(endpoint.name);
    if (endpoint.kind == Endpoint::Kind::Socket) {
        host_->setText(endpoint.name);
        tcpPort_->setText(QString::number(endpoint.port));
        udp_->setChecked(endpoint.udp);
    }
    kind_->setCurrentIndex(static_cast<int>(endpoint.kind));
}

void EndpointEditor::offer(const std::optional<Endpoint>& endpoint)
{
    portIsOffered_ = true;
    if (endpoint) {
        setEndpoint(*endpoint);
    } else if (const auto last = parseLink(QSettings().value(lastLinkSetting).toString())) {
        setEndpoint(last->endpoint);
        // The usual port of the last instrument's protocol may be of no use for the next one.
        const auto isItsUsualPort = [&](const Protocol* each) {
            return each->traits().usualPort == last->endpoint.port;
        };
        if (std::ranges::any_of(allProtocols(), isItsUsualPort))
            tcpPort_->clear();
    }
}

void EndpointEditor::suggestPort(ProtocolId protocol)
{
    usualPort_ = traitsOf(networkFormOf(protocol)).usualPort;
    tcpPort_->setPlaceholderText(QString::number(usualPort_));
}

Result<Endpoint> EndpointEditor::endpoint() const
{
    if (kind() == Endpoint::Kind::Simulated)
        return Endpoint{kind()};
    if (kind() == Endpoint::Kind::Socket)
        return socketEndpoint();
    const Endpoint typed{kind(), port_->currentText().trimmed()};
    if (typed.name.isEmpty())
        return badInput(Tr::tr("Choose the port."));
    return parseLink(formatLink(typed, ProtocolId())).map(&LinkSpec::endpoint);
}

Result<Endpoint> EndpointEditor::socketEndpoint() const
{
    QString host = host_->text().trimmed();
    QString port = tcpPort_->text().trimmed();
    // An address is often pasted with its port. An IPv6 address has one only after a bracket.
    static const QRegularExpression withPort(R"(^(?|([^:]+)|\[(.+)\]):(\d+)$)");
    if (const auto parts = withPort.match(host); parts.hasMatch()) {
        if (!port.isEmpty() && port != parts.captured(2))
            return badInput(
                Tr::tr("The network port is given twice: as %1 and as %2.").arg(parts.captured(2), port));
        host = parts.captured(1);
        port = parts.captured(2);
    }
    if (host.isEmpty())
        return badInput(Tr::tr("Type the host's name or address."));
    const auto number = parseInteger(port.isEmpty() ? QString::number(usualPort_) : port, 1, 65535);
    if (!number)
        return badInput(Tr::tr("The network port must be a number from 1 to 65535."));
    return parseLink(formatLink({Endpoint::Kind::Socket, host, *number, udp_->isChecked()}, ProtocolId()))
        .map(&LinkSpec::endpoint);
}

Endpoint::Kind EndpointEditor::kind() const
{
    return static_cast<Endpoint::Kind>(kind_->currentIndex());
}

void EndpointEditor::showRows()
{
    form_->setRowVisible(port_, kind() == Endpoint::Kind::Serial);
    form_->setRowVisible(host_, kind() == Endpoint::Kind::Socket);
    form_->setRowVisible(tcpPort_, kind() == Endpoint::Kind::Socket);
    form_->setRowVisible(udp_, kind() == Endpoint::Kind::Socket);
    emit kindChanged();
}

void EndpointEditor::listPorts()
{
    const QList<PortInfo> ports = detectPorts();
    QStringList names;
    for (const PortInfo& port : ports)
        names << port.name;
    if (names == listed_)
        return;
    // An adapter that has just been plugged in is the one that the user means, unless they typed another.
    const QString before = port_->currentText();
    const bool typed = !before.isEmpty() && !listed_.contains(before);
    const auto fresh =
        std::ranges::find_if(names, [this](const QString& name) { return !listed_.contains(name); });
    port_->clear();
    for (const PortInfo& port : ports) {
        port_->addItem(port.name);
        port_->setItemData(port_->count() - 1, plainTip(port.description), Qt::ToolTipRole);
    }
    port_->setCurrentText(typed || fresh == names.end() ? before : *fresh);
    listed_ = names;
}

} // namespace etalon::gui
