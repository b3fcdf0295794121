#include "base/numbers.h"
#include "base/tr.h"
#include "instrument/action_steps.h"
#include "instrument/recognition.h"
#include "instrument/snapshot.h"
#include "plugin/naming.h"
#include "procedure/adjustment_point.h"
#include "procedure/equipment.h"
#include "procedure/planning.h"
#include "procedure/run_context.h"

#include <algorithm>

namespace etalon {
namespace engine {
namespace {

Stop stoppedByOperator()
{
    return Stop({Fault::Cancelled, Tr::tr("Stopped before the end.")});
}

/// The order of a run, and the plugin's steps within it.
class Run {
public:
    explicit Run(Context context)
        : context_(std::move(context)), procedure_(context_.procedure), draft_(context_.draft),
          variables_(variablesOf(*procedure_, *draft_))
    {
    }

    void perform()
    {
        checkSameUnit();
        checkUnchanged();
        prepareEquipment(context_);
        note(&NotedValue::before);
        performAll(procedure_->setUp);
        if (draft_->stage == Stage::AsFound) {
            performChecklist();
            measureAll();
            if (wantsAdjusting())
                beginAdjustment();
            else
                enter(Stage::Finished);
        } else if (draft_->stage == Stage::Adjustment) {
            context_.ask({Question::Kind::GoOn,
                          Tr::tr("The adjustment was interrupted, and will be done again from its start.")});
        }
        if (draft_->stage == Stage::Adjustment) {
            performAll(procedure_->adjust);
            enter(Stage::AsLeft);
        }
        if (draft_->stage == Stage::AsLeft) {
            measureAll();
            note(&NotedValue::after);
            enter(Stage::Finished);
        }
    }

private:
    void keep() const
    {
        const auto& meter = context_.references.meter;
        draft_->record.simulated = draft_->record.simulated || (meter && meter->isSimulated());
        context_.person->keep(*draft_);
    }

    void enter(Stage stage)
    {
        draft_->stage = stage;
        keep();
    }

    /// Another unit may have been put at the same address since the run began.
    void checkSameUnit() const
    {
        const QString& before = draft_->record.subject.reportedSerial;
        if (!context_.access || before.isEmpty())
            return;
        context_.withInstrument([&](Instrument& instrument) -> Result<> {
            const auto now = readSerialNumber(instrument);
            if (!now)
                return fail(now.error());
            if (isSameSerial(*now, before))
                return {};
            return fail(Fault::Refused,
                        Tr::tr("The run began with unit %1, but this is unit %2.").arg(before, *now));
        });
    }

    /// Points of one protocol must all come from one unit, set up in one way.
    void checkUnchanged() const
    {
        if (!context_.access)
            return;
        context_.withInstrument([this](Instrument& instrument) {
            QStringList ids = procedure_->settings;
            ids.removeIf([&](const QString& id) {
                return !draft_->settings.contains(id) || instrument.plugin().at(id).role == Role::Live ||
                       isKept(id) || isChanged(id);
            });
            return instrument.readValues(ids).and_then([&](const Values& now) {
                ids.removeIf([&](const QString& id) { return now[id] == draft_->settings[id]; });
                return ids.isEmpty() ? Result<>()
                                     : fail(Fault::Refused,
                                            Tr::tr("The instrument is not as it was when the run began: %1.")
                                                .arg(mentioned(instrument.plugin(), ids).join(", ")));
            });
        });
    }

    void note(std::optional<double> NotedValue::* when) const
    {
        std::vector<NotedValue>& noted = draft_->record.noted;
        if (procedure_->noted.isEmpty() || (when == &NotedValue::before && !noted.empty()))
            return;
        context_.withInstrument([&](Instrument& instrument) {
            return instrument.readValues(procedure_->noted).map([&](Values values) {
                // What is only set aside for the run will serve with its old value.
                for (const Change& old : draft_->changed)
                    values[old.id] = old.value;
                noted.resize(procedure_->noted.size());
                for (qsizetype i = 0; i < procedure_->noted.size(); ++i) {
                    const Parameter& parameter = instrument.plugin().at(procedure_->noted[i]);
                    const Traits traits = parameter.traits(values).value_or(Traits());
                    noted[i] = {parameter.id, parameter.label, traits.unit, noted[i].before};
                    if (const auto number = Reading{{}, values[parameter.id]}.number())
                        noted[i].*when = roundTo(*number, traits.decimals.value_or(6));
                }
            });
        });
    }

