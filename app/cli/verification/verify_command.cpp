#include "base/tr.h"
#include "cli/common/open_book.h"
#include "cli/common/unfinished_jobs.h"
#include "cli/verification/console_operator.h"
#include "cli/verification/unfinished_runs.h"
#include "cli/verification/verify_flags.h"
#include "cli/verification/verify_plan.h"
#include "laboratory/validity.h"
#include "procedure/retakes.h"
#include "store/unfinished_run.h"

namespace etalon::cli {
namespace {

Result<RunPlan> unfinishedRun(const Plugin& plugin, const std::optional<Draft>& draft)
{
    if (!draft)
        return badInput(Tr::tr("The project has no unfinished run of this instrument."));
    return resumedPlan(&plugin, *draft);
}

QString objectionsText(const Record& record)
{
    const QStringList objections = textsOf(objectionsBeforeMeasuring(record));
    return objections.isEmpty() ? QString()
                                : Tr::tr("The record will not be valid:") + "\n  " + objections.join("\n  ");
}

/// A run that broke off is printed as far as it went, and kept for `--resume` rather than given a number.
Exit runPlan(const Common& common, Target& target, Project& project, const QString& key, RunPlan& plan,
             const VerifyArguments& arguments)
{
    const auto references = makeReferences(target, arguments, plan.draft);
    if (!references)
        return report(references.error());
    Record& record = plan.draft.record;
    if (const auto named = signAhead(project, record.verifier); !named)
        return report(named.error());
    if (references->source && arguments.source != "sim" && (record.scale.driven || record.points.empty()))
        tell(Tr::tr("This procedure uses no source, so the one given stays off."));

    catchInterrupts();
    ConsoleOperator person(*target.line.channel, project, key, arguments.yes || arguments.source == "sim");
    if (arguments.source == "sim")
        person.simulateWitness();
    person.announce(objectionsText(record));
    const auto ran =
        runProcedure(plan.procedure, plan.draft, accessTo(target.instrument), *references, person);
    Exit status = ran ? Exit::Done : report(withUnitAdvice(ran.error()));
    if (plan.draft.stage == Stage::Finished && !record.isStored()) {
        if (const auto stored = storeRun(project, key, plan.draft, storedEntryOf(project, target.line).id);
            !stored)
            status = report(stored.error());
        person.keep(plan.draft);
    }
    if (!ran && project.draft(key).value_or(std::nullopt))
        tell(Tr::tr("The run is kept: add --resume to go on with it, or --undo to drop it."));
    if (hasFaultedPoints(record) && !record.faultIsUnfit)
        tell(Tr::tr("The instrument reported a fault. If the wiring and the source are right, verify it with "
                    "--unfit-if-faulted to declare it unfit."));
    if (record.judgement == Judgement::Pending)
        judge(record);
    const Exit verdict = deliver(common, record, arguments.output);
    return status == Exit::Done ? strictly(verdict, record, arguments) : status;
}

} // namespace

Exit verify(const Common& common, const TargetArguments& target, const VerifyArguments& arguments,
            bool adjusts)
{
    if (arguments.source.isEmpty() && !arguments.undo)
        return report({Fault::BadInput, Tr::tr("Give --source: sim, prompt or the link of a SCPI source.")});
    if (const auto checked = checkFlagsApply(arguments, adjusts); !checked)
        return report(checked.error());
    auto opened = arguments.output.check().and_then([&] { return openTarget(common, target); });
    if (!opened)
        return report(opened.error());
    auto project = openBook(common);
    if (!project)
        return report(project.error());

    const auto place = findRunPlace(*opened, *project, arguments);
    if (!place)
        return report(place.error());
    const QString& key = place->key;
    auto plan = arguments.resume || arguments.undo ? unfinishedRun(opened->instrument.plugin(), place->draft)
                                                   : makePlan(*opened, *project, arguments, adjusts);
    if (!plan)
        return report(plan.error());
    if (const auto amended = arguments.resume ? amendPlan(*plan, *project, arguments, adjusts) : Result<>();
        !amended)
        return report(amended.error());
    if (arguments.undo && (arguments.has("--pdf") || arguments.has("--out")))
        tell(Tr::tr("--undo only puts the instrument back: nothing is measured or printed."));
    return arguments.undo ? undoRun(*opened, *project, key, plan->procedure, plan->draft, arguments)
                          : runPlan(common, *opened, *project, key, *plan, arguments);
}

} // namespace etalon::cli
