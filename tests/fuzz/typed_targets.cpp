#include "base/dates.h"
#include "base/exact_number.h"
#include "base/files.h"
#include "base/hex.h"
#include "base/numbers.h"
#include "fuzz/fuzz_tools.h"
#include "instrument/raw_registers.h"
#include "laboratory/batch_run.h"
#include "laboratory/standard_table.h"
#include "monitor/publisher.h"
#include "procedure/own_method.h"
#include "protocol/link_spec.h"
#include "protocol/modbus/register_address.h"
#include "report/labels.h"
#include "scan/scanner.h"
#include "store/server_address.h"
#include "store/time_span.h"

#include <cmath>

namespace etalon::test::fuzz {
namespace {

void feedNumber(const QByteArray& bytes)
{
    const QString text = decodeText(bytes);
    if (const auto number = parseNumber(text))
        promise(parseNumber(formatNumber(*number)) == number, "a number changed on its way through text");
    if (const auto exact = ExactNumber::parse(text))
        promise(ExactNumber::parse(exact->text()) == exact, "a long number changed on its way through text");
    if (const auto data = parseHex(text); data && !data->isEmpty())
        promise(parseHex(formatHex(*data)).value_or(QByteArray()) == *data, "bytes changed on their way");
    if (const auto accuracy = parseAccuracy(text, "V"))
        promise(parseAccuracy(accuracyFormula(*accuracy), "V").has_value(),
                "an accuracy cannot be read back");
    if (const auto answer = parseBatchAnswer(text))
        promise(std::isfinite(answer->number), "a typed reading is not a number");
    std::ignore = parseLimit(text, ErrorKind::Reduced);
    std::ignore = parsePercents(text);
    std::ignore = parseRange(text);
    std::ignore = parseLabelSize(text);
}

void feedDate(const QByteArray& bytes)
{
    const QString text = decodeText(bytes);
    for (const DayOrder order : {dayOrderOf({text}), DayOrder::DayFirst, DayOrder::MonthFirst}) {
        const auto date = parseDate(text, order);
        promise(!date || date->isValid(), "a day that does not exist was read");
    }
    std::ignore = parseTimeSpan(text, {});
}

/// These only read the text. Nothing is opened.
void feedAddress(const QByteArray& bytes)
{
    const QString text = decodeText(bytes);
    if (const auto link = parseLink(text))
        std::ignore = withOptions({}, link->line);
    std::ignore = parseListeningPlace(text);
    std::ignore = parseAddressList(text);
    for (const auto& meaning : modbus::parseAddress(text).value_or(QList<modbus::AddressMeaning>()))
        promise(meaning.address >= 0 && meaning.address <= 0xFFFF, "an address is beyond the last register");
}

/// It is never connected to.
void feedServerAddress(const QByteArray& bytes)
{
    const auto address = ServerAddress::parse(decodeText(bytes));
    if (!address)
        return;
    const auto stored = ServerAddress::parse(address->text());
    promise(stored && stored->text() == address->text(), "a server's address changed when it was stored");
    promise(!stored->hasPassword(), "a password was stored");
    promise(stored->isRemote() == address->isRemote(), "a stored address names another computer");
}

void feedFormula(const QByteArray& bytes)
{
    const auto formula = Expression::parse(decodeText(bytes));
    if (!formula)
        return;
    Values values;
    for (const QString& name : formula->names())
        values.insert(name, static_cast<double>(name.size()) - 2);
    promise(std::isfinite(formula->evaluate(values).value_or(0)), "a formula gave what is not a number");
}

/// A line for each field of the register view, and then the bytes of a value.
void feedRawFormat(const QByteArray& bytes)
{
    const QByteArrayList lines = bytes.split('\n');
    const auto field = [&lines](int index) { return QString::fromUtf8(lines.value(index)); };
    const QString flags = field(8);
    const auto decoding = rawDecoding({.type = field(0),
                                       .order = field(1),
                                       .enron = flags.contains('e'),
                                       .scale = field(2),
                                       .offset = field(3),
                                       .formula = field(4),
                                       .notAvailable = field(5),
                                       .codePage = field(6),
                                       .onePerRegister = flags.contains('o'),
                                       .layout = field(7),
                                       .bcd = flags.contains('b')});
    if (!decoding)
        return;
    RegisterBlock block;
    block.decoding = *decoding;
    const QByteArray data = lines.mid(9).join('\n');
    const Result<Value> value = valuesInBlock(block, {data}).front();
    if (!value)
        return;
    promise(std::isfinite(numberIn(*value).value_or(0)), "a good value is not a number");
    std::ignore = decoding->encoding.encode(*value, decoding->scale, data);
}

} // namespace

std::vector<FuzzTarget> typedTargets()
{
    return {
        {"number",
         feedNumber,
         {"-1,5e3", "18446744073709551613", "0x01, 0x03 2Ah", "0.02 % + 2 µV + 0.01 % FS", "0; 12,5; 25",
          "4:20", "50x30"}},
        {"date",
         feedDate,
         {"31.12.2024", "2026-03-31 14:05", "03/04/2025", "5 марта 2025 г.", "Jan 2024", "45657"}},
        {"address",
         feedAddress,
         {"rtu:COM3?baud=19200&parity=even", "tcp://[::1]:502?timeout=200", "sim:?gain=1.01", "127.0.0.1:502",
          "1, 5, 10-20", "400176", "00AFh"}},
        {"server_address",
         feedServerAddress,
         {"postgresql://verifier:p%40ss@localhost:5432/book?sslmode=require", "postgres://[::1]/book",
          "postgresql:///book?host=/run/postgresql&password=x"}},
        {"formula", feedFormula, {"tiP == 2 && bit(rSEn, 1)", "has(a.b) ? x * 10^r175 : -1/16"}},
        {"raw_format",
         feedRawFormat,
         {"i16\nABCD\n0,1\n-40\nx*10^r0\n0x8000 -1\n\n\n\n\x01\x02",
          "u64\nCDAB\n1/1000\n\n\n\n\n\ne\nabcdefgh", "f32\nDCBA\n\n\n\n\n\n\n\nabcd",
          "bcd32\nBADC\n\n\n\n\n\n\n\n1234", "unixtime\nABCD\n\n\n\n\n\n\n\nabcd",
          "datetime\nABCD\n\n\n\n\n\nyM Dh ms\nb\n\x24\x12\x31\x23\x59\x01",
          "text\nBADC\n\n\n\n\nwindows-1251\n\no\n\xD2\xD0\xCC-202 controller"}},
    };
}

} // namespace etalon::test::fuzz
