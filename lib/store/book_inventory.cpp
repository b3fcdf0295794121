// The book's inventory: listing, finding, saving and importing entries.

#include "store/book.h"
#include "store/book_sql.h"
#include "store/field_book.h"

#include <algorithm>

namespace etalon {
namespace {

constexpr auto inventoryEntryColumns =
    "id, type, serial_number, name, type_register, modification, year, inventory_number, owner, "
    "owner_address, "
    "tag, place, method, interval_months, state, notes, verified, due, unfit";

Result<InventoryEntry> toInventoryEntry(const QVariantList& row)
{
    const auto text = [&](int column) { return row[column].toString(); };
    return InventoryEntry{.id = text(0),
                          .type = text(1),
                          .serialNumber = text(2),
                          .name = text(3),
                          .typeRegister = text(4),
                          .modification = text(5),
                          .year = row[6].toInt(),
                          .inventoryNumber = text(7),
                          .owner = text(8),
                          .ownerAddress = text(9),
                          .tag = text(10),
                          .place = text(11),
                          .method = text(12),
                          .intervalMonths = row[13].toInt(),
                          .state = book::codeIn(row[14], ServiceState::InService),
                          .notes = text(15),
                          .standing = {book::dayIn(row[16]), book::dayIn(row[17]), row[18].toBool()}};
}

book::Where inventoryWhere(const InventoryFilter& filter)
{
    book::Where where;
    if (filter.byDue)
        where.add("state = ?", codeOf(ServiceState::InService));
    if (filter.byDue && filter.dueFrom.isValid())
        where.add("urgency >= ?", book::dayText(filter.dueFrom));
    if (filter.byDue && filter.dueUntil.isValid())
        where.add("urgency <= ?", book::dayText(filter.dueUntil));
    if (!filter.owner.isEmpty())
        where.add("owner_key = ?", foldedText(filter.owner));
    where.addWords(filter.words);
    return where;
}

std::optional<InventoryEntry> theOnlyEntry(std::vector<InventoryEntry> entries, const auto& fits)
{
    std::erase_if(entries, [&](const InventoryEntry& each) { return !fits(each); });
    return entries.size() == 1 ? std::optional(entries.front()) : std::nullopt;
}

} // namespace

Result<std::vector<InventoryEntry>> Book::entriesWhere(const QString& condition,
                                                       const QVariantList& values) const
{
    return convert(
        database_->select(QString("SELECT %1 FROM inventory WHERE ").arg(inventoryEntryColumns) + condition,
                          values),
        toInventoryEntry);
}

Result<int> Book::countEntries(const InventoryFilter& filter) const
{
    const book::Where where = inventoryWhere(filter);
    return book::countIn(database_->select("SELECT COUNT(*) FROM inventory" + where.sql(), where.values));
}

Result<std::vector<InventoryEntry>> Book::entries(const InventoryFilter& filter, Page page) const
{
    // The page is chosen in an index, and only its own rows are read from the table.
    const book::Where where = inventoryWhere(filter);
    const QString order =
        filter.byDue ? " ORDER BY urgency, type_key, serial_key" : " ORDER BY type_key, serial_key";
    return entriesWhere("id IN (SELECT id FROM inventory" + where.sql() + order + " LIMIT ? OFFSET ?)" +
                            order,
                        where.values + QVariantList{page.size, page.offset});
}

Result<InventoryEntry> Book::entry(const QString& id) const
{
    const auto found = entriesWhere("id = ?", {id});
    if (!found)
        return fail(found.error());
    if (found->empty())
        return badInput(Tr::tr("The instrument is no longer in the inventory."));
    return found->front();
}

Result<std::vector<InventoryEntry>> Book::entriesNumbered(const QString& serialNumber) const
{
    return entriesWhere("serial_key IN (?, ?)", {serialKey(serialNumber),
                                                 serialKey(InventoryEntry{.inventoryNumber = serialNumber})});
}

Result<std::optional<InventoryEntry>> Book::entryOf(const Subject& subject) const
{
    const QString serial = serialKey(subject.serialNumber);
    if (serial.isEmpty())
        return std::nullopt;
    const auto isNamed = [&](const InventoryEntry& each) {
        return isSameType(each.type, subject.name.en) || isSameType(each.type, subject.name.ru);
    };
    auto candidates = entriesNumbered(subject.serialNumber);
    if (!candidates)
        return fail(candidates.error());
    std::ranges::stable_partition(*candidates, [](const auto& each) { return !each.serialNumber.isEmpty(); });
    if (const auto exact = std::ranges::find_if(*candidates, isNamed); exact != candidates->end())
        return *exact;

    // Only a plugin gives a maker. It knows the model but not the suffix of the order, and a serial number
    // that is read from a register has lost the leading zeros of the plate.
    if (subject.maker.isEmpty() && subject.reportedSerial.isEmpty())
        return std::nullopt;
    constexpr int mostZeros = 12;
    QVariantList spellings{serial};
    for (int zeros = 1; zeros <= mostZeros && !subject.reportedSerial.isEmpty(); ++zeros)
        spellings << QString(zeros, '0') + serial;
    candidates =
        entriesWhere("serial_key IN (?" + QString(", ?").repeated(spellings.size() - 1) + ')', spellings);
    if (!candidates)
        return fail(candidates.error());
    return theOnlyEntry(*candidates, [&](const InventoryEntry& each) {
        return isNamed(each) || namesModel(each.type, subject.name.en) ||
               namesModel(each.type, subject.name.ru);
    });
}

Result<QStringList> Book::owners() const
{
    const auto rows =
        database_->select("SELECT DISTINCT owner FROM inventory WHERE owner <> '' ORDER BY owner");
    if (!rows)
        return fail(rows.error());
    QStringList names;
    for (const QVariantList& row : *rows)
        names << row.front().toString();
    return names;
}

Result<std::optional<InventoryEntry>> Book::twinOf(const InventoryEntry& entry) const
{
    const auto numbered = entriesWhere("serial_key = ? AND id <> ?", {serialKey(entry), entry.id});
    if (!numbered)
        return fail(numbered.error());
    const auto twin = std::ranges::find_if(
        *numbered, [&](const InventoryEntry& each) { return isSameType(each.type, entry.type); });
    return twin == numbered->end() ? std::nullopt : std::optional(*twin);
}

Result<QString> Book::writeEntry(InventoryEntry entry) const
{
    const bool isNew = entry.id.isEmpty();
    if (isNew)
        entry.id = Project::newId();
    const QStringList searched{entry.type,         entry.serialNumber, entry.name,
                               entry.typeRegister, entry.modification, entry.inventoryNumber,
                               entry.owner,        entry.tag,          entry.place};
    const auto written = database_->execute(
        isNew
            ? "INSERT INTO inventory (type, serial_number, name, type_register, modification, year, "
              "inventory_number, owner, owner_address, tag, place, method, interval_months, state, notes, "
              "type_key, serial_key, owner_key, words, id, verified, due, unfit, urgency) "
              "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', '', 0, '1')"
            : "UPDATE inventory SET type = ?, serial_number = ?, name = ?, type_register = ?, modification = "
              "?, "
              "year = ?, inventory_number = ?, owner = ?, owner_address = ?, tag = ?, place = ?, method = ?, "
              "interval_months = ?, state = ?, notes = ?, type_key = ?, serial_key = ?, owner_key = ?, "
              "words = ? WHERE id = ?",
        {entry.type,
         entry.serialNumber,
         entry.name,
         entry.typeRegister,
         entry.modification,
         entry.year,
         entry.inventoryNumber,
         entry.owner,
         entry.ownerAddress,
         entry.tag,
         entry.place,
         entry.method,
         entry.intervalMonths,
         codeOf(entry.state),
         entry.notes,
         typeKey(entry.type),
         serialKey(entry),
         foldedText(entry.owner),
         foldedText(searched.join(' ')),
         entry.id});
    if (!written)
        return fail(written.error());
    if (const auto adopted = adoptRecords(entry); !adopted)
        return fail(adopted.error());
    return entry.id;
}

Result<InventoryEntry> Book::saveEntry(const InventoryEntry& entry) const
{
    if (const auto checked = checkEntry(entry); !checked)
        return fail(checked.error());
    QString id;
    const auto saved = database_->transaction([&]() -> Result<> {
        const auto twin = twinOf(entry);
        if (!twin)
            return fail(twin.error());
        if (const std::optional<InventoryEntry>& other = *twin)
            return badInput(Tr::tr("%1 is in the inventory already.").arg(other->title()));
        return writeEntry(entry).map([&](const QString& written) { id = written; });
    });
    if (!saved)
        return fail(saved.error());
    return this->entry(id);
}

Result<> Book::removeEntry(const QString& id) const
{
    return database_->transaction([&]() -> Result<> {
        const auto issued = book::countIn(database_->select(
            "SELECT COUNT(*) FROM history WHERE entry_id = ? AND record > 0 AND status IN (?, ?)",
            {id, codeOf(RecordStatus::Issued), codeOf(RecordStatus::AwaitsApproval)}));
        if (!issued)
            return fail(issued.error());
        if (*issued > 0)
            return badInput(Tr::tr("The instrument has protocols, so it stays in the inventory."),
                            Tr::tr("Mark it as written off instead."));
        return tryEach(QStringList{"DELETE FROM history WHERE entry_id = ? AND record = 0",
                                   "UPDATE history SET entry_id = '' WHERE entry_id = ?",
                                   "DELETE FROM inventory WHERE id = ?"},
                       [&](const QString& statement) { return database_->execute(statement, {id}); });
    });
}

Result<> Book::importRow(const ImportedRow& row, ImportCount& count) const
{
    const auto twin = twinOf(row.entry);
    if (!twin)
        return fail(twin.error());
    const std::optional<InventoryEntry>& stored = *twin;
    InventoryEntry entry = stored ? updatedBy(*stored, row) : row.entry;
    if (entry == stored) {
        ++count.unchanged;
    } else {
        const auto id = writeEntry(entry);
        if (!id)
            return fail(id.error());
        entry.id = *id;
        ++(stored ? count.updated : count.added);
    }
    const int before = count.verifications;
    for (const HistoryEntry& verification : row.verifications) {
        const auto added = insertVerification(entry, verification);
        if (!added)
            return fail(added.error());
        count.verifications += *added ? 1 : 0;
    }
    return count.verifications > before ? updateStanding(entry.id) : Result<>();
}

Result<ImportCount> Book::importRows(const std::vector<ImportedRow>& rows) const
{
    ImportCount count;
    const auto done = database_->transaction(
        [&] { return tryEach(rows, [&](const ImportedRow& row) { return importRow(row, count); }); });
    if (!done)
        return fail(done.error());
    return count;
}

Result<std::vector<InventoryLine>> Book::lines(const InventoryFilter& filter, bool wholeHistory) const
{
    const auto listed = entries(filter);
    if (!listed)
        return fail(listed.error());
    std::vector<InventoryLine> made;
    for (const InventoryEntry& each : *listed) {
        auto issued = history(each.id);
        if (!issued)
            return fail(issued.error());
        std::erase_if(*issued, [](const HistoryEntry& line) { return line.status != RecordStatus::Issued; });
        if (issued->empty()) {
            made.emplace_back(each, std::nullopt);
        } else if (wholeHistory) {
            for (const HistoryEntry& line : *issued)
                made.emplace_back(each, line);
        } else {
            HistoryEntry last = issued->front();
            last.due = each.standing.due;
            last.verdict = each.standing.unfit ? Verdict::Fail : Verdict::Pass;
            made.emplace_back(each, last);
        }
    }
    return requireWholeBook(project_).map([&] { return std::move(made); });
}

Result<> Book::completeFromInventory(Record& record) const
{
    const auto found = entryOf(record.subject);
    if (!found)
        return fail(found.error());
    const std::optional<InventoryEntry>& known = *found;
    if (!known)
        return {};
    const auto fill = [](auto& field, const auto& value) {
        if (field == std::remove_reference_t<decltype(field)>())
            field = value;
    };
    Subject& subject = record.subject;
    fill(subject.title, LocalText{known->name});
    fill(subject.typeRegister, known->typeRegister);
    fill(subject.modification, known->modification);
    fill(subject.year, known->year);
    fill(subject.inventoryNumber, known->inventoryNumber);
    fill(subject.tag, known->tag);
    fill(subject.location, known->place);
    fill(record.intervalMonths, known->intervalMonths);
    fill(record.customer, known->owner);
    // Another customer has another address.
    if (foldedText(record.customer) == foldedText(known->owner))
        fill(record.customerAddress, known->ownerAddress);
    return {};
}

} // namespace etalon
