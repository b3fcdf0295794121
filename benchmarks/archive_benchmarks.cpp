#include "benchmarks/measures.h"
#include "benchmarks/targets.h"
#include "gui/common/chart.h"
#include "gui/monitoring/trend_plot.h"
#include "support/checks.h"
#include "support/recordings.h"
#include "workspace/store.h"

#include <QFileInfo>
#include <QLineSeries>
#include <QValueAxis>

#include <benchmark/benchmark.h>

namespace etalon::test {
namespace {

constexpr qint64 archiveStart = 1'790'000'000'000;
constexpr qint64 rowsInHour = 36'000;
constexpr int unitCount = 5;
constexpr int channelCount = 12;
constexpr qint64 spikeRow = 12'345;

/// A slow wave with noise in its last digits, to five decimal places as a PECont gives it.
double pressure(qint64 row, int channel)
{
    const auto noise =
        static_cast<double>((static_cast<quint64>(row * channelCount + channel) * 0x9E3779B97F4A7C15) >> 56);
    const auto wave = static_cast<double>(std::abs(row % 20'000 - 10'000)) / 4;
    return row == spikeRow ? 1.5 : std::round(20'000 + 6000 * channel + wave + noise) / 1e5;
}

/// Five units of twelve channels at 10 Hz. It is made once.
QString archiveOf(qint64 hours)
{
    QString path = scratch(QString("%1.etalon").arg(hours));
    if (!QFileInfo::exists(path)) {
        const Project project = must(Project::open(path)).forRecording();
        for (int unit = 0; unit < unitCount; ++unit)
            addRecording(project, sourceOf(QString::number(unit), channelCount), archiveStart,
                         hours * rowsInHour, pressure);
    }
    return path;
}

/// Twelve, from all five units.
std::vector<Trace> twelveTraces(const Project& project)
{
    const std::vector<Trace> all = must(Archive(project).traces());
    std::vector<Trace> traces;
    traces.reserve(channelCount);
    for (int index = 0; index < channelCount; ++index)
        traces.push_back(all.at(index % unitCount * channelCount + index));
    return traces;
}

double medianMs(const std::function<void()>& work)
{
    std::array<double, 5> times{};
    std::ranges::generate(times, [&] { return millisecondsOf(work); });
    std::ranges::sort(times);
    return times[2];
}

constexpr QSize plotSize(1200, 600);

/// What the window does for a new view: it reads the archive, then paints.
void showTrend(gui::TrendPlot& plot, const Project& project, const std::vector<Trace>& traces, TimeSpan span)
{
    static const Catalog catalog;
    plot.setView({traces, span});
    plot.showData(must(readTrend(project, catalog, traces, span, plotSize.width())));
    benchmark::DoNotOptimize(plot.grab());
}

/// Reading the archive and painting, at every zoom from the whole down to ten seconds in steps of a fifth.
void trendRedraw(benchmark::State& state)
{
    const Project project = must(Project::open(archiveOf(state.range())));
    const std::vector<Trace> traces = twelveTraces(project);
    Store store(project.opener());
    gui::TrendPlot plot(store);
    plot.resize(plotSize);
    plot.show();
    while (state.KeepRunning()) {
        double worst = 0;
        for (qint64 length = state.range() * 3'600'000; length >= 10'000; length = length * 4 / 5) {
            const qint64 from = archiveStart + std::max<qint64>(0, spikeRow * 100 - length / 2);
            worst =
                std::max(worst, medianMs([&] { showTrend(plot, project, traces, {from, from + length}); }));
            if (std::ranges::max(plot.buckets().back(), {}, &Bucket::high).high != 1.5)
                state.SkipWithError("the spike is lost");
        }
        expectAtMost(state, "worst_zoom_ms", worst, 35);
    }
}

/// Painting alone, of the same decimated points of an hour: by our plot, and by line series of QtCharts.
void trendAgainstQtCharts(benchmark::State& state)
{
    const Project project = must(Project::open(archiveOf(1)));
    const std::vector<Trace> traces = twelveTraces(project);
    const TimeSpan hour{archiveStart, archiveStart + 3'600'000};
    const TrendData data = must(readTrend(project, Catalog(), traces, hour, plotSize.width()));
    Store store(project.opener());
    gui::TrendPlot plot(store);
    plot.resize(plotSize);
    plot.show();
    plot.setView({traces, hour});

    auto* time = new QValueAxis;
    auto* value = new QValueAxis;
    const std::unique_ptr<QChartView> view(gui::makeChartView(time, value));
    view->setRenderHint(QPainter::Antialiasing, false);
    time->setRange(0, 3'600'000);
    value->setRange(0, 1.5);
    QList<std::pair<QLineSeries*, QList<QPointF>>> lines;
    for (const Buckets& buckets : data.buckets) {
        auto& [series, points] = lines.emplace_back(gui::addLine(view.get()), QList<QPointF>());
        series->setPen(QPen(Qt::blue, 0));
        for (const Bucket& bucket : buckets) {
            const auto x = static_cast<double>(bucket.time - archiveStart);
            points << QPointF(x, bucket.low) << QPointF(x, bucket.high);
        }
        state.counters["points"] += static_cast<double>(points.size());
    }
    view->resize(plotSize);
    view->show();

    while (state.KeepRunning()) {
        state.counters["etalon_ms"] = medianMs([&] {
            plot.showData(data);
            benchmark::DoNotOptimize(plot.grab());
        });
        state.counters["qtcharts_ms"] = medianMs([&] {
            for (const auto& [series, points] : lines)
                series->replace(points);
            benchmark::DoNotOptimize(view->grab());
        });
    }
}

void openDay(benchmark::State& state)
{
    const QString path = archiveOf(24);
    while (state.KeepRunning()) {
        const double time = millisecondsOf([&] {
            const Project project = must(Project::open(path));
            Store store(project.opener());
            gui::TrendPlot plot(store);
            plot.resize(plotSize);
            plot.show();
            showTrend(plot, project, twelveTraces(project), {archiveStart, archiveStart + 86'400'000});
        });
        expectAtMost(state, "shown_after_ms", time, 1000);
    }
    const auto size = static_cast<double>(QFileInfo(path).size());
    expectAtMost(state, "bytes_a_sample", size / (24 * rowsInHour * unitCount * channelCount), 8);
}

BENCHMARK(trendRedraw)
    ->ArgName("hours")
    ->Arg(1)
    ->Arg(240)
    ->UseRealTime()
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(trendAgainstQtCharts)->UseRealTime()->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(openDay)->UseRealTime()->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace etalon::test
