#pragma once

#include "change_check.h"
#include "instrument.h"

namespace etalon {

enum class Outcome {
    Written,     ///< Read back and found right.
    Sent,        ///< Acknowledged or broadcast; there is no way to read it back.
    Unconfirmed, ///< It may have been written: the instrument fell silent.
    Failed,      ///< The instrument does not hold the value.
    Skipped,     ///< Not tried, because an earlier change went wrong.
};

struct WriteResult {
    QString id;
    Value value;
    Outcome outcome = Outcome::Skipped;
    QString problem;

    [[nodiscard]] bool succeeded() const { return outcome == Outcome::Written || outcome == Outcome::Sent; }
    /// The outcome and the problem, in words.
    [[nodiscard]] QString text() const;
};

struct WriteReport {
    std::vector<WriteResult> results; ///< In the order of writing.
    QStringList warnings;             ///< Of the plugin's rules, and a refused save.
    QStringList problems;             ///< What was not saved or not locked again.
    Values values;                    ///< What is known of the instrument afterwards.

    [[nodiscard]] bool succeeded() const;
};

enum class Consent { NotGiven, Given };

/// Validates all the changes against the instrument's present state, unlocks it, writes and reads back each
/// in turn, saves and locks again. It stops at the first change that goes wrong, and after a change of a
/// line setting leaves `instrument` at the settings where it answers.
///
/// An error means that no change was written. A change that needs confirming is refused without `consent`.
/// `warn` is told each warning of the plugin's rules before anything is written; without it they go to the
/// report.
[[nodiscard]] Result<WriteReport> writeChanges(Instrument& instrument, const std::vector<Change>& changes,
                                               Consent consent,
                                               const std::function<void(const QString&)>& warn = {});

} // namespace etalon
