#pragma once

#include "cli/instrument/instrument_commands.h"
#include "instrument/raw_format.h"

/// The subcommands that work on a line itself: scanning, raw access, decoding and simulating.
namespace etalon::cli {

struct ScanArguments {
    QString addresses; ///< Empty for the protocol's usual ones.
    QString tag;
    bool patient = false;
};

Exit scan(const Common& common, const TargetArguments& target, const ScanArguments& arguments);

/// Without a command it only reads.
Exit diagnose(const Common& common, const TargetArguments& target, const QString& command, bool confirmed);

struct RegistersArguments {
    QString start;
    QString base;
    QString table;
    int count = 1;
    RawFormat format;
    QString value;
    int function = 0;
};

Exit accessRegisters(const Common& common, const TargetArguments& target,
                     const RegistersArguments& arguments);

/// `words` are the HART command's number and its data.
Exit sendCommand(const Common& common, const TargetArguments& target, const QStringList& words,
                 const PollArguments& repeat);

Exit decode(const Common& common, const QString& frameName, const QStringList& digits);

Exit simulate(const QStringList& devices, const QString& listen, const QStringList& equipment);

} // namespace etalon::cli
