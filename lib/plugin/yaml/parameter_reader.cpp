#include "base/numbers.h"
#include "base/tr.h"
#include "plugin/yaml/plugin_sections.h"
#include "protocol/hart/hart_names.h"
#include "protocol/hart/hart_reply.h"

#include <QRegularExpression>

#include <limits>

namespace etalon::sections {
namespace {

using modbus::Table;

constexpr int lastAddress = 0xFFFF;
constexpr auto traitsKeys = "unit min max scale decimals options";
constexpr auto encodingKeys =
    "type byte bits length order offset encoding per_register layout bcd epoch not_available";

Labels readLabels(const YamlNode& node, int min, int max)
{
    if (node.isScalar()) {
        switch (node.choice({"hart_units", "hart_status", "hart_makers", "hart_models"})) {
        case 0:
            return hart::units();
        case 1:
            return hart::deviceStatusBits();
        case 2:
            return hart::makers();
        default:
            return hart::models();
        }
    }
    Labels labels;
    for (const YamlNode& entry : node.entries()) {
        const auto code = parseInteger(entry.key(), min, max);
        if (!code || labels.contains(*code))
            entry.reject(Tr::tr("\"%1\" is not a usable code: it must be a whole number, given once.")
                             .arg(entry.key()));
        labels.insert(*code, entry.localText());
    }
    return labels;
}

TraitsCase readTraits(const YamlNode& node)
{
    TraitsCase traits;
    node.optional("when", traits.when, &YamlNode::expression);
    node.optional("unit", traits.unit, &YamlNode::localText);
    node.optional("min", traits.min, &YamlNode::expression);
    node.optional("max", traits.max, &YamlNode::expression);
    node.optional("scale", traits.scale, &YamlNode::expression);
    node.optional("decimals", traits.decimals, &YamlNode::expression);
    node.optional("options", traits.options, readLabels, std::numeric_limits<int>::min(),
                  std::numeric_limits<int>::max());
    if (traits.scale && traits.scale->evaluate({}) == 0.0)
        node["scale"].reject(Tr::tr("The scale cannot be zero."));
    const auto min = traits.min ? traits.min->evaluate({}) : std::nullopt;
    const auto max = traits.max ? traits.max->evaluate({}) : std::nullopt;
    if (min && max && *min > *max)
        node["min"].reject(Tr::tr("min is above max."));
    return traits;
}

std::optional<RegisterPlace> readPlace(const YamlNode& node, const Encoding& encoding)
{
    std::optional<RegisterPlace> place;
    for (const auto& [key, table] : {std::pair{"holding", Table::Holding},
                                     {"input", Table::Input},
                                     {"coil", Table::Coils},
                                     {"discrete", Table::DiscreteInputs}}) {
        const YamlNode* address = node.find(key);
        if (address == nullptr)
            continue;
        if (place || node.find("request") != nullptr)
            address->reject(Tr::tr("A parameter is read from one place only."));
        if (modbus::holdsBits(table) && (encoding.size != 2 || encoding.sharesRegisters()))
            address->reject(Tr::tr("A coil or discrete input is one bit and takes no type."));
        place = {table, address->integer(0, lastAddress + 1 - encoding.registerCount())};
    }
    return place;
}

RequestWrite readRequestWrite(const YamlNode& node)
{
    RequestWrite write{node["code"].integer(0, 255)};
    for (const YamlNode& word : node.listAt("words"))
        write.parts.emplace_back(words({word.integer(0, 0xFFFF)}));
    for (const YamlNode& part : node.listAt("data")) {
        if (part.text().endsWith('?'))
            write.parts.emplace_back(write.optional.emplace_back(part.text().chopped(1)));
        else if (part.text().front().isLetter())
            write.parts.emplace_back(part.text());
        else
            write.parts.emplace_back(QByteArray(1, static_cast<char>(part.integer(0, 255))));
    }
    return write;
}

RegisterWrite withFunction(RegisterWrite write, const YamlNode& node, const YamlNode* function,
                           const ParameterDefaults& defaults)
{
    if (write.place.table != Table::Holding && write.place.table != Table::Coils)
        node.reject(Tr::tr("Only holding registers and coils can be written."));
    const bool coil = write.place.table == Table::Coils;
    const QStringList allowed = coil ? QStringList{"5", "15"} : QStringList{"6", "16"};
    if (function != nullptr)
        write.function = allowed.at(function->choice(allowed)).toInt();
    else
        write.function = coil ? 5 : defaults.writeFunction.value_or(write.encoding.end() <= 2 ? 6 : 16);
    write.onlyThatFunction = function != nullptr || defaults.writeFunction.has_value();
    return write;
}

/// That of the value as it is read, unless the write has a type of its own.
Encoding readWrittenEncoding(const YamlNode& write, const Parameter& parameter,
                             const ParameterDefaults& defaults)
{
    const bool hasType = write.find("type") != nullptr;
    Encoding encoding =
        hasType || write.find("coil") != nullptr ? readEncoding(write, defaults) : parameter.encoding;
    if ((encoding.type == Encoding::Type::Text) != (parameter.encoding.type == Encoding::Type::Text))
        write.reject(Tr::tr("A text cannot be written as a number, nor a number as a text."));
    if (write.find("offset") == nullptr)
        encoding.addend = parameter.encoding.addend;
    if (write.find("holding") != nullptr && !hasType)
        readRegisterSize(write, defaults, encoding);
    if (!std::holds_alternative<RegisterPlace>(parameter.source) && write.find("byte") == nullptr)
        encoding.offset = 0; // Its place in a reply says nothing of the register that takes it.
    return encoding;
}

void readWrite(const YamlNode& node, Parameter& parameter, const ParameterDefaults& defaults)
{
    const auto* readFrom = std::get_if<RegisterPlace>(&parameter.source);
    const YamlNode* write = node.find("write");
    const bool detailed = write != nullptr && !write->isScalar();
    if (detailed) {
        write->optional("read_back", parameter.readBack, &YamlNode::flag);
        if (write->find("code") != nullptr) {
            write->allowKeys("code words data read_back");
            parameter.write = readRequestWrite(*write);
            return;
        }
        write->allowKeys(QString("holding coil function read_back ") + encodingKeys);
        const Encoding encoding = readWrittenEncoding(*write, parameter, defaults);
        if (const auto place = readPlace(*write, encoding)) {
            parameter.write = withFunction({*place, 0, encoding}, *write, write->find("function"), defaults);
            return;
        }
    }
    const bool usuallyWritable = readFrom != nullptr && parameter.role != Role::Live &&
                                 parameter.role != Role::Info &&
                                 (readFrom->table == Table::Holding || readFrom->table == Table::Coils);
    if (const bool wanted = write != nullptr ? detailed || write->flag() : usuallyWritable; !wanted)
        return;
    if (readFrom == nullptr)
        node.reject(Tr::tr("Say where the parameter is written: holding, coil or code."));
    parameter.write = withFunction({*readFrom, 0, parameter.encoding}, node,
                                   detailed ? write->find("function") : nullptr, defaults);
}

Rule readRule(const YamlNode& node, const QString& effects, const QString& otherKeys = {})
{
    node.allowKeys(("when " + effects + ' ' + otherKeys).trimmed());
    for (const auto& [key, effect] : {std::pair{"refuse", Rule::Effect::Refuse},
                                      {"confirm", Rule::Effect::Confirm},
                                      {"fault", Rule::Effect::Fault},
                                      {"absent", Rule::Effect::Absent},
                                      {"warn", Rule::Effect::Warn}}) {
        if (const YamlNode* text = node.find(key)) {
            Rule rule{.effect = effect, .text = text->localText()};
            node.optional("when", rule.when, &YamlNode::expression);
            return rule;
        }
    }
    node.reject(Tr::tr("A rule needs one of: %1.").arg(effects.split(' ').join(", ")));
}

void readDoubt(const YamlNode& node, Parameter& parameter)
{
    if (const YamlNode* suspect = node.find("suspect"))
        parameter.suspicions.push_back({suspect->expression(), readRule(node, "fault absent", "suspect")});
    else
        parameter.doubts.push_back(readRule(node, "warn fault absent"));
}

void readCodes(const YamlNode& node, Parameter& parameter)
{
    node.optional("hart_unit", parameter.hartUnit, &YamlNode::text);
    node.optional("hart_class", parameter.hartClass, &YamlNode::expression);
    // The standard's tables grow, and makers add codes of their own.
    const YamlNode* options = node.find("options");
    parameter.otherCodes = options != nullptr && options->isScalar();
    parameter.listsHartUnits = parameter.otherCodes && options->text().toLower() == "hart_units";
    node.optional("other_codes", parameter.otherCodes, &YamlNode::flag);
}

LinkBinding readBinding(const YamlNode& node)
{
    node.allowKeys("sets to");
    const QStringList options{"address", "baud", "format", "protocol", "delimiter"};
    LinkBinding binding{options.at(node["sets"].choice(options))};
    for (const YamlNode& value : node.listAt("to")) {
        if (const auto valid = withOptions(LineSettings(), {{binding.option, value.text()}}); !valid)
            value.reject(valid.error().text());
        binding.byCode << value.text();
    }
    return binding;
}

/// A formula, or plain yes or no.
Expression readCondition(const YamlNode& node)
{
    if (QStringList{"yes", "no", "true", "false"}.contains(node.text(), Qt::CaseInsensitive))
        return Expression(node.flag() ? 1 : 0);
    return node.expression();
}

void readFormula(const YamlNode& node, const YamlNode& formula, Parameter& parameter)
{
    static const QRegularExpression exponent(R"(\^[\s(-]*([A-Za-z][A-Za-z0-9_.]*))");
    if (parameter.isReadable())
        formula.reject(Tr::tr("A parameter is read from one place only."));
    if (parameter.encoding.type == Encoding::Type::Text || node.find("write") != nullptr)
        formula.reject(Tr::tr("A formula gives a number, which cannot be written."));
    const Expression expression = formula.expression();
    parameter.source = expression;
    if (node.find("role") == nullptr)
        parameter.role = Role::Live;
    for (const QRegularExpressionMatch& match : exponent.globalMatch(formula.text())) {
        if (expression.names().contains(match.captured(1)))
            parameter.exponents << match.captured(1);
    }
}

/// What a parameter and an action's argument have in common.
Parameter readDescription(const YamlNode& node, const ParameterDefaults& defaults)
{
    Parameter parameter{.id = readId(node["id"]), .line = node.line()};
    parameter.label = {parameter.id, parameter.id};
    node.optional("label", parameter.label, &YamlNode::localText);
    node.optional("help", parameter.help, &YamlNode::localText);
    parameter.encoding = readEncoding(node, defaults);
    if (parameter.encoding.offset < 0) {
        parameter.inReplyFields = true;
        parameter.encoding.offset += replyFieldCount;
    }
    parameter.usual = readTraits(node);
    if (const YamlNode* value = node.find("default")) {
        parameter.factoryValue = exactValueOf(parameter, value->text());
        if (!parameter.factoryValue)
            parameter.factoryValue =
                parameter.encoding.type == Encoding::Type::Text ? Value(value->text()) : value->number();
    }
    return parameter;
}

} // namespace

QString readId(const YamlNode& node)
{
    static const QRegularExpression shape("^[A-Za-z][A-Za-z0-9_.]{0,63}$");
    if (!shape.match(node.text()).hasMatch())
        node.reject(Tr::tr("\"%1\" is not an id: use Latin letters, digits, _ and . and start with a letter.")
                        .arg(node.text()));
    return node.text();
}

Parameter readArgument(const YamlNode& node, const QString& otherKeys)
{
    node.allowKeys(QString("id label help default type length %1 %2").arg(traitsKeys, otherKeys).trimmed());
    Parameter argument = readDescription(node, {});
    if (!argument.dependencies().isEmpty())
        node.reject(Tr::tr("An argument cannot depend on parameters."));
    return argument;
}

void readOrder(const YamlNode& node, Encoding& encoding)
{
    if (const YamlNode* order = node.find("order"); order != nullptr && !encoding.setOrder(order->text()))
        order->reject(
            Tr::tr("\"%1\" is not one of: %2.").arg(order->text(), Encoding::orderNames().join(", ")));
}

double readPatience(const YamlNode& node)
{
    constexpr double longest = 600;
    const double seconds = node.number();
    if (seconds < 0 || seconds > longest)
        node.reject(
            Tr::tr("%1 is outside the range %2.").arg(formatNumber(seconds), formatRange(0, longest)));
    return seconds;
}

Request readRequest(const YamlNode& node)
{
    const RequestWrite parts = readRequestWrite(node);
    Request request{parts.code};
    for (const auto& part : parts.parts) {
        if (const auto* name = std::get_if<QString>(&part))
            node.reject(Tr::tr("\"%1\" is not a number.").arg(*name));
        request.data += std::get<QByteArray>(part);
    }
    if (request.data.size() > modbus::maxDataSize)
        node.reject(Tr::tr("The request is longer than %1 bytes.").arg(modbus::maxDataSize));
    return request;
}

Parameter readParameter(const YamlNode& node, const ParameterDefaults& defaults)
{
    node.allowKeys(
        QString("id label help role holding input coil discrete request formula write cases flags default "
                "visible rules doubts lock fault link hart_unit hart_class other_codes unique "
                "overlaps first last read_back_s sensor %1 %2")
            .arg(encodingKeys, traitsKeys));
    Parameter parameter = readDescription(node, defaults);
    if (const YamlNode* role = node.find("role"))
        parameter.role = static_cast<Role>(role->choice(roleNames()));
    if (const auto place = readPlace(node, parameter.encoding))
        parameter.source = *place;
    if (const YamlNode* request = node.find("request")) {
        request->allowKeys("code words data");
        parameter.source = readRequest(*request);
    }
    if (const YamlNode* formula = node.find("formula"))
        readFormula(node, *formula, parameter);
    readWrite(node, parameter, defaults);
    if (!parameter.isReadable() && !parameter.isWritable())
        node.reject(Tr::tr("Say where the parameter is: holding, input, coil, discrete or request."));
    parameter.readBack = parameter.readBack && parameter.isReadable();

    for (const YamlNode& each : node.listAt("cases")) {
        each.allowKeys(QString("when ") + traitsKeys);
        parameter.cases.push_back(readTraits(each));
    }
    for (const YamlNode& rule : node.listAt("rules"))
        parameter.rules.push_back(readRule(rule, "warn confirm refuse"));
    for (const YamlNode& doubt : node.listAt("doubts"))
        readDoubt(doubt, parameter);
    readCodes(node, parameter);
    node.optional("unique", parameter.unique, &YamlNode::flag);
    node.optional("overlaps", parameter.overlaps, &YamlNode::flag);
    node.optional("first", parameter.first, readCondition);
    node.optional("last", parameter.last, readCondition);
    parameter.readBackSeconds = defaults.readBackSeconds;
    node.optional("read_back_s", parameter.readBackSeconds, readPatience);
    node.optional("flags", parameter.flags, readLabels, 0, 31);
    node.optional("visible", parameter.visible, &YamlNode::expression);
    node.optional("lock", parameter.lock, &YamlNode::text);
    node.optional("fault", parameter.faultCode, &YamlNode::text);
    for (const YamlNode& id : node.listAt("sensor"))
        parameter.sensor << id.text();
    node.optional("link", parameter.binding, readBinding);
    if (parameter.binding && (parameter.role != Role::Line || !parameter.encoding.isInteger()))
        node["link"].reject(Tr::tr("Only an integer with the role line can set the link."));
    parameter.idleKeys = idleKeysIn(node, parameter);
    return parameter;
}

} // namespace etalon::sections
