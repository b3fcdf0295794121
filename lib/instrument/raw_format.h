#pragma once

#include "plugin/encoding.h"

#include <QStringList>

namespace etalon {

/// How the user wants registers to be read, in the words of a plugin. What is empty was not given.
struct RawFormat {
    static constexpr int usualTextRegisters = 8;
    static constexpr int mostTextRegisters = 120;
    static constexpr auto usualLayout = "Y M D h m s";

    QString type = "u16";
    QString order = "ABCD";
    bool enron = false; ///< Each register has 32 bits.

    QString scale;
    QString offset;
    QString formula;      ///< Over `x`, the value itself, and `r175`, the value at address 175.
    QString notAvailable; ///< Raw codes, parted by spaces.

    int textRegisters = 0;
    QString codePage;
    bool onePerRegister = false;

    QString layout;
    bool bcd = false;
    int epochYear = 0;
};

/// The types that fill whole registers.
[[nodiscard]] QStringList rawTypeNames();

/// Which of the optional parts of a format have an effect on this type, by their keys in a plugin.
[[nodiscard]] QStringList rawKeysOf(const QString& type);

/// What turns the bytes of a value into what is shown.
struct RawDecoding {
    Encoding encoding;
    double scale = 1;
    QString formula;

    bool operator==(const RawDecoding&) const = default;
};

/// A part of the format that would have no effect is an error.
[[nodiscard]] Result<RawDecoding> rawDecoding(const RawFormat& format);

} // namespace etalon
