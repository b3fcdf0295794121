#include "store/server_link.h"

namespace etalon {

ServerLink::ServerLink(ServerAddress address, Recovery recovery)
    : address_(std::move(address)), recovery_(recovery), watchdog_([this] { watch(); })
{
    watchdog_.start();
}

ServerLink::~ServerLink()
{
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    wake_.notify_one();
    watchdog_.join();
}

ServerLink::Knowledge ServerLink::knowledge() const
{
    const std::scoped_lock lock(mutex_);
    return knowledge_;
}

Account ServerLink::account() const
{
    const Account last = knowledge().last().account;
    const QString named = address_.options().value("user", last.login);
    return named == last.login ? last : Account{named, named};
}

void ServerLink::noteContact(const ServerContact& contact)
{
    const std::scoped_lock lock(mutex_);
    knowledge_.contact = contact;
    knowledge_.outage.reset();
}

void ServerLink::noteCopy(const std::optional<ServerContact>& copied)
{
    const std::scoped_lock lock(mutex_);
    knowledge_.copied = copied;
}

void ServerLink::noteOutage(const Error& outage)
{
    const std::scoped_lock lock(mutex_);
    knowledge_.outage = outage;
    for (auto& [connection, deadline] : deadlines_)
        deadline = {};
    wake_.notify_one();
}

void ServerLink::expect(const ServerConnection& connection, std::chrono::seconds patience)
{
    const std::scoped_lock lock(mutex_);
    deadlines_[&connection] = Clock::now() + patience;
}

void ServerLink::forget(const ServerConnection& connection)
{
    const std::scoped_lock lock(mutex_);
    deadlines_.erase(&connection);
}

/// An overdue connection is cut at every round, because one that is still logging in has no socket to cut
/// yet.
void ServerLink::watch()
{
    constexpr std::chrono::milliseconds round(500);
    std::unique_lock lock(mutex_);
    while (!closing_) {
        for (const auto& [connection, deadline] : deadlines_) {
            if (deadline <= Clock::now())
                connection->cut();
        }
        wake_.wait_for(lock, round);
    }
}

} // namespace etalon
