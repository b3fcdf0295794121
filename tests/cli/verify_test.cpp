#include "programs.h"
#include "project.h"

namespace etalon::test {
namespace {

TEST(Verify, AGoodUnitPassesAndIsStoredAndPrinted)
{
    const Finished finished =
        cli("verify --link sim:?offset=2.1&noise=0 --device npt-cm --source sim --json --serial 4711 --pdf " +
            scratch("p.pdf") + " --project " + scratch("p.etalon"));
    EXPECT_EQ(finished.status, 0);
    EXPECT_EQ(finished.json().value("verdict"), "pass");
    EXPECT_NEAR(finished.json().value("max_error_percent").toDouble(), 0.2, 0.005);
    EXPECT_THAT(textOfPdf(scratch("p.pdf")), says("4711", "852.10", "is FIT FOR USE", "SIMULATED"));
    EXPECT_EQ(must(must(Project::open(scratch("p.etalon"))).record(1)).subject.serialNumber, "4711");
}

TEST(Verify, AUnitWithTooMuchErrorFails)
{
    const Finished finished = cli("verify --link sim:?gain=1.01 --device npt-cm --source sim --json");
    EXPECT_EQ(finished.status, 3);
    EXPECT_EQ(finished.json().value("verdict"), "fail");
    EXPECT_NEAR(finished.json().value("max_error_percent").toDouble(), 8.5 / 1050 * 100, 0.01);
}

TEST(Verify, PromptsForEachPointAndKeepsARunThatBrokeOff)
{
    const Finished finished =
        cli("verify --link sim:?input=100 --device npt-cm --source prompt --range 0:100 --json", "\n");
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err,
                says("Set the source to 100.000 Ω", "Set the source to 107.79", "ended before"));
    EXPECT_EQ(finished.json().value("verdict"), "incomplete");
    EXPECT_EQ(finished.json().value("points")[0]["verdict"], "pass");
}

TEST(Verify, AnUnwritablePdfIsRefusedBeforeMeasuring)
{
    const Finished finished =
        cli("verify --link sim: --device npt-cm --source sim --pdf " + scratch("no/p.pdf"));
    EXPECT_EQ(finished.status, 2);
    EXPECT_EQ(finished.err.count('\n'), 1);
}

} // namespace
} // namespace etalon::test
