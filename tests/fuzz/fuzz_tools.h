#pragma once

#include "fuzz/fuzz_targets.h"
#include "plugin/plugin.h"

/// What the files of fuzz targets share.
namespace etalon::test::fuzz {

/// Throws unless it is kept, which is how a target reports a finding.
void promise(bool kept, const char* what);

/// The bytes of a file of the repository.
[[nodiscard]] QByteArray sample(const char* path);

[[nodiscard]] PluginPtr builtIn(const char* id);

/// What arrives over a line.
[[nodiscard]] std::vector<FuzzTarget> lineTargets();
/// Tables in each format, and all that is read from them.
[[nodiscard]] std::vector<FuzzTarget> tableTargets();
/// Etalon's own files, and what a project stores.
[[nodiscard]] std::vector<FuzzTarget> fileTargets();
/// What a user types into a field or after a flag.
[[nodiscard]] std::vector<FuzzTarget> typedTargets();

} // namespace etalon::test::fuzz
