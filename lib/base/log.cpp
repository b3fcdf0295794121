#include "base/log.h"

#include "base/files.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QLockFile>
#include <QRegularExpression>
#include <QSysInfo>

#include <atomic>
#include <mutex>

namespace etalon {

// They are silent until a `LogFile` gives them somewhere to go.
Q_LOGGING_CATEGORY(logProgram, "etalon.program", QtCriticalMsg)
Q_LOGGING_CATEGORY(logFiles, "etalon.files", QtCriticalMsg)
Q_LOGGING_CATEGORY(logProject, "etalon.project", QtCriticalMsg)
Q_LOGGING_CATEGORY(logLine, "etalon.line", QtCriticalMsg)
Q_LOGGING_CATEGORY(logMonitor, "etalon.monitor", QtCriticalMsg)

namespace {

constexpr qsizetype longestLogMessage = 4000;

struct LogState {
    std::mutex mutex;
    std::atomic_bool isOpen = false;
    QString path;
    QString program;
    QString lastMessage;
    qint64 repeats = 0;
    QtMessageHandler formerHandler = nullptr;
    QtMessageHandler terminalHandler = nullptr; ///< The one that `QuietQt` has replaced.
    QStringList waiting;                        ///< What Qt said while no log file was open.
};

LogState& logState()
{
    static LogState state;
    return state;
}

QString olderLogPath(const QString& path, int age)
{
    return age == 0 ? path : path + '.' + QString::number(age);
}

void rotateLog(const QString& path)
{
    // Another Etalon may be rotating it at this moment, so the size is read again under the lock.
    QLockFile lock(path + ".lock");
    if (!lock.tryLock(0) || QFileInfo(path).size() < LogFile::mostBytes)
        return;
    QFile::remove(olderLogPath(path, LogFile::olderFiles));
    for (int age = LogFile::olderFiles; age > 0; --age)
        QDir().rename(olderLogPath(path, age - 1), olderLogPath(path, age));
}

/// The file is opened for each line, so that several programs can share it and any of them can rotate it.
void appendToLog(const LogState& state, const QString& message)
{
    if (QFileInfo(state.path).size() >= LogFile::mostBytes)
        rotateLog(state.path);
    QFile file(state.path);
    if (!file.open(QIODevice::Append | QIODevice::Unbuffered))
        return;
    const QString time = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    file.write((time + ' ' + state.program + ' ' + message + '\n').toUtf8());
}

void endRepeats(LogState& state)
{
    if (const qint64 repeats = std::exchange(state.repeats, 0); repeats > 0)
        appendToLog(state, QString("info etalon.program: The last message came %1 more times").arg(repeats));
}

/// One line, whatever an instrument has put into the text, and without the password of an address.
QString fitForLog(const QString& message)
{
    static const QRegularExpression control(R"([\p{Cc}\p{Zl}\p{Zp}])");
    static const QRegularExpression password(R"((://[^\s:/@]*:)\S+(?=@)|(password=)[^\s&]+)",
                                             QRegularExpression::CaseInsensitiveOption);
    return QString(message).replace(password, R"(\1\2***)").left(longestLogMessage).replace(control, " ");
}

QString logLineOf(QtMsgType type, const QMessageLogContext& context, const QString& text)
{
    static const QStringList levels{"debug", "warning", "critical", "fatal", "info"};
    return levels.value(type) + ' ' + QString::fromLatin1(context.category) + ": " + fitForLog(text);
}

void holdBackQtMessage(QtMsgType type, const QMessageLogContext& context, const QString& text)
{
    constexpr qsizetype mostWaiting = 100;
    LogState& state = logState();
    if (type == QtFatalMsg) {
        state.terminalHandler(type, context, text); // The program is about to abort, and must say why.
    } else if (!state.isOpen) {
        const std::scoped_lock lock(state.mutex);
        if (state.waiting.size() < mostWaiting)
            state.waiting << logLineOf(type, context, text);
    }
}

void takeLogMessage(QtMsgType type, const QMessageLogContext& context, const QString& text)
{
    thread_local bool writing = false; // Qt may warn about the log file itself.
    LogState& state = logState();
    const QString category = QString::fromLatin1(context.category);
    if (!std::exchange(writing, true)) {
        const std::scoped_lock lock(state.mutex);
        const QString message = logLineOf(type, context, text);
        if (message == state.lastMessage) {
            ++state.repeats;
        } else {
            endRepeats(state);
            appendToLog(state, message);
            state.lastMessage = message;
        }
        writing = false;
    }
    // Etalon has its own words for the user; Qt's warnings still reach the terminal, unless `QuietQt` lives.
    if (!category.startsWith("etalon.") && state.formerHandler != nullptr)
        state.formerHandler(type, context, text);
}

} // namespace

QuietQt::QuietQt()
{
    logState().terminalHandler = qInstallMessageHandler(holdBackQtMessage);
}

QuietQt::~QuietQt()
{
    qInstallMessageHandler(logState().terminalHandler);
}

LogFile::LogFile(const QString& program)
{
    QDir().mkpath(QFileInfo(path()).path());
    LogState& state = logState();
    state.path = path();
    state.program = QString("%1[%2]").arg(program).arg(QCoreApplication::applicationPid());
    state.isOpen = true;
    state.formerHandler = qInstallMessageHandler(takeLogMessage);
    QLoggingCategory::setFilterRules("etalon.*.info=true\netalon.*.warning=true");
    qCInfo(logProgram).noquote() << "Etalon " ETALON_VERSION ", Qt" << qVersion() << "on"
                                 << QSysInfo::prettyProductName() << QSysInfo::currentCpuArchitecture();
    const std::scoped_lock lock(state.mutex);
    for (const QString& message : std::exchange(state.waiting, {}))
        appendToLog(state, message);
}

LogFile::~LogFile()
{
    LogState& state = logState();
    QLoggingCategory::setFilterRules({});
    qInstallMessageHandler(state.formerHandler);
    const std::scoped_lock lock(state.mutex);
    endRepeats(state);
    state.lastMessage.clear();
    state.isOpen = false;
}

QString LogFile::path()
{
    return userDataFolder() + "/logs/etalon.log";
}

QByteArray LogFile::content()
{
    QByteArray all;
    for (int age = olderFiles; age >= 0; --age) {
        if (QFile file(olderLogPath(path(), age)); file.open(QIODevice::ReadOnly))
            all += file.readAll();
    }
    return all;
}

} // namespace etalon
