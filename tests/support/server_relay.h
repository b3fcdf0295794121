#pragma once

#include "base/worker.h"

#include <atomic>

class QTcpSocket;

namespace etalon::test {

class TestServer;

/// The network between a bench and a `TestServer`, on a loopback port and a thread of its own.
class ServerRelay {
public:
    enum class State {
        Open,
        Down, ///< Connections are closed.
        Mute, ///< They stay open, and nothing passes.
        /// Open until the server has committed a record. Its answer is then lost, and the state becomes
        /// `Down`.
        DownAfterRecord,
    };

    explicit ServerRelay(const TestServer& server);
    ~ServerRelay();
    Q_DISABLE_COPY_MOVE(ServerRelay)

    [[nodiscard]] QString url(const QString& login) const;
    void set(State state) { state_ = state; }
    /// How many times it has kept something from the server while it was mute.
    [[nodiscard]] int swallowed() const { return swallowed_; }

private:
    void serve();
    void join(QTcpSocket* bench);

    int serverPort_;
    std::atomic<int> port_ = 0;
    std::atomic<State> state_ = State::Open;
    std::atomic<int> swallowed_ = 0;
    Worker thread_;
};

} // namespace etalon::test
