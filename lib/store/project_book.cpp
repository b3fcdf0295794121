// Where the project's book is: in the project itself, or on a server.

#include "store/database.h"
#include "store/field_book.h"
#include "store/project.h"
#include "store/server_connection.h"

namespace etalon {

std::shared_ptr<SqlConnection> Project::book() const
{
    if (book_)
        return book_;
    return database_;
}

Project Project::withBook(std::shared_ptr<SqlConnection> connection) const
{
    Project project(database_);
    if (const auto field = std::dynamic_pointer_cast<FieldBook>(connection))
        project.server_ = field->server();
    project.book_ = std::move(connection);
    return project;
}

Project Project::withServer(const ServerAddress& address) const
{
    Project project(database_);
    project.server_ = std::make_shared<ServerConnection>(address);
    project.book_ = project.server_;
    return project;
}

Result<> Project::bookTransaction(const std::function<Result<>()>& work) const
{
    return book()->transaction(work);
}

} // namespace etalon
