#include "gui/instrument/settings_editor.h"

#include "base/hex.h"
#include "base/tr.h"
#include "gui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace etalon::gui {
namespace {

QSpinBox* makePauseBox(const QString& name, const QString& when)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, 60'000);
    box->setSingleStep(10);
    box->setSuffix(' ' + when);
    box->setAccessibleName(when);
    box->setToolTip(
        plainTip(Tr::tr("For an instrument or a gateway that misses requests which come too soon.")));
    return box;
}

} // namespace

QComboBox* makeSpeedBox()
{
    auto* box = new QComboBox;
    box->setObjectName("baud");
    box->setEditable(true);
    box->addItems({"1200", "2400", "4800", "9600", "14400", "19200", "28800", "38400", "57600", "76800",
                   "115200", "230400", "460800", "921600"});
    return box;
}

QComboBox* makeFormatBox()
{
    auto* box = new QComboBox;
    box->setObjectName("format");
    box->setEditable(true);
    box->addItems({"8N1", "8N2", "8E1", "8O1", "7E1", "7O1", "7N2"});
    box->setToolTip(Tr::tr("Data bits, parity (None, Even or Odd) and stop bits"));
    return box;
}

QComboBox* makeRtsBox()
{
    auto* box = new QComboBox;
    box->setObjectName("rts");
    box->addItems({Tr::tr("not used"), Tr::tr("high to send"), Tr::tr("low to send")});
    box->setToolTip(plainTip(Tr::tr("Only for an adapter whose transmitter is switched by RTS. Most USB "
                                    "adapters switch by themselves.")));
    return box;
}

SettingsEditor::SettingsEditor(QFormLayout* form)
    : QObject(form), form_(form), protocol_(new QComboBox), baud_(makeSpeedBox()), format_(makeFormatBox()),
      rts_(makeRtsBox()), address_(new QSpinBox), timeout_(new QSpinBox),
      pause_(makePauseBox("pause", Tr::tr("between requests"))),
      connectPause_(makePauseBox("connectPause", Tr::tr("after connecting"))),
      echo_(new QCheckBox(Tr::tr("Expect an echo"))), master_(new QComboBox), longAddress_(new QLineEdit),
      viaGateway_(new QCheckBox(Tr::tr("Behind the gateway at this address")))
{
    protocol_->setObjectName("protocol");
    address_->setObjectName("address");
    address_->setRange(0, 255);
    timeout_->setObjectName("timeout");
    timeout_->setRange(1, 120'000);
    timeout_->setSingleStep(50);
    echo_->setObjectName("echo");
    echo_->setToolTip(plainTip(Tr::tr(
        "Etalon notices an echo by itself. Tick this only to have it expected from the first request.")));
    master_->setObjectName("master");
    master_->addItem(Tr::tr("primary"), "primary");
    master_->addItem(Tr::tr("secondary"), "secondary");
    master_->setToolTip(
        plainTip(Tr::tr("Choose secondary if a control system already speaks HART on this loop.")));
    longAddress_->setObjectName("longAddress");
    longAddress_->setPlaceholderText(Tr::tr("asked of the instrument"));
    viaGateway_->setObjectName("viaGateway");

    form->addRow(Tr::tr("Protocol", "of a line"), protocol_);
    form->addRow(Tr::tr("Speed, bit/s"), baud_);
    form->addRow(Tr::tr("Format"), format_);
    form->addRow(Tr::tr("Address"), address_);
    form->addRow(Tr::tr("Long address"), longAddress_);
    form->addRow(QString(), viaGateway_);
    form->addRow(Tr::tr("Master"), master_);
    form->addRow(Tr::tr("Time-out, ms"), timeout_);
    form->addRow(Tr::tr("Pauses, ms"), pause_);
    form->addRow(QString(), connectPause_);
    form->addRow("RTS", rts_);
    form->addRow(QString(), echo_);
}

void SettingsEditor::offer(Endpoint::Kind medium, const QList<ProtocolId>& own)
{
    const bool socket = medium == Endpoint::Kind::Socket;
    const QList<ProtocolId> protocols = protocolsReaching(own, medium);
    const ProtocolTraits& traits = traitsOf(protocols.front());

    const QVariant before = traits.reachesWholeFamily ? QVariant() : protocol_->currentData();
    protocol_->clear();
    for (const ProtocolId protocol : protocols) {
        const QString title = traitsOf(protocol).title;
        protocol_->addItem(socket && !protocol.numbered ? Tr::tr("%1 over TCP").arg(title) : title,
                           protocol.name());
    }
    protocol_->setCurrentIndex(std::max(protocol_->findData(before), 0));
    form_->setRowVisible(baud_, !socket && !traits.fixedSerial);
    form_->setRowVisible(format_, !socket && !traits.fixedSerial);
    form_->setRowVisible(longAddress_, traits.hasLongAddresses);
    form_->setRowVisible(viaGateway_, traits.hasLongAddresses);
    form_->setRowVisible(master_, traits.sharesLine);
    form_->setRowVisible(pause_, medium != Endpoint::Kind::Simulated);
    form_->setRowVisible(connectPause_, medium != Endpoint::Kind::Simulated);
    form_->setRowVisible(rts_, medium == Endpoint::Kind::Serial);
    form_->setRowVisible(echo_, medium == Endpoint::Kind::Serial && !traits.sharesLine);
}

void SettingsEditor::suggest(ProtocolId protocol)
{
    if (const int index = protocol_->findData(protocol.name()); index >= 0)
        protocol_->setCurrentIndex(index);
}

void SettingsEditor::setSettings(const LineSettings& settings)
{
    given_ = settings;
    protocol_->setCurrentIndex(std::max(protocol_->findData(settings.protocol.name()), 0));
    baud_->setCurrentText(QString::number(settings.serial.baud));
    format_->setCurrentText(settings.serial.format());
    rts_->setCurrentIndex(static_cast<int>(settings.serial.rts));
    address_->setValue(settings.address);
    timeout_->setValue(settings.timeoutMs);
    pause_->setValue(settings.pauseMs);
    connectPause_->setValue(settings.connectPauseMs);
    echo_->setChecked(settings.echo);
    master_->setCurrentIndex(settings.secondary ? 1 : 0);
    longAddress_->setText(formatHex(settings.longAddress));
    viaGateway_->setChecked(settings.viaGateway);
}

Result<LineSettings> SettingsEditor::settings() const
{
    auto typed = withOptions(given_, {{"protocol", protocol_->currentData().toString()},
                                      {"baud", baud_->currentText()},
                                      {"format", format_->currentText().trimmed()},
                                      {"address", QString::number(address_->value())},
                                      {"timeout", QString::number(timeout_->value())},
                                      {"pause", QString::number(pause_->value())},
                                      {"connect_pause", QString::number(connectPause_->value())},
                                      {"master", master_->currentData().toString()},
                                      {"long", longAddress_->text()},
                                      {"via", viaGateway_->isChecked() ? "gateway" : "direct"},
                                      {"echo", echo_->isChecked() ? "1" : "0"}});
    if (!typed)
        return typed;
    if (!typed->canAnswer())
        return badInput(Tr::tr("No instrument can answer at address %1 in %2.")
                            .arg(typed->address)
                            .arg(traitsOf(typed->protocol).title));
    typed->serial.rts = static_cast<Rts>(rts_->currentIndex());
    return typed;
}

} // namespace etalon::gui
