#include "store/server_login.h"

#include "base/log.h"
#include "base/tr.h"
#include "store/server_errors.h"

#include <QElapsedTimer>
#include <QLibrary>
#include <QRegularExpression>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>

namespace etalon {
namespace {

constexpr int connectSeconds = 5;

/// The values of libpq's PGPing.
enum class Ping { Accepting, Rejecting, NoResponse, BadOptions };

/// The options in libpq's notation, without the password.
QString connectionOptions(const ServerAddress& address)
{
    // Without these, a pulled cable would be noticed only after many minutes.
    QMap<QString, QString> options{{"connect_timeout", QString::number(connectSeconds)},
                                   {"keepalives_idle", "5"},
                                   {"keepalives_interval", "2"},
                                   {"keepalives_count", "3"},
                                   {"tcp_user_timeout", "10000"},
                                   {"fallback_application_name", "Etalon"}};
    options.insert(address.options());
    options.remove("password");
    QStringList pairs;
    for (const QString& key : options.keys())
        pairs << key + "='" + options[key].replace('\\', R"(\\)").replace('\'', R"(\')") + '\'';
    return pairs.join(' ');
}

/// Qt's driver has loaded libpq by now. Linking it would slow the start of every command.
QFunctionPointer libpqFunction(const char* name)
{
#ifdef Q_OS_WIN
    QLibrary libpq("libpq");
#else
    QLibrary libpq("pq", 5);
#endif
    return libpq.resolve(name);
}

/// Qt's driver gives only the text of a failed login, in the server's language. libpq can tell more.
Ping pingServer(const QString& options)
{
    const auto ping = reinterpret_cast<int (*)(const char*)>(libpqFunction("PQping"));
    return ping == nullptr ? Ping::Accepting : static_cast<Ping>(ping(options.toLocal8Bit().constData()));
}

} // namespace

int socketOf(const QSqlDatabase& database)
{
    const auto askSocket = reinterpret_cast<int (*)(const void*)>(libpqFunction("PQsocket"));
    const QVariant handle = database.driver()->handle(); // It holds a PGconn*.
    return askSocket == nullptr ? -1 : askSocket(*static_cast<const void* const*>(handle.constData()));
}

QString causeOf(const QSqlError& error)
{
    // In any language, the server's own words follow a severity, a colon and two spaces.
    static const QRegularExpression prefix("^.*?:  ");
    const QString text = error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
    QString cause = text.section('\n', 0, 0).remove(prefix).trimmed();
    if (cause.endsWith('.'))
        cause.chop(1);
    return cause;
}

Error unreachableError(const ServerAddress& address, const QString& cause)
{
    return serverError(ServerTrouble::Unreachable,
                       Tr::tr("Cannot reach the server %1: %2.").arg(address.text(), cause));
}

Result<> logIn(QSqlDatabase& database, const ServerAddress& address)
{
    if (!database.isValid())
        return fail(Fault::Storage, Tr::tr("Qt's driver for PostgreSQL is not installed."),
                    Tr::tr("On Debian, install the package libqt6sql6-psql."));
    const QString options = connectionOptions(address);
    if (options.contains(';')) // The driver would turn it into a space.
        return badInput(Tr::tr("Only the password in the server's address may hold a semicolon."));
    database.setConnectOptions(options);
    QElapsedTimer waited;
    waited.start();
    if (database.open({}, address.options().value("password")))
        return {};

    const QString cause = causeOf(database.lastError());
    qCWarning(logProject).noquote() << address.text() << cause;
    // A server that was silent for so long would be as silent to a ping.
    const Ping ping =
        waited.hasExpired(qint64{connectSeconds - 1} * 1000) ? Ping::NoResponse : pingServer(options);
    if (ping == Ping::BadOptions)
        return badInput(Tr::tr("Cannot use the server %1: %2.").arg(address.text(), cause));
    if (ping != Ping::Accepting)
        return fail(unreachableError(address, cause));
    static const QRegularExpression aboutPassword("password|парол|authentication failed");
    return fail(serverError(cause.contains(aboutPassword) ? ServerTrouble::NeedsPassword
                                                          : ServerTrouble::AccessRefused,
                            Tr::tr("Cannot log in to the server %1: %2.").arg(address.text(), cause)));
}

} // namespace etalon
