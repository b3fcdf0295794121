#include "parser.h"

namespace etalon::cli {
namespace {

CLI::Option* add(CLI::App* command, const char* name, QString& target, const char* help)
{
    return command->add_option_function<std::string>(
        name, [&target](const std::string& text) { target = QString::fromStdString(text); }, help);
}

CLI::Option* add(CLI::App* command, const char* name, QStringList& target, const char* help)
{
    const auto store = [&target](const std::vector<std::string>& texts) {
        std::ranges::transform(texts, std::back_inserter(target), &QString::fromStdString);
    };
    return command->add_option_function<std::vector<std::string>>(name, store, help);
}

CLI::App* addWithLink(CLI::App& app, const char* name, const char* help, TargetArguments& target)
{
    CLI::App* command = app.add_subcommand(name, help);
    add(command, "--link", target.link,
        "rtu:PORT?baud=9600&format=8N2, ascii:PORT, tcp://HOST:PORT, rtu+tcp://HOST:PORT, hart:PORT, "
        "hart-ip://HOST:PORT, hart-ip+udp://HOST:PORT, stbus:PORT or sim:")
        ->required();
    add(command, "--timeout", target.timeout, "How long to wait for a reply")->type_name("MS");
    command->add_flag("--trace", target.trace, "Show the traffic on standard error");
    add(command, "--pcap", target.pcap, "Save the traffic for Wireshark")->type_name("FILE");
    return command;
}

CLI::App* addWithTarget(CLI::App& app, const char* name, const char* help, TargetArguments& target,
                        bool needsDevice = true)
{
    CLI::App* command = addWithLink(app, name, help, target);
    add(command, "--device", target.device, "A plugin's id or file")->required(needsDevice);
    add(command, "--address", target.address, "The instrument's address")->type_name("N");
    add(command, "--retries", target.retries, "How often to repeat an unanswered read")->type_name("N");
    return command;
}

void addRepeating(CLI::App* command, PollArguments& poll)
{
    command->add_option("--interval", poll.intervalMs, "Milliseconds between cycles")
        ->check(CLI::Range(0, 86'400'000))
        ->capture_default_str();
    command->add_option("--count", poll.count, "Stop after this many cycles")
        ->check(CLI::Range(1, std::numeric_limits<int>::max()));
}

void addInstrumentCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    CLI::App* command = addWithTarget(app, "read", "Read parameters", given.target);
    add(command, "PARAM", given.words, "All readable ones if none is named");
    commands[command] = [&given] { return readParameters(given.common, given.target, given.words); };

    command = addWithTarget(app, "write", "Validate, write and read back parameters", given.target);
    add(command, "ASSIGNMENT", given.words, "PARAM=VALUE: a number, or an option's code or label")
        ->required();
    command->add_flag("-y,--yes", given.confirmed, "Agree to a change that cannot be undone over the line");
    commands[command] = [&given] {
        return writeParameters(given.common, given.target, given.words, given.confirmed);
    };

    command = addWithTarget(app, "action", "Run one of the plugin's actions, or list them", given.target);
    add(command, "NAME", given.words, "The action, then its arguments as ARG=VALUE");
    command->add_flag("-y,--yes", given.confirmed, "Say yes to its warning and to each of its questions");
    commands[command] = [&given] {
        return runAction(given.common, given.target, given.words, given.confirmed);
    };

    command = addWithTarget(app, "poll", "Read parameters again and again, a line a cycle", given.target);
    add(command, "PARAM", given.words, "The main value if none is named");
    addRepeating(command, given.poll);
    command->add_flag("--record", given.poll.record, "Keep the cycles in the project's archive");
    add(command, "--publish", given.poll.publish,
        "Serve the values over Modbus TCP, on loopback unless an address is given")
        ->type_name("[ADDRESS:]PORT");
    commands[command] = [&given] {
        return pollParameters(given.common, given.target, given.words, given.poll);
    };
}

void addLineCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    CLI::App* command =
        addWithLink(app, "scan", "Find the instruments on a line; a baud rate in the link fixes its settings",
                    given.target);
    add(command, "--addresses", given.scan.addresses, "As in 1-247 or 1,5,10-20");
    add(command, "--tag", given.scan.tag, "Look for the HART instrument with this tag or long tag");
    command->add_flag("--patient", given.scan.patient, "Wait longer, for slow instruments");
    commands[command] = [&given] { return scan(given.common, given.target, given.scan); };

