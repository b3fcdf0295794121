#pragma once

#include "common/banner.h"
#include "record.h"

namespace etalon::gui {

[[nodiscard]] inline Tone toneOf(Verdict verdict)
{
    if (verdict == Verdict::Incomplete)
        return Tone::Warning;
    return verdict == Verdict::Pass ? Tone::Good : Tone::Bad;
}

} // namespace etalon::gui
