#pragma once

#include "procedure/record.h"

/// The words in which a record's outcome is given on screen, in the language of the interface. Only a record
/// that stands is called fit or unfit.
namespace etalon {

/// For a list, which knows only this much. `valid` is empty for a record from before records were judged.
[[nodiscard]] QString conclusionText(Verdict verdict, std::optional<bool> valid, bool simulated);

/// With the reduced scope, if it has one. The record must have been judged.
[[nodiscard]] QString conclusionText(const Record& record);

/// The conclusion with the record's number, if it has one: "Protocol 12: Fit for use".
[[nodiscard]] QString headlineOf(const Record& record);

} // namespace etalon
