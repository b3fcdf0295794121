#include "parser.h"

#include "tr.h"
#include "usage.h"

namespace etalon::cli {
namespace {

CLI::App* addWithLink(CLI::App& app, const char* name, const QString& help, TargetArguments& target)
{
    CLI::App* command = addCommand(app, name, help);
    add(command, "--link", target.link,
        Tr::tr("rtu:PORT?baud=9600&format=8N2, ascii:PORT, tcp://HOST:PORT, rtu+tcp://HOST:PORT, hart:PORT, "
               "hart-ip://HOST:PORT, hart-ip+udp://HOST:PORT, stbus:PORT or sim:"))
        ->required();
    add(command, "--timeout", target.timeout, Tr::tr("How long to wait for a reply"))->type_name("MS");
    addFlag(command, "--trace", target.trace, Tr::tr("Show the traffic on standard error"));
    add(command, "--pcap", target.pcap, Tr::tr("Save the traffic for Wireshark"))->type_name("FILE");
    return command;
}

CLI::App* addWithTarget(CLI::App& app, const char* name, const QString& help, TargetArguments& target,
                        bool needsDevice = true)
{
    CLI::App* command = addWithLink(app, name, help, target);
    add(command, "--device", target.device, Tr::tr("A plugin's id or file"))->required(needsDevice);
    add(command, "--address", target.address, Tr::tr("The instrument's address"))->type_name("N");
    add(command, "--retries", target.retries, Tr::tr("How often to repeat an unanswered read"))
        ->type_name("N");
    return command;
}

void addRepeating(CLI::App* command, PollArguments& poll)
{
    add(command, "--interval", poll.intervalMs, Tr::tr("Milliseconds between cycles"))
        ->check(between(0, 86'400'000))
        ->capture_default_str();
    add(command, "--count", poll.count, Tr::tr("Stop after this many cycles"))
        ->check(between(1, std::numeric_limits<int>::max()));
}

void addInstrumentCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    CLI::App* command = addWithTarget(app, "read", Tr::tr("Read parameters"), given.target);
    add(command, "PARAM", given.words, Tr::tr("All readable ones if none is named"));
    commands[command] = [&given] { return readParameters(given.common, given.target, given.words); };

    command = addWithTarget(app, "write", Tr::tr("Validate, write and read back parameters"), given.target);
    add(command, "ASSIGNMENT", given.words, Tr::tr("PARAM=VALUE: a number, or an option's code or label"))
        ->required();
    addFlag(command, "-y,--yes", given.confirmed,
            Tr::tr("Agree to a change that cannot be undone over the line"));
    commands[command] = [&given] {
        return writeParameters(given.common, given.target, given.words, given.confirmed);
    };

    command =
        addWithTarget(app, "action", Tr::tr("Run one of the plugin's actions, or list them"), given.target);
    add(command, "NAME", given.words, Tr::tr("The action, then its arguments as ARG=VALUE"));
    addFlag(command, "-y,--yes", given.confirmed,
            Tr::tr("Say yes to its warning and to each of its questions"));
    commands[command] = [&given] {
        return runAction(given.common, given.target, given.words, given.confirmed);
    };

    command =
        addWithTarget(app, "poll", Tr::tr("Read parameters again and again, a line a cycle"), given.target);
    add(command, "PARAM", given.words, Tr::tr("The main value if none is named"));
    addRepeating(command, given.poll);
    addFlag(command, "--record", given.poll.record, Tr::tr("Keep the cycles in the project's archive"));
    add(command, "--publish", given.poll.publish,
        Tr::tr("Serve the values over Modbus TCP, on loopback unless an address is given"))
        ->type_name("[ADDRESS:]PORT");
    commands[command] = [&given] {
        return pollParameters(given.common, given.target, given.words, given.poll);
    };
}

void addLineCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    CLI::App* command = addWithLink(
        app, "scan", Tr::tr("Find the instruments on a line; a baud rate in the link fixes its settings"),
        given.target);
    add(command, "--addresses", given.scan.addresses, Tr::tr("As in 1-247 or 1,5,10-20"));
    add(command, "--tag", given.scan.tag, Tr::tr("Look for the HART instrument with this tag or long tag"));
    addFlag(command, "--patient", given.scan.patient, Tr::tr("Wait longer, for slow instruments"));
    commands[command] = [&given] { return scan(given.common, given.target, given.scan); };

