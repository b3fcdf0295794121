#pragma once

#include "plugin/plugin.h"

/// What a person calls a parameter. Its id is for files and the command line.
namespace etalon {

/// Its label. Where several parameters share that, the level of the menu comes first: "Channel 1 · Pressure".
/// An id that the plugin does not have is returned as it is.
[[nodiscard]] QString nameOf(const Plugin& plugin, const QString& id, Language language = currentLanguage());

/// The code that the instrument's own menu shows for it, such as "FiLt". It is empty for a parameter outside
/// the levels that have a `code`, because such an id was made up for the plugin.
[[nodiscard]] QString panelCodeOf(const Plugin& plugin, const QString& id);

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

/// The same inside a sentence, where a name needs quotation marks.
[[nodiscard]] QString mentioned(const Plugin& plugin, const QString& id);
[[nodiscard]] QStringList mentioned(const Plugin& plugin, const QStringList& ids);

} // namespace etalon
