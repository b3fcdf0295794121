#include "plugin/naming.h"

#include <atomic>

namespace etalon {
namespace {

using MenuPath = std::vector<const MenuItem*>;

/// The levels of the menu that lead to the parameter, the innermost first.
std::optional<MenuPath> levelsAbove(const MenuItem& level, const QString& id)
{
    for (const MenuItem& item : level.items) {
        if (item.parameter == id)
            return MenuPath();
        if (auto path = item.items.empty() ? std::nullopt : levelsAbove(item, id)) {
            path->push_back(&item);
            return path;
        }
    }
    return std::nullopt;
}

QString levelLabel(const Plugin& plugin, const Parameter& parameter, Language language)
{
    const MenuPath path = levelsAbove(plugin.menu, parameter.id).value_or(MenuPath());
    return path.empty() ? QString() : path.front()->label.in(language);
}

std::atomic_int& namesInMessagesCount()
{
    static std::atomic_int count = 0;
    return count;
}

} // namespace

QString nameOf(const Plugin& plugin, const QString& id, Language language)
{
    const Parameter* parameter = plugin.find(id);
    if (parameter == nullptr || parameter->label.isEmpty())
        return id;
    const QString& label = parameter->label.in(language);
    const auto isNamesake = [&](const Parameter& other) {
        return &other != parameter && other.label.in(language) == label;
    };
    if (std::ranges::none_of(plugin.parameters, isNamesake))
        return label;

    const QString level = levelLabel(plugin, *parameter, language);
    const bool levelTellsApart = std::ranges::none_of(plugin.parameters, [&](const Parameter& other) {
        return isNamesake(other) && levelLabel(plugin, other, language) == level;
    });
    if (!levelTellsApart)
        return label + " (" + parameter->id + ')';
    return level.isEmpty() ? label : level + " · " + label;
}

QString panelCodeOf(const Plugin& plugin, const QString& id)
{
    const auto hasCode = [](const MenuItem* level) { return !level->code.isEmpty(); };
    return std::ranges::any_of(levelsAbove(plugin.menu, id).value_or(MenuPath()), hasCode) ? id : QString();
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

QString mentioned(const Plugin& plugin, const QString& id)
{
    return NamesInMessages::areOn() ? LocalText{"\"%1\"", "«%1»"}.shown().arg(nameOf(plugin, id)) : id;
}

QStringList mentioned(const Plugin& plugin, const QStringList& ids)
{
    QStringList names;
    for (const QString& id : ids)
        names << mentioned(plugin, id);
    return names;
}

} // namespace etalon
