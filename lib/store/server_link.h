#pragma once

#include "base/worker.h"
#include "store/server_connection.h"

#include <QDateTime>

#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>

namespace etalon {

/// What the server said of itself and of us when it last answered.
struct ServerContact {
    QString server; ///< Its address.
    QString bookId;
    Account account;
    /// The number and the time of the last line of the book's audit trail. The time tells a book that was
    /// restored from a backup, and has grown since, from the one that was there before.
    qint64 change = 0;
    QString changeTime;
    QDateTime time;
    QString warning; ///< See `ServerConnection::warning`.

    /// Whether the book and our rights in it are as they were.
    [[nodiscard]] bool isSameAs(const ServerContact& other) const
    {
        return bookId == other.bookId && account == other.account && change == other.change &&
               changeTime == other.changeTime;
    }
};

/// What all threads of a program know together about the book's server. Once one of them has found it
/// unreachable, no other waits for it.
///
/// A server that hangs keeps its connections open, so no time-out of the network ever ends a call to it. The
/// link has a thread that cuts a connection whose answer is overdue.
class ServerLink {
public:
    /// Who finds out that the server is back.
    enum class Recovery {
        Watched,     ///< A thread calls it all the time, as in the window.
        WhenStoring, ///< It is tried once more when there is a record to store, as by a command.
    };

    struct Knowledge {
        std::optional<Error> outage;          ///< Why the server is not being used.
        std::optional<ServerContact> contact; ///< The last one of this program.
        std::optional<ServerContact> copied;  ///< That at which the copy of the book was made.

        /// The newer of the two; an empty one if there is neither.
        [[nodiscard]] ServerContact last() const
        {
            return contact.value_or(copied.value_or(ServerContact()));
        }
    };

    ServerLink(ServerAddress address, Recovery recovery);
    ~ServerLink();
    Q_DISABLE_COPY_MOVE(ServerLink)

    [[nodiscard]] const ServerAddress& address() const { return address_; }
    [[nodiscard]] Recovery recovery() const { return recovery_; }
    [[nodiscard]] Knowledge knowledge() const;
    /// Who is at work, as far as that is known without calling the server.
    [[nodiscard]] Account account() const;

    /// Ends the outage.
    void noteContact(const ServerContact& contact);
    void noteCopy(const std::optional<ServerContact>& copied);
    /// Also cuts every connection that is waiting for an answer.
    void noteOutage(const Error& outage);

    /// The connection is cut unless `expect` is called for it again, or `forget`, within this time.
    void expect(const ServerConnection& connection, std::chrono::seconds patience);
    void forget(const ServerConnection& connection);

private:
    using Clock = std::chrono::steady_clock;

    void watch();

    ServerAddress address_;
    Recovery recovery_;
    mutable std::mutex mutex_;
    std::condition_variable wake_;
    Knowledge knowledge_;
    std::map<const ServerConnection*, Clock::time_point> deadlines_;
    bool closing_ = false;
    Worker watchdog_;
};

} // namespace etalon
