#include "store/socket_cutter.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace etalon {

SocketCutter::SocketCutter(int socket) : own_(::fcntl(socket, F_DUPFD_CLOEXEC, 0)) {}

SocketCutter::~SocketCutter()
{
    if (own_ >= 0)
        ::close(static_cast<int>(own_));
}

void SocketCutter::cut() const
{
    ::shutdown(static_cast<int>(own_), SHUT_RDWR);
}

} // namespace etalon
