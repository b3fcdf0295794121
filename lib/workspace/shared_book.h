#pragma once

#include "store/book_move.h"
#include "store/server_connection.h"
#include "store/waiting_records.h"
#include "workspace/store.h"

namespace etalon {

class ServerLink;

/// Where the book is and how things stand with it, as the window shows it.
struct BookStatus {
    enum class State {
        InProject,
        Connecting,
        Online,
        Offline,
        NeedsPassword,
        Refused, ///< The server answers, but not to this account or this Etalon.
    };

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

    /// Each function that takes one calls it later, unless its `context` is gone by then.
    template <class Value = void>
    using Done = std::function<void(const Result<Value>&)>;

    /// Makes the project use this server from now on, or with none its own book. A password is kept only in
    /// memory.
    void use(const std::optional<ServerAddress>& address, const QObject* context, const Done<>& done);
    /// With the password that is in use, if it is the address of the server in use and has none of its own.
    [[nodiscard]] ServerAddress withKnownPassword(const ServerAddress& address) const;

    /// Calls the server now, and tries even the records that it has refused before. `done` gets the number of
    /// those that stay because they were made for another book.
    void sendNow(WaitingRecords::Destination destination, const QObject* context, const Done<int>& done);

    /// Reads the status again without waiting for the next second.
    void look();

    // These are for any server, not only the one in use.
    void tryServer(const ServerAddress& address, const QObject* context, const Done<ServerContact>& done);
    /// See `initServer`.
    void setUpServer(const ServerAddress& address, const QObject* context, const Done<int>& done);
    /// See `moveBook`. The server is in use afterwards.
    void moveTo(const ServerAddress& address, const QObject* context, const Done<MovedRows>& done);

signals:
    void statusChanged();
    /// Connections from `opener` lead to the wrong book now, or may have been broken. They must be made anew.
    void moved();
    /// What was read from the book may be out of date.
    void bookChanged();

private:
    class CurrentLink;

    [[nodiscard]] Store& errands();
    /// Puts `done` off until the status shows what the job has done.
    template <class Value>
    [[nodiscard]] Done<Value> afterLooking(const QObject* context, const Done<Value>& done);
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
