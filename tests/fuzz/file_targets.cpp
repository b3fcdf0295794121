#include "base/files.h"
#include "base/rewording.h"
#include "configuration/configuration_file.h"
#include "fuzz/fuzz_tools.h"
#include "laboratory/batch.h"
#include "laboratory/method.h"
#include "plugin/yaml/plugin_reader.h"
#include "plugin/yaml/plugin_review.h"
#include "procedure/record_json.h"
#include "reference/scpi_answer.h"
#include "report/arshin.h"
#include "report/documents.h"
#include "store/block.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace etalon::test::fuzz {
namespace {

void feedPlugin(const QByteArray& bytes)
{
    if (const auto plugin = parsePlugin(decodeText(bytes), ":/none/fuzz.yaml")) {
        std::ignore = reviewPlugin(**plugin);
        const QString text = configurationText(**plugin, factoryConfiguration(**plugin));
        promise(parseConfiguration(text, {}).has_value(), "a configuration that we wrote cannot be read");
    }
}

void feedConfiguration(const QByteArray& bytes)
{
    const Plugin& plugin = *builtIn("npt-cm");
    const auto read = [&](const QString& text) {
        return parseConfiguration(text, {}).and_then(
            [&](const Configuration& own) { return fitted(plugin, own); });
    };
    if (const auto configuration = read(decodeText(bytes))) {
        std::ignore = checkConfiguration(plugin, configuration->values);
        const auto again = read(configurationText(plugin, *configuration));
        promise(again && again->values == configuration->values,
                "a configuration changed on its way through a file");
    }
}

void feedReference(const QByteArray& bytes)
{
    const QString text = decodeText(bytes);
    std::ignore = parseScpiModel(text, "fuzz.yaml");
    const auto reading = readingInAnswer({}, {}, text, "kPa");
    promise(!reading || std::isfinite(*reading), "an answer was read as a number that is none");
}

void feedMethod(const QByteArray& bytes)
{
    if (const auto method = parseMethod(decodeText(bytes), {}))
        promise(parseMethod(methodText(*method), {}).has_value(), "a saved method cannot be read");
}

void feedBlock(const QByteArray& bytes)
{
    if (const auto packed = archive::PackedBlock::open(bytes, 0, 3, 2)) {
        const archive::Block block = packed->unpack();
        std::ignore = block.row(2);
        promise(archive::PackedBlock::open(block.summary().pack(), 1, 1, 2).has_value(),
                "a summary cannot be read");
    }
}

bool isWellFormedXml(const QByteArray& content)
{
    QXmlStreamReader xml(content);
    while (!xml.atEnd())
        xml.readNext();
    return !xml.hasError();
}

/// The JSON that a project or a laboratory's server holds, which another program may have written.
void feedStoredJson(const QByteArray& bytes)
{
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    std::ignore = fromJson<Draft>(json);
    std::ignore = fromJson<Standard>(json);
    std::ignore = fromJson<Laboratory>(json);
    std::ignore = batchFromJson(json);
    const auto record = fromJson<Record>(json);
    if (!record)
        return;
    const auto again = fromJson<Record>(toJson(*record));
    promise(again && again->verdict() == record->verdict(), "a verdict changed on its way through JSON");
    std::ignore = makeDocument(usualDocument(*record), *record, Language::English);
    if (arshinGaps(*record).isEmpty())
        promise(isWellFormedXml(arshinFiles({*record}, {}).at(0).content), "an exchange file is not XML");
}

/// The records of the sample projects.
QByteArrayList storedRecords()
{
    static const QRegularExpression json(R"re(INTO "?records"? VALUES.*?'(\{.*\})')re");
    QByteArrayList records;
    for (const char* path : {"tests/samples/project-1.sql", "tests/samples/project-2.sql"})
        records << json.match(QString::fromUtf8(sample(path))).captured(1).replace("''", "'").toUtf8();
    promise(!records.contains(QByteArray()), "a sample project has no record");
    return records;
}

void feedStoredRemark(const QByteArray& bytes)
{
    for (const Language language : {Language::English, Language::Russian})
        std::ignore = reworded(decodeText(bytes), language);
}

} // namespace

std::vector<FuzzTarget> fileTargets()
{
    return {
        {"plugin",
         feedPlugin,
         {sample("tests/samples/plugin-1.yaml"), sample("resources/devices/ci-1.2.yaml"),
          sample("resources/devices/npt-cm.yaml")}},
        {"configuration", feedConfiguration, {sample("tests/samples/configuration-1.yaml")}},
        {"reference",
         feedReference,
         {sample("tests/samples/reference-1.yaml"), sample("resources/references/druck-pace.yaml"),
          "+1.0E+00,kgf/cm2"}},
        {"method", feedMethod, {sample("tests/samples/method-1.yaml"), sample("resources/methods/rtd.yaml")}},
        {"block",
         feedBlock,
         {archive::Block::of(std::vector<Row>{{1, {0.5, 1}}, {2, {NAN, 1e-50}, "bad"}, {3, {7, 1}}}).pack()}},
        {"stored_json", feedStoredJson, storedRecords(), 100},
        {"stored_remark",
         feedStoredRemark,
         {"Cannot read a.csv: the file is damaged or cut short. Copy the table into a spreadsheet.",
          "Записано и проверено чтением"}},
    };
}

} // namespace etalon::test::fuzz
