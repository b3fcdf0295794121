#include "cli/book/batch_command.h"

#include "base/numbers.h"
#include "base/rewording.h"
#include "base/tr.h"
#include "cli/book/batch_setup.h"
#include "cli/common/open_book.h"
#include "cli/common/terminal.h"
#include "laboratory/batch_run.h"
#include "laboratory/validity.h"
#include "procedure/record_json.h"
#include "reference/scpi.h"
#include "sim/simulated_references.h"
#include "store/book.h"

#include <QJsonArray>
#include <QThread>

#include <map>

namespace etalon::cli {
namespace {

class ConsoleBatchOperator final : public BatchOperator {
public:
    explicit ConsoleBatchOperator(const Project& project) : book_(project) {}

    std::optional<BatchAnswer> ask(const BatchPrompt& prompt) override
    {
        if (std::exchange(instruction_, prompt.instruction) != prompt.instruction)
            tell(prompt.instruction);
        if (!prompt.warning.isEmpty())
            tell(prompt.warning);
        tell(prompt.request + ", " + prompt.unit + ':');
        for (auto line = readLine(); line && !interrupted(); line = readLine()) {
            const auto answer = parseBatchAnswer(*line);
            if (answer)
                return *answer;
            tell(answer.error().text());
            // The lines after a bad one would all go to the wrong instruments.
            if (!isPerson())
                break;
        }
        return std::nullopt;
    }

    bool wait(double seconds) override
    {
        QThread::usleep(static_cast<unsigned long>(seconds * 1e6));
        return !interrupted();
    }

    void showWaiting(const QString& what) override
    {
        // A count-down is told once, and not every second.
        if (const QString reason = what.section(':', 0, 0); std::exchange(instruction_, reason) != reason)
            tell(what);
    }

    Result<> keep(const Batch& batch) override { return book_.keepBatch(batch); }
    [[nodiscard]] bool isPerson() const override { return Terminal::isInteractive(); }

private:
    Book book_;
    QString instruction_; ///< The last that was told.
};

/// The connected units, by their addresses on the one link.
class BatchLine {
public:
    BatchLine(const Common& common, TargetArguments arguments)
        : common_(&common), arguments_(std::move(arguments))
    {
    }

