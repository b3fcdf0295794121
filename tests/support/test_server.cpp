#include "support/test_server.h"

#include "store/server_schema.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QLockFile>
#include <QTcpServer>

#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>

namespace etalon::test {
namespace {

constexpr int clusterPatienceMs = 120'000;

/// PostgreSQL refuses to run as root, so for root it runs as this user, "nobody".
constexpr auto unprivilegedId = "65534";

bool runsAsRoot()
{
    return geteuid() == 0;
}

void runToItsEnd(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setWorkingDirectory("/");
    process.start(program, arguments);
    if (!process.waitForFinished(clusterPatienceMs) || process.exitCode() != 0)
        throw std::runtime_error((program + ": " + process.readAll()).toStdString());
}

void handToServer(const QString& path)
{
    if (runsAsRoot())
        runToItsEnd("chown", {"-R", QString("%1:%1").arg(unprivilegedId), path});
}

/// The arguments with which setpriv runs one of PostgreSQL's programs, and ends it if the test is killed.
QStringList underSetpriv(const QString& name, const QStringList& arguments)
{
    QStringList words{"--pdeathsig", "QUIT"};
    if (runsAsRoot())
        words << "--reuid" << unprivilegedId << "--regid" << unprivilegedId << "--clear-groups";
    return words << TestServer::program(name) << arguments;
}

/// Making a cluster takes seconds, so the first one is kept beside the test programs and copied.
void makeCluster(const QString& folder)
{
    const QFileInfo server(TestServer::program("postgres"));
    const QString kept = QString("%1/../test-cluster-%2-%3")
                             .arg(QCoreApplication::applicationDirPath())
                             .arg(QFileInfo(folder).ownerId())
                             .arg(server.lastModified().toSecsSinceEpoch());
    const QString data = folder + "/data";
    QLockFile lock(kept + ".lock");
    lock.setStaleLockTime(0);
    const bool mayKeep = !QFile::exists(kept) && lock.tryLock(clusterPatienceMs);
    if (QFile::exists(kept)) {
        lock.unlock();
        runToItsEnd("cp", {"-a", kept, data});
        handToServer(folder);
        return;
    }
    handToServer(folder);
    runToItsEnd("setpriv",
                underSetpriv("initdb", {"--no-sync", "--auth=trust", "--username=postgres", "--encoding=UTF8",
                                        "--locale=C.UTF-8", "--wal-segsize=1", data}));
    if (mayKeep) {
        QDir(kept + ".unfinished").removeRecursively();
        runToItsEnd("cp", {"-a", data, kept + ".unfinished"});
        QDir().rename(kept + ".unfinished", kept);
    }
}

/// A killed test runs no destructor. The names go to a process of their own, which removes them when its
/// input ends, and that is when this process does.
void removeAfterExit(const QString& folder)
{
    static FILE* const remover = popen("exec setsid xargs --no-run-if-empty rm -rf >/dev/null 2>&1", "we");
    if (remover == nullptr || std::fputs(qPrintable(folder + '\n'), remover) < 0 || std::fflush(remover) != 0)
        throw std::runtime_error("cannot start the process that removes the clusters");
}

int unusedLoopbackPort()
{
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    return probe.serverPort();
}

} // namespace

QString TestServer::program(const QString& name)
{
    const QDir installed("/usr/lib/postgresql");
    int newest = 0;
    for (const QString& version : installed.entryList(QDir::Dirs)) {
        if (installed.exists(version + "/bin/postgres"))
            newest = std::max(newest, version.toInt());
    }
    if (newest == 0)
        throw std::runtime_error("PostgreSQL is not installed; run packaging/install-packages");
    return installed.filePath(QString("%1/bin/%2").arg(newest).arg(name));
}

// The tests' own temporary folder is closed to other users, and so to a server that root starts.
TestServer::TestServer(QStringList settings)
    : settings_(std::move(settings)), folder_("/tmp/etalon-cluster-XXXXXX")
{
    // None of the user's own settings may lead a test to another server.
    for (const QString& name : QProcessEnvironment::systemEnvironment().keys()) {
        if (name.startsWith("PG"))
            qunsetenv(qPrintable(name));
    }
    removeAfterExit(folder_.path());
    makeCluster(folder_.path());
    give("pg_hba.conf", "host all guarded 127.0.0.1/32 scram-sha-256\nhost all all 127.0.0.1/32 trust\n");
    // Another test may take the port between our look and the server's start.
    constexpr int mostTries = 5;
    port_ = unusedLoopbackPort();
    for (int tries = 1; !tryToStart(); ++tries) {
        if (tries == mostTries)
            throw std::runtime_error(contentOf(folder_.filePath("log")).toStdString());
        port_ = unusedLoopbackPort();
    }

    // Renaming the database that is there is quicker than making one.
    must(sql("postgres", "ALTER DATABASE postgres RENAME TO book", "template1"));
    const ServerConnection superuser(address("postgres"), ServerConnection::Purpose::SetUp);
    must(initServer(superuser));
    for (QString login : QStringList{"reader", "verifier", "verifier2", "approver", "administrator"}) {
        const QString creation = "CREATE USER " + login;
        must(superuser.execute(creation + " IN ROLE etalon_" + login.remove('2')));
    }
    must(superuser.execute("CREATE USER guarded IN ROLE etalon_verifier PASSWORD ?", {QString(password)}));
}

TestServer::~TestServer()
{
    stop();
}

bool TestServer::tryToStart()
{
    QStringList arguments{"-D", folder_.filePath("data"), "-p", QString::number(port_)};
    for (const QString& setting :
         QStringList{"listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off",
                     "shared_buffers=16MB", "dynamic_shared_memory_type=mmap"} +
             settings_)
        arguments << "-c" << setting;
    const QString lockFile = folder_.filePath("data/postmaster.pid");
    process_.setWorkingDirectory("/");
    process_.setStandardErrorFile(folder_.filePath("log"), QIODevice::Append);
    process_.start("setpriv", underSetpriv("postgres", arguments));
    const QDeadlineTimer deadline(clusterPatienceMs);
    while (process_.state() != QProcess::NotRunning && !deadline.hasExpired()) {
        QFile state(lockFile);
        if (state.open(QIODevice::ReadOnly) && state.readAll().trimmed().endsWith("ready"))
            return true;
        process_.waitForFinished(10);
    }
    return false;
}

void TestServer::start()
{
    if (!tryToStart())
        throw std::runtime_error(contentOf(folder_.filePath("log")).toStdString());
}

void TestServer::stop()
{
    if (process_.state() == QProcess::NotRunning)
        return;
    // This signal makes the server end its sessions and itself at once, with no checkpoint.
    ::kill(static_cast<pid_t>(process_.processId()), SIGQUIT);
    process_.waitForFinished(clusterPatienceMs);
}

QString TestServer::url(const QString& login, const QString& database) const
{
    return QString("postgresql://%1@127.0.0.1:%2/%3").arg(login, QString::number(port_), database);
}

ServerAddress TestServer::address(const QString& login, const QString& database) const
{
    return must(ServerAddress::parse(url(login, database)));
}

Project TestServer::project(const QString& login, const QString& path) const
{
    return (path.isEmpty() ? Project::inMemory() : must(Project::open(path))).withServer(address(login));
}

Result<SqlConnection::Rows> TestServer::sql(const QString& login, const QString& statement,
                                            const QString& database) const
{
    return ServerConnection(address(login, database), ServerConnection::Purpose::SetUp).select(statement);
}

void TestServer::give(const QString& name, const QByteArray& content) const
{
    QFile file(folder_.filePath("data/" + name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        throw std::runtime_error(file.errorString().toStdString());
    file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    file.close();
    handToServer(file.fileName());
}

} // namespace etalon::test
