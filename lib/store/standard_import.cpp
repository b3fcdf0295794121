#include "store/standard_import.h"

#include "laboratory/standard_table.h"

namespace etalon {

Result<StandardImport> importStandards(Project& project, const Workbook& table)
{
    StandardImport counts;
    const auto stored = project.bookTransaction([&]() -> Result<> {
        const auto registered = project.standards();
        if (!registered)
            return fail(registered.error());
        auto standards = readStandardTable(table, *registered);
        if (!standards)
            return fail(standards.error());
        return tryEach(*standards, [&](Standard& standard) {
            ++(standard.id.isEmpty() ? counts.added : counts.updated);
            if (standard.id.isEmpty())
                standard.id = Project::newId();
            return project.saveStandard(standard);
        });
    });
    if (!stored)
        return fail(stored.error());
    return counts;
}

} // namespace etalon
