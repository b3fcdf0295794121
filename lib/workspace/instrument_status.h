#pragma once

#include "plugin/parameter.h"
#include "store/event_log.h"
#include "store/unit_history.h"
#include "workspace/forward.h"

/// The one rule for what must be said of an instrument wherever it is shown.
namespace etalon {

/// One thing that keeps an instrument from being simply in order.
struct StatusMark {
    /// The most urgent first.
    enum class Kind {
        Offline,
        WrongModel,
        Fault,
        AboveLimit,
        BelowLimit,
        OwnAlarm, ///< The instrument itself signals one, in its live parameter `alarms`.
        Unfit,
        Overdue,
        UnfinishedJob,
        Doubt,
        Unchecked, ///< Its limits were set in another unit.
        AnyModel,  ///< It is used as a model that it is not.
        UnwrittenEdits,
        Paused,
        Idle, ///< It is not being read, by the user's choice or not yet.
    };

    Kind kind = Kind::Idle;
    QString title;  ///< A word or two.
    QString detail; ///< Whole sentences; may be empty.

    [[nodiscard]] QString text() const { return detail.isEmpty() ? title : title + ". " + detail; }
    bool operator==(const StatusMark&) const = default;
};

using StatusMarks = std::vector<StatusMark>;

/// What the instrument itself does not know of its state.
struct StatusFacts {
    std::vector<ValueLimits> limits; ///< Its own, each in the state that it is in now.
    UnitHistory history;
    int unwrittenEdits = 0;
    QDate today;
};

/// At most one of each kind, the most urgent first. With none, the instrument answers and all is well.
[[nodiscard]] StatusMarks statusMarks(const LiveInstrument& instrument, const StatusFacts& facts);

/// Limits say nothing about a value whose unit has changed since they were set.
[[nodiscard]] bool areInOtherUnit(const ValueLimits& limits, const Parameter& parameter,
                                  const Values& values);

/// Whether its readings mean what the plugin says: it answers, and is not known to be another model.
[[nodiscard]] bool givesLiveValues(const LiveInstrument& instrument);

/// The value if it may be shown as what the instrument measures now.
[[nodiscard]] std::optional<Value> liveValue(const LiveInstrument& instrument, const QString& id);

/// The unit that is at the instrument's place, named as a record of it would be.
[[nodiscard]] Subject presentUnit(const LiveInstrument& instrument);

} // namespace etalon
