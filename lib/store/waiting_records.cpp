#include "store/waiting_records.h"

#include "base/tr.h"
#include "laboratory/validity.h"
#include "procedure/record_json.h"
#include "store/book.h"
#include "store/book_sql.h"
#include "store/database.h"
#include "store/field_book.h"

#include <QJsonDocument>

namespace etalon {
namespace {

QString waitingJsonOf(const Record& record)
{
    return QJsonDocument(toJson(record)).toJson(QJsonDocument::Compact);
}

Result<WaitingRecord> toWaitingRecord(const QVariantList& row)
{
    const auto text = [&](int column) { return row[column].toString(); };
    const QByteArray json = row[5].toByteArray();
    const auto record = fromJson<Record>(QJsonDocument::fromJson(json).object());
    WaitingRecord waiting{row[0].toInt(),  text(1),
                          text(2),         text(3),
                          text(4),         record.value_or(Record()),
                          row[7].toBool(), !record || checksumOf(json) != row[6].toLongLong(),
                          text(8)};
    if (waiting.damaged)
        waiting.problem = Tr::tr("It is damaged: it is not as it was saved.");
    return waiting;
}

WaitingRecord madeToWait(const NewRecord& made, const ServerLink& link)
{
    const Account account = link.account();
    Record record = *made.record;
    if (!account.name.isEmpty())
        record.verifier = account.name;
    record.designation.clear();
    record.arshinNumber.clear();
    record.approver.clear();
    record.approved = {};
    record.number = 0;
    judge(record);
    record.judgement = Judgement::Provisional;
    return {0,
            Project::newId(),
            made.instrumentId,
            link.knowledge().last().bookId,
            account.login,
            record,
            record.isValid(),
            false,
            {}};
}

/// Empty if nothing stands in its way.
QString obstacleTo(const WaitingRecord& waiting, const ServerContact& contact,
                   WaitingRecords::Destination destination)
{
    if (waiting.damaged)
        return waiting.problem;
    // The server signs a record with the account that sends it.
    if (!waiting.login.isEmpty() && waiting.login != contact.account.login)
        return Tr::tr("It was made under the account %1, and only that account can send it.")
            .arg(waiting.login);
    if (waiting.isForAnotherBookThan(contact) && destination == WaitingRecords::Destination::OwnBook)
        return Tr::tr("It was made for another book than the one on this server.");
    if (contact.account.role < AccountRole::Verifier)
        return Tr::tr("The account %1 has no right to verify. Ask the administrator of the book.")
            .arg(contact.account.login);
    return {};
}

} // namespace

bool WaitingRecord::isForAnotherBookThan(const ServerContact& contact) const
{
    return !isSent() && !bookId.isEmpty() && bookId != contact.bookId;
}

QString WaitingRecord::fateText() const
{
    if (!isSent())
        return problem.isEmpty() ? Tr::tr("Waits for the server") + '.' : Tr::tr("Not sent.") + ' ' + problem;
    const QString sent = Tr::tr("Sent, and stored as protocol %1.").arg(record.numberText()) + ' ';
    if (!record.isValid())
        return sent +
               (wasValid ? Tr::tr("By the book as it is now, it is not valid.")
                         : Tr::tr("It is not valid.")) +
               ' ' + textsOf(record.objections).join(' ');
    return sent +
           (record.awaitsApproval() ? Tr::tr("Awaits approval")
                                    : Tr::tr("Designation: %1").arg(record.designation)) +
           '.';
}

Result<> WaitingRecords::add(const std::vector<NewRecord>& records,
                             const std::function<Result<>()>& alongside) const
{
    const std::shared_ptr<FieldBook> field = FieldBook::of(project_);
    const ServerLink& link = *field->link();
    const bool tries = link.recovery() == ServerLink::Recovery::WhenStoring || !link.knowledge().outage;
    const Result<ServerContact> contact = tries ? field->call() : badInput({});
    if (const QString obstacle = contact ? obstacleTo({}, *contact, Destination::AnyBook) : QString();
        !obstacle.isEmpty())
        return fail(serverError(ServerTrouble::AccessRefused, obstacle));

    std::vector<WaitingRecord> group;
    std::vector<Record> given;
    for (const NewRecord& made : records) {
        group.push_back(madeToWait(made, link));
        given.push_back(std::exchange(*made.record, group.back().record));
    }
    auto kept = project_.transaction([&] {
        const auto added = tryEach(group, [this](const WaitingRecord& waiting) { return keep(waiting); });
        return added && alongside ? alongside() : added;
    });
    // From here on the records are safe. Whatever fails now is tried again when they are next sent.
    const bool issued = kept && contact && issue(group);
    for (std::size_t index = 0; index < records.size(); ++index) {
        if (issued)
            std::ignore = forget(group[index]);
        *records[index].record = kept ? completed(group[index].record) : given[index];
    }
    return kept;
}

Result<> WaitingRecords::keep(const WaitingRecord& waiting) const
{
    const QString json = waitingJsonOf(waiting.record);
    const int valid = waiting.wasValid ? 1 : 0;
    return project_.database()->execute(
        "INSERT INTO waiting_records (uuid, instrument_id, book, login, json, checksum, was_valid, is_valid, "
        "number, problem) VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0, '')",
        {waiting.uuid, waiting.instrumentId, waiting.bookId, waiting.login, json, checksumOf(json.toUtf8()),
         valid, valid});
}

Result<> WaitingRecords::issue(std::vector<WaitingRecord>& group) const
{
    std::vector<WaitingRecord> issued = group;
    const auto done = project_.bookTransaction([&]() -> Result<> {
        const auto registered = project_.standards();
        if (!registered)
            return fail(registered.error());
        return tryEach(issued, [&](WaitingRecord& waiting) {
            waiting.record.judgement = Judgement::Pending;
            reviseStandards(waiting.record, *registered);
            return Book(project_).issue(waiting.record, waiting.instrumentId, waiting.uuid);
        });
    });
    return done.map([&] { group = issued; });
}

Result<> WaitingRecords::send(const ServerContact& contact, Destination destination) const
{
    const auto queue = stored();
    if (!queue)
        return fail(queue.error());
    return tryEach(*queue, [&](const WaitingRecord& waiting) -> Result<> {
        if (waiting.isSent())
            return {};
        const auto issued = sendOne(waiting, obstacleTo(waiting, contact, destination));
        if (issued)
            return noteSent(waiting, *issued);
        if (isServerUnreachable(issued.error()))
            return fail(issued.error());
        return noteProblem(waiting, issued.error().text());
    });
}

Result<Record> WaitingRecords::sendOne(const WaitingRecord& waiting, const QString& obstacle) const
{
    if (obstacle.isEmpty()) {
        std::vector<WaitingRecord> alone{waiting};
        return issue(alone).map([&] { return alone.front().record; });
    }
    // It may have arrived before there was an obstacle, and only the answer was lost.
    const auto number = book::countIn(
        project_.book()->select("SELECT number FROM records WHERE uuid = ? AND uuid <> ''", {waiting.uuid}));
    return number.value_or(0) > 0 ? project_.record(*number) : badInput(obstacle);
}

Result<> WaitingRecords::noteSent(const WaitingRecord& waiting, const Record& issued) const
{
    const QString json = waitingJsonOf(issued);
    return project_.database()->execute(
        "UPDATE waiting_records SET json = ?, checksum = ?, is_valid = ?, number = ?, problem = '' WHERE "
        "uuid = ?",
        {json, checksumOf(json.toUtf8()), issued.isValid() ? 1 : 0, issued.number, waiting.uuid});
}

Result<> WaitingRecords::noteProblem(const WaitingRecord& waiting, const QString& problem) const
{
    return project_.database()->execute(
        "UPDATE waiting_records SET problem = ? WHERE uuid = ? AND number = 0", {problem, waiting.uuid});
}

Result<std::vector<WaitingRecord>> WaitingRecords::stored() const
{
    return convert(
        project_.database()->select("SELECT place, uuid, instrument_id, book, login, json, checksum, "
                                    "was_valid, problem FROM waiting_records ORDER BY place"),
        toWaitingRecord);
}

/// What the inventory adds is not kept, because the server's inventory may be newer than the copy's.
Record WaitingRecords::completed(Record record) const
{
    if (record.awaitsServer() && FieldBook::of(project_))
        std::ignore = Book(project_).completeFromInventory(record);
    return record;
}

Result<std::vector<WaitingRecord>> WaitingRecords::all() const
{
    return stored().map([this](std::vector<WaitingRecord> queue) {
        for (WaitingRecord& waiting : queue)
            waiting.record = completed(waiting.record);
        return queue;
    });
}

Result<WaitingCounts> WaitingRecords::counts() const
{
    return project_.database()
        ->select("SELECT SUM(number = 0), SUM(number > 0), SUM(was_valid > is_valid),"
                 " SUM(number = 0 AND problem = ''), MAX(problem) FROM waiting_records")
        .map([](const Database::Rows& rows) {
            const QVariantList row = rows.value(0);
            return WaitingCounts{row.value(0).toInt(), row.value(1).toInt(), row.value(2).toInt(),
                                 row.value(3).toInt(), row.value(4).toString()};
        });
}

Result<> WaitingRecords::forget(const WaitingRecord& waiting) const
{
    return project_.database()->execute("DELETE FROM waiting_records WHERE uuid = ?", {waiting.uuid});
}

Result<> WaitingRecords::forgetSent(const std::vector<WaitingRecord>& seen) const
{
    return tryEach(seen,
                   [this](const WaitingRecord& each) { return each.isSent() ? forget(each) : Result<>(); });
}

} // namespace etalon
