#pragma once

#include "store/project.h"
#include "store/server_link.h"

namespace etalon {

/// The book as a bench sees it that may lose its server at any moment. While the server answers, everything
/// goes there. Otherwise the bench's copy of the book is read, and nothing can be changed. No call waits for
/// ever.
class FieldBook final : public SqlConnection {
public:
    FieldBook(std::shared_ptr<ServerLink> link, QString projectPath);

    /// Null unless the project came from `withFieldBook`.
    [[nodiscard]] static std::shared_ptr<FieldBook> of(const Project& project);

    [[nodiscard]] const std::shared_ptr<ServerLink>& link() const { return link_; }
    [[nodiscard]] const std::shared_ptr<ServerConnection>& server() const { return server_; }

    /// Calls the server even during an outage, and tells the link how that went.
    [[nodiscard]] Result<ServerContact> call() const;

    /// During an outage, as it was last.
    [[nodiscard]] Result<Account> account() const;

    // As those of `ServerConnection`. They fail at once during an outage.
    [[nodiscard]] Result<> transaction(const std::function<Result<>()>& work) const override;
    [[nodiscard]] Result<> snapshot(const std::function<Result<>()>& work) const;

private:
    [[nodiscard]] Result<Rows> run(const QString& sql, const QVariantList& values) const override;
    [[nodiscard]] Result<Rows> readCopy(const QString& sql, const QVariantList& values) const;
    [[nodiscard]] Result<> refuseDuringOutage() const;
    template <class Call>
    [[nodiscard]] auto within(std::chrono::seconds patience, const Call& call) const;

    std::shared_ptr<ServerLink> link_;
    QString projectPath_;
    std::shared_ptr<ServerConnection> server_;
    mutable std::optional<Project> copy_;
    mutable int depth_ = 0; ///< Of the calls to the server that are under way, one inside another.
};

/// A link that knows of the project's copy of the book. It does not call the server.
[[nodiscard]] std::shared_ptr<ServerLink> linkToServer(const Project& project, const ServerAddress& address,
                                                       ServerLink::Recovery recovery);

/// The same project with a `FieldBook`. Its new records wait in it until the server has them.
[[nodiscard]] Project withFieldBook(const Project& project, std::shared_ptr<ServerLink> link);

/// Fails if the project is reading its copy of the book. To be asked after reading what must be complete,
/// such as the records that rest on a standard.
[[nodiscard]] Result<> requireWholeBook(const Project& project);

} // namespace etalon
