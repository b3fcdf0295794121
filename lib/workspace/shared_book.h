#pragma once

#include "store/server_connection.h"
#include "store/waiting_records.h"
#include "workspace/store.h"

namespace etalon {

class ServerLink;

/// Where the book is and how things stand with it, as the window shows it.
struct BookStatus {
    enum class State { InProject, Connecting, Online, Offline, NeedsPassword };

    State state = State::InProject;
    QString server;   ///< Its address.
    Account account;  ///< Without the server, as it was last.
    QString outage;   ///< Why the server is not being used.
    QString warning;  ///< Of a connection without TLS, or of a copy that cannot be made.
    QDateTime copied; ///< Invalid if there is no copy of the book.
    WaitingCounts records;

    bool operator==(const BookStatus&) const = default;
};

/// Keeps a workspace in step with the server that its project names. Each second it asks whether the book has
/// changed, sends the records that wait, and brings the copy of the book up to date. All of that is done on
/// threads of its own, so neither the window nor the project's other work waits for the server.
class SharedBook final : public QObject {
    Q_OBJECT
public:
    /// `local` opens the project without any server.
    explicit SharedBook(Project::Opener local);
    ~SharedBook() override;
    Q_DISABLE_COPY_MOVE(SharedBook)

    /// Opens the project with its book wherever that is at the moment.
    [[nodiscard]] Project::Opener opener() const;
    [[nodiscard]] const BookStatus& status() const { return status_; }

    using Done = std::function<void(const Result<>&)>;

    /// Makes the project use this server from now on, or with none its own book. A password is kept only in
    /// memory.
    void use(const std::optional<ServerAddress>& address, const QObject* context, const Done& done);

    /// Calls the server now, and tries even the records that it has refused before.
    void sendNow(WaitingRecords::Destination destination, const QObject* context, const Done& done);

    /// Reads the status again without waiting for the next second.
    void look();

    /// As `Store::run`, for a job that sets up a server and may take long. Its project has no server.
    template <class Job, class Answered>
    void runErrand(const Job& job, const QObject* context, const Answered& answered)
    {
        if (!errands_)
            errands_ = std::make_unique<Store>(local_);
        errands_->run(job, context, answered);
    }

signals:
    void statusChanged();
    /// Connections from `opener` lead to the wrong book now, or may have been broken. They must be made anew.
    void moved();
    /// What was read from the book may be out of date.
    void bookChanged();

private:
    class CurrentLink;

    void lookThen(const std::function<void()>& then);
    void adopt(const std::shared_ptr<ServerLink>& link);
    void publish();
    void callIfDue();
    void refreshCopy();

    Project::Opener local_;
    std::shared_ptr<CurrentLink> current_;
    std::shared_ptr<ServerLink> link_; ///< Null while the book is in the project.
    BookStatus status_;
    WaitingCounts counts_;
    QString copyProblem_;
    QString lastChange_;
    Store clerk_;                    ///< Never calls the server.
    std::unique_ptr<Store> caller_;  ///< Null without a link.
    std::unique_ptr<Store> errands_; ///< Null until it is needed.
};

} // namespace etalon
