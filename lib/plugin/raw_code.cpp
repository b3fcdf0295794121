#include "plugin/raw_code.h"

#include "base/tr.h"
#include "plugin/expression.h"

#include <bit>
#include <cmath>
#include <limits>

namespace etalon {

Result<quint64> parseRawCode(const QString& text, const Encoding& encoding)
{
    const int width = encoding.bitCount > 0 ? encoding.bitCount : 8 * encoding.size;
    const auto refuse = [&] {
        return badInput(Tr::tr("\"%1\" is not a raw value of %2 bits.").arg(text).arg(width));
    };
    const bool isHex = text.startsWith("0x", Qt::CaseInsensitive);
    if (encoding.type == Encoding::Type::Float && !isHex) {
        const auto formula = Expression::parse(text);
        const auto number = formula ? formula->evaluate({}) : std::nullopt;
        if (number && width == 64)
            return std::bit_cast<quint64>(*number);
        // The largest float is often written as 3.4028235e38, which is a little more.
        if (!number || std::abs(*number) > std::numeric_limits<float>::max() * (1 + 2e-8))
            return refuse();
        return std::bit_cast<quint32>(static_cast<float>(*number));
    }
    const QString digits = ExactNumber::parse(text).value_or(ExactNumber()).digits;
    const quint64 all = ~quint64{0} >> (64 - width);
    bool fits = false;
    const quint64 magnitude = QString(digits).remove('-').toULongLong(&fits);
    const bool negative = digits.startsWith('-');
    if (!fits || magnitude > (negative ? all / 2 + 1 : all))
        return refuse();
    if (negative)
        return (~magnitude + 1) & all;
    return encoding.bcd && !isHex ? toBcd(magnitude) : magnitude;
}

} // namespace etalon
