#include "workspace/shared_book.h"

#include "base/tr.h"
#include "store/book_copy.h"
#include "store/field_book.h"
#include "store/server_schema.h"
#include "store/shared_trail.h"

#include <QCoreApplication>
#include <QTimer>

namespace etalon {
namespace {

/// Logging in to a silent server cannot be broken off, and takes seconds to fail. A store that may be doing
/// so is left to end by itself, and is waited for only when the program ends.
void retireStore(std::unique_ptr<Store> store)
{
    static std::vector<std::unique_ptr<Store>> retired;
    if (!store || store->isIdle())
        return;
    if (retired.empty())
        qAddPostRoutine([] { retired.clear(); });
    std::erase_if(retired, [](const std::unique_ptr<Store>& each) { return each->isIdle(); });
    store->reconnect();
    retired.push_back(std::move(store));
}

BookStatus::State bookStateOf(const ServerLink::Knowledge& known)
{
    using enum BookStatus::State;
    if (!known.outage)
        return known.contact ? Online : Connecting;
    if (known.outage->fault == Fault::Paused)
        return Connecting;
    if (isServerUnreachable(*known.outage))
        return Offline;
    return needsPassword(*known.outage) ? NeedsPassword : Refused;
}

/// A record that the server has refused is tried again only when something has changed there.
Result<> callAndSendIfDue(const Project& project)
{
    const std::shared_ptr<FieldBook> field = FieldBook::of(project);
    const std::optional<ServerContact> before = field->link()->knowledge().contact;
    const auto contact = field->call();
    const WaitingRecords queue(project);
    const auto counts = queue.counts();
    if (!contact || !counts)
        return fail(contact ? counts.error() : contact.error());
    const bool changed = !before || !before->isSameAs(*contact);
    // Whatever keeps the trail from going must not hold the records up, and it is tried again at the next
    // call.
    if (contact->account.role >= AccountRole::Verifier)
        std::ignore = sendAuditTrail(project);
    return counts->untried > 0 || (counts->waiting > 0 && changed) ? queue.send(*contact) : Result<>();
}

} // namespace

/// The one link that all threads of the workspace use. It follows the address that the project remembers.
class SharedBook::CurrentLink {
public:
    /// It is used, with its password, whenever the project names that server.
    void offer(const ServerAddress& address)
    {
        const std::scoped_lock lock(mutex_);
        offered_ = address;
    }

