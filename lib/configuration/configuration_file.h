#pragma once

#include "plugin/configuration.h"

namespace etalon {

/// YAML, with each value's name and meaning in a comment.
QString configurationText(const Plugin& plugin, const Configuration& configuration,
                          Language language = currentLanguage());

/// Needs no plugin, so every value is still a text: see `fitted`. An error is worded "file:line: cause".
Result<Configuration> parseConfiguration(const QString& text, const QString& fileName);

Result<Configuration> loadConfiguration(const QString& path);

/// `remarks` head the file as comments, as a backup's doubts do.
Result<> saveConfiguration(const Plugin& plugin, const Configuration& configuration, const QString& path,
                           const QStringList& remarks = {});

/// With the ids as the plugin spells them, and each value in its parameter's kind. One for another model is
/// refused.
Result<Configuration> fitted(const Plugin& plugin, Configuration configuration);

} // namespace etalon
