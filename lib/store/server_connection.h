#pragma once

#include "store/server_address.h"
#include "store/server_errors.h"
#include "store/socket_cutter.h"
#include "store/sql_connection.h"

#include <atomic>
#include <mutex>

class QSqlError;

namespace etalon {

/// Each may do all that the ones before it may.
enum class AccountRole { None, ReadOnly, Verifier, Approver, Administrator };

[[nodiscard]] QStringList codesOf(AccountRole any);
[[nodiscard]] QString accountRoleText(AccountRole role);
/// What the user's role is and what it allows, in whole sentences.
[[nodiscard]] QString rightsText(AccountRole role);

/// Who the server takes us for.
struct Account {
    QString login;
    QString name; ///< As protocols print it: from the list of staff, and otherwise the login.
    AccountRole role = AccountRole::None;

    bool operator==(const Account&) const = default;
};

/// The format of the book on a server that this Etalon reads and writes.
constexpr int serverFormat = 1;

/// One connection to the book on a PostgreSQL server. It connects with the first statement, and again after a
/// break. A database that has no book, or one of another format, is refused.
class ServerConnection final : public SqlConnection {
public:
    enum class Purpose {
        Work,
        SetUp, ///< The book may be missing or older, and transactions take no lock on it.
    };

    explicit ServerConnection(ServerAddress address, Purpose purpose = Purpose::Work);
    ~ServerConnection() override;
    Q_DISABLE_COPY_MOVE(ServerConnection)

    [[nodiscard]] const ServerAddress& address() const { return address_; }

    /// Asks the server each time.
    [[nodiscard]] Result<Account> account() const;

    /// Says that the server is on another computer and the connection has no TLS; otherwise it is empty.
    /// Before the first statement it knows only what the address says.
    [[nodiscard]] QString warning() const;

    /// Takes the one lock of the whole book, under which numbers are given.
    [[nodiscard]] Result<> transaction(const std::function<Result<>()>& work) const override;

    /// All that `work` reads is of one moment. It cannot write, and holds nobody up.
    [[nodiscard]] Result<> snapshot(const std::function<Result<>()>& work) const;

    /// The format of the book, or 0 if the database has none.
    [[nodiscard]] Result<int> storedFormat() const;
    /// Refuses any but `serverFormat`.
    [[nodiscard]] Result<> checkFormat(int format) const;

    /// For any thread. A statement that is waiting for the server fails as if that were unreachable.
    void cut() const;

private:
    [[nodiscard]] Result<Rows> run(const QString& sql, const QVariantList& values) const override;
    [[nodiscard]] Result<> between(const QString& begin, const std::function<Result<>()>& work) const;
    [[nodiscard]] Result<> connect() const;
    [[nodiscard]] Result<> greet() const;
    void disconnect() const;
    /// On the connection as it is.
    [[nodiscard]] Result<Rows> send(const QString& sql, const QVariantList& values = {}) const;
    [[nodiscard]] Error statementError(const QSqlError& error) const;

    ServerAddress address_;
    Purpose purpose_;
    QString connection_;
    mutable bool connected_ = false;
    mutable bool exposed_;
    mutable bool inTransaction_ = false;
    /// The first failure in the open transaction. PostgreSQL then answers COMMIT by rolling back, without an
    /// error.
    mutable std::optional<Error> failure_;
    mutable std::mutex cutting_;
    mutable std::optional<SocketCutter> cutter_; ///< While it is connected. Guarded by `cutting_`.
    mutable std::atomic<bool> wasCut_ = false;
};

} // namespace etalon
