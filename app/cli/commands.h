#pragma once

#include "console.h"
#include "target.h"

#include <QJsonObject>

/// The subcommands.
namespace etalon::cli {

inline void printEither(const Common& common, const QJsonObject& json, const QList<QStringList>& rows)
{
    if (common.json)
        print(json);
    else
        printTable(rows);
}

Exit listDevices(const Common& common);
Exit listParameters(const Common& common, const QString& device);

struct PollArguments {
    int intervalMs = 1000;
    int count = 0; ///< Zero for no end.
    bool record = false;
    QString publish;
};

Exit readParameters(const Common& common, const TargetArguments& target, const QStringList& names);
Exit pollParameters(const Common& common, const TargetArguments& target, const QStringList& names,
                    const PollArguments& poll);
Exit writeParameters(const Common& common, const TargetArguments& target, const QStringList& assignments,
                     bool confirmed);

/// `words` are the action's name and its arguments; with none, the actions are listed.
Exit runAction(const Common& common, const TargetArguments& target, const QStringList& words, bool confirmed);

struct ExportArguments {
    QString out;
    QString from;
    QString to;
    QStringList instruments;
};

Exit exportRecorded(const Common& common, const ExportArguments& arguments);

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
    QString type = "u16";
    QString order = "ABCD";
    QString value;
    int function = 0;
};

Exit accessRegisters(const Common& common, const TargetArguments& target,
                     const RegistersArguments& arguments);

/// `words` are the HART command's number and its data.
Exit sendCommand(const Common& common, const TargetArguments& target, const QStringList& words,
                 const PollArguments& repeat);

Exit decode(const Common& common, const QString& protocol, const QStringList& digits);

Exit simulate(const QStringList& devices, const QString& listen, const QString& calibrator);

struct SensorArguments {
    QString id;
    QString r0;
    QStringList celsius;
    QStringList signal;
};

Exit convertSensor(const Common& common, const SensorArguments& arguments);

} // namespace etalon::cli
