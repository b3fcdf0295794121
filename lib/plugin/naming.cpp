#include "plugin/naming.h"

#include <atomic>

namespace etalon {
namespace {

/// A parameter, and the label of the innermost level of the menu that holds it.
struct MenuPlace {
    Parameter* parameter = nullptr;
    LocalText level;
};

void giveCodes(Plugin& plugin, MenuItem& level, bool idsAreCodes, std::vector<MenuPlace>& places)
{
    for (MenuItem& item : level.items) {
        if (item.parameter.isEmpty()) {
            giveCodes(plugin, item, idsAreCodes || !item.code.isEmpty(), places);
        } else {
            Parameter& parameter =
                plugin.parameters.at(plugin.indexByLowerCaseId.value(item.parameter.toLower()));
            parameter.code = idsAreCodes ? parameter.id : QString();
            item.code = parameter.code;
            places.push_back({&parameter, level.label});
        }
    }
}

/// The shortest name for each that no other has: its label, or else with its level, or else with its id too.
QStringList distinctNames(const std::vector<MenuPlace>& places, Language language)
{
    const auto withLevel = [language](const MenuPlace& place) {
        const QString& label = place.parameter->label.in(language);
        return place.level.isEmpty() ? label : place.level.in(language) + " · " + label;
    };
    QHash<QString, int> labelCounts;
    QHash<QString, int> longNameCounts;
    for (const MenuPlace& place : places) {
        ++labelCounts[place.parameter->label.in(language)];
        // Those that are shown only under a condition are variants of one thing, and never seen together.
        if (place.parameter->visible.names().isEmpty())
            ++longNameCounts[withLevel(place)];
    }
    QStringList names;
    for (const MenuPlace& place : places) {
        const QString& label = place.parameter->label.in(language);
        if (labelCounts[label] == 1)
            names << label;
        else if (longNameCounts.value(withLevel(place)) <= 1)
            names << withLevel(place);
        else
            names << label + " (" + place.parameter->id + ')';
    }
    return names;
}

QString inQuotationMarks(const QString& name)
{
    return LocalText{"\"%1\"", "«%1»"}.shown().arg(name);
}

std::atomic_int& namesInMessagesCount()
{
    static std::atomic_int count = 0;
    return count;
}

} // namespace

void nameParameters(Plugin& plugin, bool idsAreCodes)
{
    std::vector<MenuPlace> places;
    giveCodes(plugin, plugin.menu, idsAreCodes, places);
    const QStringList english = distinctNames(places, Language::English);
    const QStringList russian = distinctNames(places, Language::Russian);
    for (qsizetype index = 0; index < english.size(); ++index)
        places.at(index).parameter->name = {english[index], russian[index]};
}

QString nameOf(const Plugin& plugin, const QString& id, Language language)
{
    const Parameter* parameter = plugin.find(id);
    return parameter == nullptr || parameter->name.isEmpty() ? id : parameter->name.in(language);
}

QString panelCodeOf(const Plugin& plugin, const QString& id)
{
    const Parameter* parameter = plugin.find(id);
    return parameter != nullptr ? parameter->code : QString();
}

bool hasPanelCodes(const Plugin& plugin)
{
    return std::ranges::any_of(plugin.parameters, [](const Parameter& each) { return !each.code.isEmpty(); });
}

QString commandName(ProtocolId protocol, const Request& request)
{
    const QString words = protocolOf(protocol).describe({.protocol = protocol, .request = request}).text;
    return words.isEmpty() ? protocolOf(protocol).requestName(request) : words;
}

NamesInMessages::NamesInMessages()
{
    ++namesInMessagesCount();
}

NamesInMessages::~NamesInMessages()
{
    --namesInMessagesCount();
}

bool NamesInMessages::areOn()
{
    return namesInMessagesCount() > 0;
}

QString called(const Plugin& plugin, const QString& id, Language language)
{
    return NamesInMessages::areOn() ? nameOf(plugin, id, language) : id;
}

QString called(const Parameter& parameter)
{
    // An argument of an action is in no menu, so it has only its label.
    const LocalText& name = parameter.name.isEmpty() ? parameter.label : parameter.name;
    return NamesInMessages::areOn() && !name.isEmpty() ? name.shown() : parameter.id;
}

QString mentioned(const Plugin& plugin, const QString& id)
{
    return NamesInMessages::areOn() ? inQuotationMarks(nameOf(plugin, id)) : id;
}

QString mentioned(const Parameter& parameter)
{
    return NamesInMessages::areOn() ? inQuotationMarks(called(parameter)) : parameter.id;
}

QStringList mentioned(const Plugin& plugin, const QStringList& ids)
{
    QStringList names;
    for (const QString& id : ids)
        names << mentioned(plugin, id);
    return names;
}

} // namespace etalon
