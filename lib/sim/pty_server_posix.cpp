#include "servers.h"
#include "tr.h"

#include <QFile>
#include <QSocketNotifier>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

namespace etalon::sim {
namespace {

class PtyServer final : public QObject {
public:
    explicit PtyServer(const BenchPtr& bench) : port_(bench, BenchPort::Medium::Serial) {}

    /// The name of the port, or nothing.
    QString open()
    {
        const int descriptor = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        std::array<char, 128> name{};
        if (descriptor < 0 || !master_.open(descriptor, mode, QFile::AutoCloseHandle) ||
            grantpt(descriptor) != 0 || unlockpt(descriptor) != 0 ||
            ptsname_r(descriptor, name.data(), name.size()) != 0)
            return {};
        // The far end is held open so that the terminal outlasts each client.
        termios raw{};
        if (!slave_.open(::open(name.data(), O_RDWR | O_NOCTTY), mode, QFile::AutoCloseHandle) ||
            tcgetattr(slave_.handle(), &raw) != 0)
            return {};
        cfmakeraw(&raw);
        tcsetattr(slave_.handle(), TCSANOW, &raw);

        notifier_.setSocket(descriptor);
        notifier_.setEnabled(true);
        connect(&notifier_, &QSocketNotifier::activated, this, &PtyServer::answer);
        return name.data();
    }

private:
    static constexpr QIODevice::OpenMode mode = QIODevice::ReadWrite | QIODevice::Unbuffered;

    void answer()
    {
        std::array<char, 1024> bytes{};
        const auto count = ::read(master_.handle(), bytes.data(), bytes.size());
        if (count <= 0)
            return;
        // A client that is killed leaves the terminal exclusive, which a real port would forget on closing.
        ioctl(slave_.handle(), TIOCNXCL);
        for (const MemoryLink::Burst& reply : port_.receive(QByteArray(bytes.data(), count), std::nullopt))
            master_.write(reply.bytes);
    }

    BenchPort port_;
    QFile master_;
    QFile slave_;
    QSocketNotifier notifier_{QSocketNotifier::Read};
};

} // namespace

Result<Server> serveOnPty(const BenchPtr& bench)
{
    auto server = std::make_unique<PtyServer>(bench);
    const QString name = server->open();
    if (name.isEmpty())
        return fail(Fault::LinkDown, Tr::tr("Cannot create a pseudo-terminal: %1.").arg(qt_error_string()));
    return Server{{Endpoint::Kind::Serial, name}, std::move(server)};
}

} // namespace etalon::sim
