#include "language.h"
#include "parser.h"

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

int run(int argc, char** argv)
{
    CLI::App app("Etalon: configure, watch and verify instruments from scripts.", "etalon-cli");
    app.set_version_flag("--version", ETALON_VERSION);
    app.require_subcommand(1)->fallthrough();
    app.footer("Exit status: 0 done, 1 the line or instrument failed or refused, 2 bad arguments or file, 3 "
               "a negative verdict or a difference.");
    Arguments given;
    const Commands commands = declareCommands(app, given);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return static_cast<int>(app.exit(error) == 0 ? Exit::Done : Exit::BadArguments);
    }

    int programOnly = 1; // Qt must not find options of its own among ours.
    const auto application =
        makeApplication(programOnly, argv, !(given.verify.output.pdf + given.configuration.pdf).isEmpty());
    const Translation translation(languageFromCode(given.language).value_or(systemLanguage()));
    return static_cast<int>(commands.at(app.get_subcommands().front())());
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
