#include "configuration/configuration_file.h"

#include "base/files.h"
#include "base/numbers.h"
#include "base/tr.h"
#include "plugin/change_check.h"
#include "plugin/yaml/yaml_node.h"

#include <QRegularExpression>
#include <QSet>

namespace etalon {
namespace {

constexpr int configurationVersion = 1;
constexpr qint64 maxConfigurationBytes = qint64{4} << 20;

/// A saved file promises its last line in its first, so that a cut copy is noticed. Both are comments: any
/// Etalon reads the file, and an editor that drops comments drops both.
constexpr auto endMarkPromise = "# A whole file ends with the line \"# end\".";
constexpr auto endMark = "# end";

bool lacksPromisedEnd(const QString& text)
{
    static const QRegularExpression promise(R"((*ANYCRLF)^\h*#.*ends with the line "# end")",
                                            QRegularExpression::MultilineOption);
    static const QRegularExpression end(R"((*ANYCRLF)^\h*#\h*end\h*$)",
                                        QRegularExpression::MultilineOption |
                                            QRegularExpression::CaseInsensitiveOption);
    return text.contains(promise) && !text.contains(end);
}

constexpr std::array<std::pair<const char*, Role>, 3> configurationSections{
    {{"settings", Role::Setting}, {"line", Role::Line}, {"calibration", Role::Calibration}}};

QString valueLine(const Parameter& parameter, const Values& values, Language language)
{
    const Value value = values[parameter.id];
    const bool isNumber = numberIn(value).has_value();
    const QString text = isNumber ? plainText(value, Language::English) : yamlQuoted(plainText(value));
    QString comment = parameter.label.in(language);
    if (isNumber)
        comment += ": " + parameter.formatWithUnit(value, values, language);
    return ("  " + yamlKey(parameter.id) + ": " + text).leftJustified(30) + " # " + comment.simplified();
}

Configuration readConfigurationNode(const YamlNode& root)
{
    if (root.isScalar() || root.find("device") == nullptr)
        root.reject(Tr::tr("This is not a configuration of Etalon."));
    if (root["format"].integer(1, 1'000'000) > configurationVersion)
        root["format"].reject(Tr::tr("The configuration is in format %1, which needs a newer Etalon.")
                                  .arg(root["format"].text()));
    root.allowKeys("format device time tag serial simulated settings line calibration");

    Configuration configuration{root["device"].text().toLower()};
    if (const YamlNode* time = root.find("time"))
        configuration.time = QDateTime::fromString(time->verbatim(), Qt::ISODate);
    root.optional("tag", configuration.tag, &YamlNode::verbatim);
    root.optional("serial", configuration.serialNumber, &YamlNode::verbatim);
    root.optional("simulated", configuration.simulated, &YamlNode::flag);

    QSet<QString> seen;
    for (const auto& [name, role] : configurationSections) {
        const YamlNode* section = root.find(name);
        if (section == nullptr || (section->isScalar() && section->verbatim().isEmpty()))
            continue;
        for (const YamlNode& entry : section->entries()) {
            if (seen.contains(entry.key().toLower()))
                entry.reject(Tr::tr("\"%1\" is given twice.").arg(entry.key()));
            seen.insert(entry.key().toLower());
            configuration.values.insert(entry.key(), entry.verbatim());
        }
    }
    return configuration;
}

/// A number is taken as it is, in range or not, because the instrument may well have held it.
Result<Value> fittedValue(const Parameter& parameter, const Value& value, const Values& others)
{
    const auto* text = std::get_if<QString>(&value);
    if (text == nullptr || parameter.encoding.type == Encoding::Type::Text)
        return value;
    if (const auto exact = exactValueOf(parameter, *text))
        return *exact;
    if (const auto number = parseNumber(*text))
        return *number;
    return parameter.traits(others) ? checkValue(parameter, value, others)
                                    : badInput(Tr::tr("\"%1\" is not a number.").arg(*text));
}

} // namespace

QString configurationText(const Plugin& plugin, const Configuration& configuration, Language language)
{
    QStringList lines{"# Etalon: " + plugin.name.in(language).simplified(),
                      QString("format: %1").arg(configurationVersion), "device: " + plugin.id};
    if (configuration.time.isValid())
        lines << "time: " + configuration.time.toUTC().toString(Qt::ISODate);
    if (!configuration.tag.isEmpty())
        lines << "tag: " + yamlQuoted(configuration.tag);
    if (!configuration.serialNumber.isEmpty())
        lines << "serial: " + yamlQuoted(configuration.serialNumber);
    if (configuration.simulated)
        lines << "simulated: yes";
    for (const auto& [name, role] : configurationSections) {
        QStringList section;
        for (const Parameter& parameter : plugin.parameters) {
            if (parameter.role == role && configuration.values.contains(parameter.id))
                section << valueLine(parameter, configuration.values, language);
        }
        if (!section.isEmpty())
            lines << QString() << QString(name) + ':' << section;
    }
    return lines.join('\n') + '\n';
}

Result<Configuration> parseConfiguration(const QString& text, const QString& fileName)
{
    if (lacksPromisedEnd(text))
        return badInput(
            Tr::tr("%1 is cut short: its last line, \"%2\", is missing.").arg(fileName, endMark),
            Tr::tr("Use a whole copy. If you have shortened it on purpose, add that line again."));
    try {
        return readConfigurationNode(YamlNode::parse(text));
    } catch (const PluginMistake& mistake) {
        return badInput(mistake.textIn(fileName));
    }
}

Result<Configuration> loadConfiguration(const QString& path)
{
    return readTextFile(path, maxConfigurationBytes).and_then([&](const QString& text) {
        return parseConfiguration(text, path);
    });
}

Result<> saveConfiguration(const Plugin& plugin, const Configuration& configuration, const QString& path,
                           const QStringList& remarks)
{
    QStringList parts{endMarkPromise};
    for (const QString& remark : remarks)
        parts << "# " + remark.simplified();
    parts << configurationText(plugin, configuration) << endMark << QString();
    return saveFile(path, parts.join('\n').toUtf8());
}

Result<Configuration> fitted(const Plugin& plugin, Configuration configuration)
{
    if (configuration.device != plugin.id)
        return badInput(Tr::tr("The configuration is for %1, not for %2 (%3).")
                            .arg(configuration.device, plugin.id, plugin.name.shown()));

    std::vector<std::pair<const Parameter*, Value>> given;
    for (const auto& [id, value] : configuration.values.asKeyValueRange()) {
        const Parameter* parameter = plugin.find(id);
        if (parameter == nullptr || !isStored(*parameter))
            return badInput(Tr::tr("%1 has no setting \"%2\".").arg(plugin.name.shown(), id));
        given.emplace_back(parameter, value);
    }
    std::ranges::sort(given, {}, [](const auto& each) { return std::pair(each.first->rank, each.first); });
    configuration.values.clear();
    for (const auto& [parameter, value] : given) {
        const auto own = fittedValue(*parameter, value, configuration.values);
        if (!own)
            return badInput(parameter->id + ": " + own.error().message);
        configuration.values.insert(parameter->id, *own);
    }
    return configuration;
}

} // namespace etalon
