#include "live_line.h"

#include "tr.h"

namespace etalon::gui {

LiveLine::LiveLine(const LineEntry& entry)
    : entry_(entry),
      bench_(entry.endpoint.kind == Endpoint::Kind::Simulated ? std::make_shared<sim::Bench>() : nullptr),
      worker_(bench_ ? sim::linkTo(bench_) : makeLink(entry.endpoint))
{
}

QString LiveLine::title() const
{
    return bench_ ? Tr::tr("Demo bench") : entry_.endpoint.text();
}

void LiveLine::setConnected(bool connected)
{
    connected_ = connected;
    worker_.setConnected(connected);
    emit connectedChanged();
}

} // namespace etalon::gui
