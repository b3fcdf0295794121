#include "cli/book/waiting_commands.h"

#include "base/tr.h"
#include "cli/common/open_book.h"
#include "cli/common/reading_project.h"
#include "store/field_book.h"
#include "store/waiting_records.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

QJsonObject jsonOfWaiting(const WaitingRecord& waiting)
{
    const Record& record = waiting.record;
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    QJsonArray objections;
    for (const Objection& objection : record.objections)
        objections << objection.text.en;
    return {{"place", waiting.place},
            {"time", record.time.toString(Qt::ISODate)},
            {"type", record.subject.name.en},
            {"serial", record.subject.serialNumber},
            {"verdict", codeOf(record.verdict())},
            {"sent", waiting.isSent()},
            {"number", waiting.isSent() ? QJsonValue(record.number) : QJsonValue()},
            {"designation", orNull(record.designation)},
            {"valid", record.isValid()},
            {"objections", objections},
            {"problem", orNull(waiting.problem)}};
}

/// Returns those that it has listed.
Result<std::vector<WaitingRecord>> printQueue(const Common& common, const WaitingRecords& queue)
{
    auto all = queue.all();
    if (!all)
        return all;
    QJsonArray json;
    QList<QStringList> rows;
    for (const WaitingRecord& waiting : *all) {
        const Record& record = waiting.record;
        json << jsonOfWaiting(waiting);
        rows << QStringList{QString::number(waiting.place), record.day().toString(Qt::ISODate),
                            record.subject.name.shown(), record.subject.serialNumber, waiting.fateText()};
    }
    if (rows.isEmpty())
        rows << QStringList{Tr::tr("No protocol waits for the server.")};
    printEither(common, {{"records", json}}, rows);
    if (!isStandardOutputLost())
        std::ignore = queue.forgetSent(*all); // If not, they are listed again.
    return all;
}

Result<WaitingRecord> waitingAt(const Project& project, int place)
{
    const auto all = WaitingRecords(project).all();
    if (!all)
        return fail(all.error());
    const auto found = std::ranges::find(*all, place, &WaitingRecord::place);
    if (found == all->end())
        return badInput(Tr::tr("No protocol waits at place %1.").arg(place));
    return *found;
}

} // namespace

Exit listWaitingRecords(const Common& common)
{
    const auto project = readProject(common);
    const auto listed = project ? printQueue(common, WaitingRecords(*project)) : fail(project.error());
    return listed ? Exit::Done : report(listed.error());
}

Exit printWaitingRecord(const Common& common, int place, const OutputArguments& output)
{
    const auto project = output.check().and_then([&] { return readProject(common); });
    const auto waiting = project ? waitingAt(*project, place) : fail(project.error());
    if (!waiting)
        return report(waiting.error());
    if (waiting->damaged)
        return report({Fault::Storage, waiting->problem});
    const Exit status = deliver(common, waiting->record, output);
    return status == Exit::BadArguments ? status : Exit::Done;
}

Exit dropWaitingRecord(const Common& common, int place)
{
    const auto project = readProject(common);
    const auto waiting = project ? waitingAt(*project, place) : fail(project.error());
    const auto dropped = waiting ? WaitingRecords(*project).forget(*waiting) : fail(waiting.error());
    if (!dropped)
        return report(dropped.error());
    printEither(common, {{"removed", jsonOfWaiting(*waiting)}}, {});
    return Exit::Done;
}

Exit sendWaitingRecords(const Common& common, bool toAnyBook)
{
    const auto project = reachServer(common);
    const auto contact = project ? FieldBook::of(*project)->call() : fail(project.error());
    if (!contact)
        return report(contact.error());
    using enum WaitingRecords::Destination;
    const WaitingRecords queue(*project);
    const auto sent = queue.send(*contact, toAnyBook ? AnyBook : OwnBook);
    const auto listed = printQueue(common, queue);
    if (!sent || !listed)
        return report(sent ? listed.error() : sent.error());
    const auto isStray = [&](const WaitingRecord& each) { return each.isForAnotherBookThan(*contact); };
    if (!toAnyBook && std::ranges::any_of(*listed, isStray))
        tell(Tr::tr("To issue them in this book all the same, add --any-book."));
    const auto wentWell = [](const WaitingRecord& each) { return each.isSent() && !each.hasLostValidity(); };
    return std::ranges::all_of(*listed, wentWell) ? Exit::Done : Exit::InstrumentFailed;
}

} // namespace etalon::cli
