#pragma once

#include "instrument/instrument.h"
#include "plugin/change_check.h"

namespace etalon {

struct WriteResult {
    QString id;
    Value value;
    Outcome outcome = Outcome::Skipped;
    QString problem;
    QString name; ///< What messages call the parameter, if it was tried.

    [[nodiscard]] bool succeeded() const { return outcome == Outcome::Written || outcome == Outcome::Sent; }
    /// The outcome and the problem, in words.
    [[nodiscard]] QString text() const;
};

struct WriteReport {
    std::vector<WriteResult> results; ///< In the order of writing.
    QStringList warnings;             ///< Of the plugin's rules, and a refused save.
    QStringList problems;             ///< What was not saved or not locked again.
    Values values;                    ///< What is known of the instrument afterwards.
    Values before;                    ///< And before.
    std::vector<Change> leftOpen;     ///< What would lock it again, where that failed.
    bool saveUnconfirmed = false;     ///< The save was refused or unanswered, and a warning says what to do.

    [[nodiscard]] bool succeeded() const;

    /// The changes that went wrong, and the problems.
    [[nodiscard]] QStringList troubles() const;
};

enum class Consent { NotGiven, Given };

using Warner = std::function<void(const QString&)>;

/// Recognises the instrument, validates all the changes against its present state, takes a snapshot, stores
/// the intent, unlocks it, writes and reads back each change in turn, saves and locks again. It stops at the
/// first change that goes wrong, and after a change of a line setting leaves `instrument` at the settings
/// where it answers.
///
/// An error means that no change was written. A change that needs confirming is refused without `consent`.
/// `warn` is told each warning of the plugin's rules before anything is written; without it they go to the
/// report.
Result<WriteReport> writeChanges(Instrument& instrument, const std::vector<Change>& changes, Consent consent,
                                 const Warner& warn = {});

/// As `writeChanges`, for a step of the instrument's present job, which has its consent and its snapshot.
Result<WriteReport> writeWithinJob(Instrument& instrument, const std::vector<Change>& changes,
                                   const Warner& warn = {});

/// Closes a job that writes settings, and adds to its report what that came to.
Result<WriteReport> endWriting(Instrument& instrument, Job& job, Result<WriteReport> written);

/// Saves the settings and closes the locks, as far as the job still owes that.
WriteReport saveAndLock(Instrument& instrument, Job& job);

/// Refuses what the read-only switch, a lock at the panel, a missing consent or a taken address stands
/// against. It only reads.
Result<> checkPermission(const Instrument& instrument, const std::vector<CheckedChange>& changes,
                         const Values& current, Consent consent);

/// All or nothing, except that a value that is no number, as in a blank memory, is only left out: it must not
/// stop its own repair.
Result<Values> readPresent(Instrument& instrument, const QStringList& ids);

} // namespace etalon
