#pragma once

#include "instrument/raw_format.h"
#include "instrument/safe_write.h"

/// Reading and writing an instrument that has no plugin.
namespace etalon {

/// Values of one type, one after another.
struct RegisterBlock {
    static constexpr int maxCount = 1000;

    RegisterPlace first;
    int count = 1;
    RawDecoding decoding; ///< Not used for coils and discrete inputs.

    bool operator==(const RegisterBlock&) const = default;

    [[nodiscard]] RawDecoding valueDecoding() const
    {
        return modbus::holdsBits(first.table) ? RawDecoding() : decoding;
    }
    [[nodiscard]] Encoding valueEncoding() const { return valueDecoding().encoding; }
    [[nodiscard]] RegisterPlace placeOf(int index) const
    {
        return {first.table, first.address + index * valueEncoding().registerCount()};
    }
};

/// The value in each run of bytes that `readBlock` gave, or why it holds none.
[[nodiscard]] QList<Result<Value>> valuesInBlock(const RegisterBlock& block, const QList<QByteArray>& bytes);

/// The bytes of each value as they came; a bit is a register of 0 or 1.
[[nodiscard]] Result<QList<QByteArray>> readBlock(Channel& channel, const LineSettings& to,
                                                  const RegisterBlock& block);

/// Writes one of the block's values, as it is shown, and reads it back. `multiple` chooses function 15 or 16
/// over 5 or 6.
[[nodiscard]] Result<WriteResult> writeInBlock(Channel& channel, const LineSettings& to,
                                               const RegisterBlock& block, int index, bool multiple,
                                               const QString& text);

} // namespace etalon