    [[nodiscard]] bool wantsAdjusting() const
    {
        const bool failed = draft_->record.verdict(draft_->record.points) == Verdict::Fail;
        const bool needed = failed || procedure_->isCorrection;
        const bool wanted =
            draft_->adjusting == Adjusting::Always || (draft_->adjusting == Adjusting::IfNeeded && needed);
        return wanted && !procedure_->adjust.empty() &&
               context_
                   .ask({Question::Kind::YesOrNo, Tr::tr("Adjust the instrument now?"),
                         Tr::tr("Its present calibration will be replaced. The points measured so far stay "
                                "in the protocol.")})
                   .yes;
    }

    void beginAdjustment()
    {
        Record& record = draft_->record;
        for (const Point& point : record.points)
            record.pointsAfter.push_back(unmeasured(record.scaleOf(point), point));
        enter(Stage::Adjustment);
    }

    void measureAll()
    {
        measurePass(context_, std::bind_front(&Run::measure, this), [this] { keep(); });
    }

    void measure(const std::vector<Point*>& together)
    {
        measureTogether(context_, together, [this](const Point& point) {
            variables_.insert({{variable::percent, point.percent}, {variable::nominal, point.nominal}});
            performAll(procedure_->drive);
        });
    }

    void performChecklist()
    {
        std::vector<InspectionItem>& checklist = draft_->record.checklist;
        if (std::ranges::all_of(checklist,
                                [](const InspectionItem& item) { return item.passed.has_value(); }))
            return;
        std::size_t item = 0;
        for (const ActionStep& step : procedure_->checklist) {
            if (const auto* ask = std::get_if<ActionStep::Ask>(&step.what)) {
                const Question question{
                    .kind = Question::Kind::YesOrNo, .text = ask->text.shown(), .needsWitness = true};
                checklist.at(item++).passed = context_.ask(question).yes;
                keep();
            } else {
                performStep(step);
            }
        }
    }

    void performAll(const std::vector<ActionStep>& steps)
    {
        for (const ActionStep& step : steps)
            performStep(step);
    }