    command = addWithTarget(app, "diagnose",
                            Tr::tr("Read Modbus functions 8, 11, 12 and 17, or give a command of function 8"),
                            given.target, false);
    add(command, "COMMAND", given.word,
        Tr::tr("clear, restart, restart-clear-log, listen-only, show-address or delimiter=CODE"));
    addFlag(command, "-y,--yes", given.confirmed, Tr::tr("Agree to listen-only"));
    commands[command] = [&given] {
        return diagnose(given.common, given.target, given.word, given.confirmed);
    };

    command = addWithTarget(
        app, "send", Tr::tr("Send any HART command; a loop current that it fixes is released at the end"),
        given.target);
    add(command, "COMMAND", given.words, Tr::tr("Its number, then its data in hexadecimal"))->required();
    addRepeating(command, given.poll);
    commands[command] = [&given] { return sendCommand(given.common, given.target, given.words, given.poll); };

    command =
        addWithTarget(app, "registers", Tr::tr("Read or write registers of an instrument that has no plugin"),
                      given.target, false);
    RegistersArguments& own = given.registers;
    add(command, "START", own.start, Tr::tr("175, 0x00AF, 00AFh or 400176"))->required();
    add(command, "--base", own.base, Tr::tr("What a number such as 40176 is"))
        ->check(oneOf({"reference", "wire"}));
    add(command, "--table", own.table, Tr::tr("holding unless given"))
        ->check(oneOf({"coil", "discrete", "holding", "input"}));
    add(command, "--count", own.count, Tr::tr("How many values"))->check(between(1, 65'536));
    add(command, "--type", own.type, Tr::tr("u16, i16, u32, i32 or f32"));
    add(command, "--order", own.order, Tr::tr("ABCD, CDAB, BADC or DCBA"));
    add(command, "--write", own.value, Tr::tr("Write this to the first value, and read it back"))
        ->type_name("VALUE");
    add(command, "--function", own.function, Tr::tr("The function to write with"))
        ->check(oneOf({"5", "6", "15", "16"}));
    commands[command] = [&given] { return accessRegisters(given.common, given.target, given.registers); };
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
}

CLI::App* addProcedure(CLI::App& app, const char* name, const QString& help, Arguments& given)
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
    add(command, "--scpi", own.scpi, Tr::tr("The id or file of the SCPI commands"))->type_name("MODEL");
    add(command, "--procedure", own.procedure, Tr::tr("Its id; the plugin's first if not given"));
    add(command, "--channels", own.channels, Tr::tr("As in 1-4,7; all if not given"));
    add(command, "--rule", own.rule, Tr::tr("The decision rule"))->check(oneOf({"simple", "guard-band"}));
    add(command, "--inspection", own.inspection, Tr::tr("The result of the inspection"))
        ->check(oneOf({"pass", "fail"}));
    add(command, "--condition", own.conditions, Tr::tr("A measured condition, as in temperature=21.5"))
        ->type_name("ID=VALUE")
        ->allow_extra_args(false);
    add(command, "--standard", own.standards, Tr::tr("A standard's serial number or type in the register"))
        ->allow_extra_args(false);
    add(command, "--interval", own.interval, Tr::tr("Months to the next verification"))
        ->check(between(0, 600));
    addFlag(command, "--resume", own.resume, Tr::tr("Go on with the instrument's unfinished run"));
    addFlag(command, "--undo", own.undo, Tr::tr("Undo what that run left changed, and drop it"));
    addFlag(command, "-y,--yes", own.yes, Tr::tr("Say yes to each question"));
    addRecordOptions(command, own, false);
    return command;
}

void addMetrologyCommands(CLI::App& app, Arguments& given, Commands& commands)
{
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
    commands[command] = [&given] { return verify(given.common, given.target, given.verify, false); };

    command = addProcedure(app, "calibrate",
                           Tr::tr("Verify as found, adjust if it fails, and verify as left"), given);
    addFlag(command, "--always", own.always, Tr::tr("Adjust even if it passes"));
    commands[command] = [&given] { return verify(given.common, given.target, given.verify, true); };

    command = addCommand(app, "evaluate", Tr::tr("Judge a table with the columns reference and reading"));
    add(command, "FILE", given.word, Tr::tr("A CSV file; it may also have the columns channel and direction"))
        ->required();
    add(command, "--unit", own.sourceUnit, Tr::tr("The unit of its values"));
    addRecordOptions(command, own, true);
    commands[command] = [&given] { return evaluate(given.common, given.word, given.verify); };

    command = addCommand(app, "report", Tr::tr("Print a stored record again, or list them"));
    add(command, "NUMBER", given.word, Tr::tr("12, or 12/0 for a given revision"));
    addOutput(command, own.output);
    commands[command] = [&given] { return reprint(given.common, given.word, given.verify.output); };
}

void addConfigurationCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    ConfigurationArguments& own = given.configuration;
    CLI::App* command =
        addWithTarget(app, "backup", Tr::tr("Save an instrument's configuration"), given.target);
    add(command, "--out", own.out, Tr::tr("The file to make"))->type_name("FILE")->required();
    add(command, "--pdf", own.pdf, Tr::tr("Also save a configuration sheet"))->type_name("FILE");
    add(command, "--tag", own.tag, Tr::tr("The instrument's tag"));
    add(command, "--serial", own.serialNumber, Tr::tr("Its serial number, if it does not give its own"));
    commands[command] = [&given] { return backUpToFile(given.common, given.target, given.configuration); };

