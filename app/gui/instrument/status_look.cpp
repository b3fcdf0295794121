#include "gui/instrument/status_look.h"

#include "workspace/live_instrument.h"

namespace etalon::gui {
namespace {

std::pair<const char*, Tone> lookOfMark(StatusMark::Kind kind)
{
    using Kind = StatusMark::Kind;
    switch (kind) {
    case Kind::Offline:
        return {"bad", Tone::Bad};
    case Kind::WrongModel:
        return {"otherModel", Tone::Bad};
    case Kind::AboveLimit:
        return {"aboveLimit", Tone::Bad};
    case Kind::BelowLimit:
        return {"belowLimit", Tone::Bad};
    case Kind::OwnAlarm:
        return {"alarm", Tone::Bad};
    case Kind::Unfit:
        return {"unfit", Tone::Bad};
    case Kind::Overdue:
        return {"overdue", Tone::Bad};
    case Kind::UnfinishedJob:
        return {"unfinished", Tone::Warning};
    case Kind::Fault:
    case Kind::Doubt:
    case Kind::Unchecked:
    case Kind::AnyModel:
        return {"warning", Tone::Warning};
    case Kind::UnwrittenEdits:
        return {"edited", Tone::Warning};
    case Kind::Paused:
        return {"note", Tone::Note};
    case Kind::Idle:
        break;
    }
    return {"idle", Tone::Note};
}

} // namespace

QString iconNameOf(StatusMark::Kind kind)
{
    return lookOfMark(kind).first;
}

std::optional<StatusMark::Kind> markOfAlarm(Event::Kind state)
{
    if (state == Event::Kind::High)
        return StatusMark::Kind::AboveLimit;
    return state == Event::Kind::Low ? std::optional(StatusMark::Kind::BelowLimit) : std::nullopt;
}

Tone toneOf(StatusMark::Kind kind)
{
    return lookOfMark(kind).second;
}

QString pageOf(StatusMark::Kind kind)
{
    if (kind == StatusMark::Kind::Unfit || kind == StatusMark::Kind::Overdue)
        return "verification";
    return kind == StatusMark::Kind::UnwrittenEdits ? "parameters" : "overview";
}

QString liveText(const LiveInstrument& instrument, const QString& id)
{
    return liveValue(instrument, id) ? instrument.text(id) : "—";
}

} // namespace etalon::gui
