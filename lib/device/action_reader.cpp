#include "plugin_sections.h"
#include "tr.h"

namespace etalon::sections {
namespace {

ActionStep::Set readSet(const YamlNode& node, const Action& action, const Plugin& plugin)
{
    ActionStep::Set set;
    for (const YamlNode& entry : node.entries()) {
        const Parameter* parameter = plugin.find(entry.key());
        if (parameter == nullptr || !parameter->isWritable())
            entry.reject(Tr::tr("There is no writable parameter \"%1\".").arg(entry.key()));
        if (parameter->encoding.type != Encoding::Type::Text)
            set.values.emplace_back(parameter->id, entry.expression());
        else if (const Parameter* argument = action.argument(entry.text()))
            set.values.emplace_back(parameter->id, argument->id);
        else
            entry.reject(Tr::tr("The action has no argument \"%1\".").arg(entry.text()));
    }
    return set;
}

ActionStep::Send readSend(const YamlNode& node, const Action& action)
{
    node.allowKeys("code words data kind");
    ActionStep::Send send{node["code"].integer(0, 255)};
    for (const YamlNode& word : node.listAt("words"))
        send.words.push_back(word.expression());
    for (const YamlNode& part : node.listAt("data")) {
        if (const Parameter* argument = action.argument(part.text()))
            send.data.emplace_back(argument->id);
        else
            send.data.emplace_back(part.expression());
    }
    if (const YamlNode* kind = node.find("kind")) {
        const int choice = kind->choice({"read", "write", "unanswered", "broadcast"});
        send.broadcast = choice == 3;
        send.intent = send.broadcast ? Intent::Tell : static_cast<Intent>(choice);
    }
    return send;
}

ActionStep::Ask readAsk(const YamlNode& node, const Action& action)
{
    node.allowKeys("when ask for");
    ActionStep::Ask ask{node["ask"].localText()};
    if (const YamlNode* name = node.find("for")) {
        if (action.argument(name->text()) == nullptr)
            name->reject(Tr::tr("The action has no argument \"%1\".").arg(name->text()));
        ask.argument = action.argument(name->text())->id;
    }
    return ask;
}

ActionStep readStep(const YamlNode& node, const Action& action, const Plugin& plugin)
{
    ActionStep step;
    if (const YamlNode* set = node.find("set")) {
        node.allowKeys("when set");
        step.what = readSet(*set, action, plugin);
    } else if (const YamlNode* send = node.find("send")) {
        node.allowKeys("when send");
        step.what = readSend(*send, action);
    } else if (node.find("ask") != nullptr) {
        step.what = readAsk(node, action);
    } else if (const YamlNode* check = node.find("check")) {
        node.allowKeys("when check else");
        step.what = ActionStep::Check{check->expression(), node["else"].localText()};
    } else {
        node.allowKeys("when set send ask check wait");
        step.what = ActionStep::Wait{node["wait"].expression()};
    }
    node.optional("when", step.when, &YamlNode::expression);
    QStringList ids = step.names();
    ids.removeIf(
        [&](const QString& id) { return std::ranges::count(action.arguments, id, &Parameter::id) > 0; });
    requireReadable(plugin, ids, node.line());
    return step;
}

} // namespace

Action readAction(const YamlNode& node, const Plugin& plugin)
{
    node.allowKeys("id label help confirm arguments steps finally restore show");
    Action action{readId(node["id"]), node["label"].localText()};
    node.optional("help", action.help, &YamlNode::localText);
    node.optional("confirm", action.confirm, &YamlNode::localText);
    for (const YamlNode& argument : node.listAt("arguments"))
        action.arguments.push_back(readArgument(argument));
    for (const YamlNode& step : node["steps"].list())
        action.steps.push_back(readStep(step, action, plugin));
    for (const YamlNode& step : node.listAt("finally")) {
        if (step.find("set") == nullptr && step.find("send") == nullptr)
            step.reject(Tr::tr("Only set and send can clean up."));
        action.cleanUp.push_back(readStep(step, action, plugin));
    }
    node.optional("restore", action.restore, readIds, &plugin);
    node.optional("show", action.show, readIds, &plugin);
    return action;
}

} // namespace etalon::sections
