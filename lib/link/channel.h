#pragma once

#include "line_settings.h"

#include <QByteArray>

namespace etalon {

/// A question to an instrument in any protocol: a Modbus function or a HART command, and its data.
struct Request {
    int code = 0;
    QByteArray data;

    bool operator==(const Request&) const = default;
};

/// A read may be repeated freely. A write is sent once: only reading back tells what became of it.
enum class Intent { Read, Write };

/// The master of one line, as the layers above any protocol see it. Used by one thread.
class Channel {
public:
    Channel() = default;
    virtual ~Channel() = default;
    Q_DISABLE_COPY_MOVE(Channel)

    /// Sends the request and returns the data of its reply, without framing, counts or checksums.
    [[nodiscard]] virtual Result<QByteArray> exchange(const LineSettings& to, const Request& request,
                                                      Intent intent) = 0;

    /// The earliest time at which `exchange` with this instrument starts without waiting.
    [[nodiscard]] virtual Instant readyAt(const LineSettings& to) const = 0;

    /// Frees the port. The next exchange opens it again.
    virtual void close() = 0;
};

} // namespace etalon
