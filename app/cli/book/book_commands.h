#pragma once

#include "cli/common/target.h"
#include "laboratory/staff.h"
#include "report/listings.h"

/// The subcommands that keep the laboratory's book: inventory, methods, batches, staff, planning and
/// exchange.
namespace etalon::cli {

/// Where a list goes besides standard output.
struct ListingOutput {
    QString out;
    QString pdf;
};

/// Saves the listing's files, and prints it or, with `--json`, the JSON.
Exit deliverListing(const Common& common, const Project& project, const Listing& listing,
                    const QJsonObject& json, const ListingOutput& output);

[[nodiscard]] QJsonValue jsonOfDay(QDate day);
[[nodiscard]] QJsonObject jsonOfEntry(const InventoryEntry& entry);
[[nodiscard]] QJsonObject jsonOfHistory(const HistoryEntry& line);
[[nodiscard]] Result<QList<int>> parseRecordNumbers(const QStringList& words);

struct InventoryArguments {
    QString search;
    QString owner;
    int most = std::numeric_limits<int>::max();
    QString file;
    QString dates;
    bool skipBad = false;
    bool history = false;
    QString serialNumber;
    QString type;
    QStringList fields;
    ListingOutput output;
};

Exit listInventory(const Common& common, const InventoryArguments& arguments);
Exit importInventory(const Common& common, const InventoryArguments& arguments);
Exit exportInventory(const Common& common, const InventoryArguments& arguments);
Exit showInventoryEntry(const Common& common, const InventoryArguments& arguments);
Exit setInventoryEntry(const Common& common, const InventoryArguments& arguments);
Exit removeInventoryEntry(const Common& common, const InventoryArguments& arguments);
Exit showDrift(const Common& common, const InventoryArguments& arguments);

struct PlanningArguments {
    QString period;
    QString owner;
    bool overdue = false;
    bool standards = false;
    QString standard;
    QString since;
    QStringList numbers;
    QString size = "70x37";
    bool roll = false;
    int used = 0;
    ListingOutput output;
};

Exit listDue(const Common& common, const PlanningArguments& arguments);
Exit recallStandard(const Common& common, const PlanningArguments& arguments);
Exit makeLabels(const Common& common, const PlanningArguments& arguments);

struct ExchangeArguments {
    QString format;
    QString from;
    QString until;
    bool again = false;
    QString mark;

    [[nodiscard]] bool isAnyGiven() const { return again || !(format + from + until + mark).isEmpty(); }
};

Exit exportRecords(const Common& common, const QStringList& numbers, const ExchangeArguments& arguments,
                   const QString& out);
/// The issued records with their exports and their numbers in Arshin. For `count`, see `listLength`.
Exit listExports(const Common& common, int count);
Exit noteArshinNumber(const Common& common, const QString& record,
                      const std::optional<QString>& arshinNumber);

Exit listStaff(const Common& common);
/// A person who is on the list already keeps their post unless one is given.
Exit addStaff(const Common& common, const StaffMember& member, bool isPostGiven);
Exit removeStaff(const Common& common, const QString& name);
/// Without numbers, it lists the records that wait.
Exit approveRecords(const Common& common, const QStringList& numbers, const QString& person);

Exit listMethods(const Common& common);
Exit showMethod(const Common& common, const QString& id, const QString& out);
/// With `originalFile`, which is the method as it was before the edit, nobody else's change is overwritten.
Exit importMethod(const Common& common, const QString& file, const QString& originalFile);
Exit removeMethod(const Common& common, const QString& id);

Exit makeDemoLaboratory(const Common& common, const QString& file);

} // namespace etalon::cli
