#include "base/rewording.h"
#include "support/checks.h"

#include <QRegularExpression>

namespace etalon::test {
namespace {

TEST(Rewording, PutsSentencesWithTheirArgumentsIntoTheOtherLanguageAndBack)
{
    const QString english = "No reply from address 5 within 200 ms. The simulated cable was pulled out.";
    const QString russian = reworded(english, Language::Russian);
    EXPECT_THAT(russian, says("5", "200 мс", "кабель"));
    EXPECT_FALSE(russian.contains(QRegularExpression("[a-z]"))) << russian.toStdString();
    EXPECT_EQ(reworded(russian, Language::English), english);
    EXPECT_EQ(reworded(english, Language::English), english);
}

TEST(Rewording, TranslatesAQuotedCauseButNoNameOfAPortOrHost)
{
    EXPECT_THAT(reworded("The instrument refused: it is busy (exception 6).", Language::Russian),
                says("занят (исключение 6)"));
    EXPECT_EQ(reworded("The port Furnace is busy.", Language::Russian), "Порт Furnace занят.");
    EXPECT_EQ(reworded("The connection to 192.168.0.10:502 was lost.", Language::Russian),
              "Соединение с 192.168.0.10:502 потеряно.");
}

TEST(Rewording, LeavesWhatItDoesNotKnow)
{
    EXPECT_EQ(reworded("Something else. The port COM3 is busy. Ещё что-то", Language::Russian),
              "Something else. Порт COM3 занят. Ещё что-то");
}

TEST(Rewording, AsksTheGlossaryForIdsAndUnitsAndChangesTheDecimalMark)
{
    const Glossary glossary = [](const QString& piece) -> std::optional<QString> {
        const QMap<QString, QString> words{{"PV", "Давление"}, {"SV", "Температура"}, {"kPa", "кПа"}};
        return words.contains(piece) ? std::optional(words[piece]) : std::nullopt;
    };
    EXPECT_THAT(reworded("PV = -10.5 kPa; limits -0.5 … 10 kPa", Language::Russian, glossary),
                says("Давление = -10,5 кПа;", " -0,5 … 10 кПа"));
    EXPECT_EQ(reworded("PV, SV: The port COM3 is busy.", Language::Russian, glossary),
              "Давление, Температура: Порт COM3 занят.");
}

TEST(Rewording, KnowsEveryWordingThatAnEarlierVersionStored)
{
    const QString table = QString::fromUtf8(contentOf(sourcePath("translations/former.tsv")));
    const auto withArguments = [](QString text) {
        return text.replace(QRegularExpression("%([1-9])"), "7\\1");
    };
    for (const QString& line : table.split('\n', Qt::SkipEmptyParts).mid(1))
        EXPECT_EQ(reworded(withArguments(line.section('\t', 0, 0)), Language::English),
                  withArguments(line.section('\t', 1)));
}

} // namespace
} // namespace etalon::test
