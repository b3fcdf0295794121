#include "plugin/import/map_import.h"
#include "plugin/yaml/catalog.h"
#include "plugin/yaml/plugin_reader.h"
#include "plugin/yaml/plugin_review.h"
#include "support/programs.h"
#include "support/rig.h"

namespace etalon::test {
namespace {

QString importedPlugin(const Workbook& table, const ImportChoice& choice = {"Meter"})
{
    return must(must(importMap(table, choice)).plugin());
}

QString importedItems(const QString& rows, std::optional<AddressBase> base = {})
{
    return importedPlugin(rows, {"Meter", base}).section("menu:\n", 1);
}

QString remarksOn(const QString& rows)
{
    return must(importMap(rows, {"Meter"})).remarks().join('\n');
}

TEST(ImportMap, OrdinaryVariantsGiveTheSamePlugin)
{
    const QString clean =
        importedItems("name,address,type,access,scale\nFlow,16,float,R,\nLimit,18,int16,RW,0.1\n");
    EXPECT_THAT(clean, says("id: Flow", "role: live, holding: 16, type: f32",
                            "holding: 18, write: yes, type: i16, scale: 0.1"));
    for (const char* variant :
         {"Карта регистров\n\nНаименование;Адрес;Тип "
          "данных;Доступ;Множитель\nFlow;0x10;REAL;чтение;\n;;;;\nLimit;0x0012;Целое со знаком;Чт/Зап;0,1\n",
          "TYPE\tName\tRegister\tR/W\tFactor\r\nFloat32\tFlow\t0010h\tRO\t1\r\nS16\tLimit\t12H\tR/W\t1/"
          "10\r\n",
          "name;address;type;access;scale\n\"Flow\";40017;IEEE 754 float;read "
          "only;-\nReserved;40020;;;\nLimit;400019;signed 16-bit;read/write;x0.1\n",
          "name,address,type,access,scale\nFlow,40 017,single,,\nLimit,40019.0,int16_t,rw,0.10\n"})
        EXPECT_EQ(importedItems(variant), clean) << variant;
}

TEST(ImportMap, OneTableUsesOneConventionOfAddresses)
{
    const QString references = "name,address,type\nA,40001,word\nC,10002,bool\nD,3,bool\nE,30010.0,word\n";
    EXPECT_THAT(importedItems(references), says("holding: 0,", "discrete: 1}", "coil: 2}", "input: 9,"));
    EXPECT_THAT(remarksOn(references), says("40001 is address 0 on the wire"));
    EXPECT_THAT(importedItems(references, AddressBase::Zero),
                says("holding: 40001,", "coil: 10002}", "holding: 30010,"));

    const QString round = "name,address,type\nA,40000,word\nB,40001,word\n";
    EXPECT_THAT(importedItems(round), says("holding: 40000,", "holding: 40001,"));
    EXPECT_THAT(importedItems(round, AddressBase::ReferenceFromZero), says("holding: 0,", "holding: 1,"));
    EXPECT_THAT(importedItems("name,address,type\nB,5,word\n", AddressBase::One), says("holding: 4,"));
    EXPECT_THAT(importedItems("name,address,type,function\nA,30001,word,3\n"), says("holding: 30001,"));
    EXPECT_THAT(importedItems("name,address,type\nA,40001.0,bool\nB,40001.3,bool\n"),
                says("holding: 0, bits: 0..0", "holding: 0, bits: 3..3"));
}

TEST(ImportMap, HexadecimalIsKnownByTheHeaderOrTheNeighbours)
{
    EXPECT_THAT(importedItems("Имя;Адрес (hex);Тип\nPV;1009;float\n"), says("holding: 4105,"));
    EXPECT_THAT(importedItems("name;address;type\nA;1009;word\nB;100A;word\n"),
                says("holding: 4105,", "holding: 4106,"));
    EXPECT_THAT(importedItems("Параметр;Адрес регистра;;Тип\n;DEC;HEX;\nPV;16;10;word\n"),
                says("holding: 16,"));
    EXPECT_THAT(
        must(importMap("name;dec;hex;type\nA;16;10;word\nB;17;11;word\nC;18;21;word\n", {"M"})).badRows(),
        testing::ElementsAre(says("Row 4", "do not agree")));
    EXPECT_THAT(importedItems("name,register,offset,type\nA,40001,0,word\nB,40008,7,word\n"),
                testing::Not(says("offset")));
}

TEST(ImportMap, ScalesAreReadAsMakersWriteThem)
{
    for (const char* table :
         {"gain;unit\nU;1;U_WORD;10;V", "делитель;unit\nU;1;word;10;V", "resolution\nU;1;word;0.1 V",
          "unit\nU;1;word;0,1V", "unit\nU;1;word;V/10", "multiplier;unit\nU;1;word;0.1;0.1V",
          "factor;unit\nU;1;word;10;0.1V", "scale factor;unit;range\nU;1;word;10;V;0 to 6553.5",
          "transform;unit\nU;1;word;scale(0.1);V", "decimals;unit\nU;1;word;1;V"})
        EXPECT_EQ(importedItems(QString("name;address;type;") + table),
                  "  - {id: U, label: \"U\", role: live, holding: 1, type: u16, scale: 0.1, unit: \"V\"}\n")
            << table;
    EXPECT_THAT(importedItems("name;address;type;unit\nN;1;word;1/min\n"), says("u16, unit: \"1/min\""));
    EXPECT_THAT(importedItems("name,address,type,scale factor\nW,1,int16,W_SF\nW_SF,2,sunssf,\n"),
                says("10^W_SF"));
}

TEST(ImportMap, AFactorThatNothingSettlesIsAsked)
{
    const char* table = "name,address,type,Scale factor\nU,1,word,10\n";
    EXPECT_THAT(errorOf(must(importMap(table, {"M"})).plugin()).text(),
                says("Scale factor", "multiply or divide"));
    EXPECT_THAT(importedPlugin(table, {.name = "M", .columns = {{"scale factor", MapField::Divisor}}}),
                says("scale: 0.1"));
    EXPECT_THAT(importedPlugin(table, {.name = "M", .columns = {{"4", MapField::Multiplier}}}),
                says("scale: 10"));
}

TEST(ImportMap, TheCellsMayOverruleAHeader)
{
    EXPECT_THAT(importedItems("name;address;type;gain\nU;1;word;0.1\n"), says("scale: 0.1"));
    EXPECT_THAT(importedItems("name;address;type;precision\nU;1;word;0.1\n"), says("scale: 0.1"));
    EXPECT_THAT(remarksOn("name;address;type;order;bits\nA;1;word;1;16\nB;2;word;2;16\n"),
                says("not used: order, bits"));
    EXPECT_THAT(must(importMap("name;address;type;scale\nA;1;word;-1\nB;2;word;0\n", {"M"})).questions,
                testing::ElementsAre(says("power of ten")));
    EXPECT_THAT(importedItems("name\taddress\tformat\nA\t1; 2\t>f\n"), says("holding: 1, type: f32"));
}

TEST(ImportMap, TypesOrdersAndOptionsAreReadAsMakersWriteThem)
{
    EXPECT_THAT(
        importedItems("name;address;type;length;byte order;значения\nA;0;floatsw;2\nB;2;S_DWORD_R;2\n"
                      "C;4;unsigned;2;BADC\nD;6;string;3\nE;9;s16;1;;0 - выкл, 1 - вкл\nF;10;double;4\n"),
        says("holding: 0, type: f32, order: CDAB", "type: i32, order: CDAB", "type: u32, order: BADC",
             "type: text, length: 6", "type: i16, options: {0: \"выкл\", 1: \"вкл\"}", "type: f64"));
    const QString counters = importedItems("name;address;type;unit;default\nE;0;UINT48;Wh\nN;3;int48\n"
                                           "Clock;6;UNIX time;s;0\nLow;8;uint8\n");
    EXPECT_THAT(counters, says("type: u48", "type: i48", "type: unixtime}", "type: u16, bits: 0..7"));
}

TEST(ImportMap, TheTablesOfADocumentMakeOneMap)
{
    EXPECT_THAT(
        importedItems("## Input registers\n|Name|Address|Type|\n|-|-|-|\n|T|1|int16|\n\n"
                      "## Holding registers\n|Register|Name|Type|Access|\n|-|-|-|-|\n|1|SP|int16|RW|\n"),
        says("\"T\", role: live, input: 1", "\"SP\", holding: 1, write: yes"));
}

TEST(ImportMap, UnusedColumnsAndGuessesAreNamed)
{
    EXPECT_THAT(remarksOn("name,address,Colour,factor\nA,1,red,0.5\n"),
                says("not used: Colour", "\"factor\" is taken to multiply", "No type is given",
                     "holding registers are assumed"));
}

TEST(ImportMap, NamesThatGiveOneIdAreToldApart)
{
    const QString start = "Верхний предел диапазона измерения входного сигнала канала ";
    EXPECT_THAT(importedItems("name;address;type\nT+;0;word\nT_2;1;word\nT−;2;word\n" + start + "1;3;word\n" +
                              start + "2;4;word\nChannel 2\nT+;5;word\n"),
                says("id: T, label: \"T+\"", "id: T_3, label: \"T−\"", "id: T_4, label: \"T+\"",
                     "_2, label: \"Верхний"));
}

TEST(ImportMap, AllBadRowsAreNamedAtOnceAndMayBeSkipped)
{
    const char* table =
        "Title\nname,address,type,access,scale,min,max,table\nA,1,word\nB,zz,word\nC,2,quad\n"
        "D,2,word,maybe\nE,2,word,R,0\nF,65535,float\nG,3,word,RW,,,,input\nH,2,word,RW,1,9,1\n";
    const MapImport made = must(importMap(table, {"M"}));
    EXPECT_THAT(made.badRows(),
                testing::ElementsAre(says("Row 4:", "not a register address"),
                                     says("Row 5:", "\"quad\" is not one of"), says("Row 6:", "R, RW, W"),
                                     says("Row 7:", "not a scale"), says("Row 8:", "65535"),
                                     says("Row 9:", "Only holding"), says("Row 10:", "min is above max")));
    EXPECT_THAT(errorOf(made.plugin()).text(), says("Row 4:", "Row 10:"));
    EXPECT_EQ(importedPlugin(table, {.name = "M", .skipBadRows = true}).count("label"), 1);
}

TEST(ImportMap, AnyTextStaysTextAndRussianNamesGetLatinIds)
{
    const PluginPtr plugin =
        must(parsePlugin(importedPlugin("имя;адрес;тип;описание\nВходы\nТемпература воды;1;слово;\"a: {b} #c "
                                        "\"\"d\"\" \\n *e\"\nnull;2;word\n",
                                        {"Счётчик №1"}),
                         "x"));
    EXPECT_EQ(plugin->id, "schetchik-1");
    EXPECT_EQ(plugin->menu.items.at(0).label.en, "Входы");
    EXPECT_EQ(must(plugin->lookUp("температура воды"))->id, "Temperatura_vody");
    EXPECT_EQ(plugin->parameters.at(0).help.en, "a: {b} #c \"d\" \\n *e");
    EXPECT_EQ(plugin->parameters.at(1).id, "null");
}

TEST(PluginReview, FindsOverlapsBadDefaultsAndMissingTranslations)
{
    const PluginPtr plugin = pluginFrom(
        "menu:\n- {id: a, holding: 0, type: f32}\n- {id: b, holding: 1}\n- {id: c, holding: 2, bits: 0..3}\n"
        "- {id: d, holding: 2, bits: 4..7, label: {en: Fourth}}\n- {id: e, input: 0, min: 1, default: 0}\n"
        "- {id: f, holding: 2, overlaps: yes}\n");
    EXPECT_THAT(reviewPlugin(*plugin), testing::ElementsAre(says("test.yaml:6: b overlaps a"),
                                                            says("test.yaml:8:", "Fourth", "Russian"),
                                                            says("test.yaml:9:", "default of e")));
    for (const PluginPtr& each : Catalog().plugins())
        EXPECT_THAT(reviewPlugin(*each), testing::IsEmpty());
}

TEST(PluginSchema, TakesEveryShippedPluginAndNoUnknownKey)
{
    const auto complaints = [](const QStringList& paths) {
        const Finished judged =
            run("/usr/bin/python3", '"' +
                                        (QStringList{sourcePath("tests/support/validate_plugin.py"),
                                                     sourcePath("resources/schema/plugin.schema.json")} +
                                         paths)
                                            .join("\" \"") +
                                        '"');
        return judged.out + judged.err;
    };
    const QString imported = writeScratch(
        "imported.yaml",
        importedPlugin(QString(contentOf(sourcePath("tests/samples/register-map.csv")))).toUtf8());
    EXPECT_EQ(complaints(Catalog::filesIn(sourcePath("resources/devices"))
                         << sourcePath("tests/samples/plugin-1.yaml") << imported),
              "");
    EXPECT_THAT(
        complaints({writeScratch("bad.yaml", "format: 1\nid: a\nname: A\nmenu: [{id: x, holdng: 1}]\n")}),
        says("holdng"));
}

} // namespace
} // namespace etalon::test
