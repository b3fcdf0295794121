#include "plugin_sections.h"
#include "sensor_curve.h"
#include "tr.h"

namespace etalon::sections {
namespace {

constexpr std::size_t maxPoints = 100;

void readEnds(const YamlNode& node, Expression& low, Expression& high)
{
    if (node.list().size() != 2)
        node.reject(Tr::tr("A range is a list of two values."));
    low = node.list().front().expression();
    high = node.list().back().expression();
}

Condition readCondition(const YamlNode& node)
{
    node.allowKeys("id label unit min max usual");
    Condition condition{node["id"].text(), node["label"].localText(), node["unit"].localText()};
    node.optional("min", condition.min, &YamlNode::number);
    node.optional("max", condition.max, &YamlNode::number);
    condition.usual = node["usual"].number();
    return condition;
}

VerificationInput readInput(const YamlNode& node)
{
    VerificationInput input;
    if (const YamlNode* sensor = node.find("sensor")) {
        node.allowKeys("when range limit sensor r0 compensated");
        input.sensor = sensor->text();
        if (const auto curve = SensorCurve::find(input.sensor); !curve)
            sensor->reject(curve.error().text());
        node.optional("r0", input.r0, &YamlNode::expression);
        node.optional("compensated", input.compensated, &YamlNode::expression);
    } else {
        node.allowKeys("when range limit signal signal_range square_root");
        const YamlNode& signal = node["signal"];
        signal.allowKeys("name unit");
        input.signalName = signal["name"].localText();
        input.signalUnit = signal["unit"].localText();
        readEnds(node["signal_range"], input.signalLow, input.signalHigh);
        node.optional("square_root", input.squareRoot, &YamlNode::expression);
    }
    node.optional("when", input.when, &YamlNode::expression);
    readEnds(node["range"], input.low, input.high);
    input.limitPercent = node["limit"].expression();
    return input;
}

std::vector<double> readPercents(const YamlNode& node)
{
    std::vector<double> percents;
    for (const YamlNode& point : node.list())
        percents.push_back(point.number());
    if (percents.empty() || percents.size() > maxPoints || percents.front() < 0 || percents.back() > 100 ||
        std::ranges::adjacent_find(percents, std::greater_equal()) != percents.end())
        node.reject(Tr::tr("Give 1 to %1 points, rising from 0 to 100 percent.").arg(maxPoints));
    return percents;
}

} // namespace

VerificationMethod readVerification(const YamlNode& node, const Plugin& plugin)
{
    node.allowKeys("method reading points both_ways settle_s conditions inspection standards inputs");
    VerificationMethod method{node["method"].localText(), node["reading"].text(),
                              readPercents(node["points"])};
    requireReadable(plugin, {method.reading}, node["reading"].line());
    node.optional("both_ways", method.bothWays, &YamlNode::flag);
    node.optional("settle_s", method.settleSeconds, &YamlNode::expression);
    node.optional("standards", method.standards, &YamlNode::localText);
    requireReadable(plugin, method.settleSeconds.names(), node.line());
    for (const YamlNode& condition : node.listAt("conditions"))
        method.conditions.push_back(readCondition(condition));
    for (const YamlNode& item : node.listAt("inspection"))
        method.inspection.push_back(item.localText());
    for (const YamlNode& input : node["inputs"].list()) {
        method.inputs.push_back(readInput(input));
        requireReadable(plugin, method.inputs.back().names(), input.line());
    }
    return method;
}

} // namespace etalon::sections
