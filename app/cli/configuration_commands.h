#pragma once

#include "commands.h"

/// The subcommands for configurations, the audit trail and the user's plugins.
namespace etalon::cli {

struct ConfigurationArguments {
    QString out;
    QString pdf;
    QString tag;
    QString serialNumber;
    bool line = false;
    bool calibration = false;
    bool dryRun = false;
    bool rollBack = false;
    bool settingsOnly = false;
    bool yes = false;
};

Exit backUpToFile(const Common& common, const TargetArguments& target,
                  const ConfigurationArguments& arguments);

/// A configuration is named by its file, as `snapshot:N` or as `factory`.
Exit restoreFromFile(const Common& common, const TargetArguments& target, const QString& name,
                     const ConfigurationArguments& arguments);
Exit compareConfigurations(const Common& common, const QStringList& names, const QString& device,
                           const ConfigurationArguments& arguments);

Exit listSnapshots(const Common& common, int most);
Exit listAuditTrail(const Common& common, int most);

/// `state` is "on", "off", or empty to ask.
Exit switchReadOnly(const Common& common, const QString& state);

/// With no names, the plugins in the user's folder.
Exit checkPlugins(const Common& common, const QStringList& names);

struct ImportArguments {
    QString out;
    QString name;
    QString base = "reference";
    QString order = "ABCD";
};

Exit importRegisterMap(const Common& common, const QString& file, const ImportArguments& arguments);

} // namespace etalon::cli
