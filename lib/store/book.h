#pragma once

#include "laboratory/batch.h"
#include "laboratory/inventory_table.h"
#include "laboratory/staff.h"
#include "store/project.h"

namespace etalon {

struct Account;

/// A part of a long list.
struct Page {
    int offset = 0;
    int size = std::numeric_limits<int>::max();
};

/// The most records that the register lists. Each bench counts them again whenever a server's book changes,
/// and that may hold millions.
constexpr int mostListedFromServer = 10'000;

struct ExportNote {
    int revision = 0;
    QString format;
    QDateTime time;
    QString file;
};

/// The laboratory's book, in a project or on a server: the inventory with each instrument's history, the
/// staff and the methods. Its SQL is kept to what SQLite and PostgreSQL have in common.
class Book {
public:
    explicit Book(const Project& project) : project_(project), database_(project.book()) {}

    /// Who signs what enters the book; nothing unless it is on a server. There the account's name takes the
    /// place of any that is given for a verifier, the author of a correction or an approver.
    [[nodiscard]] Result<std::optional<Account>> account() const;

    /// See `Project::addRecord`. If the book has a record of this `uuid`, that one is given back instead.
    [[nodiscard]] Result<> issue(Record& record, const QString& instrumentId, const QString& uuid) const;
    /// See `Project::addRevision`.
    [[nodiscard]] Result<> revise(Record& record) const;

    [[nodiscard]] Result<int> countEntries(const InventoryFilter& filter = {}) const;
    [[nodiscard]] Result<std::vector<InventoryEntry>> entries(const InventoryFilter& filter = {},
                                                              Page page = {}) const;
    [[nodiscard]] Result<InventoryEntry> entry(const QString& id) const;
    /// Of any type.
    [[nodiscard]] Result<std::vector<InventoryEntry>> entriesNumbered(const QString& serialNumber) const;
    /// The entry of the instrument that a record names or that is connected.
    [[nodiscard]] Result<std::optional<InventoryEntry>> entryOf(const Subject& subject) const;
    [[nodiscard]] Result<QStringList> owners() const;

    /// Adds the entry or, if it has an id, changes it. Returns it as it is stored.
    [[nodiscard]] Result<InventoryEntry> saveEntry(const InventoryEntry& entry) const;
    /// One that has an issued record can only be written off.
    [[nodiscard]] Result<> removeEntry(const QString& id) const;
    /// All the rows, or none.
    [[nodiscard]] Result<ImportCount> importRows(const std::vector<ImportedRow>& rows) const;
    /// A line for each entry with the verification that it stands on, or one for each of its verifications.
    [[nodiscard]] Result<std::vector<InventoryLine>> lines(const InventoryFilter& filter,
                                                           bool wholeHistory) const;

    /// Newest first.
    [[nodiscard]] Result<std::vector<HistoryEntry>> history(const QString& entryId) const;
    /// For those made elsewhere. Without a due date, it gets that of the entry's interval.
    [[nodiscard]] Result<> addVerification(const QString& entryId, const HistoryEntry& verification) const;
    [[nodiscard]] Result<> removeVerification(const HistoryEntry& verification) const;
    /// The entry's records that count, oldest first.
    [[nodiscard]] Result<std::vector<Record>> issuedRecords(const QString& entryId, int most) const;

    /// It stops at `most`, because counting a million takes as long as reading them.
    [[nodiscard]] Result<int> countRecords(const RecordFilter& filter = {},
                                           int most = std::numeric_limits<int>::max()) const;
    [[nodiscard]] Result<std::vector<HistoryEntry>> records(const RecordFilter& filter = {},
                                                            Page page = {}) const;
    /// Those that name any of a standard's functions, newest first.
    [[nodiscard]] Result<std::vector<HistoryEntry>> recordsRelyingOn(const std::vector<Standard>& functions,
                                                                     QDate since = {}) const;
    /// Issued records that belong to no entry, because they lack a type or a serial number.
    [[nodiscard]] Result<int> countStrayRecords() const;

