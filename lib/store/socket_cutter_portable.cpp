#include "store/socket_cutter.h"

#include <winsock2.h>

namespace etalon {
namespace {

SOCKET duplicateOfSocket(SOCKET original)
{
    WSAPROTOCOL_INFOW description{};
    if (WSADuplicateSocketW(original, GetCurrentProcessId(), &description) != 0)
        return INVALID_SOCKET;
    return WSASocketW(FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, &description, 0,
                      WSA_FLAG_OVERLAPPED);
}

} // namespace

SocketCutter::SocketCutter(int socket)
    : own_(static_cast<qintptr>(duplicateOfSocket(static_cast<SOCKET>(socket))))
{
}

SocketCutter::~SocketCutter()
{
    closesocket(static_cast<SOCKET>(own_));
}

void SocketCutter::cut() const
{
    shutdown(static_cast<SOCKET>(own_), SD_BOTH);
}

} // namespace etalon
