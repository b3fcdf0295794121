#pragma once

#include "cli/verification/verify_commands.h"

/// The verbs of `server` for records that were made without it.
namespace etalon::cli {

/// It does not call the server. A record that has been sent is listed once.
Exit listWaitingRecords(const Common& common);
/// `place` is the one that the list gives.
Exit printWaitingRecord(const Common& common, int place, const OutputArguments& output);
Exit dropWaitingRecord(const Common& common, int place);
Exit sendWaitingRecords(const Common& common, bool toAnyBook);

} // namespace etalon::cli
