#include "support/checks.h"
#include "support/libmodbus_server.h"
#include "support/programs.h"

#include <QJsonArray>

namespace etalon::test {
namespace {

TEST(LongIntegers, AreBareAndExactNumbersInJson)
{
    const QString plugin =
        writeScratch("meter.yaml", "format: 1\nid: meter\nname: M\n"
                                   "menu: [{id: e, holding: 0, type: u64, default: 18446744073709551613}]\n");
    EXPECT_THAT(cli("read --json --link sim: --device " + plugin + " e").out,
                says("\"value\":18446744073709551613"));
}

TEST(PartialBackup, SaysWhatItLacksInTheFileAndInJson)
{
    const LibmodbusServer server;
    const QString plugin =
        writeScratch("meter.yaml", "format: 1\nid: meter\nname: M\n"
                                   "menu: [{id: low, holding: 255}, {id: beyond, holding: 256}]\n");
    const QString target =
        QString(" --device %1 --timeout 3000 --link tcp://127.0.0.1:%2").arg(plugin).arg(server.tcpPort());
    const QString file = scratch("backup.yaml");
    EXPECT_EQ(cli("backup --json --out " + file + target).json().value("missing"), QJsonArray{"beyond"});
    EXPECT_THAT(QString(contentOf(file)),
                says("\n# The instrument refused", "left out: beyond.\n", "low: 0"));
    EXPECT_EQ(cli("restore " + file + " --yes" + target).status, 0);
}

class RawRegisters : public testing::Test {
protected:
    void hold(const std::vector<quint16>& words) const { std::ranges::copy(words, server.holding().begin()); }

    [[nodiscard]] Finished ask(const QString& arguments) const
    {
        return cli(
            QString("registers 0 --json --timeout 3000 --link tcp://127.0.0.1:%1 ").arg(server.tcpPort()) +
            arguments);
    }

    [[nodiscard]] QString values(const QString& arguments) const
    {
        const Finished asked = ask(arguments);
        QStringList texts;
        for (const auto& each : asked.json().value("registers").toArray()) {
            const QJsonValue value = each.toObject().value("value");
            texts << (value.isNull() ? "none" : value.toVariant().toString());
        }
        return texts.join(" | ") + asked.err.trimmed();
    }

    LibmodbusServer server;
};

TEST_F(RawRegisters, ACodeForNoValueIsComparedBeforeScaling)
{
    hold({635, 0x8000, 0xFFFF});
    EXPECT_EQ(values("--count 3 --type i16 --scale 0,1 --offset -40 --not-available 0x8000"),
              "23.5 | none | -40.1");
    EXPECT_EQ(values(R"(--count 3 --type i16 --not-available "635, -1")"), "none | -32768 | none");
    EXPECT_THAT(ask("--not-available 635").out, says("not available"));
    EXPECT_THAT(values("--not-available 0x10000"), says("16 bits"));
}

TEST_F(RawRegisters, AValueIsWrittenAsItIsShown)
{
    EXPECT_EQ(ask("--type i16 --scale 1/10 --offset -40 --write 23.5").status, 0);
    EXPECT_EQ(server.holding()[0], 635);
    EXPECT_THAT(values("--scale 0.1 --write 1.25"), says("multiple of 0.1"));
    EXPECT_THAT(values("--formula x*2 --write 4"), says("cannot be written"));
    EXPECT_EQ(server.holding()[0], 635);
}

TEST_F(RawRegisters, AFormulaUsesValuesOfTheSameReply)
{
    hold({5000, 0, 0xFFFF});
    EXPECT_EQ(values("--count 3 --type i16 --formula x*10^r2"), "500 | 0 | -0.1");
    EXPECT_EQ(values("--count 2 --formula 1000/x"), "0.2 | none");
    EXPECT_EQ(values("--count 3 --formula x*10^r2 --not-available 0xFFFF"), "none | none | none");
    EXPECT_THAT(values("--count 2 --formula x*10^r2"), says("\"r2\""));
    EXPECT_THAT(values("--count 126 --formula x*10^r2"), says("one request", "125"));
}

TEST_F(RawRegisters, DatesAndTextsAreReadAndWrittenAsAPluginWould)
{
    hold({0x2412, 0x3123, 0x5900});
    EXPECT_EQ(values(R"(--type datetime --layout "yM Dh ms" --bcd)"), "2024-12-31 23:59:00");
    EXPECT_EQ(values("--type datetime"), "none");
    hold({0x0001, 0x5180});
    EXPECT_EQ(values("--type unixtime --epoch 2000"), "2000-01-02 00:00:00");
    hold({0xD2, 0xD0, 0xCC});
    const QString text = "--type text --length 3 --one-per-register --encoding windows-1251";
    EXPECT_EQ(values(text), "ТРМ");
    EXPECT_EQ(ask(text + " --write AB1").status, 0);
    EXPECT_EQ(server.holding()[1], 'B');
}

TEST_F(RawRegisters, AFlagThatWouldHaveNoEffectIsRefused)
{
    EXPECT_THAT(values("--type text --offset 1"), says("\"offset\" has no effect on the type text"));
    EXPECT_THAT(values("--bcd"), says("\"bcd\" has no effect"));
    EXPECT_THAT(values("--type datetime --layout YM"), says("whole date"));
    EXPECT_THAT(values("--scale 0"), says("zero"));
}

TEST(RawEnronRegisters, TakeOneAddressForEachValue)
{
    const Simulator simulator("--listen tcp://127.0.0.1:0 --device " +
                              writeScratch("flow.yaml",
                                           "format: 1\nid: flow\nname: F\nmodbus: {enron: [7001..7999]}\n"
                                           "menu: [{id: a, holding: 7001, type: f32, default: 1.5},"
                                           " {id: b, holding: 7002, type: f32, default: 2.5}]\n"));
    const QString command = "registers 7001 --enron --count 2 --timeout 3000 --link " + simulator.link();
    EXPECT_THAT(cli(command + " --type f32 --offset 1 --write 8").out.simplified(),
                says("7001 47002 40 E0 00 00 8 7002 47003 40 20 00 00 3.5"));
    EXPECT_THAT(cli(command).err, says("32 bits"));
}

} // namespace
} // namespace etalon::test
