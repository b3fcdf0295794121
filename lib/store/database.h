#pragma once

#include "base/result.h"
#include "base/safe_file.h"
#include "base/tr.h"
#include "store/sql_connection.h"

#include <QVariantList>

#include <functional>
#include <map>

class QSqlQuery;

namespace etalon {

/// One connection to an SQLite file, used by the thread that made it. Values reach it only as bound
/// parameters.
class Database final : public SqlConnection {
public:
    /// The path may also be one of SQLite's `file:` names. With `readingOptions`, which are the query of such
    /// a name, the file is opened only for reading.
    explicit Database(QString path, QString readingOptions = {});
    ~Database() override;
    Q_DISABLE_COPY_MOVE(Database)

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const QString& readingOptions() const { return readingOptions_; }

    [[nodiscard]] Result<> transaction(const std::function<Result<>()>& work) const override;

private:
    [[nodiscard]] Result<Rows> run(const QString& sql, const QVariantList& values) const override;

    QString path_;
    QString readingOptions_;
    QString connection_;
    ProtectedProject protection_;
    /// The statements of the open transaction; null outside one. An import runs a few statements thousands of
    /// times, and parsing one costs more than running it.
    mutable std::map<QString, QSqlQuery>* prepared_ = nullptr;
};

/// Whether a statement failed because the disk is full or write-protected.
[[nodiscard]] bool isUnwritableDisk(const Error& error);

/// An error that says that something stored is damaged, and the test for one. Trying again will not help.
[[nodiscard]] tl::unexpected<Error> damageError(QString message);
[[nodiscard]] bool isDamage(const Error& error);

/// The CRC-32 that is kept beside measured figures, because SQLite does not notice a changed byte in a value.
[[nodiscard]] qint64 checksumOf(const QByteArray& bytes);

/// Converts each row, or returns the first error.
template <class Entry>
[[nodiscard]] Result<std::vector<Entry>> convert(const Result<Database::Rows>& rows,
                                                 Result<Entry> (*toEntry)(const QVariantList&))
{
    if (!rows)
        return fail(rows.error());
    std::vector<Entry> entries;
    for (const QVariantList& row : *rows) {
        const Result<Entry> entry = toEntry(row);
        if (!entry)
            return fail(Fault::Storage, Tr::tr("The project is damaged."), entry.error().message);
        entries.push_back(*entry);
    }
    return entries;
}

} // namespace etalon
