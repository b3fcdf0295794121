#include "workspace/live_line.h"

#include "base/tr.h"

namespace etalon {

LiveLine::LiveLine(const LineEntry& entry, const std::shared_ptr<ProjectJournal>& journal)
    : entry_(entry), journal_(journal),
      bench_(entry.endpoint.kind == Endpoint::Kind::Simulated ? std::make_shared<sim::Bench>() : nullptr),
      worker_(bench_ ? sim::linkTo(bench_) : makeLink(entry.endpoint), journal)
{
}

Result<> LiveLine::mayWrite() const
{
    if (readOnly_)
        return fail(Fault::ReadOnly,
                    Tr::tr("The project is switched to read-only, so nothing can be written."));
    return {};
}

QString LiveLine::fullTitle() const
{
    return givenName_.isEmpty() ? portTitle() : givenName_ + " (" + portTitle() + ')';
}

QString LiveLine::portTitle() const
{
    return bench_ ? Tr::tr("Demo bench") : entry_.endpoint.text();
}

void LiveLine::setConnected(bool connected)
{
    connected_ = connected;
    worker_.setConnected(connected_ && !away_);
    emit connectedChanged();
}

void LiveLine::setAway(const std::optional<Error>& why)
{
    if (std::exchange(away_, why.has_value()) == why.has_value())
        return;
    const auto bar = [why](Channel& channel) {
        channel.close();
        channel.wire().setBarrier(why);
        return true;
    };
    // In this order no poll meets the barrier, which would be recorded as a failure of the instrument.
    worker_.setConnected(false);
    worker_.runOnChannel(bar, this, [](bool /*done*/) {});
    setConnected(connected_);
}

} // namespace etalon
