#include "support/both_books.h"
#include "support/programs.h"

#include <QJsonArray>

namespace etalon::test {
namespace {

constexpr auto allThatIsAsked =
    " --serial 42 --verifier Petrova --inspection pass --condition temperature=21 "
    "--condition humidity=50 --condition pressure=100 ";

class ValidityInBook : public BookTest {};

RUN_ON_BOTH_BOOKS(ValidityInBook);

void importCalibrator(const QString& bookFlags)
{
    const QString file =
        writeScratch("standards.csv", "type,serial,unit,low,high,accuracy,certificate,due\n"
                                      "Calibrator,C1,kPa,0,250,0.01 % + 0.002 % FS,A,2099-01-01\n"
                                      "Calibrator,C1,mA,0,25,0.001,A,2019-05-01\n");
    EXPECT_EQ(cli("standards import --json " + file + bookFlags).json().value("added"), 2);
    EXPECT_EQ(cli("standards import --json " + file + bookFlags).json().value("updated"), 2);
}

TEST_P(ValidityInBook, ATableIsValidOnlyWithAStandardInDateForItsQuantity)
{
    importCalibrator(bookFlags());
    EXPECT_EQ(cli("laboratory name=Lab country=ru prefix=L --json" + bookFlags()).json().value("country"),
              "RU");
    EXPECT_EQ(cli("laboratory approval=maybe" + bookFlags()).status, 2);
    const QString table = writeScratch("t.csv", "reference,reading\n0,0.01\n10,10\n20,20\n");
    const QString evaluate =
        "evaluate --strict --range 0:20 --limit 0.5 --interval 12 " + table + bookFlags() + allThatIsAsked;

    const Finished valid = cli(evaluate + "--json --unit kPa --standard C1");
    EXPECT_EQ(valid.status, 0) << valid.out.toStdString();
    EXPECT_EQ(valid.json().value("valid"), true);
    EXPECT_EQ(valid.json().value("laboratory")["name"], "Lab");

    const Finished expired = cli(evaluate + "--json --unit mA --standard C1");
    EXPECT_EQ(expired.status, 1);
    EXPECT_EQ(expired.json().value("verdict"), "pass");
    EXPECT_TRUE(expired.json().value("due").isNull());
    EXPECT_THAT(expired.json().value("objections")[0].toString(), says("expired on 2019-05-01"));
    EXPECT_FALSE(cli(evaluate + "--unit mA --standard C1").out.contains("Fit"));

    const QString accepted = evaluate + "--unit mA --standard C1 --deviation Away --accepted-by Sidorov";
    EXPECT_THAT(cli(accepted).err, says("verification cannot"));
    EXPECT_EQ(cli(accepted + " --kind calibration --pdf " + scratch("c.pdf")).status, 0);
    EXPECT_THAT(textOfPdf(scratch("c.pdf")), says("CALIBRATION CERTIFICATE", "Accepted by Sidorov"));
}

TEST(ValidityCommands, TheSimulatedMarkSurvivesExportAndEvaluation)
{
    const Finished run =
        cli("verify --link sim:?lag=0 --device npt-cm --source sim --range 0:100 --limit 0.5 "
            "--sensor Pt100 --points 0,100 --strict --out " +
            scratch("s.csv") + allThatIsAsked);
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(cli("report").out, says("(simulated)"));
    EXPECT_EQ(cli("report --json").json().value("records")[0]["valid"], false);
    EXPECT_EQ(cli("evaluate --json --range 0:100 --limit 0.5 " + scratch("s.csv")).json().value("simulated"),
              true);
}

TEST(ValidityCommands, AFlagThatWouldHaveNoEffectIsRefused)
{
    const QString target = " --link sim: --device npt-cm --source sim ";
    const QString own = "--range 0:100 --limit 0.5 ";
    for (const auto& [command, cause] : std::vector<std::pair<QString, QString>>{
             {"verify" + target + own + "--procedure input", "--procedure"},
             {"verify" + target + "--points 0,100", "--points"},
             {"verify" + target + "--error absolute", "--error"},
             {"verify" + target + "--source-unit kohm", "--source-unit"},
             {"verify" + target + "--form certificate", "--form"},
             {"verify" + target + own + "--sensor Pt100 --compensated", "thermocouple"},
             {"verify" + target + "--range 0:100 --limit 0.5% --error absolute", "percent"},
             {"calibrate" + target + own, "--limit"}}) {
        const Finished finished = cli(command);
        EXPECT_EQ(finished.status, 2) << command.toStdString();
        EXPECT_THAT(finished.err, says(QStringList{cause}));
    }
}

TEST(ValidityCommands, AResumedRunKeepsItsUnitAndTheInstrumentIsNotItsOwnMeter)
{
    const Simulator simulator("--device npt-cm?input=100&lag=0 --listen pty");
    const QString verify =
        "verify --json --source prompt --range 0:100 --limit 1 --sensor Pt100 --points 0,100 "
        "--device npt-cm --link " +
        simulator.link();
    EXPECT_EQ(cli(verify + " --serial 1001", "\n").status, 1);
    EXPECT_THAT(cli(verify + " --resume --serial 2002").err, says("1001", "2002"));
    EXPECT_THAT(cli(verify + " --resume --rule guard-band").err, says("another --rule"));
    EXPECT_EQ(cli(verify + " --resume --serial 1001 --verifier Petrova", "\n").json().value("verifier"),
              "Petrova");
    EXPECT_THAT(cli(verify + " --meter-channel npt-cm:PV").err, says("its own standard"));
}

} // namespace
} // namespace etalon::test
