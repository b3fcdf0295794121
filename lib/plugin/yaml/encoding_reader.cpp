#include "base/tr.h"
#include "plugin/raw_code.h"
#include "plugin/yaml/plugin_sections.h"

namespace etalon::sections {
namespace {

void readTimeKeys(const YamlNode& node, Encoding& encoding)
{
    if (encoding.alphabet == Alphabet::Seconds) {
        node.optional("epoch", encoding.time.epochYear, &YamlNode::integer, 1900, 2030);
        return;
    }
    encoding.time.fields = node["layout"].text().simplified();
    node.optional("bcd", encoding.bcd, &YamlNode::flag);
    const auto size = encoding.time.size();
    if (!size)
        node["layout"].reject(
            Tr::tr("The layout must hold a whole date, a time of day or both, as in \"Y MD hm -s\"."));
    encoding.size = *size;
}

void readTextKeys(const YamlNode& node, Encoding& encoding)
{
    if (encoding.alphabet == Alphabet::Calendar || encoding.alphabet == Alphabet::Seconds)
        readTimeKeys(node, encoding);
    if (encoding.size == 0)
        encoding.size = node["length"].integer(1, 240);
    if (encoding.alphabet == Alphabet::Packed) {
        if (encoding.size % 4 != 0)
            node["length"].reject(Tr::tr("The length of a packed text is a multiple of 4."));
        encoding.size = encoding.size / 4 * 3;
    }
    if (encoding.alphabet != Alphabet::Latin)
        return;
    if (const YamlNode* name = node.find("encoding")) {
        const auto page = codePageNamed(name->text());
        if (!page)
            name->reject(Tr::tr("\"%1\" is not one of: %2.").arg(name->text(), codePageNames().join(", ")));
        encoding.codePage = *page;
    }
    if (const YamlNode* count = node.find("per_register"); count != nullptr && count->integer(1, 2) == 1) {
        encoding.onePerRegister = true;
        encoding.size = 2 * node["length"].integer(1, 120);
    } else if (encoding.codePage == "UTF-16BE") {
        encoding.size = 2 * node["length"].integer(1, 120);
    }
    // The last character of an odd length changes places with the byte after it.
    if (encoding.swapBytes || encoding.swapWords)
        encoding.size += encoding.size % 2;
}

quint64 readRawCode(const YamlNode& node, const Encoding& encoding)
{
    const auto bits = parseRawCode(node.text(), encoding);
    if (!bits)
        node.reject(bits.error().message);
    return *bits;
}

int registerSizeAt(const YamlNode& node, const ParameterDefaults& defaults)
{
    const YamlNode* place = node.find("holding") != nullptr ? node.find("holding") : node.find("input");
    if (place == nullptr || defaults.enron.empty())
        return 2;
    const int address = place->integer(0, 0xFFFF);
    const auto holds = [address](const auto& range) {
        return address >= range.first && address <= range.second;
    };
    return std::ranges::any_of(defaults.enron, holds) ? 4 : 2;
}

} // namespace

void readRegisterSize(const YamlNode& node, const ParameterDefaults& defaults, Encoding& encoding)
{
    encoding.registerSize = registerSizeAt(node, defaults);
    if (encoding.registerSize == 4 && encoding.type != Encoding::Type::Text && encoding.size < 4 &&
        node.find("byte") == nullptr)
        node.reject(Tr::tr("An Enron register holds 32 bits: give a type such as u32 or f32."));
}

Encoding readEncoding(const YamlNode& node, const ParameterDefaults& defaults)
{
    Encoding encoding;
    if (const YamlNode* type = node.find("type"))
        encoding = Encoding::ofType(Encoding::typeNames().at(type->choice(Encoding::typeNames())))
                       .value_or(encoding);
    else if (node.find("formula") != nullptr)
        encoding = {.type = Encoding::Type::Float, .size = 8};
    if (encoding.size >= 4) {
        encoding.swapWords = defaults.order.swapWords;
        encoding.swapBytes = defaults.order.swapBytes;
    }
    readOrder(node, encoding);
    const int head = node.find("request") != nullptr && defaults.hasReplyFields ? replyFieldCount : 0;
    node.optional("byte", encoding.offset, &YamlNode::integer, -head, modbus::maxDataSize);
    if (encoding.type == Encoding::Type::Text)
        readTextKeys(node, encoding);
    if (const YamlNode* bits = node.find("bits")) {
        if (!encoding.isInteger())
            bits->reject(Tr::tr("Only an integer has bits."));
        const auto [first, last] = bits->range(0, 8 * encoding.size - 1);
        encoding.firstBit = first;
        encoding.bitCount = last - first + 1;
    }
    if (encoding.type != Encoding::Type::Text)
        node.optional("offset", encoding.addend, &YamlNode::number);
    const YamlNode* codes = node.find("not_available");
    if (codes != nullptr && encoding.hasRawCodes()) {
        for (const YamlNode& code : codes->isScalar() ? std::vector{*codes} : codes->list())
            encoding.notAvailable << readRawCode(code, encoding);
    }
    readRegisterSize(node, defaults, encoding);
    return encoding;
}

} // namespace etalon::sections
