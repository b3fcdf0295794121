#include "store/setup.h"

#include "store/archive.h"
#include "store/audit_trail.h"
#include "store/database.h"
#include "store/trend_choice.h"

namespace etalon {
namespace {

constexpr auto publishedPreference = "published";
constexpr auto anyModelPreference = "any_model";
constexpr auto simulatorPreference = "simulator ";
constexpr auto writablePreference = "writable";

QStringList listedKeys(const Project& project, const char* preference)
{
    return project.preference(preference).split('\n', Qt::SkipEmptyParts);
}

QSet<QString> unfinishedIn(const Project& project)
{
    QSet<QString> ids;
    for (const QVariantList& row :
         project.database()->select("SELECT id FROM drafts").value_or(Database::Rows())) {
        const QString id = row[0].toString();
        if (project.draft(id).value_or(std::nullopt).value_or(Draft()).needsUndoing())
            ids << id;
    }
    return ids;
}

QHash<QString, QString> simulatorMemoriesIn(const Project& project,
                                            const std::vector<InstrumentEntry>& instruments)
{
    QHash<QString, QString> memories;
    for (const InstrumentEntry& entry : instruments) {
        if (const QString text = project.preference(simulatorPreference + entry.id); !text.isEmpty())
            memories.insert(entry.id, text);
    }
    return memories;
}

} // namespace

Result<Setup> Setup::of(const Project& project)
{
    const auto instruments = project.instruments();
    if (!instruments)
        return fail(instruments.error());
    const auto lines = project.lines();
    if (!lines)
        return fail(lines.error());
    const auto limits = EventLog(project).limits();
    if (!limits)
        return fail(limits.error());
    return Setup{*lines,
                 *instruments,
                 *limits,
                 listedKeys(project, publishedPreference),
                 listedKeys(project, writablePreference),
                 unfinishedIn(project),
                 readOnlySwitch(project).value_or(true),
                 instruments->empty() && !Archive(project).traces().value_or(std::vector<Trace>()).empty(),
                 listedKeys(project, anyModelPreference),
                 lineNames(project),
                 trendedValues(project),
                 simulatorMemoriesIn(project, *instruments)};
}

Result<std::optional<Setup>> SetupWatch::readIfChanged(const Project& project)
{
    constexpr auto preferences = "SELECT * FROM preferences WHERE name IN ('published', 'writable', "
                                 "'read_only', 'any_model', 'line_names') OR name LIKE 'trend %'";
    Database::Rows now;
    for (const char* query : {"SELECT * FROM instruments", "SELECT * FROM lines",
                              "SELECT subject, parameter, unit, low, high, deadband FROM limits", preferences,
                              "SELECT id FROM drafts"}) {
        const auto rows = project.database()->select(query);
        if (!rows)
            return fail(rows.error());
        now += *rows;
    }
    if (now == seen_)
        return std::nullopt;
    return Setup::of(project).map([&](const Setup& setup) {
        seen_ = now;
        return std::optional(setup);
    });
}

Result<> setPublished(Project& project, const QStringList& keys, bool published)
{
    return project.transaction([&] {
        const QString vacant = "-";
        QStringList all = listedKeys(project, publishedPreference);
        for (const QString& key : keys) {
            if (all.contains(key) == published)
                continue;
            if (!published)
                all[all.indexOf(key)] = vacant;
            else if (all.contains(vacant))
                all[all.indexOf(vacant)] = key;
            else
                all << key;
        }
        while (all.endsWith(vacant))
            all.removeLast();
        return project.setPreference(publishedPreference, all.join('\n'));
    });
}

Result<> setWritable(Project& project, const QString& key, bool writable)
{
    return project.transaction([&] {
        QStringList all = listedKeys(project, writablePreference);
        all.removeAll(key);
        if (writable)
            all << key;
        return project.setPreference(writablePreference, all.join('\n'));
    });
}

Result<> setSimulatorMemory(Project& project, const QString& instrumentId, const QString& text)
{
    return project.setPreference(simulatorPreference + instrumentId, text);
}

Result<> setAnyModel(Project& project, const QString& instrumentId, bool accepted)
{
    return project.transaction([&] {
        QStringList all = listedKeys(project, anyModelPreference);
        all.removeAll(instrumentId);
        if (accepted)
            all << instrumentId;
        return project.setPreference(anyModelPreference, all.join('\n'));
    });
}

} // namespace etalon
