#pragma once

#include "plugin/plugin.h"

/// What a person calls a parameter. Its id is for files and the command line.
namespace etalon {

/// Gives each parameter of a newly read menu its `name` and `code`. An id is a code of the instrument's own
/// inside a level that has a code, and everywhere if `idsAreCodes`.
void nameParameters(Plugin& plugin, bool idsAreCodes);

/// Its `name`. An id that the plugin does not have is returned as it is.
[[nodiscard]] QString nameOf(const Plugin& plugin, const QString& id, Language language = currentLanguage());

/// Its `code`, such as "FiLt".
[[nodiscard]] QString panelCodeOf(const Plugin& plugin, const QString& id);
[[nodiscard]] bool hasPanelCodes(const Plugin& plugin);

/// What a request does, in words where its protocol has them: "Fix the loop current", or else "Command 130".
[[nodiscard]] QString commandName(ProtocolId protocol, const Request& request);

/// While one lives, messages call a parameter by its name. Otherwise they give its id, which is what the user
/// of the command line has to type.
class NamesInMessages {
public:
    NamesInMessages();
    ~NamesInMessages();
    Q_DISABLE_COPY_MOVE(NamesInMessages)

    [[nodiscard]] static bool areOn();
};

/// The parameter as a message calls it where it stands alone, as before a colon.
[[nodiscard]] QString called(const Plugin& plugin, const QString& id, Language language = currentLanguage());
[[nodiscard]] QString called(const Parameter& parameter);

/// The same inside a sentence, where a name needs quotation marks.
[[nodiscard]] QString mentioned(const Plugin& plugin, const QString& id);
[[nodiscard]] QString mentioned(const Parameter& parameter);
[[nodiscard]] QStringList mentioned(const Plugin& plugin, const QStringList& ids);

} // namespace etalon
