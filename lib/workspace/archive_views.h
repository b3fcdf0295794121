#pragma once

#include "plugin/yaml/catalog.h"
#include "store/archive.h"

/// What a trend and a table show of the archive, each read in one job of the store.
namespace etalon {

/// A write to an instrument, or a note of the user's.
struct TrendMark {
    qint64 time = 0;
    QString text;
    bool isNote = false;
};

/// One of the user's limits on a trace, as it is set now.
struct TrendLimit {
    std::size_t trace = 0;
    double value = 0;
    bool isHigh = false;
};

struct TrendData {
    std::vector<Buckets> buckets; ///< By trace.
    std::vector<TrendMark> marks;
    std::vector<TrendLimit> limits;
};

/// The catalog gives the names of the parameters that were written.
[[nodiscard]] Result<TrendData> readTrend(const Project& project, const Catalog& catalog,
                                          const std::vector<Trace>& traces, TimeSpan span, int columns);

/// From the first to the last row of these traces' instruments; nothing if they have none.
[[nodiscard]] Result<std::optional<TimeSpan>> recordedSpan(const Project& project,
                                                           const std::vector<Trace>& traces);

/// Some rows of one instrument, with their values by the same channels although their streams may differ.
struct RowsPage {
    static constexpr int mostRows = 500;
    enum class End { First, Last };

    Source source;
    std::vector<Row> rows;
    QHash<qint64, QString> notes; ///< By the time of their rows.
    QString problem;              ///< Why the rows stop short, as they do at a damaged block.
};

/// The first or the last page of the span.
[[nodiscard]] Result<RowsPage> readRows(const Project& project, const QString& subject, TimeSpan span,
                                        RowsPage::End end);

} // namespace etalon
