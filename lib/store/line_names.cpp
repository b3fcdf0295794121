#include "store/line_names.h"

#include "base/tr.h"

namespace etalon {
namespace {

/// A row for each line: its link, a tab and its name.
constexpr auto lineNamesPreference = "line_names";

} // namespace

std::vector<LineName> lineNames(const Project& project)
{
    std::vector<LineName> names;
    for (const QString& row : project.preference(lineNamesPreference).split('\n', Qt::SkipEmptyParts)) {
        if (const auto link = parseLink(row.section('\t', 0, -2)))
            names.push_back({link->endpoint, row.section('\t', -1)});
    }
    return names;
}

QString nameAt(const std::vector<LineName>& names, const Endpoint& endpoint)
{
    const auto found = std::ranges::find(names, endpoint, &LineName::endpoint);
    return found != names.end() ? found->name : QString();
}

Result<> setLineName(Project& project, const Endpoint& endpoint, const QString& name)
{
    const QString plain = name.simplified();
    return project.transaction([&]() -> Result<> {
        std::vector<LineName> names = lineNames(project);
        std::erase_if(names, [&](const LineName& each) { return each.endpoint == endpoint; });
        if (const auto twin = std::ranges::find(names, plain, &LineName::name); twin != names.end())
            return badInput(Tr::tr("The line on %1 already has this name.").arg(twin->endpoint.text()));
        if (!plain.isEmpty())
            names.push_back({endpoint, plain});
        QStringList rows;
        for (const LineName& each : names)
            rows << formatLink(each.endpoint, ProtocolId()) + '\t' + each.name;
        return project.setPreference(lineNamesPreference, rows.join('\n'));
    });
}

} // namespace etalon
