#include "store/designations.h"

#include "base/tr.h"
#include "store/sql_connection.h"

namespace etalon {

Result<> designate(const SqlConnection& database, Record& record)
{
    if (!record.isValid())
        return badInput(Tr::tr("Record %1 is not valid, and gets no designation.").arg(record.numberText()));
    const auto given =
        database.select("SELECT designation FROM designations WHERE record = ?", {record.number});
    if (!given)
        return fail(given.error());
    if (!given->isEmpty()) {
        record.designation = given->front().front().toString();
        return {};
    }

    QString prefix = record.laboratory.prefix.trimmed();
    if (!prefix.isEmpty() && prefix.back().isLetterOrNumber())
        prefix += '-';
    const int year = (record.approved.isValid() ? record.approved : record.issued).year();
    const auto last =
        database.select("SELECT MAX(serial) FROM designations WHERE prefix = ? AND year = ?", {prefix, year});
    if (!last)
        return fail(last.error());
    const int serial = last->front().front().toInt() + 1;
    record.designation = prefix + QString("%1-%2").arg(year).arg(serial, 4, 10, QChar('0'));
    return database.execute(
        "INSERT INTO designations (record, prefix, year, serial, designation) VALUES (?, ?, ?, ?, ?)",
        {record.number, prefix, year, serial, record.designation});
}

} // namespace etalon
