#include "workspace/instrument_status.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "laboratory/run_plan.h"
#include "plugin/configuration.h"
#include "plugin/naming.h"
#include "workspace/live_instrument.h"

#include <QLocale>

namespace etalon {
namespace {

using MarkKind = StatusMark::Kind;

bool answersAsOtherModel(const LiveInstrument& instrument)
{
    const std::optional<Identity>& identity = instrument.identity();
    return instrument.answers() && identity && !identity->matches;
}

/// A second mark of a kind joins the first.
void addMark(StatusMarks& marks, const StatusMark& mark)
{
    const auto twin = std::ranges::find(marks, mark.kind, &StatusMark::kind);
    if (twin == marks.end())
        marks.push_back(mark);
    else
        twin->detail += '\n' + (twin->title == mark.title ? mark.detail : mark.text());
}

void addLinkMarks(StatusMarks& marks, const LiveInstrument& instrument)
{
    using State = LiveInstrument::State;
    QString title = instrument.stateText();
    title.replace(0, 1, title.left(1).toUpper());
    switch (instrument.state()) {
    case State::Online:
        break;
    case State::Faulted:
        addMark(marks, {MarkKind::Fault, title, instrument.problem()});
        break;
    case State::Silent:
    case State::LinkDown:
        addMark(marks, {MarkKind::Offline, title, instrument.problem()});
        break;
    case State::Paused:
        addMark(marks, {MarkKind::Paused, title, instrument.problem()});
        break;
    case State::Connecting:
    case State::Disconnected:
    case State::Stopped:
        addMark(marks, {MarkKind::Idle, title});
        break;
    }
    if (!answersAsOtherModel(instrument))
        return;
    const QString model = instrument.plugin().name.shown();
    if (instrument.acceptsAnyModel())
        addMark(marks, {MarkKind::AnyModel, Tr::tr("Another model"),
                        Tr::tr("You have chosen to use it as a %1.").arg(model)});
    else
        addMark(marks, {MarkKind::WrongModel, Tr::tr("Another model"),
                        Tr::tr("The instrument at this address does not answer as a %1 does, so its "
                               "values may mean something else. Check the model and the address.")
                            .arg(model)});
}

void addLimitMark(StatusMarks& marks, const LiveInstrument& instrument, const ValueLimits& limits)
{
    // The watch keeps its last state while nothing is read, and that is not the state of the value now.
    const Parameter* parameter = instrument.plugin().find(limits.parameter);
    if (parameter == nullptr || !liveValue(instrument, parameter->id))
        return;
    const QString name = nameOf(instrument.plugin(), parameter->id);
    const QString unit = parameter->unit(instrument.values());
    if (areInOtherUnit(limits, *parameter, instrument.values())) {
        addMark(marks, {MarkKind::Unchecked, Tr::tr("Limits not checked"),
                        Tr::tr("%1: its limits were set in another unit.").arg(name)});
    } else if (limits.state == Event::Kind::High && limits.high) {
        addMark(marks,
                {MarkKind::AboveLimit, Tr::tr("Above the limit"),
                 Tr::tr("%1: the high limit is %2.").arg(name, withUnit(formatNumber(*limits.high), unit))});
    } else if (limits.state == Event::Kind::Low && limits.low) {
        addMark(marks,
                {MarkKind::BelowLimit, Tr::tr("Below the limit"),
                 Tr::tr("%1: the low limit is %2.").arg(name, withUnit(formatNumber(*limits.low), unit))});
    }
}

void addOwnAlarmMark(StatusMarks& marks, const LiveInstrument& instrument)
{
    const Parameter* alarms = instrument.plugin().find("alarms");
    if (alarms == nullptr || alarms->role != Role::Live)
        return;
    if (const auto value = liveValue(instrument, alarms->id); value && numberIn(*value).value_or(0) != 0)
        addMark(marks, {MarkKind::OwnAlarm, Tr::tr("Its alarm is on"),
                        alarms->label.shown() + ": " + instrument.text(alarms->id)});
}

void addStandingMark(StatusMarks& marks, const StatusFacts& facts)
{
    const UnitStanding& standing = facts.history.standing;
    const auto dateText = [](QDate day) { return QLocale().toString(day, QLocale::ShortFormat); };
    if (standing.unfit) {
        addMark(marks, {MarkKind::Unfit, standingText(standing, facts.today),
                        facts.history.simulated ? Tr::tr("It has failed a simulated verification.")
                                                : Tr::tr("It has failed a verification.")});
    } else if (facts.history.failedUnissued) {
        addMark(marks, {MarkKind::Unfit, Tr::tr("Failed a verification"),
                        Tr::tr("The protocol has not been issued.")});
    } else if (standing.isOverdue(facts.today)) {
        addMark(marks, {MarkKind::Overdue, Tr::tr("Verification overdue"),
                        Tr::tr("It was valid until %1.").arg(dateText(standing.due))});
    }
}

} // namespace

StatusMarks statusMarks(const LiveInstrument& instrument, const StatusFacts& facts)
{
    StatusMarks marks;
    addLinkMarks(marks, instrument);
    for (const ValueLimits& limits : facts.limits)
        addLimitMark(marks, instrument, limits);
    addOwnAlarmMark(marks, instrument);
    addStandingMark(marks, facts);
    for (const Leftover& leftover : instrument.leftovers()) {
        if (!leftover.items.isEmpty())
            addMark(marks, {MarkKind::UnfinishedJob, Tr::tr("Unfinished job"), leftover.title});
    }
    if (const QStringList doubts = instrument.doubts(); !doubts.isEmpty() && givesLiveValues(instrument))
        addMark(marks, {MarkKind::Doubt, Tr::tr("Doubtful value"), doubts.join('\n')});
    if (facts.unwrittenEdits > 0) {
        addMark(marks, {MarkKind::UnwrittenEdits, Tr::tr("Not written: %1").arg(facts.unwrittenEdits),
                        Tr::tr("The instrument still has the old values of the edited parameters.")});
    }
    std::ranges::sort(marks, {}, &StatusMark::kind);
    return marks;
}

bool areInOtherUnit(const ValueLimits& limits, const Parameter& parameter, const Values& values)
{
    const auto traits = parameter.traits(values);
    return traits && limits.unit != traits->unit.en && limits.unit != ValueLimits::unitOfFirstReading;
}

bool givesLiveValues(const LiveInstrument& instrument)
{
    return instrument.answers() && (!answersAsOtherModel(instrument) || instrument.acceptsAnyModel());
}

std::optional<Value> liveValue(const LiveInstrument& instrument, const QString& id)
{
    if (!givesLiveValues(instrument) || !instrument.values().contains(id))
        return std::nullopt;
    return instrument.values()[id];
}

Subject presentUnit(const LiveInstrument& instrument)
{
    const Plugin& plugin = instrument.plugin();
    const InstrumentEntry& entry = instrument.entry();
    const Identity identity = instrument.identity().value_or(Identity());
    Subject unit;
    unit.name = identity.model.isEmpty() ? plugin.name : identity.model;
    unit.title = plugin.title;
    unit.maker = identity.maker.isEmpty() || identity.isSimulated() ? plugin.maker : identity.maker;
    if (!answersAsOtherModel(instrument) || instrument.acceptsAnyModel())
        unit.reportedSerial = serialNumberIn(plugin, instrument.values());
    placeSubject(unit, entry.tag, entry.location, entry.serialNumber);
    return unit;
}

} // namespace etalon
