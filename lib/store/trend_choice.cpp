#include "store/trend_choice.h"

#include "store/database.h"
#include "store/setup.h"

namespace etalon {

QStringList trendChoice(const Project& project, const QString& subject)
{
    return project.preference("trend " + subject).split('\t', Qt::SkipEmptyParts);
}

Result<> setTrendChoice(Project& project, const QString& subject, const QStringList& keys)
{
    return project.setPreference("trend " + subject, keys.join('\t'));
}

QStringList trendedValues(const Project& project)
{
    const auto rows =
        project.database()->select("SELECT value FROM preferences WHERE name LIKE 'trend %' ORDER BY name");
    QStringList values;
    for (const QVariantList& row : rows.value_or(Database::Rows())) {
        // A trace's key is its instrument's id and, on a second line, "parameter, unit".
        for (const QString& key : row[0].toString().split('\t', Qt::SkipEmptyParts))
            values << valueKey(key.section('\n', 0, 0), key.section('\n', 1).section(", ", 0, 0));
    }
    values.removeDuplicates();
    return values;
}

} // namespace etalon
