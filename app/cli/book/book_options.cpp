#include "cli/book/book_options.h"

#include "base/tr.h"
#include "cli/book/batch_command.h"
#include "cli/book/server_commands.h"
#include "cli/book/waiting_commands.h"

namespace etalon::cli {
namespace {

struct BookOptions {
    const Common& common;
    InventoryArguments inventory;
    PlanningArguments planning;
    BatchArguments batch;
    QString name;
    QString text;
    QStringList numbers;
    StaffMember person;
    int most = 0;
    int mostChanges = 100;
    int place = 0;
    OutputArguments output;
    bool toAnyBook = false;
};

/// Runs the handler of the verb that follows the command, such as `import`, or else `otherwise`.
void dispatchVerbs(CLI::App* command, Commands& commands, const std::function<Exit()>& otherwise)
{
    command->require_subcommand(0, 1);
    commands[command] = [command, &commands, otherwise] {
        const std::vector<CLI::App*> verbs = command->get_subcommands();
        return verbs.empty() ? otherwise() : commands[verbs.front()]();
    };
}

void addListingOutput(CLI::App* command, ListingOutput& output)
{
    add(command, "--out", output.out, Tr::tr("Save the list as CSV or XLSX"))->type_name("FILE");
    add(command, "--pdf", output.pdf, Tr::tr("Save the list for printing"))->type_name("FILE");
}

void addInventoryCommands(CLI::App& app, Commands& commands, BookOptions& given)
{
    InventoryArguments& own = given.inventory;
    const auto addFilter = [&](CLI::App* command) {
        add(command, "--search", own.search, Tr::tr("Words that must all occur"))->type_name("TEXT");
        add(command, "--owner", own.owner, Tr::tr("Only those of this owner"))->type_name("NAME");
    };
    CLI::App* inventory = addCommand(app, "inventory", Tr::tr("List the laboratory's instruments"));
    addFilter(inventory);
    add(inventory, "--count", own.most, Tr::tr("List at most this many"))
        ->check(between(1, std::numeric_limits<int>::max()));
    dispatchVerbs(inventory, commands, [&given] { return listInventory(given.common, given.inventory); });

    const auto addVerb = [&](const char* name, const QString& help,
                             Exit (*run)(const Common&, const InventoryArguments&)) {
        CLI::App* verb = addCommand(*inventory, name, help);
        commands[verb] = [&given, run] { return run(given.common, given.inventory); };
        return verb;
    };
    const auto addEntryVerb = [&](const char* name, const QString& help, auto run) {
        CLI::App* verb = addVerb(name, help, run);
        add(verb, "SERIAL", own.serialNumber, Tr::tr("Serial number"))->required();
        add(verb, "--type", own.type, Tr::tr("The type, where the serial number is not enough"));
        return verb;
    };
    CLI::App* verb = addVerb("import", Tr::tr("Add and update instruments from a table"), importInventory);
    add(verb, "FILE", own.file, Tr::tr("CSV, XLSX or XLS"))->required();
    add(verb, "--dates", own.dates, Tr::tr("How to read a date such as 03/04/2025"))
        ->check(oneOf({"dmy", "mdy"}));
    addFlag(verb, "--skip-bad", own.skipBad, Tr::tr("Import the other rows if some have mistakes"));
    verb = addVerb("export", Tr::tr("Save the inventory as a table"), exportInventory);
    add(verb, "--out,FILE", own.output.out, Tr::tr("Save the list as CSV or XLSX"))->required();
    addFlag(verb, "--history", own.history, Tr::tr("A row for each verification"));
    addFilter(verb);
    addEntryVerb("show", Tr::tr("Show an instrument and its history"), showInventoryEntry);
    verb = addEntryVerb("set", Tr::tr("Add or change an instrument"), setInventoryEntry);
    add(verb, "KEY=VALUE", own.fields,
        Tr::tr("Columns of the table, such as owner=, interval= or verified="));
    addEntryVerb("remove", Tr::tr("Remove an instrument that has no protocols"), removeInventoryEntry);
    addListingOutput(
        addEntryVerb("drift", Tr::tr("Show how its errors have moved, point by point"), showDrift),
        own.output);
}

void addPlanningCommands(CLI::App& app, Commands& commands, BookOptions& given)
{
    PlanningArguments& own = given.planning;
    CLI::App* command = addCommand(app, "due", Tr::tr("List what is due, or make the year's schedule"));
    add(command, "--period", own.period, Tr::tr("A year or a month: 2027 or 2027-03"));
    addFlag(command, "--overdue", own.overdue, Tr::tr("With those that are overdue, unfit or not verified"));
    addFlag(command, "--standards", own.standards,
            Tr::tr("The standards that expire by then, or within a year"));
    add(command, "--owner", own.owner, Tr::tr("Only those of this owner"))
        ->type_name("NAME")
        ->excludes("--standards");
    addListingOutput(command, own.output);
    commands[command] = [&given] { return listDue(given.common, given.planning); };

    command = addCommand(app, "recall", Tr::tr("List every record that relied on a standard"));
    add(command, "STANDARD", own.standard, Tr::tr("Its serial number or its type"))->required();
    add(command, "--since", own.since, Tr::tr("The day on which it was last known to be good"))
        ->type_name("DATE");
    addListingOutput(command, own.output);
    commands[command] = [&given] { return recallStandard(given.common, given.planning); };

    command = addCommand(app, "labels", Tr::tr("Make labels with a QR code"));
    add(command, "NUMBER", own.numbers, Tr::tr("The numbers of records"))->required();
    add(command, "--pdf", own.output.pdf, Tr::tr("Where to save them"))->type_name("FILE")->required();
    add(command, "--size", own.size, Tr::tr("Width and height in millimetres; 70x37 unless given"));
    addFlag(command, "--roll", own.roll, Tr::tr("A page for each label, for a label printer"));
    add(command, "--used", own.used, Tr::tr("Labels already used on the first sheet"))
        ->check(between(0, 1000));
    commands[command] = [&given] { return makeLabels(given.common, given.planning); };

    command = addCommand(app, "arshin", Tr::tr("List what was exported, or add the number that Arshin gave"));
    add(command, "NUMBER", given.name, Tr::tr("The number of a record"));
    const CLI::Option* entry = add(command, "ENTRY", given.text, Tr::tr("Its number in Arshin"));
    add(command, "--count", given.most, Tr::tr("List at most this many"))
        ->check(between(1, std::numeric_limits<int>::max()));
    commands[command] = [&given, entry] {
        if (given.name.isEmpty())
            return listExports(given.common, given.most);
        return noteArshinNumber(given.common, given.name,
                                entry->empty() ? std::nullopt : std::optional(given.text));
    };
}

void addStaffCommands(CLI::App& app, Commands& commands, BookOptions& given)
{
    CLI::App* staff = addCommand(app, "staff", Tr::tr("List the verifiers"));
    dispatchVerbs(staff, commands, [&given] { return listStaff(given.common); });
    CLI::App* command = addCommand(*staff, "add", Tr::tr("Add or change a person"));
    add(command, "NAME", given.person.name, Tr::tr("As protocols print it"))->required();
    const CLI::Option* post = add(command, "--post", given.person.post, Tr::tr("Post"));
    addFlag(command, "--approves", given.person.approves, Tr::tr("May approve"));
    add(command, "--account", given.person.account, Tr::tr("Their login on the server"))->type_name("LOGIN");
    commands[command] = [&given, post] { return addStaff(given.common, given.person, !post->empty()); };
    command = addCommand(*staff, "remove", Tr::tr("Remove a person"));
    add(command, "NAME", given.name, Tr::tr("As protocols print it"))->required();
    commands[command] = [&given] { return removeStaff(given.common, given.name); };

    command = addCommand(app, "approve", Tr::tr("Approve records, or list those that wait"));
    add(command, "NUMBER", given.numbers, Tr::tr("The numbers of records"));
    add(command, "--by", given.name, Tr::tr("Who approves"))->type_name("NAME");
    commands[command] = [&given] { return approveRecords(given.common, given.numbers, given.name); };
}

void addWaitingCommands(CLI::App& server, Commands& commands, BookOptions& given)
{
    const QString placeHelp = Tr::tr("A protocol's place in the list of those that wait");
    const auto isPlace = between(1, std::numeric_limits<int>::max());
    CLI::App* command =
        addCommand(server, "waiting", Tr::tr("List the protocols that wait for the server, or print one"));
    CLI::Option* place = add(command, "PLACE", given.place, placeHelp)->check(isPlace);
    add(command, "--pdf", given.output.pdf, Tr::tr("Save the document here"))
        ->type_name("FILE")
        ->needs(place);
    commands[command] = [&given] {
        return given.place > 0 ? printWaitingRecord(given.common, given.place, given.output)
                               : listWaitingRecords(given.common);
    };
    command =
        addCommand(server, "send", Tr::tr("Send the protocols that wait, and renew the copy of the book"));
    addFlag(command, "--any-book", given.toAnyBook, Tr::tr("Also those that were made for another book"));
    commands[command] = [&given] { return sendWaitingRecords(given.common, given.toAnyBook); };
    command = addCommand(server, "drop", Tr::tr("Remove a waiting protocol without sending it"));
    add(command, "PLACE", given.place, placeHelp)->check(isPlace)->required();
    commands[command] = [&given] { return dropWaitingRecord(given.common, given.place); };
}

void addServerCommands(CLI::App& app, Commands& commands, BookOptions& given)
{
    CLI::App* server = addCommand(app, "server", Tr::tr("Show your account on the server with the book"));
    dispatchVerbs(server, commands, [&given] { return showServer(given.common); });
    CLI::App* command = addCommand(*server, "init", Tr::tr("Create or upgrade the book's tables"));
    commands[command] = [&given] { return setUpServer(given.common); };
    command = addCommand(*server, "move", Tr::tr("Move the project's book to the server"));
    commands[command] = [&given] { return moveBookToServer(given.common); };
    command = addCommand(*server, "audit", Tr::tr("List who changed what in the book"));
    add(command, "--count", given.mostChanges, Tr::tr("List at most this many"))
        ->check(between(1, std::numeric_limits<int>::max()))
        ->capture_default_str();
    commands[command] = [&given] { return listBookChanges(given.common, given.mostChanges); };
    addWaitingCommands(*server, commands, given);
}

void addMethodCommands(CLI::App& app, Commands& commands, BookOptions& given)
{
    CLI::App* methods = addCommand(app, "methods", Tr::tr("List the methods of verification"));
    dispatchVerbs(methods, commands, [&given] { return listMethods(given.common); });
    CLI::App* command = addCommand(*methods, "show", Tr::tr("Print a method as YAML"));
    add(command, "ID", given.name, Tr::tr("Short name"))->required();
    add(command, "--out", given.text, Tr::tr("Save it to a file"))->type_name("FILE");
    commands[command] = [&given] { return showMethod(given.common, given.name, given.text); };
    command = addCommand(*methods, "import", Tr::tr("Add or replace a method of your own"));
    add(command, "FILE", given.name, Tr::tr("A method as YAML"))->required();
    add(command, "--was", given.text,
        Tr::tr("The file as it was before your edit: keep what others have changed since"));
    commands[command] = [&given] { return importMethod(given.common, given.name, given.text); };
    command = addCommand(*methods, "remove", Tr::tr("Remove a method of your own"));
    add(command, "ID", given.name, Tr::tr("Short name"))->required();
    commands[command] = [&given] { return removeMethod(given.common, given.name); };
}

void addBatchSetupOptions(CLI::App* command, BatchArguments& own)
{
    add(command, "SERIAL", own.units,
        Tr::tr("Serial numbers; SERIAL@ADDRESS or @ADDRESS for a connected instrument"));
    addFlag(command, "--same", own.same, Tr::tr("Take what is not given from the last batch"));
    add(command, "--method", own.method, Tr::tr("The method's short name"));
    add(command, "--class", own.accuracyClass, Tr::tr("The accuracy or tolerance class"));
    add(command, "--range", own.range, Tr::tr("The range of the instruments"))->type_name("LOW:HIGH");
    add(command, "--unit", own.unit, Tr::tr("The unit of the range"));
    add(command, "--resolution", own.resolution, Tr::tr("The finest step in which readings are taken"));
    add(command, "--points", own.points, Tr::tr("Percents of the range, in place of the method's"));
    add(command, "--dwell", own.dwell, Tr::tr("The least wait at each point"))->type_name("SECONDS");
    add(command, "--set", own.set, Tr::tr("What is brought to each point"))
        ->check(oneOf({"standard", "pointer"}));
    add(command, "--sensor", own.sensor, Tr::tr("K, L, Pt100, 50M and so on"));
    add(command, "--cold-junction", own.coldJunction, Tr::tr("Its temperature in °C, if not 0"));
    add(command, "--set-point", own.setPoint, Tr::tr("Where a switch should trip"));
    add(command, "--trips", own.trips, Tr::tr("Which way it trips"))->check(oneOf({"rising", "falling"}));
    add(command, "--dead-band", own.deadBand, Tr::tr("The least and the greatest dead band"))
        ->type_name("LOW:HIGH");
    add(command, "--type", own.type, Tr::tr("The type, where the serial number is not enough"));
    add(command, "--verifier", own.verifier, Tr::tr("Who verifies"))->type_name("NAME");
    add(command, "--customer", own.customer, Tr::tr("The customer, if not each instrument's owner"))
        ->type_name("NAME");
    add(command, "--inspection", own.inspection, Tr::tr("All have passed the inspection"))
        ->check(oneOf({"pass"}));
    addFlag(command, "--initial", own.initial, Tr::tr("Initial verification"));
    addFlag(command, "--calibration", own.calibration, Tr::tr("Calibration, not verification"));
    add(command, "--condition", own.conditions, Tr::tr("A measured condition"))
        ->type_name("ID=VALUE")
        ->allow_extra_args(false);
    add(command, "--standard", own.standards, Tr::tr("A standard from the register"))
        ->type_name("NAME")
        ->allow_extra_args(false);
    add(command, "--reading", own.reading, Tr::tr("The parameter that connected instruments are read by"));
}

void addBatchCommand(CLI::App& app, Commands& commands, BookOptions& given)
{
    BatchArguments& own = given.batch;
    CLI::App* command = addCommand(app, "batch", Tr::tr("Verify one or several instruments by a method"));
    addBatchSetupOptions(command, own);
    const std::vector<CLI::Option*> setup =
        command->get_options([command](CLI::Option* option) { return option != command->get_help_ptr(); });
    add(command, "--link", own.target.link, Tr::tr("The line of the connected instruments"));
    add(command, "--device", own.target.device, Tr::tr("A plugin's id or file"));
    add(command, "--source", own.source, Tr::tr("prompt, sim or the link of a SCPI source"));
    add(command, "--scpi", own.scpi, Tr::tr("The file of the source's commands"))->needs("--source");
    addFlag(command, "--resume", own.resume, Tr::tr("Go on with the unfinished batch"));
    addFlag(command, "--drop", own.drop, Tr::tr("Drop the unfinished batch"));
    command->get_option("--drop")->excludes("--resume");
    for (CLI::Option* option : setup)
        option->excludes("--resume")->excludes("--drop");
    commands[command] = [&given] { return runBatchCommand(given.common, given.batch); };
}

} // namespace

void addBookCommands(CLI::App& app, Commands& commands)
{
    auto& given = commands.make<BookOptions>();
    addInventoryCommands(app, commands, given);
    addMethodCommands(app, commands, given);
    addBatchCommand(app, commands, given);
    addStaffCommands(app, commands, given);
    addPlanningCommands(app, commands, given);
    addServerCommands(app, commands, given);
    CLI::App* command = addCommand(app, "demo", Tr::tr("Make a project with a small invented laboratory"));
    add(command, "FILE", given.name, Tr::tr("The project file"))->required();
    commands[command] = [&given] { return makeDemoLaboratory(given.common, given.name); };
}

void addExchangeOptions(CLI::App* command, ExchangeArguments& arguments)
{
    add(command, "--format", arguments.format, Tr::tr("Save an exchange file to --out"))
        ->check(oneOf({"arshin", "dcc"}));
    add(command, "--from", arguments.from, Tr::tr("The first day of a period for Arshin"))->type_name("DATE");
    add(command, "--until", arguments.until, Tr::tr("Its last day"))->type_name("DATE");
    addFlag(command, "--again", arguments.again, Tr::tr("With the records that were exported before"));
    add(command, "--mark", arguments.mark, Tr::tr("Where the verification mark was put"))
        ->check(oneOf({"none", "instrument", "passport", "both"}));
}

} // namespace etalon::cli
