#include "store/legend.h"

#include "base/rewording.h"
#include "base/tr.h"
#include "metrology/units.h"
#include "plugin/naming.h"
#include "store/archive.h"
#include "store/audit_trail.h"
#include "store/event_log.h"

#include <QRegularExpression>

namespace etalon {
namespace {

/// A line for each removed instrument: its id, a space and its plugin's id.
constexpr auto removedDevicesPreference = "removed_devices";

/// The texts of a plugin that can get into the remark on a reading.
std::vector<LocalText> readingTextsOf(const Plugin& plugin)
{
    std::vector<LocalText> texts;
    for (const Meaning& meaning : plugin.responses)
        texts.push_back(meaning.text);
    if (plugin.slow)
        texts.push_back(plugin.slow->meaning.text);
    for (const Parameter& parameter : plugin.parameters) {
        for (const Rule& doubt : parameter.doubts)
            texts.push_back(doubt.text);
        for (const Suspicion& suspicion : parameter.suspicions)
            texts.push_back(suspicion.doubt.text);
        texts.push_back(parameter.usual.unit.value_or(LocalText()));
        for (const TraitsCase& each : parameter.cases)
            texts.push_back(each.unit.value_or(LocalText()));
        if (const Parameter* fault = plugin.find(parameter.faultCode))
            std::ranges::copy(fault->usual.options.value_or(Labels()).values() + fault->flags.values(),
                              std::back_inserter(texts));
    }
    return texts;
}

Glossary glossaryOf(const PluginPtr& plugin, Language language)
{
    std::vector<LocalText> texts = plugin ? readingTextsOf(*plugin) : std::vector<LocalText>();
    std::ranges::copy(knownUnits(), std::back_inserter(texts));
    return [=](const QString& piece) -> std::optional<QString> {
        if (const Parameter* parameter = plugin ? plugin->find(piece) : nullptr;
            parameter != nullptr && parameter->id == piece)
            return called(*plugin, piece, language);
        const auto found = std::ranges::find_if(
            texts, [&](const LocalText& text) { return text.en == piece || text.ru == piece; });
        return found == texts.end() ? std::nullopt : std::optional(found->in(language));
    };
}

/// The request of an audit entry that is no write of a parameter.
std::optional<Request> auditedRequest(const AuditedChange& change)
{
    if (!change.what.startsWith('#'))
        return std::nullopt;
    return Request{change.what.mid(1).toInt(), QByteArray::fromHex(change.after.en.toLatin1())};
}

/// The label of the plugin's action that sends such a request, if only one does.
QString soleActionSending(const Plugin& plugin, int code, Language language)
{
    const auto sendsIt = [code](const ActionStep& step) {
        const auto* send = std::get_if<ActionStep::Send>(&step.what);
        return send != nullptr && send->code == code;
    };
    QStringList labels;
    for (const Action& action : plugin.actions) {
        if (std::ranges::any_of(action.steps, sendsIt))
            labels << action.label.in(language);
    }
    return labels.size() == 1 ? labels.front() : QString();
}

} // namespace

Legend::Legend(const Project& project, const Catalog& catalog, Language language)
    : catalog_(catalog), language_(language)
{
    for (const QString& line : project.preference(removedDevicesPreference).split('\n', Qt::SkipEmptyParts))
        devices_.insert(line.section(' ', 0, -2), line.section(' ', -1));
    for (const InstrumentEntry& entry : project.instruments().value_or(std::vector<InstrumentEntry>()))
        devices_.insert(entry.id, entry.device);
}

Result<> Legend::remember(Project& project, const QString& instrumentId)
{
    const auto instruments = project.instruments();
    if (!instruments)
        return fail(instruments.error());
    const auto entry = std::ranges::find(*instruments, instrumentId, &InstrumentEntry::id);
    if (entry == instruments->end())
        return {};
    return project.setPreference(removedDevicesPreference, project.preference(removedDevicesPreference) +
                                                               entry->id + ' ' + entry->device + '\n');
}

PluginPtr Legend::pluginNamed(const QString& device) const
{
    if (catalog_ && !plugins_.contains(device))
        plugins_.insert(device, catalog_->find(device).value_or(nullptr));
    return plugins_.value(device);
}

PluginPtr Legend::pluginOf(const QString& subject) const
{
    // The subject of an instrument that is not in the project begins with its plugin's id.
    return pluginNamed(devices_.value(subject, subject.section('@', 0, 0)));
}

QString Legend::title(const QString& stored) const
{
    // As `InstrumentEntry::title` and `Project::instrumentAt` make them; the latter adds the line.
    static const QRegularExpression untagged(R"(^([\w.-]+|\?) ?@(\w+)(?: (.+))?$)");
    const auto match = untagged.match(stored);
    if (!NamesInMessages::areOn() || !match.hasMatch())
        return stored;
    const PluginPtr plugin = pluginNamed(match.captured(1));
    if (!plugin && match.captured(1) != "?")
        return stored;
    const QString line = match.captured(3);
    return untaggedTitle(plugin ? plugin->name.in(language_) : Tr::tr("Instrument"), match.captured(2)) +
           (line.isEmpty() ? line : " (" + line + ')');
}

QString Legend::name(const QString& subject, const QString& id) const
{
    const PluginPtr plugin = pluginOf(subject);
    return plugin ? called(*plugin, id, language_) : id;
}

QString Legend::remark(const QString& subject, const QString& stored) const
{
    if (stored.isEmpty())
        return stored;
    const std::pair key{subject, stored};
    if (!remarks_.contains(key))
        remarks_.insert(key, reworded(stored, language_, glossaryOf(pluginOf(subject), language_)));
    return remarks_.value(key);
}

Trace Legend::worded(Trace trace) const
{
    trace.title = title(trace.title);
    trace.channel.name = name(trace.subject, trace.channel.id);
    return trace;
}

Source Legend::worded(Source source) const
{
    source.title = title(source.title);
    for (ArchiveChannel& channel : source.channels)
        channel.name = name(source.subject, channel.id);
    return source;
}

Event Legend::worded(Event event) const
{
    event.title = title(event.title);
    if (event.kind != Event::Kind::Note)
        event.text = remark(event.subject, event.text);
    return event;
}

QString Legend::what(const AuditEntry& entry) const
{
    const QString& what = entry.change.what;
    const PluginPtr plugin = pluginOf(entry.subject);
    const auto request = auditedRequest(entry.change);
    if (request && plugin && NamesInMessages::areOn()) {
        // The standard's own words are exact. An action's label serves for the maker's commands.
        const ProtocolId protocol = plugin->line.protocol;
        const QString command = commandName(protocol, *request);
        const bool isStandard = command != protocolOf(protocol).requestName(*request);
        const QString action = isStandard ? QString() : soleActionSending(*plugin, request->code, language_);
        return action.isEmpty() ? command : action;
    }
    if (request)
        return Tr::tr("Command %1").arg(request->code);
    if (!NamesInMessages::areOn())
        return what;
    if (entry.subject == "project")
        return what == "read_only" ? Tr::tr("Read-only mode") : what;
    if (entry.change.before.en == "unfinished" && codesOf(JobKind()).contains(what))
        return QStringList{Tr::tr("Writing of parameters"), Tr::tr("Restore of a configuration"),
                           Tr::tr("Action"), Tr::tr("Verification"), Tr::tr("Command")}
            .at(codesOf(JobKind()).indexOf(what));
    // A write from the page of raw registers is entered under its address, which no id can look like.
    return what.toInt() > 0 || what == "0" ? Tr::tr("Address %1 on the wire").arg(what)
                                           : name(entry.subject, what);
}

QString Legend::newValue(const AuditEntry& entry) const
{
    const PluginPtr plugin = pluginOf(entry.subject);
    const auto request = auditedRequest(entry.change);
    if (!request || !plugin || !NamesInMessages::areOn())
        return entry.change.after.in(language_);
    // The reply to a command repeats its data, so the words for the one serve for the other.
    const Protocol& protocol = protocolOf(plugin->line.protocol);
    if (protocol.traits().hasConsole && what(entry) != protocol.requestName(*request))
        return protocol.dataText(*request, Reply{request->data});
    return entry.change.after.en;
}

Result<std::vector<Trace>> namedTraces(const Project& project, const Catalog& catalog)
{
    return Archive(project).traces().map(
        [&](const std::vector<Trace>& traces) { return Legend(project, catalog).worded(traces); });
}

QString untaggedTitle(const QString& model, const QString& address)
{
    return Tr::tr("%1, address %2").arg(model, address);
}

} // namespace etalon
