#pragma once

#include "procedure/draft.h"
#include "protocol/link_spec.h"

#include <functional>
#include <limits>
#include <memory>

/// This folder keeps the project file: its instruments, records, audit trail and archive. All of Etalon's
/// SQL is here.
namespace etalon {

class Database;
class ServerAddress;
class ServerConnection;
class SqlConnection;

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
    int periodMs = 0; ///< Of polling; 0 for the plugin's own.

    /// Its tag or, without one, its model and address.
    [[nodiscard]] QString title() const
    {
        return tag.isEmpty() ? device + " @" + QString::number(settings.address) : tag;
    }

    bool operator==(const InstrumentEntry&) const = default;
};

/// A verification as a list shows it.
struct RecordSummary {
    int number = 0;
    int revision = 0;
    QString instrumentId;
    QDateTime time;
    QDate due;
    QString tag;
    QString procedure;
    QString verifier;
    Verdict verdict = Verdict::Incomplete;
    bool simulated = false;
    std::optional<bool> valid; ///< Nothing for a record that was stored before records were judged.
    QString designation;
    QString serialNumber;

    /// As `Record::counts`. A valid record has no designation while it awaits approval.
    [[nodiscard]] bool counts() const
    {
        return valid ? *valid && !designation.isEmpty() : !simulated && verdict != Verdict::Incomplete;
    }
};

/// The project file, for one thread. Each change is on disk, whole, when its call returns. Its records, its
/// standards and the laboratory's particulars are in its book, which may be on a server.
class Project {
public:
    /// Where the project is that exists without the user asking for one.
    [[nodiscard]] static QString defaultPath();

    /// Creates the file if there is none. One that is not a project, is damaged or is from a newer Etalon, is
    /// refused and left untouched. On a full or write-protected disk it is opened for reading.
    [[nodiscard]] static Result<Project> open(const QString& path);

    /// An empty project with no file and no path, for when none can be opened.
    [[nodiscard]] static Project inMemory();

    [[nodiscard]] static QString newId();
    [[nodiscard]] QString path() const;

    /// False if it could be opened only for reading.
    [[nodiscard]] bool canStore() const;

    /// Gives any thread a connection of its own to this project.
    using Opener = std::function<Result<Project>()>;
    [[nodiscard]] Opener opener() const;

    /// Its changes no longer wait for the disk: they survive a crash, but the last may be lost with the
    /// power.
    [[nodiscard]] Project forRecording() &&;

    /// Keeps all that `work` did, or none of it.
    [[nodiscard]] Result<> transaction(const std::function<Result<>()>& work) const;

    /// For the other classes of the store.
    [[nodiscard]] const std::shared_ptr<Database>& database() const { return database_; }

    /// The same project with its book on a server, which is not called until the book is used. Its `opener`
    /// gives projects with the same server.
    [[nodiscard]] Project withServer(const ServerAddress& address) const;
    /// The same project with its book in any other database.
    [[nodiscard]] Project withBook(std::shared_ptr<SqlConnection> connection) const;
    /// Where the book is: `database()` unless one of these two has put it elsewhere.
    [[nodiscard]] std::shared_ptr<SqlConnection> book() const;
    /// Null unless the book is on a server.
    [[nodiscard]] const std::shared_ptr<ServerConnection>& server() const { return server_; }
    /// Keeps all that `work` did to the book, or none of it.
    [[nodiscard]] Result<> bookTransaction(const std::function<Result<>()>& work) const;

    /// The instrument at this place; an empty `device` matches any. For one that is not in the project it is
    /// an entry with no line, whose id is made of the place. Either id is the "subject" of its snapshots,
    /// changes and recorded values.
    [[nodiscard]] InstrumentEntry instrumentAt(const Endpoint& endpoint, const QString& device,
                                               const LineSettings& settings) const;

    [[nodiscard]] Result<std::vector<LineEntry>> lines() const;
    [[nodiscard]] Result<std::vector<InstrumentEntry>> instruments() const;

    /// Adds them, or replaces those with the same ids. A line left without instruments goes.
    [[nodiscard]] Result<> save(const LineEntry& line, const std::vector<InstrumentEntry>& instruments);

    /// Its records stay. Its line goes if it was the last on it.
    [[nodiscard]] Result<> removeInstrument(const QString& id);

    /// Judges the record and stores it under the next number, with today's date of issue and, if it is valid
    /// and needs no approval, the next designation. All of that is also put into `record`. A stored record is
    /// never changed.
    [[nodiscard]] Result<> addRecord(Record& record, const QString& instrumentId);

    /// Stores a corrected copy of a record under its number and the next revision. It must have a reason
    /// and an author, and is judged anew.
    [[nodiscard]] Result<> addRevision(Record& record);
    /// The last revisions, newest first; of one instrument, or of all when the id is empty.
    [[nodiscard]] Result<std::vector<RecordSummary>>
    records(const QString& instrumentId = {}, int most = std::numeric_limits<int>::max()) const;
    /// Without a revision, the last one.
    [[nodiscard]] Result<Record> record(int number, std::optional<int> revision = std::nullopt) const;
    /// The newest record that counts, of each unit and procedure, the most urgent first. From a server
    /// come only those of this project's instruments.
    [[nodiscard]] Result<std::vector<RecordSummary>> dueList() const;

    /// An instrument has at most one unfinished run. `key` is its id or any other name for it.
    [[nodiscard]] Result<std::optional<Draft>> draft(const QString& key) const;
    /// Keeps it while it has anything measured or anything to undo, and otherwise forgets it.
    [[nodiscard]] Result<> keepDraft(const QString& key, const Draft& draft);

    [[nodiscard]] Result<std::vector<Standard>> standards() const;
    [[nodiscard]] Result<> saveStandard(const Standard& standard) const;
    [[nodiscard]] Result<> removeStandard(const QString& id) const;

    [[nodiscard]] Laboratory laboratory() const;
    [[nodiscard]] Result<> setLaboratory(const Laboratory& laboratory) const;

    /// A choice that belongs to the project; empty if it was never made.
    [[nodiscard]] QString preference(const QString& name) const;
    [[nodiscard]] Result<> setPreference(const QString& name, const QString& value);

private:
    explicit Project(std::shared_ptr<Database> database) : database_(std::move(database)) {}

    std::shared_ptr<Database> database_;
    std::shared_ptr<SqlConnection> book_; ///< Null while the book is in the project.
    std::shared_ptr<ServerConnection> server_;
};

} // namespace etalon
