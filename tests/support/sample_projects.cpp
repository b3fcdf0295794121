#include "support/sample_projects.h"

#include "store/database.h"
#include "support/checks.h"

namespace etalon::test {

QString sampleProject(int format)
{
    QString path = scratch(QString("format-%1.etalon").arg(format));
    const QString script = contentOf(sourcePath(QString("tests/samples/project-%1.sql").arg(format)));
    const Database database(path);
    for (const QString& statement : script.split(";\n", Qt::SkipEmptyParts))
        must(database.execute(statement));
    return path;
}

} // namespace etalon::test
