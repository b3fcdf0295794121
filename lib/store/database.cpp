#include "store/database.h"

#include "base/log.h"
#include "base/tr.h"

#include <QScopeGuard>
#include <QScopedValueRollback>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUrl>
#include <QUuid>

#include <zlib.h>

#include <bit>

namespace etalon {
namespace {

/// SQLite's primary result codes.
enum SqliteCode {
    SqliteReadOnly = 8,
    SqliteInputOutput = 10,
    SqliteCorrupt = 11,
    SqliteFull = 13,
    SqliteCannotOpen = 14
};

} // namespace

bool isUnwritableDisk(const Error& error)
{
    return error.fault == Fault::Storage &&
           QList<int>{SqliteReadOnly, SqliteInputOutput, SqliteFull, SqliteCannotOpen}.contains(error.code);
}

tl::unexpected<Error> damageError(QString message)
{
    return fail({.fault = Fault::Storage, .message = std::move(message), .code = SqliteCorrupt});
}

bool isDamage(const Error& error)
{
    return error.fault == Fault::Storage && error.code == SqliteCorrupt;
}

Database::Database(QString path, QString readingOptions)
    : path_(std::move(path)), readingOptions_(std::move(readingOptions)),
      connection_(QUuid::createUuid().toString()), protection_(path_)
{
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", connection_);
    // Two slashes before the path keep SQLite from taking the server of a network path for the URI's own.
    const QString uri =
        (path_.startsWith('/') ? "file://" : "file:///") + QUrl::toPercentEncoding(path_, "/:");
    database.setDatabaseName(readingOptions_.isEmpty() ? path_ : uri + '?' + readingOptions_);
    database.setConnectOptions("QSQLITE_OPEN_URI");
}

Database::~Database()
{
    QSqlDatabase::removeDatabase(connection_);
}

Result<Database::Rows> Database::run(const QString& sql, const QVariantList& values) const
{
    const auto refuse = [this](const QSqlError& error) {
        const QString cause = error.databaseText().isEmpty() ? error.text() : error.databaseText();
        Error refusal{.fault = Fault::Storage,
                      .message = Tr::tr("Cannot use the project %1: %2.").arg(path_, cause),
                      .code = error.nativeErrorCode().toInt() & 0xFF};
        if (refusal.code == SqliteReadOnly)
            refusal.message = Tr::tr("The project %1 is open for reading only.").arg(path_);
        if (isUnwritableDisk(refusal))
            refusal.advice = Tr::tr("See whether the disk is full or write-protected.");
        qCWarning(logProject) << path_ << cause;
        return fail(refusal);
    };
    QSqlDatabase database = QSqlDatabase::database(connection_, false);
    if (!database.isOpen() && !database.open())
        return refuse(database.lastError());
    std::map<QString, QSqlQuery> once;
    std::map<QString, QSqlQuery>& statements = prepared_ != nullptr ? *prepared_ : once;
    const auto [place, isNew] = statements.try_emplace(sql, database);
    QSqlQuery& query = place->second;
    if (isNew)
        query.setForwardOnly(true);
    if (isNew && !query.prepare(sql)) {
        const QSqlError error = query.lastError();
        statements.erase(place);
        return refuse(error);
    }
    const auto reset = qScopeGuard([&query] { query.finish(); });
    for (const QVariant& value : values) {
        // Qt would bind a default-constructed string as NULL.
        query.addBindValue(value.typeId() == QMetaType::QString && value.toString().isEmpty() ? QString("")
                                                                                              : value);
    }
    if (!query.exec())
        return refuse(query.lastError());

    Rows rows;
    const int columns = query.record().count();
    while (query.next()) {
        QVariantList& row = rows.emplace_back();
        for (int column = 0; column < columns; ++column)
            row << query.value(column);
    }
    if (query.lastError().isValid())
        return refuse(query.lastError());
    return rows;
}

Result<> Database::transaction(const std::function<Result<>()>& work) const
{
    if (prepared_ != nullptr)
        return work();
    if (auto begun = execute("BEGIN IMMEDIATE"); !begun)
        return begun;
    std::map<QString, QSqlQuery> statements;
    const QScopedValueRollback inside(prepared_, &statements);
    auto done = work().and_then([this] { return execute("COMMIT"); });
    if (!done)
        std::ignore = execute("ROLLBACK");
    return done;
}

qint64 checksumOf(const QByteArray& bytes)
{
    return static_cast<qint64>(crc32_z(0, std::bit_cast<const Bytef*>(bytes.constData()), bytes.size()));
}

} // namespace etalon
