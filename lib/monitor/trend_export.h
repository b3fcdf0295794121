#pragma once

#include "monitor/archive_export.h"

namespace etalon {

struct TrendExport {
    QString path; ///< Ends in .csv or .xlsx.
    std::vector<Trace> traces;
    TimeSpan span;
    Language language = currentLanguage();
};

/// Writes what a trend shows, with a column for each trace, and returns the number of rows.
///
/// Instruments are not read at the same moment, so the readings of one round of polling share a row, which
/// has the time of the last of them. An instrument that is read less often repeats its latest reading, and
/// its columns' titles give its period. A cell is empty where the trend has a gap. Nothing is interpolated.
[[nodiscard]] Result<qint64> exportTrend(const Project& project, const TrendExport& choice,
                                         const Progress& goOn);

} // namespace etalon