    command = addWithTarget(app, "diagnose",
                            "Read Modbus functions 8, 11, 12 and 17, or give a command of function 8",
                            given.target, false);
    add(command, "COMMAND", given.word,
        "clear, restart, restart-clear-log, listen-only, show-address or delimiter=CODE");
    command->add_flag("-y,--yes", given.confirmed, "Agree to listen-only");
    commands[command] = [&given] {
        return diagnose(given.common, given.target, given.word, given.confirmed);
    };

    command = addWithTarget(app, "send",
                            "Send any HART command; a loop current that it fixes is released at the end",
                            given.target);
    add(command, "COMMAND", given.words, "Its number, then its data in hexadecimal")->required();
    addRepeating(command, given.poll);
    commands[command] = [&given] { return sendCommand(given.common, given.target, given.words, given.poll); };

    command = addWithTarget(app, "registers", "Read or write registers of an instrument that has no plugin",
                            given.target, false);
    RegistersArguments& own = given.registers;
    add(command, "START", own.start, "175, 0x00AF, 00AFh or 400176")->required();
    add(command, "--base", own.base, "What a number such as 40176 is")
        ->check(CLI::IsMember({"reference", "wire"}));
    add(command, "--table", own.table, "holding unless given")
        ->check(CLI::IsMember({"coil", "discrete", "holding", "input"}));
    command->add_option("--count", own.count, "How many values");
    add(command, "--type", own.type, "u16, i16, u32, i32 or f32");
    add(command, "--order", own.order, "ABCD, CDAB, BADC or DCBA");
    add(command, "--write", own.value, "Write this to the first value, and read it back")->type_name("VALUE");
    command->add_option("--function", own.function, "The function to write with")
        ->check(CLI::IsMember({5, 6, 15, 16}));
    commands[command] = [&given] { return accessRegisters(given.common, given.target, given.registers); };
}

void addOutput(CLI::App* command, OutputArguments& output)
{
    add(command, "--pdf", output.pdf, "Save the document here")->type_name("FILE");
    add(command, "--form", output.form, "Which document")
        ->check(CLI::IsMember({"protocol", "certificate", "notice"}));
    add(command, "--out", output.out, "Save the figures as .xlsx, .csv, .json or .txt")->type_name("FILE");
}

void addRecordOptions(CLI::App* command, VerifyArguments& own, bool needsLimits)
{
    addOutput(command, own.output);
    add(command, "--range", own.limits.range, "The range, or the part of it to verify")
        ->type_name("LOW:HIGH")
        ->required(needsLimits);
    add(command, "--limit", own.limits.limit, "Your own limit of error, in percent unless it is absolute")
        ->required(needsLimits);
    add(command, "--error", own.limits.error, "The kind of that limit")
        ->check(CLI::IsMember({"reduced", "relative", "absolute"}));
    add(command, "--verifier", own.verifier, "Who verifies");
    add(command, "--laboratory", own.laboratory, "The verifying organisation");
    add(command, "--customer", own.customer, "The instrument's owner");
    add(command, "--tag", own.tag, "The instrument's tag");
    add(command, "--location", own.location, "Where it is installed");
    add(command, "--serial", own.serialNumber, "Its serial number");
}

CLI::App* addProcedure(CLI::App& app, const char* name, const char* help, Arguments& given)
{
    CLI::App* command = addWithTarget(app, name, help, given.target);
    VerifyArguments& own = given.verify;
    add(command, "ARGUMENT", own.arguments, "The procedure's arguments, as ARG=VALUE");
    add(command, "--source", own.source,
        "sim, prompt to set the source by hand, scpi:PORT or scpi://HOST:PORT");
    add(command, "--source-unit", own.sourceUnit, "The unit of a source that is set by hand");
    add(command, "--meter", own.meter, "The link of a reference meter")->type_name("LINK");
    add(command, "--meter-channel", own.meterChannel, "Another instrument as that meter")
        ->type_name("ID[@ADDRESS]:PARAM");
    add(command, "--scpi", own.scpi, "The id or file of the SCPI commands")->type_name("MODEL");
    add(command, "--procedure", own.procedure, "Its id; the plugin's first if not given");
    add(command, "--channels", own.channels, "As in 1-4,7; all if not given");
    add(command, "--rule", own.rule, "The decision rule")->check(CLI::IsMember({"simple", "guard-band"}));
    add(command, "--inspection", own.inspection, "The result of the inspection")
        ->check(CLI::IsMember({"pass", "fail"}));
    add(command, "--condition", own.conditions, "A measured condition, as in temperature=21.5")
        ->type_name("ID=VALUE")
        ->allow_extra_args(false);
    add(command, "--standard", own.standards, "A standard's serial number or type in the register")
        ->allow_extra_args(false);
    command->add_option("--interval", own.interval, "Months to the next verification")
        ->check(CLI::Range(0, 600));
    command->add_flag("--resume", own.resume, "Go on with the instrument's unfinished run");
    command->add_flag("--undo", own.undo, "Undo what that run left changed, and drop it");
    command->add_flag("-y,--yes", own.yes, "Say yes to each question");
    addRecordOptions(command, own, false);
    return command;
}

void addMetrologyCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    VerifyArguments& own = given.verify;
    CLI::App* command = addProcedure(
        app, "verify", "Verify an instrument by its plugin's procedure or, with --limit, by your own", given);
    add(command, "--reading", own.reading, "The parameter under test; the main value if not given");
    add(command, "--points", own.points, "In percent of the range, as in 0,25,50,75,100");
    command->add_flag("--both-ways", own.bothWays, "Go up, then down");
    add(command, "--sensor", own.sensor, "The source stands for this sensor");
    command->add_flag("--compensated", own.compensated, "The instrument compensates its cold junction");
    add(command, "--signal", own.signal, "The source gives this signal")->type_name("LOW:HIGH:UNIT");
    commands[command] = [&given] { return verify(given.common, given.target, given.verify, false); };

    command =
        addProcedure(app, "calibrate", "Verify as found, adjust if it fails, and verify as left", given);
    command->add_flag("--always", own.always, "Adjust even if it passes");
    commands[command] = [&given] { return verify(given.common, given.target, given.verify, true); };

    command = app.add_subcommand("evaluate", "Judge a table with the columns reference and reading");
    add(command, "FILE", given.word, "A CSV file; it may also have the columns channel and direction")
        ->required();
    add(command, "--unit", own.sourceUnit, "The unit of its values");
    addRecordOptions(command, own, true);
    commands[command] = [&given] { return evaluate(given.common, given.word, given.verify); };

    command = app.add_subcommand("report", "Print a stored record again, or list them");
    add(command, "NUMBER", given.word, "12, or 12/0 for a given revision");
    addOutput(command, own.output);
    commands[command] = [&given] { return reprint(given.common, given.word, given.verify.output); };
}

void addConfigurationCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    ConfigurationArguments& own = given.configuration;
    CLI::App* command = addWithTarget(app, "backup", "Save an instrument's configuration", given.target);
    add(command, "--out", own.out, "The file to make")->type_name("FILE")->required();
    add(command, "--pdf", own.pdf, "Also save a configuration sheet")->type_name("FILE");
    add(command, "--tag", own.tag, "The instrument's tag");
    add(command, "--serial", own.serialNumber, "Its serial number, if it does not give its own");
    commands[command] = [&given] { return backUpToFile(given.common, given.target, given.configuration); };

    command =
        addWithTarget(app, "restore", "Write the settings that differ from a configuration", given.target);
    add(command, "FILE", given.word, "A file, snapshot:N or factory")->required();
    command->add_flag("--dry-run", own.dryRun, "Only list the changes");
    command->add_flag("--line", own.line, "Also write the line settings, last");
    command->add_flag("--calibration", own.calibration, "Also write the calibration, if it is the same unit");
    add(command, "--serial", own.serialNumber, "The unit's serial number, if it does not give its own");
    command->add_flag("--roll-back", own.rollBack, "If it fails part-way, put the old settings back");
    command->add_flag("-y,--yes", own.yes, "Agree to what needs confirming");
    commands[command] = [&given] {
        return restoreFromFile(given.common, given.target, given.word, given.configuration);
    };

    command = app.add_subcommand("diff", "Compare two configurations");
    add(command, "FILE", given.words, "Each a file, snapshot:N or factory")->required()->expected(2);
    add(command, "--device", given.target.device, "The plugin's file, if it is not among the known ones");
    command->add_flag("--settings-only", own.settingsOnly, "Leave out line settings and calibration");
    commands[command] = [&given] {
        return compareConfigurations(given.common, given.words, given.target.device, given.configuration);
    };
}

void addProjectCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    const auto addList = [&](const char* name, const char* help, Exit (*list)(const Common&, int)) {
        CLI::App* command = app.add_subcommand(name, help);
        command->add_option("--count", given.most, "How many, newest first")
            ->check(CLI::Range(1, 1'000'000))
            ->capture_default_str();
        commands[command] = [&given, list] { return list(given.common, given.most); };
    };
    addList("snapshots", "List the configurations that were kept before writes", listSnapshots);
    addList("audit", "List who changed what", listAuditTrail);

    CLI::App* command =
        app.add_subcommand("read-only", "Show or set the switch that forbids all writing to instruments");
    add(command, "STATE", given.word, "The new state")->check(CLI::IsMember({"on", "off"}));
    commands[command] = [&given] { return switchReadOnly(given.common, given.word); };

    command = app.add_subcommand("export", "Save the archive as a spreadsheet, a row a cycle");
    add(command, "--out", given.exported.out, "A .csv or .xlsx file")->type_name("FILE")->required();
    add(command, "--from", given.exported.from, "As in 2026-03-31 or 2026-03-31T14:05")->type_name("TIME");
    add(command, "--to", given.exported.to, "The last day or moment")->type_name("TIME");
    add(command, "--instrument", given.exported.instruments, "Only these, by name");
    commands[command] = [&given] { return exportRecorded(given.common, given.exported); };
}

void addPluginCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    CLI::App* command = app.add_subcommand("check", "Look for mistakes in plugins");
    add(command, "PLUGIN", given.words, "Ids or files; those in your plugin folder if none is named");
    commands[command] = [&given] { return checkPlugins(given.common, given.words); };

    command = app.add_subcommand("import-map", "Make a plugin of a table of registers");
    add(command, "FILE", given.word,
        "With the columns name, address, type and optionally access, scale, unit, min, max, description")
        ->required();
    add(command, "--out", given.import.out, "The plugin to make")->type_name("FILE")->required();
    add(command, "--name", given.import.name,
        "The instrument's name; that of the plugin's file if not given");
    add(command, "--base", given.import.base,
        "reference: 40001 is holding register 0; 0: it is register 40001; 1: plain numbers count from 1")
        ->check(CLI::IsMember({"reference", "0", "1"}));
    add(command, "--order", given.import.order, "Of 32-bit values: ABCD, CDAB, BADC or DCBA");
    commands[command] = [&given] { return importRegisterMap(given.common, given.word, given.import); };
}

void addOfflineCommands(CLI::App& app, Arguments& given, Commands& commands)
{
    commands[app.add_subcommand("devices", "List the plugins")] = [&given] {
        return listDevices(given.common);
    };

    CLI::App* command = app.add_subcommand("params", "List a plugin's parameters");
    add(command, "--device", given.target.device, "A plugin's id or file")->required();
    commands[command] = [&given] { return listParameters(given.common, given.target.device); };

    command =
        app.add_subcommand("simulate", "Serve simulated instruments; the first line printed is their link");
    add(command, "--device", given.words, "A plugin's id or file")
        ->type_name("ID[@ADDRESS][?OPTIONS]")
        ->required();
    add(command, "--listen", given.word, "pty, or a link such as tcp://HOST:PORT or hart-ip+udp://HOST:PORT")
        ->required();
    add(command, "--calibrator", given.verify.source,
        "Also serve a SCPI calibrator, wired to the first instrument; its link is the second line")
        ->type_name("tcp://HOST:PORT");
    commands[command] = [&given] { return simulate(given.words, given.word, given.verify.source); };

    command = app.add_subcommand("decode", "Take a frame apart");
    add(command, "PROTOCOL", given.word, "The kind of frame")
        ->required()
        ->check(CLI::IsMember({"modbus-rtu", "hart", "hart-ip"}));
    add(command, "HEX", given.words, "Its bytes")->required();
    commands[command] = [&given] { return decode(given.common, given.word, given.words); };

    command = app.add_subcommand("sensor", "Convert between temperature and a sensor's signal");
    add(command, "ID", given.sensor.id, "K, L, Pt100, 50M and so on")->required();
    add(command, "--celsius", given.sensor.celsius, "Temperatures; - reads them from standard input");
    add(command, "--signal", given.sensor.signal, "Signals in mV or ohm; - reads them from standard input");
    add(command, "--r0", given.sensor.r0, "An RTD's resistance at 0 °C");
    commands[command] = [&given] { return convertSensor(given.common, given.sensor); };
}

} // namespace

Commands declareCommands(CLI::App& app, Arguments& given)
{
    app.add_flag("--json", given.common.json, "Print JSON, the same in every language");
    add(&app, "--project", given.common.project, "The project file")->type_name("FILE");
    add(&app, "--lang", given.language, "The language of messages and protocols")
        ->check(CLI::IsMember({"en", "ru"}));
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
