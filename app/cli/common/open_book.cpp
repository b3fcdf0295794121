#include "cli/common/open_book.h"

#include "base/tr.h"
#include "cli/common/reading_project.h"
#include "cli/common/target.h"
#include "cli/common/terminal.h"
#include "store/book.h"
#include "store/book_copy.h"
#include "store/field_book.h"
#include "store/waiting_records.h"

#include <QFile>

#include <utility>

namespace etalon::cli {
namespace {

/// The project whose book the command has opened on a server. A command may open it several times.
std::optional<Project>& bookOfCommand()
{
    static std::optional<Project> opened;
    return opened;
}

/// A server that cannot be reached is no failure here: the link knows of it.
Result<Project> linkBook(const Project& project, ServerAddress address)
{
    const auto entered = logInto(address);
    if (!entered && !isServerUnreachable(entered.error()))
        return fail(entered.error());
    const auto link = linkToServer(project, address, ServerLink::Recovery::WhenStoring);
    if (!entered)
        link->noteOutage(entered.error());
    return bookOfCommand().emplace(withFieldBook(project, link));
}

/// One that is no longer valid stays in the list of `server waiting`, in case nobody reads this.
void sendWhatWaits(const Project& project, const ServerContact& contact)
{
    const WaitingRecords queue(project);
    if (queue.counts().value_or(WaitingCounts()).waiting == 0)
        return;
    if (const auto sent = queue.send(contact); !sent)
        tell(sent.error().text());
    for (const WaitingRecord& waiting : queue.all().value_or(std::vector<WaitingRecord>())) {
        const Subject& subject = waiting.record.subject;
        tell(subject.name.shown() + ' ' + subject.serialNumber + ": " + waiting.fateText());
        if (waiting.isSent() && !waiting.hasLostValidity())
            std::ignore = queue.forget(waiting);
    }
}

void keepCopyFresh(const Project& project)
{
    if (const auto refreshed = refreshBookCopy(project); !refreshed)
        tell(Tr::tr("The copy of the book for field work is not up to date.") + ' ' +
             refreshed.error().text());
}

/// Without the server it says so, and fails unless there is a copy of the book.
Result<> beginWithServer(const Project& project)
{
    const std::shared_ptr<FieldBook> field = FieldBook::of(project);
    const ServerLink::Knowledge known = field->link()->knowledge();
    const auto contact = known.outage ? fail(*known.outage) : field->call();
    if (contact) {
        sendWhatWaits(project, *contact);
        keepCopyFresh(project);
        return {};
    }
    if (!isServerUnreachable(contact.error()))
        return fail(contact.error());
    if (project.path().isEmpty())
        return fail(contact.error());
    if (!known.copied)
        return fail(serverError(ServerTrouble::Unreachable, contact.error().message,
                                Tr::tr("This project has no copy of the book yet.")));
    tell(contact.error().message);
    tell(Tr::tr("Using the copy of the book made on %1, which has only the latest protocols.")
             .arg(known.copied->time.toLocalTime().toString("yyyy-MM-dd HH:mm")));
    return {};
}

/// With `--server` forgotten, a record would silently get a number from the project's own book.
void noteFormerServer(const Project& project)
{
    static bool told = false; // A command may open the book several times.
    const std::optional<ServerContact> former = contactOfBookCopy(project.path());
    if (former && !std::exchange(told, true))
        tell(Tr::tr("Without --server this project's own book is used, not that on %1. If it has left the "
                    "server for good, delete %2.")
                 .arg(former->server, bookCopyPath(project.path())));
}

Result<Project> withItsBook(const Common& common, const Project& project)
{
    if (const std::optional<Project>& opened = bookOfCommand())
        return *opened;
    const auto server = serverOf(common, project);
    if (!server)
        return fail(server.error());
    const std::optional<ServerAddress>& address = *server;
    if (!address) {
        noteFormerServer(project);
        return project;
    }
    auto linked = linkBook(project, *address);
    if (const auto begun = linked.and_then(beginWithServer); !begun) {
        bookOfCommand().reset();
        return fail(begun.error());
    }
    return linked;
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
    if (!common.server.isEmpty() && !common.project.isEmpty() && !QFile::exists(common.project)) {
        tell(Tr::tr("There is no project %1, so only the server is read.").arg(common.project));
        return withItsBook(common, Project::inMemory());
    }
    return readProject(common).and_then([&](const Project& project) { return withItsBook(common, project); });
}

Result<Project> reachServer(const Common& common)
{
    const auto project = common.server.isEmpty() ? readProject(common) : openProject(common);
    const auto server = project ? serverOf(common, *project) : fail(project.error());
    if (!server)
        return fail(server.error());
    const std::optional<ServerAddress>& address = *server;
    if (!address)
        return badInput(Tr::tr("Give --server postgresql://USER@HOST:PORT/DATABASE."));
    return linkBook(*project, *address).and_then([](const Project& linked) -> Result<Project> {
        const std::optional<Error> outage = FieldBook::of(linked)->link()->knowledge().outage;
        return outage ? fail(*outage) : Result<Project>(linked);
    });
}

void closeBook()
{
    const std::optional<Project> project = std::exchange(bookOfCommand(), std::nullopt);
    if (!project)
        return;
    const std::shared_ptr<FieldBook> field = FieldBook::of(*project);
    if (!field->link()->knowledge().outage && field->call())
        keepCopyFresh(*project);
    if (const int waiting = WaitingRecords(*project).counts().value_or(WaitingCounts()).waiting; waiting > 0)
        tell(Tr::tr("Protocols waiting for the server: %1.").arg(waiting) + ' ' +
             Tr::tr("To list them, run: etalon-cli server waiting."));
}

Result<> signAhead(const Project& project, QString& verifier)
{
    return Book(project).account().and_then([&](const std::optional<Account>& account) -> Result<> {
        if (!account)
            return {};
        if (account->role == AccountRole::ReadOnly)
            return fail(serverError(ServerTrouble::AccessRefused, rightsText(account->role)));
        noteSigner(verifier, account->name);
        verifier = account->name;
        return {};
    });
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