    Result<std::shared_ptr<ServerLink>> of(const Project& project)
    {
        const std::scoped_lock lock(mutex_);
        const auto remembered = rememberedServer(project);
        if (!remembered)
            return fail(remembered.error());
        const std::optional<ServerAddress>& named = *remembered;
        if (!named) {
            link_.reset();
            return link_;
        }
        const ServerAddress address = named->text() == offered_.text() ? offered_ : *named;
        if (link_ && link_->address() == address)
            return link_;
        link_ = linkToServer(project, address, ServerLink::Recovery::Watched);
        // A laptop that is switched on in the field must not wait to learn that the server is out of reach.
        if (link_->knowledge().copied)
            link_->noteOutage({Fault::Paused, Tr::tr("Connecting to the server %1…").arg(address.text())});
        return link_;
    }

private:
    std::mutex mutex_;
    ServerAddress offered_;
    std::shared_ptr<ServerLink> link_;
};

SharedBook::SharedBook(Project::Opener local)
    : local_(std::move(local)), current_(std::make_shared<CurrentLink>()), clerk_(local_)
{
    auto* ticking = new QTimer(this);
    connect(ticking, &QTimer::timeout, this, [this] {
        if (clerk_.isIdle())
            lookThen([this] { callIfDue(); });
    });
    ticking->start(std::chrono::seconds(1));
    look();
}

SharedBook::~SharedBook()
{
    if (link_)
        link_->noteOutage({Fault::Cancelled, {}});
    retireStore(std::move(caller_));
    retireStore(std::move(errands_));
}

Project::Opener SharedBook::opener() const
{
    return [local = local_, current = current_]() -> Result<Project> {
        auto project = local();
        if (!project)
            return project;
        return current->of(*project).map([&](const std::shared_ptr<ServerLink>& link) {
            return link ? withFieldBook(*project, link) : *project;
        });
    };
}

template <class Value>
SharedBook::Done<Value> SharedBook::afterLooking(const QObject* context, const Done<Value>& done)
{
    return [this, done, guard = QPointer(context)](const Result<Value>& result) {
        lookThen([done, guard, result] {
            if (guard)
                done(result);
        });
    };
}

void SharedBook::use(const std::optional<ServerAddress>& address, const QObject* context, const Done<>& done)
{
    const auto remember = [current = current_, address](Project& project) {
        if (address)
            current->offer(*address);
        return rememberServer(project, address);
    };
    clerk_.run(remember, this, afterLooking(context, done));
}

ServerAddress SharedBook::withKnownPassword(const ServerAddress& address) const
{
    return link_ && !address.hasPassword() && link_->address().text() == address.text() ? link_->address()
                                                                                        : address;
}

void SharedBook::sendNow(WaitingRecords::Destination destination, const QObject* context,
                         const Done<int>& done)
{
    if (!caller_) {
        done(badInput(Tr::tr("This project keeps its book in its own file, and has no server.")));
        return;
    }
    const auto send = [destination](const Project& project) -> Result<int> {
        const auto contact = FieldBook::of(project)->call();
        if (!contact)
            return fail(contact.error());
        const WaitingRecords queue(project);
        const auto left = queue.send(*contact, destination).and_then([&] { return queue.all(); });
        if (!left)
            return fail(left.error());
        const auto isStray = [&](const WaitingRecord& each) {
            return destination == WaitingRecords::Destination::OwnBook && each.isForAnotherBookThan(*contact);
        };
        return static_cast<int>(std::ranges::count_if(*left, isStray));
    };
    caller_->run(send, this, afterLooking(context, done));
}

Store& SharedBook::errands()
{
    if (!errands_)
        errands_ = std::make_unique<Store>(local_);
    return *errands_;
}

void SharedBook::tryServer(const ServerAddress& address, const QObject* context,
                           const Done<ServerContact>& done)
{
    const auto call = [address](const Project& /*project*/) {
        return FieldBook(std::make_shared<ServerLink>(address, ServerLink::Recovery::WhenStoring), {}).call();
    };
    errands().run(call, context, done);
}

void SharedBook::setUpServer(const ServerAddress& address, const QObject* context, const Done<int>& done)
{
    const auto setUp = [address](const Project& /*project*/) {
        constexpr std::chrono::minutes patience(10); // An upgrade may have to index a million records.
        const ServerConnection server(address, ServerConnection::Purpose::SetUp);
        ServerLink watchdog(address, ServerLink::Recovery::WhenStoring);
        watchdog.expect(server, patience);
        return initServer(server);
    };
    errands().run(setUp, context, done);
}

void SharedBook::moveTo(const ServerAddress& address, const QObject* context, const Done<MovedRows>& done)
{
    const auto transfer = [current = current_, address](Project& project) {
        current->offer(address);
        return moveBook(project, address);
    };
    errands().run(transfer, this, afterLooking(context, done));
}

void SharedBook::look()
{
    lookThen([] {});
}

void SharedBook::lookThen(const std::function<void()>& then)
{
    using Seen = std::pair<std::shared_ptr<ServerLink>, WaitingCounts>;
    const auto read = [current = current_](const Project& project) -> Result<Seen> {
        const auto link = current->of(project);
        if (!link)
            return fail(link.error());
        return WaitingRecords(project).counts().map(
            [&](const WaitingCounts& counts) { return Seen(*link, counts); });
    };
    clerk_.run(read, this, [this, then](const Result<Seen>& seen) {
        // While the project cannot be read, the book stays where it was.
        if (seen) {
            counts_ = seen->second;
            if (seen->first != link_)
                adopt(seen->first);
        }
        publish();
        then();
    });
}

void SharedBook::adopt(const std::shared_ptr<ServerLink>& link)
{
    link_ = link;
    copyProblem_.clear();
    retireStore(std::move(caller_));
    caller_.reset();
    if (link) {
        caller_ = std::make_unique<Store>([local = local_, link] {
            return local().map([&](const Project& project) { return withFieldBook(project, link); });
        });
    }
    emit moved();
    emit bookChanged();
    callIfDue();
}

void SharedBook::publish()
{
    BookStatus now;
    now.records = counts_;
    QString change;
    if (link_) {
        const ServerLink::Knowledge known = link_->knowledge();
        const ServerContact last = known.last();
        now.state = bookStateOf(known);
        now.server = link_->address().text();
        now.account = link_->account();
        now.outage = known.outage.value_or(Error()).text();
        now.warning = (last.warning + ' ' + copyProblem_).trimmed();
        now.copied = known.copied.value_or(ServerContact()).time;
        change = known.outage ? QString() : last.bookId + last.changeTime;
    }
    const BookStatus before = std::exchange(status_, now);
    if (now.state == BookStatus::State::Online && before.state != now.state)
        emit moved();
    if (now != before)
        emit statusChanged();
    if (std::exchange(lastChange_, change) != change)
        emit bookChanged();
}

void SharedBook::callIfDue()
{
    // Trying a wrong password again and again could get the account locked.
    if (!link_ || !caller_->isIdle() || bookStateOf(link_->knowledge()) == BookStatus::State::NeedsPassword)
        return;
    caller_->run(&callAndSendIfDue, this, [this](const Result<>& /*the link and the records know*/) {
        look();
        if (link_ && !link_->knowledge().outage)
            refreshCopy();
    });
}

void SharedBook::refreshCopy()
{
    caller_->run(&refreshBookCopy, this, [this](const Result<>& refreshed) {
        copyProblem_ = refreshed || isServerUnreachable(refreshed.error())
                           ? QString()
                           : Tr::tr("The copy of the book for field work is not up to date.") + ' ' +
                                 refreshed.error().text();
    });
}

} // namespace etalon
