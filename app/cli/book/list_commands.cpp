// The staff and their approvals, the methods, and the demo laboratory.

#include "base/files.h"
#include "base/tr.h"
#include "cli/book/book_commands.h"
#include "cli/common/open_book.h"
#include "store/book.h"
#include "store/book_edit.h"
#include "store/demo_laboratory.h"
#include "store/server_schema.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

/// Makes a change to the book and, if that succeeds, shows the list that it changed.
Exit changeBook(const Common& common, const std::function<Result<>(const Book&)>& change,
                Exit (*list)(const Common&))
{
    const auto project = openBook(common);
    const auto changed = project ? change(Book(*project)) : fail(project.error());
    return changed ? list(common) : report(changed.error());
}

Exit listAwaitingApproval(const Common& common)
{
    const auto project = readBook(common);
    if (!project)
        return report(project.error());
    const auto records = Book(*project).records({.status = RecordStatus::AwaitsApproval});
    if (!records)
        return report(records.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const HistoryEntry& line : *records) {
        json << jsonOfHistory(line);
        rows << QStringList{QString::number(line.record),
                            line.date.toString(Qt::ISODate),
                            line.type,
                            line.serialNumber,
                            verdictText(line.verdict),
                            line.performer};
    }
    printEither(common, {{"records", json}}, rows);
    return Exit::Done;
}

void noteRightsOnServer(const ServerConnection& server, const StaffMember& member)
{
    const QString login = member.account.trimmed();
    if (!login.isEmpty() && !hasRoleInBook(server, login).value_or(true))
        tell(Tr::tr("The server has no account %1 with a role in the book.").arg(login));
    if (member.approves)
        tell(Tr::tr("On a server the right to approve comes from the account's role, not from --approves."));
}

} // namespace

Exit listStaff(const Common& common)
{
    const auto project = readBook(common);
    const auto staff = project ? Book(*project).staff() : fail(project.error());
    if (!staff)
        return report(staff.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const StaffMember& member : *staff) {
        json << QJsonObject{{"name", member.name},
                            {"post", member.post},
                            {"approves", member.approves},
                            {"account", member.account}};
        rows << QStringList{member.name, member.post, member.approves ? Tr::tr("May approve") : QString(),
                            member.account};
    }
    printEither(common, {{"staff", json}}, rows);
    return Exit::Done;
}

Exit addStaff(const Common& common, const StaffMember& member, bool isPostGiven)
{
    const auto project = openBook(common);
    if (!project)
        return report(project.error());
    const auto saved = project->bookTransaction([&]() -> Result<> {
        const Book book(*project);
        const auto staff = book.staff();
        if (!staff)
            return fail(staff.error());
        StaffMember wanted = member;
        for (const StaffMember& listed : *staff) {
            if (personKey(listed.name) != personKey(member.name))
                continue;
            wanted.post = isPostGiven ? member.post : listed.post;
            wanted.approves = project->server() ? listed.approves : member.approves;
        }
        return book.saveStaffMember(wanted);
    });
    if (!saved)
        return report(saved.error());
    if (project->server())
        noteRightsOnServer(*project->server(), member);
    return listStaff(common);
}

Exit removeStaff(const Common& common, const QString& name)
{
    return changeBook(common, [&](const Book& book) { return book.removeStaffMember(name); }, listStaff);
}

Exit approveRecords(const Common& common, const QStringList& numbers, const QString& person)
{
    if (numbers.isEmpty() && person.isEmpty())
        return listAwaitingApproval(common);
    if (numbers.isEmpty())
        return report({Fault::BadInput, Tr::tr("Give the numbers of the records.")});
    const auto parsed = parseRecordNumbers(numbers);
    const auto project = openBook(common);
    if (!parsed || !project)
        return report(parsed ? project.error() : parsed.error());
    const auto approved = Book(*project).approve(*parsed, person);
    if (!approved)
        return report(approved.error());
    QJsonArray json;
    QList<QStringList> rows;
    if (project->server())
        noteSigner(person, approved->front().approver);
    for (const Record& record : *approved) {
        json << QJsonObject{
            {"number", record.number}, {"designation", record.designation}, {"approver", record.approver}};
        rows << QStringList{record.numberText(), record.designation};
    }
    printEither(common, {{"records", json}}, rows);
    return Exit::Done;
}

Exit listMethods(const Common& common)
{
    const auto project = readBook(common);
    const auto methods = project ? Book(*project).methods() : fail(project.error());
    if (!methods)
        return report(methods.error());
    QJsonArray json;
    QList<QStringList> rows;
    for (const Method& method : *methods) {
        QStringList classes;
        for (const AccuracyClass& each : method.classes)
            classes << each.name;
        classes.removeDuplicates();
        json << QJsonObject{{"id", method.id},
                            {"name", method.name.en},
                            {"document", method.document.en},
                            {"kind", codeOf(method.kind)},
                            {"classes", QJsonArray::fromStringList(classes)},
                            {"shipped", isShippedMethod(method.id)}};
        rows << QStringList{method.id, method.name.shown(), classes.join("; ")};
    }
    printEither(common, {{"methods", json}}, rows);
    return Exit::Done;
}

Exit showMethod(const Common& common, const QString& id, const QString& out)
{
    const auto project = readBook(common);
    const auto methods = project ? Book(*project).methods() : fail(project.error());
    const auto method = methods ? findMethod(*methods, id) : fail(methods.error());
    if (!method)
        return report(method.error());
    const QString text = methodText(*method);
    if (const auto saved = out.isEmpty() ? Result<>() : saveFile(out, text.toUtf8()); !saved)
        return report(saved.error());
    if (common.json)
        print(QJsonObject{{"id", method->id}, {"yaml", text}});
    else if (out.isEmpty())
        print(text.trimmed());
    return Exit::Done;
}

Exit importMethod(const Common& common, const QString& file, const QString& originalFile)
{
    const auto method = readMethodFile(file);
    if (!method)
        return report(method.error());
    if (originalFile.isEmpty())
        return changeBook(common, [&](const Book& book) { return book.saveMethod(*method); }, listMethods);
    const auto original = readMethodFile(originalFile);
    if (!original)
        return report(original.error());
    if (original->id.compare(method->id, Qt::CaseInsensitive) != 0)
        return report(
            {Fault::BadInput, Tr::tr("%1 and %2 are not the same method.").arg(file, originalFile)});
    auto project = openBook(common);
    const auto saved =
        project ? applyUnattended(*project, methodEdit(*original, *method)) : fail(project.error());
    return saved ? listMethods(common) : report(saved.error());
}

Exit removeMethod(const Common& common, const QString& id)
{
    return changeBook(common, [&](const Book& book) { return book.removeMethod(id); }, listMethods);
}

Exit makeDemoLaboratory(const Common& common, const QString& file)
{
    if (const auto made = createDemoLaboratory(file); !made)
        return report(made.error());
    printEither(common, {{"project", file}}, {{file}});
    return Exit::Done;
}

} // namespace etalon::cli
