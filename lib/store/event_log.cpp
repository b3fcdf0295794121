#include "store/event_log.h"

#include "store/audit_trail.h"
#include "store/database.h"

namespace etalon {
namespace {

constexpr auto eventColumns =
    "SELECT time, subject, title, kind, text, number, acknowledged, who, parameter FROM "
    "events WHERE time BETWEEN ? AND ? ";

template <class Number>
std::optional<Number> unlessNull(const QVariant& value)
{
    return value.isNull() ? std::nullopt : std::optional(value.value<Number>());
}

Event::Kind toEventKind(const QVariant& code)
{
    return static_cast<Event::Kind>(std::max<qsizetype>(codesOf(Event::Kind()).indexOf(code.toString()), 0));
}

Result<ValueLimits> toLimits(const QVariantList& row)
{
    return ValueLimits{row[0].toString(),          row[1].toString(),          row[2].toString(),
                       unlessNull<double>(row[3]), unlessNull<double>(row[4]), row[5].toDouble(),
                       toEventKind(row[6])};
}

Result<Event> toEvent(const QVariantList& row)
{
    return Event{row[0].toLongLong(),        row[1].toString(), row[2].toString(),
                 toEventKind(row[3]),        row[4].toString(), row[5].toLongLong(),
                 unlessNull<qint64>(row[6]), row[7].toString(), row[8].toString()};
}

} // namespace

Result<std::vector<ValueLimits>> EventLog::limits() const
{
    return convert(
        database_->select("SELECT subject, parameter, unit, low, high, deadband, state FROM limits"),
        toLimits);
}

Result<> EventLog::setLimits(const ValueLimits& limits) const
{
    const auto& [subject, parameter, unit, low, high, deadband, state] = limits;
    if (deadband < 0 || (low && high && *low + deadband >= *high))
        return badInput(Tr::tr("The low limit must be below the high one by more than the dead band, which "
                               "cannot be negative."));
    if (!low && !high)
        return database_->execute("DELETE FROM limits WHERE subject = ? AND parameter = ?",
                                  {subject, parameter});
    return database_->execute(
        "INSERT INTO limits (subject, parameter, unit, low, high, deadband) VALUES (?, ?, ?, ?, ?, ?)"
        " ON CONFLICT (subject, parameter) DO UPDATE SET unit = excluded.unit, low = excluded.low,"
        " high = excluded.high, deadband = excluded.deadband",
        {subject, parameter, unit, low ? *low : QVariant(), high ? *high : QVariant(), deadband});
}

Result<> EventLog::add(const Event& event) const
{
    if (event.unit) {
        if (auto kept = database_->execute(
                "UPDATE limits SET unit = ? WHERE subject = ? AND parameter = ? AND unit = ?",
                {*event.unit, event.subject, event.parameter, ValueLimits::unitOfFirstReading});
            !kept)
            return kept;
    }
    if (!event.parameter.isEmpty()) {
        const auto changed = database_->select(
            "UPDATE limits SET state = ? WHERE subject = ? AND parameter = ? AND state <> ? RETURNING state",
            {codeOf(event.kind), event.subject, event.parameter, codeOf(event.kind)});
        if (!changed)
            return fail(changed.error());
        if (changed->isEmpty())
            return {};
    }
    return database_->execute("INSERT INTO events (time, subject, title, kind, text, acknowledged, who, "
                              "parameter) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                              {event.time, event.subject, event.title, codeOf(event.kind), event.text,
                               event.isAlarm() ? QVariant() : event.time,
                               event.kind == Event::Kind::Note ? currentUser() : QString(), event.parameter});
}

Result<std::vector<Event>> EventLog::events(TimeSpan span, int most) const
{
    return convert(database_->select(QString(eventColumns) + "ORDER BY time DESC, number DESC LIMIT ?",
                                     {span.from, span.to, most}),
                   toEvent);
}

Result<std::vector<Event>> EventLog::notes(TimeSpan span) const
{
    return convert(database_->select(QString(eventColumns) + "AND kind = 'note' ORDER BY time DESC",
                                     {span.from, span.to}),
                   toEvent);
}

int EventLog::waiting() const
{
    return database_->select("SELECT COUNT(*) FROM events WHERE acknowledged IS NULL")
        .value_or(Database::Rows())
        .value(0)
        .value(0)
        .toInt();
}

Result<> EventLog::acknowledge(qint64 first, qint64 last) const
{
    return database_->execute(
        "UPDATE events SET acknowledged = ?, who = ? WHERE acknowledged IS NULL AND number BETWEEN ? AND ?",
        {QDateTime::currentMSecsSinceEpoch(), currentUser(), first, last});
}

Result<> EventLog::setNote(const Event& note) const
{
    // The caller has the title in the reader's words, but the project keeps it as the archive has it.
    const auto titles = database_->select(
        "SELECT title FROM streams WHERE subject = ? ORDER BY id DESC LIMIT 1", {note.subject});
    Event stored = note;
    if (titles && !titles->isEmpty())
        stored.title = titles->front().front().toString();
    return database_->transaction([&] {
        return database_
            ->execute("DELETE FROM events WHERE kind = 'note' AND time = ? AND subject = ?",
                      {note.time, note.subject})
            .and_then([&] { return note.text.isEmpty() ? Result<>() : add(stored); });
    });
}

} // namespace etalon
