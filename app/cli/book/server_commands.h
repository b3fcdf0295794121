#pragma once

#include "cli/common/console.h"

/// The subcommand `server` and its verbs.
namespace etalon::cli {

/// Says where the book is, and who we are there.
Exit showServer(const Common& common);
Exit setUpServer(const Common& common);
Exit moveBookToServer(const Common& common);
Exit listBookChanges(const Common& common, int most);

} // namespace etalon::cli
