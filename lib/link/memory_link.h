#pragma once

#include "byte_link.h"

#include <functional>
#include <map>
#include <vector>

namespace etalon {

/// A link to a peer in the same process: a simulator, or a script in a test.
class MemoryLink final : public ByteLink {
public:
    /// Bytes that arrive some time after the bytes that caused them were sent.
    struct Burst {
        QByteArray bytes;
        Duration delay{};
    };
    using Peer = std::function<std::vector<Burst>(const QByteArray& sent, const SerialSettings& settings)>;

    explicit MemoryLink(Peer peer) : peer_(std::move(peer)) {}

    Result<> open(const SerialSettings& settings) override;
    void close() override { arriving_.clear(); }
    Result<> send(const QByteArray& bytes) override;
    Result<QByteArray> receive(Instant deadline) override;

private:
    Peer peer_;
    SerialSettings settings_;
    std::multimap<Instant, QByteArray> arriving_;
};

} // namespace etalon
