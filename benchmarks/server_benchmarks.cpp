#include "base/worker.h"
#include "benchmarks/measures.h"
#include "benchmarks/targets.h"
#include "support/laboratory.h"
#include "support/test_server.h"

#include <QThread>

#include <algorithm>
#include <barrier>
#include <mutex>
#include <random>

namespace etalon::test {
namespace {

constexpr int serverRecords = 1'000'000;
constexpr int serverClients = 20;
constexpr int roundsOfClient = 20;

/// A server that waits for its disk, with PostgreSQL's usual memory. It is filled once.
const TestServer& millionRecordServer()
{
    // With the minimal log, a table that a transaction has emptied is filled without being logged.
    static const TestServer server(
        {"fsync=on", "shared_buffers=128MB", "wal_level=minimal", "max_wal_senders=0"});
    const ServerConnection superuser(server.address("postgres"));
    if (must(superuser.select("SELECT 1 FROM records LIMIT 1")).isEmpty()) {
        equipped(server.project("administrator"));
        must(superuser.execute(contentOf(sourcePath("benchmarks/million_records.sql"))));
        must(superuser.execute("VACUUM ANALYZE"));
        must(superuser.execute("CHECKPOINT"));
    }
    return server;
}

/// The times that the clients have measured, in milliseconds.
class Latencies {
public:
    void measure(const std::function<void()>& work)
    {
        const double taken = millisecondsOf(work);
        const std::scoped_lock lock(mutex_);
        times_.push_back(taken);
    }

    [[nodiscard]] double percentile(std::size_t percent)
    {
        std::ranges::sort(times_);
        return times_.at((times_.size() - 1) * percent / 100);
    }

private:
    std::mutex mutex_;
    std::vector<double> times_;
};

QString serialOfUnit(int unit)
{
    return QString("%1").arg(unit * 7919LL % 1'000'003, 7, 10, QChar('0'));
}

/// What people look for, in turn: a unit, a designation, a type, a verifier's work on a type, nothing that is
/// there, a month, the records that wait, and the whole register. Then what only old records have: a verifier
/// who has left, two letters of that name, two that nobody has, a year's designations, and a month long ago.
RecordFilter searchNumbered(int turn, int unit)
{
    const QDate today = QDate::currentDate();
    const QString type = QString("МП-%1").arg(100 + unit % 400);
    const std::vector<RecordFilter> filters{
        {serialOfUnit(unit)},
        {QString("L-%1-%2").arg(today.year() - 3).arg(1000 + unit % 9000)},
        {type},
        {"bench17 " + type},
        {"nothing"},
        {.from = today.addMonths(-2), .until = today.addMonths(-1)},
        {.status = RecordStatus::AwaitsApproval},
        {},
        {"Юдин"},
        {"юд"},
        {"щя"},
        {QString("L-%1").arg(today.year() - 7)},
        {.from = today.addYears(-7), .until = today.addYears(-7).addMonths(1)}};
    return filters.at(turn % filters.size());
}

/// As the window does it: a page, and the count if there is more.
void searchRegister(const Book& book, const RecordFilter& filter)
{
    constexpr int page = 200;
    if (std::ssize(must(book.records(filter, {0, page}))) == page)
        benchmark::DoNotOptimize(must(book.countRecords(filter, mostListedFromServer)));
}

/// Runs `work(project, client)` on twenty threads, each with a connection of its own.
void runClients(const TestServer& server, const std::function<void(Project&, int)>& work)
{
    std::vector<std::unique_ptr<Worker>> clients;
    for (int client = 0; client < serverClients; ++client) {
        clients.push_back(std::make_unique<Worker>([&server, &work, client] {
            Project project = server.project("verifier");
            must(project.server()->account());
            work(project, client);
        }));
        clients.back()->start();
    }
    for (const auto& client : clients)
        client->join();
}

void issueFor(Project& project, Record record, int unit)
{
    record.subject.name = LocalText{QString("МП-%1").arg(100 + unit % 400)};
    record.subject.serialNumber = serialOfUnit(unit);
    must(project.addRecord(record, {}));
    if (record.designation.isEmpty())
        throw std::runtime_error("the record was not issued");
}

/// First each client issues a record and searches about once a second, which is hundreds of times a real
/// bench's pace. Then all twenty issue at the same instant, again and again, and so queue for their numbers.
void serverBook(benchmark::State& state)
{
    const TestServer& server = millionRecordServer();
    const Record sample = verifyOne(server.project("verifier"), gaugeSetup(), "1", perfectGauge);
    for ([[maybe_unused]] const auto each : state) {
        Latencies issuing;
        Latencies searching;
        Latencies queueing;
        std::barrier together(serverClients);
        runClients(server, [&](Project& project, int client) {
            std::mt19937 random(sample.number + client);
            std::uniform_int_distribution<int> anyUnit(0, 99'999);
            std::uniform_int_distribution<unsigned long> pauseMs(0, 1000);
            together.arrive_and_wait();
            for (int round = 0; round < roundsOfClient; ++round) {
                QThread::msleep(pauseMs(random));
                issuing.measure([&] { issueFor(project, sample, anyUnit(random)); });
                QThread::msleep(pauseMs(random));
                searching.measure(
                    [&] { searchRegister(Book(project), searchNumbered(client + round, anyUnit(random))); });
            }
            for (int round = 0; round < roundsOfClient; ++round) {
                together.arrive_and_wait();
                queueing.measure([&] { issueFor(project, sample, anyUnit(random)); });
            }
        });
        const QVariantList numbers =
            must(server.sql("reader", "SELECT COUNT(*), MAX(number) FROM records")).at(0);
        expectAtLeast(state, "records", numbers[0].toDouble(), serverRecords);
        expectAtMost(state, "gaps", numbers[1].toDouble() - numbers[0].toDouble(), 0);
        expectAtMost(state, "issue_p99_ms", issuing.percentile(99), 100);
        expectAtMost(state, "search_p99_ms", searching.percentile(99), 200);
        expectAtMost(state, "all_at_once_median_ms", queueing.percentile(50), 100);
        state.counters["issue_median_ms"] = issuing.percentile(50);
        state.counters["search_median_ms"] = searching.percentile(50);
        state.counters["all_at_once_p99_ms"] = queueing.percentile(99);
    }
}
BENCHMARK(serverBook)->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace etalon::test
