#include "laboratory/inventory.h"

#include "base/tr.h"

#include <QRegularExpression>
#include <QSet>

namespace etalon {
namespace {

QString inLatinLetters(const QString& type)
{
    static const QString cyrillic = "абвгдеёжзийклмнопрстуфхцчшщыэюя";
    static const QStringList latin =
        QString("a b v g d e e zh z i j k l m n o p r s t u f h c ch sh shch y e yu ya").split(' ');
    QString spelt;
    for (const QChar letter : type.toLower()) {
        const qsizetype place = cyrillic.indexOf(letter);
        spelt += place >= 0 ? latin[place] : QString(letter);
    }
    return spelt;
}

} // namespace

QStringList codesOf(RecordStatus /*any*/)
{
    return {"issued", "awaits-approval", "not-valid", "simulated"};
}

QString conclusionText(const HistoryEntry& entry)
{
    if (entry.status == RecordStatus::Simulated)
        return Tr::tr("Simulated");
    if (entry.status == RecordStatus::NotValid)
        return Tr::tr("Not valid");
    return entry.status == RecordStatus::AwaitsApproval ? Tr::tr("Awaits approval")
                                                        : verdictText(entry.verdict);
}

QStringList codesOf(ServiceState /*any*/)
{
    return {"in-service", "in-storage", "in-repair", "written-off"};
}

QString stateText(ServiceState state)
{
    const QStringList texts{Tr::tr("In service"), Tr::tr("In storage"), Tr::tr("In repair"),
                            Tr::tr("Written off")};
    return texts.at(static_cast<int>(state));
}

QString InventoryEntry::title() const
{
    return Tr::tr("%1 No. %2").arg(type, serialNumber.isEmpty() ? inventoryNumber : serialNumber);
}

UnitStanding standingOf(const std::vector<HistoryEntry>& history)
{
    // An instrument may be verified function by function. The newest result of each function stands, so that
    // a passed input does not hide a failed output. A verification of the whole replaces all before it.
    UnitStanding standing;
    QSet<QString> partsSeen;
    for (const HistoryEntry& each : history) {
        if (each.status != RecordStatus::Issued || each.verdict == Verdict::Incomplete ||
            partsSeen.contains(each.part))
            continue;
        const bool whole = each.part.isEmpty();
        if (whole && !partsSeen.isEmpty())
            break;
        if (partsSeen.isEmpty())
            standing.verified = each.date;
        standing.unfit = standing.unfit || each.verdict == Verdict::Fail;
        if (each.due.isValid() && (!standing.due.isValid() || each.due < standing.due))
            standing.due = each.due;
        if (whole)
            break;
        partsSeen.insert(each.part);
    }
    if (standing.unfit)
        standing.due = {};
    return standing;
}

QString standingText(const UnitStanding& standing, QDate today)
{
    if (standing.unfit)
        return Tr::tr("Unfit");
    if (standing.due.isValid())
        return standing.isOverdue(today) ? Tr::tr("Overdue") : Tr::tr("In date");
    return standing.verified.isValid() ? Tr::tr("No due date") : Tr::tr("Not verified");
}

QString strayRecordsText(int count)
{
    return Tr::tr("Protocols that name no type or no serial number, and so are not in this list: %1.")
        .arg(count);
}

QDate dueAfter(QDate verified, int intervalMonths)
{
    return intervalMonths > 0 ? verified.addMonths(intervalMonths).addDays(-1) : QDate();
}

QString foldedText(const QString& text)
{
    static const QString cyrillic = "авеёкмнорстух";
    static const QString latin = "abeekmhopctyx";
    QString folded;
    folded.reserve(text.size());
    for (const QChar character : text.normalized(QString::NormalizationForm_C).toLower().simplified()) {
        if (const qsizetype twin = cyrillic.indexOf(character); twin >= 0)
            folded += latin[twin];
        else if (character.category() == QChar::Punctuation_Dash || character == u'−')
            folded += '-';
        else if (character.category() != QChar::Other_Format)
            folded += character;
    }
    return folded;
}

QString typeKey(const QString& type)
{
    return foldedText(type).remove(' ').remove('-');
}

bool isSameType(const QString& one, const QString& other)
{
    return typeKey(one) == typeKey(other) || typeKey(inLatinLetters(one)) == typeKey(inLatinLetters(other));
}

QString serialKey(const QString& serialNumber)
{
    return foldedText(serialNumber).remove(' ').remove(u'№');
}

QString serialKey(const InventoryEntry& entry)
{
    // No serial key holds a space, so an inventory number is never taken for a serial number.
    return entry.serialNumber.isEmpty() ? "inventory " + serialKey(entry.inventoryNumber)
                                        : serialKey(entry.serialNumber);
}

bool namesModel(const QString& type, const QString& model)
{
    static const QRegularExpression between("[ .,()/-]+");
    const QString wanted = foldedText(model).remove(between);
    const QStringList words = foldedText(type).split(between, Qt::SkipEmptyParts);
    for (qsizetype first = 0; first < words.size(); ++first) {
        QString joined;
        for (qsizetype next = first; next < words.size() && joined.size() < wanted.size(); ++next)
            joined += words[next];
        if (!wanted.isEmpty() && joined == wanted)
            return true;
    }
    return false;
}

Result<> checkEntry(const InventoryEntry& entry)
{
    constexpr int earliestYear = 1900;
    if (typeKey(entry.type).isEmpty())
        return badInput(Tr::tr("The type is missing."));
    if (serialKey(entry.serialNumber).isEmpty() && serialKey(entry.inventoryNumber).isEmpty())
        return badInput(Tr::tr("There is neither a serial number nor an inventory number."));
    if (entry.year != 0 && (entry.year < earliestYear || entry.year > QDate::currentDate().year()))
        return badInput(Tr::tr("%1 cannot be the year of manufacture.").arg(entry.year));
    if (entry.intervalMonths < 0 || entry.intervalMonths > longestIntervalMonths)
        return badInput(Tr::tr("The interval must be at most %1 months.").arg(longestIntervalMonths));
    for (const QString& text :
         {entry.type, entry.serialNumber, entry.name, entry.typeRegister, entry.modification,
          entry.inventoryNumber, entry.owner, entry.ownerAddress, entry.tag, entry.place, entry.method}) {
        if (text.size() > longestInventoryText)
            return badInput(Tr::tr("\"%1…\" is longer than %2 characters.")
                                .arg(text.left(30), QString::number(longestInventoryText)));
    }
    return {};
}

Result<> checkVerification(const HistoryEntry& verification, QDate today)
{
    if (!verification.date.isValid() && !verification.due.isValid())
        return badInput(Tr::tr("Give the date of the verification."));
    if (verification.date.isValid() && verification.date > today)
        return badInput(Tr::tr("The date of the verification, %1, is in the future.")
                            .arg(verification.date.toString(Qt::ISODate)));
    if (verification.date.isValid() && verification.due.isValid() && verification.due < verification.date)
        return badInput(Tr::tr("The due date is before the date of the verification."));
    return {};
}

Result<> setDuePeriod(InventoryFilter& filter, const QString& yearOrMonth)
{
    const QDate month = QDate::fromString(yearOrMonth, "yyyy-M");
    const QDate year = QDate::fromString(yearOrMonth, "yyyy");
    if (!month.isValid() && !year.isValid())
        return badInput(Tr::tr("\"%1\" is neither a year nor a month such as 2027-03.").arg(yearOrMonth));
    filter.byDue = true;
    filter.dueFrom = month.isValid() ? month : year;
    filter.dueUntil = filter.dueFrom.addMonths(month.isValid() ? 1 : 12).addDays(-1);
    return {};
}

} // namespace etalon
