#pragma once

#include "instrument/journal.h"
#include "plugin/configuration.h"
#include "store/project.h"
#include "store/time_span.h"

namespace etalon {

class Legend;

struct AuditEntry {
    qint64 time = 0;
    QString who; ///< The user's account and computer.
    QString program;
    QString subject; ///< See `Project::instrumentAt`.
    QString title;
    AuditedChange change;
    QString sender; ///< On a server, the account that sent the line there.
};

struct SnapshotSummary {
    int number = 0;
    QDateTime time;
    QString title;
};

/// "user@computer".
QString currentUser();
/// The same with the login that the address names, if it names one, in place of the computer's user.
QString currentUser(const ServerAddress& server);

/// The project's snapshots, and its list of who changed what. Nothing in them is ever deleted, and only the
/// outcome of a change is filled in afterwards.
class AuditTrail {
public:
    explicit AuditTrail(const Project& project) : database_(project.database()) {}

    /// One that holds the same as the instrument's last is not stored again.
    [[nodiscard]] Result<> addSnapshot(const InstrumentEntry& instrument, const Plugin& plugin,
                                       Configuration snapshot) const;

    /// Newest first; of all instruments if `subject` is empty.
    [[nodiscard]] Result<std::vector<SnapshotSummary>> snapshots(const QString& subject, int most) const;

    /// Not yet `fitted`.
    [[nodiscard]] Result<Configuration> snapshot(int number) const;

    /// Returns the number of the entry. Without `who` it is the user of this computer.
    [[nodiscard]] Result<qint64> add(const InstrumentEntry& instrument, const QString& program,
                                     const AuditedChange& change, const QString& who = {}) const;
    /// Gives an unconfirmed entry its outcome, and the value as the instrument took it.
    [[nodiscard]] Result<> settle(qint64 number, const AuditedChange& change) const;

    /// Newest first.
    [[nodiscard]] Result<std::vector<AuditEntry>> entries(TimeSpan span, int most) const;
    /// Those that all benches have sent to the server, newest first. See `sendAuditTrail`.
    [[nodiscard]] static Result<std::vector<AuditEntry>> sharedEntries(const SqlConnection& server, int most);

private:
    std::shared_ptr<Database> database_;
};

/// While it is on, no instrument can be written to, from the window or the command line. An error means that
/// it cannot be read, which forbids writing too.
[[nodiscard]] Result<bool> readOnlySwitch(const Project& project);
/// Enters the change in the audit trail, or does not make it.
[[nodiscard]] Result<> setReadOnlySwitch(Project& project, bool on, const QString& program);

/// The columns of the trail as a table shows them.
QStringList auditTitles();
QStringList auditCells(const AuditEntry& entry, const Legend& legend);

} // namespace etalon
