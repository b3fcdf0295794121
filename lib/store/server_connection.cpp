#include "store/server_connection.h"

#include "base/log.h"
#include "base/tr.h"
#include "store/server_login.h"

#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace etalon {
namespace {

constexpr int oldestPostgres = 15;

/// A bench that falls silent while it holds the book's lock is cut off, so that the others can go on.
/// Compiling a query, or starting workers for it, would cost more than any of ours takes.
constexpr auto sessionSettings = "SELECT set_config('search_path', 'etalon, public', false),"
                                 " set_config('client_min_messages', 'error', false),"
                                 " set_config('default_transaction_isolation', 'read committed', false),"
                                 " set_config('idle_in_transaction_session_timeout', '15s', false),"
                                 " set_config('lock_timeout', '30s', false), set_config('jit', 'off', false),"
                                 " set_config('max_parallel_workers_per_gather', '0', false)";

/// The driver quotes the values. That is what it does for a prepared query too, but in three round trips.
QString withValues(const QSqlDriver& driver, const QString& sql, const QVariantList& values)
{
    if (values.isEmpty())
        return sql;
    const QStringList pieces = sql.split('?');
    QString statement = pieces.front();
    for (qsizetype index = 1; index < pieces.size(); ++index) {
        QVariant value = values.value(index - 1);
        // PostgreSQL's text cannot hold a zero character.
        if (value.typeId() == QMetaType::QString && !value.isNull())
            value = value.toString().replace(QChar::Null, QChar::ReplacementCharacter);
        QSqlField field({}, value.metaType());
        field.setValue(value);
        statement += driver.formatValue(field) + pieces[index];
    }
    return statement;
}

} // namespace

QStringList codesOf(AccountRole /*any*/)
{
    return {"none", "reader", "verifier", "approver", "administrator"};
}

QString accountRoleText(AccountRole role)
{
    return QStringList{Tr::tr("No role"), Tr::tr("Reader"), Tr::tr("Verifier"), Tr::tr("Approver"),
                       Tr::tr("Administrator")}
        .at(static_cast<int>(role));
}

QString rightsText(AccountRole role)
{
    return QStringList{
        Tr::tr("Your account has no role in the book."),
        Tr::tr("You are a reader: you may look and print, but change nothing."),
        Tr::tr("You are a verifier: you may verify and keep the inventory, but not approve, nor change the "
               "standards, methods or staff."),
        Tr::tr("You are an approver: you may verify, approve, and keep the inventory, standards and methods, "
               "but not the staff."),
        Tr::tr("You are an administrator: you may also keep the staff and the laboratory's particulars.")}
        .at(static_cast<int>(role));
}

ServerConnection::ServerConnection(ServerAddress address, Purpose purpose)
    : address_(std::move(address)), purpose_(purpose), connection_(QUuid::createUuid().toString()),
      exposed_(address_.isRemote() && address_.options().value("sslmode") == "disable")
{
    QSqlDatabase::addDatabase("QPSQL", connection_);
}

ServerConnection::~ServerConnection()
{
    QSqlDatabase::removeDatabase(connection_);
}

Result<Account> ServerConnection::account() const
{
    return select("SELECT session_user::text, person(), role_of(session_user)").map([](const Rows& rows) {
        const QVariantList row = rows.value(0);
        const qsizetype role = codesOf(AccountRole()).indexOf(row.value(2).toString());
        return Account{row.value(0).toString(), row.value(1).toString(),
                       role < 0 ? AccountRole::None : static_cast<AccountRole>(role)};
    });
}

QString ServerConnection::warning() const
{
    if (!exposed_)
        return {};
    return Tr::tr(
               "The connection to %1 has no TLS, so others on the network can read and change what is sent. "
               "Turn TLS on at the server, and add ?sslmode=verify-full to the address.")
        .arg(address_.text());
}

Result<> ServerConnection::transaction(const std::function<Result<>()>& work) const
{
    if (inTransaction_ || purpose_ == Purpose::SetUp)
        return between("BEGIN", work);
    return between("BEGIN", [&]() -> Result<> {
        // The book may have been upgraded since this connection was made.
        const auto format = select("SELECT lock_book()");
        if (!format)
            return fail(format.error());
        return checkFormat(format->value(0).value(0).toInt()).and_then(work);
    });
}

Result<> ServerConnection::snapshot(const std::function<Result<>()>& work) const
{
    return between("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", work);
}

Result<> ServerConnection::between(const QString& begin, const std::function<Result<>()>& work) const
{
    if (inTransaction_)
        return work();
    if (auto begun = execute(begin); !begun)
        return begun;
    inTransaction_ = true;
    bool committed = false;
    const auto end = qScopeGuard([&] {
        inTransaction_ = false;
        failure_.reset();
        if (!committed && connected_)
            std::ignore = send("ROLLBACK");
    });
    Result<> done = work();
    if (failure_)
        return fail(*failure_);
    if (!done)
        return done;
    done = execute("COMMIT");
    committed = done.has_value();
    if (!done && isServerUnreachable(done.error())) {
        done.error().underWay = true;
        done.error().advice = Tr::tr("It is not known whether the change was stored.");
    }
    return done;
}

