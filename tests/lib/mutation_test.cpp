#include "fuzz/fuzz_targets.h"
#include "support/checks.h"

#include <random>

namespace etalon::test {
namespace {

QByteArray mutated(QByteArray bytes, std::mt19937& random)
{
    const QByteArrayList tokens{"-", "0",    "99999999999",      "1e308", "\n", "\"", "[", ": ", "*a", "${n}",
                                ";", "\xFF", QByteArray(1, '\0')};
    for (auto edits = 1 + random() % 4; edits > 0; --edits) {
        const auto below = [&](qsizetype end) { return static_cast<qsizetype>(random() % (end + 1)); };
        const qsizetype at = below(bytes.size());
        const QByteArrayList news{tokens[below(tokens.size() - 1)],
                                  QByteArray(1, static_cast<char>(random())),
                                  bytes.mid(below(bytes.size()), below(20)),
                                  {}};
        // A binary format counts its bytes, so half the edits leave the length as it is.
        const QByteArray& put = news[below(3)];
        bytes.replace(at, std::min(below(1) == 0 ? put.size() : below(3), bytes.size() - at), put);
    }
    return bytes;
}

TEST(Parsers, KeepTheirPromisesOnMutatedInput)
{
    for (const FuzzTarget& target : fuzzTargets()) {
        for (const QByteArray& seed : target.seeds) {
            EXPECT_NO_THROW(target.feed(seed)) << target.name;
        }
        std::mt19937 random(1);
        for (int round = 0; round < target.mutations; ++round) {
            const QByteArray bytes = mutated(target.seeds[round % target.seeds.size()], random);
            EXPECT_NO_THROW(target.feed(bytes))
                << target.name << ' ' << bytes.toHex().left(2000).toStdString();
        }
    }
}

} // namespace
} // namespace etalon::test
