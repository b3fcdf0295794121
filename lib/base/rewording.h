#pragma once

#include "base/language.h"

#include <functional>

namespace etalon {

/// The reader's words for a piece of a message that does not come from the program's catalogue, such as a
/// plugin's text, a parameter's id or a unit. Nothing if the piece is not known.
using Glossary = std::function<std::optional<QString>(const QString& piece)>;

/// Puts a message that Etalon worded earlier, in either language, into this one. Each sentence is looked up
/// among the program's texts, and one that is not found stays as it is.
///
/// Never give it what a user typed: a note that happens to equal one of those texts would be translated.
[[nodiscard]] QString reworded(const QString& message, Language language = currentLanguage(),
                               const Glossary& glossary = {});

} // namespace etalon
