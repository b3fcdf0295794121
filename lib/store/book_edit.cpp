#include "store/book_edit.h"

#include "store/book.h"
#include "store/database.h"
#include "store/edited_thing.h"

#include <QRegularExpression>

namespace etalon {
namespace {

using book::EditedField;
using book::EditedThing;
using book::fieldOf;
using book::textFieldOf;

template <class Thing>
Thing eitherVersion(const std::optional<Thing>& seen, const std::optional<Thing>& wanted)
{
    return seen.value_or(wanted.value_or(Thing()));
}

template <class Thing>
Result<std::optional<Thing>> storedAmong(const Result<std::vector<Thing>>& all, const auto& isIt)
{
    if (!all)
        return fail(all.error());
    const auto found = std::ranges::find_if(*all, isIt);
    return found == all->end() ? std::nullopt : std::optional(*found);
}

template <class Thing>
EditedField<Thing> countFieldOf(const QString& title, int Thing::* count)
{
    const auto text = [count](const Thing& thing) {
        return thing.*count > 0 ? QString::number(thing.*count) : QString();
    };
    return fieldOf<Thing>(title, text, count);
}

template <class Thing>
EditedField<Thing> switchFieldOf(const QString& title, bool Thing::* on)
{
    return fieldOf<Thing>(
        title, [on](const Thing& thing) { return thing.*on ? Tr::tr("Yes") : Tr::tr("No"); }, on);
}

std::vector<EditedField<InventoryEntry>> editedEntryFields()
{
    using Entry = InventoryEntry;
    return {textFieldOf<Entry>(Tr::tr("Type"), &Entry::type),
            textFieldOf<Entry>(Tr::tr("Serial number"), &Entry::serialNumber),
            textFieldOf<Entry>(Tr::tr("Description"), &Entry::name),
            textFieldOf<Entry>(Tr::tr("Type register number"), &Entry::typeRegister),
            textFieldOf<Entry>(Tr::tr("Modification"), &Entry::modification),
            countFieldOf(Tr::tr("Year of manufacture"), &Entry::year),
            textFieldOf<Entry>(Tr::tr("Inventory number"), &Entry::inventoryNumber),
            textFieldOf<Entry>(Tr::tr("Owner"), &Entry::owner),
            textFieldOf<Entry>(Tr::tr("Owner's address"), &Entry::ownerAddress),
            textFieldOf<Entry>(Tr::tr("Tag"), &Entry::tag),
            textFieldOf<Entry>(Tr::tr("Place"), &Entry::place),
            textFieldOf<Entry>(Tr::tr("Method"), &Entry::method),
            countFieldOf(Tr::tr("Interval, months"), &Entry::intervalMonths),
            fieldOf<Entry>(
                Tr::tr("State"), [](const Entry& entry) { return stateText(entry.state); }, &Entry::state),
            textFieldOf<Entry>(Tr::tr("Notes"), &Entry::notes)};
}

std::vector<EditedField<Standard>> editedStandardFields()
{
    const auto figures = [](const Standard& each) { return each.rangeText() + '\n' + each.accuracyText(); };
    const auto due = [](const Standard& each) { return QLocale().toString(each.due, QLocale::ShortFormat); };
    const auto forRoom = [](const Standard& each) {
        return each.role == StandardRole::Conditions ? Tr::tr("Yes") : Tr::tr("No");
    };
    return {
        textFieldOf<Standard>(Tr::tr("Name and type"), &Standard::type),
        textFieldOf<Standard>(Tr::tr("Serial number"), &Standard::serialNumber),
        textFieldOf<Standard>(Tr::tr("Register number of the standard"), &Standard::registerNumber),
        textFieldOf<Standard>(Tr::tr("Register number of the type"), &Standard::typeRegister),
        // One field, because one editor's figures must never be put together with the other's unit.
        fieldOf<Standard>(Tr::tr("Range and accuracy"), figures, &Standard::unit, &Standard::low,
                          &Standard::high, &Standard::accuracy),
        textFieldOf<Standard>(Tr::tr("Certificate"), &Standard::certificate),
        fieldOf<Standard>(Tr::tr("Valid until"), due, &Standard::due),
        fieldOf<Standard>(Tr::tr("It only measures the conditions in the room"), forRoom, &Standard::role)};
}

/// A field that is shown as the method's file has it, under these keys.
EditedField<Method> methodFieldOf(const QString& title, const QString& keys, auto... parts)
{
    const auto text = [keys](const Method& method) {
        const QRegularExpression block("^(" + keys + "):.*(\\n .*)*", QRegularExpression::MultilineOption);
        QStringList blocks;
        for (const QRegularExpressionMatch& match : block.globalMatch(methodText(method)))
            blocks << match.captured();
        return blocks.join('\n');
    };
    return fieldOf<Method>(title, text, parts...);
}

EditedField<Method> methodWordsOf(const QString& title, LocalText Method::* words)
{
    return fieldOf<Method>(title, [words](const Method& method) { return (method.*words).shown(); }, words);
}

std::vector<EditedField<Method>> editedMethodFields()
{
    return {methodWordsOf(Tr::tr("Name"), &Method::name),
            methodWordsOf(Tr::tr("Document"), &Method::document),
            methodWordsOf(Tr::tr("Notes"), &Method::notes),
            methodWordsOf(Tr::tr("Standards"), &Method::standards),
            methodFieldOf(Tr::tr("Limits of error"), "kind|unit|signal|hysteresis|standard_ratio|classes",
                          &Method::kind, &Method::unit, &Method::signalUnit, &Method::signalLow,
                          &Method::signalHigh, &Method::hysteresis, &Method::standardRatio, &Method::classes),
            methodFieldOf(Tr::tr("Points"), "points|cycles|both_ways|dwell_s", &Method::percents,
                          &Method::cycles, &Method::bothWays, &Method::dwellSeconds),
            countFieldOf(Tr::tr("Interval, months"), &Method::intervalMonths),
            methodFieldOf(Tr::tr("Conditions and inspection"), "conditions|inspection", &Method::conditions,
                          &Method::inspection)};
}

std::vector<EditedField<Laboratory>> editedLaboratoryFields()
{
    const auto logo = [](const Laboratory& each) {
        return each.logo.isEmpty() ? QString()
                                   : Tr::tr("Picture %1").arg(checksumOf(each.logo.toLatin1()), 0, 16);
    };
    return {textFieldOf<Laboratory>(Tr::tr("Name"), &Laboratory::name),
            textFieldOf<Laboratory>(Tr::tr("Postal address"), &Laboratory::address),
            textFieldOf<Laboratory>(Tr::tr("Head"), &Laboratory::head),
            textFieldOf<Laboratory>(Tr::tr("Country, in two letters"), &Laboratory::country),
            textFieldOf<Laboratory>(Tr::tr("Accreditation number"), &Laboratory::accreditation),
            textFieldOf<Laboratory>(Tr::tr("Cipher of the verification mark"), &Laboratory::cipher),
            textFieldOf<Laboratory>(Tr::tr("Prefix of designations"), &Laboratory::prefix),
            switchFieldOf(Tr::tr("Approval"), &Laboratory::approval),
            fieldOf<Laboratory>(Tr::tr("Logo"), logo, &Laboratory::logo)};
}

EditedField<Record> subjectFieldOf(const QString& title, QString Subject::* text)
{
    return textFieldOf<Record>(title, [text](auto& record) -> auto& { return record.subject.*text; });
}

EditedField<Record> correctionRemarkOf(const QString& title, QString Record::* text)
{
    EditedField<Record> field = textFieldOf<Record>(title, text);
    field.isRemark = true;
    return field;
}

/// What a correction may change.
std::vector<EditedField<Record>> correctedRecordFields()
{
    const auto kind = [](const Record& record) {
        if (record.kind == RecordKind::Calibration)
            return Tr::tr("Calibration");
        return record.initial ? Tr::tr("Initial verification") : Tr::tr("Periodic verification");
    };
    const auto consent = [](const Record& record) {
        return record.consent ? record.consent->acceptedBy + ": " + record.consent->reason : QString();
    };
    return {fieldOf<Record>(
                Tr::tr("Instrument"), [](const Record& record) { return record.subject.name.shown(); },
                [](auto& record) -> auto& { return record.subject.name; }),
            subjectFieldOf(Tr::tr("Tag"), &Subject::tag),
            subjectFieldOf(Tr::tr("Serial number"), &Subject::serialNumber),
            subjectFieldOf(Tr::tr("Register number of the type"), &Subject::typeRegister),
            textFieldOf<Record>(Tr::tr("Customer"), &Record::customer),
            textFieldOf<Record>(Tr::tr("Customer's address"), &Record::customerAddress),
            textFieldOf<Record>(Tr::tr("Laboratory"),
                                [](auto& record) -> auto& { return record.laboratory.name; }),
            textFieldOf<Record>(Tr::tr("Place of the work"), &Record::place),
            textFieldOf<Record>(Tr::tr("Verified by"), &Record::verifier),
            fieldOf<Record>(Tr::tr("Kind of work"), kind, &Record::kind, &Record::initial),
            countFieldOf(Tr::tr("Months to the next"), &Record::intervalMonths),
            fieldOf<Record>(Tr::tr("Deviation accepted by"), consent, &Record::consent),
            correctionRemarkOf(Tr::tr("Reason"), &Record::reason),
            correctionRemarkOf(Tr::tr("Corrected by"), &Record::correctedBy)};
}

EditedThing<Record> editedRecord(const Record& seen)
{
    EditedThing<Record> thing;
    thing.title = Tr::tr("Record %1").arg(seen.number);
    thing.read = [number = seen.number](const Project& project) {
        return project.record(number).map([](const Record& last) { return std::optional(last); });
    };
    return thing;
}

} // namespace

Error EditConflict::error() const
{
    QStringList lines{message};
    for (const FieldVersions& field : fields)
        lines << "  " + Tr::tr(R"(%1: yours is "%2", the book has "%3".)")
                            .arg(field.title, field.mine.simplified(), field.theirs.simplified());
    lines << Tr::tr("Nothing was changed. Make your change again on what the book has now.");
    return {Fault::BadInput, lines.join('\n')};
}

BookEdit entryEdit(const std::optional<InventoryEntry>& seen, const std::optional<InventoryEntry>& wanted)
{
    const InventoryEntry named = eitherVersion(seen, wanted);
    EditedThing<InventoryEntry> thing{named.title(), editedEntryFields(), {}, {}, {}};
    thing.read = [id = named.id](const Project& project) -> Result<std::optional<InventoryEntry>> {
        const auto stored = Book(project).entry(id);
        // The only bad input there is an id that the inventory lacks.
        if (!stored && stored.error().fault == Fault::BadInput)
            return std::nullopt;
        return stored.map([](const InventoryEntry& entry) { return std::optional(entry); });
    };
    thing.save = [](const Project& project, InventoryEntry entry, bool exists) {
        if (!exists)
            entry.id.clear();
        return Book(project).saveEntry(entry).map([](const InventoryEntry& /*stored*/) {});
    };
    thing.remove = [id = named.id](const Project& project) { return Book(project).removeEntry(id); };
    return thing.edit(seen, wanted);
}

BookEdit standardEdit(const std::optional<Standard>& seen, const std::optional<Standard>& wanted)
{
    const Standard named = eitherVersion(seen, wanted);
    EditedThing<Standard> thing{named.title(), editedStandardFields(), {}, {}, {}};
    thing.read = [id = named.id](const Project& project) {
        return storedAmong(project.standards(), [&](const Standard& each) { return each.id == id; });
    };
    thing.save = [](Project& project, const Standard& standard, bool /*exists*/) {
        return project.saveStandard(standard);
    };
    thing.remove = [id = named.id](Project& project) { return project.removeStandard(id); };
    return thing.edit(seen, wanted);
}

BookEdit methodEdit(const std::optional<Method>& seen, const std::optional<Method>& wanted)
{
    const Method named = eitherVersion(seen, wanted);
    EditedThing<Method> thing{named.name.shown(), editedMethodFields(), {}, {}, {}};
    thing.read = [id = named.id](const Project& project) {
        return storedAmong(Book(project).methods(), [&](const Method& each) {
            return each.id.compare(id, Qt::CaseInsensitive) == 0 && !isShippedMethod(id);
        });
    };
    thing.save = [](const Project& project, const Method& method, bool /*exists*/) {
        return Book(project).saveMethod(method);
    };
    thing.remove = [id = named.id](const Project& project) { return Book(project).removeMethod(id); };
    return thing.edit(seen, wanted);
}

BookEdit staffEdit(const std::optional<StaffMember>& seen, const std::optional<StaffMember>& wanted)
{
    const QString name = eitherVersion(seen, wanted).name;
    EditedThing<StaffMember> thing;
    thing.title = name;
    thing.fields = {textFieldOf<StaffMember>(Tr::tr("Full name"), &StaffMember::name),
                    textFieldOf<StaffMember>(Tr::tr("Post"), &StaffMember::post),
                    switchFieldOf(Tr::tr("May approve"), &StaffMember::approves),
                    textFieldOf<StaffMember>(Tr::tr("Account on the server"), &StaffMember::account)};
    thing.read = [name](const Project& project) {
        return storedAmong(Book(project).staff(),
                           [&](const StaffMember& each) { return personKey(each.name) == personKey(name); });
    };
    thing.save = [](const Project& project, const StaffMember& member, bool /*exists*/) {
        return Book(project).saveStaffMember(member);
    };
    thing.remove = [name](const Project& project) { return Book(project).removeStaffMember(name); };
    return thing.edit(seen, wanted);
}

BookEdit laboratoryEdit(const Laboratory& seen, const Laboratory& wanted)
{
    EditedThing<Laboratory> thing{Tr::tr("Laboratory"), editedLaboratoryFields(), {}, {}, {}};
    thing.read = [](const Project& project) -> Result<std::optional<Laboratory>> {
        return project.laboratory();
    };
    thing.save = [](Project& project, const Laboratory& laboratory, bool /*exists*/) {
        return project.setLaboratory(laboratory);
    };
    return thing.edit(seen, wanted);
}

BookEdit recordCorrection(const Record& seen, const Record& corrected)
{
    EditedThing<Record> thing = editedRecord(seen);
    thing.fields = correctedRecordFields();
    thing.save = [](Project& project, Record record, bool /*exists*/) { return project.addRevision(record); };
    return thing.edit(seen, corrected);
}

BookEdit arshinNumberEdit(const Record& seen, const QString& wanted)
{
    EditedThing<Record> thing = editedRecord(seen);
    thing.fields = {textFieldOf<Record>(Tr::tr("Its number in Arshin"), &Record::arshinNumber)};
    thing.save = [](const Project& project, const Record& record, bool /*exists*/) {
        return Book(project).setArshinNumber(record.number, record.arshinNumber);
    };
    Record numbered = seen;
    numbered.arshinNumber = wanted.simplified();
    return thing.edit(seen, numbered);
}

Result<> applyUnattended(Project& project, const BookEdit& edit)
{
    for (BookEdit next = edit;;) {
        const auto outcome = next(project);
        if (!outcome)
            return fail(outcome.error());
        const std::optional<EditConflict>& conflict = *outcome;
        if (!conflict)
            return {};
        if (!conflict->keepBoth)
            return fail(conflict->error());
        next = conflict->keepBoth;
    }
}

} // namespace etalon
