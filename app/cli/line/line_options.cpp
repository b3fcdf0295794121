#include "base/tr.h"
#include "cli/common/commands.h"
#include "cli/line/line_commands.h"
#include "protocol/protocols.h"

namespace etalon::cli {
namespace {

QStringList frameNames()
{
    QStringList names;
    for (const Protocol* protocol : allProtocols())
        names << protocol->traits().frameName;
    names.removeAll({});
    return names;
}

struct LineOptions {
    const Common& common;
    TargetArguments target;
    QStringList words;
    PollArguments poll;
    bool confirmed = false;
    QString word;
    ScanArguments scan;
    RegistersArguments registers;
    QStringList equipment;
};

void addRawFormat(CLI::App* command, RawFormat& format)
{
    add(command, "--type", format.type, rawTypeNames().join(", "));
    add(command, "--order", format.order, Tr::tr("ABCD, CDAB, BADC or DCBA"));
    addFlag(command, "--enron", format.enron, Tr::tr("Each register has 32 bits"));
    add(command, "--scale", format.scale, Tr::tr("The value is raw × scale + offset"))->type_name("NUMBER");
    add(command, "--offset", format.offset, Tr::tr("Added after scaling"))->type_name("NUMBER");
    add(command, "--formula", format.formula,
        Tr::tr("Over x, the value itself, and r175, the value at address 175"));
    add(command, "--not-available", format.notAvailable,
        Tr::tr("Raw codes that mean no value, as in \"0x8000 0x7FFF\""))
        ->type_name("CODES");
    add(command, "--length", format.textRegisters, Tr::tr("Of each text, in registers"))
        ->check(between(1, RawFormat::mostTextRegisters));
    add(command, "--encoding", format.codePage, Tr::tr("Of a text, such as windows-1251"));
    addFlag(command, "--one-per-register", format.onePerRegister, Tr::tr("One character a register"));
    add(command, "--layout", format.layout, Tr::tr("Of a datetime; \"Y M D h m s\" unless given"));
    addFlag(command, "--bcd", format.bcd, Tr::tr("The fields of a datetime are BCD"));
    add(command, "--epoch", format.epochYear, Tr::tr("The year from which a unixtime counts"))
        ->check(between(1900, 2030));
}

} // namespace

void addLineCommands(CLI::App& app, Commands& commands)
{
    auto& given = commands.make<LineOptions>();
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
    addRepeating(command, given.poll.intervalMs, given.poll.count);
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
    addRawFormat(command, own.format);
    add(command, "--write", own.value, Tr::tr("Write this to the first value, and read it back"))
        ->type_name("VALUE");
    add(command, "--function", own.function, Tr::tr("The function to write with"))
        ->check(oneOf({"5", "6", "15", "16"}));
    commands[command] = [&given] { return accessRegisters(given.common, given.target, given.registers); };

    command = addCommand(app, "simulate",
                         Tr::tr("Serve simulated instruments; the first line printed is their link"));
    add(command, "--device", given.words, Tr::tr("A plugin's id or file"))
        ->type_name("ID[@ADDRESS][?OPTIONS]")
        ->required();
    add(command, "--listen", given.word,
        Tr::tr("pty, or a link such as tcp://HOST:PORT or hart-ip+udp://HOST:PORT"))
        ->required();
    add(command, "--calibrator", given.equipment,
        Tr::tr("Also serve a source or a meter, wired to the first instrument, and print its link"))
        ->type_name("tcp://HOST:PORT[?model=ID]");
    commands[command] = [&given] { return simulate(given.words, given.word, given.equipment); };

    command = addCommand(app, "decode", Tr::tr("Take a frame apart"));
    add(command, "PROTOCOL", given.word, Tr::tr("The kind of frame"))->required()->check(oneOf(frameNames()));
    add(command, "HEX", given.words, Tr::tr("Its bytes"))->required();
    commands[command] = [&given] { return decode(given.common, given.word, given.words); };
}

} // namespace etalon::cli
