#include "base/numbers.h"
#include "plugin/expression.h"
#include "support/checks.h"

#include <random>

namespace etalon::test {
namespace {

TEST(Expression, IsCheckedAtOnceEvenWhereItIsCompiledLater)
{
    const Expression late = must(Expression::parse("b.1 - -2 * (a >= 0x10) + bit(a, 4) ^ 2"));
    EXPECT_EQ(late.names(), (QStringList{"a", "b.1"}));
    EXPECT_EQ(late.evaluate({{"a", 16.0}, {"b.1", 1.0}}), 4);
    EXPECT_EQ(must(Expression::parse("a > 1 ? -abs(b) : 7")).evaluate({{"a", 2.0}, {"b", -3.0}}), -3);
    for (const char* wrong : {"a +", "a b", "(a", "a)", "bit(a)", "bit(a, 1, 2)", "a, b", "2a", "nothing(a)",
                              "a ? b", "a : b", "abs(a, b)", "abs()"})
        EXPECT_FALSE(Expression::parse(wrong)) << wrong;
}

TEST(Expression, ArithmeticIsWorkedOutAtOnce)
{
    EXPECT_EQ(must(Expression::parse("0x100 + 20 * 2 + 3")), Expression(299));
    for (const char* wrong : {"1 +", "(1 + 2", "1 + 2, 3", "1 2", ""})
        EXPECT_FALSE(Expression::parse(wrong)) << wrong;
    EXPECT_EQ(must(Expression::parse("1 / 0")).evaluate({}), std::nullopt);
    EXPECT_EQ(must(Expression::parse("2 ^ 3")), Expression(8));
}

/// Most of these formulas are right, and some have a slip.
QString someFormula(std::mt19937& random, int depth)
{
    static const QStringList operands{"a", "b.1", "-a", "2", "-0.5", "abs", "a b", "", "--a", "1."};
    static const QStringList shapes{"# + #", "#-#",    "# ^ #",     "# >= #", "# && #", "# ? # : #", "#?#:#",
                                    "(#)",   "abs(#)", "bit(#, #)", "-(#)",   "# ? #",  "#, #"};
    if (depth == 0)
        return operands[static_cast<int>(random() % (random() % 8 == 0 ? operands.size() : 5))];
    QString formula;
    for (const QChar character : shapes[static_cast<int>(random() % shapes.size())])
        formula += character == '#' ? someFormula(random, static_cast<int>(random() % depth)) : character;
    return formula;
}

TEST(Expression, OneThatIsCompiledLaterMeansWhatOneCompiledAtOnceMeans)
{
    std::mt19937 random(1);
    const Values values{{"a", 3.0}, {"b.1", -2.0}};
    int compared = 0;
    for (int turn = 0; turn < 3000; ++turn) {
        const QString text = someFormula(random, 4);
        const Result<Expression> late = Expression::parse(text);
        if (!late || parseNumber(text))
            continue;
        // Only muparser knows `rint`, so a formula that has it is compiled at once.
        const Result<Expression> early = Expression::parse('(' + text + ") + rint(0)");
        ASSERT_TRUE(early) << text.toStdString();
        ASSERT_EQ(late->names(), early->names()) << text.toStdString();
        if (!late->names().isEmpty()) {
            ASSERT_EQ(late->evaluate(values), early->evaluate(values)) << text.toStdString();
            ++compared;
        }
    }
    EXPECT_GT(compared, 1000);
}

} // namespace
} // namespace etalon::test
