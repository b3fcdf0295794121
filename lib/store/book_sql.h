#pragma once

#include "laboratory/inventory.h"
#include "store/database.h"

/// What the sources of `Book` share.
namespace etalon::book {

/// The words of a search, in the form that the column "words" has.
[[nodiscard]] inline QStringList searchedWords(const QString& words)
{
    constexpr qsizetype mostWords = 20;
    return foldedText(words).split(' ', Qt::SkipEmptyParts).mid(0, mostWords);
}

/// For LIKE with ESCAPE '!'. A percent sign or an underscore in the word is no wildcard.
[[nodiscard]] inline QString patternOfWord(QString word)
{
    return '%' + word.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%';
}

/// Conditions that must all hold, and the values of their parameters.
struct Where {
    QStringList conditions{"1 = 1"};
    QVariantList values;

    void add(const QString& condition, const QVariant& value)
    {
        conditions << condition;
        values << value;
    }

    /// Each word must occur in the column "words".
    void addWords(const QString& words)
    {
        for (const QString& word : searchedWords(words))
            add("words LIKE ? ESCAPE '!'", patternOfWord(word));
    }

    [[nodiscard]] QString sql() const { return " WHERE " + conditions.join(" AND "); }
};

[[nodiscard]] inline QString dayText(QDate day)
{
    return day.toString(Qt::ISODate);
}

[[nodiscard]] inline QDate dayIn(const QVariant& cell)
{
    return QDate::fromString(cell.toString(), Qt::ISODate);
}

/// A code that is not known gives `otherwise`.
template <class Enumeration>
[[nodiscard]] Enumeration codeIn(const QVariant& cell, Enumeration otherwise)
{
    const qsizetype index = codesOf(otherwise).indexOf(cell.toString());
    return index < 0 ? otherwise : static_cast<Enumeration>(index);
}

[[nodiscard]] inline Result<int> countIn(const Result<Database::Rows>& rows)
{
    if (!rows)
        return fail(rows.error());
    return rows->value(0).value(0).toInt();
}

/// A text that sorts the unfit first, then the never verified, then by due date, then those with none.
[[nodiscard]] inline QString urgencyOf(const UnitStanding& standing)
{
    if (standing.unfit)
        return "0";
    if (standing.due.isValid())
        return dayText(standing.due);
    return standing.verified.isValid() ? "9" : "1";
}

constexpr auto historyColumns = "id, entry_id, record, day, due, verdict, status, part, performer, document, "
                                "type, serial_number, exported, arshin_number";

[[nodiscard]] Result<HistoryEntry> toHistoryEntry(const QVariantList& row);

} // namespace etalon::book
