#pragma once

#include "configuration_commands.h"
#include "verify_commands.h"

#include <CLI/CLI.hpp>

/// Declaring the subcommands to the argument parser, which nothing else knows of.
namespace etalon::cli {

/// Everything that can be typed. The parser fills it; the chosen subcommand reads its part.
struct Arguments {
    Common common;
    QString language;
    TargetArguments target;
    QStringList words;
    PollArguments poll;
    bool confirmed = false;
    QString word;
    int most = 100;
    ScanArguments scan;
    RegistersArguments registers;
    SensorArguments sensor;
    VerifyArguments verify;
    ConfigurationArguments configuration;
    ImportArguments import;
    ExportArguments exported;
};

using Commands = std::map<const CLI::App*, std::function<Exit()>>;

Commands declareCommands(CLI::App& app, Arguments& given);

} // namespace etalon::cli
