// The register of standards and the laboratory's particulars.

#include "base/tr.h"
#include "cli/common/open_book.h"
#include "cli/verification/verify_commands.h"
#include "laboratory/laboratory_settings.h"
#include "laboratory/standard_table.h"
#include "procedure/record_json.h"
#include "store/book_edit.h"
#include "store/standard_import.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

Exit listStandards(const Common& common, const Project& project, QJsonObject json = {})
{
    const auto standards = project.standards();
    if (!standards)
        return report(standards.error());
    QJsonArray entries;
    QList<QStringList> rows;
    for (const Standard& each : *standards) {
        const bool overdue = each.due.isValid() && each.due < QDate::currentDate();
        QJsonObject entry = toJson(each);
        entry["serial"] = each.serialNumber;
        entry["accuracy_text"] = accuracyFormula(each.accuracy);
        entry["overdue"] = overdue;
        entries << entry;
        rows << QStringList{each.type,
                            each.serialNumber,
                            each.rangeText(),
                            each.accuracyText(),
                            each.certificate,
                            each.due.toString(Qt::ISODate) + (overdue ? ' ' + Tr::tr("overdue") : QString()),
                            each.registerNumber};
    }
    json["standards"] = entries;
    printEither(common, json, rows);
    return Exit::Done;
}

Exit showLaboratory(const Common& common, const Laboratory& laboratory)
{
    QJsonObject json;
    QList<QStringList> rows;
    for (const auto& [key, value] : settingsOf(laboratory)) {
        json[key] = value;
        rows << QStringList{key, value};
    }
    json["approval"] = laboratory.approval;
    printEither(common, json, rows);
    return Exit::Done;
}

} // namespace

Exit manageStandards(const Common& common, const QStringList& words)
{
    if (words.isEmpty()) {
        const auto project = readBook(common);
        return project ? listStandards(common, *project) : report(project.error());
    }
    if (words.size() != 2 || words.front() != "import")
        return report({Fault::BadInput, Tr::tr("Give nothing to list the standards, or: import FILE.")});
    const auto table = Workbook::read(words.back(), maxStandardTableBytes);
    if (!table)
        return report(table.error());
    auto project = openBook(common);
    if (!project)
        return report(project.error());
    const auto imported = importStandards(*project, *table);
    if (!imported)
        return report(imported.error());
    tell(Tr::tr("Functions added: %1; updated: %2.").arg(imported->added).arg(imported->updated));
    return listStandards(common, *project, {{"added", imported->added}, {"updated", imported->updated}});
}

Exit manageLaboratory(const Common& common, const QStringList& assignments)
{
    auto project = assignments.isEmpty() ? readBook(common) : openBook(common);
    if (!project)
        return report(project.error());
    const Laboratory seen = project->laboratory();
    Laboratory laboratory = seen;
    if (assignments.isEmpty())
        return showLaboratory(common, laboratory);
    for (const QString& assignment : assignments) {
        if (!assignment.contains('='))
            return report({Fault::BadInput, Tr::tr("\"%1\" is not of the form KEY=VALUE.").arg(assignment)});
        const auto changed =
            changeSetting(laboratory, assignment.section('=', 0, 0), assignment.section('=', 1));
        if (!changed)
            return report(changed.error());
    }
    const auto checked = checkedLaboratory(laboratory);
    if (!checked)
        return report(checked.error());
    const auto stored = applyUnattended(*project, laboratoryEdit(seen, *checked));
    return stored ? showLaboratory(common, project->laboratory()) : report(stored.error());
}

} // namespace etalon::cli
