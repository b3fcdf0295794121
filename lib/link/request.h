#pragma once

#include <QByteArray>

namespace etalon {

/// A question to an instrument in any protocol: a Modbus function or another protocol's command, and its
/// data.
struct Request {
    int code = 0;
    QByteArray data;

    bool operator==(const Request&) const = default;
};

enum class Intent {
    Read,  ///< May be repeated freely.
    Write, ///< Sent once: only reading back tells what became of it.
    Tell,  ///< Sent once, and by its nature gets no reply.
};

[[nodiscard]] inline int byteAt(QByteArrayView bytes, qsizetype offset)
{
    return static_cast<quint8>(bytes[offset]);
}

/// High byte first.
[[nodiscard]] inline int wordAt(QByteArrayView bytes, qsizetype offset)
{
    return byteAt(bytes, offset) << 8 | byteAt(bytes, offset + 1);
}

/// The low byte of each value.
[[nodiscard]] inline QByteArray octets(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes.append(static_cast<char>(value));
    return bytes;
}

/// The words, each high byte first.
[[nodiscard]] inline QByteArray words(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes.append(static_cast<char>(value >> 8)).append(static_cast<char>(value));
    return bytes;
}

/// The bytes after their count.
[[nodiscard]] inline QByteArray counted(const QByteArray& bytes)
{
    return static_cast<char>(bytes.size()) + bytes;
}

} // namespace etalon
