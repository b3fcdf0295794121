#include "base/files.h"
#include "base/sheet_readers.h"
#include "base/table_text.h"
#include "fuzz/fuzz_tools.h"
#include "laboratory/inventory_table.h"
#include "laboratory/standard_table.h"
#include "plugin/import/map_import.h"
#include "plugin/yaml/plugin_reader.h"
#include "procedure/evaluation.h"

#include <QTemporaryFile>

#include <zip.h>

#include <array>
#include <cmath>

namespace etalon::test::fuzz {
namespace {

void importRegisters(const Workbook& book, const ImportChoice& choice)
{
    if (const auto made = importMap(book, choice); made && !made->draft.isEmpty())
        promise(parsePlugin(made->draft, {}).has_value(), "an imported plugin cannot be read");
}

void importInventory(const Workbook& book)
{
    const InventoryTable table = parseInventory(book).value_or(InventoryTable());
    for (const ImportedRow& row : table.rows)
        promise(checkEntry(row.entry).has_value(), "an impossible instrument was imported");
}

/// Gives the table to every reader of tables.
void readInEveryWay(const Workbook& book)
{
    for (const QPointF& point : parsePoints(book).value_or(QList<QPointF>()))
        promise(std::isfinite(point.x()) && std::isfinite(point.y()), "a point is not a number");
    if (const auto made = evaluateTable(book, {.range = {0, 100}, .limit = {ErrorKind::Reduced, 0.5}}, {})) {
        const Record& record = made->record;
        promise(record.verdict() != Verdict::Pass || record.maxErrorPercent(record.lastPoints()) < 0.5001,
                "a table passed beyond its limit");
    }
    for (const Standard& standard : readStandardTable(book, {}).value_or(std::vector<Standard>()))
        promise(checkStandard(standard).has_value(), "an impossible standard was imported");
    importRegisters(book, {"Fuzz"});
    importInventory(book);
}

/// CSV, Markdown, or cells from the clipboard.
void feedTextTable(const QByteArray& bytes)
{
    readInEveryWay(decodeText(bytes));
}

void feedInventory(const QByteArray& bytes)
{
    importInventory(decodeText(bytes));
}

/// The first byte makes the choices that the import window offers.
void feedRegisterTable(const QByteArray& bytes)
{
    const int choices = bytes.isEmpty() ? 0 : byteAt(bytes, 0);
    const auto isSet = [choices](int bit) { return (choices >> bit & 1) != 0; };
    ImportChoice choice{"Fuzz"};
    choice.skipBadRows = true;
    if (isSet(2))
        choice.base = static_cast<AddressBase>(choices & 3);
    if (isSet(3))
        choice.order = "CDAB";
    if (isSet(4))
        choice.table = modbus::Table::Input;
    if (isSet(5))
        choice.type = "f32";
    if (isSet(6)) {
        choice.rawLimits = isSet(7);
        choice.textInRegisters = isSet(7);
    }
    importRegisters(decodeText(bytes.mid(1)), choice);
}

void feedXlsx(const QByteArray& bytes)
{
    if (auto found = sheets::readXlsx(bytes))
        readInEveryWay(Workbook(std::move(*found)));
}

void feedXls(const QByteArray& bytes)
{
    if (auto found = sheets::readXls(bytes))
        readInEveryWay(Workbook(std::move(*found)));
}

std::unique_ptr<QTemporaryFile> fileHolding(const QByteArray& bytes)
{
    auto file = std::make_unique<QTemporaryFile>();
    promise(file->open() && file->write(bytes) == bytes.size(), "a temporary file cannot be written");
    file->close();
    return file;
}

constexpr auto sampleWorkbook = "tests/samples/standards.xlsx";
constexpr std::array workbookParts{"xl/worksheets/sheet2.xml", "xl/styles.xml", "xl/workbook.xml",
                                   "xl/_rels/workbook.xml.rels"};

/// An archive's checksums stop nearly all changes before they reach its XML. So here the first byte chooses a
/// part of the sample workbook, and the others are packed in its place.
void feedXlsxPart(const QByteArray& bytes)
{
    if (bytes.isEmpty())
        return;
    const QByteArray xml = bytes.mid(1);
    const auto file = fileHolding(sample(sampleWorkbook));
    zip_t* archive = zip_open(file->fileName().toUtf8().constData(), 0, nullptr);
    promise(archive != nullptr, "the sample workbook cannot be opened");
    zip_file_add(archive, workbookParts.at(byteAt(bytes, 0) % workbookParts.size()),
                 zip_source_buffer(archive, xml.constData(), static_cast<zip_uint64_t>(xml.size()), 0),
                 ZIP_FL_OVERWRITE);
    promise(zip_close(archive) == 0, "the workbook cannot be packed");
    if (const auto book = Workbook::read(file->fileName(), maxMapBytes))
        readInEveryWay(*book);
}

QByteArrayList xlsxPartSeeds()
{
    const auto file = fileHolding(sample(sampleWorkbook));
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
        zip_open(file->fileName().toUtf8().constData(), ZIP_RDONLY, nullptr), zip_discard);
    QByteArrayList seeds;
    for (const char* name : workbookParts) {
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(zip_fopen(archive.get(), name, 0),
                                                                     zip_fclose);
        promise(part != nullptr, name);
        QByteArray xml(4096, '\0');
        xml.resize(zip_fread(part.get(), xml.data(), static_cast<zip_uint64_t>(xml.size())));
        seeds << static_cast<char>(seeds.size()) + xml;
    }
    return seeds;
}

} // namespace

std::vector<FuzzTarget> tableTargets()
{
    const QByteArray noChoices(1, '\0');
    return {
        {"table",
         feedTextTable,
         {"reference;reading;channel;direction\n0;0,1;1;up\n100;100,2;1;down\n", "0\t1\n2\t3\n",
          "type\tserial\tunit\tlow\thigh\taccuracy\tdue\n\"Box\n1\"\tR1\tohm\t0\t1 000\t0,02 "
          "%\t01.01.2099\n"}},
        {"markdown",
         feedTextTable,
         {"# Input registers\n|Name|Address (hex)|Gain|Unit|\n|-|-|-|-|\n|T|1A|10|0 - off, 1 - on|\n",
          "## Curve\nx | y\n:-:|--:\n**0** | `1,5`\n[2](a) | 3<br>\n\n| 4 | 5 \\| 6 |\n"}},
        {"register_table",
         feedRegisterTable,
         {noChoices + sample("tests/samples/register-map.csv"),
          noChoices + "Параметр;Адрес (hex);Тип;Доступ;Ед. "
                      "изм.;Диапазон;Значения\nУставка;1009;s16;R/W;0,1V;-50…150;\n"
                      "Режим;100A;U_WORD;RW;;;0 - выкл, 1 - вкл\nИмя;1010;string[6];R;;;\n",
          "\x4EName,Address,Type,Function code,Scale factor,Offset,Byte order,Length,Bit\n"
          "W,40001,int16,03/16,W_SF,,,1,\nW_SF,40002,int16,3,,,,1,\nE,40003-40006,uint64,3,1/10,-40,CDAB,4,\n"
          "Run,40007.3,bool,3,,,,1,3\nClock,40008,unix time,3,,,,2,\n"}},
        {"inventory", feedInventory, {sample("tests/samples/inventory.csv")}},
        {"xlsx", feedXlsx, {sample(sampleWorkbook)}},
        {"xlsx_part", feedXlsxPart, xlsxPartSeeds(), 100},
        {"xls", feedXls, {sample("tests/samples/standards.xls"), sample("tests/samples/long-strings.xls")}},
    };
}

} // namespace etalon::test::fuzz
