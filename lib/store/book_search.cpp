// Searching the book's register of records.
//
// A server takes matches to be spread evenly, so it reads from the newest record back until it has a page. If
// they are all old, that is a million rows. So only the newest records are read in that way, and the search
// of the others is worded so that the server has to use an index.

#include "store/book.h"
#include "store/book_sql.h"
#include "store/field_book.h"

#include <QRegularExpression>

#include <algorithm>

namespace etalon {
namespace {

constexpr int newestSearchedFirst = 20'000;
constexpr int newestSampled = 2'000;

/// The number of the last record that is not among the newest. It is 0 in a project and in a short book.
Result<int> lastOldRecord(const Project& project)
{
    if (!project.server())
        return 0;
    return book::countIn(project.book()->select("SELECT MAX(record) FROM history")).map([](int last) {
        return std::max(0, last - newestSearchedFirst);
    });
}

book::Where recordsApartFromWords(const RecordFilter& filter, int after)
{
    book::Where where;
    where.add("record > ?", after);
    if (filter.from.isValid())
        where.add("day >= ?", book::dayText(filter.from));
    if (filter.until.isValid())
        where.add("day <= ?", book::dayText(filter.until));
    if (filter.status)
        where.add("status = ?", codeOf(*filter.status));
    if (filter.notExported)
        where.add("exported = ?", QString());
    return where;
}

book::Where recordsAfter(const RecordFilter& filter, int after)
{
    book::Where where = recordsApartFromWords(filter, after);
    where.addWords(filter.words);
    return where;
}

/// It relies on the server's usual escape, the backslash. With an ESCAPE clause, the server would rewrite a
/// pattern that it cannot see for every row.
QString patternWithoutEscapeClause(QString word)
{
    return '%' + word.replace('\\', R"(\\)").replace('%', R"(\%)").replace('_', R"(\_)") + '%';
}

book::Where recordsByIndex(const RecordFilter& filter)
{
    static const QRegularExpression trigram(R"([\p{L}\d]{3})");
    book::Where where = recordsApartFromWords(filter, 0);
    const QStringList words = book::searchedWords(filter.words);
    const bool anyTrigram = words.join(' ').contains(trigram);
    for (const QString& word : words) {
        // The planner takes a pattern that it cannot see to be rare. A short word only sifts what a long one
        // finds.
        if (word.contains(trigram))
            where.add("words LIKE (SELECT ?)", patternWithoutEscapeClause(word));
        else if (anyTrigram)
            where.add("words || '' LIKE ? ESCAPE '!'", book::patternOfWord(word));
        else
            where.add("instr(words, ?)", word);
    }
    return where;
}

/// Whether none of the very newest records matches. The other new ones are then unlikely to fill a page, so
/// they are not read one by one.
bool skipsTheNewest(const SqlConnection& database, const RecordFilter& filter, int lastOld)
{
    if (lastOld == 0)
        return false;
    const book::Where where = recordsAfter(filter, lastOld + newestSearchedFirst - newestSampled);
    const auto found = database.select(
        "SELECT record FROM history" + where.sql() + " ORDER BY record DESC LIMIT 1", where.values);
    return found && found->isEmpty();
}

Result<std::vector<HistoryEntry>> recordsAmong(const SqlConnection& database, const QString& numbers,
                                               const QVariantList& values)
{
    return convert(
        database.select(QString("SELECT %1 FROM history WHERE record IN (").arg(book::historyColumns) +
                            numbers + ") ORDER BY record DESC",
                        values),
        book::toHistoryEntry);
}

} // namespace

Result<int> Book::countRecords(const RecordFilter& filter, int most) const
{
    const auto count = [&](const book::Where& where) {
        return book::countIn(database_->select("SELECT COUNT(*) FROM (SELECT 1 FROM history" + where.sql() +
                                                   " LIMIT ?) AS found",
                                               where.values + QVariantList{most}));
    };
    return lastOldRecord(project_).and_then([&](int lastOld) {
        if (skipsTheNewest(*database_, filter, lastOld))
            return count(recordsByIndex(filter));
        const auto newest = count(recordsAfter(filter, lastOld));
        return lastOld == 0 || newest.value_or(most) == most ? newest : count(recordsByIndex(filter));
    });
}

Result<std::vector<HistoryEntry>> Book::records(const RecordFilter& filter, Page page) const
{
    const auto list = [&](const book::Where& where, const QString& order) {
        return recordsAmong(*database_,
                            "SELECT record FROM history" + where.sql() + " ORDER BY " + order +
                                " DESC LIMIT ? OFFSET ?",
                            where.values + QVariantList{page.size, page.offset});
    };
    return lastOldRecord(project_).and_then([&](int lastOld) {
        if (!skipsTheNewest(*database_, filter, lastOld)) {
            auto newest = list(recordsAfter(filter, lastOld), "record");
            if (!newest || lastOld == 0 || std::ssize(*newest) == page.size)
                return newest;
        }
        // No index has the order of a sum. A list of nearly everything is best read in the order of the
        // numbers.
        const bool isNarrow =
            !book::searchedWords(filter.words).isEmpty() || filter.until.isValid() || filter.from.isValid();
        return list(recordsByIndex(filter), isNarrow ? "record + 0" : "record");
    });
}

Result<std::vector<HistoryEntry>> Book::recordsRelyingOn(const std::vector<Standard>& functions,
                                                         QDate since) const
{
    // An id finds a standard that has been renamed since, and the type and number one that was entered anew.
    // Where a standard is not in the register, only one word is known: its type or its serial number.
    QStringList ways{"1 = 0"};
    QVariantList values;
    for (const Standard& standard : functions) {
        if (standard.id.isEmpty()) {
            ways << "type_key = ? OR serial_key = ?";
            values << typeKey(standard.type) << serialKey(standard.type);
        } else {
            ways << "standard_id = ? OR (type_key = ? AND serial_key = ?) OR (standard_id = '' AND type_key "
                    "IN (?, ?))";
            values << standard.id << typeKey(standard.type) << serialKey(standard.serialNumber)
                   << typeKey(standard.type) << typeKey(standard.serialNumber);
        }
    }
    auto found =
        recordsAmong(*database_, "SELECT record FROM record_standards WHERE " + ways.join(" OR "), values);
    if (found && since.isValid())
        std::erase_if(*found, [since](const HistoryEntry& each) { return each.date < since; });
    return requireWholeBook(project_).and_then([&] { return found; });
}

Result<int> Book::countStrayRecords() const
{
    return book::countIn(database_->select("SELECT COUNT(*) FROM history WHERE entry_id = '' AND status = ?",
                                           {codeOf(RecordStatus::Issued)}));
}

} // namespace etalon
