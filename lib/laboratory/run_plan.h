#pragma once

#include "laboratory/standards.h"
#include "procedure/own_method.h"

/// From what the user has chosen to a run that is ready to start. The wizard takes each step as the user
/// types, and the command line takes them in a row:
///
///     planMethod → the conditions → planRange → planStandards
namespace etalon {

/// All that decides what is measured and how it is judged. The record keeps it, so a run can be repeated.
struct RunChoices {
    QString procedure; ///< The plugin's first that applies, if this and `own` are empty.
    std::optional<OwnMethod> own;
    Adjusting adjusting = Adjusting::Never;
    QList<int> channels; ///< From 1; all if empty.
    Values arguments;
    std::optional<Range> part; ///< Of the range of the plugin's procedure.
    double dwellSeconds = 0;   ///< The method's own is used if that is longer.
    std::vector<NamedStandard> standards;
    DecisionRule rule = DecisionRule::Simple;
    QString sourceUnit; ///< Of a source that is set by hand; empty for the signal's own.
};

struct RunPlan {
    const Plugin* plugin = nullptr; ///< Null for an instrument with no interface.
    Draft draft;                    ///< It begins as `startDraft` made it.
    RunChoices choices;
    Procedure procedure;
    /// The source is a simulator's own, so nobody measures the room or inspects the instrument.
    bool simulatedBench = false;
};

/// Puts in what the project knows about the instrument at this place. The serial number that the unit reports
/// goes before the one remembered, which may be its predecessor's.
void placeSubject(Subject& subject, const QString& tag, const QString& location,
                  const QString& rememberedSerial);

/// Chooses the procedure, its channels and its arguments. The conditions and the inspection are blank after
/// it.
[[nodiscard]] Result<> planMethod(RunPlan& plan);
/// Gives the record's conditions their values, from `ID=VALUE`.
[[nodiscard]] Result<> setConditions(Record& record, const std::vector<Change>& values);
/// Whether a part of the range can be chosen for this procedure.
[[nodiscard]] bool hasDivisibleRange(const Procedure& procedure);
/// Works out the points and the scope.
[[nodiscard]] Result<> planRange(RunPlan& plan);
/// Gives the chosen standards their roles, checks that the run can start, and puts the choices in the record.
[[nodiscard]] Result<> planStandards(RunPlan& plan, const std::vector<Standard>& registered);

/// The plan of a run that broke off.
[[nodiscard]] Result<RunPlan> resumedPlan(const Plugin* plugin, const Draft& draft);

[[nodiscard]] QJsonObject toJson(const RunChoices& choices);
/// How a record's run was planned. For one that does not say, it is as much as its figures show; nothing if
/// that is too little to repeat it.
[[nodiscard]] std::optional<RunChoices> choicesOf(const Record& record);

/// Gives a new plan the choices of an earlier record, and what that says about the unit and its owner.
[[nodiscard]] Result<> repeatRun(RunPlan& plan, const Record& last);

/// Fills the blank conditions from those of an earlier record, if that was made today. True if it did.
bool recallConditions(Record& record, const Record& earlier);

} // namespace etalon
