#pragma once

#include "plugin/encoding.h"

namespace etalon {

/// The bits of a "not available" code, as `Encoding::notAvailable` lists them. Hexadecimal gives the bits
/// themselves; another number is the raw value, which may be negative or a float.
[[nodiscard]] Result<quint64> parseRawCode(const QString& text, const Encoding& encoding);

} // namespace etalon
