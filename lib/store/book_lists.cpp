// The book's short lists: the staff and the laboratory's own methods.

#include "store/book.h"
#include "store/book_sql.h"

namespace etalon {
namespace {

Result<StaffMember> toStaffMember(const QVariantList& row)
{
    return StaffMember{row[0].toString(), row[1].toString(), row[2].toBool(), row[3].toString()};
}

Result<Method> toStoredMethod(const QVariantList& row)
{
    return parseMethod(row[1].toString(), row[0].toString());
}

} // namespace

Result<std::vector<StaffMember>> Book::staff() const
{
    const auto read = [this](const QString& approves) {
        return convert(database_->select(
                           QString("SELECT name, post, %1, account FROM staff ORDER BY name").arg(approves)),
                       toStaffMember);
    };
    if (!project_.server())
        return read("approves");
    // On a server, the right to approve is that of the person's account. The copy of the book knows no roles.
    const auto withRoles = read("role_of(account) IN ('approver', 'administrator')");
    return withRoles ? withRoles : read("approves");
}

Result<> Book::saveStaffMember(const StaffMember& member) const
{
    if (personKey(member.name).isEmpty())
        return badInput(Tr::tr("Give the person's name."));
    const QString key = personKey(member.name);
    const QString login = member.account.trimmed();
    return database_->transaction([&]() -> Result<> {
        const auto holders = database_->select(
            "SELECT name FROM staff WHERE account = ? AND account <> '' AND name_key <> ?", {login, key});
        if (!holders)
            return fail(holders.error());
        if (!holders->isEmpty())
            return badInput(
                Tr::tr("The account %1 belongs to %2.").arg(login, holders->front().front().toString()));
        return database_->execute(
            "INSERT INTO staff (name_key, name, post, approves, account) VALUES (?, ?, ?, ?, ?)"
            " ON CONFLICT (name_key) DO UPDATE SET name = excluded.name, post = excluded.post,"
            " approves = excluded.approves, account = COALESCE(NULLIF(excluded.account, ''), staff.account)",
            {key, member.name.simplified(), member.post.simplified(), member.approves ? 1 : 0, login});
    });
}

Result<> Book::removeStaffMember(const QString& name) const
{
    const auto removed =
        database_->select("DELETE FROM staff WHERE name_key = ? RETURNING name", {personKey(name)});
    if (!removed)
        return fail(removed.error());
    return removed->isEmpty() ? badInput(Tr::tr("%1 is not on the list of staff.").arg(name)) : Result<>();
}

Result<std::vector<Method>> Book::methods() const
{
    auto all = convert(database_->select("SELECT id, yaml FROM methods ORDER BY id"), toStoredMethod);
    if (all)
        all->insert(all->end(), shippedMethods().begin(), shippedMethods().end());
    return all;
}

Result<> Book::saveMethod(const Method& method) const
{
    if (isShippedMethod(method.id))
        return badInput(Tr::tr("The method \"%1\" comes with Etalon and cannot be changed.").arg(method.id),
                        Tr::tr("Give your copy another short name."));
    if (auto checked = checkMethod(method); !checked)
        return checked;
    // What could not be read back would make the whole list unreadable.
    const QString text = methodText(method);
    if (const auto read = parseMethod(text, method.id); !read)
        return fail(read.error());
    return database_->execute(
        "INSERT INTO methods (id, yaml) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET yaml = excluded.yaml",
        {method.id.toLower(), text});
}

Result<> Book::removeMethod(const QString& id) const
{
    const auto removed = database_->select("DELETE FROM methods WHERE id = ? RETURNING id", {id.toLower()});
    if (!removed)
        return fail(removed.error());
    return removed->isEmpty() ? badInput(Tr::tr("The laboratory has no method \"%1\" of its own.").arg(id))
                              : Result<>();
}

} // namespace etalon
