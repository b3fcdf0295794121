// Follows docs/server.md as an administrator would, on clusters of the test's own.

#include "support/laboratory.h"
#include "support/programs.h"
#include "support/test_server.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace etalon::test {
namespace {

/// The commands of each example on the page.
QList<QStringList> examplesOfServerPage()
{
    static const QRegularExpression block("```shell\n(.*?)```",
                                          QRegularExpression::DotMatchesEverythingOption);
    QList<QStringList> examples;
    for (const QRegularExpressionMatch& match :
         block.globalMatch(QString(contentOf(sourcePath("docs/server.md")))))
        examples << match.captured(1).split('\n', Qt::SkipEmptyParts);
    return examples;
}

/// Makes the cluster as it is when PostgreSQL has just been installed.
void makeNewlyInstalled(const TestServer& server)
{
    for (const char* statement :
         {"DROP DATABASE book WITH (FORCE)", "CREATE DATABASE postgres",
          "DROP ROLE etalon_reader, etalon_verifier, etalon_approver, etalon_administrator"})
        must(server.sql("postgres", statement, "template1"));
}

void typeCommand(const TestServer& server, QString command)
{
    if (command.startsWith("sudo apt "))
        return;
    command.replace("sudo -u postgres ", "PGUSER=postgres ").replace("@labserver/", "@127.0.0.1/");
    const QString script = QString("cd '%1'\nexport PGHOST=127.0.0.1 PGPORT=%2 PATH='%3:%4':$PATH\n%5\n")
                               .arg(scratch({}), QString::number(server.port()), TestServer::program({}),
                                    QFileInfo(cliProgram()).path(), command);
    // In a session of its own there is no terminal, so a new password is read from standard input.
    const Finished typed =
        run("setsid", "--wait sh " + writeScratch("typed.sh", script.toUtf8()), "word\nword\n");
    EXPECT_EQ(typed.status, 0) << qPrintable(command + '\n' + typed.err);
}

TEST(ServerPage, ItsCommandsSetUpAddAPersonBackUpAndRestore)
{
    const Record first = verifyOne(equippedProject(scratch("lab.etalon")), gaugeSetup(), "1", perfectGauge);
    const TestServer original;
    const TestServer replacement;
    makeNewlyInstalled(original);
    makeNewlyInstalled(replacement);
    const QList<QStringList> examples = examplesOfServerPage();
    for (const QStringList& commands : examples) {
        for (const QString& command : commands)
            typeCommand(commands == examples.last() ? replacement : original, command);
    }

    const Project restored = Project::inMemory().withServer(replacement.address("jdoe", "lab"));
    EXPECT_THAT(errorOf(restored.records()).text(), says("not permitted to log in"));
    must(replacement.sql("postgres", "ALTER ROLE jdoe LOGIN", "lab"));
    EXPECT_EQ(must(restored.server()->account()), (Account{"jdoe", "J. Doe", AccountRole::Approver}));
    EXPECT_EQ(must(restored.record(1)), first);
    EXPECT_THAT(verifyOne(restored, gaugeSetup(), "2", perfectGauge).designation, says("-0002"));
    EXPECT_TRUE(isAccessRefused(errorOf(replacement.sql("keeper", "DELETE FROM records", "lab"))));
}

} // namespace
} // namespace etalon::test
