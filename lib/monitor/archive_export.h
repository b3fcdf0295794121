#pragma once

#include "base/sheet_writer.h"
#include "store/archive.h"

namespace etalon {

/// Is told the part that is done, from 0 to 1. False stops the job.
using Progress = std::function<bool(double)>;

struct ExportChoice {
    QString path; ///< Ends in .csv or .xlsx.
    TimeSpan span;
    QStringList subjects; ///< Empty for all instruments.
    Language language = currentLanguage();
    qint64 rowsInSheet = SheetWriter::rowLimit;
};

/// A row for each cycle: its time, the instrument, a column for each channel, the state and the note. A bad
/// value is an empty cell. Returns the number of rows. The file appears only when it is whole.
Result<qint64> exportArchive(const Project& project, const ExportChoice& choice, const Progress& goOn);

/// Gives `take` the rows in the order of time, until it fails or `goOn` stops the job.
[[nodiscard]] Result<> walkRows(const Archive& archive, const std::vector<Stream>& streams, TimeSpan span,
                                const Progress& goOn,
                                const std::function<Result<>(const Stream&, const Row&)>& take);

/// The instrument's name, which says so if it is simulated.
QString markedTitle(const QString& title, bool simulated);

} // namespace etalon
