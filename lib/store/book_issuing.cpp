// How a record or a correction enters the book: it is signed, judged and numbered.

#include "laboratory/validity.h"
#include "procedure/record_json.h"
#include "store/book.h"
#include "store/book_sql.h"
#include "store/designations.h"
#include "store/field_book.h"
#include "store/server_connection.h"

#include <QJsonDocument>

namespace etalon {
namespace {

/// An approval is for one revision of one record, and only `Book::approve` gives it.
void withdrawApproval(Record& record)
{
    record.approver.clear();
    record.approved = {};
}

/// Judges the record and, unless it must be approved first, designates it if it is valid.
Result<> prepareForIssue(const SqlConnection& database, Record& record)
{
    record.issued = QDate::currentDate();
    record.supersededBy = 0;
    judge(record);
    if (!record.isValid() || record.awaitsApproval() || record.predatesJudging())
        return {};
    return designate(database, record);
}

} // namespace

Result<std::optional<Account>> Book::account() const
{
    if (const std::shared_ptr<FieldBook> field = FieldBook::of(project_))
        return field->account();
    const std::shared_ptr<ServerConnection>& server = project_.server();
    if (!server)
        return std::nullopt;
    return server->account();
}

Result<> Book::insertRecord(const Record& record, const QString& instrumentId, const QString& uuid) const
{
    const QString json = QJsonDocument(toJson(record)).toJson(QJsonDocument::Compact);
    const auto inserted = database_->execute(
        "INSERT INTO records (number, revision, instrument_id, time, due, tag, procedure, verifier, verdict, "
        "simulated, valid, serial_number, json, checksum, uuid) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {record.number, record.revision, instrumentId, record.time.toUTC().toString(Qt::ISODate),
         record.due().toString(Qt::ISODate),
         record.subject.tag.isEmpty() ? record.subject.serialNumber : record.subject.tag, record.procedure,
         record.verifier, codeOf(record.verdict()), record.simulated ? 1 : 0,
         record.predatesJudging() ? QVariant() : QVariant(record.isValid() ? 1 : 0),
         record.subject.serialNumber, json, checksumOf(json.toUtf8()), uuid});
    return inserted ? enterRecord(record) : inserted;
}

Result<> Book::issue(Record& record, const QString& instrumentId, const QString& uuid) const
{
    const auto signer = account();
    if (!signer)
        return fail(signer.error());
    Record numbered = record;
    if (const std::optional<Account>& known = *signer)
        numbered.verifier = known->name;
    numbered.designation.clear();
    numbered.arshinNumber.clear();
    withdrawApproval(numbered);
    auto stored = database_->transaction([&]() -> Result<> {
        const auto numbers = database_->select(
            "SELECT MAX(number), (SELECT number FROM records WHERE uuid = ? AND uuid <> '') FROM records",
            {uuid});
        if (!numbers)
            return fail(numbers.error());
        if (const int earlier = numbers->front().at(1).toInt(); earlier > 0)
            return project_.record(earlier).map([&](const Record& found) { numbered = found; });
        numbered.number = numbers->front().at(0).toInt() + 1;
        // The numbering and the need for approval are the book's, whatever name the record goes out under.
        const Laboratory own = project_.laboratory();
        numbered.laboratory.prefix = own.prefix;
        numbered.laboratory.approval = own.approval;
        if (auto completed = completeFromInventory(numbered); !completed)
            return completed;
        if (auto prepared = prepareForIssue(*database_, numbered); !prepared)
            return prepared;
        return insertRecord(numbered, instrumentId, uuid);
    });
    if (stored)
        record = numbered;
    return stored;
}

/// On a server, a correction is the work of the account and cannot pass the record to another verifier. Nor
/// can it get round an approval that the laboratory has come to require since.
Result<> Book::signRevision(Record& revised, const Account& signer) const
{
    const auto last = project_.record(revised.number);
    if (!last)
        return fail(last.error());
    if (signer.role < AccountRole::Approver && last->verifier != signer.name)
        return fail(
            serverError(ServerTrouble::AccessRefused,
                        Tr::tr("Record %1 is the work of %2, so only they or an approver may correct it.")
                            .arg(last->numberText(), last->verifier)));
    if (revised.verifier != last->verifier)
        return badInput(Tr::tr("On a server, a correction cannot name another verifier."));
    revised.correctedBy = signer.name;
    revised.laboratory.approval = last->laboratory.approval || project_.laboratory().approval;
    return {};
}

Result<> Book::revise(Record& record) const
{
    if (record.reason.trimmed().isEmpty())
        return badInput(Tr::tr("Give the reason for the correction."));
    const auto signer = account();
    if (!signer)
        return fail(signer.error());
    const std::optional<Account>& known = *signer;
    if (!known && record.correctedBy.trimmed().isEmpty())
        return badInput(Tr::tr("Say who makes the correction."));
    Record revised = record;
    withdrawApproval(revised);
    auto stored = database_->transaction([&]() -> Result<> {
        const auto last = database_->select(
            "SELECT revision, instrument_id, valid FROM records WHERE number = ? ORDER BY revision DESC",
            {record.number});
        if (!last)
            return fail(last.error());
        if (last->isEmpty())
            return badInput(Tr::tr("The project has no protocol %1.").arg(record.number));
        const QVariantList& previous = last->front();
        revised.revision = previous[0].toInt() + 1;
        if (auto isSigned = known ? signRevision(revised, *known) : Result<>(); !isSigned)
            return isSigned;
        if (auto prepared = prepareForIssue(*database_, revised); !prepared)
            return prepared;
        if (previous[2].toBool() && !revised.isValid())
            return badInput(Tr::tr("The correction would leave the record not valid."),
                            textsOf(revised.objections).join(' '));
        return insertRecord(revised, previous[1].toString(), {});
    });
    if (stored)
        record = revised;
    return stored;
}

} // namespace etalon
