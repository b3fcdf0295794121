#include "serial_link.h"

#include "tr.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace etalon {
namespace {

constexpr int sendTimeoutMs = 2000;

QSerialPort::Parity toParity(char letter)
{
    if (letter == 'N')
        return QSerialPort::NoParity;
    return letter == 'E' ? QSerialPort::EvenParity : QSerialPort::OddParity;
}

QString portsOnOffer()
{
    QStringList names;
    for (const PortInfo& port : detectPorts())
        names << port.name;
    return names.isEmpty() ? Tr::tr("No serial port is detected: plug in the adapter.")
                           : Tr::tr("Detected ports: %1.").arg(names.join(", "));
}

} // namespace

SerialLink::SerialLink(QString portName) : portName_(std::move(portName)) {}

SerialLink::~SerialLink() = default;

Result<> SerialLink::open(const SerialSettings& settings)
{
    if (port_ && settings == settings_)
        return {};
    close();
    settings_ = settings;
    port_ = std::make_unique<QSerialPort>(portName_);
    port_->setBaudRate(settings.baud);
    port_->setDataBits(static_cast<QSerialPort::DataBits>(settings.dataBits));
    port_->setParity(toParity(settings.parity));
    port_->setStopBits(settings.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (port_->open(QIODevice::ReadWrite))
        return {};
    const Error error = whyNotOpen();
    close();
    return fail(error);
}

void SerialLink::close()
{
    port_.reset();
}

Result<> SerialLink::send(const QByteArray& bytes)
{
    port_->write(bytes);
    while (port_->bytesToWrite() > 0) {
        if (!port_->waitForBytesWritten(sendTimeoutMs))
            return fail(lose());
    }
    return {};
}

Result<QByteArray> SerialLink::receive(Instant deadline)
{
    port_->clearError();
    if (port_->bytesAvailable() == 0 && !port_->waitForReadyRead(millisecondsUntil(deadline)) &&
        port_->error() != QSerialPort::TimeoutError)
        return fail(lose());
    return port_->readAll();
}

Error SerialLink::whyNotOpen() const
{
    if (port_->error() == QSerialPort::DeviceNotFoundError)
        return {Fault::LinkDown, Tr::tr("There is no port %1.").arg(portName_), portsOnOffer()};
    if (port_->error() == QSerialPort::PermissionError) {
        // Qt reports a port that is in use and one that is forbidden with the same code.
        const QFileInfo node(portName_.startsWith('/') ? portName_
                                                       : QSerialPortInfo(portName_).systemLocation());
        if (node.exists() && !node.isWritable()) {
            return {Fault::LinkDown, Tr::tr("You have no permission to use the port %1.").arg(portName_),
                    Tr::tr("Join the group dialout (sudo adduser $USER dialout) and log in again.")};
        }
        return {Fault::LinkDown, Tr::tr("The port %1 is busy.").arg(portName_),
                Tr::tr("Close the other program that uses it.")};
    }
    return {Fault::LinkDown,
            Tr::tr("Cannot open %1 as a serial port at %2 bit/s, %3: %4.")
                .arg(portName_, QString::number(settings_.baud), settings_.format(), port_->errorString())};
}

Error SerialLink::lose()
{
    close();
    return {Fault::LinkDown, Tr::tr("The port %1 stopped working.").arg(portName_),
            Tr::tr("Check that the adapter is plugged in.")};
}

} // namespace etalon