    /// Gives the records their designations, all of them or none, and returns them as they are then.
    [[nodiscard]] Result<std::vector<Record>> approve(const QList<int>& numbers, const QString& person) const;
    /// An empty one takes it back.
    [[nodiscard]] Result<> setArshinNumber(int number, const QString& arshinNumber) const;
    [[nodiscard]] Result<> noteExport(const Record& record, const QString& format, const QString& file) const;
    [[nodiscard]] Result<std::vector<ExportNote>> exports(int number) const;

    [[nodiscard]] Result<std::vector<StaffMember>> staff() const;
    /// Adds the person, or changes the one of that name. Without an account, they keep the one that they
    /// have.
    [[nodiscard]] Result<> saveStaffMember(const StaffMember& member) const;
    [[nodiscard]] Result<> removeStaffMember(const QString& name) const;

    /// The laboratory's own, then the shipped ones.
    [[nodiscard]] Result<std::vector<Method>> methods() const;
    /// Adds it, or changes the one with its id. A record keeps its own copy of all that it took from a
    /// method.
    [[nodiscard]] Result<> saveMethod(const Method& method) const;
    [[nodiscard]] Result<> removeMethod(const QString& id) const;

    [[nodiscard]] Result<Batch> planBatch(const BatchSetup& setup) const;
    [[nodiscard]] Result<BatchUnit> unitByEye(const Batch& batch, const QString& serialNumber) const;
    /// That of the last batch. It has its conditions only if they were measured today.
    [[nodiscard]] std::optional<BatchSetup> lastSetup() const;
    [[nodiscard]] Result<> keepSetup(const BatchSetup& setup, QDate day);
    [[nodiscard]] Result<std::optional<Batch>> unfinishedBatch() const;
    [[nodiscard]] Result<> keepBatch(const Batch& batch);
    [[nodiscard]] Result<> dropBatch();
    /// Stores a record for each unit that has any result, all of them or none, and returns the batch with
    /// them.
    [[nodiscard]] Result<Batch> finishBatch(Batch batch);

    /// Fills in what the record lacks and its instrument's entry has: the owner, the interval and so on.
    [[nodiscard]] Result<> completeFromInventory(Record& record) const;

private:
    // The project keeps the book in step with its records.
    friend class Project;

    [[nodiscard]] Result<> signRevision(Record& revised, const Account& signer) const;
    [[nodiscard]] Result<> insertRecord(const Record& record, const QString& instrumentId,
                                        const QString& uuid) const;
    /// Inside the transaction that stores a record or a revision: puts it into its instrument's history.
    [[nodiscard]] Result<> enterRecord(const Record& record) const;
    /// Enters the records of a project that was made before there was an inventory.
    [[nodiscard]] Result<> enterOldRecords() const;
    /// Adds to a loaded record what came after it was stored: its approval and its number in Arshin.
    [[nodiscard]] Result<> addLaterEvents(Record& record) const;

    [[nodiscard]] Result<std::vector<InventoryEntry>> entriesWhere(const QString& condition,
                                                                   const QVariantList& values) const;
    [[nodiscard]] Result<std::optional<InventoryEntry>> twinOf(const InventoryEntry& entry) const;
    /// Returns its id.
    [[nodiscard]] Result<QString> writeEntry(InventoryEntry entry) const;
    [[nodiscard]] Result<> importRow(const ImportedRow& row, ImportCount& count) const;
    [[nodiscard]] Result<QString> entryIdFor(const Record& record) const;
    [[nodiscard]] Result<> adoptRecords(const InventoryEntry& entry) const;
    /// False if the history has it already.
    [[nodiscard]] Result<bool> insertVerification(const InventoryEntry& entry,
                                                  HistoryEntry verification) const;
    [[nodiscard]] Result<> writeHistory(const HistoryEntry& entry) const;
    [[nodiscard]] Result<Record> approveOne(int number, const QString& person,
                                            const std::vector<StaffMember>& people) const;
    [[nodiscard]] Result<> updateStanding(const QString& entryId) const;

    Project project_;
    std::shared_ptr<SqlConnection> database_;
};

} // namespace etalon
