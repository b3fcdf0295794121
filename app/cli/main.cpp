#include "base/language.h"
#include "base/log.h"
#include "base/safe_file.h"
#include "base/tr.h"
#include "cli/book/book_options.h"
#include "cli/common/commands.h"
#include "cli/common/outputs.h"
#include "cli/common/terminal.h"

#include <QGuiApplication>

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

Exit runCommand(Commands& commands, const CLI::App& command)
{
    const QString& project = commands.common().project;
    const ProtectedProject protection(project.isEmpty() ? Project::defaultPath() : project);
    if (const auto checked = checkOutputs(command); !checked)
        return report(checked.error());
    return commands[&command]();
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
        return static_cast<int>(finalStatus(app.exit(error) == 0 ? Exit::Done : Exit::BadArguments));
    }
    const LogFile log("etalon-cli");
    qCInfo(logProgram).noquote() << "Command:" << words.mid(1).join(' ');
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
