#include "store/project_journal.h"

#include "base/tr.h"
#include "store/audit_trail.h"
#include "store/job_table.h"
#include "store/server_address.h"

namespace etalon {

Result<> ProjectJournal::mayWrite()
{
    const auto project = open_();
    if (!project)
        return fail(notStored(project.error()));
    if (project->path().isEmpty() && !isSimulated() && needsFile_)
        return fail(notStored({Fault::Storage, Tr::tr("No project file is open.")}));
    const auto readOnly = readOnlySwitch(*project);
    if (!readOnly)
        return fail(notStored(readOnly.error()));
    if (*readOnly)
        return fail(Fault::ReadOnly,
                    Tr::tr("The project is switched to read-only, so nothing can be written."));
    return {};
}

Result<> ProjectJournal::keepSnapshot(const Plugin& plugin, const LineSettings& at, Configuration snapshot)
{
    const auto project = open_();
    if (!project)
        return fail(project.error());
    snapshot.simulated = isSimulated();
    lastSnapshotted_ = project->instrumentAt(endpoint_, plugin.id, at);
    return AuditTrail(*project).addSnapshot(lastSnapshotted_, plugin, snapshot);
}

InstrumentEntry ProjectJournal::subjectOf(const Project& project, const QString& device,
                                          const LineSettings& at, const AuditedChange& change) const
{
    const InstrumentEntry found = project.instrumentAt(endpoint_, device, at);
    const bool hasMoved = found.lineId.isEmpty() && !lastSnapshotted_.lineId.isEmpty() &&
                          lastSnapshotted_.device == device && !at.isBroadcast() &&
                          !change.what.startsWith('#');
    return hasMoved ? lastSnapshotted_ : found;
}

Result<qint64> ProjectJournal::announce(const QString& device, const LineSettings& at,
                                        const AuditedChange& change)
{
    const auto project = open_();
    if (!project)
        return fail(project.error());
    AuditedChange unconfirmed = change;
    unconfirmed.outcome = Outcome::Unconfirmed;
    const std::optional<ServerAddress> server = rememberedServer(*project).value_or(std::nullopt);
    return AuditTrail(*project).add(subjectOf(*project, device, at, change), program_, unconfirmed,
                                    who_.isEmpty() && server ? currentUser(*server) : who_);
}

void ProjectJournal::settle(qint64 number, const AuditedChange& change)
{
    if (number == 0) {
        complain_({Fault::Storage, Tr::tr("The change is missing from the audit trail.")});
        return;
    }
    const auto project = open_();
    const auto settled = project ? AuditTrail(*project).settle(number, change) : fail(project.error());
    if (!settled)
        complain_({settled.error().fault, Tr::tr("The audit trail has the change only as unconfirmed."),
                   settled.error().text()});
}

Result<> ProjectJournal::keepJob(const JobState& job)
{
    if (isSimulated()) {
        forgetJob(job.id);
        simulatedJobs_.push_back(job);
        return {};
    }
    const auto project = open_();
    return project ? JobTable(*project).keep(job) : fail(project.error());
}

void ProjectJournal::forgetJob(const QString& id)
{
    // A job that cannot be forgotten is looked into once more at the next meeting, which does no harm.
    if (isSimulated())
        std::erase_if(simulatedJobs_, [&](const JobState& job) { return job.id == id; });
    else if (const auto project = open_())
        std::ignore = JobTable(*project).forget(id);
}

Result<> ProjectJournal::dropJob(const JobState& job)
{
    const auto project = open_();
    auto dropped = project ? JobTable(*project).drop(job, program_) : fail(project.error());
    if (dropped && isSimulated())
        forgetJob(job.id);
    return dropped;
}

Result<std::vector<JobState>> ProjectJournal::jobs()
{
    if (isSimulated() && simulatedJobs_.empty())
        return simulatedJobs_;
    const auto project = open_();
    if (!project)
        return fail(project.error());
    const JobTable table(*project);
    if (!isSimulated())
        return table.all();
    for (JobState& job : simulatedJobs_)
        job.draftKey = table.draftKeyOf(job).value_or(QString());
    return simulatedJobs_;
}

} // namespace etalon
