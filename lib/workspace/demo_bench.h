#pragma once

#include "plugin/yaml/catalog.h"

/// The demo bench is a project of its own, so that nothing simulated gets among the user's instruments,
/// archive and protocols.
namespace etalon {

class LiveInstrument;

[[nodiscard]] QString demoBenchPath();

/// Makes that project if it is missing or empty. One that has instruments stays as the user left it.
[[nodiscard]] Result<> prepareDemoBench(const Catalog& catalog);

/// Where the instrument is installed. Etalon itself has named the places of the demo bench, in the language
/// in which that was first opened, so they are put into the reader's.
[[nodiscard]] QString shownLocationOf(const LiveInstrument& instrument);

/// Whether it is the demo bench or the demo laboratory.
[[nodiscard]] bool isDemoProject(const QString& path);

} // namespace etalon
