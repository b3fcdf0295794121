#include "support/programs.h"

namespace etalon::test {
namespace {

/// Runs the command line with no environment but these variables.
Finished cliInBareEnvironment(const QString& variables, const QString& arguments)
{
    return run("env", "-i " + variables + ' ' + cliProgram() + ' ' + arguments);
}

TEST(CommandLineWords, IncludeNoWarningOfQtsWhateverTheEnvironment)
{
    const QString project = " --lang en --project " + scratch("p.etalon");
    ASSERT_EQ(cli("verify --link sim: --device npt-cm --source sim" + project).status, 0);
    const QString home = "HOME=" + scratch({});
    // Not even root can make a folder inside a file.
    const QString unwritableHome = "HOME=" + writeScratch("file", "") + "/home";
    for (const QString& variables :
         {home + " LANG=C", home + " LC_ALL=POSIX", home + " LC_ALL=ru_RU.CP1251", unwritableHome,
          home + " QT_QPA_PLATFORM=xcb QT_QPA_PLATFORMTHEME=none QT_STYLE_OVERRIDE=none QT_SCALE_FACTOR=x",
          home + " XDG_RUNTIME_DIR=" + scratch("file")}) {
        for (const QString& command : {QString("--help"), "read PV --device npt-cm --link sim:" + project,
                                       "report 1 --pdf " + scratch("p.pdf") + project}) {
            const Finished finished = cliInBareEnvironment(variables, command);
            EXPECT_EQ(finished.status, 0) << variables.toStdString() << ' ' << command.toStdString();
            EXPECT_EQ(finished.err, "") << variables.toStdString() << ' ' << command.toStdString();
        }
    }
}

TEST(CommandLineWords, GiveStoredRemarksInTheReadersLanguageAndKeepTheIds)
{
    ASSERT_EQ(cli("poll PV --device npt-cm --link sim:?broken=1 --record --count 1 --lang ru").status, 1);
    ASSERT_EQ(cli("export --out " + scratch("a.csv")).status, 0);
    EXPECT_THAT(QString(contentOf(scratch("a.csv"))),
                says(",PV,", "The instrument reports a fault: Err3, open sensor"));

    ASSERT_EQ(cli("verify --link sim: --device hart --source sim").status, 0);
    ASSERT_EQ(cli("report 1 --lang ru --pdf " + scratch("p.pdf")).status, 0);
    const QString protocol = textOfPdf(scratch("p.pdf"));
    EXPECT_THAT(protocol, says("Интеллектуальный датчик HART", "задатчика"));
    EXPECT_THAT(protocol, testing::Not(testing::AnyOf(says("Simulated"), says("FieldComm"))));
}

} // namespace
} // namespace etalon::test
