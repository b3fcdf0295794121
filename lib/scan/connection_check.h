#pragma once

#include "instrument/channel.h"
#include "plugin/plugin.h"

namespace etalon {

/// What came of calling one instrument.
struct ConnectionCheck {
    enum class Verdict {
        Answers,
        Doubtful, ///< Something answers, but it is another model or gives no value.
        Silent,
    };

    Verdict verdict = Verdict::Silent;
    QString text; ///< Who answered and what it measures, or why nothing did.
};

/// Calls the instrument that is expected at these settings. If another answers, `known` serves to name it. It
/// only reads.
[[nodiscard]] ConnectionCheck checkConnection(const PluginPtr& expected, const QList<PluginPtr>& known,
                                              Channel& channel, const LineSettings& at);

} // namespace etalon