    Result<Target*> at(const QString& address)
    {
        if (arguments_.link.isEmpty() || arguments_.device.isEmpty())
            return badInput(Tr::tr("A connected instrument needs --link and --device."));
        if (const auto known = targets_.find(address); known != targets_.end())
            return &known->second;
        arguments_.address = address;
        auto opened = openTarget(*common_, arguments_);
        if (!opened)
            return fail(opened.error());
        Target& target = targets_.emplace(address, std::move(*opened)).first->second;
        if (channel_ == nullptr || target.line.simulated)
            channel_ = target.line.channel.get();
        target.instrument = Instrument(target.line.plugin, *channel_, target.line.settings);
        return &target;
    }

private:
    const Common* common_;
    TargetArguments arguments_;
    std::map<QString, Target> targets_;
    Channel* channel_ = nullptr; ///< The first unit's, since a port can be open only once.
};

/// From "SERIAL" for a unit that is read by eye, and "[SERIAL]@ADDRESS" for a connected one.
Result<BatchUnit> batchUnitOf(const QString& word, const Batch& batch, const Project& project,
                              BatchLine& line, const QString& parameter)
{
    if (!word.contains('@'))
        return Book(project).unitByEye(batch, word);
    const QString address = word.section('@', -1);
    const auto target = line.at(address);
    if (!target)
        return fail(target.error());
    auto unit = connectedUnit(batch, (*target)->instrument, parameter, address, word.section('@', 0, -2));
    if (!unit)
        return fail(unit.error().fault, word + ": " + unit.error().message, unit.error().advice);
    unit->instrumentId = storedEntryOf(project, (*target)->line).id;
    return unit;
}

Result<Batch> newBatch(const Project& project, BatchLine& line, const BatchArguments& arguments)
{
    const Book book(project);
    const auto last = arguments.same ? book.lastSetup() : BatchSetup();
    if (!last)
        return badInput(Tr::tr("The project has had no batch yet."));
    const auto setup = setupWith(*last, arguments);
    auto batch = setup ? book.planBatch(*setup) : fail(setup.error());
    if (!batch)
        return batch;
    QString verifier = arguments.verifier;
    if (const auto named = signAhead(project, verifier); !named)
        return fail(named.error());
    for (const QString& word : arguments.units) {
        const auto unit = batchUnitOf(word, *batch, project, line, arguments.reading);
        if (const auto added = unit ? addUnit(*batch, *unit) : fail(unit.error()); !added)
            return fail(added.error());
    }
    if (batch->units.empty())
        return badInput(Tr::tr("Give the serial numbers of the instruments."));
    return batch;
}

Result<Batch> batchToRun(const Project& project, BatchLine& line, const BatchArguments& arguments)
{
    const auto unfinished = Book(project).unfinishedBatch();
    if (!unfinished)
        return fail(unfinished.error());
    const std::optional<Batch>& kept = *unfinished;
    if (kept && arguments.resume)
        return *kept;
    if (arguments.resume)
        return badInput(Tr::tr("The project has no unfinished batch."));
    if (kept)
        return fail(Fault::NeedsConsent, Tr::tr("The project has an unfinished batch."),
                    Tr::tr("Add --resume to go on with it, or --drop to drop it."));
    return newBatch(project, line, arguments);
}

Result<BatchBench> benchFor(const Batch& batch, BatchLine& line, const BatchArguments& arguments)
{
    BatchBench bench;
    for (const BatchUnit& unit : batch.units) {
        if (!unit.isConnected())
            continue;
        const auto target = line.at(unit.connection);
        if (!target)
            return fail(target.error());
        bench.reaches.insert(unit.connection, accessTo((*target)->instrument));
        if (arguments.source == "sim" && (*target)->line.simulated)
            bench.sources.push_back(sim::referencesFor((*target)->line.simulated, {unit.record}).source);
    }
    if (bench.reaches.isEmpty() &&
        !(arguments.target.link + arguments.target.device + arguments.reading).isEmpty())
        return badInput(Tr::tr("No instrument of the batch is connected."),
                        Tr::tr("Name a connected one as SERIAL@ADDRESS."));
    if (arguments.source == "sim" && bench.sources.empty())
        return badInput(Tr::tr("A simulated source can only feed the instrument of a sim: link."));
    if (arguments.source == "sim" || arguments.source == "prompt")
        return bench;
    const auto source = ScpiInstrument::make(arguments.source,
                                             arguments.scpi.isEmpty() ? automaticScpiModel : arguments.scpi);
    if (!source)
        return fail(source.error());
    bench.sources.push_back(*source);
    return bench;
}

/// The exit status is that of the worst unit.
Exit deliverBatch(const Common& common, const Batch& batch)
{
    QJsonArray json;
    QList<QStringList> rows;
    QList<Verdict> verdicts;
    for (const BatchUnit& unit : batch.units) {
        const Record& record = unit.record;
        verdicts << record.verdict();
        if (!unit.dropped.isEmpty())
            tell(record.subject.serialNumber + ": " + reworded(unit.dropped));
        if (record.isStored())
            json << toJson(record);
        rows << QStringList{record.isStored() ? record.numberText() : QString(), record.subject.name.shown(),
                            record.subject.serialNumber, outcomeText(unit)};
    }
    printEither(common, {{"records", json}}, rows);
    if (verdicts.contains(Verdict::Fail))
        return Exit::NegativeVerdict;
    return verdicts.contains(Verdict::Incomplete) ? Exit::InstrumentFailed : Exit::Done;
}

} // namespace

Exit runBatchCommand(const Common& common, const BatchArguments& arguments)
{
    const auto project = openBook(common);
    if (!project)
        return report(project.error());
    Book book(*project);
    if (arguments.drop) {
        const auto dropped = book.dropBatch();
        return dropped ? Exit::Done : report(dropped.error());
    }
    BatchLine line(common, arguments.target);
    auto batch = batchToRun(*project, line, arguments);
    const auto bench = batch ? benchFor(*batch, line, arguments) : fail(batch.error());
    if (!bench)
        return report(bench.error());
    for (const QString& objection : objectionsToSetup(*batch))
        tell(objection);

    ConsoleBatchOperator person(*project);
    if (person.isPerson())
        tell(batchKeysText());
    catchInterrupts();
    const auto ran = runBatch(*batch, *bench, person);
    for (const auto& source : bench->sources) {
        if (!source->reminder().isEmpty())
            tell(source->reminder());
    }
    const Exit status = ran ? Exit::Done : report(ran.error());
    if (!batch->isFinished()) {
        if (book.unfinishedBatch().value_or(std::nullopt))
            tell(Tr::tr("Add --resume to go on with it, or --drop to drop it."));
        return status;
    }
    const auto stored = book.finishBatch(*batch);
    if (!stored)
        return report(stored.error());
    const Exit verdict = deliverBatch(common, *stored);
    return status == Exit::Done ? verdict : status;
}

} // namespace etalon::cli
