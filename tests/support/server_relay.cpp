#include "support/server_relay.h"

#include "support/test_server.h"

#include <QEventLoop>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace etalon::test {

ServerRelay::ServerRelay(const TestServer& server) : serverPort_(server.port()), thread_([this] { serve(); })
{
    thread_.start();
    port_.wait(0);
}

ServerRelay::~ServerRelay()
{
    thread_.quit();
    thread_.join();
}

QString ServerRelay::url(const QString& login) const
{
    return QString("postgresql://%1@127.0.0.1:%2/book").arg(login, QString::number(port_));
}

void ServerRelay::serve()
{
    QTcpServer listener;
    listener.listen(QHostAddress::LocalHost);
    QObject::connect(&listener, &QTcpServer::newConnection, [&] { join(listener.nextPendingConnection()); });
    // From inside the loop, so that it is there to be ended.
    QTimer::singleShot(0, &listener, [&] {
        port_ = listener.serverPort();
        port_.notify_one();
    });
    QEventLoop().exec();
}

void ServerRelay::join(QTcpSocket* bench)
{
    auto* server = new QTcpSocket(bench);
    server->connectToHost(QHostAddress::LocalHost, static_cast<quint16>(serverPort_));
    const auto said = std::make_shared<QByteArray>();
    QObject::connect(bench, &QTcpSocket::readyRead, server, [this, bench, server, said] {
        const QByteArray bytes = bench->readAll();
        const State state = state_;
        if (state == State::DownAfterRecord)
            *said += bytes;
        if (state == State::Down)
            bench->abort();
        else if (state == State::Mute)
            ++swallowed_;
        else
            server->write(bytes);
    });
    QObject::connect(server, &QTcpSocket::readyRead, bench, [this, bench, server, said] {
        const qsizetype inserted = said->indexOf("INSERT INTO records");
        if (inserted >= 0 && said->indexOf("COMMIT", inserted) >= 0) {
            state_ = State::Down;
            bench->abort();
        } else {
            bench->write(server->readAll());
        }
    });
    QObject::connect(server, &QTcpSocket::errorOccurred, bench, &QTcpSocket::disconnectFromHost);
    QObject::connect(bench, &QTcpSocket::disconnected, bench, &QObject::deleteLater);
}

} // namespace etalon::test
