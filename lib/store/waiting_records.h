#pragma once

#include "store/project.h"

/// Records on their way to the book on a server. Each is in the project, under a name of its own, before the
/// server hears of it. The server stores a name only once, so a record whose fate is unknown is simply sent
/// again.
namespace etalon {

struct ServerContact;

struct WaitingRecord {
    int place = 0; ///< In the queue. It names the record to the user until that has a number.
    QString uuid;
    QString instrumentId;
    QString bookId;
    QString login;
    Record record;         ///< Once it is sent, as the book has it.
    bool wasValid = false; ///< By the copy of the book.
    bool damaged = false;
    QString problem; ///< Why it was not sent although the server answered.

    [[nodiscard]] bool isSent() const { return record.number > 0; }
    /// The book has objections that its copy had not.
    [[nodiscard]] bool hasLostValidity() const { return isSent() && wasValid && !record.isValid(); }
    [[nodiscard]] bool isForAnotherBookThan(const ServerContact& contact) const;
    /// What has become of it, in whole sentences.
    [[nodiscard]] QString fateText() const;
};

struct WaitingCounts {
    int waiting = 0;
    int sent = 0;
    int noLongerValid = 0; ///< Among those sent.
    int untried = 0;       ///< Among those waiting: they have no `problem`.
    QString problem;       ///< One of those of the others.

    bool operator==(const WaitingCounts&) const = default;
};

struct NewRecord {
    Record* record = nullptr;
    QString instrumentId;
};

class WaitingRecords {
public:
    /// A record goes only to the book from which it was planned, unless the user says otherwise.
    enum class Destination { OwnBook, AnyBook };

    explicit WaitingRecords(Project project) : project_(std::move(project)) {}

    /// For a project with a `FieldBook`. Keeps the records together with all that `alongside` does to the
    /// project, and issues them if the server answers. Each record is left as the book has it, or as it
    /// waits. It fails, and keeps nothing, if the account is known to have no right to verify.
    [[nodiscard]] Result<> add(const std::vector<NewRecord>& records,
                               const std::function<Result<>()>& alongside = {}) const;

    /// Oldest first, with those that are sent and not yet forgotten.
    [[nodiscard]] Result<std::vector<WaitingRecord>> all() const;
    [[nodiscard]] Result<WaitingCounts> counts() const;

    /// For a project with a `FieldBook` whose server has just answered. Judges each record again, against the
    /// book, and issues it. One that the server refuses stays, with its `problem`, and holds up no other.
    [[nodiscard]] Result<> send(const ServerContact& contact,
                                Destination destination = Destination::OwnBook) const;

    /// One that is not sent is then lost.
    [[nodiscard]] Result<> forget(const WaitingRecord& waiting) const;
    /// Only those of them that are sent.
    [[nodiscard]] Result<> forgetSent(const std::vector<WaitingRecord>& seen) const;

private:
    [[nodiscard]] Result<std::vector<WaitingRecord>> stored() const;
    [[nodiscard]] Result<> keep(const WaitingRecord& waiting) const;
    /// All of them or none.
    [[nodiscard]] Result<> issue(std::vector<WaitingRecord>& group) const;
    /// Returns it as the book has it.
    [[nodiscard]] Result<Record> sendOne(const WaitingRecord& waiting, const QString& obstacle) const;
    [[nodiscard]] Result<> noteSent(const WaitingRecord& waiting, const Record& issued) const;
    [[nodiscard]] Result<> noteProblem(const WaitingRecord& waiting, const QString& problem) const;
    /// As a document shows it meanwhile.
    [[nodiscard]] Record completed(Record record) const;

    Project project_;
};

} // namespace etalon
