#include "base/table_text.h"
#include "base/workbook.h"
#include "support/checks.h"

namespace etalon::test {
namespace {

using testing::ElementsAre;

/// The samples were written by openpyxl and xlwt. The table is on the second sheet, under a title, and a
/// hidden sheet has the same header.
HeadedTable sampleTable(const QString& name)
{
    const Workbook book = must(Workbook::read(sourcePath("tests/samples/" + name), 1 << 20));
    return must(HeadedTable::parse(book, {{"serial", {}, true}, {"due", {}, true}}));
}

TEST(Workbook, XlsxCellsReadAsTheSpreadsheetMeansThem)
{
    const HeadedTable table = sampleTable("standards.xlsx");
    EXPECT_EQ(table.rows().at(0).number, 4);
    EXPECT_THAT(table.rows().at(0).cells, ElementsAre("00042", "2027-03-01", "0.02 %", "0.3", "=1/2"));
    EXPECT_THAT(table.rows().at(1).cells, ElementsAre("Б-7", "2027-03-01", "", "5000000123", "TRUE"));
}

TEST(Workbook, XlsCellsReadAsTheSpreadsheetMeansThem)
{
    const HeadedTable table = sampleTable("standards.xls");
    EXPECT_EQ(table.rows().at(0).number, 4);
    EXPECT_THAT(table.rows().at(0).cells, ElementsAre("00042", "2027-03-01", "0.02 %", "0.3", "0.5"));
    EXPECT_THAT(table.rows().at(1).cells, ElementsAre("Б-7", "", "", "5000000123", "TRUE"));
}

TEST(Workbook, XlsStringsGoOnAcrossRecordsAndAMergedCellSpeaksForEachRow)
{
    const Workbook book = must(Workbook::read(sourcePath("tests/samples/long-strings.xls"), 1 << 20));
    const std::vector<TableRow> rows = book.sheets().at(0).rows;
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_THAT(rows[0].cells, ElementsAre(QString(5000, u'ж') + "end", "merged"));
    EXPECT_THAT(rows[1].cells, ElementsAre(QString(7000, 'z') + "end", "merged"));
    EXPECT_THAT(rows[2].cells, ElementsAre("after", "-7", "12.34", "0.5", "1000000000.125"));
}

TEST(Workbook, AnXlsWithARecordOfTheWrongLengthIsRefused)
{
    QByteArray bytes = contentOf(sourcePath("tests/samples/standards.xls"));
    bytes[2463] = '\xFF';
    EXPECT_THAT(errorOf(Workbook::read(writeScratch("bad.xls", bytes), 1 << 20)).text(), says("damaged"));
}

TEST(Workbook, AFileThatIsCutShortIsRefused)
{
    for (const QString name : {"standards.xlsx", "standards.xls"}) {
        const QByteArray whole = contentOf(sourcePath("tests/samples/" + name));
        EXPECT_THAT(errorOf(Workbook::read(writeScratch(name, whole.left(whole.size() / 2)), 1 << 20)).text(),
                    says("Cannot read", "damaged"));
    }
}

TEST(Workbook, MarkdownIsReadWithoutItsMarkupAndProse)
{
    const char* text =
        "# Notes\nSome text; with | a bar.\n\n| **x** | y |\n|---:|:-:|\n| 1 | `2` |\n| 3 | a \\| b\n\nEnd.";
    const HeadedTable table = must(HeadedTable::parse(text, {{"x", {}, true}}));
    ASSERT_EQ(table.rows().size(), 2U);
    EXPECT_EQ(table.rows()[1].number, 7);
    EXPECT_THAT(table.rows()[0].cells, ElementsAre("1", "2"));
    EXPECT_THAT(table.rows()[1].cells, ElementsAre("3", "a | b"));
    EXPECT_EQ(must(parsePoints("x | y\n--|--\n0 | 1,5\n")), (QList<QPointF>{{0, 1.5}}));
}

TEST(Workbook, OfTwoFittingSheetsTheUserChoosesOne)
{
    const QString path = writeScratch("two.md", "# Before\n|x|\n|-|\n|1|\n\n# After\n|x|\n|-|\n|2|\n");
    const auto tableIn = [](const QString& name) {
        return HeadedTable::parse(must(Workbook::read(name, 1024)), {{"x", {}, true}});
    };
    EXPECT_THAT(errorOf(tableIn(path)).text(), says("Before", "After"));
    EXPECT_THAT(must(tableIn(path + "#after")).rows().at(0).cells, ElementsAre("2"));
    EXPECT_THAT(errorOf(Workbook::read(path + "#Other", 1024)).text(), says("Other", "Before, After"));
}

} // namespace
} // namespace etalon::test
