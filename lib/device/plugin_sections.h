#pragma once

#include "plugin.h"
#include "yaml_node.h"

/// The readers of a plugin's sections, shared among themselves. They throw `PluginMistake`.
namespace etalon::sections {

/// What the `modbus` section says for all parameters.
struct ParameterDefaults {
    Encoding order;
    std::optional<int> writeFunction;
};

[[nodiscard]] Parameter readParameter(const YamlNode& node, const ParameterDefaults& defaults);
void readOrder(const YamlNode& node, Encoding& encoding);

/// From the keys `code` and `words` or `data`, which the node may have among others.
[[nodiscard]] Request readRequest(const YamlNode& node);

/// Requires each id to be that of a readable parameter, in its own letter case.
void requireReadable(const Plugin& plugin, const QStringList& ids, int line);

[[nodiscard]] VerificationMethod readVerification(const YamlNode& node, const Plugin& plugin);

} // namespace etalon::sections
