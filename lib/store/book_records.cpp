// What happens to a record after it is stored: approval and export.

#include "store/book.h"
#include "store/book_sql.h"
#include "store/designations.h"
#include "store/server_connection.h"

namespace etalon {
namespace {

Result<ExportNote> toExportNote(const QVariantList& row)
{
    return ExportNote{row[0].toInt(), row[1].toString(),
                      QDateTime::fromString(row[2].toString(), Qt::ISODate), row[3].toString()};
}

} // namespace

Result<Record> Book::approveOne(int number, const QString& person,
                                const std::vector<StaffMember>& people) const
{
    auto record = project_.record(number);
    if (!record)
        return record;
    const auto approver = approverOf(*record, person, people);
    if (!approver)
        return fail(approver.error());
    record->approver = *approver;
    record->approved = QDate::currentDate();
    auto stored =
        database_->execute("INSERT INTO approvals (record, revision, approver, day) VALUES (?, ?, ?, ?)",
                           {number, record->revision, record->approver, book::dayText(record->approved)});
    if (stored)
        stored = designate(*database_, *record);
    if (stored)
        stored = enterRecord(*record);
    return stored ? record : fail(stored.error());
}

Result<std::vector<Record>> Book::approve(const QList<int>& numbers, const QString& person) const
{
    const auto signer = account();
    if (!signer)
        return fail(signer.error());
    const std::optional<Account>& known = *signer;
    if (known && known->role < AccountRole::Approver)
        return fail(serverError(ServerTrouble::AccessRefused,
                                Tr::tr("%1 has no right to approve.").arg(known->name)));
    // On a server the role gives the right and the account tells two people apart, so the staff is not asked.
    const auto people = known ? std::vector<StaffMember>() : staff();
    if (!people)
        return fail(people.error());

    std::vector<Record> approved;
    const auto done = database_->transaction([&] {
        return tryEach(numbers, [&](int number) {
            return approveOne(number, known ? known->name : person, *people).map([&](const Record& record) {
                approved.push_back(record);
            });
        });
    });
    if (!done)
        return fail(done.error());
    return approved;
}

Result<> Book::addLaterEvents(Record& record) const
{
    const auto approvals = database_->select("SELECT approver, day, designation FROM approvals JOIN "
                                             "designations ON designations.record = approvals.record "
                                             "WHERE approvals.record = ? AND revision = ?",
                                             {record.number, record.revision});
    const auto numbers =
        database_->select("SELECT arshin_number FROM history WHERE record = ?", {record.number});
    if (!approvals || !numbers)
        return fail(approvals ? numbers.error() : approvals.error());
    for (const QVariantList& row : *approvals) {
        record.approver = row[0].toString();
        record.approved = book::dayIn(row[1]);
        record.designation = row[2].toString();
    }
    record.arshinNumber = numbers->value(0).value(0).toString();
    return {};
}

Result<> Book::setArshinNumber(int number, const QString& arshinNumber) const
{
    constexpr qsizetype longest = 128;
    const QString given = arshinNumber.simplified();
    if (given.size() > longest)
        return badInput(
            Tr::tr("\"%1…\" is longer than %2 characters.").arg(given.left(30), QString::number(longest)));
    return database_->transaction([&]() -> Result<> {
        const auto record = project_.record(number);
        if (!record)
            return fail(record.error());
        if (!record->counts() && !given.isEmpty())
            return badInput(Tr::tr("Record %1 has not been issued.").arg(record->numberText()));
        const auto holder = book::countIn(database_->select(
            "SELECT record FROM history WHERE arshin_number = ? AND arshin_number <> '' AND record <> ?",
            {given, number}));
        if (!holder)
            return fail(holder.error());
        if (*holder > 0)
            return badInput(Tr::tr("Record %1 has this number already.").arg(*holder));
        return database_->execute("UPDATE history SET arshin_number = ? WHERE record = ?", {given, number});
    });
}

Result<> Book::noteExport(const Record& record, const QString& format, const QString& file) const
{
    auto noted = database_->execute(
        "INSERT INTO exports (record, revision, format, time, file) VALUES (?, ?, ?, ?, ?)",
        {record.number, record.revision, format, QDateTime::currentDateTimeUtc().toString(Qt::ISODate),
         file});
    if (!noted || format != "arshin")
        return noted;
    return database_->execute("UPDATE history SET exported = ? WHERE record = ?",
                              {book::dayText(QDate::currentDate()), record.number});
}

Result<std::vector<ExportNote>> Book::exports(int number) const
{
    return convert(
        database_->select("SELECT revision, format, time, file FROM exports WHERE record = ? ORDER BY time",
                          {number}),
        toExportNote);
}

} // namespace etalon
