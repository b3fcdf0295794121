#include "servers.h"
#include "tr.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace etalon::sim {
namespace {

void serve(QTcpSocket* socket, const BenchPort& fresh)
{
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    QObject::connect(socket, &QTcpSocket::readyRead, socket, [socket, port = fresh]() mutable {
        for (const MemoryLink::Burst& reply : port.receive(socket->readAll(), std::nullopt)) {
            const auto send = [socket, reply] {
                socket->write(reply.bytes);
                socket->flush();
                if (reply.hangUp)
                    socket->abort();
            };
            if (reply.delay > Duration())
                QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(reply.delay), Qt::PreciseTimer, socket, send);
            else
                send();
        }
    });
}

} // namespace

Result<Server> serveOnTcp(const BenchPtr& bench, const Endpoint& at, BenchPort::Medium medium)
{
    const QHostAddress host =
        at.name == "localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(at.name);
    if (host.isNull())
        return badInput(Tr::tr("\"%1\" is not a network address.").arg(at.name));
    auto server = std::make_unique<QTcpServer>();
    server->setProxy(QNetworkProxy::NoProxy);
    if (!server->listen(host, static_cast<quint16>(at.port)))
        return fail(Fault::LinkDown,
                    Tr::tr("Cannot listen on %1: %2.").arg(at.text(), server->errorString()));
    QObject::connect(server.get(), &QTcpServer::newConnection, [listener = server.get(), bench, medium] {
        while (QTcpSocket* socket = listener->nextPendingConnection()) {
            serve(socket, BenchPort(bench, medium));
            LineFaults faults = bench->faults();
            ++faults.seed; // Or each new connection would meet the fault that ended the last.
            bench->setFaults(faults);
        }
    });
    const Endpoint endpoint{Endpoint::Kind::Socket, host.toString(), server->serverPort()};
    return Server{endpoint, std::move(server)};
}

} // namespace etalon::sim
