#include "gui/instrument/passport_lines.h"

#include "base/tr.h"
#include "gui/instrument/settings_editor.h"
#include "gui/instrument/status_look.h"
#include "plugin/naming.h"
#include "workspace/live_instrument.h"

#include <QFileInfo>
#include <QLocale>

#include <algorithm>

namespace etalon::gui {
namespace {

void addKnownLine(QList<CardLine>& lines, const QString& name, const QString& text)
{
    if (!text.isEmpty())
        lines << CardLine{name, text};
}

QString passportDay(QDate day)
{
    return day.isValid() ? QLocale().toString(day, QLocale::ShortFormat) : "—";
}

QString passportTime(const QDateTime& time)
{
    return time.isValid() ? QLocale().toString(time.toLocalTime(), QLocale::ShortFormat) : "—";
}

/// The polled parameters in which the instrument gives its own alarms: words of flags, and the value's fault
/// code.
QStringList ownAlarmIds(const Plugin& plugin, const QString& valueId)
{
    const QString& faultCode = plugin.at(valueId).faultCode;
    QStringList ids;
    for (const Parameter& each : plugin.parameters) {
        if (each.role == Role::Live && each.isReadable() && (!each.flags.isEmpty() || each.id == faultCode))
            ids << each.id;
    }
    return ids;
}

CardLine limitsSummary(const LiveInstrument& instrument, const std::vector<ValueLimits>& limits)
{
    const auto isWithin = [&](const ValueLimits& each) {
        return each.state == Event::Kind::Normal && liveValue(instrument, each.parameter);
    };
    if (limits.empty())
        return {{}, Tr::tr("No limits are set."), "idle"};
    if (std::ranges::all_of(limits, isWithin))
        return {{}, Tr::tr("The values are within their limits."), "good"};
    return {{}, Tr::tr("Limits cannot be checked without a value."), "idle"};
}

QString iconOfStanding(const UnitStanding& standing, QDate today)
{
    if (standing.unfit)
        return iconNameOf(StatusMark::Kind::Unfit);
    if (standing.isOverdue(today))
        return iconNameOf(StatusMark::Kind::Overdue);
    return standing.due.isValid() ? "good" : "idle";
}

} // namespace

QList<CardLine> identityLines(const LiveInstrument& instrument)
{
    const Subject unit = presentUnit(instrument);
    const InstrumentEntry& entry = instrument.entry();
    QList<CardLine> lines;
    addKnownLine(lines, Tr::tr("Maker"), unit.maker.shown());
    addKnownLine(lines, Tr::tr("Model"), unit.name.shown());
    addKnownLine(lines, Tr::tr("Serial number"), unit.serialNumber);
    addKnownLine(lines, Tr::tr("Identifies itself as"), instrument.identity().value_or(Identity()).text);
    addKnownLine(
        lines, Tr::tr("Line"),
        Tr::tr("%1, address %2").arg(instrument.line().title(), QString::number(entry.settings.address)));
    addKnownLine(lines, Tr::tr("Connection"),
                 describeSettings(entry.settings, instrument.line().entry().endpoint.kind));
    return lines;
}

QList<CardLine> sensorLines(const LiveInstrument& instrument, const QString& valueId)
{
    const Plugin& plugin = instrument.plugin();
    const QStringList& ids = plugin.at(valueId).sensor;
    if (ids.isEmpty())
        return {{{}, Tr::tr("The plugin names no sensor settings for this value.")}};
    QList<CardLine> lines;
    for (const QString& id : ids) {
        const Parameter& setting = plugin.at(id);
        if (liveValue(instrument, id) && setting.isVisible(instrument.values()))
            lines << CardLine{
                setting.label.shown(), instrument.text(id), {}, setting.isWritable() ? id : QString()};
    }
    if (lines.isEmpty())
        lines << CardLine{{}, Tr::tr("The instrument has not given its sensor settings.")};
    return lines;
}

QList<CardLine> alarmLines(const LiveInstrument& instrument, const QString& valueId, const StatusMarks& marks,
                           const std::vector<ValueLimits>& limits)
{
    using Kind = StatusMark::Kind;
    QList<CardLine> lines;
    bool limitsTold = false;
    for (const StatusMark& mark : marks) {
        const bool ofLimits = QList{Kind::AboveLimit, Kind::BelowLimit, Kind::Unchecked}.contains(mark.kind);
        if (ofLimits || mark.kind == Kind::Doubt || mark.kind == Kind::Fault)
            lines << CardLine{{}, mark.detail, iconNameOf(mark.kind)};
        if (mark.kind == Kind::OwnAlarm)
            lines << CardLine{{}, mark.title, iconNameOf(mark.kind)};
        limitsTold = limitsTold || ofLimits;
    }
    if (!limitsTold)
        lines << limitsSummary(instrument, limits);
    for (const QString& id : ownAlarmIds(instrument.plugin(), valueId))
        lines << CardLine{nameOf(instrument.plugin(), id), liveText(instrument, id)};
    return lines;
}

QList<CardLine> verificationLines(const UnitHistory& history)
{
    const QDate today = QDate::currentDate();
    const UnitStanding& standing = history.standing;
    const QString words = standingText(standing, today);
    QList<CardLine> lines{{{},
                           history.simulated ? Tr::tr("%1 (simulated)").arg(words) : words,
                           iconOfStanding(standing, today)}};
    lines << CardLine{Tr::tr("Last verification"), passportDay(standing.verified)};
    lines << CardLine{Tr::tr("Valid until"), passportDay(standing.due)};
    if (const auto& record = history.lastRecord; record && record->counts()) {
        addKnownLine(lines, Tr::tr("Last protocol"),
                     record->designation.isEmpty() ? QString::number(record->number) : record->designation);
    } else if (history.failedUnissued) {
        lines << CardLine{{},
                          Tr::tr("It has since failed a verification, whose protocol is not issued."),
                          iconNameOf(StatusMark::Kind::Unfit)};
    } else if (record && !record->simulated) {
        lines << CardLine{{},
                          Tr::tr("The protocol of %1 is not issued, and does not count.")
                              .arg(passportDay(record->time.toLocalTime().date())),
                          "note"};
    }
    return lines;
}

QList<CardLine> backupLines(const UnitHistory& history)
{
    QList<CardLine> lines;
    if (const auto& backup = history.backup) {
        lines << CardLine{{},
                          Tr::tr("Made on %1").arg(passportTime(backup->time)),
                          backup->fileIsThere ? "good" : "warning"};
        const QString file = QFileInfo(backup->path).fileName();
        lines << CardLine{Tr::tr("File"),
                          backup->fileIsThere ? file : Tr::tr("%1 is no longer there").arg(file)};
    } else {
        lines << CardLine{{}, Tr::tr("No backup is known."), "idle"};
    }
    lines << CardLine{Tr::tr("Last snapshot"), passportTime(history.snapshot)};
    return lines;
}

QList<CardLine> provenanceLines(const Plugin& plugin)
{
    QList<CardLine> lines;
    addKnownLine(lines, Tr::tr("Trust in the plugin"), plugin.provenance.standingText());
    addKnownLine(lines, Tr::tr("Sources"), plugin.provenance.sources.join('\n'));
    if (!plugin.assumptions.empty())
        lines << CardLine{{}, Tr::tr("Assumed where the manual is silent or unclear") + ':'};
    for (const LocalText& assumption : plugin.assumptions)
        lines << CardLine{{}, assumption.shown(), "note"};
    return lines;
}

} // namespace etalon::gui
