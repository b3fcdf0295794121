// The batch that is under way. It belongs to the bench and not to the laboratory, so it is kept among the
// project's own choices.

#include "base/tr.h"
#include "store/book.h"
#include "store/field_book.h"
#include "store/server_connection.h"
#include "store/waiting_records.h"

#include <QJsonDocument>

#include <algorithm>

namespace etalon {
namespace {

constexpr auto batchUnderWay = "batch";
constexpr auto lastBatchSetup = "batch_setup";
constexpr auto lastBatchDay = "batch_day";

QString compactJson(const QJsonObject& json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

} // namespace

Result<Batch> Book::planBatch(const BatchSetup& setup) const
{
    const auto known = methods();
    const auto registered = project_.standards();
    if (!known || !registered)
        return fail(known ? registered.error() : known.error());
    const auto method = findMethod(*known, setup.method);
    if (!method)
        return fail(method.error());
    const auto signer = account();
    if (!signer)
        return fail(signer.error());
    BatchSetup signedSetup = setup;
    if (const std::optional<Account>& person = *signer)
        signedSetup.verifier = person->name;
    return etalon::planBatch(signedSetup, *method, *registered, project_.laboratory());
}

Result<BatchUnit> Book::unitByEye(const Batch& batch, const QString& serialNumber) const
{
    const auto numbered = entriesNumbered(serialNumber);
    if (!numbered)
        return fail(numbered.error());
    auto unit = etalon::unitByEye(batch, serialNumber, *numbered);
    if (!unit)
        return unit;
    const auto found = entryOf(unit->record.subject);
    const auto known = methods();
    if (!found || !known)
        return fail(found ? known.error() : found.error());

    // A mistyped number may well be that of a thermometer, which would then get a gauge's protocol.
    const InventoryEntry entry = found->value_or(InventoryEntry());
    if (const auto own = findMethod(*known, entry.method); own && own->kind != batch.kind)
        return badInput(
            Tr::tr("The inventory has %1 under the method \"%2\".").arg(entry.title(), own->name.shown()),
            Tr::tr("Check the number, or change its entry."));
    return unit;
}

std::optional<BatchSetup> Book::lastSetup() const
{
    auto setup =
        setupFromJson(QJsonDocument::fromJson(project_.preference(lastBatchSetup).toUtf8()).object());
    // Yesterday's temperature says nothing about today's.
    if (setup && project_.preference(lastBatchDay) != QDate::currentDate().toString(Qt::ISODate))
        setup->conditions.clear();
    return setup;
}

Result<> Book::keepSetup(const BatchSetup& setup, QDate day)
{
    auto kept = project_.setPreference(lastBatchSetup, compactJson(toJson(setup)));
    return kept ? project_.setPreference(lastBatchDay, day.toString(Qt::ISODate)) : kept;
}

Result<std::optional<Batch>> Book::unfinishedBatch() const
{
    const QString text = project_.preference(batchUnderWay);
    if (text.isEmpty())
        return std::nullopt;
    auto batch = batchFromJson(QJsonDocument::fromJson(text.toUtf8()).object());
    if (!batch)
        return fail(Fault::Storage, Tr::tr("The unfinished batch is damaged."),
                    Tr::tr("Drop it to begin another."));
    return batch;
}

Result<> Book::keepBatch(const Batch& batch)
{
    // A batch that broke off before its first reading would only stand in the way of the next.
    const bool begun = std::ranges::any_of(batch.units, [](const BatchUnit& unit) {
        return unit.record.hasResults() || !unit.dropped.isEmpty();
    });
    return begun ? project_.setPreference(batchUnderWay, compactJson(toJson(batch))) : dropBatch();
}

Result<> Book::dropBatch()
{
    return project_.setPreference(batchUnderWay, {});
}

Result<Batch> Book::finishBatch(Batch batch)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    std::vector<NewRecord> records;
    for (BatchUnit& unit : batch.units) {
        Record& record = unit.record;
        if (!record.hasResults() && record.verdict() != Verdict::Fail)
            continue;
        const auto entry = entryOf(record.subject);
        if (!entry)
            return fail(entry.error());
        if (const int own = entry->value_or(InventoryEntry()).intervalMonths; own > 0)
            record.intervalMonths = own;
        record.time = now;
        records.push_back({&record, unit.instrumentId});
    }
    const auto closeBatch = [&] {
        return keepSetup(batch.setup, batch.blank.day()).and_then([this] { return dropBatch(); });
    };
    const auto addRecords = [&] {
        return tryEach(records, [this](const NewRecord& each) {
            return project_.addRecord(*each.record, each.instrumentId);
        });
    };
    const auto storeAtOnce = [&] {
        return closeBatch().and_then([&] { return project_.bookTransaction(addRecords); });
    };
    const auto stored = FieldBook::of(project_) ? WaitingRecords(project_).add(records, closeBatch)
                                                : project_.transaction(storeAtOnce);
    if (!stored)
        return fail(stored.error());
    return batch;
}

} // namespace etalon
