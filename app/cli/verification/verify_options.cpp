#include "base/tr.h"
#include "cli/book/book_options.h"
#include "cli/common/commands.h"
#include "cli/verification/verify_commands.h"

namespace etalon::cli {
namespace {

struct VerificationOptions {
    const Common& common;
    TargetArguments target;
    QString word;
    QStringList words;
    QStringList numbers;
    int most = 0;
    ExchangeArguments exchange;
    SensorArguments sensor;
    VerifyArguments verify;
};

/// The arguments, now that they have been parsed, with the names of those that were typed.
const VerifyArguments& withGivenFlags(const CLI::App* command, VerifyArguments& arguments)
{
    for (const CLI::Option* option : command->get_options()) {
        if (option->count() > 0)
            arguments.given << QString::fromStdString(option->get_name());
    }
    return arguments;
}

void addOutput(CLI::App* command, OutputArguments& output)
{
    add(command, "--pdf", output.pdf, Tr::tr("Save the document here"))->type_name("FILE");
    add(command, "--form", output.form, Tr::tr("Which document"))
        ->check(oneOf({"protocol", "certificate", "notice"}));
    add(command, "--out", output.out, Tr::tr("Save the figures as .xlsx, .csv, .json or .txt"))
        ->type_name("FILE");
}

void addRecordOptions(CLI::App* command, VerifyArguments& own, bool needsLimits)
{
    addOutput(command, own.output);
    add(command, "--range", own.limits.range, Tr::tr("The range, or the part of it to verify"))
        ->type_name("LOW:HIGH")
        ->required(needsLimits);
    add(command, "--limit", own.limits.limit,
        Tr::tr("Your own limit of error, in percent unless it is absolute"))
        ->required(needsLimits);
    add(command, "--error", own.limits.error, Tr::tr("The kind of that limit"))
        ->check(oneOf({"reduced", "relative", "absolute"}));
    add(command, "--verifier", own.verifier, Tr::tr("Who verifies"));
    add(command, "--laboratory", own.laboratory, Tr::tr("The verifying organisation"));
    add(command, "--customer", own.customer, Tr::tr("The instrument's owner"));
    add(command, "--tag", own.tag, Tr::tr("The instrument's tag"));
    add(command, "--location", own.location, Tr::tr("Where it is installed"));
    add(command, "--serial", own.serialNumber, Tr::tr("Its serial number"));
    add(command, "--type-register", own.typeRegister, Tr::tr("Its type's number in the state register"));
    add(command, "--customer-address", own.customerAddress, Tr::tr("The owner's address"));
    addFlag(command, "--initial", own.initial, Tr::tr("An initial verification, and not a periodic one"));
    add(command, "--hysteresis", own.hysteresis,
        Tr::tr("The limit of hysteresis as a multiple of your own limit; 1 if not given, 0 for none"));
    add(command, "--kind", own.kind, Tr::tr("What the record is; the procedure says if not given"))
        ->check(oneOf(codesOf(RecordKind())));
    add(command, "--deviation", own.deviation,
        Tr::tr("Why a calibration certificate goes out despite objections"))
        ->type_name("REASON");
    add(command, "--accepted-by", own.acceptedBy, Tr::tr("Who accepts that deviation"))->type_name("NAME");
    addFlag(command, "--strict", own.strict, Tr::tr("Exit with 1 unless the record is valid"));
    add(command, "--rule", own.rule, Tr::tr("The decision rule"))->check(oneOf({"simple", "guard-band"}));
    add(command, "--inspection", own.inspection, Tr::tr("The result of the inspection"))
        ->check(oneOf({"pass", "fail"}));
    add(command, "--condition", own.conditions, Tr::tr("A measured condition, as in temperature=21.5"))
        ->type_name("ID=VALUE")
        ->allow_extra_args(false);
    add(command, "--standard", own.standards,
        Tr::tr("A standard's serial number or type in the register; add :source, :meter, :junction or "
               ":conditions to give its role"))
        ->allow_extra_args(false);
    add(command, "--interval", own.interval, Tr::tr("Months to the next verification"))
        ->check(between(0, 600));
}

CLI::App* addProcedure(CLI::App& app, const char* name, const QString& help, VerificationOptions& given)
{
    CLI::App* command = addWithTarget(app, name, help, given.target);
    VerifyArguments& own = given.verify;
    add(command, "ARGUMENT", own.arguments, Tr::tr("The procedure's arguments, as ARG=VALUE"));
    add(command, "--source", own.source,
        Tr::tr("sim, prompt to set the source by hand, scpi:PORT or scpi://HOST:PORT"));
    add(command, "--source-unit", own.sourceUnit, Tr::tr("The unit of a source that is set by hand"));
    add(command, "--meter", own.meter, Tr::tr("The link of a reference meter"))->type_name("LINK");
    add(command, "--meter-channel", own.meterChannel, Tr::tr("Another instrument as that meter"))
        ->type_name("ID[@ADDRESS]:PARAM");
    add(command, "--scpi", own.scpi,
        Tr::tr("The id or file of the SCPI commands; chosen by *IDN? if not given"))
        ->type_name("MODEL");
    add(command, "--meter-scpi", own.meterScpi, Tr::tr("The same for the meter, if it differs"))
        ->type_name("MODEL");
    add(command, "--procedure", own.procedure, Tr::tr("Its id; the plugin's first if not given"));
    add(command, "--channels", own.channels, Tr::tr("As in 1-4,7; all if not given"));
    add(command, "--dwell", own.dwell, Tr::tr("The least wait at each point"))->type_name("SECONDS");
    addFlag(command, "--unfit-if-faulted", own.unfitIfFaulted,
            Tr::tr("A fault that the instrument reports at a point makes it unfit"));
    addFlag(command, "--resume", own.resume, Tr::tr("Go on with the instrument's unfinished run"));
    addFlag(command, "--undo", own.undo, Tr::tr("Undo what that run left changed, and drop it"));
    addFlag(command, "--same-unit", own.sameUnit,
            Tr::tr("Take a unit with no serial number for the same whatever it holds"));
    addFlag(command, "--other-unit", own.otherUnit,
            Tr::tr("Begin a new run on a unit that only looks like that of the unfinished one"));
    addFlag(command, "-y,--yes", own.yes, Tr::tr("Say yes to each question"));
    addRecordOptions(command, own, false);
    return command;
}

} // namespace

void addVerificationCommands(CLI::App& app, Commands& commands)
{
    auto& given = commands.make<VerificationOptions>();
    VerifyArguments& own = given.verify;
    CLI::App* command = addProcedure(
        app, "verify", Tr::tr("Verify an instrument by its plugin's procedure or, with --limit, by your own"),
        given);
    add(command, "--reading", own.reading, Tr::tr("The parameter under test; the main value if not given"));
    add(command, "--points", own.points, Tr::tr("In percent of the range, as in 0,25,50,75,100"));
    addFlag(command, "--both-ways", own.bothWays, Tr::tr("Go up, then down"));
    add(command, "--sensor", own.sensor, Tr::tr("The source stands for this sensor"));
    addFlag(command, "--compensated", own.compensated,
            Tr::tr("The instrument compensates its cold junction"));
    add(command, "--signal", own.signal, Tr::tr("The source gives this signal"))->type_name("LOW:HIGH:UNIT");
    commands[command] = [&given, command] {
        return verify(given.common, given.target, withGivenFlags(command, given.verify), false);
    };

    command = addProcedure(app, "calibrate",
                           Tr::tr("Verify as found, adjust if it fails, and verify as left"), given);
    addFlag(command, "--always", own.always, Tr::tr("Adjust even if it passes"));
    commands[command] = [&given, command] {
        return verify(given.common, given.target, withGivenFlags(command, given.verify), true);
    };

    command = addCommand(app, "evaluate", Tr::tr("Judge a table with the columns reference and reading"));
    add(command, "FILE", given.word, Tr::tr("A CSV file; it may also have the columns channel and direction"))
        ->required();
    add(command, "--unit", own.sourceUnit,
        Tr::tr("The unit of the range and the limit, and of values that name none"));
    add(command, "--type", own.type, Tr::tr("The type of the instrument"));
    addRecordOptions(command, own, true);
    commands[command] = [&given, command] {
        return evaluate(given.common, given.word, withGivenFlags(command, given.verify));
    };

    command = addCommand(app, "report", Tr::tr("Print a stored record again, or list them"));
    add(command, "NUMBER", given.numbers, Tr::tr("12, or 12/0 for a given revision"));
    addOutput(command, own.output);
    add(command, "--count", given.most, Tr::tr("List at most this many"))
        ->check(between(1, std::numeric_limits<int>::max()));
    addExchangeOptions(command, given.exchange);
    command->get_option("--format")->excludes("--pdf")->excludes("--form");
    commands[command] = [&given] {
        if (given.exchange.isAnyGiven() || given.numbers.size() > 1)
            return exportRecords(given.common, given.numbers, given.exchange, given.verify.output.out);
        return reprint(given.common, given.numbers.value(0), given.most, given.verify.output);
    };

    command =
        addCommand(app, "standards", Tr::tr("List the register of standards, or import a table into it"));
    add(command, "ACTION", given.words, Tr::tr("import FILE, with a row for each function of a standard"));
    commands[command] = [&given] { return manageStandards(given.common, given.words); };

    command = addCommand(app, "laboratory", Tr::tr("Show or set the laboratory's particulars"));
    add(command, "SETTING", given.words,
        Tr::tr("KEY=VALUE, with one of the keys %1")
            .arg("name, address, country, head, accreditation, cipher, prefix, approval"));
    commands[command] = [&given] { return manageLaboratory(given.common, given.words); };

    command = addCommand(app, "sensor", Tr::tr("Convert between temperature and a sensor's signal"));
    add(command, "ID", given.sensor.id, Tr::tr("K, L, Pt100, 50M and so on"))->required();
    add(command, "--celsius", given.sensor.celsius, Tr::tr("Temperatures; - reads them from standard input"));
    add(command, "--signal", given.sensor.signal,
        Tr::tr("Signals in mV or ohm; - reads them from standard input"));
    add(command, "--r0", given.sensor.r0, Tr::tr("An RTD's resistance at 0 °C"));
    commands[command] = [&given] { return convertSensor(given.common, given.sensor); };
}

} // namespace etalon::cli
