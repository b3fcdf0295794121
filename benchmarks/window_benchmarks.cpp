#include "benchmarks/measures.h"
#include "benchmarks/targets.h"
#include "gui/common/pages.h"
#include "gui/monitoring/trend_plot.h"
#include "gui/window/line_tree.h"
#include "gui/window/main_window.h"
#include "support/programs.h"
#include "support/rig.h"
#include "support/workspaces.h"

#include <QApplication>
#include <QLineEdit>

#include <benchmark/benchmark.h>

#include <ctime>
#include <stdexcept>

namespace etalon::test {
namespace {

std::unique_ptr<Workspace> newWorkspace()
{
    return must(Workspace::open(scratch(Project::newId())));
}

void showPage(const gui::MainWindow& window, const QObject* subject, const QString& id)
{
    window.findChild<gui::LineTree*>()->choose(subject);
    const auto opensIt = [&](gui::Pages* pages) { return pages->isVisible() && pages->open(id) != nullptr; };
    if (std::ranges::none_of(window.findChildren<gui::Pages*>(), opensIt))
        throw std::runtime_error("there is no page " + id.toStdString());
    QApplication::processEvents();
}

/// From starting a process to its painted window, with the demo bench in the project. The argument is the
/// number of plugins in the user's folder.
void startUp(benchmark::State& state)
{
    addDemoBench(*must(Workspace::open(scratch("demo.etalon"))));
    fillPluginFolder(state.range());
    while (state.KeepRunning()) {
        std::optional<Background> program;
        const double time = millisecondsOf([&] {
            program.emplace(QApplication::applicationFilePath(), "--show-window " + scratch("demo.etalon"));
        });
        expectAtMost(state, "shown_after_ms", time, 500);
    }
}

/// From the text of a plugin of 5,000 parameters to its painted tree, and the slowest letter of a search in
/// it.
void largePlugin(benchmark::State& state)
{
    QString text = "format: 1\nid: large\nname: Large\nmenu:\n";
    for (int index = 0; index < 5000; ++index) {
        text += index % 50 == 0 ? QString("- label: Group %1\n  items:\n").arg(index / 50) : QString();
        text += QString("  - {id: p%1, label: {en: Pressure limit %1, ru: Предел давления %1}, holding: %1, "
                        "scale: 0.1, min: 0, max: 100, unit: bar}\n")
                    .arg(index);
    }
    const auto workspace = newWorkspace();
    gui::MainWindow window(*workspace);
    window.show();
    const QString path = writeScratch("etalon/devices/large.yaml", text.toUtf8());
    while (state.KeepRunning()) {
        const double time = millisecondsOf([&] {
            workspace->reloadCatalog();
            showPage(window, addTo(*workspace, {Endpoint::Kind::Simulated}, {.device = "large"}),
                     "parameters");
            benchmark::DoNotOptimize(window.grab());
        });
        expectAtMost(state, "shown_after_ms", time, 1000);
    }
    runFor(std::chrono::seconds(2));
    auto* search = window.findChild<QLineEdit*>("search");
    const QString typed = "limit 4321";
    double slowest = 0;
    for (qsizetype step = 1; step <= 2 * typed.size(); ++step) {
        slowest = std::max(slowest, millisecondsOf([&] {
                               search->setText(typed.left(typed.size() - std::abs(typed.size() - step)));
                               benchmark::DoNotOptimize(window.grab());
                           }));
    }
    state.counters["slowest_letter_ms"] = slowest;
    QFile::remove(path);
}

/// Five PECont units at 10 Hz, served by other processes, with twelve traces in sight. The arguments are the
/// seconds before and of the measuring.
void recording(benchmark::State& state)
{
    const auto workspace = newWorkspace();
    std::vector<std::unique_ptr<Simulator>> simulators;
    QStringList keys;
    for (int unit = 0; unit < 5; ++unit) {
        const Simulator& simulator =
            *simulators.emplace_back(std::make_unique<Simulator>("--device pecont --listen pty"));
        const InstrumentEntry entry{.device = "pecont",
                                    .settings = shipped("pecont")->line,
                                    .tag = QString::number(unit),
                                    .periodMs = 100};
        const QString subject =
            addTo(*workspace, {Endpoint::Kind::Serial, simulator.port()}, entry)->entry().id;
        for (int channel = unit + 1; channel <= 12; channel += 5)
            keys << subject + QString("\nch%1.PV, kgf/cm²").arg(channel);
    }
    must(must(Project::open(workspace->path())).setPreference("trend ", keys.join('\t')));
    gui::MainWindow window(*workspace);
    window.resize(1700, 800);
    window.show();
    showPage(window, &workspace->monitor(), "trend");
    runFor(std::chrono::seconds(state.range(0)));

    const double memory = residentMegabytes();
    const std::clock_t start = std::clock();
    while (state.KeepRunning())
        expectAtMost(state, "longest_stall_ms", runFor(std::chrono::seconds(state.range(1))), 100);
    const double busySeconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    expectAtMost(state, "percent_of_core", 100 * busySeconds / static_cast<double>(state.range(1)), 20);
    expectAtMost(state, "resident_mb", residentMegabytes(), 250);
    state.counters["growth_mb"] = residentMegabytes() - memory;
    state.counters["period_ms"] =
        static_cast<double>(workspace->instruments().front()->achievedPeriodMs().value_or(0));
    expectAtLeast(state, "traces", static_cast<double>(window.findChild<gui::TrendPlot*>()->buckets().size()),
                  12);
}

BENCHMARK(startUp)->ArgName("plugins")->Arg(0)->Arg(300)->UseRealTime()->Iterations(1)->Unit(
    benchmark::kMillisecond);
BENCHMARK(largePlugin)->UseRealTime()->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(recording)->Args({30, 60})->UseRealTime()->Iterations(1)->Repetitions(1)->Unit(benchmark::kSecond);
BENCHMARK(recording)
    ->Name("soakRecording")
    ->Args({300, 300})
    ->UseRealTime()
    ->Iterations(1)
    ->Repetitions(1)
    ->Unit(benchmark::kSecond);

} // namespace
} // namespace etalon::test
