#include "programs.h"
#include "protocol.h"
#include "records.h"

namespace etalon::test {
namespace {

QString printed(const Record& record, Language language = Language::English)
{
    must(saveProtocolPdf(record, language, scratch("protocol.pdf")));
    return textOfPdf(scratch("protocol.pdf"));
}

TEST(Protocol, IsOnePageOfA4InEitherLanguage)
{
    EXPECT_THAT(printed(passedRecord()),
                says("60 up 123.242 60.00 60.10 0.10 0.100 within limit", "is FIT FOR USE", "Page 1 of 1"));
    EXPECT_THAT(printed(passedRecord(), Language::Russian),
                says("60 прямой 123,242 60,00 60,10 0,10 0,100 в допуске", " ПРИГОДНО", "Страница 1 из 1"));
    EXPECT_THAT(run("pdfinfo", scratch("protocol.pdf")).out, says("(A4)"));
}

TEST(Protocol, SaysOnEveryPageThatItIsSimulated)
{
    Record record = passedRecord();
    record.points.resize(90, record.points.front());
    const QString text = printed(record);
    EXPECT_THAT(text, says("Page 3 of 3"));
    EXPECT_EQ(text.count("SIMULATED INSTRUMENT"), 3);
    EXPECT_EQ(text.count("within limit"), 90);
    record.simulated = false;
    EXPECT_EQ(printed(record).count("SIMULATED INSTRUMENT"), 0);
}

TEST(Protocol, HidesNothingThatWentWrong)
{
    Record record = passedRecord();
    record.conditions.front().value = 30;
    record.points[2].reading = tl::unexpected(Miss::NoReply);
    EXPECT_THAT(printed(record), says("30 (outside the limits)", "no reply", "INCOMPLETE"));
    record.points[3].reading = 70;
    EXPECT_THAT(printed(record), says("10.000 beyond limit", "UNFIT FOR USE"));
}

TEST(Protocol, TheUsersTextStaysText)
{
    Record record = passedRecord();
    record.subject.tag = "<b>A&B</b> {{date}} ../x";
    EXPECT_THAT(printed(record), says("<b>A&B</b> {{date}} ../x"));
    EXPECT_THAT(protocolFileName(record).toStdString(), testing::MatchesRegex("[A-Za-z0-9_-]+[.]pdf"));
}

} // namespace
} // namespace etalon::test
