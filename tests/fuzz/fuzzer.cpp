// libFuzzer's entry points. FUZZ_TARGET names the target; its seeds are put into the corpus folder, the last
// argument.

#include "base/files.h"
#include "fuzz/fuzz_targets.h"

#include <QGuiApplication>

#include <iostream>
#include <span>

namespace {

void (*feed)(const QByteArray&) = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer looks for these.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen"); // A record's documents need fonts.
    static const QGuiApplication application(*argc, *argv);
    for (const etalon::test::FuzzTarget& target : etalon::test::fuzzTargets()) {
        if (qgetenv("FUZZ_TARGET").isEmpty())
            std::cout << target.name
                      << std::endl; // NOLINT(performance-avoid-endl): no destructor will flush it.
        if (qgetenv("FUZZ_TARGET") != target.name)
            continue;
        feed = target.feed;
        for (qsizetype index = 0; index < target.seeds.size(); ++index)
            std::ignore = etalon::saveFile(
                QString("%1/seed-%2").arg(std::span(*argv, *argc).back()).arg(index), target.seeds[index]);
    }
    if (feed == nullptr)
        std::_Exit(0);
    return 0;
}

/// Qt keeps the fonts that it has loaded until the process ends.
extern "C" const char* __lsan_default_suppressions() // NOLINT(bugprone-reserved-identifier)
{
    return "leak:libQt6Gui\nleak:libfreetype\nleak:libfontconfig\n";
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    feed(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
