#pragma once

#include "cli/common/console.h"
#include "store/project.h"
#include "store/server_connection.h"

/// Reaching the laboratory's book: on the server that `--server` names, or else on the one that the project
/// remembers, or else in the project. Opening a server's book sends the records that wait for it. If the
/// server cannot be reached, the project's copy of the book is read.
namespace etalon::cli {

/// As `openProject`, for a command that changes the book.
[[nodiscard]] Result<Project> openBook(const Common& common);
/// As `readProject`, for one that only reads it.
[[nodiscard]] Result<Project> readBook(const Common& common);

/// The project with a `FieldBook` whose server has let us in. Unlike those two, it sends nothing by itself.
[[nodiscard]] Result<Project> reachServer(const Common& common);
/// At the end of a command: brings the copy of the book up to date, and tells of the records that wait.
void closeBook();

/// Nothing if the book is in the project.
[[nodiscard]] Result<std::optional<ServerAddress>> serverOf(const Common& common, const Project& project);

/// Connects, and warns if the connection is not safe. If the server wants a password that libpq has not
/// found, it is asked for on the terminal, once for the whole command.
[[nodiscard]] Result<> logInto(ServerAddress& address,
                               ServerConnection::Purpose purpose = ServerConnection::Purpose::Work);

/// Refuses an account that could not store a record, before anything is measured. Otherwise it puts the name
/// under which the account signs into `verifier`. Without a server it does nothing.
[[nodiscard]] Result<> signAhead(const Project& project, QString& verifier);

/// Tells that a name that was given is passed over, because on a server the account signs.
void noteSigner(const QString& given, const QString& signer);

/// How many records a list shows: `count` if it is above 0, otherwise all of a project's or a server's
/// newest.
[[nodiscard]] int listLength(const Project& project, int count);
/// Tells that a list of this many records may be cut short.
void noteCutList(std::size_t listed, int most);

} // namespace etalon::cli
