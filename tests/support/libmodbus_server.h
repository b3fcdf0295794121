#pragma once

#include <QString>

#include <atomic>
#include <memory>
#include <span>
#include <thread>

namespace etalon::test {

/// A server that we did not write, at address 1, with 256 of everything.
class LibmodbusServer {
public:
    /// RTU on the serial port or, without one, Modbus TCP on loopback.
    explicit LibmodbusServer(const QString& serialPort = {});
    ~LibmodbusServer();
    Q_DISABLE_COPY_MOVE(LibmodbusServer)

    [[nodiscard]] int tcpPort() const { return tcpPort_; }

    // For use while no request is under way.
    [[nodiscard]] std::span<quint16> holding() const;
    [[nodiscard]] std::span<quint16> inputs() const;
    [[nodiscard]] std::span<quint8> coils() const;
    [[nodiscard]] std::span<quint8> discretes() const;

private:
    struct Native;

    void serve();

    std::unique_ptr<Native> native_;
    int tcpPort_ = 0;
    std::atomic<bool> running_ = true;
    std::thread thread_;
};

} // namespace etalon::test
