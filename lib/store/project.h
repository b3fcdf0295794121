#pragma once

#include "link_spec.h"
#include "record.h"

#include <memory>

namespace etalon {

class Database;

struct LineEntry {
    QString id;
    Endpoint endpoint;

    bool operator==(const LineEntry&) const = default;
};

struct InstrumentEntry {
    QString id;
    QString lineId;
    QString device; ///< The plugin's id.
    LineSettings settings;
    Options simulator;
    QString tag;
    QString location;
    QString serialNumber;

    bool operator==(const InstrumentEntry&) const = default;
};

/// A verification as a list shows it.
struct RecordSummary {
    int number = 0;
    QDateTime time;
    QString tag;
    QString verifier;
    Verdict verdict = Verdict::Incomplete;
    bool simulated = false;
};

/// The project file. Each change is on disk, whole, when its call returns.
class Project {
public:
    /// Where the project is that exists without the user asking for one.
    [[nodiscard]] static QString defaultPath();

    /// Creates the file if there is none. One that is not a project, or is from a newer Etalon, is refused
    /// and left untouched.
    [[nodiscard]] static Result<Project> open(const QString& path);

    /// An empty project with no file and no path, for when none can be opened.
    [[nodiscard]] static Project inMemory();

    [[nodiscard]] static QString newId();
    [[nodiscard]] QString path() const;

    [[nodiscard]] Result<std::vector<LineEntry>> lines() const;
    [[nodiscard]] Result<std::vector<InstrumentEntry>> instruments() const;

    /// Adds them, or replaces those with the same ids. A line left without instruments goes.
    [[nodiscard]] Result<> save(const LineEntry& line, const std::vector<InstrumentEntry>& instruments);

    /// Its records stay. Its line goes if it was the last on it.
    [[nodiscard]] Result<> removeInstrument(const QString& id);

    /// Stores the record under the next number, which it also puts into `record`.
    [[nodiscard]] Result<> addRecord(Record& record, const QString& instrumentId);

    /// Newest first; of one instrument, or of all when the id is empty.
    [[nodiscard]] Result<std::vector<RecordSummary>> records(const QString& instrumentId = {}) const;
    [[nodiscard]] Result<Record> record(int number) const;

private:
    explicit Project(std::shared_ptr<Database> database) : database_(std::move(database)) {}

    std::shared_ptr<Database> database_;
};

} // namespace etalon
