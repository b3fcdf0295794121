#pragma once

#include "instrument/journal.h"
#include "store/project.h"

namespace etalon {

/// Ties a line to a project: obeys its read-only switch, and fills its snapshots, audit trail and jobs. It
/// opens the project anew for each call, so it works on any thread and sees what other programs have set.
class ProjectJournal final : public Journal {
public:
    using Complaint = std::function<void(const Error&)>;

    ProjectJournal(Project::Opener open, Endpoint endpoint, QString program, Complaint complain)
        : open_(std::move(open)), endpoint_(std::move(endpoint)), program_(std::move(program)),
          complain_(std::move(complain))
    {
    }

    /// Lets a project that is only in memory do for a real line, although a crash would lose its jobs.
    void allowProjectInMemory() { needsFile_ = false; }

    /// Enters later changes under this name; with none, under that of the user of this computer.
    void actFor(const QString& who) { who_ = who; }

    [[nodiscard]] QString place() const override { return endpoint_.text(); }
    [[nodiscard]] Result<> mayWrite() override;
    [[nodiscard]] Result<> keepSnapshot(const Plugin& plugin, const LineSettings& at,
                                        Configuration snapshot) override;
    [[nodiscard]] Result<qint64> announce(const QString& device, const LineSettings& at,
                                          const AuditedChange& change) override;
    void settle(qint64 number, const AuditedChange& change) override;
    [[nodiscard]] Result<> keepJob(const JobState& job) override;
    void forgetJob(const QString& id) override;
    [[nodiscard]] Result<> dropJob(const JobState& job) override;
    [[nodiscard]] Result<std::vector<JobState>> jobs() override;

private:
    [[nodiscard]] bool isSimulated() const { return endpoint_.kind == Endpoint::Kind::Simulated; }

    /// The project learns a new address only when the job is over, and the job's later changes must still be
    /// entered under their instrument.
    [[nodiscard]] InstrumentEntry subjectOf(const Project& project, const QString& device,
                                            const LineSettings& at, const AuditedChange& change) const;

    Project::Opener open_;
    Endpoint endpoint_;
    QString program_;
    QString who_;
    bool needsFile_ = true;
    Complaint complain_;
    InstrumentEntry lastSnapshotted_; ///< Every write of settings begins with a snapshot.

    /// A simulator inside the program does not outlive it, and neither must the jobs that broke off on it.
    std::vector<JobState> simulatedJobs_;
};

} // namespace etalon
