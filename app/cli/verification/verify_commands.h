#pragma once

#include "cli/common/console.h"
#include "cli/common/target.h"
#include "procedure/record.h"
#include "reference/scpi_model.h"

/// The subcommands that make or print a record.
namespace etalon::cli {

/// What to make of a record.
struct OutputArguments {
    QString pdf;
    QString form; ///< Empty for the record's usual one.
    QString out;

    /// For asking before a long job.
    [[nodiscard]] Result<> check() const;
};

struct LimitArguments {
    QString range;
    QString limit;
    QString error = "reduced";

    [[nodiscard]] Result<Limit> parseLimit() const;
};

struct VerifyArguments {
    QString procedure;
    QStringList arguments;
    QString channels;
    bool always = false;
    bool resume = false;
    bool undo = false;
    bool sameUnit = false;
    bool otherUnit = false;
    bool yes = false;
    bool strict = false;
    bool unfitIfFaulted = false;
    QString dwell;

    // With `limits.limit`, the user's own method.
    LimitArguments limits;
    QString reading;
    QString points;
    bool bothWays = false;
    QString sensor;
    bool compensated = false;
    QString signal;
    QString hysteresis;

    QString source;
    QString sourceUnit;
    QString meter;
    QString meterChannel;
    QString scpi = automaticScpiModel;
    QString meterScpi;
    QString rule = "simple";

    QString verifier;
    QString laboratory;
    QString customer;
    QString tag;
    QString location;
    QString serialNumber;
    QString type; ///< Of an instrument whose readings are in a table.
    QString typeRegister;
    QString customerAddress;
    QString kind;
    bool initial = false;
    QString deviation;
    QString acceptedBy;
    QString inspection;
    int interval = 0;
    QStringList conditions;
    QStringList standards;
    OutputArguments output;
    QStringList given; ///< The long names of the flags that were typed.

    [[nodiscard]] bool has(const QString& flag) const { return given.contains(flag); }
};

Exit verify(const Common& common, const TargetArguments& target, const VerifyArguments& arguments,
            bool adjusts);
Exit evaluate(const Common& common, const QString& file, const VerifyArguments& arguments);
/// Without a number it lists the records; for `count`, see `listLength`.
Exit reprint(const Common& common, const QString& number, int count, const OutputArguments& output);

/// Prints the record and saves its files. The exit status is the verdict's, unless a file fails.
Exit deliver(const Common& common, const Record& record, const OutputArguments& output);
/// With `--strict`, a record that is not valid is a failure whatever its verdict.
[[nodiscard]] Exit strictly(Exit status, const Record& record, const VerifyArguments& arguments);

/// No words, or `import FILE`.
Exit manageStandards(const Common& common, const QStringList& words);
/// Shows the particulars after setting any that are given as `KEY=VALUE`.
Exit manageLaboratory(const Common& common, const QStringList& assignments);

struct SensorArguments {
    QString id;
    QString r0;
    QStringList celsius;
    QStringList signal;
};

Exit convertSensor(const Common& common, const SensorArguments& arguments);

} // namespace etalon::cli
