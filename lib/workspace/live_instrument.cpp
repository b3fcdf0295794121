#include "workspace/live_instrument.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "plugin/naming.h"
#include "store/legend.h"
#include "workspace/exposure.h"

namespace etalon {

bool canBeRecorded(const Parameter& parameter)
{
    return parameter.isReadable() && parameter.encoding.type != Encoding::Type::Text;
}

LiveInstrument::LiveInstrument(InstrumentEntry entry, const Equipment& equipment, LiveLine& line,
                               Outlets& outlets, Duty duty)
    : entry_(std::move(entry)), plugin_(equipment.plugin), line_(&line), unit_(equipment.simulator),
      duty_(duty), outlets_(&outlets), feed_(std::make_shared<Feed>(outlets, plugin_, polledIds_))
{
    describeFeed();
    if (unit_)
        line.plugIn(unit_);
    connect(&line, &LiveLine::connectedChanged, this, &LiveInstrument::attach);
    attach();
}

LiveInstrument::~LiveInstrument()
{
    line_->worker().detach(key_);
    interruptFeed();
    if (unit_)
        line_->unplug(unit_);
}

QString LiveInstrument::title() const
{
    return entry_.tag.isEmpty()
               ? untaggedTitle(plugin_->name.shown(), QString::number(entry_.settings.address))
               : entry_.tag;
}

QString LiveInstrument::stateText() const
{
    return QStringList{Tr::tr("connecting"), Tr::tr("online"),       Tr::tr("fault"),      Tr::tr("no reply"),
                       Tr::tr("no link"),    Tr::tr("disconnected"), Tr::tr("not polled"), pause_}
        .at(static_cast<int>(state_));
}

QString LiveInstrument::text(const QString& id) const
{
    const Parameter& parameter = plugin_->at(id);
    return values_.contains(id) ? parameter.formatWithUnit(values_[id], values_) : "—";
}

void LiveInstrument::setEntry(const InstrumentEntry& entry)
{
    const bool sameSettings = entry.settings == entry_.settings;
    const bool samePeriod = entry.periodMs == entry_.periodMs;
    entry_ = entry;
    describeFeed();
    if (!sameSettings)
        attach();
    else if (!samePeriod)
        schedule();
    emit entryChanged();
}

std::optional<qint64> LiveInstrument::achievedPeriodMs() const
{
    if (pollTimes_.size() < 2)
        return std::nullopt;
    return std::chrono::round<std::chrono::milliseconds>((pollTimes_.last() - pollTimes_.first()) /
                                                         (pollTimes_.size() - 1))
        .count();
}

void LiveInstrument::setPolling(bool polling)
{
    polling_ = polling;
    attach();
}

void LiveInstrument::pollAlso(const QStringList& ids)
{
    QStringList all = plugin_->polledIds() + ids;
    all.removeDuplicates();
    if (std::exchange(polledIds_, all) == all)
        return;
    live_ = {all.begin(), all.end()};
    attach();
}

void LiveInstrument::recordAlso(QStringList ids)
{
    const QStringList live = plugin_->polledIds();
    ids.removeIf([&](const QString& id) {
        const Parameter* parameter = plugin_->find(id);
        return parameter == nullptr || !canBeRecorded(*parameter) || live.contains(id);
    });
    ids.sort();
    if (std::exchange(recordedSettings_, ids) == ids)
        return;
    // A feed has fixed channels, so the old one ends here.
    line_->worker().setPeriod(key_, std::nullopt);
    interruptFeed();
    feed_ = std::make_shared<Feed>(*outlets_, plugin_, live + ids);
    describeFeed();
    attach();
}

QStringList LiveInstrument::cycleIds() const
{
    QStringList ids = polledIds_ + recordedSettings_;
    ids.removeDuplicates();
    return ids;
}

void LiveInstrument::relay(const std::optional<Readings>& fresh)
{
    if (!line_->isAway())
        return;
    if (!fresh) {
        attach();
        return;
    }
    // The service may have another version of the plugin.
    Readings known = *fresh;
    known.removeIf([this](const Readings::iterator& each) { return plugin_->find(each.key()) == nullptr; });
    if (!std::ranges::all_of(polledIds_, [&](const QString& id) { return known.contains(id); }))
        return;
    feed_->take(known, Feed::Origin::Relayed);
    showCycle(known);
}

void LiveInstrument::pollNow()
{
    if (line_->isAway())
        return;
    if (polling_ && line_->isConnected()) {
        schedule();
        return;
    }
    const auto readOnce = [ids = cycleIds(), feed = feed_](Instrument& instrument) {
        Readings fresh = instrument.read(ids);
        if (std::ranges::all_of(fresh, &Reading::isSilent) || requireModel(instrument))
            feed->take(fresh);
        feed->interrupt();
        return fresh;
    };
    run(readOnce, this, [this](const Readings& fresh) {
        emit polled(fresh);
        emit interrupted();
    });
}

void LiveInstrument::schedule()
{
    pollTimes_.clear();
    line_->worker().setPeriod(key_, period());
}

std::optional<Duration> LiveInstrument::period() const
{
    return polling_ ? std::optional<Duration>(std::chrono::milliseconds(periodMs())) : std::nullopt;
}

void LiveInstrument::describeFeed()
{
    feed_->describe({entry_.id, title(), isSimulated(), periodMs()});
}

void LiveInstrument::interruptFeed()
{
    // On the line's thread, so that it comes after a cycle that is being read now.
    line_->worker().post(Line::Priority::User, [feed = feed_] { feed->interrupt(); });
    emit interrupted();
}

void LiveInstrument::learn(const Values& values)
{
    Readings fresh;
    for (const auto& [id, value] : values.asKeyValueRange()) {
        if (!live_.contains(id))
            fresh.insert(id, {QDateTime::currentDateTimeUtc(), value});
    }
    take(fresh);
}

QStringList LiveInstrument::doubts() const
{
    QStringList all;
    for (const QString& id : polledIds_) {
        for (const QString& doubt : plugin_->at(id).doubtsIn(values_))
            all << called(*plugin_, id) + ": " + doubt;
    }
    return all;
}

void LiveInstrument::reread(const QStringList& ids)
{
    if (!answers() || line_->isAway() || ids.isEmpty() || std::exchange(rereading_, true))
        return;
    const auto done = [this](const Readings& fresh) {
        rereading_ = false;
        if (answers())
            take(fresh);
    };
    run([ids](Instrument& instrument) { return instrument.read(ids); }, this, done,
        Line::Priority::Background);
}

void LiveInstrument::refresh(Line::Priority priority)
{
    if (line_->isAway())
        return;
    ++refreshes_;
    const QStringList ids =
        duty_ == Duty::Attended ? plugin_->readableIds() : settingsOfRanges(*plugin_, polledIds_);
    const auto readAll = [ids](Instrument& instrument) {
        Readings all = instrument.read(ids);
        return std::pair(all, std::ranges::any_of(all, &Reading::isSilent)
                                  ? std::nullopt
                                  : std::optional(identify(instrument)));
    };
    run(
        readAll, this,
        [this](const auto& found) {
            const auto& [all, identity] = found;
            --refreshes_;
            settingsStale_ = std::ranges::any_of(all, &Reading::isSilent);
            identity_ = identity && *identity ? std::optional(**identity) : std::nullopt;
            namesItselfSimulated_ = identity_ ? identity_->isSimulated() : namesItselfSimulated_;
            describeFeed();
            take(all);
            if (identity_)
                lookForLeftovers();
            if (!line_->isConnected() || !polling_)
                forgetLiveValues();
            emit stateChanged();
        },
        priority);
}

void LiveInstrument::setAnyModel(bool accepted)
{
    if (accepted == std::exchange(anyModel_, accepted))
        return;
    passOnAnyModel();
    emit stateChanged();
}

void LiveInstrument::passOnAnyModel()
{
    const auto pass = [accepted = anyModel_](Instrument& instrument) {
        instrument.setAnyModel(accepted);
        return accepted;
    };
    line_->worker().run(key_, pass, this, [](bool /*accepted*/) {});
}

bool LiveInstrument::hasUnfinishedJob() const
{
    return std::ranges::any_of(leftovers_, [](const Leftover& each) { return !each.items.isEmpty(); });
}

void LiveInstrument::lookForLeftovers()
{
    const auto keep = [this](const Result<std::vector<Leftover>>& found) {
        if (!found || (found->empty() && leftovers_.empty()))
            return;
        leftovers_ = *found;
        emit leftoversChanged();
    };
    if (state_ != State::Silent && state_ != State::LinkDown)
        line_->worker().run(key_, &findLeftovers, this, keep, Line::Priority::Background);
}

void LiveInstrument::cleanUp(const std::function<Result<>(Instrument&)>& job, QObject* context,
                             const std::function<void(const Result<>&)>& done)
{
    run(job, this, [this, guard = QPointer(context), done](const Result<>& cleaned) {
        if (guard)
            done(cleaned);
        if (!cleaned)
            emit failed(
                {cleaned.error().fault, title() + ": " + cleaned.error().message, cleaned.error().advice});
    });
}

void LiveInstrument::attach()
{
    const PollPlan plan{.ids = cycleIds(),
                        .period = period(),
                        .checksModel = true,
                        .withholdsFromAll = duty_ == Duty::Unattended,
                        .outlet = [feed = feed_](const Readings& fresh) { feed->take(fresh); }};
    line_->worker().setPeriod(key_, std::nullopt);
    interruptFeed();
    line_->worker().attach(
        key_, plugin_, entry_.settings, this, [this](const Readings& fresh) { takePoll(fresh); }, plan);
    passOnAnyModel();
    pollTimes_.clear();
    settingsStale_ = true;
    forgetLiveValues();
    if (line_->isAway())
        setState(State::Connecting);
    else if (line_->isConnected())
        setState(polling_ ? State::Connecting : State::Stopped);
    else
        setState(State::Disconnected);
}

void LiveInstrument::follow(const LineSettings& settings)
{
    entry_.settings = settings;
    describeFeed();
    emit moved();
    emit entryChanged();
}

void LiveInstrument::takePoll(const Readings& fresh)
{
    // A cycle that was read by an earlier plan may lack values that are polled now.
    if (!line_->isConnected() || line_->isAway() || !polling_ || !fresh.contains(polledIds_.last()))
        return;
    showCycle(fresh);
    if (answers() && settingsStale_ && refreshes_ == 0)
        refresh(Line::Priority::Background);
}

void LiveInstrument::showCycle(const Readings& fresh)
{
    constexpr qsizetype mostTimed = 20;
    pollTimes_ << Clock::now();
    if (pollTimes_.size() > mostTimed)
        pollTimes_.removeFirst();
    emit polled(fresh);

    const Result<Value> main = fresh[plugin_->mainValue].value;
    if (main) {
        setState(State::Online);
    } else if (main.error().fault == Fault::Paused) {
        pause_ = main.error().state;
        setState(State::Paused, main.error().text());
        settingsStale_ = true; // Whoever is at its panel may change them.
    } else if (std::ranges::all_of(fresh, &Reading::isSilent)) {
        setState(main.error().fault == Fault::LinkDown ? State::LinkDown : State::Silent,
                 main.error().text());
        settingsStale_ = true; // Another unit may be in its place when it answers again.
    } else {
        setState(State::Faulted, main.error().text());
    }
    Readings kept = fresh;
    kept.removeIf(
        [this](const Readings::iterator& each) { return each->isSilent() && !live_.contains(each.key()); });
    take(kept);
}

void LiveInstrument::take(const Readings& fresh)
{
    readings_.insert(fresh);
    for (const auto& [id, reading] : fresh.asKeyValueRange()) {
        if (reading.value)
            values_.insert(id, *reading.value);
        else
            values_.remove(id);
    }
    emit read(fresh);
}

void LiveInstrument::forgetLiveValues()
{
    Readings none;
    for (const QString& id : std::as_const(polledIds_)) {
        none.insert(id, {QDateTime::currentDateTimeUtc(),
                         fail(Fault::LinkDown, Tr::tr("The instrument is not being read."))});
    }
    take(none);
}

void LiveInstrument::setState(State state, const QString& problem)
{
    if (state == state_ && problem == problem_)
        return;
    state_ = state;
    problem_ = problem;
    emit stateChanged();
}

} // namespace etalon
