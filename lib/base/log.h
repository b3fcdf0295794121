#pragma once

#include <QLoggingCategory>

/// The log file that a user attaches to a report. Write to it with `qCInfo(logLine) << ...` or `qCWarning`,
/// in English. Debug messages are off unless QT_LOGGING_RULES asks for them. Never log a password.
namespace etalon {

const QLoggingCategory& logProgram(); ///< Starts, ends, and the errors that the user was shown.
const QLoggingCategory& logFiles();
const QLoggingCategory& logProject();
const QLoggingCategory& logLine();
const QLoggingCategory& logMonitor();

/// While it lives, Qt's own warnings stay off the terminal, where a script would take them for Etalon's
/// errors. They go only to the `LogFile`, and those that come before it is opened wait for it.
class QuietQt {
public:
    QuietQt();
    ~QuietQt();
    Q_DISABLE_COPY_MOVE(QuietQt)
};

/// While it lives, Etalon's and Qt's messages go to the file. A log that cannot be written stops nothing.
class LogFile {
public:
    /// Beyond this size the file is renamed with the suffix .1, and so on up to `olderFiles`.
    static constexpr qint64 mostBytes = 1 << 20;
    static constexpr int olderFiles = 3;

    /// `program` marks each line, because the window and the command line share the file.
    explicit LogFile(const QString& program);
    ~LogFile();
    Q_DISABLE_COPY_MOVE(LogFile)

    [[nodiscard]] static QString path();

    /// All that is kept, oldest first.
    [[nodiscard]] static QByteArray content();
};

} // namespace etalon