    command = addWithTarget(app, "restore", Tr::tr("Write the settings that differ from a configuration"),
                            given.target);
    add(command, "FILE", given.word, Tr::tr("A file, snapshot:N or factory"))->required();
    addFlag(command, "--dry-run", own.dryRun, Tr::tr("Only list the changes"));
    addFlag(command, "--line", own.line, Tr::tr("Also write the line settings, last"));
    addFlag(command, "--calibration", own.calibration,
            Tr::tr("Also write the calibration, if it is the same unit"));
    add(command, "--serial", own.serialNumber,
        Tr::tr("The unit's serial number, if it does not give its own"));
    addFlag(command, "--roll-back", own.rollBack, Tr::tr("If it fails part-way, put the old settings back"));
    addFlag(command, "-y,--yes", own.yes, Tr::tr("Agree to what needs confirming"));
    commands[command] = [&given] {
        return restoreFromFile(given.common, given.target, given.word, given.configuration);
    };

    command = addCommand(app, "diff", Tr::tr("Compare two configurations"));
    add(command, "FILE", given.words, Tr::tr("Each a file, snapshot:N or factory"))->required()->expected(2);
    add(command, "--device", given.target.device,
        Tr::tr("The plugin's file, if it is not among the known ones"));
    addFlag(command, "--settings-only", own.settingsOnly, Tr::tr("Leave out line settings and calibration"));
    commands[command] = [&given] {
        return compareConfigurations(given.common, given.words, given.target.device, given.configuration);
    };
}

void addProjectCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    const auto addList = [&](const char* name, const QString& help, Exit (*list)(const Common&, int)) {
        CLI::App* command = addCommand(app, name, help);
        add(command, "--count", given.most, Tr::tr("How many, newest first"))
            ->check(between(1, 1'000'000))
            ->capture_default_str();
        commands[command] = [&given, list] { return list(given.common, given.most); };
    };
    addList("snapshots", Tr::tr("List the configurations that were kept before writes"), listSnapshots);
    addList("audit", Tr::tr("List who changed what"), listAuditTrail);

    CLI::App* command = addCommand(app, "read-only",
                                   Tr::tr("Show or set the switch that forbids all writing to instruments"));
    add(command, "STATE", given.word, Tr::tr("The new state"))->check(oneOf({"on", "off"}));
    commands[command] = [&given] { return switchReadOnly(given.common, given.word); };

    command = addCommand(app, "export", Tr::tr("Save the archive as a spreadsheet, a row a cycle"));
    add(command, "--out", given.exported.out, Tr::tr("A .csv or .xlsx file"))->type_name("FILE")->required();
    add(command, "--from", given.exported.from, Tr::tr("As in 2026-03-31 or 2026-03-31T14:05"))
        ->type_name("TIME");
    add(command, "--to", given.exported.to, Tr::tr("The last day or moment"))->type_name("TIME");
    add(command, "--instrument", given.exported.instruments, Tr::tr("Only these, by name"));
    commands[command] = [&given] { return exportRecorded(given.common, given.exported); };
}

void addPluginCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    CLI::App* command = addCommand(app, "check", Tr::tr("Look for mistakes in plugins"));
    add(command, "PLUGIN", given.words, Tr::tr("Ids or files; those in your plugin folder if none is named"));
    commands[command] = [&given] { return checkPlugins(given.common, given.words); };

    command = addCommand(app, "import-map", Tr::tr("Make a plugin of a table of registers"));
    add(command, "FILE", given.word,
        Tr::tr(
            "With the columns name, address, type and optionally access, scale, unit, min, max, description"))
        ->required();
    add(command, "--out", given.import.out, Tr::tr("The plugin to make"))->type_name("FILE")->required();
    add(command, "--name", given.import.name,
        Tr::tr("The instrument's name; that of the plugin's file if not given"));
    add(command, "--base", given.import.base,
        Tr::tr(
            "reference: 40001 is holding register 0; 0: it is register 40001; 1: plain numbers count from 1"))
        ->check(oneOf({"reference", "0", "1"}));
    add(command, "--order", given.import.order, Tr::tr("Of 32-bit values: ABCD, CDAB, BADC or DCBA"));
    commands[command] = [&given] { return importRegisterMap(given.common, given.word, given.import); };
}

void addOfflineCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    commands[addCommand(app, "devices", Tr::tr("List the plugins"))] = [&given] {
        return listDevices(given.common);
    };

    CLI::App* command = addCommand(app, "params", Tr::tr("List a plugin's parameters"));
    add(command, "--device", given.target.device, Tr::tr("A plugin's id or file"))->required();
    commands[command] = [&given] { return listParameters(given.common, given.target.device); };

    command = addCommand(app, "simulate",
                         Tr::tr("Serve simulated instruments; the first line printed is their link"));
    add(command, "--device", given.words, Tr::tr("A plugin's id or file"))
        ->type_name("ID[@ADDRESS][?OPTIONS]")
        ->required();
    add(command, "--listen", given.word,
        Tr::tr("pty, or a link such as tcp://HOST:PORT or hart-ip+udp://HOST:PORT"))
        ->required();
    add(command, "--calibrator", given.verify.source,
        Tr::tr("Also serve a SCPI calibrator, wired to the first instrument; its link is the second line"))
        ->type_name("tcp://HOST:PORT");
    commands[command] = [&given] { return simulate(given.words, given.word, given.verify.source); };

    command = addCommand(app, "decode", Tr::tr("Take a frame apart"));
    add(command, "PROTOCOL", given.word, Tr::tr("The kind of frame"))
        ->required()
        ->check(oneOf({"modbus-rtu", "hart", "hart-ip"}));
    add(command, "HEX", given.words, Tr::tr("Its bytes"))->required();
    commands[command] = [&given] { return decode(given.common, given.word, given.words); };

    command = addCommand(app, "sensor", Tr::tr("Convert between temperature and a sensor's signal"));
    add(command, "ID", given.sensor.id, Tr::tr("K, L, Pt100, 50M and so on"))->required();
    add(command, "--celsius", given.sensor.celsius, Tr::tr("Temperatures; - reads them from standard input"));
    add(command, "--signal", given.sensor.signal,
        Tr::tr("Signals in mV or ohm; - reads them from standard input"));
    add(command, "--r0", given.sensor.r0, Tr::tr("An RTD's resistance at 0 °C"));
    commands[command] = [&given] { return convertSensor(given.common, given.sensor); };
}

} // namespace

Commands declareCommands(CLI::App& app, Arguments& given)
{
    describeProgram(app);
    addFlag(&app, "--json", given.common.json, Tr::tr("Print JSON, the same in every language"));
    add(&app, "--project", given.common.project, Tr::tr("The project file"))->type_name("FILE");
    add(&app, "--lang", given.language, Tr::tr("The language of messages and protocols"))
        ->check(oneOf({"en", "ru"}));
    Commands commands;
    addOfflineCommands(app, given, commands);
    addInstrumentCommands(app, given, commands);
    addLineCommands(app, given, commands);
    addConfigurationCommands(app, given, commands);
    addMetrologyCommands(app, given, commands);
    addProjectCommands(app, given, commands);
    addPluginCommands(app, given, commands);
    return commands;
}

} // namespace etalon::cli
