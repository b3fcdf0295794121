#pragma once

#include "store/project.h"
#include "store/server_link.h"

/// The copy of a server's book from which a laptop works in the field. It is a file beside the project, and
/// holds nothing that the server lacks, so it may be deleted.
///
/// It has the standards, the methods, the staff, the laboratory's particulars and the whole inventory with
/// its due dates. Of the records it has the newest, and the last ones of each instrument in the project.
namespace etalon {

constexpr int newestRecordsCopied = 500;
constexpr int recordsCopiedOfInstrument = 20;

[[nodiscard]] QString bookCopyPath(const QString& projectPath);

/// The contact at which the copy was last brought up to date; nothing if there is no copy.
[[nodiscard]] std::optional<ServerContact> contactOfBookCopy(const QString& projectPath);

[[nodiscard]] Result<Project> openBookCopy(const QString& projectPath);

/// For a project with a `FieldBook` whose server has just been called. It fetches only what has changed since
/// the last time, and leaves the old copy whole if it fails. A project without a file gets no copy.
[[nodiscard]] Result<> refreshBookCopy(const Project& project);

} // namespace etalon
