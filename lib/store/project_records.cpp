// The project's metrology: records, unfinished runs, standards and the laboratory.

#include "base/tr.h"
#include "laboratory/validity.h"
#include "procedure/record_json.h"
#include "store/book.h"
#include "store/database.h"
#include "store/field_book.h"
#include "store/project.h"
#include "store/waiting_records.h"

#include <QJsonDocument>
#include <QSet>

#include <algorithm>

namespace etalon {
namespace {

QString jsonText(const auto& stored)
{
    return QJsonDocument(toJson(stored)).toJson(QJsonDocument::Compact);
}

template <class Stored>
Result<Stored> parseRow(const QVariantList& row)
{
    return fromJson<Stored>(QJsonDocument::fromJson(row.front().toByteArray()).object());
}

Result<RecordSummary> toSummary(const QVariantList& row)
{
    const auto text = [&](int column) { return row[column].toString(); };
    const qsizetype verdict = codesOf(Verdict()).indexOf(text(8));
    return RecordSummary{row[0].toInt(),
                         row[1].toInt(),
                         text(2),
                         QDateTime::fromString(text(3), Qt::ISODate),
                         QDate::fromString(text(4), Qt::ISODate),
                         text(5),
                         text(6),
                         text(7),
                         verdict < 0 ? Verdict::Incomplete : static_cast<Verdict>(verdict),
                         row[9].toBool(),
                         row[10].isNull() ? std::nullopt : std::optional(row[10].toBool()),
                         text(11),
                         text(12)};
}

/// The last revisions, newest first, of the given instruments or of all.
Result<std::vector<RecordSummary>> summariesOf(const SqlConnection& database,
                                               const QVariantList& instrumentIds, int most)
{
    const QString chosen =
        instrumentIds.isEmpty()
            ? QString()
            : " AND instrument_id IN (?" + QString(", ?").repeated(instrumentIds.size() - 1) + ')';
    return convert(
        database.select("SELECT number, revision, instrument_id, time,"
                        // A record that had to be approved got its due date after it was stored.
                        " COALESCE(NULLIF(due, ''), (SELECT due FROM history WHERE record = own.number)),"
                        " tag, procedure, verifier, verdict, simulated, valid,"
                        " (SELECT designation FROM designations WHERE record = own.number), serial_number"
                        " FROM records AS own WHERE NOT EXISTS"
                        " (SELECT 1 FROM records WHERE number = own.number AND revision > own.revision)" +
                            chosen + " ORDER BY number DESC LIMIT ?",
                        instrumentIds + QVariantList{most}),
        toSummary);
}

/// A server's book is too long to be read whole, and its other instruments have their due dates in the
/// inventory.
Result<std::vector<RecordSummary>> recordsOfOwnInstruments(const Project& project)
{
    const auto instruments = project.instruments();
    if (!instruments)
        return fail(instruments.error());
    QVariantList ids;
    for (const InstrumentEntry& each : *instruments)
        ids << each.id;
    if (ids.isEmpty())
        return {};
    return summariesOf(*project.book(), ids, std::numeric_limits<int>::max());
}

tl::unexpected<Error> missingRecord(const Project& project, int number)
{
    if (!project.server())
        return badInput(Tr::tr("The project has no protocol %1.").arg(number));
    if (requireWholeBook(project))
        return badInput(Tr::tr("The server has no protocol %1.").arg(number));
    return badInput(
        Tr::tr("The copy of the book has no protocol %1, but the server may have it.").arg(number));
}

} // namespace

Result<> Project::addRecord(Record& record, const QString& instrumentId)
{
    if (FieldBook::of(*this))
        return WaitingRecords(*this).add({{&record, instrumentId}});
    return Book(*this).issue(record, instrumentId, newId());
}

Result<> Project::addRevision(Record& record)
{
    return Book(*this).revise(record);
}

Result<std::vector<RecordSummary>> Project::records(const QString& instrumentId, int most) const
{
    return summariesOf(*book(), instrumentId.isEmpty() ? QVariantList() : QVariantList{instrumentId}, most);
}

Result<Record> Project::record(int number, std::optional<int> revision) const
{
    const auto rows =
        book()->select("SELECT json, checksum, (SELECT MAX(revision) FROM records WHERE number = "
                       "own.number) FROM records AS own"
                       " WHERE number = ? AND ? IN (-1, revision) ORDER BY revision DESC LIMIT 1",
                       {number, revision.value_or(-1)});
    if (!rows)
        return fail(rows.error());
    if (rows->isEmpty())
        return missingRecord(*this, number);
    const QVariantList& row = rows->front();
    if (checksumOf(row[0].toByteArray()) != row[1].toLongLong())
        return fail(Fault::Storage, Tr::tr("Protocol %1 is damaged: it is not as it was saved.").arg(number),
                    Tr::tr("Open a backup copy of the project."));
    auto stored = parseRow<Record>(row);
    if (stored && stored->predatesJudging())
        judge(*stored);
    if (stored && row[2].toInt() > stored->revision)
        stored->supersededBy = row[2].toInt();
    if (const auto added = stored ? Book(*this).addLaterEvents(*stored) : Result<>(); !added)
        return fail(added.error());
    return stored;
}

Result<std::vector<RecordSummary>> Project::dueList() const
{
    auto all = server() ? recordsOfOwnInstruments(*this) : records();
    if (!all)
        return all;
    std::vector<RecordSummary> newest;
    QSet<QStringList> seen;
    for (const RecordSummary& each : *all) {
        // Units come and go at one place on a line, and the next one must not hide a failed one.
        const QStringList key{each.instrumentId.isEmpty() ? each.tag : each.instrumentId, each.serialNumber,
                              each.procedure};
        if (!each.counts() || seen.contains(key))
            continue;
        seen.insert(key);
        newest.push_back(each);
    }
    std::ranges::stable_sort(newest, {}, [](const RecordSummary& each) {
        return std::tuple(each.verdict != Verdict::Fail, !each.due.isValid(), each.due.toJulianDay());
    });
    return newest;
}

Result<std::optional<Draft>> Project::draft(const QString& key) const
{
    return convert(database_->select("SELECT json FROM drafts WHERE id = ?", {key}), parseRow<Draft>)
        .map([](const std::vector<Draft>& found) {
            return found.empty() ? std::nullopt : std::optional(found.front());
        });
}

Result<> Project::keepDraft(const QString& key, const Draft& draft)
{
    if (!draft.needsUndoing() && (draft.record.isStored() || !draft.record.hasResults()))
        return database_->execute("DELETE FROM drafts WHERE id = ?", {key});
    return database_->execute(
        "INSERT INTO drafts (id, json) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET json = excluded.json",
        {key, jsonText(draft)});
}

Result<std::vector<Standard>> Project::standards() const
{
    return convert(book()->select("SELECT json FROM standards"), parseRow<Standard>)
        .map([](std::vector<Standard> all) {
            std::ranges::sort(all, {},
                              [](const Standard& each) { return each.type.toLower() + each.serialNumber; });
            return all;
        });
}

Result<> Project::saveStandard(const Standard& standard) const
{
    return book()->execute(
        "INSERT INTO standards (id, json) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET json = excluded.json",
        {standard.id, jsonText(standard)});
}

Result<> Project::removeStandard(const QString& id) const
{
    return book()->execute("DELETE FROM standards WHERE id = ?", {id});
}

Laboratory Project::laboratory() const
{
    const auto rows = book()->select("SELECT value FROM preferences WHERE name = 'laboratory'");
    if (!rows || rows->isEmpty())
        return {};
    return parseRow<Laboratory>(rows->front()).value_or(Laboratory());
}

Result<> Project::setLaboratory(const Laboratory& laboratory) const
{
    return book()->execute("INSERT INTO preferences (name, value) VALUES ('laboratory', ?)"
                           " ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                           {jsonText(laboratory)});
}

} // namespace etalon
