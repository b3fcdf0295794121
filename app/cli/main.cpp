#include "base/language.h"
#include "base/log.h"
#include "base/safe_file.h"
#include "base/tr.h"
#include "cli/book/book_options.h"
#include "cli/common/commands.h"
#include "cli/common/open_book.h"
#include "cli/common/outputs.h"
#include "cli/common/terminal.h"
#include "store/server_address.h"

#include <QGuiApplication>
#include <QRegularExpression>

#include <iostream>
#include <sstream>

using namespace etalon;
using namespace etalon::cli;

namespace {

/// A PDF needs fonts, and so the GUI application, but never a display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, bool withFonts)
{
    if (!withFonts)
        return std::make_unique<QCoreApplication>(argc, argv);
#ifndef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

/// An option's value ahead of parsing, because the parser's own texts need the application and its language.
QString peek(const QStringList& words, const QString& option)
{
    for (qsizetype index = 0; index < words.size(); ++index) {
        if (words[index] == option)
            return words.value(index + 1);
        if (words[index].startsWith(option + '='))
            return words[index].section('=', 1);
    }
    return {};
}

/// Any word that looks like a server's address loses its password, or all of itself if it is malformed.
QStringList withoutPasswords(QStringList words)
{
    static const QRegularExpression secret("postgres|://.*:.*@|password=",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression option("^--[a-z-]+=");
    for (QString& word : words) {
        const QString flag = option.match(word).captured();
        if (word.contains(secret) && (word.contains(':') || word.contains("password=")))
            word =
                flag + ServerAddress::parse(word.mid(flag.size())).map(&ServerAddress::text).value_or("***");
    }
    return words;
}

/// Prints the help, or the parser's complaint. That may quote an address, if its flag was mistyped.
Exit explain(const CLI::App& app, const CLI::ParseError& error, const QStringList& words)
{
    std::ostringstream complaint;
    if (app.exit(error, std::cout, complaint) == 0)
        return Exit::Done;
    QString text = QString::fromStdString(complaint.str()).trimmed();
    const QStringList safe = withoutPasswords(words);
    for (qsizetype index = 0; index < words.size(); ++index)
        text.replace(words[index], safe[index]);
    tell(text);
    return Exit::BadArguments;
}

Exit runCommand(Commands& commands, const CLI::App& command)
{
    const QString& project = commands.common().project;
    // It would be repeated in messages and in the log, with any password.
    if (ServerAddress::parse(project))
        return report({Fault::BadInput, Tr::tr("--project takes a file. Give a server with --server.")});
    const ProtectedProject protection(project.isEmpty() ? Project::defaultPath() : project);
    // Even a command that has no use for the server must not pass over a mistake in its address. An empty
    // one, from a variable that was not set, would put records into the wrong book.
    if (command.get_parent()->count("--server") > 0) {
        if (const auto address = ServerAddress::parse(commands.common().server); !address)
            return report(address.error());
    }
    if (const auto checked = checkOutputs(command); !checked)
        return report(checked.error());
    const Exit status = commands[&command]();
    closeBook();
    return status;
}

int run(int argc, char** argv)
{
    const QuietQt quiet;
    const Terminal terminal;
    const QStringList words = Terminal::arguments(argc, argv);
    int programOnly = 1; // Qt must not find options of its own among ours.
    const auto application = makeApplication(programOnly, argv, !peek(words, "--pdf").isEmpty());
    const Translation translation(languageFromCode(peek(words, "--lang")).value_or(systemLanguage()));

    CLI::App app;
    Commands commands;
    QString language;
    describeProgram(app);
    addFlag(&app, "--json", commands.common().json, Tr::tr("Print JSON, the same in every language"));
    add(&app, "--project", commands.common().project, Tr::tr("The project file"))->type_name("FILE");
    add(&app, "--server", commands.common().server, Tr::tr("The server with the laboratory's book"))
        ->type_name("postgresql://USER@HOST:PORT/DB");
    add(&app, "--lang", language, Tr::tr("The language of messages and protocols"))
        ->check(oneOf({"en", "ru"}));
    addPluginCommands(app, commands);
    addInstrumentCommands(app, commands);
    addLineCommands(app, commands);
    addConfigurationCommands(app, commands);
    addVerificationCommands(app, commands);
    addBookCommands(app, commands);
    addProjectCommands(app, commands);
    addMonitoringCommands(app, commands);
    addServiceCommands(app, commands);
    try {
        std::vector<std::string> reversed; // CLI11 takes them from the back.
        for (const QString& word : words.mid(1))
            reversed.push_back(word.toStdString());
        std::ranges::reverse(reversed);
        app.parse(reversed);
    } catch (const CLI::ParseError& error) {
        return static_cast<int>(finalStatus(explain(app, error, words)));
    }
    const LogFile log("etalon-cli");
    qCInfo(logProgram).noquote() << "Command:" << withoutPasswords(words.mid(1)).join(' ');
    const int status = static_cast<int>(finalStatus(runCommand(commands, *app.get_subcommands().front())));
    qCInfo(logProgram) << "Exit status" << status;
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        tell(error.what());
        return static_cast<int>(Exit::InstrumentFailed);
    }
}
