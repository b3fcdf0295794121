#pragma once

#include "base/result.h"
#include "procedure/record.h"

#include <QDateTime>
#include <QStringList>

#include <vector>

/// The instruments that a laboratory looks after, whether or not they are connected to anything.
namespace etalon {

enum class ServiceState { InService, InStorage, InRepair, WrittenOff };

[[nodiscard]] QStringList codesOf(ServiceState any);
[[nodiscard]] QString stateText(ServiceState state);

/// Where an instrument stands after all its verifications.
struct UnitStanding {
    QDate verified; ///< The day of the last one.
    QDate due;      ///< The last day of its validity; invalid if it is unfit or has no interval.
    bool unfit = false;

    [[nodiscard]] bool isOverdue(QDate today) const { return due.isValid() && due < today; }
    bool operator==(const UnitStanding&) const = default;
};

/// One instrument, known by its type and serial number.
struct InventoryEntry {
    QString id; ///< Empty until it is stored.
    QString type;
    QString serialNumber; ///< An instrument that has none is known by its inventory number.
    QString name;
    QString typeRegister; ///< The number of its type in the state register.
    QString modification;
    int year = 0; ///< Of manufacture.
    QString inventoryNumber;
    QString owner;
    QString ownerAddress;
    QString tag;
    QString place;
    QString method;
    int intervalMonths = 0;
    ServiceState state = ServiceState::InService;
    QString notes;
    UnitStanding standing; ///< Worked out from its history, never edited.

    /// "type No. serial".
    [[nodiscard]] QString title() const;
    bool operator==(const InventoryEntry&) const = default;
};

/// Only an issued record says anything about its instrument.
enum class RecordStatus { Issued, AwaitsApproval, NotValid, Simulated };

[[nodiscard]] QStringList codesOf(RecordStatus any);

/// A line of an instrument's history: one of our records, or a verification that was made elsewhere.
struct HistoryEntry {
    QString id;
    QString entryId; ///< Empty for a record whose instrument is not in the inventory.
    int record = 0;  ///< The record's number; 0 for one made elsewhere.
    QDate date;      ///< Invalid where an imported table gave only the due date.
    QDate due;
    Verdict verdict = Verdict::Pass;
    RecordStatus status = RecordStatus::Issued;
    QString part;      ///< The plugin's procedure, which may cover only one function of the instrument.
    QString performer; ///< The verifier or the organisation.
    QString document;  ///< The designation or the certificate's number.
    QString type;
    QString serialNumber;
    QDate exported; ///< When its last revision went into a file for Arshin.
    QString arshinNumber;

    bool operator==(const HistoryEntry&) const = default;
};

/// "Fit", "Unfit", or why it has no conclusion.
[[nodiscard]] QString conclusionText(const HistoryEntry& entry);

/// From a history that is sorted newest first.
[[nodiscard]] UnitStanding standingOf(const std::vector<HistoryEntry>& history);
/// "Unfit", "Never verified", "Overdue" and so on.
[[nodiscard]] QString standingText(const UnitStanding& standing, QDate today = QDate::currentDate());

/// Warns that the due list knows nothing of so many records.
[[nodiscard]] QString strayRecordsText(int count);

/// The last day of validity of a verification.
[[nodiscard]] QDate dueAfter(QDate verified, int intervalMonths);

/// What two spellings of one name have in common. Letter case, the kind of dash and the keyboard layout in
/// which a letter such as "М" was typed make no difference.
[[nodiscard]] QString foldedText(const QString& text);
/// Also without spaces and dashes: "МП-100" and "mп 100" are one type.
[[nodiscard]] QString typeKey(const QString& type);
/// Whether they have one `typeKey`, or one is the other in Latin letters, as "ITM-110N" is "ИТМ-110Н".
[[nodiscard]] bool isSameType(const QString& one, const QString& other);
/// Leading zeros and dashes stay, as they are part of a serial number.
[[nodiscard]] QString serialKey(const QString& serialNumber);
/// Of the serial number or, without one, of the inventory number.
[[nodiscard]] QString serialKey(const InventoryEntry& entry);

/// Whether the type, as an inventory spells it, names this model: "Meter ITM-110N-1" names "ITM-110N".
[[nodiscard]] bool namesModel(const QString& type, const QString& model);

constexpr int longestIntervalMonths = 600;
constexpr qsizetype longestInventoryText = 500;

[[nodiscard]] Result<> checkEntry(const InventoryEntry& entry);
/// For a verification that was made elsewhere.
[[nodiscard]] Result<> checkVerification(const HistoryEntry& verification,
                                         QDate today = QDate::currentDate());

/// Which entries to list, and in which order.
struct InventoryFilter {
    QString words; ///< Each must occur in the type, name, a number, the owner, the tag or the place.
    QString owner;
    /// Only instruments in service, the most urgent first: unfit, never verified, then by due date.
    bool byDue = false;
    QDate dueFrom; ///< With it, those that are unfit or were never verified are left out.
    QDate dueUntil;
};

/// Which of our records to list, newest first.
struct RecordFilter {
    QString words; ///< Each must occur in the designation, the type, the serial number or the verifier.
    QDate from;
    QDate until;
    std::optional<RecordStatus> status;
    bool notExported = false;
};

/// Sets the filter's due dates from "2027" or "2027-03".
[[nodiscard]] Result<> setDuePeriod(InventoryFilter& filter, const QString& yearOrMonth);

} // namespace etalon
