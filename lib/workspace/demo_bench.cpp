#include "workspace/demo_bench.h"

#include "base/files.h"
#include "base/rewording.h"
#include "store/demo_laboratory.h"
#include "workspace/live_instrument.h"
#include "workspace/live_line.h"
#include "workspace/placement.h"

#include <QDir>

namespace etalon {

QString demoBenchPath()
{
    return userDataFolder() + "/demo-bench.etalon";
}

Result<> prepareDemoBench(const Catalog& catalog)
{
    QDir().mkpath(userDataFolder());
    auto project = Project::open(demoBenchPath());
    if (!project)
        return fail(project.error());
    const auto present = project->instruments();
    if (!present)
        return fail(present.error());
    if (!present->empty())
        return {};
    return demoEntries(catalog).and_then(
        [&](const std::vector<InstrumentEntry>& entries) { return placeDemoBench(*project, entries); });
}

QString shownLocationOf(const LiveInstrument& instrument)
{
    const QString& location = instrument.entry().location;
    return instrument.line().bench() != nullptr ? reworded(location) : location;
}

bool isDemoProject(const QString& path)
{
    return path == demoBenchPath() || path == demoLaboratoryPath();
}

} // namespace etalon
