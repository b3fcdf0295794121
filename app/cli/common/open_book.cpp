#include "cli/common/open_book.h"

#include "base/tr.h"
#include "cli/common/reading_project.h"
#include "cli/common/target.h"
#include "cli/common/terminal.h"

#include <QFile>

#include <utility>

namespace etalon::cli {
namespace {

Result<Project> withItsBook(const Common& common, const Project& project)
{
    const auto server = serverOf(common, project);
    if (!server)
        return fail(server.error());
    std::optional<ServerAddress> address = *server;
    if (!address)
        return project;
    if (const auto entered = logInto(*address); !entered)
        return fail(entered.error());
    return project.withServer(*address);
}

Result<> tryLogin(const ServerAddress& address, ServerConnection::Purpose purpose, QString& warning)
{
    const ServerConnection server(address, purpose);
    auto entered = server.storedFormat().map([](int /*format*/) {});
    warning = server.warning();
    return entered;
}

} // namespace

Result<std::optional<ServerAddress>> serverOf(const Common& common, const Project& project)
{
    if (common.server.isEmpty())
        return rememberedServer(project);
    return ServerAddress::parse(common.server);
}

Result<> logInto(ServerAddress& address, ServerConnection::Purpose purpose)
{
    // A command may open the book several times.
    static std::optional<ServerAddress> accepted;
    if (accepted && accepted->text() == address.text()) {
        address = *accepted;
        return {};
    }
    QString warning;
    Result<> entered = tryLogin(address, purpose, warning);
    if (!entered && needsPassword(entered.error()) && !address.hasPassword() && Terminal::isInteractive()) {
        const auto ask = [&] { tell(Tr::tr("Password for %1:").arg(address.text())); };
        address = address.withPassword(Terminal::readSecret(ask).value_or(QString()));
        entered = tryLogin(address, purpose, warning);
    }
    if (!warning.isEmpty())
        tell(Tr::tr("Warning: %1").arg(warning));
    if (entered)
        accepted = address;
    else if (needsPassword(entered.error()))
        entered.error().advice =
            Tr::tr("Put the password into ~/.pgpass or PGPASSWORD, or type it at a terminal.");
    return entered;
}

Result<Project> openBook(const Common& common)
{
    return openProject(common).and_then([&](const Project& project) { return withItsBook(common, project); });
}

Result<Project> readBook(const Common& common)
{
    // A new bench may look into the server's book before it has a project.
    if (!common.server.isEmpty() && !common.project.isEmpty() && !QFile::exists(common.project))
        return withItsBook(common, Project::inMemory());
    return readProject(common).and_then([&](const Project& project) { return withItsBook(common, project); });
}

void noteSigner(const QString& given, const QString& signer)
{
    if (!given.isEmpty() && given != signer)
        tell(Tr::tr("On a server the account signs, so the record names %1 and not %2.").arg(signer, given));
}

int listLength(const Project& project, int count)
{
    constexpr int newestOnServer = 1000;
    if (count > 0)
        return count;
    return project.server() ? newestOnServer : std::numeric_limits<int>::max();
}

void noteCutList(std::size_t listed, int most)
{
    if (std::cmp_equal(listed, most))
        tell(Tr::tr("Only the newest %1 are listed. Add --count for more.").arg(most));
}

} // namespace etalon::cli
