#pragma once

#include "base/clock.h"
#include "workspace/instrument_status.h"

#include <QHash>
#include <QObject>
#include <QSet>

namespace etalon {

/// How far the scan of a line has come.
struct ScanProgress {
    int done = 0;
    int total = 1;
    Duration elapsed{};

    /// "3 min left", at the pace so far. Empty during the first seconds, when one slow reply would distort
    /// it.
    [[nodiscard]] QString timeLeftText() const;
};

/// Gathers the facts about each instrument and line of a workspace that decide how it stands, and keeps them
/// at hand, so that a list can ask as often as it is painted.
class StatusBoard final : public QObject {
    Q_OBJECT
public:
    explicit StatusBoard(Workspace& workspace);

    [[nodiscard]] StatusMarks marksOf(const LiveInstrument& instrument) const;

    /// Its limits, each in the state that it is in now.
    [[nodiscard]] std::vector<ValueLimits> limitsOf(const LiveInstrument& instrument) const;

    /// Those on one value, unless they are known to be in another unit than it has now.
    [[nodiscard]] std::optional<ValueLimits> limitsOn(const LiveInstrument& instrument,
                                                      const Parameter& parameter) const;

    /// Nothing until it has been read.
    [[nodiscard]] std::optional<Result<UnitHistory>> historyOf(const LiveInstrument& instrument) const;
    /// Reads it again. All are read when records change, and twice a minute for what other programs have
    /// stored and for the change of the date.
    void readHistory(const LiveInstrument& instrument);

    void setUnwrittenEdits(const LiveInstrument& instrument, int count);

    [[nodiscard]] std::optional<ScanProgress> scanOf(const LiveLine& line) const;
    /// With nothing, the scan has ended.
    void setScan(const LiveLine& line, const std::optional<ScanProgress>& progress);

signals:
    /// Something about this instrument or line may have changed.
    void changed(const QObject* subject);

private:
    struct Known {
        Subject unit; ///< Whose history is wanted.
        bool isSimulated = false;
        std::optional<Result<UnitHistory>> history;
        /// Kept, so that a book that cannot be reached does not clear an unfit unit.
        UnitHistory lastRead;
        int unwrittenEdits = 0;
    };

    void readHistories();
    void followInstruments();
    void followUnit(const LiveInstrument& instrument);
    void takeHistory(const QString& id, const Subject& unit, const Result<UnitHistory>& history);
    void askForHistories();

    Workspace* workspace_;
    QHash<const QObject*, Known> known_;
    QHash<const QObject*, ScanProgress> scans_;
    QSet<QString> unread_; ///< The ids of the instruments whose histories are to be read.
    bool reading_ = false;
};

} // namespace etalon
