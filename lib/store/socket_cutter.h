#pragma once

#include <QtGlobal>

namespace etalon {

/// Lets one thread end a connection on which another is waiting. It holds a handle of its own to the socket:
/// the owner may close theirs at any moment, and the number may then come to mean the line to an instrument.
class SocketCutter {
public:
    explicit SocketCutter(int socket);
    ~SocketCutter();
    Q_DISABLE_COPY_MOVE(SocketCutter)

    void cut() const;

private:
    qintptr own_;
};

} // namespace etalon
