#include "store/field_book.h"

#include "base/tr.h"
#include "store/book_copy.h"

namespace etalon {
namespace {

/// For a call that costs the server nothing, and for one that may have to log in over a slow network first.
constexpr std::chrono::seconds patienceWithCall(4);
constexpr std::chrono::seconds patienceWithFirstCall(15);
/// Longer than a statement may wait for the book's lock.
constexpr std::chrono::seconds patienceWithStatement(40);

Result<ServerContact> contactWith(const ServerConnection& server)
{
    const auto account = server.account();
    if (!account)
        return fail(account.error());
    const auto rows =
        server.select("SELECT id::text, number, extract(epoch FROM time)::text FROM book LEFT JOIN"
                      " (SELECT number, time FROM book_audit ORDER BY number DESC LIMIT 1) AS last ON TRUE");
    if (!rows)
        return fail(rows.error());
    const QVariantList row = rows->value(0);
    return ServerContact{server.address().text(),   row.value(0).toString(), *account,
                         row.value(1).toLongLong(), row.value(2).toString(), QDateTime::currentDateTimeUtc(),
                         server.warning()};
}

} // namespace

FieldBook::FieldBook(std::shared_ptr<ServerLink> link, QString projectPath)
    : link_(std::move(link)), projectPath_(std::move(projectPath)),
      server_(std::make_shared<ServerConnection>(link_->address()))
{
}

std::shared_ptr<FieldBook> FieldBook::of(const Project& project)
{
    return std::dynamic_pointer_cast<FieldBook>(project.book());
}

template <class Call>
auto FieldBook::within(std::chrono::seconds patience, const Call& call) const
{
    link_->expect(*server_, patience);
    ++depth_;
    auto result = call();
    if (--depth_ > 0) {
        link_->expect(*server_, patienceWithStatement); // For the commit.
        return result;
    }
    link_->forget(*server_);
    if (!result && isServerUnreachable(result.error()))
        link_->noteOutage(serverError(ServerTrouble::Unreachable, result.error().message));
    if (!result && isAccessRefused(result.error())) {
        if (const std::optional<ServerContact> contact = link_->knowledge().contact)
            result.error().advice =
                (rightsText(contact->account.role) + ' ' + result.error().advice).trimmed();
    }
    return result;
}

Result<ServerContact> FieldBook::call() const
{
    const ServerLink::Knowledge known = link_->knowledge();
    auto contact = within(known.contact && !known.outage ? patienceWithCall : patienceWithFirstCall,
                          [this] { return contactWith(*server_); });
    if (contact)
        link_->noteContact(*contact);
    else
        link_->noteOutage(contact.error());
    return contact;
}

Result<> FieldBook::refuseDuringOutage() const
{
    std::optional<Error> outage = link_->knowledge().outage;
    if (!outage)
        return {};
    outage->advice = Tr::tr("Without the server you can verify, but the book cannot be changed.");
    return fail(*outage);
}

Result<Account> FieldBook::account() const
{
    const auto ask = [this] { return within(patienceWithStatement, [this] { return server_->account(); }); };
    if (depth_ > 0)
        return ask();
    const auto account = refuseDuringOutage().and_then(ask);
    return account || !link_->knowledge().outage ? account : link_->account();
}

Result<> FieldBook::transaction(const std::function<Result<>()>& work) const
{
    return refuseDuringOutage().and_then(
        [&] { return within(patienceWithStatement, [&] { return server_->transaction(work); }); });
}

Result<> FieldBook::snapshot(const std::function<Result<>()>& work) const
{
    return refuseDuringOutage().and_then(
        [&] { return within(patienceWithStatement, [&] { return server_->snapshot(work); }); });
}

Result<SqlConnection::Rows> FieldBook::run(const QString& sql, const QVariantList& values) const
{
    const auto ask = [&] {
        return within(patienceWithStatement, [&] { return server_->select(sql, values); });
    };
    // What a transaction reads decides what it writes, so none of it may come from the copy.
    if (depth_ > 0)
        return ask();
    auto rows = refuseDuringOutage().and_then(ask);
    const bool readsCopy = !rows && sql.startsWith("SELECT") && link_->knowledge().outage;
    return readsCopy ? readCopy(sql, values) : rows;
}

Result<SqlConnection::Rows> FieldBook::readCopy(const QString& sql, const QVariantList& values) const
{
    if (copy_)
        return copy_->book()->select(sql, values);
    const auto opened = openBookCopy(projectPath_);
    if (!opened) {
        Error outage = link_->knowledge().outage.value_or(opened.error());
        outage.advice = opened.error().message;
        return fail(outage);
    }
    copy_ = *opened;
    return opened->book()->select(sql, values);
}

std::shared_ptr<ServerLink> linkToServer(const Project& project, const ServerAddress& address,
                                         ServerLink::Recovery recovery)
{
    auto link = std::make_shared<ServerLink>(address, recovery);
    link->noteCopy(contactOfBookCopy(project.path()));
    return link;
}

Project withFieldBook(const Project& project, std::shared_ptr<ServerLink> link)
{
    return project.withBook(std::make_shared<FieldBook>(std::move(link), project.path()));
}

Result<> requireWholeBook(const Project& project)
{
    const std::shared_ptr<FieldBook> field = FieldBook::of(project);
    std::optional<Error> outage = field ? field->link()->knowledge().outage : std::nullopt;
    if (!outage)
        return {};
    outage->advice = Tr::tr("The copy of the book is not complete enough for this list.");
    return fail(*outage);
}

} // namespace etalon
