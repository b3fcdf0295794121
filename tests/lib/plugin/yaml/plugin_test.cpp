#include "plugin/yaml/catalog.h"
#include "plugin/yaml/plugin_reader.h"
#include "support/rig.h"

#include <QDir>

namespace etalon::test {
namespace {

/// The sections start on line 4.
QString mistakeIn(const QString& sections)
{
    return errorOf(parsePlugin("format: 1\nid: test\nname: Test\n" + sections, "test.yaml")).text();
}

TEST(Plugin, EveryShippedOneIsSoundAndInBothLanguages)
{
    const Catalog catalog;
    EXPECT_THAT(catalog.problems(), testing::IsEmpty());
    ASSERT_FALSE(catalog.plugins().isEmpty());
    for (const PluginPtr& plugin : catalog.plugins()) {
        Rig rig(plugin);
        for (const Reading& reading : rig.instrument().read(plugin->readableIds()))
            EXPECT_THAT(reading.quality(), testing::AnyOf(Quality::Good, Quality::Absent))
                << plugin->id.toStdString();
        for (const Parameter& parameter : plugin->parameters) {
            EXPECT_FALSE(parameter.label.ru.isEmpty()) << parameter.id.toStdString();
            EXPECT_EQ(parameter.help.ru.isEmpty(), parameter.help.en.isEmpty()) << parameter.id.toStdString();
        }
    }
}

TEST(Plugin, Format1StillOpensAndIsSimulatedFromItsDescription)
{
    Rig rig(must(loadPlugin(sourcePath("tests/samples/plugin-1.yaml"))));
    EXPECT_EQ(rig.instrument().settings().serial, (SerialSettings{19200, 8, 'E', 1}));
    EXPECT_EQ(rig.number("limit"), 20);
    EXPECT_TRUE(
        must(rig.write("limit=-1,5 total=70000 mode=fast name=Tank pump=1 valve=1 point03=9")).succeeded());
    EXPECT_THAT(rig.takeWrites(),
                testing::ElementsAre(hex("06 0010 FFF1"), hex("10 0011 0002 04 1170 0001"),
                                     hex("06 0013 0020"), hex("10 0014 0003 06 54616E6B0000"),
                                     hex("05 0003 FF00"), hex("0F 0004 0001 01 01"), hex("06 0023 0009")));
}

TEST(Plugin, AMistakeIsNamedWithItsFileAndLine)
{
    const QList<QStringList> cases{
        {"menu:\n  - {id: a, holding: 1}\n  - {id: b, holdng: 2}", "test.yaml:6:", "holdng"},
        {"menu:\n  - {id: a, holding: 70000}", "test.yaml:5:", "70000"},
        {"menu:\n  - {id: a, holding: 1, type: f23}", "test.yaml:5:", "f23", "f32"},
        {"menu:\n  - {id: a, holding: 1}\n  - {id: A, holding: 2}", "test.yaml:6:", "line 5"},
        {"menu:\n  - {id: a, holding: 1, visible: b == 1}", "test.yaml:5:", "\"b\""},
        {"menu:\n  - {id: a, holding: 1, visible: a = 1}", "test.yaml:5:", "=="},
        {"menu:\n  - {id: a, holding: 1, min: 5, max: 1}", "test.yaml:5:", "min is above max"},
        {"menu:\n  - {id: a, holding: 1, scale: b}\n  - {id: b, holding: 2, scale: a}", "a → b → a"},
        {"menu:\n  - {id: a, input: 1, write: yes}", "test.yaml:5:", "can be written"},
        {"menu:\n  - {id: a, holding: 1, lock: none}", "test.yaml:5:", "lock \"none\""},
        {"menu:\n  - {id: a}", "test.yaml:5:", "Say where"},
        {"line: {baud: quick}\nmenu: []", "test.yaml:4:", "quick"},
        {"menu: [\n  {id: a", "test.yaml:", "not valid YAML"},
        {"", "\"menu\" is missing"},
    };
    for (const QStringList& each : cases)
        EXPECT_THAT(mistakeIn(each.front()), says(each.mid(1)));
    EXPECT_THAT(errorOf(parsePlugin("format: 99\nwarp: 9", "new.yaml")).text(),
                says("new.yaml:1:", "newer Etalon"));
}

TEST(Plugin, RunawayExpansionIsRefused)
{
    QString laughs = "shared:\n  - &a0 [x, x, x, x, x, x, x, x, x, x]\n";
    for (int level = 1; level < 10; ++level)
        laughs += QString("  - &a%1 [%2]\n").arg(level).arg(QString("*a%1, ").arg(level - 1).repeated(10));
    EXPECT_THAT(mistakeIn(laughs), says("limit"));
    EXPECT_THAT(mistakeIn("shared: &self [*self]"), says("limit of 32 levels"));
    EXPECT_THAT(mistakeIn("menu:\n  - {repeat: {n: 1..99999}, id: a$n, holding: 1}"), says("10000"));
}

TEST(Catalog, ABrokenPluginIsListedAndHarmsNoOther)
{
    writeScratch("etalon/devices/broken.yaml", "format: 1\nid: broken\n");
    writeScratch("etalon/devices/sample.yaml", contentOf(sourcePath("tests/samples/plugin-1.yaml")));
    const Catalog catalog;
    ASSERT_EQ(catalog.problems().size(), 1);
    EXPECT_THAT(catalog.problems().front().text(), says("broken.yaml:1:", "name"));
    EXPECT_TRUE(catalog.find("SAMPLE"));
    EXPECT_TRUE(catalog.find("npt-cm"));
}

TEST(Catalog, ReadsOnlyThePluginThatIsAskedFor)
{
    writeScratch("etalon/devices/broken.yaml", "format: 1\nid: broken\n");
    const Catalog catalog;
    EXPECT_TRUE(catalog.find("npt-cm"));
    EXPECT_THAT(catalog.knownProblems(), testing::IsEmpty());
    EXPECT_THAT(errorOf(catalog.find("broken")).text(), says("Known devices", "broken.yaml:1:"));
    EXPECT_EQ(catalog.knownProblems().size(), 1);
}

TEST(Catalog, TheUsersPluginReplacesAShippedOneHoweverItsIdIsWritten)
{
    const QByteArray rest = "format: 1\nname: Mine\nmenu: [{id: a, holding: 0}]\n";
    const QByteArray longComment = '#' + QByteArray(5000, 'x') + '\n';
    for (const QByteArray& text :
         QByteArrayList{"id: npt-cm\n" + rest, rest + "id: 'NPT-CM'  # ours\r\n", rest + "id:\n  npt-cm\n",
                        rest + "id: \n  npt-cm\n", rest + "id: &name npt-cm\n",
                        longComment + rest + "id: npt-cm", "\xEF\xBB\xBFid: npt-cm\n" + rest,
                        "{format: 1, id: npt-cm, name: Mine, menu: [{id: a, holding: 0}]}"}) {
        writeScratch("etalon/devices/any name.YML", text);
        EXPECT_EQ(must(Catalog().find("npt-cm"))->name.en, "Mine") << text.right(80).toStdString();
    }
}

TEST(Plugin, TheCacheOfALargeOneNeverOutlivesAnEditOrSurvivesDamage)
{
    const QString text = contentOf(sourcePath("resources/devices/itm-110n.yaml"));
    const QStringList ids = must(parsePlugin(text, "a.yaml"))->readableIds();
    const QFileInfoList kept = QDir(scratch("etalon/plugins")).entryInfoList(QDir::Files);
    ASSERT_EQ(kept.size(), 1);
    EXPECT_EQ(must(parsePlugin(text, "a.yaml"))->readableIds(), ids);

    QByteArray damaged = contentOf(kept.front().filePath());
    damaged.replace(damaged.size() - 2000, 500, QByteArray(500, '\x7F'));
    writeScratch("etalon/plugins/" + kept.front().fileName(), damaged);
    EXPECT_EQ(must(parsePlugin(text, "a.yaml"))->readableIds(), ids);
    EXPECT_THAT(errorOf(parsePlugin(text + "colour: red\n", "a.yaml")).text(), says("colour"));
}

TEST(Plugin, APluginExtendsAnother)
{
    const PluginPtr own = pluginFrom(R"(
extends: hart
without: [message, zero]
menu:
  - label: Output
    items:
      - {id: damping, max: 32}
      - {id: cutOff, request: {code: 140}, type: f32}
)");
    EXPECT_EQ(must(own->at("damping").traits({})).max, 32);
    EXPECT_TRUE(own->at("damping").isWritable());
    EXPECT_NE(own->find("cutOff"), nullptr);
    EXPECT_EQ(own->find("message"), nullptr);
    EXPECT_THAT(mistakeIn("extends: nothing"), says("Unknown device"));

    writeScratch("a.yaml", "{format: 1, id: a, extends: b}");
    EXPECT_THAT(errorOf(loadPlugin(writeScratch("b.yaml", "{format: 1, id: b, extends: a}"))).text(),
                says("in a circle"));
}

} // namespace
} // namespace etalon::test
