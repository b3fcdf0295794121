#include "line.h"

#include <QThread>

namespace etalon {
namespace {

using namespace std::chrono_literals;

constexpr Duration longestBackOff = 5s;

} // namespace

Line::Line(std::unique_ptr<Channel> channel)
    : channel_(std::move(channel)), thread_(QThread::create([this] { work(); }))
{
    thread_->start();
}

Line::~Line()
{
    post([this] { running_ = false; });
    thread_->wait();
}

void Line::attach(const QString& key, const PluginPtr& plugin, const LineSettings& settings, QObject* context,
                  const PollHandler& polled)
{
    post([this, key, station = Station{{plugin, *channel_, settings}, context, polled, Clock::now()}] {
        stations_.insert_or_assign(key, station);
    });
}

void Line::detach(const QString& key)
{
    post([this, key] { stations_.erase(key); });
}

void Line::setConnected(bool connected)
{
    post([this, connected] { connected_ = connected; });
}

void Line::post(std::function<void()> task)
{
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
    wake_.notify_one();
}

void Line::deliver(const QPointer<QObject>& context, const std::function<void()>& answer)
{
    const auto unlessGone = [context, answer] {
        if (context)
            answer();
    };
    QMetaObject::invokeMethod(&mailbox_, unlessGone, Qt::QueuedConnection);
}

void Line::work()
{
    while (running_) {
        const auto [station, due] = nextPoll();
        if (station == nullptr)
            channel_->close();
        std::unique_lock lock(mutex_);
        if (wake_.wait_until(lock, due, [this] { return !tasks_.empty(); })) {
            const std::function<void()> task = std::move(tasks_.front());
            tasks_.pop_front();
            lock.unlock();
            task();
        } else if (station != nullptr) {
            lock.unlock();
            poll(*station);
        }
    }
    channel_->close();
}

std::pair<Line::Station*, Instant> Line::nextPoll()
{
    std::pair<Station*, Instant> next{nullptr, Clock::now() + 24h};
    for (auto& [key, station] : stations_) {
        const Instant due = std::max(station.due, channel_->readyAt(station.instrument.settings()));
        if (connected_ && due < next.second)
            next = {&station, due};
    }
    return next;
}

void Line::poll(Station& station)
{
    Instrument& instrument = station.instrument;
    const LineSettings settings = instrument.settings();
    if (station.silentPolls > 0) {
        LineSettings once = settings;
        once.retries = 0;
        instrument.setSettings(once);
    }
    const Readings readings = instrument.read(instrument.plugin().polledIds());
    instrument.setSettings(settings);

    const Duration period = std::chrono::milliseconds(instrument.plugin().pollMs);
    if (std::ranges::all_of(readings, &Reading::isSilent)) {
        station.silentPolls = std::min(station.silentPolls + 1, 10);
        station.due =
            Clock::now() + std::max(period, std::min(period * (1 << station.silentPolls), longestBackOff));
    } else {
        station.silentPolls = 0;
        station.due = std::max(station.due + period, Clock::now());
    }
    deliver(station.context, [polled = station.polled, readings] { polled(readings); });
}

} // namespace etalon
