#include "instrument/raw_format.h"

#include "base/tr.h"
#include "plugin/expression.h"
#include "plugin/raw_code.h"

#include <QRegularExpression>

namespace etalon {
namespace {

Result<> refuseIdleRawKeys(const RawFormat& format)
{
    const QList<std::pair<QString, bool>> given{{"scale", !format.scale.isEmpty()},
                                                {"offset", !format.offset.isEmpty()},
                                                {"formula", !format.formula.isEmpty()},
                                                {"not_available", !format.notAvailable.isEmpty()},
                                                {"length", format.textRegisters != 0},
                                                {"encoding", !format.codePage.isEmpty()},
                                                {"per_register", format.onePerRegister},
                                                {"layout", !format.layout.isEmpty()},
                                                {"bcd", format.bcd},
                                                {"epoch", format.epochYear != 0}};
    for (const auto& [key, isGiven] : given) {
        if (isGiven && !rawKeysOf(format.type).contains(key))
            return badInput(Tr::tr("\"%1\" has no effect on the type %2.").arg(key, format.type));
    }
    return {};
}

Result<> takeRawText(const RawFormat& format, Encoding& encoding)
{
    const auto page = codePageNamed(format.codePage.isEmpty() ? "latin1" : format.codePage);
    if (!page)
        return badInput(Tr::tr("\"%1\" is not one of: %2.").arg(format.codePage, codePageNames().join(", ")));
    if (format.enron && format.onePerRegister)
        return badInput(Tr::tr("One character a register is for registers of 16 bits."));
    const int registers = format.textRegisters == 0 ? RawFormat::usualTextRegisters : format.textRegisters;
    const int most = 2 * RawFormat::mostTextRegisters / encoding.registerSize;
    if (registers < 1 || registers > most)
        return badInput(Tr::tr("A text takes 1 to %1 registers.").arg(most));
    encoding.size = encoding.registerSize * registers;
    encoding.codePage = *page;
    encoding.onePerRegister = format.onePerRegister;
    return {};
}

Result<> takeRawLayout(const RawFormat& format, Encoding& encoding)
{
    encoding.time.fields =
        format.layout.trimmed().isEmpty() ? RawFormat::usualLayout : format.layout.simplified();
    const auto size = encoding.time.size();
    if (!size)
        return badInput(
            Tr::tr("The layout must hold a whole date, a time of day or both, as in \"Y MD hm -s\"."));
    encoding.size = *size;
    encoding.bcd = format.bcd;
    return {};
}

Result<> takeRawCodes(const QString& codes, Encoding& encoding)
{
    static const QRegularExpression gap(R"(,?\s+|;|,(?=0[xX]|-))");
    for (const QString& code : codes.split(gap, Qt::SkipEmptyParts)) {
        const auto bits = parseRawCode(code, encoding);
        if (!bits)
            return fail(bits.error());
        encoding.notAvailable << *bits;
    }
    return {};
}

Result<Encoding> rawEncoding(const RawFormat& format)
{
    auto encoding =
        rawTypeNames().contains(format.type.toLower()) ? Encoding::ofType(format.type) : std::nullopt;
    if (!encoding)
        return badInput(Tr::tr("\"%1\" is not one of: %2.").arg(format.type, rawTypeNames().join(", ")));
    if (!encoding->setOrder(format.order))
        return badInput(
            Tr::tr("\"%1\" is not one of: %2.").arg(format.order, Encoding::orderNames().join(", ")));
    encoding->registerSize = format.enron ? 4 : 2;
    if (format.epochYear != 0)
        encoding->time.epochYear = format.epochYear;

    Result<> taken = refuseIdleRawKeys(format);
    if (taken && encoding->typeName() == "text")
        taken = takeRawText(format, *encoding);
    if (taken && encoding->typeName() == "datetime")
        taken = takeRawLayout(format, *encoding);
    if (taken)
        taken = takeRawCodes(format.notAvailable, *encoding);
    if (!taken)
        return fail(taken.error());
    return *encoding;
}

/// As in a plugin, it may be written as `1/16`.
Result<double> rawConstant(const QString& text, double usual)
{
    if (text.isEmpty())
        return usual;
    const auto formula = Expression::parse(text);
    const auto number = formula ? formula->evaluate({}) : std::nullopt;
    if (!number)
        return badInput(Tr::tr("\"%1\" is not a number.").arg(text));
    return *number;
}

} // namespace

QStringList rawTypeNames()
{
    return {"u16", "i16", "u32",   "i32",   "f32",      "u48",      "i48", "u64",
            "i64", "f64", "bcd16", "bcd32", "datetime", "unixtime", "text"};
}

QStringList rawKeysOf(const QString& type)
{
    const QString name = type.toLower();
    if (name == "text")
        return {"length", "encoding", "per_register"};
    if (name == "datetime")
        return {"layout", "bcd"};
    if (name == "unixtime")
        return {"epoch", "not_available"};
    return {"scale", "offset", "formula", "not_available"};
}

Result<RawDecoding> rawDecoding(const RawFormat& format)
{
    auto encoding = rawEncoding(format);
    if (!encoding)
        return fail(encoding.error());
    const auto scale = rawConstant(format.scale, 1);
    const auto offset = rawConstant(format.offset, 0);
    if (!scale || !offset)
        return fail((scale ? offset : scale).error());
    if (*scale == 0)
        return badInput(Tr::tr("The scale cannot be zero."));
    encoding->addend = *offset;
    return RawDecoding{*encoding, *scale, format.formula};
}

} // namespace etalon
