#include "plugin/yaml/plugin_reader.h"

#include "base/files.h"
#include "base/numbers.h"
#include "base/tr.h"
#include "plugin/naming.h"
#include "plugin/yaml/plugin_sections.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <span>

namespace etalon {
namespace {

using namespace sections;

constexpr int formatVersion = 1;
constexpr qint64 maxFileBytes = qint64{4} << 20;
constexpr int maxDependencyDepth = 64;
constexpr int maxBases = 4;

void readIdentity(const YamlNode& root, Plugin& plugin)
{
    static const QRegularExpression shape("^[a-z0-9][a-z0-9._-]{0,63}$");
    plugin.id = root["id"].text().toLower();
    if (!shape.match(plugin.id).hasMatch())
        root["id"].reject(Tr::tr("A plugin's id is made of Latin letters, digits and . _ -"));
    plugin.name = root["name"].localText();
    root.optional("extends", plugin.base, &YamlNode::text);
    root.optional("title", plugin.title, &YamlNode::localText);
    root.optional("maker", plugin.maker, &YamlNode::localText);
    if (const YamlNode* standing = root.find("standing"))
        plugin.provenance.standing = static_cast<Standing>(standing->choice(standingNames()));
    for (const YamlNode& source : root.listAt("sources"))
        plugin.provenance.sources << source.text();
    for (const YamlNode& assumption : root.listAt("assumptions"))
        plugin.assumptions.push_back(assumption.localText());
}

void readLine(const YamlNode& node, Plugin& plugin)
{
    node.allowKeys("protocols baud format address timeout retries silence pause connect_pause poll");
    const auto apply = [&](const YamlNode& value, const QString& option) {
        const auto changed = withOptions(plugin.line, {{option, value.text()}});
        if (!changed)
            value.reject(changed.error().text());
        return *changed;
    };
    for (const YamlNode& protocol : node.listAt("protocols"))
        plugin.protocols << apply(protocol, "protocol").protocol;
    for (const YamlNode& entry : node.entries()) {
        if (LineSettings::isOption(entry.key()))
            plugin.line = apply(entry, entry.key());
    }
    node.optional("poll", plugin.pollMs, &YamlNode::integer, 10, 600'000);
}

ParameterDefaults readModbus(const YamlNode& node, ReadLimits& limits)
{
    node.allowKeys("max_registers bridge write_function order enron");
    node.optional("max_registers", limits.maxRegisters, &YamlNode::integer, 1, modbus::maxReadRegisters);
    for (const YamlNode& bridge : node.listAt("bridge"))
        limits.bridges.push_back(bridge.range(0, 0xFFFF));
    ParameterDefaults defaults;
    readOrder(node, defaults.order);
    for (const YamlNode& range : node.listAt("enron"))
        defaults.enron.push_back(range.range(0, 0xFFFF));
    if (const YamlNode* function = node.find("write_function"))
        defaults.writeFunction = function->choice({"6", "16"}) == 0 ? 6 : 16;
    return defaults;
}

Meaning readMeaning(const YamlNode& node)
{
    Meaning meaning{node["text"].localText()};
    node.optional("state", meaning.state, &YamlNode::localText);
    return meaning;
}

void readModel(const YamlNode& root, Plugin& plugin)
{
    root.optional("not_backed_up", plugin.notBackedUp, &YamlNode::localText);
    const YamlNode* node = root.find("model");
    if (node == nullptr)
        return;
    node->allowKeys("maker name");
    // Without the name, as in a plugin for one model that has dropped it, the plugin's own maker stands.
    if (const YamlNode* name = node->find("name")) {
        plugin.modelId = readIds(*name, &plugin).value(0);
        node->optional("maker", plugin.makerIds, readIds, &plugin);
    }
}

void readStates(const YamlNode& root, Plugin& plugin)
{
    if (const YamlNode* responses = root.find("responses")) {
        for (const YamlNode& entry : responses->entries()) {
            entry.allowKeys("text state");
            const auto code = parseInteger(entry.key(), 1, 127);
            if (!code)
                entry.reject(Tr::tr("\"%1\" is not a usable code: it must be a whole number, given once.")
                                 .arg(entry.key()));
            plugin.responses.insert(*code, readMeaning(entry));
        }
    }
    if (const YamlNode* node = root.find("slow")) {
        node->allowKeys("when seconds text state");
        const SlowState slow{(*node)["when"].expression(), (*node)["seconds"].number(), readMeaning(*node)};
        requireReadable(plugin, slow.when.names(), node->line());
        plugin.slow = slow;
    }
}

Probe readProbe(const YamlNode& node)
{
    node.allowKeys("code words data refused contains byte equals");
    Probe probe{readRequest(node)};
    if (const YamlNode* refused = node.find("refused"))
        probe.reply = static_cast<Probe::Reply>(refused->choice({"no", "yes", "or_ignored"}));
    if (const YamlNode* text = node.find("contains"))
        probe.contains = text->text().toLatin1();
    if (const YamlNode* value = node.find("equals"))
        probe.byteEquals = {node["byte"].integer(0, modbus::maxDataSize), value->integer(0, 255)};
    return probe;
}

void readMenu(const YamlNode& items, MenuItem& menu, Plugin& plugin, const ParameterDefaults& defaults)
{
    for (const YamlNode& node : items.list()) {
        MenuItem item;
        if (const YamlNode* inner = node.find("items")) {
            node.allowKeys("code label items");
            node.optional("code", item.code, &YamlNode::text);
            item.label = node["label"].localText();
            readMenu(*inner, item, plugin, defaults);
        } else {
            Parameter parameter = readParameter(node, defaults);
            if (const Parameter* twin = plugin.find(parameter.id))
                node.reject(
                    Tr::tr("The id \"%1\" is already used on line %2.").arg(parameter.id).arg(twin->line));
            if (std::holds_alternative<RegisterPlace>(parameter.source) &&
                parameter.encoding.registerCount() > plugin.limits.maxRegisters)
                node.reject(Tr::tr("The value is longer than max_registers allows to read."));
            item = {{}, parameter.label, parameter.id};
            plugin.indexByLowerCaseId.insert(parameter.id.toLower(), plugin.parameters.size());
            plugin.parameters.push_back(std::move(parameter));
        }
        menu.items.push_back(std::move(item));
    }
}

/// `{id: value}`.
Change readChange(const YamlNode& node, const Plugin* plugin)
{
    const Parameter* parameter =
        node.entries().size() == 1 ? plugin->find(node.entries().front().key()) : nullptr;
    if (parameter == nullptr || !parameter->isWritable() || !parameter->encoding.isInteger())
        node.reject(Tr::tr("Expected one writable integer parameter with its value, as in {unlock: 1}."));
    return {parameter->id, node.entries().front().number()};
}

void readGuards(const YamlNode& root, Plugin& plugin)
{
    for (const YamlNode& node : root.listAt("locks")) {
        node.allowKeys("id open advice unlock relock");
        Lock lock{node["id"].text(), node["open"].expression()};
        requireReadable(plugin, lock.open.names(), node["open"].line());
        node.optional("advice", lock.advice, &YamlNode::localText);
        if (node.find("unlock") != nullptr) {
            lock.unlock = readChange(node["unlock"], &plugin);
            lock.relock = readChange(node["relock"], &plugin);
        }
        plugin.locks.push_back(lock);
    }
    if (const YamlNode* node = root.find("save")) {
        node->allowKeys("write if_refused");
        SaveStep save{readChange((*node)["write"], &plugin)};
        node->optional("if_refused", save.ifRefused, &YamlNode::localText);
        plugin.save = save;
    }
}

void checkReferences(const Plugin& plugin)
{
    for (const Parameter& parameter : plugin.parameters) {
        QStringList others = parameter.neededToWrite();
        for (const Suspicion& suspicion : parameter.suspicions)
            others << suspicion.suspect.names() << suspicion.doubt.when.names();
        // A plugin that extends another may have dropped some of them, and then simply shows fewer.
        if (plugin.base.isEmpty())
            others << parameter.sensor;
        others.removeAll(parameter.id);
        requireReadable(plugin, others, parameter.line);
        if (!parameter.lock.isEmpty() && std::ranges::count(plugin.locks, parameter.lock, &Lock::id) != 1)
            throw PluginMistake(parameter.line,
                                Tr::tr("There must be exactly one lock \"%1\".").arg(parameter.lock));
    }
}

/// Ranks start at 1; `path` holds the parameters that wait for this one.
int rankOf(Plugin& plugin, const QString& id, QStringList path)
{
    Parameter& parameter = plugin.parameters[plugin.indexByLowerCaseId.value(id.toLower())];
    if (parameter.rank > 0)
        return parameter.rank;
    const bool cycle = path.contains(id);
    path << id;
    if (cycle)
        throw PluginMistake(
            parameter.line,
            Tr::tr("The parameters depend on each other in a circle: %1.").arg(path.join(" → ")));
    if (path.size() > maxDependencyDepth)
        throw PluginMistake(
            parameter.line,
            Tr::tr("The nesting is deeper than the limit of %1 levels.").arg(maxDependencyDepth));
    int rank = 1;
    for (const QString& dependency : parameter.dependencies())
        rank = std::max(rank, rankOf(plugin, dependency, path) + 1);
    return parameter.rank = rank;
}

/// The plugin's text laid over that of the plugins it extends, which are looked for beside it and then among
/// the shipped ones.
YamlNode parseWithBases(const YamlNode& own, const QString& fileName, int depth, QCryptographicHash& digest)
{
    if (const YamlNode& format = own["format"]; format.integer(1, 1'000'000) > formatVersion)
        format.reject(Tr::tr("The plugin is in format %1, which needs a newer Etalon.").arg(format.text()));
    const YamlNode* extends = own.find("extends");
    if (extends == nullptr)
        return own;
    if (depth == maxBases)
        extends->reject(Tr::tr("Plugins extend each other in a circle, or more than %1 deep.").arg(maxBases));

    const QString name = QFileInfo(extends->text().toLower()).fileName() + ".yaml";
    const QFileInfo beside(QFileInfo(fileName).dir(), name);
    const QString path =
        beside.exists() && beside != QFileInfo(fileName) ? beside.filePath() : ":/devices/" + name;
    const auto base = readTextFile(path, maxFileBytes);
    if (!base)
        extends->reject(Tr::tr("Unknown device \"%1\".").arg(extends->text()));
    YamlNode inherited;
    try {
        digest.addData(base->toUtf8());
        inherited = parseWithBases(YamlNode::parse(*base), path, depth + 1, digest);
    } catch (const PluginMistake& mistake) {
        extends->reject(mistake.textIn(path));
    }
    return own.extending(inherited);
}

Plugin readPlugin(const YamlNode& root)
{
    root.allowKeys(
        "model not_backed_up ids_are_codes "
        "format id name title maker standing sources assumptions line modbus recognise main_value locks save "
        "menu "
        "actions panels procedures shared extends without identity serial responses slow read_back_s");
    Plugin plugin;
    readIdentity(root, plugin);
    if (const YamlNode* line = root.find("line"))
        readLine(*line, plugin);
    if (plugin.protocols.isEmpty())
        plugin.protocols << ProtocolId();
    plugin.line.protocol = plugin.protocols.front();
    const YamlNode* modbus = root.find("modbus");
    ParameterDefaults defaults = modbus != nullptr ? readModbus(*modbus, plugin.limits) : ParameterDefaults();
    defaults.hasReplyFields = traitsOf(plugin.line.protocol).hasStatus;
    root.optional("read_back_s", defaults.readBackSeconds, readPatience);
    for (const YamlNode& probes : root.listAt("recognise")) {
        std::vector<Probe>& rule = plugin.recognition.emplace_back();
        for (const YamlNode& probe : probes.list())
            rule.push_back(readProbe(probe));
    }

    readMenu(root["menu"], plugin.menu, plugin, defaults);
    const YamlNode* idsAreCodes = root.find("ids_are_codes");
    nameParameters(plugin, idsAreCodes != nullptr && idsAreCodes->flag());
    if (modbus != nullptr)
        plugin.idleKeys = idleModbusKeysIn(*modbus, plugin);
    root.optional("identity", plugin.identityIds, readIds, &plugin);
    if (const YamlNode* serial = root.find("serial")) {
        const QStringList ids = readIds(*serial, &plugin);
        plugin.serialId = ids.value(0);
        plugin.modelIds = ids.mid(1);
    }
    readModel(root, plugin);
    readStates(root, plugin);
    if (plugin.readableIds().isEmpty())
        root["menu"].reject(Tr::tr("The menu has no parameter that can be read."));
    readGuards(root, plugin);
    checkReferences(plugin);
    for (const Parameter& parameter : plugin.parameters)
        rankOf(plugin, parameter.id, {});

    const auto live = std::ranges::find_if(plugin.parameters, [](const Parameter& each) {
        return each.role == Role::Live && each.isReadable();
    });
    plugin.mainValue = live != plugin.parameters.end() ? live->id : plugin.readableIds().front();
    if (const YamlNode* main = root.find("main_value")) {
        plugin.mainValue = main->text();
        requireReadable(plugin, {plugin.mainValue}, main->line());
    }
    for (const YamlNode& node : root.listAt("actions")) {
        plugin.actions.push_back(readAction(node, plugin));
        if (std::ranges::count(plugin.actions, plugin.actions.back().id, &Action::id) > 1)
            node.reject(Tr::tr("\"%1\" is given twice.").arg(plugin.actions.back().id));
    }
    for (const YamlNode& node : root.listAt("panels"))
        plugin.panels.push_back(readPanel(node, plugin));
    for (const YamlNode& node : root.listAt("procedures")) {
        plugin.procedures.push_back(readProcedure(node, plugin));
        if (std::ranges::count(plugin.procedures, plugin.procedures.back().id, &Procedure::id) > 1)
            node.reject(Tr::tr("\"%1\" is given twice.").arg(plugin.procedures.back().id));
    }
    return plugin;
}

} // namespace

void sections::requireReadable(const Plugin& plugin, const QStringList& ids, int line)
{
    for (const QString& id : ids) {
        const Parameter* parameter = plugin.find(id);
        if (parameter == nullptr || !parameter->isReadable())
            throw PluginMistake(line, Tr::tr("There is no readable parameter \"%1\".").arg(id));
        if (parameter->id != id)
            throw PluginMistake(line,
                                Tr::tr(R"(Write "%1" as it is declared: "%2".)").arg(id, parameter->id));
    }
}

QStringList sections::readIds(const YamlNode& node, const Plugin* plugin)
{
    QStringList ids;
    for (const YamlNode& item : node.isScalar() ? std::span(&node, 1) : std::span(node.list())) {
        ids << (item.isScalar() ? item : item["id"]).text();
        requireReadable(*plugin, {ids.last()}, item.line());
    }
    return ids;
}

Result<PluginPtr> loadPlugin(const QString& path)
{
    return readTextFile(path, maxFileBytes).and_then([&](const QString& text) {
        return parsePlugin(text, path);
    });
}

Result<PluginPtr> parsePlugin(const QString& text, const QString& fileName)
{
    try {
        const YamlNode own = YamlNode::parse(text);
        QCryptographicHash digest(QCryptographicHash::Sha1);
        digest.addData(text.toUtf8());
        Plugin plugin = readPlugin(parseWithBases(own, fileName, 0, digest));
        plugin.fileName = fileName;
        plugin.digest = digest.result();
        plugin.untranslated = own.untranslated();
        return std::make_shared<const Plugin>(std::move(plugin));
    } catch (const PluginMistake& mistake) {
        return badInput(mistake.textIn(fileName));
    }
}

} // namespace etalon
