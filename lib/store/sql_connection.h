#pragma once

#include "base/result.h"

#include <QVariantList>

#include <functional>

namespace etalon {

/// What the book needs of a database, whether that is a file or a server. It is used by the thread that made
/// it. Values never become a part of the statement's text in our code: each stands there as a question mark.
class SqlConnection {
public:
    using Rows = QList<QVariantList>;

    SqlConnection() = default;
    virtual ~SqlConnection() = default;
    Q_DISABLE_COPY_MOVE(SqlConnection)

    [[nodiscard]] Result<Rows> select(const QString& sql, const QVariantList& values = {}) const
    {
        return run(sql, values);
    }

    [[nodiscard]] Result<> execute(const QString& sql, const QVariantList& values = {}) const
    {
        return run(sql, values).map([](const Rows& /*none*/) {});
    }

    /// Keeps all that `work` did, or none of it. Other writers wait meanwhile. Inside another
    /// transaction it becomes a part of that one, which must then fail if this fails.
    [[nodiscard]] virtual Result<> transaction(const std::function<Result<>()>& work) const = 0;

private:
    [[nodiscard]] virtual Result<Rows> run(const QString& sql, const QVariantList& values) const = 0;
};

} // namespace etalon