Result<SqlConnection::Rows> ServerConnection::run(const QString& sql, const QVariantList& values) const
{
    if (failure_)
        return fail(*failure_);
    if (inTransaction_) {
        auto rows = send(sql, values);
        if (!rows)
            failure_ = rows.error();
        return rows;
    }
    if (wasCut_)
        disconnect();
    if (connected_) {
        // The server may have been restarted since the last statement. One that changes nothing is sent
        // again.
        auto rows = send(sql, values);
        if (connected_ || wasCut_ || !(sql.startsWith("SELECT") || sql.startsWith("BEGIN")))
            return rows;
    }
    return connect().and_then([&] { return send(sql, values); });
}

Result<> ServerConnection::connect() const
{
    QSqlDatabase database = QSqlDatabase::database(connection_, false);
    if (auto opened = logIn(database, address_); !opened)
        return opened;
    connected_ = true;
    {
        const std::scoped_lock lock(cutting_);
        cutter_.emplace(socketOf(database));
        wasCut_ = false;
    }
    auto greeted = greet();
    if (!greeted)
        disconnect();
    return greeted;
}

Result<> ServerConnection::greet() const
{
    const auto facts = send(sessionSettings).and_then([this](const Rows& /*settings*/) {
        return send("SELECT current_setting('server_version_num')::integer / 10000, host(inet_server_addr()),"
                    " (SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid())");
    });
    if (!facts)
        return fail(facts.error());
    const QVariantList row = facts->value(0);
    exposed_ = !row.value(2).toBool() && (address_.isRemote() || isRemoteHost(row.value(1).toString()));
    if (const int version = row.value(0).toInt(); version < oldestPostgres)
        return fail(Fault::Storage, Tr::tr("The server has PostgreSQL %1, and Etalon needs %2 or later.")
                                        .arg(version)
                                        .arg(oldestPostgres));
    if (purpose_ == Purpose::SetUp)
        return {};
    const auto format = storedFormat();
    if (!format && isAccessRefused(format.error()))
        return fail(
            serverError(ServerTrouble::AccessRefused, rightsText(AccountRole::None), format.error().advice));
    return format.and_then([this](int stored) { return checkFormat(stored); });
}

void ServerConnection::disconnect() const
{
    connected_ = false;
    QSqlDatabase::database(connection_, false).close();
    const std::scoped_lock lock(cutting_);
    cutter_.reset();
}

void ServerConnection::cut() const
{
    const std::scoped_lock lock(cutting_);
    wasCut_ = true;
    if (cutter_)
        cutter_->cut();
}

Result<int> ServerConnection::storedFormat() const
{
    const auto tables = select("SELECT 1 FROM pg_tables WHERE schemaname = 'etalon' AND tablename = 'book'");
    if (!tables)
        return fail(tables.error());
    if (tables->isEmpty())
        return 0;
    return select("SELECT format FROM etalon.book").map([](const Rows& rows) {
        return rows.value(0).value(0).toInt();
    });
}

Result<> ServerConnection::checkFormat(int format) const
{
    if (format == serverFormat)
        return {};
    if (format > serverFormat)
        return badInput(Tr::tr("The book on %1 was made by a newer Etalon.").arg(address_.text()),
                        Tr::tr("Upgrade Etalon on this computer."));
    return badInput(Tr::tr("The server %1 has no book that this Etalon can use.").arg(address_.text()),
                    Tr::tr("Its administrator must run: etalon-cli server init."));
}

Result<SqlConnection::Rows> ServerConnection::send(const QString& sql, const QVariantList& values) const
{
    QSqlError error;
    {
        const QSqlDatabase database = QSqlDatabase::database(connection_, false);
        QSqlQuery query(database);
        query.setForwardOnly(true);
        Rows rows;
        if (query.exec(withValues(*database.driver(), sql, values))) {
            const int columns = query.record().count();
            while (query.next()) {
                QVariantList& row = rows.emplace_back();
                for (int column = 0; column < columns; ++column)
                    row << query.value(column);
            }
            if (!query.lastError().isValid())
                return rows;
        }
        error = query.lastError();
    }
    const Error refusal = statementError(error);
    if (isServerUnreachable(refusal))
        disconnect();
    return fail(refusal);
}

Error ServerConnection::statementError(const QSqlError& error) const
{
    const QString cause = causeOf(error);
    const QString state = error.nativeErrorCode(); // The SQLSTATE, if the server has answered.
    qCWarning(logProject).noquote() << address_.text() << state << cause;
    const bool cutOff = state.startsWith("08") || state.startsWith("57P") || state == "25P03";
    if (wasCut_)
        return unreachableError(address_, Tr::tr("it does not answer"));
    if (state.isEmpty() || cutOff)
        return unreachableError(address_, cause);
    if (state == "55P03")
        return unreachableError(address_, Tr::tr("another bench has kept the book busy for too long"));
    if (state == "42501")
        return serverError(ServerTrouble::AccessRefused,
                           Tr::tr("The server does not allow this to your account: %1.").arg(cause),
                           Tr::tr("Ask the administrator of the book."));
    return {Fault::Storage, Tr::tr("Cannot use the server %1: %2.").arg(address_.text(), cause)};
}

} // namespace etalon
