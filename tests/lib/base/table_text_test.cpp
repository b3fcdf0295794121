#include "base/hex.h"
#include "base/table_text.h"
#include "support/checks.h"

namespace etalon::test {
namespace {

TEST(Points, ReadTheSameHoweverASpreadsheetGivesThem)
{
    const QList<QPointF> clean{{0, -5}, {20.5, 1350}};
    for (const char* text : {"0\t-5\n20.5\t1350\n", "0\t−5\r\n20,5\t1\u00A0350\r\n",
                             "Таблица\n\nX, %;Y;;\n0;-5;;\n;;;\n20,5 %;1350;;", "x,y\n0,-5\n20.5,1350",
                             "\"0\",\"-5\"\r\"20,5\",\"1350\"", "\t0\t-5\n\t20,50%\t1350,0"})
        EXPECT_EQ(must(parsePoints(text)), clean) << text;
}

TEST(Points, ABadRowIsNamed)
{
    EXPECT_THAT(errorOf(parsePoints("x\ty\n0\t0\n\n5\tten")).text(), says("Row 4", "ten"));
    EXPECT_THAT(errorOf(parsePoints("1\t0\t0")).text(), says("Row 1"));
    EXPECT_THAT(errorOf(parsePoints("0\t0\n5\t1,234.5")).text(), says("Row 2"));
    EXPECT_THAT(errorOf(parsePoints("")).text(), says("no numbers"));
}

TEST(Points, TheirSheetIsFoundButNeverGuessed)
{
    const Sheet notes{"Notes", {{1, {"Tank 2"}}}, {}};
    const Sheet tank{"Tank", {{1, {"x", "y"}}, {2, {"0", "1.5"}}}, {}};
    const Sheet slip{"New", {{1, {"0", "1.5"}}, {2, {"5", "ten"}}}, {}};
    EXPECT_EQ(must(parsePoints(Workbook(std::vector{notes, tank}))), (QList<QPointF>{{0, 1.5}}));
    EXPECT_THAT(errorOf(parsePoints(Workbook(std::vector{tank, slip}))).text(), says("Tank", "New"));
}

Result<std::optional<double>> firstNumber(const QString& text)
{
    return HeadedTable::parse(text, {{"x", {}, true, true}}).and_then([](const HeadedTable& table) {
        return table.number(table.rows().front(), "x");
    });
}

TEST(HeadedTable, ACommaThatMayPartThousandsIsNotGuessed)
{
    EXPECT_THAT(errorOf(firstNumber("x\t\n1,250\n999.5\n")).text(), says("1,250", "thousands"));
    EXPECT_EQ(must(firstNumber("x;section\n1,250;4.1\n2,500;4.2\n")), 1.25);
    EXPECT_EQ(must(firstNumber("x\t\n1,250\n0,5\n2.5\n")), 1.25);
}

TEST(HeadedTable, AQuoteThatNeverClosesDoesNotHideTheRowsAfterIt)
{
    EXPECT_THAT(errorOf(firstNumber("x;note\n1;fine\n2;\"odd\n3;fine\n")).text(),
                says("Row 3", "never closes"));
}

TEST(Hex, IsReadAsManualsPrintIt)
{
    for (const char* text : {"01032a", "01 03 2A", "0x01, 0x03, 0x2A", "01h 03h 2Ah", "01:03:2a\n"})
        EXPECT_EQ(must(parseHex(text)), hex("01 03 2A")) << text;
    EXPECT_THAT(errorOf(parseHex("01 3 2A")).text(), says("\"3\""));
}

} // namespace
} // namespace etalon::test