    void performStep(const ActionStep& step)
    {
        context_.wait(0);
        Values values;
        QString question;
        context_.withInstrument([&](Instrument& instrument) {
            return valuesFor(instrument, step, procedure_->variables, variables_)
                .map([&](const Values& found) {
                    values = found;
                    question = questionOf(instrument.plugin(), step, values);
                });
        });
        if (std::holds_alternative<ActionStep::Send>(step.what))
            variables_.insert(variable::stepDone, 0.0);
        if (!step.when.holds(values))
            return;
        if (const auto* ask = std::get_if<ActionStep::Ask>(&step.what)) {
            context_.ask({.kind = Question::Kind::GoOn, .text = question, .needsWitness = ask->needsWitness});
            for (const auto& [item, value] : ask->byHand) {
                if (context_.references.hands)
                    context_.references.hands(item, need(numberOf(value, values)));
            }
        } else if (const auto* wait = std::get_if<ActionStep::Wait>(&step.what)) {
            context_.wait(std::clamp(need(numberOf(wait->seconds, values)), 0.0, 86'400.0));
        } else if (const auto* check = std::get_if<ActionStep::Check>(&step.what)) {
            need(check->holds.holds(values) ? Result<>() : fail(Fault::Refused, check->otherwise.shown()));
        } else if (const auto* applied = std::get_if<ActionStep::Apply>(&step.what)) {
            apply(*applied, values);
        } else {
            write(step, values);
        }
    }

    void apply(const ActionStep::Apply& step, const Values& values)
    {
        if (!step.measured) {
            Point point = unmeasured(draft_->record.scale, {.planned = need(numberOf(step.nominal, values))});
            if (step.signal)
                point.stimulus = need(numberOf(*step.signal, values));
            setSourceExactly(context_, point);
            return;
        }
        const Point point =
            measureForAdjustment(context_, step, values, std::bind_front(&Run::measure, this));
        variables_.insert(
            {{variable::nominal, point.nominal}, {variable::reading, point.reading.value_or(0)}});
        addFormulas(*procedure_, draft_->settings, variables_);
    }

    /// Whether the run may have changed it for good.
    [[nodiscard]] bool isKept(const QString& id) const
    {
        const auto setsForGood = [&](const ActionStep& step) {
            const auto* set = std::get_if<ActionStep::Set>(&step.what);
            return step.lasting && set != nullptr &&
                   std::ranges::any_of(set->values, [&](const auto& value) { return value.first == id; });
        };
        return procedure_->keep.contains(id) ||
               (draft_->stage != Stage::AsFound && std::ranges::any_of(procedure_->adjust, setsForGood));
    }

    [[nodiscard]] bool isChanged(const QString& id) const
    {
        return std::ranges::count(draft_->changed, id, &Change::id) > 0;
    }

    /// Leaves out the changes that would change nothing, and notes the old values of the others. Before the
    /// run's first write it takes a snapshot.
    Result<> noteOldValues(Instrument& instrument, std::vector<Change>& changes, const ActionStep& step)
    {
        const bool sends = !std::holds_alternative<ActionStep::Set>(step.what);
        QStringList ids;
        for (const Change& change : changes) {
            if (const Parameter& parameter = instrument.plugin().at(change.id);
                parameter.isReadable() && parameter.role != Role::Command &&
                !procedure_->keep.contains(change.id))
                ids << change.id;
        }
        const auto held = instrument.readValues(ids);
        if (!held)
            return fail(held.error());
        std::erase_if(changes, [&](const Change& change) {
            return ids.contains(change.id) && held->value(change.id) == change.value;
        });
        if (!snapshotTaken_ && (sends || !changes.empty())) {
            if (const auto taken = takeSnapshot(instrument); !taken)
                return fail(taken.error());
            snapshotTaken_ = true;
        }
        for (const Change& change : changes) {
            if (ids.contains(change.id) && !step.lasting && !isChanged(change.id))
                draft_->changed.push_back({change.id, held->value(change.id)});
        }
        return {};
    }

    void write(const ActionStep& step, const Values& values)
    {
        const auto* set = std::get_if<ActionStep::Set>(&step.what);
        std::vector<Change> changes = set != nullptr ? need(changesOf(*set, values)) : std::vector<Change>();
        context_.withInstrument(
            [&](Instrument& instrument) { return noteOldValues(instrument, changes, step); });
        if (set != nullptr && changes.empty())
            return;
        draft_->touched = !procedure_->cleanUp.empty();
        keep();
        QStringList log;
        context_.withInstrument([&](Instrument& instrument) {
            if (set != nullptr)
                return writeWhole(instrument, changes, log);
            Result<> sent = performWrite(instrument, step, procedure_->variables, values, log);
            variables_.insert(variable::stepDone, sent ? 1.0 : 0.0);
            return unlessOptional(instrument, step, sent, log);
        });
        for (const QString& line : std::as_const(log))
            context_.person->tell(line);
    }

    Context context_;
    const Procedure* procedure_;
    Draft* draft_;
    Values variables_;
    bool snapshotTaken_ = false;
};

} // namespace

Answer Context::ask(const Question& question) const
{
    const auto answer = person->ask(question);
    const bool measuring =
        question.kind == Question::Kind::SetSource || question.kind == Question::Kind::Reading;
    if (answer && answer->again && measuring && draft->stage != Stage::Adjustment)
        throw RetakeAsked(*answer->again);
    if (!answer || (!answer->yes && question.kind != Question::Kind::YesOrNo))
        throw stoppedByOperator();
    return *answer;
}

void Context::wait(double seconds) const
{
    if (!person->wait(seconds))
        throw stoppedByOperator();
}

void Context::withInstrument(const std::function<Result<>(Instrument&)>& job) const
{
    Result<> done = access(job);
    for (; !done && done.error().fault == Fault::Paused; done = access(job)) {
        person->showWaiting(done.error().text(), {});
        wait(1);
    }
    need(done);
}

void performRun(const Context& context)
{
    Run(context).perform();
}

} // namespace engine

Result<Procedure> procedureOf(const Plugin* plugin, const Draft& draft)
{
    const QString& id = draft.record.procedure;
    const bool channelsExist = std::ranges::all_of(draft.record.channels, [&](const RecordChannel& each) {
        return each.parameter.isEmpty() || (plugin != nullptr && plugin->find(each.parameter) != nullptr);
    });
    const bool changesExist = std::ranges::all_of(draft.changed, [&](const Change& each) {
        return plugin != nullptr && plugin->find(each.id) != nullptr;
    });
    for (const Procedure& procedure :
         plugin != nullptr ? std::span(plugin->procedures) : std::span<const Procedure>()) {
        if (procedure.id == id && channelsExist && changesExist)
            return procedure;
    }
    if (id.isEmpty() && channelsExist && changesExist)
        return Procedure();
    return badInput(Tr::tr("The plugin has changed since this run began."));
}

} // namespace etalon
