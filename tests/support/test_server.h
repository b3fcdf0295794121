#pragma once

#include "store/project.h"
#include "store/server_connection.h"
#include "support/checks.h"

#include <QProcess>
#include <QTemporaryDir>

namespace etalon::test {

/// A PostgreSQL cluster of its own on a loopback port, which goes with this object or with the process. Its
/// database "book" has the book's tables.
///
/// The logins "reader", "verifier", "verifier2", "approver" and "administrator" have the roles that they say,
/// and "postgres" is the superuser. Only "guarded", a verifier, needs a password.
class TestServer {
public:
    static constexpr auto password = "s3cret; 'word@/";

    /// The settings are the server's, as in "fsync=on".
    explicit TestServer(QStringList settings = {});
    ~TestServer();
    Q_DISABLE_COPY_MOVE(TestServer)

    /// As in a power cut.
    void stop();
    /// On the same port.
    void start();

    [[nodiscard]] int port() const { return port_; }
    [[nodiscard]] QString url(const QString& login, const QString& database = "book") const;
    [[nodiscard]] ServerAddress address(const QString& login, const QString& database = "book") const;
    /// A project with its book here. Without a path it is in memory.
    [[nodiscard]] Project project(const QString& login, const QString& path = {}) const;

    /// One statement, on a connection of its own.
    [[nodiscard]] Result<SqlConnection::Rows> sql(const QString& login, const QString& statement,
                                                  const QString& database = "book") const;

    /// Puts a file where the server reads it, such as its key.
    void give(const QString& name, const QByteArray& content) const;

    /// The path of one of PostgreSQL's programs.
    [[nodiscard]] static QString program(const QString& name);

private:
    [[nodiscard]] bool tryToStart();

    QStringList settings_;
    QTemporaryDir folder_;
    int port_ = 0;
    QProcess process_;
};

} // namespace etalon::test
